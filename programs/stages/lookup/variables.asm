; What the parts of dictionary lookup share.
;
; Common words are found on the drum at once. For every other word there is a request, in an
; alphabetical list that is collated with the reels, as the 1958 paper does with packs of cards.

request = BUFFER                ; page 4: a request being made, or a page of them
stem    = BUFFER + 64           ; the letters of the reel's record, and then 0

        .variables lookup_records, stem + MOST_LETTERS + 2, GLOBALS
sought: .space  LETTERS         ; the head of the request in hand
uses:   .space  2 * MOST_USES   ; those of the record, as they came from the reel
use:    .space  6               ; one of them: four lines of a reading, then its traits
new:    .space  READING         ; a reading to admit
needs:  .space  4               ; the marks that an enclitic asks of its host
reach:  .space  2               ; a record is passed if it shares so many letters with the one before

        .variables lookup, STAGE, PAGE
last_sentence: .space 2         ; where the last sentence of this attempt begins
heap:   .space  2               ; its first free line, or units_at if it has overflowed
requests: .space 2              ; the line after the last request
coded:  .space  2               ; a coded spelling
entry:  .space  2               ; a body in the drum's tables, or 0
entry_end: .space 2
at:     .space  2               ; a token
header: .space  2               ; its header
by_pass: .space PAGE - $

        .variables lookup_master, by_pass, PAGE
quota:  .space  2               ; an attempt ends with the sentence that reaches this token
listed: .space  2               ; how many requests there are
request_lines: .space 2         ; the heap that each is likely to need, in units of ONE_LINE
next_token: .space 2            ; after the first of the word in hand
word_end: .space 2              ; the token after the longest word or phrase found so far
finding: .space 2               ; what the drum has for it
word_flags: .space 2
before: .space  2               ; a request, and the one after it
after:  .space  2

        .variables collation, by_pass, PAGE
first_request: .space 2         ; the first that the reel has not passed
trying: .space  2               ; the one in hand
reel:   .space  2
alike:  .space  2               ; the letters that the first shares with the stem
heading: .space 2               ; the record's
surroundings: .space 2          ; the join of the signatures of what stands round the words
host:   .space  2               ; the letters of the word that stem and ending are to make
fan:    .space  2               ; the record's fan on the heap, or 0 while it is still on the reel
use_at: .space  2
ending_at: .space 2
context_code: .space 2          ; a phrase's other tokens
shape:  .space  2
frames_left: .space 1           ; as the heading counts them; negative if there are none
request_page: .space 1          ; the magnetic word that read the page of requests
request_line: .space 1          ; where the one in hand lies on it
unpassed: .space 1              ; about how many requests the core reel has yet to pass

        .variables meeting_ending, coded, entry
ending_use: .space 2            ; the one in hand

        .variables owing, entry_end, header
owed:   .space  2               ; the next fan that the reel owes, or 0; the records before its own
stem_rarity: .space 2           ; of the use in hand

        .variables passing, use_at, ending_at   ; between one record that is drawn and the next
least_passed: .space 2          ; reach, where a heading comes in with its shared letters

        .variables settling_words, alike, host         ; after the last reel
unfound: .space 2

        .variables sorting_requests, alike, host        ; before a reel is mounted
its_link: .space 2              ; the first line of the last request kept
word_length: .space 2
reel_key: .space 2
