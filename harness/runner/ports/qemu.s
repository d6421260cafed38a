| QEMU's virt machine. Its loader device brings the runner and the batch in.
        .include "runner.s"

        .equ    TTY, 0xff008000

port_write:
        move.l  a0,TTY+0x10
        move.l  d0,TTY+0x14
        move.l  #2,TTY+8
port_quiet:
        rts

        tables
