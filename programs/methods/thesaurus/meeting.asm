; The meet of a head's code with a card.

; take_code: head_code = the code at a place in HEAD_CODES, which is in a long line.
        .macro  take_code place
        setdu   =4
        load    =HEAD_CODES
        maddu   place
        call    fetch
        store   head_code
        load    window + LACKS_HIGH, b6
        store   head_code + LACKS_HIGH
        .endm

; unless_under: jump unless the word whose card is at B1 is under the head in head_code.
; The meet leaves the bits that rule the head out. It is negative if they include bit 39.
;   time   23 beats, as a rule
        .macro  unless_under label
        load    cards + LACKS, b1
        and     head_code
        nonzero label
        add     =1
        jumpn   label
        load    cards + LACKS_HIGH, b1
        and     head_code + LACKS_HIGH
        nonzero label
        .endm
