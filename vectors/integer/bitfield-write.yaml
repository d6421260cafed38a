# BFCHG, BFCLR, BFSET and BFINS.
format: 1
vectors:
  - name: BFCHG
    rules: [integer.bitfield.modify, integer.bitfield.flags]
    cases:
      - name: flags come from the zeros that it replaces
        rules: [integer.bitfield.select]
        asm: 'bfchg d0{28:8}'
        code: EAC0 0708
        initial: { d0: 0x1234560, ccr: 0x1B }
        expect: { d0: 0xF123456F, ccr: 0x14 }
      - name: a whole register
        rules: [integer.bitfield.select]
        asm: 'bfchg d0{0:32}'
        code: EAC0 0000
        initial: { d0: 0x87654321 }
        expect: { d0: 0x789ABCDE, ccr: 0x08 }
      - name: five bytes
        rules: [integer.bitfield.memory]
        asm: 'bfchg (a0){4:32}'
        code: EAD0 0100
        initial: { a0: 0x20000, memory: { 0x20000: 123456789ABC } }
        expect: { ccr: 0x00, memory: { 0x20000: 1DCBA9876ABC } }
      - name: two bytes at a negative offset
        rules: [integer.bitfield.memory]
        asm: 'bfchg (a0){d1:2}'
        code: EAD0 0842
        initial: { d1: -9, a0: 0x20002, memory: { 0x20000: FFFFFF } }
        expect: { ccr: 0x08, memory: { 0x20000: FE7FFF } }

  - name: BFCLR
    rules: [integer.bitfield.modify, integer.bitfield.flags]
    cases:
      - name: flags come from the ones that it replaces
        rules: [integer.bitfield.select]
        asm: 'bfclr d0{30:4}'
        code: ECC0 0784
        initial: { d0: 0xFFFFFFFF, ccr: 0x17 }
        expect: { d0: 0x3FFFFFFC, ccr: 0x18 }
      - name: within one byte
        rules: [integer.bitfield.memory]
        asm: 'bfclr (a0){1:6}'
        code: ECD0 0046
        initial: { a0: 0x20000, memory: { 0x20000: FFFF } }
        expect: { ccr: 0x08, memory: { 0x20000: 81FF } }
      - name: three bytes
        rules: [integer.bitfield.memory]
        asm: 'bfclr (a0){7:10}'
        code: ECD0 01CA
        initial: { a0: 0x20000, memory: { 0x20000: FFFFFFFF } }
        expect: { ccr: 0x08, memory: { 0x20000: FE007FFF } }

  - name: BFSET
    rules: [integer.bitfield.modify, integer.bitfield.flags]
    cases:
      - name: a register is its own offset and width
        rules: [integer.bitfield.select]
        asm: 'bfset d0{d0:d0}'
        code: EEC0 0820
        initial: { d0: 4 }
        expect: { d0: 0xF000004, ccr: 0x04 }
      - name: four bytes
        rules: [integer.bitfield.memory]
        asm: 'bfset (a0){1:30}'
        code: EED0 005E
        initial: { ccr: 0x0B, a0: 0x20000, memory: { 0x20000: '0000000000' } }
        expect: { ccr: 0x04, memory: { 0x20000: 7FFFFFFE00 } }
      - name: the largest immediate offset and width
        rules: [integer.bitfield.memory]
        asm: 'bfset (a0){31:32}'
        code: EED0 07C0
        initial: { a0: 0x20000, memory: { 0x20000: '000000000000000000' } }
        expect: { ccr: 0x04, memory: { 0x20000: 00000001FFFFFFFE00 } }

  - name: BFINS
    rules: [integer.bitfield.modify, integer.bitfield.flags]
    cases:
      - name: Z comes from the inserted bits alone
        rules: [integer.bitfield.select]
        asm: 'bfins d2,d0{8:8}'
        code: EFC0 2208
        initial: { d0: 0xFFFFFFFF, d2: 0xFFFFFF00, ccr: 0x1B }
        expect: { d0: 0xFF00FFFF, ccr: 0x14 }
      - name: N comes from the top inserted bit of a wrapped field
        rules: [integer.bitfield.select]
        asm: 'bfins d2,d0{28:8}'
        code: EFC0 2708
        initial: { d0: 0, d2: 0xA5 }
        expect: { d0: 0x5000000A, ccr: 0x08 }
      - name: 32 bits at an offset rotate the source
        rules: [integer.bitfield.select]
        asm: 'bfins d2,d0{4:32}'
        code: EFC0 2100
        initial: { d0: 0xFFFFFFFF, d2: 0x12345678 }
        expect: { d0: 0x81234567, ccr: 0x00 }
      - name: a register into itself
        rules: [integer.bitfield.select]
        asm: 'bfins d0,d0{16:12}'
        code: EFC0 040C
        initial: { d0: 0x12345678 }
        expect: { d0: 0x12346788, ccr: 0x00 }
      - name: five bytes
        rules: [integer.bitfield.memory]
        asm: 'bfins d2,(a0){4:32}'
        code: EFD0 2100
        initial: { d2: 0x12345678, a0: 0x20000, memory: { 0x20000: FFFFFFFFFFFF } }
        expect: { ccr: 0x00, memory: { 0x20000: F12345678FFF } }
      - name: offset -8 is exactly the byte before
        rules: [integer.bitfield.memory]
        asm: 'bfins d1,(a0){d1:8}'
        code: EFD0 1848
        initial: { d1: -8, a0: 0x20002, memory: { 0x20000: '000000' } }
        expect: { ccr: 0x08, memory: { 0x20000: 00F800 } }

  - name: A field touches no byte of an invalid neighbouring page
    rules: [integer.bitfield.memory]
    pages: [{ logical: 0x20000 }, { logical: 0x21000, invalid: page }]
    cases:
      - name: BFCHG of the last byte
        asm: 'bfchg (a0){0:8}'
        code: EAD0 0008
        initial: { a0: 0x20FFF, memory: { 0x20FFF: A5 } }
        expect: { ccr: 0x08, memory: { 0x20FFF: 5A } }
      - name: BFINS of the last three bytes
        asm: 'bfins d0,(a0){4:20}'
        code: EFD0 0114
        initial: { a0: 0x20FFD, d0: 0x12345, memory: { 0x20FFD: FFFFFF } }
        expect: { ccr: 0x00, memory: { 0x20FFD: F12345 } }
      - name: BFSET from a base in the invalid page
        asm: 'bfset (a0){d1:8}'
        code: EED0 0848
        initial: { a0: 0x21000, d1: -8 }
        expect: { ccr: 0x04, memory: { 0x20FFF: FF } }
