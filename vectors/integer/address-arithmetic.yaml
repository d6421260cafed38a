# ADDA, SUBA, CMPA, and ADDQ and SUBQ on address registers.
format: 1
vectors:
  - name: Addition to An
    rules: [integer.adda]
    cases:
      - name: a register word is sign-extended
        asm: adda.w d0,a1
        code: D2C0
        initial: { d0: 0x12348000, a1: 0x10000, ccr: 0x1F }
        expect: { a1: 0x8000, ccr: 0x1F }
      - name: an immediate word carries into the upper half
        asm: 'adda.w #$7FFF,a1'
        code: D2FC 7FFF
        initial: { a1: 0x1FFFF }
        expect: { a1: 0x27FFE, pc: 0x10004 }
      - name: a long wraps to zero and sets no flag
        asm: adda.l d0,a1
        code: D3C0
        initial: { d0: 0x80000000, a1: 0x80000000 }
        expect: { a1: 0, ccr: 0x00 }
      - name: an immediate long is not extended from bit 15
        asm: 'adda.l #$8000,a1'
        code: D3FC 0000 8000
        initial: { a1: 1 }
        expect: { a1: 0x8001, pc: 0x10006 }
      - name: An adds its own low word
        asm: adda.w a1,a1
        code: D2C9
        initial: { a1: 0x28000 }
        expect: { a1: 0x20000 }
      - name: the sum includes the increment of An
        asm: adda.l (a0)+,a0
        code: D1D8
        initial: { a0: 0x20000, memory: { 0x20000: '00000100' } }
        expect: { a0: 0x20104 }
      - name: the sum includes the decrement of An
        asm: adda.w -(a0),a0
        code: D0E0
        initial: { a0: 0x20002, memory: { 0x20000: FFFF } }
        expect: { a0: 0x1FFFF }
      - name: ADDQ.W carries into the upper half
        asm: 'addq.w #1,a1'
        code: '5249'
        initial: { a1: 0xFFFF }
        expect: { a1: 0x10000, ccr: 0x00 }
      - name: ADDQ.L of 8 overflows and sets no flag
        asm: 'addq.l #8,a1'
        code: '5089'
        initial: { a1: 0x7FFFFFF8, ccr: 0x15 }
        expect: { a1: 0x80000000, ccr: 0x15 }

  - name: Subtraction from An
    rules: [integer.suba]
    cases:
      - name: a register word is sign-extended
        asm: suba.w d0,a1
        code: 92C0
        initial: { d0: 0x12348000, a1: 0x10000, ccr: 0x1F }
        expect: { a1: 0x18000, ccr: 0x1F }
      - name: an immediate word borrows from the upper half
        asm: 'suba.w #$7FFF,a1'
        code: 92FC 7FFF
        initial: { a1: 0x10000 }
        expect: { a1: 0x8001, pc: 0x10004 }
      - name: An minus itself does not set Z
        asm: suba.l a1,a1
        code: 93C9
        initial: { a1: 0x87654321 }
        expect: { a1: 0, ccr: 0x00 }
      - name: an immediate long is not extended from bit 15
        asm: 'suba.l #$8000,a1'
        code: 93FC 0000 8000
        initial: { a1: 0 }
        expect: { a1: 0xFFFF8000, ccr: 0x00 }
      - name: the difference includes the increment of An
        asm: suba.w (a0)+,a0
        code: 90D8
        initial: { a0: 0x20000, memory: { 0x20000: '0100' } }
        expect: { a0: 0x1FF02 }
      - name: the difference includes the decrement of An
        asm: suba.l -(a0),a0
        code: '91E0'
        initial: { a0: 0x20004, memory: { 0x20000: '00020000' } }
        expect: { a0: 0 }
      - name: SUBQ.W borrows from the upper half
        asm: 'subq.w #1,a1'
        code: '5349'
        initial: { a1: 0x10000 }
        expect: { a1: 0xFFFF, ccr: 0x00 }
      - name: SUBQ.L of 8 wraps and sets no flag
        asm: 'subq.l #8,a1'
        code: '5189'
        initial: { a1: 7, ccr: 0x06 }
        expect: { a1: 0xFFFFFFFF, ccr: 0x06 }

  - name: CMPA
    rules: [integer.cmpa]
    cases:
      - name: equal low words differ in the upper half
        asm: cmpa.w d0,a1
        code: B2C0
        initial: { d0: 0x8000, a1: 0x8000 }
        expect: { a1: 0x8000, ccr: 0x01 }
      - name: an immediate word matches once extended
        asm: 'cmpa.w #-32768,a1'
        code: B2FC 8000
        initial: { a1: 0xFFFF8000, ccr: 0x1B }
        expect: { ccr: 0x14, pc: 0x10004 }
      - name: a word source overflows at 32 bits
        asm: cmpa.w (a0),a1
        code: B2D0
        initial: { a0: 0x20000, a1: 0x80000000, memory: { 0x20000: '0001' } }
        expect: { ccr: 0x02 }
      - name: a long borrows and leaves X
        asm: cmpa.l a0,a1
        code: B3C8
        initial: { a0: 0x80000000, a1: 0 }
        expect: { ccr: 0x0B }
      - name: an immediate long is not extended from bit 15
        asm: 'cmpa.l #$8000,a1'
        code: B3FC 0000 8000
        initial: { a1: 0x8000 }
        expect: { ccr: 0x04, pc: 0x10006 }
      - name: An is compared after its increment
        asm: cmpa.l (a0)+,a0
        code: B1D8
        initial: { a0: 0x20000, memory: { 0x20000: '00020004' } }
        expect: { a0: 0x20004, ccr: 0x04 }
