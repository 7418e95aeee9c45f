; --- forms of number
        .short  31, 0x1f, 0b11111, 031  ; = £/// £/// £/// £///
        .short  1_024, -1, 'a#$'        ; = //E/ ££££ A½£/
        .long   'ABCDWXYZ', -2          ; = ABCD WXYZ V£££ ££££
        .text   "HELLO\""               ; = HELL O"//
x = 'ABCD'
; symbol x = 310051

; --- operators
a = 1 + 2 * 3 << 1
b = -7 / 2
c = -2 ** 2
d = 0 <= 5 < 4
e = min(3, 1, 2) + max(4, 9)
n = 0
f = n and 64 / n
; symbol a = 14
; symbol b = -4
; symbol c = -4
; symbol d = 0
; symbol e = 10
; symbol f = 0

; --- forward references and the line in hand
size = end - start
start:  .short  $, $, size              ; = A/// :/// A///
end:

; --- local names belong to their routine
one:    clear
.loop:  .short  .loop, two.loop         ; = :/// I///
two:
.loop:  .short  .loop                   ; = I///
; symbol one.loop = 4

; --- a setting lasts until the next
        .set    n, 1
        .short  n                       ; = E///
        .set    n, n + last
        .short  n                       ; = I///
last:

; --- space, alignment and reserved lines
        .space  2                       ; = //// ////
        .align  8
here:   .reserve later
        clear
; symbol here = 8
; symbol later = 9

; --- a run of long lines moves off a page's last line
        .space  58
table:  .long   1, 2
; symbol table = 62

; --- a run of long lines that fits stays
        .space  56
table:  .long   1, 2
; symbol table = 59

; --- a long variable on a page's last line
        load    x                       ; error: put .align 2 before its label
        .variables work, 127, 256
x:      .space  2
; --- a misspelt name
total:  load    totl                    ; error: totl is not defined; did you mean total?
; --- a name defined twice
x:      clear
x = 2                                   ; error: x is already defined, at case:1
; --- a circular constant
x = x + 1                               ; error: x is defined in terms of itself
; --- a circular size
        .space  end                     ; error: depends on an address that it decides
end:
; --- division by zero
        .short  1 / 0                   ; error: division by zero
; --- a huge power
x = 9 ** 9 ** 9                         ; error: more than 256 bits
; --- a huge shift
x = 1 << 1_000_000_000_000              ; error: more than 256 bits
; --- a negative shift
x = 1 << -1                             ; error: the right side of << is negative
; --- not a number
x = 12ab                                ; error: this is not a number
; --- an open bracket
x = (1 + 2                              ; error: expected ) after this
; --- an open quotation
        .text   "HELLO                  ; error: this quotation is not closed
; --- a word processor's quotes
        .short  ‘A’                     ; error: type a plain ' instead
; --- a space in text
        .text   "A B"                   ; error: the teleprinter code has no ' '
; --- a misspelt directive
        .lng    1                       ; error: did you mean .long?
; --- an assertion looks forward
        .assert end < 4, "too long"     ; error: too long
        clear
end:
