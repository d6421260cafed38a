# One address register in both operands: the source is evaluated first.
format: 1
vectors:
  - name: A postincremented source
    rules: [ea.postincrement]
    initial: { a0: 0x20000, memory: { 0x20000: 11223344 55667788 } }
    cases:
      - name: then (An)+
        asm: move.w (a0)+,(a0)+
        code: 30D8
        expect: { a0: 0x20004, memory: { 0x20000: 1122 1122 5566 } }
      - name: then -(An)
        rules: [ea.predecrement]
        asm: move.w (a0)+,-(a0)
        code: '3118'
        expect: { a0: 0x20000, memory: { 0x1FFFE: 0000 1122 3344 } }
      - name: then (d16,An)
        rules: [ea.displacement]
        asm: move.w (a0)+,(2,a0)
        code: 3158 0002
        expect: { a0: 0x20002, memory: { 0x20000: 1122 3344 1122 } }
      - name: then An as an index
        rules: [ea.index]
        asm: move.w (a0)+,(2,a1,a0.l)
        code: 3398 8802
        expect: { memory: { 0x20000: 1122 3344 1122 } }
      - name: is overwritten by MOVEA
        asm: movea.l (a0)+,a0
        code: '2058'
        expect: { a0: 0x11223344 }
      - { name: is added to by ADDA, asm: 'adda.w (a0)+,a0', code: D0D8, expect: { a0: 0x21124 } }
      - name: is compared by CMPA
        asm: cmpa.l (a0)+,a0
        code: B1D8
        initial: { memory: { 0x20000: '00020004' } }
        expect: { a0: 0x20004, ccr: 0x04 }

  - name: A predecremented source
    rules: [ea.predecrement]
    initial: { a0: 0x20004, memory: { 0x20000: 11223344 55667788 } }
    cases:
      - name: then -(An)
        asm: move.w -(a0),-(a0)
        code: '3120'
        expect: { a0: 0x20000, memory: { 0x20000: 3344 3344 } }
      - name: is subtracted from by SUBA
        asm: suba.w -(a0),a0
        code: '90E0'
        expect: { a0: 0x1CCBE }

  - name: MOVE An,(An)+ stores the initial An
    rules: [ea.postincrement]
    asm: move.l a0,(a0)+
    code: 20C8
    initial: { a0: 0x20000 }
    expect: { a0: 0x20004, memory: { 0x20000: '00020000' } }

  - name: MOVE An,-(An) stores the initial An
    rules: [ea.predecrement]
    asm: move.l a0,-(a0)
    code: '2108'
    initial: { a0: 0x20004 }
    expect: { a0: 0x20000, memory: { 0x20000: '00020004' } }
