| Calls the entry point at offset `entry` of one of Motorola's tests, whose image follows this code.
        .equ    CONSOLE, 0x7ff0
        .equ    OWN_VECTORS, 0x4400

        .text
        bra.s   start
entry:  .short  0

start:  lea     clear(pc),a0
        lea     OWN_VECTORS+4*49,a1
        moveq   #5,d0
1:      move.l  a0,(a1)+
        dbra    d0,1b
        move.w  #0x0700,sr              | the package cannot emulate -(SSP) (UM C.4.2), which the tests use
        move.w  entry(pc),d0
        lea     callouts+0x80(pc),a0
        jsr     (a0,d0.w)
        clr.l   0x7ff4

| The tests expect a handler that only clears the exception.
clear:  fsave   -(sp)
        move.w  #0x6000,2(sp)
        frestore (sp)+
        rte

print_string:
        move.l  a0,-(sp)
        move.l  8(sp),a0
        bra.s   2f
1:      move.b  (a0)+,CONSOLE
2:      tst.b   (a0)
        bne     1b
        move.l  (sp)+,a0
        rts

| The tests print the number of the case that failed.
print_number:
        movem.l d0-d1,-(sp)
        moveq   #7,d1
        move.l  12(sp),d0
1:      rol.l   #4,d0
        move.l  d0,-(sp)
        and.w   #15,d0
        move.b  digits(pc,d0.w),CONSOLE
        move.l  (sp)+,d0
        dbra    d1,1b
        movem.l (sp)+,d0-d1
        rts
digits: .ascii  "0123456789ABCDEF"

        .balign 4
callouts:
        .long   print_string-callouts, print_number-callouts
        .space  120
