# UM 10.4, 10.6 to 10.8 and 10.13: tables 10-5, 10-9 to 10-12 and 10-21.
# The sOEP is off, and `time` leaves stalls out, so each instruction shows its own cell.
format: 1
vectors:
  - name: Time of a standard instruction
    rules: [timing.time.standard]
    timing: hits
    steps: 9
    initial: { a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: [timing.unlisted] }
    cases:
      # The last is ADD.L #1,D2, which the assembler would make an ADDQ.
      - name: ADD from each mode
        asm: '0: add.l d1,d2; add.l a3,d2; add.l (a0),d2; add.l (a0)+,d2; add.l -(a0),d2; add.l (16,a0),d2; add.l (16,a0,d7.l),d2; add.l (0x400,a0,d7.l),d2; add.l ([a2],d7.l),d2; add.l ([a2,d7.l]),d2; add.l 0x7000.w,d2; add.l 0x20000,d2; add.l (0b+0x400,pc),d2; add.l (0b,pc,d6.l),d2; add.l (0b+0x400,pc,d7.l),d2; add.l ([0b+0x13000,pc]),d2; .word 0xD4BC,0,1'
        code: D481 D48B D490 D498 D4A0 D4A8 0010 D4B0 7810 D4B0 7920 0400 D4B2 7915 D4B2 7911 D4B8 7000 D4B9 0002 0000 D4BA 03D4 D4BB 68D0 D4BB 7920 03CC D4BB 0171 0001 2FC6 D4BC 0000 0001
        steps: 17
        expect: { outputs: { time: 1*7 2 4 4 1*4 2 4 1 } }
      - name: SUB to each mode
        asm: sub.w d2,(a0); sub.w d2,(a0)+; sub.w d2,-(a0); sub.w d2,(16,a0); sub.w d2,(16,a0,d7.l); sub.w d2,(0x400,a0,d7.l); sub.w d2,([a2],d7.l); sub.w d2,0x7000.w; sub.w d2,0x20000
        code: 9550 9558 9560 9568 0010 9570 7810 9570 7920 0400 9572 7915 9578 7000 9579 0002 0000
        expect: { outputs: { time: 1*5 2 4 1 1 } }
      - name: ADD, SUB and CMP
        asm: add.b d1,d2; add.l (a0),d2; adda.w (a0),a3; adda.l d1,a3; sub.b d1,d2; sub.l (a0),d2; suba.w (a0),a3; suba.l d1,a3; cmp.b d1,d2; cmp.l (a0),d2; cmpa.w (a0),a3; cmpa.l d1,a3; add.l d2,(a0); sub.l d2,(a0)
        code: D401 D490 D6D0 D7C1 9401 9490 96D0 97C1 B401 B490 B6D0 B7C1 D590 9590
        steps: 14
        expect: { outputs: { time: 1*14 } }
      - name: AND, OR and EOR
        asm: and.b (a0),d2; and.l d1,d2; and.w d2,(a0); and.l d2,(a0); or.b (a0),d2; or.l d1,d2; or.w d2,(a0); or.l d2,(a0); eor.w d1,d2; eor.l d2,(a0)
        code: C410 C481 C550 C590 8410 8481 8550 8590 B342 B590
        steps: 10
        expect: { outputs: { time: 1*10 } }
      - name: a destination that the source steps adds 1
        asm: cmpa.l (a0)+,a0; cmpa.w -(a0),a0; adda.w (a0)+,a0; suba.l -(a0),a0; adda.l (a0),a0; adda.l (a0)+,a3
        code: B1D8 B0E0 D0D8 91E0 D1D0 D7D8
        steps: 6
        expect: { outputs: { time: 2*4 1 1 } }
      - name: word multiplies
        asm: 'muls.w d1,d2; muls.w #3,d2; muls.w 0x20000,d2; muls.w (0x400,a0,d7.l),d2; mulu.w d1,d2; mulu.w #3,d2; mulu.w 0x20000,d2; mulu.w (0x400,a0,d7.l),d2'
        code: C5C1 C5FC 0003 C5F9 0002 0000 C5F0 7920 0400 C4C1 C4FC 0003 C4F9 0002 0000 C4F0 7920 0400
        steps: 8
        expect: { outputs: { time: 2 2 2 3 2 2 2 3 } }
      - name: MULS.L from each mode
        asm: '0: muls.l d1,d2; muls.l (a0),d2; muls.l (a0)+,d2; muls.l -(a0),d2; muls.l (16,a0),d2; muls.l (16,a0,d7.l),d2; muls.l (0x400,a0,d7.l),d2; muls.l ([a2],d7.l),d2; muls.l 0x7000.w,d2; muls.l 0x20000,d2; muls.l (0b+0x400,pc),d2; muls.l (0b,pc,d6.l),d2; muls.l (0b+0x400,pc,d7.l),d2; muls.l ([0b+0x13000,pc]),d2; muls.l #1,d2'
        code: 4C01 2800 4C10 2800 4C18 2800 4C20 2800 4C28 2800 0010 4C30 2800 7810 4C30 2800 7920 0400 4C32 2800 7915 4C38 2800 7000 4C39 2800 0002 0000 4C3A 2800 03C4 4C3B 2800 68BE 4C3B 2800 7920 03B8 4C3B 2800 0171 0001 2FB0 4C3C 2800 0000 0001
        steps: 15
        expect: { outputs: { time: 2*5 3 4 6 3 3 2 3 4 6 3 } }
      - name: MULU.L
        asm: 'mulu.l d1,d2; mulu.l (16,a0),d2; mulu.l #3,d2'
        code: 4C01 2000 4C28 2000 0010 4C3C 2000 0000 0003
        steps: 3
        expect: { outputs: { time: 2 2 3 } }
      - name: long divides
        asm: 'divs.l d6,d2; divs.l (a2),d2; divs.l #3,d2; divs.l 0x23000,d2; divu.l d6,d2; divu.l (a2),d2; divu.l #3,d2; divu.l 0x23000,d2; divul.l d6,d3:d2'
        code: 4C46 2802 4C52 2802 4C7C 2802 0000 0003 4C79 2802 0002 3000 4C46 2002 4C52 2002 4C7C 2002 0000 0003 4C79 2002 0002 3000 4C46 2003
        expect: { outputs: { time: 38 38 39 39 38 38 39 39 38 } }
      - name: word divides, at most
        asm: 'divs.w #3,d2; divs.w (a2),d2; divs.w (0x3000,a0,d7.l),d2; divu.w #3,d2; divu.w (a2),d2; divu.w (0x3000,a0,d7.l),d2'
        code: 85FC 0003 85D2 85F0 7920 3000 84FC 0003 84D2 84F0 7920 3000
        steps: 6
        expect: { outputs: { time: 22 22 23 22 22 23 } }

  - name: Time of an immediate instruction
    rules: [timing.time.immediate]
    timing: hits
    steps: 9
    initial: { a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: ADDI to each mode
        asm: 'addi.l #9,d1; addi.l #9,(a0); addi.l #9,(a0)+; addi.l #9,-(a0); addi.l #9,(16,a0); addi.l #9,(16,a0,d7.l); addi.l #9,(0x400,a0,d7.l); addi.l #9,([a2],d7.l); addi.l #9,0x20000'
        code: 0681 0000 0009 0690 0000 0009 0698 0000 0009 06A0 0000 0009 06A8 0000 0009 0010 06B0 0000 0009 7810 06B0 0000 0009 7920 0400 06B2 0000 0009 7915 06B9 0000 0009 0002 0000
        expect: { outputs: { time: 1*4 2 2 3 5 2 } }
      - name: CMPI with each mode
        asm: 'cmpi.w #9,d1; cmpi.w #9,(a0); cmpi.w #9,(a0)+; cmpi.w #9,-(a0); cmpi.w #9,(16,a0); cmpi.w #9,(16,a0,d7.l); cmpi.w #9,(0x400,a0,d7.l); cmpi.w #9,([a2],d7.l); cmpi.w #9,0x20000'
        code: 0C41 0009 0C50 0009 0C58 0009 0C60 0009 0C68 0009 0010 0C70 0009 7810 0C70 0009 7920 0400 0C72 0009 7915 0C79 0009 0002 0000
        expect: { outputs: { time: 1*4 2 2 3 5 2 } }
      - name: ADDQ to each mode
        asm: 'addq.l #1,d1; addq.l #1,a3; addq.l #1,(a0); addq.l #1,(a0)+; addq.l #1,-(a0); addq.l #1,(16,a0); addq.l #1,(16,a0,d7.l); addq.l #1,(0x400,a0,d7.l); addq.l #1,([a2],d7.l); addq.l #1,0x20000'
        code: 5281 528B 5290 5298 52A0 52A8 0010 52B0 7810 52B0 7920 0400 52B2 7915 52B9 0002 0000
        steps: 10
        expect: { outputs: { time: 1*7 2 4 1 } }
      - name: ANDI, EORI, ORI and SUBI
        asm: 'andi.b #9,d1; andi.w #9,(a0); andi.l #9,(16,a0); eori.b #9,d1; eori.w #9,(a0); eori.l #9,(16,a0); ori.b #9,d1; ori.w #9,(a0); ori.l #9,(16,a0); subi.b #9,d1; subi.w #9,(a0); subi.l #9,(16,a0)'
        code: 0201 0009 0250 0009 02A8 0000 0009 0010 0A01 0009 0A50 0009 0AA8 0000 0009 0010 0001 0009 0050 0009 00A8 0000 0009 0010 0401 0009 0450 0009 04A8 0000 0009 0010
        steps: 12
        expect: { outputs: { time: 1 1 2 1 1 2 1 1 2 1 1 2 } }
      - name: SUBQ and MOVEQ
        asm: 'subq.b #1,d1; subq.w #1,a3; subq.l #1,(16,a0); subq.w #1,(0x400,a0,d7.l); moveq #1,d1'
        code: 5301 534B 53A8 0010 5370 7920 0400 7201
        steps: 5
        expect: { outputs: { time: 1 1 1 2 1 } }

  - name: Time of a single-operand instruction
    rules: [timing.time.single-operand]
    timing: hits
    steps: 11
    initial: { a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: CAS with each mode
        asm: cas.l d1,d2,(a0); cas.l d1,d2,(a0)+; cas.l d1,d2,-(a0); cas.l d1,d2,(16,a0); cas.l d1,d2,(16,a0,d7.l); cas.l d1,d2,(0x400,a0,d7.l); cas.l d1,d2,([a2],d7.l); cas.l d1,d2,0x7000.w; cas.l d1,d2,0x20000; cas.b d1,d2,(a0); cas.w d1,d2,(a0)
        code: 0ED0 0081 0ED8 0081 0EE0 0081 0EE8 0081 0010 0EF0 0081 7810 0EF0 0081 7920 0400 0EF2 0081 7915 0EF8 0081 7000 0EF9 0081 0002 0000 0AD0 0081 0CD0 0081
        expect: { outputs: { time: 19*4 20 21 23 20 20 19 19 } }
      - name: TAS of each mode
        asm: tas d1; tas (a0); tas (a0)+; tas -(a0); tas (16,a0); tas (16,a0,d7.l); tas (0x400,a0,d7.l); tas ([a2],d7.l); tas 0x20000
        code: 4AC1 4AD0 4AD8 4AE0 4AE8 0010 4AF0 7810 4AF0 7920 0400 4AF2 7915 4AF9 0002 0000
        steps: 9
        expect: { outputs: { time: 1 17*5 18 20 17 } }
      - name: CLR of each mode
        asm: clr.l d1; clr.l (a0); clr.l (a0)+; clr.l -(a0); clr.l (16,a0); clr.l (16,a0,d7.l); clr.l (0x400,a0,d7.l); clr.l ([a2],d7.l); clr.l 0x20000; clr.b d1; clr.w (a0)
        code: 4281 4290 4298 42A0 42A8 0010 42B0 7810 42B0 7920 0400 42B2 7915 42B9 0002 0000 4201 4250
        expect: { outputs: { time: 1*6 2 4 1 1 1 } }
      - name: NEG, NEGX, NOT and TST
        asm: neg.b d1; neg.l (16,a0); neg.w (0x400,a0,d7.l); negx.b d1; negx.l (16,a0); negx.w (0x400,a0,d7.l); not.b d1; not.l (16,a0); not.w (0x400,a0,d7.l); tst.b d1; tst.l (16,a0); tst.w (0x400,a0,d7.l)
        code: 4401 44A8 0010 4470 7920 0400 4001 40A8 0010 4070 7920 0400 4601 46A8 0010 4670 7920 0400 4A01 4AA8 0010 4A70 7920 0400
        steps: 12
        expect: { outputs: { time: 1 1 2 1 1 2 1 1 2 1 1 2 } }
      - name: NBCD and Scc
        asm: nbcd d1; nbcd (16,a0); nbcd (0x400,a0,d7.l); st d1; st (16,a0); st (0x400,a0,d7.l); sf d1; sf (16,a0); sf (0x400,a0,d7.l)
        code: 4801 4828 0010 4830 7920 0400 50C1 50E8 0010 50F0 7920 0400 51C1 51E8 0010 51F0 7920 0400
        steps: 9
        expect: { outputs: { time: 1 1 2 1 1 2 1 1 2 } }

  - name: Time of a multiprecision instruction
    rules: [timing.time.multiprecision]
    timing: hits
    initial: { a0: 0x20100, a1: 0x21000 }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: ADDX and SUBX
        asm: addx.b d1,d2; addx.l d1,d2; addx.l -(a0),-(a1); addx.w -(a0),-(a1); addx.w -(a0),-(a1); subx.b d1,d2; subx.l d1,d2; subx.l -(a0),-(a1); subx.w -(a0),-(a1); subx.w -(a0),-(a1)
        code: D501 D581 D388 D348 D348 9501 9581 9388 9348 9348
        steps: 10
        expect: { outputs: { time: 1 1 2 2 2 1 1 2 2 2 } }
      - name: CMPM, ABCD and SBCD
        asm: cmpm.l (a0)+,(a1)+; cmpm.b (a0)+,(a1)+; abcd d1,d2; abcd -(a0),-(a1); sbcd d1,d2; sbcd -(a0),-(a1)
        code: B388 B308 C501 C308 8501 8308
        steps: 6
        expect: { outputs: { time: 2 2 1 2 1 2 } }
