| FS-UAE as an Amiga 4000. The ROM brings the runner and the batch in: see fs-uae-rom.s.
        .equ    BATCH, 0xf88000
        .equ    LINE, 0x07800000
        .equ    BACKUP, 0x07c00000
        .include "runner.s"

        .equ    SERDATR, 0xdff018
        .equ    SERDAT, 0xdff030
        .equ    TBE, 5                  | in the high byte: the transmit buffer is empty

port_write:
        btst    #TBE,SERDATR
        beq     port_write
        move.w  #0x100,d1
        move.b  (a0)+,d1
        move.w  d1,SERDAT
        subq.l  #1,d0
        bgt     port_write
port_quiet:
        rts

        tables
