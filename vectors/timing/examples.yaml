# The worked examples of UM 10.1.5, 10.1.6 and 10.2.
format: 1
vectors:
  - name: Example of UM 10.1.5
    rules: [timing.dispatch.agu, timing.stall.change-use]
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    expect: { outputs: { pipe: pOEP pOEP, why: none test5, clocks: 1 3 } }
    cases:
      - name: the base is a result
        asm: 'adda.l #0x100,a0; move.l (a0),d0'
        code: D1FC 0000 0100 2010
      - { name: the index is a result, asm: 'add.l d1,d0; lea (a1,d0.l),a0', code: D081 41F1 0800 }

  - name: Example of UM 10.1.6
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    cases:
      - name: A is a result
        rules: [timing.dispatch.iee]
        asm: 'asl.l #2,d0; add.l d0,d1'
        code: E580 D280
        expect: { outputs: { pipe: pOEP pOEP, why: none test6, clocks: 1 1 } }
      - name: B is a result
        rules: [timing.dispatch.iee]
        asm: add.l (a0),d1; sub.l d0,d1
        code: D290 9280
        expect: { outputs: { pipe: pOEP pOEP, why: none test6, clocks: 1 1 } }
      - name: a load is bypassed
        rules: [timing.dispatch.bypass]
        asm: move.l (a0),d0; add.l d0,d1
        code: 2010 D280
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: a result is stored
        rules: [timing.dispatch.bypass]
        asm: add.l d1,d0; move.l d0,(a0)
        code: D081 2080
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }

  - name: Example of UM 10.2
    timing: hits
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, a1: 0x21000 }
    cases:
      - name: a product as index
        rules: [timing.stall.change-use]
        asm: 'muls.l #4,d0; move.l (a0,d0.l*4),d1'
        code: 4C3C 0800 0000 0004 2230 0C00
        expect: { outputs: { stall: 0 2, clocks: 3 3 } }
      - name: a loaded base
        rules: [timing.stall.load]
        asm: move.l (a1),a0; add.l (a0),d0
        code: 2051 D090
        initial: { memory: { 0x21000: 00020000 } }
        expect: { outputs: { stall: 0 1, clocks: 1 2 } }
