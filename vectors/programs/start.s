| Calls main with D0 as its argument, and exits with its result.
        .text
        .globl  start
start:  move.l  %d0,-(%sp)
        jsr     main
        move.l  %d0,0x7ff4
1:      nop                             | a target's run is stopped here
        bra.s   1b
