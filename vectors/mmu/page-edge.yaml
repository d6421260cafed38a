# Operands that end beside an invalid page and must not touch it.
format: 1
vectors:
  # ARAnyM always read five bytes: https://github.com/aranym/aranym/commit/efebdba9
  - name: A bit field
    rules: [integer.bitfield.memory]
    pages:
      - { logical: 0x20000, physical: 0x30000 }
      - { logical: 0x21000, invalid: page }
    initial: { a0: 0x20FFC, memory: { 0x30FFC: 123456A5 } }
    cases:
      - name: BFEXTU of the last byte
        asm: 'bfextu (a0){0:8},d0'
        code: E9D0 0008
        initial: { a0: 0x20FFF }
        expect: { d0: 0xA5, ccr: 0x08 }
      - name: BFEXTS of the last long word
        asm: 'bfexts (a0){0:32},d0'
        code: EBD0 0000
        expect: { d0: 0x123456A5, ccr: 0 }
      - name: BFFFO over the last three bytes
        asm: 'bfffo (a0){12:20},d0'
        code: EDD0 0314
        expect: { d0: 13, ccr: 0 }
      - name: BFINS over the last two bytes
        asm: 'bfins d0,(a0){20:8}'
        code: EFD0 0508
        initial: { d0: 0xCD }
        expect: { memory: { 0x30FFC: 12345CD5 }, ccr: 0x08 }
      - name: BFCHG from a base in the invalid page
        asm: 'bfchg (a0){d1:4}'
        code: EAD0 0844
        initial: { d1: -4, a0: 0x21000 }
        expect: { memory: { 0x30FFC: 123456AA }, ccr: 0 }
      - name: BFTST faults when one bit is beyond
        rules: [mmu.fault.page-invalid]
        asm: 'bftst (a0){1:32}'
        code: E8D0 0040
        expect: { exception: { vector: 2, fslw: { value: 0x01050200, mask: 0x039FFFFD } } }

  - name: Another operand
    rules: [mmu.walk.4k]
    pages:
      - { logical: 0x20000, physical: 0x30000 }
      - { logical: 0x21000, invalid: page }
    initial: { memory: { 0x30FFC: 123456A5 } }
    cases:
      - name: MOVEM reads no extra word
        rules: [integer.movem.load]
        asm: movem.w (a0)+,d0-d1
        code: 4C98 0003
        initial: { a0: 0x20FFC }
        expect: { d0: 0x1234, d1: 0x56A5, a0: 0x21000 }
      - name: a byte popped from the stack is one byte
        rules: [ea.stack-byte]
        asm: move.b (sp)+,d0
        code: 101F
        initial: { usp: 0x20FFF, sr: 0x0700 }
        expect: { d0: 0xA5, usp: 0x21001 }
      - name: FMOVE.B reads one byte
        asm: fmove.b (a0),fp0
        code: F210 5800
        initial: { a0: 0x20FFF }
        expect: { fp0: -91.0 }
      - name: MOVE16 stays within its line
        rules: [integer.move16]
        asm: move16 (a0)+,(a1)+
        code: F620 9000
        initial: { a0: 0x20FFF, a1: 0x20000 }
        expect: { a0: 0x2100F, memory: { 0x3000C: 123456A5 } }
