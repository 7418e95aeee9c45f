; What the parts of reading share. They also use lookup's `at`, and its routine `spell`.

        .variables reader, by_pass, PAGE
filled: .space  2               ; the piece's last long line so far; between pieces, the next header
header_at: .space 2
flags:  .space  2               ; the header of the piece in hand
initial:                        ; its first symbol; once it is finished,
floor_at: .space 2              ; the line below the pieces that are to lose their headers
preceding: .space 2             ; the symbol before that
taken:  .space  2               ; the symbol before the one in hand
event:  .space  2               ; what shapes.txt is told of the piece: a bit of each field
shape_state: .space 2
sign_kind:                      ; that bit of a sign, while it is sought; later,
obeyed: .space  2               ; the second half of the rule that fitted
head_at: .space 2               ; the two pieces that the rules have marked
from_at: .space 2
sentence_at: .space 2           ; the first header of the sentence
given_bits: .space 2            ; for each line of those pieces
doubt:  .space  1               ; BROKEN_EVENT, if the hyphen in hand may be the printer's
host_link: .space 1

        .variables tidying, last_sentence, heap
previous: .space 2              ; the last symbol taken before a call of tidy that was no modifier
