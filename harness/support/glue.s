| The call-outs that Motorola's software package needs (UM C.2.2, C.3.2, C.4), for a machine with one
| address space and no paging. It starts with the two call-out tables, as offsets from `glue`.
        .equ    VECTORS, 0x4000
        .equ    OWN_VECTORS, 0x4400     | where the package passes on the exceptions that it handles first
        .equ    ISP, 0x701000

        .macro  callouts names:vararg
        .irp    name,\names
        .long   \name-glue
        .endr
        .endm

        .macro  memory_callouts
        callouts copy, copy, copy, read_word, read_long, read_byte, read_word, read_long
        callouts write_byte, write_word, write_long
        .endm

        .text
glue:   callouts chk, zero, trace, access, done, cas, cas2, lock, lock
        .org    0x40
        memory_callouts
        .org    0x80
        callouts bsun, snan, operr, ovfl, unfl, dz, inex, fline, fline, trapcc, trace, access, done
        .org    0xc0
        memory_callouts
        .org    0x100

| The handler starts with the stacked condition codes, as it would without the package.
        .macro  pass name, table, vector
\name:  move.l  \table+4*\vector,-(sp)
        move.w  4(sp),ccr
        rts
        .endm

        pass    access, VECTORS, 2
        pass    zero, VECTORS, 5
        pass    chk, VECTORS, 6
        pass    trapcc, VECTORS, 7
        pass    trace, VECTORS, 9
        pass    bsun, VECTORS, 48
        pass    fline, OWN_VECTORS, 11
        pass    inex, OWN_VECTORS, 49
        pass    dz, OWN_VECTORS, 50
        pass    unfl, OWN_VECTORS, 51
        pass    operr, OWN_VECTORS, 52
        pass    ovfl, OWN_VECTORS, 53
        pass    snan, OWN_VECTORS, 54

done:   rte

| The package's own CAS and CAS2 serve, and no page needs locking.
cas:    jmp     ISP+0x88
cas2:   jmp     ISP+0x90
lock:   moveq   #0,d0
        rts

| Each of these gives d1 zero for success. `copy` moves d0 bytes from a0 to a1.
copy:   move.b  (a0)+,(a1)+
        subq.l  #1,d0
        bne     copy
        bra     succeed

read_byte:
        moveq   #0,d0
        move.b  (a0),d0
        bra     succeed
read_word:
        moveq   #0,d0
        move.w  (a0),d0
        bra     succeed
read_long:
        moveq   #0,d0
        move.l  (a0),d0
        bra     succeed
write_byte:
        move.b  d0,(a0)
        bra     succeed
write_word:
        move.w  d0,(a0)
        bra     succeed
write_long:
        move.l  d0,(a0)
succeed:
        moveq   #0,d1
        rts
