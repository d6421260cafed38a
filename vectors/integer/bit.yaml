# BTST, BCHG, BCLR and BSET.
format: 1
vectors:
  - name: BTST
    rules: [integer.bit.operation, integer.bit.number]
    cases:
      - name: register number 63 is bit 31 and sets no N
        asm: btst d1,d0
        code: '0300'
        initial: { d0: 0x80000000, d1: 63, ccr: 0x04 }
        expect: { d0: 0x80000000, ccr: 0x00 }
      - name: immediate number 32 is bit 0
        asm: 'btst #32,d0'
        code: 0800 0020
        initial: { d0: 0xFFFFFFFE, ccr: 0x1B }
        expect: { ccr: 0x1F, pc: 0x10004 }
      - name: register number 8 is bit 0 in memory
        asm: btst d1,(a0)+
        code: '0318'
        initial: { d1: 8, a0: 0x20000, ccr: 0x04, memory: { 0x20000: '0100' } }
        expect: { a0: 0x20001, ccr: 0x00 }
      - name: immediate number 15 is bit 7 at (A7)+
        asm: 'btst #15,(a7)+'
        code: 081F 000F
        initial: { a7: 0x20000, memory: { 0x20000: 7FFF } }
        expect: { a7: 0x20002, ccr: 0x04 }
      - name: the PC base follows the bit number
        asm: 'btst #0,$FC(pc)'
        code: 083A 0000 00FC
        initial: { ccr: 0x04, memory: { 0x10100: '01' } }
        expect: { ccr: 0x00, pc: 0x10006 }
      - name: an immediate operand is a byte
        asm: 'btst d1,#$02'
        code: 033C 0002
        initial: { d1: 9, ccr: 0x04 }
        expect: { ccr: 0x00, pc: 0x10004 }

  - name: BCHG
    rules: [integer.bit.operation, integer.bit.number]
    cases:
      - name: a register changes a bit of its own number
        asm: bchg d0,d0
        code: '0140'
        initial: { d0: 0x21 }
        expect: { d0: 0x23, ccr: 0x04 }
      - name: bit 31 clears and Z tells its old value
        asm: 'bchg #31,d0'
        code: 0840 001F
        initial: { d0: 0x80000000, ccr: 0x1F }
        expect: { d0: 0, ccr: 0x1B }
      - name: number -1 is bit 7 of the same byte
        asm: bchg d1,(a0)
        code: '0350'
        initial: { d1: -1, a0: 0x20001, memory: { 0x20000: '000000' } }
        expect: { ccr: 0x04, memory: { 0x20000: '008000' } }
      - name: immediate number 8 is bit 0 in memory
        asm: 'bchg #8,-(a0)'
        code: 0860 0008
        initial: { a0: 0x20001, memory: { 0x20000: FFFF } }
        expect: { a0: 0x20000, ccr: 0x00, memory: { 0x20000: FEFF } }

  - name: BCLR
    rules: [integer.bit.operation, integer.bit.number]
    cases:
      - name: register number 48 is bit 16
        asm: bclr d1,d0
        code: '0380'
        initial: { d0: -1, d1: 48, ccr: 0x1F }
        expect: { d0: 0xFFFEFFFF, ccr: 0x1B }
      - name: a clear bit stays clear
        asm: 'bclr #63,d0'
        code: 0880 003F
        initial: { d0: 0x7FFFFFFF }
        expect: { d0: 0x7FFFFFFF, ccr: 0x04 }
      - name: register number 31 is bit 7 at -(A7)
        asm: bclr d1,-(a7)
        code: 03A7
        initial: { d1: 31, a7: 0x20002, memory: { 0x20000: FFFF } }
        expect: { a7: 0x20000, ccr: 0x00, memory: { 0x20000: 7FFF } }
      - name: the address follows the bit number
        asm: 'bclr #1,1(a0)'
        code: 08A8 0001 0001
        initial: { a0: 0x20000, memory: { 0x20000: '0202' } }
        expect: { ccr: 0x00, pc: 0x10006, memory: { 0x20000: '0200' } }

  - name: BSET
    rules: [integer.bit.operation, integer.bit.number]
    cases:
      - name: register number 32 is bit 0
        asm: bset d1,d0
        code: 03C0
        initial: { d1: 32, ccr: 0x1B }
        expect: { d0: 1, ccr: 0x1F }
      - name: a set bit stays set
        asm: 'bset #31,d0'
        code: 08C0 001F
        initial: { d0: 0x80000000, ccr: 0x04 }
        expect: { d0: 0x80000000, ccr: 0x00 }
      - name: register number 16 is bit 0 in memory
        asm: bset d1,(a0)+
        code: 03D8
        initial: { d1: 16, a0: 0x20000 }
        expect: { a0: 0x20001, ccr: 0x04, memory: { 0x20000: '01000000' } }
      - name: immediate number 255 is bit 7 in memory
        asm: 'bset #255,(a0)'
        code: 08D0 00FF
        initial: { a0: 0x20000 }
        expect: { ccr: 0x04, memory: { 0x20000: '8000' } }
