# Dispatch test 2: UM 10.1.2, tables 10-1 to 10-4. Each instruction is offered to both pipelines,
# beside itself or beside TST.L D7, which passes every other test.
format: 1
vectors:
  - name: Class pOEP|sOEP
    rules: [timing.dispatch.pair]
    timing: hits
    steps: 18
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: arithmetic
        asm: 'add.l d2,d0; add.l d2,d1; adda.l d2,a2; adda.l d2,a3; addq.l #1,d0; addq.l #1,d1; sub.l d2,d0; sub.l d2,d1; suba.l d2,a2; suba.l d2,a3; subq.l #1,d0; subq.l #1,d1; cmp.l d2,d0; cmp.l d2,d1; cmpa.l d2,a2; cmpa.l d2,a3; neg.l d0; neg.l d1'
        code: D082 D282 D5C2 D7C2 5280 5281 9082 9282 95C2 97C2 5380 5381 B082 B282 B5C2 B7C2 4480 4481
        expect:
          {
            outputs:
              {
                pipe: pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP,
              },
          }
      - name: logic
        asm: and.l d2,d0; and.l d2,d1; or.l d2,d0; or.l d2,d1; eor.l d2,d0; eor.l d2,d1; not.l d0; not.l d1; clr.l d0; clr.l d1; tst.l d0; tst.l d1; ext.w d0; ext.w d1; ext.l d0; ext.l d1; extb.l d0; extb.l d1
        code: C082 C282 8082 8282 B580 B581 4680 4681 4280 4281 4A80 4A81 4880 4881 48C0 48C1 49C0 49C1
        expect:
          {
            outputs:
              {
                pipe: pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP,
              },
          }
      - name: shifts
        asm: 'asl.l #1,d0; asl.l #1,d1; asr.l d2,d0; asr.l d2,d1; lsl.l d2,d0; lsl.l d2,d1; lsr.l #1,d0; lsr.l #1,d1; rol.l #1,d0; rol.l #1,d1; ror.l d2,d0; ror.l d2,d1'
        code: E380 E381 E4A0 E4A1 E5A8 E5A9 E288 E289 E398 E399 E4B8 E4B9
        steps: 12
        expect: { outputs: { pipe: pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP } }
      - name: moves
        asm: 'move.l d2,d0; move.l d2,d1; movea.l d2,a2; movea.l d2,a3; move.l #0x1234,d0; move.l #0x1234,d1; moveq #1,d0; moveq #1,d1; lea (4,a0),a2; lea (4,a0),a3; move d2,ccr; move d2,ccr; trapf; trapf'
        code: 2002 2202 2442 2642 203C 0000 1234 223C 0000 1234 7001 7201 45E8 0004 47E8 0004 44C2 44C2 51FC 51FC
        steps: 14
        expect:
          {
            outputs:
              { pipe: pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP },
          }
      - name: immediates to a register
        asm: 'addi.w #9,d0; addi.w #9,d1; andi.w #9,d0; andi.w #9,d1; cmpi.w #9,d0; cmpi.w #9,d1; eori.w #9,d0; eori.w #9,d1; ori.w #9,d0; ori.w #9,d1; subi.w #9,d0; subi.w #9,d1'
        code: 0640 0009 0641 0009 0240 0009 0241 0009 0C40 0009 0C41 0009 0A40 0009 0A41 0009 0040 0009 0041 0009 0440 0009 0441 0009
        steps: 12
        expect: { outputs: { pipe: pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP } }
      - name: immediates to memory
        asm: 'addi.l #9,(a0); tst.l d7; tst.l d7; addi.l #9,(a0); andi.l #9,(a0)+; tst.l d7; tst.l d7; andi.l #9,(a0)+; cmpi.l #9,-(a0); tst.l d7; tst.l d7; cmpi.l #9,-(a0); eori.l #9,(a0); tst.l d7; tst.l d7; eori.l #9,(a0); ori.l #9,(a0)+; tst.l d7; tst.l d7; ori.l #9,(a0)+; subi.l #9,-(a0); tst.l d7; tst.l d7; subi.l #9,-(a0)'
        code: 0690 0000 0009 4A87 4A87 0690 0000 0009 0298 0000 0009 4A87 4A87 0298 0000 0009 0CA0 0000 0009 4A87 4A87 0CA0 0000 0009 0A90 0000 0009 4A87 4A87 0A90 0000 0009 0098 0000 0009 4A87 4A87 0098 0000 0009 04A0 0000 0009 4A87 4A87 04A0 0000 0009
        steps: 24
        expect:
          {
            outputs:
              {
                pipe: pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP,
              },
          }
      - name: other operands in memory
        asm: move.l (4,a0),d0; tst.l d7; tst.l d7; move.l (4,a0),d0; move.l d0,(4,a0); tst.l d7; tst.l d7; move.l d0,(4,a0); add.l d0,(4,a0); tst.l d7; tst.l d7; add.l d0,(4,a0); asl.w (a0); tst.l d7; tst.l d7; asl.w (a0)
        code: 2028 0004 4A87 4A87 2028 0004 2140 0004 4A87 4A87 2140 0004 D1A8 0004 4A87 4A87 D1A8 0004 E1D0 4A87 4A87 E1D0
        steps: 16
        expect:
          {
            outputs:
              {
                pipe: pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP,
              },
          }
      - name: TRAP
        asm: 'tst.l d7; trap #0'
        code: 4A87 4E40
        steps: 2
        expect: { exception: { vector: 32 }, outputs: { pipe: pOEP sOEP }, unexercised: [] }
      - name: ILLEGAL
        asm: tst.l d7; illegal
        code: 4A87 4AFC
        steps: 2
        expect: { exception: { vector: 4 }, outputs: { pipe: pOEP sOEP }, unexercised: [] }

  - name: Class pOEP-until-last
    rules: [timing.dispatch.class, timing.dispatch.pair]
    timing: hits
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: the remaining immediates
        asm: 'tst.l d7; addi.w #9,(4,a0); tst.l d7; tst.l d7; andi.w #9,(a0,d6.l); tst.l d7; tst.l d7; cmpi.w #9,0x20000; tst.l d7; tst.l d7; eori.w #9,(4,a0); tst.l d7; tst.l d7; ori.w #9,(a0,d6.l); tst.l d7; tst.l d7; subi.w #9,0x20000; tst.l d7'
        code: 4A87 0668 0009 0004 4A87 4A87 0270 0009 6800 4A87 4A87 0C79 0009 0002 0000 4A87 4A87 0A68 0009 0004 4A87 4A87 0070 0009 6800 4A87 4A87 0479 0009 0002 0000 4A87
        steps: 18
        expect:
          {
            outputs:
              {
                why: none test2 none none test2 none none test2 none none test2 none none test2 none none test2 none,
                pipe: pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP,
              },
          }
      - name: static bit numbers
        asm: 'tst.l d7; bchg #1,d0; tst.l d7; tst.l d7; bclr #1,(a0); tst.l d7; tst.l d7; bset #1,(4,a0); tst.l d7; tst.l d7; btst #1,d0; tst.l d7'
        code: 4A87 0840 0001 4A87 4A87 0890 0001 4A87 4A87 08E8 0001 0004 4A87 4A87 0800 0001 4A87
        steps: 12
        expect:
          {
            outputs:
              {
                why: none test2 none none test2 none none test2 none none test2 none,
                pipe: pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP,
              },
          }
      - name: CMPM, LINK and MOVE
        asm: 'tst.l d7; cmpm.l (a0)+,(a1)+; tst.l d7; tst.l d7; link a6,#-8; tst.l d7; tst.l d7; move.l (a0),(a1); tst.l d7; tst.l d7; move.w #1,(a0); tst.l d7; tst.l d7; move.w #1,(4,a0); tst.l d7'
        code: 4A87 B388 4A87 4A87 4E56 FFF8 4A87 4A87 2290 4A87 4A87 30BC 0001 4A87 4A87 317C 0001 0004 4A87
        steps: 15
        expect:
          {
            outputs:
              {
                why: none test2 none none test2 none none test2 none none test2 none none test2 none,
                pipe: pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP,
              },
          }

  - name: Class pOEP-but-allows-sOEP
    rules: [timing.dispatch.class, timing.dispatch.pair]
    timing: hits
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000, fp0: 1.0, fp1: 1.0 }
    expect: { unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: Scc
        asm: tst.l d7; seq d0; tst.l d7; tst.l d7; st (a0); tst.l d7
        code: 4A87 57C0 4A87 4A87 50D0 4A87
        steps: 6
        expect:
          { outputs: { why: none test2 none none test2 none, pipe: pOEP pOEP sOEP pOEP pOEP sOEP } }
      - name: a forward Bcc that is not predicted
        asm: '0: tst.l d7; bvs.w 0b+0x100; tst.l d7'
        code: 4A87 6900 00FC 4A87
        steps: 3
        expect: { outputs: { why: none test2 none, pipe: pOEP pOEP sOEP } }
      - name: floating-point moves and signs
        asm: tst.l d7; fmove.x fp1,fp0; tst.l d7; tst.l d7; fsmove.s (a0),fp0; tst.l d7; tst.l d7; fdmove.d (a0),fp0; tst.l d7; tst.l d7; fmove.s fp1,(a1); tst.l d7; tst.l d7; fabs.x fp0; tst.l d7; tst.l d7; fneg.x fp0; tst.l d7; tst.l d7; fcmp.x fp1,fp0; tst.l d7; tst.l d7; ftst.x fp0; tst.l d7
        code: 4A87 F200 0400 4A87 4A87 F210 4440 4A87 4A87 F210 5444 4A87 4A87 F211 6480 4A87 4A87 F200 0018 4A87 4A87 F200 001A 4A87 4A87 F200 0438 4A87 4A87 F200 003A 4A87
        steps: 24
        expect:
          {
            outputs:
              {
                why: none test2 none none test2 none none test2 none none test2 none none test2 none none test2 none none test2 none none test2 none,
                pipe: pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP,
              },
          }
      - name: floating-point arithmetic
        asm: tst.l d7; fadd.x fp1,fp0; tst.l d7; tst.l d7; fsub.x fp1,fp0; tst.l d7; tst.l d7; fmul.x fp1,fp0; tst.l d7; tst.l d7; fsglmul.x fp1,fp0; tst.l d7; tst.l d7; fdiv.x fp1,fp0; tst.l d7; tst.l d7; fsgldiv.x fp1,fp0; tst.l d7; tst.l d7; fsqrt.x fp1,fp0; tst.l d7; tst.l d7; fint.x fp1,fp0; tst.l d7; tst.l d7; fintrz.x fp1,fp0; tst.l d7
        code: 4A87 F200 0422 4A87 4A87 F200 0428 4A87 4A87 F200 0423 4A87 4A87 F200 0427 4A87 4A87 F200 0420 4A87 4A87 F200 0424 4A87 4A87 F200 0404 4A87 4A87 F200 0401 4A87 4A87 F200 0403 4A87
        steps: 27
        expect:
          {
            outputs:
              {
                why: none test2 none none test2 none none test2 none none test2 none none test2 none none test2 none none test2 none none test2 none none test2 none,
                pipe: pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP,
              },
          }
      - name: with a rounding precision
        asm: tst.l d7; fsabs.x fp1,fp0; tst.l d7; tst.l d7; fdneg.x fp1,fp0; tst.l d7; tst.l d7; fsadd.x fp1,fp0; tst.l d7; tst.l d7; fdsub.x fp1,fp0; tst.l d7; tst.l d7; fsmul.x fp1,fp0; tst.l d7; tst.l d7; fddiv.x fp1,fp0; tst.l d7
        code: 4A87 F200 0458 4A87 4A87 F200 045E 4A87 4A87 F200 0462 4A87 4A87 F200 046C 4A87 4A87 F200 0463 4A87 4A87 F200 0464 4A87
        steps: 18
        expect:
          {
            outputs:
              {
                why: none test2 none none test2 none none test2 none none test2 none none test2 none none test2 none,
                pipe: pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP pOEP pOEP sOEP,
              },
          }

  - name: Class pOEP-only
    rules: [timing.dispatch.class]
    timing: hits
    steps: 3
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: with X
        asm: 'tst.l d7; abcd d0,d1; tst.l d7; sbcd d0,d1; tst.l d7; nbcd d0; tst.l d7; addx.l d0,d1; tst.l d7; subx.l d0,d1; tst.l d7; negx.l d0; tst.l d7; roxl.l #1,d0; tst.l d7; roxr.l #1,d0; tst.l d7'
        code: 4A87 C300 4A87 8300 4A87 4800 4A87 D380 4A87 9380 4A87 4080 4A87 E390 4A87 E290 4A87
        steps: 17
        expect: { outputs: { why: none test2*16 } }
      - name: on CCR
        asm: 'tst.l d7; andi #1,ccr; tst.l d7; eori #1,ccr; tst.l d7; ori #1,ccr; tst.l d7; move ccr,d0; tst.l d7; trapvs; tst.l d7; trapv; tst.l d7'
        code: 4A87 023C 0001 4A87 0A3C 0001 4A87 003C 0001 4A87 42C0 4A87 59FC 4A87 4E76 4A87
        steps: 13
        expect: { outputs: { why: none test2*12 } }
      - name: dynamic bit numbers
        asm: tst.l d7; bchg d1,d0; tst.l d7; bclr d1,d0; tst.l d7; bset d1,d0; tst.l d7; btst d1,d0; tst.l d7
        code: 4A87 0340 4A87 0380 4A87 03C0 4A87 0300 4A87
        steps: 9
        expect: { outputs: { why: none test2*8 } }
      - name: bit fields
        asm: tst.l d7; bfchg d0{0:8}; tst.l d7; bfclr d0{0:8}; tst.l d7; bfset d0{0:8}; tst.l d7; bftst d0{0:8}; tst.l d7; bfexts d0{0:8},d1; tst.l d7; bfextu d0{0:8},d1; tst.l d7; bfffo d0{0:8},d1; tst.l d7; bfins d1,d0{0:8}; tst.l d7
        code: 4A87 EAC0 0008 4A87 ECC0 0008 4A87 EEC0 0008 4A87 E8C0 0008 4A87 EBC0 1008 4A87 E9C0 1008 4A87 EDC0 1008 4A87 EFC0 1008 4A87
        steps: 17
        expect: { outputs: { why: none test2*16 } }
      - name: multiplies and divides
        asm: tst.l d7; muls.w d2,d0; tst.l d7; muls.l d2,d0; tst.l d7; mulu.w d2,d0; tst.l d7; mulu.l d2,d0; tst.l d7; divs.l d2,d0; tst.l d7; divu.l d2,d0; tst.l d7; divs.w d2,d0; tst.l d7
        code: 4A87 C1C2 4A87 4C02 0800 4A87 C0C2 4A87 4C02 0000 4A87 4C42 0800 4A87 4C42 0000 4A87 81C2 4A87
        steps: 15
        initial: { d2: 1 }
        expect: { outputs: { why: none test2*14 } }
      - name: DIVU.W
        asm: 'tst.l d7; divu.w #1,d0; tst.l d7'
        code: 4A87 80FC 0001 4A87
        expect: { outputs: { why: none test2 test2 } }
      - name: CINV
        asm: tst.l d7; cinvl dc,(a0); tst.l d7
        code: 4A87 F448 4A87
        expect: { outputs: { why: none test2 test2 } }
      - name: CPUSH
        asm: tst.l d7; cpushl dc,(a0); tst.l d7
        code: 4A87 F468 4A87
        expect: { outputs: { why: none test2 test2 } }
      - name: other integer instructions
        asm: tst.l d7; cas.l d0,d1,(a0); tst.l d7; tas d0; tst.l d7; chk.w d1,d2; tst.l d7; exg d0,d1; tst.l d7; swap d0; tst.l d7; pack d0,d1,#0; tst.l d7; unpk d0,d1,#0; tst.l d7; nop; tst.l d7
        code: 4A87 0ED0 0040 4A87 4AC0 4A87 4581 4A87 C141 4A87 4840 4A87 8340 0000 4A87 8380 0000 4A87 4E71 4A87
        steps: 17
        expect: { outputs: { why: none test2*16 } }
      - name: on memory
        asm: tst.l d7; move16 (a0)+,(a1)+; tst.l d7; movem.l d0-d1,(a0); tst.l d7; pea (a0); tst.l d7; unlk a1; tst.l d7
        code: 4A87 F620 9000 4A87 48D0 0003 4A87 4850 4A87 4E59 4A87
        steps: 9
        expect: { outputs: { why: none test2*8 } }
      - name: on SR and control registers
        asm: 'tst.l d7; andi #0x2700,sr; tst.l d7; eori #1,sr; tst.l d7; ori #1,sr; tst.l d7; move sr,d0; tst.l d7; move d0,sr; tst.l d7; move usp,a2; tst.l d7; move a2,usp; tst.l d7; movec vbr,d0; tst.l d7'
        code: 4A87 027C 2700 4A87 0A7C 0001 4A87 007C 0001 4A87 40C0 4A87 46C0 4A87 4E6A 4A87 4E62 4A87 4E7A 0801 4A87
        steps: 17
        expect: { outputs: { why: none test2*16 } }
      - name: other privileged instructions
        asm: tst.l d7; moves.l d0,(a0); tst.l d7; pflusha; tst.l d7; plpar (a0); tst.l d7; reset; tst.l d7
        code: 4A87 0E90 0800 4A87 F518 4A87 F5C8 4A87 4E70 4A87
        steps: 9
        initial: { dfc: 5 }
        expect: { outputs: { why: none test2*8 } }
      - name: floating-point system instructions
        asm: '0: tst.l d7; fmove.l fpcr,d0; tst.l d7; fmove.l d0,fpcr; tst.l d7; fmovem.x fp0,(a0); tst.l d7; fbeq 0b; tst.l d7; fnop; tst.l d7'
        code: 4A87 F200 B000 4A87 F200 9000 4A87 F210 F080 4A87 F281 FFEA 4A87 F280 0000 4A87
        steps: 11
        initial: { fp0: 1.0, fp1: 1.0 }
        expect: { outputs: { why: none test2*10 } }
      - name: floating-point operands of the footnote
        asm: 'tst.l d7; fadd.s d0,fp0; tst.l d7; fadd.s #0r1,fp0; tst.l d7; fadd.x (a0),fp0; tst.l d7; fmove.l d0,fp0; tst.l d7'
        code: 4A87 F200 4422 4A87 F23C 4422 3F80 0000 4A87 F210 4822 4A87 F200 4000 4A87
        steps: 9
        initial: { fp0: 1.0, fp1: 1.0 }
        expect: { outputs: { why: none test2*8 } }
      - name: branches that are not taken
        asm: '0: tst.l d7; bvs.s 0b; tst.l d7; dbf d0,0b; tst.l d7'
        code: 4A87 69FC 4A87 51C8 FFF8 4A87
        steps: 5
        expect: { outputs: { why: none test2*4 } }
      - name: branches and jumps
        asm: 'tst.l d7; bra.w 1f; 1: tst.l d7; bsr.w 2f; 2: tst.l d7; jmp (3f,pc); 3: tst.l d7; jsr (4f,pc); 4: tst.l d7'
        code: 4A87 6000 0002 4A87 6100 0002 4A87 4EFA 0002 4A87 4EBA 0002 4A87
        steps: 9
        expect: { outputs: { pipe: pOEP*9, why: none test2 none test2 none test2 none test2 none } }
      - name: RTS
        asm: 'tst.l d7; rts; 1: tst.l d7'
        code: 4A87 4E75 4A87
        initial: { memory: { 0xE000: 00010004 } }
        expect: { outputs: { pipe: pOEP pOEP pOEP, why: none test2 } }
      - name: RTD
        asm: 'tst.l d7; rtd #4; 1: tst.l d7'
        code: 4A87 4E74 0004 4A87
        initial: { memory: { 0xE000: 00010006 } }
        expect: { outputs: { pipe: pOEP pOEP pOEP, why: none test2 } }
      - name: RTR
        asm: 'tst.l d7; rtr; 1: tst.l d7'
        code: 4A87 4E77 4A87
        initial: { memory: { 0xE000: 0000 00010004 } }
        expect: { outputs: { pipe: pOEP pOEP pOEP, why: none test2 } }
      - name: RTE
        asm: 'tst.l d7; rte; 1: tst.l d7'
        code: 4A87 4E73 4A87
        initial: { memory: { 0xE000: 2700 00010004 0000 } }
        expect: { outputs: { pipe: pOEP pOEP pOEP, why: none test2 } }
      - name: STOP
        asm: 'tst.l d7; stop #0x2700'
        code: 4A87 4E72 2700
        steps: 2
        expect: { state: stopped, outputs: { why: none test2 } }
      - name: BKPT
        asm: 'tst.l d7; bkpt #1'
        code: 4A87 4849
        steps: 2
        expect: { exception: { vector: 4 }, outputs: { why: none test2 } }

  - name: No two instructions of the other classes pair
    rules: [timing.dispatch.class]
    timing: hits
    asm: 'swap d0; swap d0; btst #1,d1; swap d0; st d2; btst #1,d1; btst #1,d1; st d2; st d2; swap d0'
    code: 4840 4840 0801 0001 4840 50C2 0801 0001 0801 0001 50C2 50C2 4840
    steps: 10
    initial: { pcr: 0x04300001 }
    expect: { outputs: { why: none test2*9 }, unexercised: [timing.dispatch.unsettled] }
