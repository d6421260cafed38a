| The ways into and out of the kernel of kernel.c.
        .globl  access_error, yield, run, stop
        .equ    CONTEXT, 192

access_error:
        movem.l %d0-%d1/%a0-%a1,-(%sp)
        move.l  28(%sp),-(%sp)          | the FSLW
        move.l  28(%sp),-(%sp)          | the fault address
        jsr     page_in
        addq.l  #8,%sp
        movem.l (%sp)+,%d0-%d1/%a0-%a1
        rte

yield:  movem.l %d0-%a6,-(%sp)
        move.l  %usp,%a0
        move.l  %a0,-(%sp)
        fsave   -(%sp)
        fmove.l %fpiar,-(%sp)
        fmove.l %fpsr,-(%sp)
        fmove.l %fpcr,-(%sp)
        fmovem.x %fp0-%fp7,-(%sp)
        pea     (%sp)
        jsr     schedule
        addq.l  #4,%sp
resume: fmovem.x (%sp)+,%fp0-%fp7
        fmove.l (%sp)+,%fpcr
        fmove.l (%sp)+,%fpsr
        fmove.l (%sp)+,%fpiar
        frestore (%sp)+
        move.l  (%sp)+,%a0
        move.l  %a0,%usp
        movem.l (%sp)+,%d0-%a6
        rte

| run(context) enters a task, and returns when the kernel calls stop.
run:    move.l  4(%sp),%a0
        movem.l %d2-%d7/%a2-%a6,-(%sp)
        move.l  %sp,kernel_sp
        lea     CONTEXT(%a0),%a0
        moveq   #CONTEXT/4-1,%d0
1:      move.l  -(%a0),-(%sp)
        dbra    %d0,1b
        bra     resume

| Dead frames are cleared, so that the final state is only what the program computed.
stop:   move.l  kernel_sp,%sp
        move.l  %sp,%a0
        moveq   #127,%d0
1:      clr.l   -(%a0)
        dbra    %d0,1b
        movem.l (%sp)+,%d2-%d7/%a2-%a6
        rts

        .lcomm  kernel_sp, 4
