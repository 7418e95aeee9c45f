; What the parts of dictionary lookup share. Lengths of spellings are in lines, two to a letter.

record  = BUFFER                ; a word, with room for one reading too many
spelling = BUFFER + 64          ; a token's letters, in the dictionary's alphabet
MOST_LETTERS = 30
SMALL_WORD = READINGS + READING

        .variables chunks, BUFFER + WORD + READING, spelling
stem:   .space  6               ; one use of a stem: a reading, then its traits
new:    .space  4               ; a reading to admit
needs:  .space  2               ; the marks that an enclitic asks of its host
clitic: .space  2               ; that enclitic's entry, or 0
host:   .space  2               ; the length of the word without it
letters: .space 2               ; the length of the stem
bit:    .space  2
checked: .space 2               ; the stem's coded spelling, and its letters in the low five bits
use:    .space  2

        .variables lookup, STAGE, PAGE
quota:  .space  2               ; words to look up at one attempt
words:  .space  2
heap:   .space  2               ; the first free line of the drum
token:  .space  2               ; the next token to match
owner:  .space  2               ; the word in record
spelled: .space 2               ; the token in spelling
header: .space  2               ; its header
length: .space  2
beyond: .space  2               ; the token after it
coded:  .space  2               ; a coded spelling
entry:  .space  2               ; what the drum's table has under it, or 0
size:   .space  2               ; in lines
fan:    .space  2               ; the record in hand on the heap: its fan, uses and end
uses:   .space  2
uses_end: .space 2
place:  .space  2               ; the first key that the reel has not passed
other:  .space  2
limit:  .space  2               ; the first key of the next reel
high:   .space  2
reel:   .space  2               ; its line of the directory
reel_number: .space 2
key:    .space  2
keys_end = limit                ; while the list is being made
