# UM 10.12 and 10.14, tables 10-20 and 10-22 to 10-24.
# The sOEP is off, and `time` leaves stalls out, so each instruction shows its own cell.
format: 1
vectors:
  - name: Time of LEA, PEA and MOVEM
    rules: [timing.time.address]
    timing: hits
    steps: 11
    initial: { a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: LEA of each mode
        asm: '0: lea (a0),a3; lea (16,a0),a3; lea (16,a0,d7.l),a3; lea (0x400,a0,d7.l),a3; lea ([a2],d7.l),a3; lea 0x7000.w,a3; lea 0x20000,a3; lea (0b+0x400,pc),a3; lea (0b,pc,d6.l),a3; lea (0b+0x400,pc,d7.l),a3; lea ([0b+0x13000,pc]),a3'
        code: 47D0 47E8 0010 47F0 7810 47F0 7920 0400 47F2 7915 47F8 7000 47F9 0002 0000 47FA 03E0 47FB 68DC 47FB 7920 03D8 47FB 0171 0001 2FD2
        expect: { outputs: { time: 1 1 1 2 4 1*4 2 4 } }
      - name: PEA of each mode
        asm: '0: pea (a0); pea (16,a0); pea (16,a0,d7.l); pea (0x400,a0,d7.l); pea ([a2],d7.l); pea 0x7000.w; pea 0x20000; pea (0b+0x400,pc); pea (0b,pc,d6.l); pea (0b+0x400,pc,d7.l); pea ([0b+0x13000,pc])'
        code: 4850 4868 0010 4870 7810 4870 7920 0400 4872 7915 4878 7000 4879 0002 0000 487A 03E0 487B 68DC 487B 7920 03D8 487B 0171 0001 2FD2
        expect: { outputs: { time: 1 2 2 3 5 1 1 1 2 2 4 } }
      - name: three registers from each mode
        asm: '0: movem.l (a0),d1-d3; movem.l (16,a0),d1-d3; movem.l (16,a0,d7.l),d1-d3; movem.l (0x400,a0,d7.l),d1-d3; movem.l ([a2],d7.l),d1-d3; movem.l 0x7000.w,d1-d3; movem.l 0x20000,d1-d3; movem.l (0b+0x400,pc),d1-d3; movem.l (0b,pc,d6.l),d1-d3; movem.l (0b+0x400,pc,d7.l),d1-d3; movem.l ([0b+0x13000,pc]),d1-d3; movem.l (a0)+,d1-d3'
        code: 4CD0 000E 4CE8 000E 0010 4CF0 000E 7810 4CF0 000E 7920 0400 4CF2 000E 7915 4CF8 000E 7000 4CF9 000E 0002 0000 4CFA 000E 03D0 4CFB 000E 68CA 4CFB 000E 7920 03C4 4CFB 000E 0171 0001 2FBC 4CD8 000E
        steps: 12
        expect: { outputs: { time: 3 3 4 5 7 4 4 3 4 5 7 3 } }
      - name: two registers to each mode
        asm: movem.w d1/a3,(a0); movem.w d1/a3,(16,a0); movem.w d1/a3,(16,a0,d7.l); movem.w d1/a3,(0x400,a0,d7.l); movem.w d1/a3,([a2],d7.l); movem.w d1/a3,0x7000.w; movem.w d1/a3,0x20000; movem.w d1/a3,-(a0)
        code: 4890 0802 48A8 0802 0010 48B0 0802 7810 48B0 0802 7920 0400 48B2 0802 7915 48B8 0802 7000 48B9 0802 0002 0000 48A0 4010
        steps: 8
        expect: { outputs: { time: 2 2 3 4 6 3 3 2 } }
      - name: one register and sixteen
        asm: movem.l d1,(a0); movem.l d0-d7/a0-a7,(a0)
        code: 48D0 0002 48D0 FFFF
        steps: 2
        expect: { outputs: { time: 1 16 } }

  - name: Time of a status instruction
    rules: [timing.time.status]
    timing: hits
    steps: 8
    initial:
      { sfc: 5, dfc: 5, a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: immediates to SR
        asm: 'andi #0x2700,sr; eori #1,sr; ori #1,sr; move #0x2700,sr'
        code: 027C 2700 0A7C 0001 007C 0001 46FC 2700
        steps: 4
        expect: { outputs: { time: 12 12 5 12 } }
      - name: MOVE from and to SR
        asm: move sr,d1; move sr,(a0); move sr,(0x400,a0,d7.l); move d1,sr; move (a0),sr; move (0x400,a0,d7.l),sr
        code: 40C1 40D0 40F0 7920 0400 46C1 46D0 46F0 7920 0400
        steps: 6
        expect: { outputs: { time: 1 1 2 12 12 13 } }
      - name: MOVES from each mode
        asm: moves.l (a0),d1; moves.l (a0)+,d1; moves.l -(a0),d1; moves.l (16,a0),d1; moves.l (16,a0,d7.l),d1; moves.l (0x400,a0,d7.l),d1; moves.l ([a2],d7.l),d1; moves.l 0x20000,d1
        code: 0E90 1000 0E98 1000 0EA0 1000 0EA8 1000 0010 0EB0 1000 7810 0EB0 1000 7920 0400 0EB2 1000 7915 0EB9 1000 0002 0000
        expect: { outputs: { time: 1*4 2 3 5 2 } }
      - name: MOVES to each mode
        asm: moves.w d1,(a0); moves.w d1,(a0)+; moves.w d1,-(a0); moves.w d1,(16,a0); moves.w d1,(16,a0,d7.l); moves.w d1,(0x400,a0,d7.l); moves.w d1,([a2],d7.l); moves.w d1,0x20000
        code: 0E50 1800 0E58 1800 0E60 1800 0E68 1800 0010 0E70 1800 7810 0E70 1800 7920 0400 0E72 1800 7915 0E79 1800 0002 0000
        expect: { outputs: { time: 1*4 2 3 5 2 } }

  - name: Time of a miscellaneous instruction
    rules: [timing.time.miscellaneous]
    timing: hits
    steps: 6
    initial: { a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: on CCR
        asm: 'andi #1,ccr; eori #1,ccr; ori #1,ccr; move ccr,d1; move ccr,(a0); move ccr,([a2]); move d1,ccr; move (a0),ccr; move ([a2]),ccr'
        code: 023C 0001 0A3C 0001 003C 0001 42C1 42D0 42F2 0151 44C1 44D0 44F2 0151
        steps: 9
        expect: { outputs: { time: 1*5 4 1 1 4 } }
      - name: CHK within bounds
        asm: chk.w d1,d2; chk.w (a0),d2; chk.w (0x400,a0,d7.l),d2; chk.l d1,d2; chk.l (a0),d2; chk.l (0x400,a0,d7.l),d2
        code: 4581 4590 45B0 7920 0400 4501 4510 4530 7920 0400
        expect: { outputs: { time: 2 2 3 2 2 3 } }
      - name: EXG, EXT, EXTB, SWAP and NOP
        asm: exg d1,d2; exg d1,a3; ext.w d1; ext.l d1; extb.l d1; swap d1; nop
        code: C342 C38B 4881 48C1 49C1 4841 4E71
        steps: 7
        expect: { outputs: { time: 1*6 9 } }
      - name: LINK, UNLK and MOVE USP
        asm: link.w a6,#-8; unlk a6; link.l a6,#-8; move usp,a3; move a3,usp
        code: 4E56 FFF8 4E5E 480E FFFF FFF8 4E6B 4E63
        steps: 5
        expect: { outputs: { time: 2 1 2 1 2 } }
      - name: PACK and UNPK
        asm: pack d1,d2,#0; unpk d1,d2,#0; pack -(a0),-(a2),#0; unpk -(a2),-(a0),#0
        code: 8541 0000 8581 0000 8548 0000 818A 0000
        steps: 4
        expect: { outputs: { time: 2*4 } }
      - name: traps that are not taken
        asm: 'trapf; trapf.w #0; trapf.l #0; trapeq; trapeq.l #0; trapv'
        code: 51FC 51FA 0000 51FB 0000 0000 57FC 57FB 0000 0000 4E76
        expect: { outputs: { time: 1*6 } }
      - name: MOVEC of the quick registers
        asm: movec sfc,d1; movec d1,sfc; movec dfc,d1; movec d1,dfc; movec usp,d1; movec d1,usp; movec vbr,d1; movec d1,vbr; movec pcr,d1; movec d1,pcr
        code: 4E7A 1000 4E7B 1000 4E7A 1001 4E7B 1001 4E7A 1800 4E7B 1800 4E7A 1801 4E7B 1801 4E7A 1808 4E7B 1808
        steps: 10
        expect: { outputs: { time: 11 12 11 12 11 12 11 12 11 12 } }
      - name: MOVEC of the slow registers
        asm: movec cacr,d1; movec d1,cacr; movec tc,d1; movec d1,tc; movec itt0,d1; movec d1,itt0; movec itt1,d1; movec d1,itt1; movec dtt0,d1; movec d1,dtt0; movec dtt1,d1; movec d1,dtt1; movec buscr,d1; movec d1,buscr; movec urp,d1; movec d1,urp; movec srp,d1; movec d1,srp
        code: 4E7A 1002 4E7B 1002 4E7A 1003 4E7B 1003 4E7A 1004 4E7B 1004 4E7A 1005 4E7B 1005 4E7A 1006 4E7B 1006 4E7A 1007 4E7B 1007 4E7A 1008 4E7B 1008 4E7A 1806 4E7B 1806 4E7A 1807 4E7B 1807
        steps: 18
        expect: { outputs: { time: 14 15 14 15 14 15 14 15 14 15 14 15 14 15 14 15 14 15 } }
      - name: CINV and CPUSH, at most
        asm: cinva dc; cinvl dc,(a0); cinvp dc,(a0); cpusha dc; cpushl dc,(a0); cpushp dc,(a0)
        code: F458 F448 F450 F478 F468 F470
        expect: { outputs: { time: 17 18 274 5394 26 2838 } }
      - name: PFLUSH
        asm: pflush (a0); pflushn (a0); pflushan; pflusha
        code: F508 F500 F510 F518
        steps: 4
        initial: { dfc: 5 }
        expect: { outputs: { time: 18 18 33 33 } }
      - name: PLPA misses, then hits
        pages: [{ logical: 0x20000, u: true, m: true }]
        asm: plpar (a0); plpar (a0); plpaw (a0)
        code: F5C8 F5C8 F588
        steps: 3
        initial: { dfc: 5 }
        expect: { outputs: { time: 28 15 15 } }
      - { name: RESET, asm: reset, code: 4E70, steps: 1, expect: { outputs: { time: 520 } } }
      - name: STOP
        asm: 'stop #0x2700'
        code: 4E72 2700
        steps: 1
        expect: { state: stopped, outputs: { time: 8 } }
      - name: LPSTOP
        asm: 'lpstop #0x2700'
        code: F800 01C0 2700
        steps: 1
        expect: { state: stopped, outputs: { time: 15 } }
