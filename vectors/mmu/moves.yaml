# MOVES and address spaces (UM 4.2.5, table 4-2).
format: 1
vectors:
  # The user frame holds 1, the supervisor frame 2, and the untranslated address 3.
  - name: A MOVES read
    asm: moves.b (a0),d0
    code: 0E10 0000
    pages:
      - { logical: 0x01000000, physical: 0x30000, space: user }
      - { logical: 0x01000000, physical: 0x31000, space: supervisor }
    initial: { a0: 0x01000000, memory: { 0x30000: '01', 0x31000: '02', 0x01000000: '03' } }
    cases:
      - name: SFC 1 follows URP
        rules: [mmu.moves.space]
        initial: { sfc: 1, dfc: 5 }
        expect: { d0: 1 }
      - name: SFC 2 is data and ignores the ITTs
        rules: [mmu.moves.space]
        initial: { sfc: 2, itt0: 0x0100C000 }
        expect: { d0: 1 }
      - name: SFC 5 follows SRP
        rules: [mmu.moves.space]
        initial: { sfc: 5, dfc: 1 }
        expect: { d0: 2 }
      - name: SFC 1 matches a user DTT
        rules: [mmu.moves.space, mmu.ttr.mode]
        initial: { sfc: 1, dtt0: 0x01008000 }
        expect: { d0: 3 }
      - name: SFC 0 is not translated
        rules: [mmu.moves.alternate]
        initial: { sfc: 0 }
        expect: { d0: 3 }
      - name: SFC 4 is not translated
        rules: [mmu.moves.alternate]
        initial: { sfc: 4 }
        expect: { d0: 3 }

  - name: A MOVES write with DFC 3 ignores an invalid page
    rules: [mmu.moves.alternate]
    asm: moves.l d0,(a0)
    code: 0E90 0800
    pages: [{ logical: 0x20000, physical: 0x30000, invalid: page }]
    initial: { d0: 0x11223344, a0: 0x20000, dfc: 3 }
    expect: { memory: { 0x20000: '11223344' } }

  - name: A MOVES fault
    rules: [mmu.moves.space]
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20000 }
    expect: { a0: 0x20000 }
    cases:
      - name: SFC 2 shows as TM 1
        asm: moves.w (a0)+,d0
        code: 0E58 0000
        initial: { sfc: 2 }
        expect:
          exception:
            vector: 2
            sr: 0x2700
            address: 0x20000
            fslw: { value: 0x01410200, mask: 0x0BFFFFFD }
      - name: DFC 6 shows as TM 5
        asm: moves.b d0,(a0)+
        code: 0E18 0800
        initial: { dfc: 6 }
        expect:
          exception: { vector: 2, address: 0x20000, fslw: { value: 0x00A50200, mask: 0x0BFFFFFD } }
      - name: SFC 1 cannot read a supervisor page
        rules: [mmu.fault.supervisor]
        asm: moves.l (a0),d0
        code: 0E90 0000
        pages: [{ logical: 0x20000, s: true, u: true }]
        initial: { sfc: 1 }
        expect:
          exception: { vector: 2, address: 0x20000, fslw: { value: 0x01010100, mask: 0x0BFFFFFD } }

  - name: A bus error in an alternate space has TT 2
    rules: [mmu.moves.alternate, mmu.fault.bus-error]
    asm: moves.l (a0),d0
    code: 0E90 0000
    bus: [{ address: 0x60000000, response: error }]
    initial: { a0: 0x60000000 }
    cases:
      - name: SFC 3
        initial: { sfc: 3 }
        expect:
          exception:
            vector: 2
            address: 0x60000000
            fslw: { value: 0x01130020, mask: 0x0BFFFFFD }
      - name: SFC 7
        initial: { sfc: 7 }
        expect:
          exception:
            vector: 2
            address: 0x60000000
            fslw: { value: 0x01170020, mask: 0x0BFFFFFD }

  # Copperline stayed in user space: https://github.com/CopperlineHQ/Copperline/commit/d9286970
  - name: After a user-space MOVES fault the frame and vector go through SRP
    rules: [mmu.moves.space, exception.entry.vector]
    pages:
      - { logical: 0x20000, invalid: page, space: user }
      - { logical: 0x20000, space: supervisor }
      - { logical: 0x22000, physical: 0x32000, space: supervisor }
      - { logical: 0x23000, physical: 0x33000, space: supervisor }
    initial:
      d0: 1
      a0: 0x20000
      sfc: 1
      dfc: 1
      vbr: 0x22000
      ssp: 0x24000
      memory: { 0x32008: '00005020' }
    expect:
      ssp: 0x23FF0
      memory: { 0x33FF0: 2700 00010000 4008 00020000, 0x23FF0: 0000 00000000 0000 00000000 }
    cases:
      - name: write
        asm: moves.l d0,(a0)
        code: 0E90 0800
        expect:
          exception: { vector: 2, address: 0x20000, fslw: { value: 0x00810200, mask: 0x0BFFFFFD } }
      - name: read
        asm: moves.l (a0),d0
        code: 0E90 0000
        expect:
          exception: { vector: 2, address: 0x20000, fslw: { value: 0x01010200, mask: 0x0BFFFFFD } }
