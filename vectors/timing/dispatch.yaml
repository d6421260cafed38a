# The six dispatch tests of UM 10.1. The classes of test 2 are in classes.yaml.
format: 1
vectors:
  - name: Dispatch
    timing: hits
    steps: 3
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: three instructions make a pair and a single
        rules: [timing.dispatch.pair]
        asm: add.l d0,d1; add.l d2,d3; add.l d4,d5
        code: D280 D682 DA84
        expect: { outputs: { pipe: pOEP sOEP pOEP, why: none none none, clocks: 1 0 1 } }
      - name: an instruction that fails leads the next pair
        rules: [timing.dispatch.pair]
        asm: add.l d0,d1; add.l d1,d2; add.l d4,d5
        code: D280 D481 DA84
        expect: { outputs: { pipe: pOEP pOEP sOEP, why: none test6 none, clocks: 1 1 0 } }
      - name: a pair takes the time of the first
        rules: [timing.dispatch.pair]
        asm: move.l (a0),(a1); add.l d2,d3
        code: 2290 D682
        steps: 2
        expect: { outputs: { pipe: pOEP sOEP, clocks: 2 0 } }
      - name: nothing pairs without ESS
        rules: [timing.dispatch.ess]
        asm: add.l d0,d1; add.l d2,d3
        code: D280 D682
        steps: 2
        initial: { pcr: 0x04300000 }
        expect: { outputs: { pipe: pOEP pOEP, why: none off, clocks: 1 1 } }

  - name: Dispatch test 1
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: 32 bits of extension pass
        rules: [timing.dispatch.pair]
        asm: 'add.l d0,d1; addi.l #0x12345678,d2'
        code: D280 0682 1234 5678
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: 48 bits fail
        rules: [timing.dispatch.words]
        asm: add.l d0,d1; move.l (0x10000,a0,d7.l),d2
        code: D280 2430 7930 0001 0000
        expect: { outputs: { pipe: pOEP pOEP, why: none test1 } }

  - name: Dispatch test 3
    rules: [timing.dispatch.mode]
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect:
      { outputs: { pipe: pOEP pOEP, why: none test3 }, unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: a full format fails
        asm: add.l d0,d1; move.l (0x400,a0,d7.l),d2
        code: D280 2430 7920 0400
      - { name: '(d16,PC) fails', asm: '0: add.l d0,d1; move.l (0b,pc),d2', code: D280 243A FFFC }
      - name: (d8,PC,Xi) fails
        asm: '0: add.l d0,d1; lea (0b,pc,d7.l),a2'
        code: D280 45FB 78FC
      - name: (bd,PC,Xi) fails
        asm: '0: add.l d0,d1; move.l (0b+0x400,pc,d7.l),d2'
        code: D280 243B 7920 03FC

  - name: Dispatch test 3 passes
    rules: [timing.dispatch.pair]
    timing: hits
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: the other modes
        asm: add.l d0,d1; tst.l (a0); add.l d0,d1; tst.l (a1)+; add.l d0,d1; tst.l -(a1); add.l d0,d1; tst.l (4,a0); add.l d0,d1; tst.l (4,a0,d7.l); add.l d0,d1; tst.l 0x7000.w; add.l d0,d1; tst.l 0x20000
        code: D280 4A90 D280 4A99 D280 4AA1 D280 4AA8 0004 D280 4AB0 7804 D280 4AB8 7000 D280 4AB9 0002 0000
        steps: 14
        expect:
          {
            outputs:
              { pipe: pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP pOEP sOEP },
          }
      - name: a PC-relative mode in the pOEP
        asm: '0: move.l (0b,pc),d2; add.l d0,d1'
        code: 243A FFFE D280
        steps: 2
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }

  - name: Dispatch test 4
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: two reads fail
        rules: [timing.dispatch.memory]
        asm: move.l (a0),d0; move.l (a1),d1
        code: 2010 2211
        expect: { outputs: { pipe: pOEP pOEP, why: none test4 } }
      - name: a write and a read fail
        rules: [timing.dispatch.memory]
        asm: move.l d0,(a0); tst.l (a1)
        code: 2080 4A91
        expect: { outputs: { pipe: pOEP pOEP, why: none test4 } }
      - name: LEA refers to no operand
        rules: [timing.dispatch.pair]
        asm: move.l (a0),d0; lea (4,a1),a2
        code: 2010 45E9 0004
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: nor does an immediate
        rules: [timing.dispatch.pair]
        asm: 'addi.l #9,d0; add.l d1,(a0)'
        code: 0680 0000 0009 D390
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }

  - name: Dispatch test 5
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect:
      { outputs: { pipe: pOEP pOEP, why: none test5 }, unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: a base that the first steps fails
        rules: [timing.dispatch.agu]
        asm: tst.l (a0)+; lea (4,a0),a2
        code: 4A98 45E8 0004
      - name: an index that the first steps fails
        rules: [timing.dispatch.agu]
        asm: tst.l -(a0); lea (a1,a0.l),a2
        code: 4AA0 45F1 8800
      - name: a move is not bypassed to a base
        rules: [timing.dispatch.agu]
        asm: move.l a1,a0; tst.l (a0)
        code: 2049 4A90
      - name: a base that the first only reads passes
        rules: [timing.dispatch.pair]
        asm: cmpa.l d0,a0; tst.l (a0)
        code: B1C0 4A90
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: D0 is not A0
        rules: [timing.dispatch.pair]
        asm: 'addq.l #4,d0; tst.l (a0)'
        code: 5880 4A90
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }

  - name: Dispatch test 6
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect: { unexercised: [timing.dispatch.unsettled] }
    cases:
      - name: a shift count fails
        rules: [timing.dispatch.iee]
        asm: 'addq.l #1,d0; lsl.l d0,d1'
        code: 5280 E1A9
        expect: { outputs: { pipe: pOEP pOEP, why: none test6 } }
      - name: MOVE.W is not bypassed
        rules: [timing.dispatch.iee]
        asm: move.w d2,d0; add.w d0,d1
        code: 3002 D240
        expect: { outputs: { pipe: pOEP pOEP, why: none test6 } }
      - name: a word result is not stored at once
        rules: [timing.dispatch.iee]
        asm: add.w d1,d0; move.l d0,(a0)
        code: D041 2080
        expect: { outputs: { pipe: pOEP pOEP, why: none test6 } }
      - name: nor is a long result by MOVE.W
        rules: [timing.dispatch.iee]
        asm: add.l d1,d0; move.w d0,(a0)
        code: D081 3080
        expect: { outputs: { pipe: pOEP pOEP, why: none test6 } }
      - name: nor is it moved to a register
        rules: [timing.dispatch.iee]
        asm: add.l d1,d0; move.l d0,d2
        code: D081 2400
        expect: { outputs: { pipe: pOEP pOEP, why: none test6 } }
      - name: MOVE.L is bypassed to B
        rules: [timing.dispatch.bypass]
        asm: move.l d2,d0; sub.l d1,d0
        code: 2002 9081
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: MOVEA.L is bypassed
        rules: [timing.dispatch.bypass]
        asm: move.l d2,a2; add.l a2,d0
        code: 2442 D08A
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: a comparison has no result
        rules: [timing.dispatch.pair]
        asm: cmp.l d1,d0; add.l d0,d1
        code: B081 D280
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: the second may change what the first reads
        rules: [timing.dispatch.pair]
        asm: 'add.l d0,d1; addq.l #1,d0'
        code: D280 5280
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: an address result is no conflict
        rules: [timing.dispatch.pair]
        asm: tst.l (a0)+; add.l a0,d1
        code: 4A98 D288
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }

  - name: A pair that the tests settle
    rules: [timing.dispatch.pair]
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect:
      {
        outputs: { pipe: pOEP sOEP, clocks: 1 0 },
        unexercised: [timing.dispatch.unsettled, timing.dispatch.bypass],
      }
    cases:
      - {
          name: MOVE.L replaces the first's result,
          asm: 'add.l d1,d0; move.l d2,d0',
          code: D081 2002,
        }
      - { name: MOVEQ replaces it, asm: 'add.l d1,d0; moveq #1,d0', code: D081 7001 }
      - { name: LEA replaces it, asm: 'adda.l d1,a2; lea (4,a0),a2', code: D5C1 45E8 0004 }
      - {
          name: a byte is merged into a bypassed MOVE.L,
          asm: 'move.l d1,d0; move.b d2,d0',
          code: 2001 1002,
        }
      - { name: a byte goes to another register, asm: 'add.l d1,d0; move.b d2,d3', code: D081 1602 }
      - { name: the result of MOVEQ is not used, asm: 'moveq #1,d0; add.l d1,d2', code: 7001 D481 }

  - name: A long result is not stored at once from an address register
    rules: [timing.dispatch.iee]
    timing: hits
    asm: adda.l d1,a0; move.l a0,(a1)
    code: D1C1 2288
    steps: 2
    initial: { pcr: 0x04300001, a1: 0x21000 }
    expect: { outputs: { why: none test6 } }

  # The second instruction is the first of a line.
  - name: An instruction that is still being fetched does not pair
    rules: [timing.dispatch.words]
    timing: misses
    asm: tst.l d7; tst.l d7; tst.l d7
    code: 4A87 4A87 4A87
    steps: 3
    initial: { pc: 0x1000E, pcr: 0x04300001, cacr: 0x8000 }
    expect: { outputs: { pipe: pOEP pOEP sOEP, why: none test1 none } }

  - name: Nothing pairs with the first instruction of a handler
    rules: [timing.dispatch.pair]
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, sr: 0x2000 }
    cases:
      - name: after TRAP
        asm: 'trap #0'
        code: '4E40'
        handlers: { 32: { asm: tst.l d7, code: 4A87 } }
        expect:
          {
            outputs: { pipe: pOEP pOEP, why: none none, clocks: 19 1 },
            unexercised: [timing.dispatch.unsettled],
          }
      - name: after an interrupt
        asm: tst.l d7
        code: 4A87
        handlers: { 26: { asm: tst.l d7, code: 4A87 } }
        events: [{ after: 1, level: 2 }]
        expect: { outputs: { pipe: pOEP*3, why: none*3, clocks: 1 23 1 } }
