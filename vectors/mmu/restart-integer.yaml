# Integer instructions restarted by a handler that makes the page resident (UM 8.4.5).
format: 1
vectors:
  # The handler needs no PFLUSH, since an invalid descriptor makes no ATC entry.
  - name: After a page fault
    rules: [mmu.restart.registers]
    steps: 4
    handlers: { 2: { asm: 'bset #0,3(a6); rte', code: 08EE 0000 0003 4E73 } }
    pages:
      - { logical: 0x20000 }
      - { logical: 0x21000, physical: 0x31000, invalid: page }
      - { logical: 0x22000 }
    initial:
      a6: { descriptor: 0x21000 }
      sr: 0x0700
      memory: { 0x20FFC: '11111111', 0x31000: '22222222' }
    expect: { taken: [2] }
    cases:
      - name: a straddling read steps An once
        rules: [mmu.atc.invalid]
        asm: move.l (a0)+,d0
        code: '2018'
        initial: { a0: 0x20FFE }
        expect: { d0: 0x11112222, a0: 0x21002, pc: 0x10002, sr: 0x0700, ssp: 0xE000 }
      - name: a straddling write is completed
        asm: move.l d0,-(a0)
        code: '2100'
        initial: { d0: 0xAABBCCDD, a0: 0x21001 }
        expect: { a0: 0x20FFD, memory: { 0x20FFC: 11AABBCC, 0x31000: DD222222 } }
      - name: a straddling ADD adds once
        asm: add.l d0,(a0)
        code: D190
        initial: { d0: 0x01010101, a0: 0x20FFE }
        expect: { memory: { 0x20FFC: '11111212', 0x31000: '23232222' } }
      - name: MOVE with one register on both sides
        asm: move.l (a0)+,(a0)+
        code: 20D8
        initial: { a0: 0x20FFC }
        expect: { a0: 0x21004, memory: { 0x31000: '11111111' } }
      - name: MOVEM loads its own index register
        asm: movem.l (a0,d0.l),d0-d1
        code: 4CF0 0003 0800
        initial: { d0: 4, a0: 0x20FF8 }
        expect: { d0: 0x11111111, d1: 0x22222222 }
      - name: MOVEM pushes down into the page
        asm: movem.l d0-d1,-(sp)
        code: 48E7 C000
        initial: { d0: 1, d1: 2, usp: 0x22004 }
        expect: { usp: 0x21FFC, memory: { 0x31FFC: '00000001', 0x22000: '00000002' } }
      - name: MOVE16 steps both registers once
        asm: move16 (a0)+,(a1)+
        code: F620 9000
        initial: { a0: 0x20FF0, a1: 0x21010 }
        expect: { a0: 0x21000, a1: 0x21020, memory: { 0x3101C: '11111111' } }
      - name: UNPK writes across the boundary
        asm: 'unpk -(a0),-(a1),#$3040'
        code: 8388 3040
        initial: { a0: 0x20FFD, a1: 0x21001 }
        expect: { a0: 0x20FFC, a1: 0x20FFF, memory: { 0x20FFF: '31', 0x31000: '41' } }
      - name: BFCHG of five bytes inverts once
        asm: 'bfchg (a0){4:32}'
        code: EAD0 0100
        initial: { a0: 0x20FFC }
        expect: { memory: { 0x20FFC: 1EEEEEEE, 0x31000: D2222222 } }
      - name: BSR pushes once
        asm: bsr.s .+$40
        code: 613E
        initial: { usp: 0x22000 }
        expect: { pc: 0x10040, usp: 0x21FFC, memory: { 0x31FFC: '00010002' } }
      - name: RTD pops once
        asm: 'rtd #8'
        code: 4E74 0008
        initial: { usp: 0x21000, memory: { 0x31000: '00010040' } }
        expect: { pc: 0x10040, usp: 0x2100C }
      - name: MOVES returns to user space
        rules: [mmu.moves.space]
        asm: moves.w d0,(a0)+
        code: 0E58 0800
        initial: { d0: 0x1234, a0: 0x21000, dfc: 1, sr: 0x2700 }
        expect: { a0: 0x21002, memory: { 0x31000: '12342222' } }
      # UM 8.2.1 lets the stack above SSP be nonresident.
      - name: RTE finds its own frame in the page
        asm: rte
        code: '4E73'
        initial: { ssp: 0x20FFC, sr: 0x2700, memory: { 0x20FFC: 0715 0001, 0x31000: 0040 0000 } }
        expect: { pc: 0x10040, sr: 0x0715, ssp: 0x21004 }
      - name: an instruction whose extension word faulted
        rules: [mmu.fslw.fetch]
        asm: jmp (a0)
        code: 4ED0
        steps: 5
        initial: { d0: 1, a0: 0x20FFE, memory: { 0x20FFE: '0640', 0x31000: '1234' } }
        expect: { d0: 0x1235, pc: 0x21002 }

  # WinUAE kept the value read for An: https://github.com/tonioni/WinUAE/commit/283e985f
  - name: MOVEM from (An)+ with An in the list
    rules: [integer.movem.load-base]
    asm: movem.l (a0)+,d0/a0
    code: 4CD8 0101
    initial: { a0: 0x20FFC, memory: { 0x30FFC: '11111111', 0x32000: '22222222' } }
    expect: { d0: 0x11111111, a0: 0x21004 }
    cases:
      - name: with paging on
        rules: [mmu.walk.4k]
        pages:
          - { logical: 0x20000, physical: 0x30000 }
          - { logical: 0x21000, physical: 0x32000 }
      - name: restarted after An was read
        rules: [mmu.restart.registers]
        asm: movem.l (a0)+,a0-a1
        code: 4CD8 0300
        steps: 4
        handlers: { 2: { asm: 'bset #0,3(a6); rte', code: 08EE 0000 0003 4E73 } }
        pages:
          - { logical: 0x20000, physical: 0x30000 }
          - { logical: 0x21000, physical: 0x32000, invalid: page }
        initial: { a6: { descriptor: 0x21000 } }
        expect: { d0: 0, a1: 0x22222222, taken: [2] }
