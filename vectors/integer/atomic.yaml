# TAS, and CAS on aligned operands.
format: 1
vectors:
  - name: TAS
    rules: [integer.tas]
    cases:
      - name: flags come from the byte before bit 7 is set
        asm: tas d0
        code: 4AC0
        initial: { d0: 0x12345600, ccr: 0x1B }
        expect: { d0: 0x12345680, ccr: 0x14 }
      - name: a byte already taken sets N
        asm: tas (a0)
        code: 4AD0
        initial: { a0: 0x20000, ccr: 0x07, memory: { 0x20000: '8000' } }
        expect: { ccr: 0x08, memory: { 0x20000: '8000' } }
      - name: the low bits survive at (A7)+
        asm: tas (a7)+
        code: 4ADF
        initial: { a7: 0x20000, ccr: 0x0F, memory: { 0x20000: 7F00 } }
        expect: { a7: 0x20002, ccr: 0x00, memory: { 0x20000: FF00 } }

  - name: CAS that matches
    rules: [integer.cas.match]
    initial: { d0: 0x12345678, d1: 0x89ABCDEF }
    expect:
      d0: 0x12345678
      unexercised: [integer.cas.mismatch]
    cases:
      - name: a byte at an odd address ignores the rest of Dc
        asm: cas.b d0,d1,(a0)
        code: 0AD0 0040
        initial: { a0: 0x20001, ccr: 0x1B, memory: { 0x20000: '117822' } }
        expect: { ccr: 0x14, memory: { 0x20000: 11EF22 } }
      - name: a word needs only word alignment
        asm: cas.w d0,d1,(a0)+
        code: 0CD8 0040
        initial: { a0: 0x20002, memory: { 0x20000: 1111 5678 2222 } }
        expect: { a0: 0x20004, ccr: 0x04, memory: { 0x20000: 1111 CDEF 2222 } }
      - name: a long is aligned after its displacement
        asm: cas.l d0,d1,3(a0)
        code: 0EE8 0040 0003
        initial: { a0: 0x20001, memory: { 0x20004: '12345678' } }
        expect: { ccr: 0x04, pc: 0x10006, memory: { 0x20004: 89ABCDEF } }
      - name: a byte at -(A7)
        rules: [ea.stack-byte]
        asm: cas.b d0,d1,-(a7)
        code: 0AE7 0040
        initial: { a7: 0x20002, memory: { 0x20000: '7822' } }
        expect: { a7: 0x20000, ccr: 0x04, memory: { 0x20000: EF22 } }

  # ARAnyM replaced all of Dc: https://github.com/aranym/aranym/commit/b6437cf7
  - name: CAS that fails loads only the operand size
    rules: [integer.cas.mismatch]
    initial: { a0: 0x20000, d1: 0x55 }
    expect: { d1: 0x55 }
    cases:
      - name: a byte overflows to positive
        asm: cas.b d0,d1,(a0)
        code: 0AD0 0040
        initial: { d0: 0x12345601, memory: { 0x20000: '80' } }
        expect: { d0: 0x12345680, ccr: 0x02, memory: { 0x20000: '80' } }
      - name: a word is not sign-extended
        asm: cas.w d0,d1,(a0)
        code: 0CD0 0040
        initial: { d0: 0x12340001, memory: { 0x20000: FFFF } }
        expect: { d0: 0x1234FFFF, ccr: 0x08, memory: { 0x20000: FFFF } }
      - name: a long borrows and leaves X clear
        asm: cas.l d0,d1,(a0)
        code: 0ED0 0040
        initial: { d0: 0x20001, memory: { 0x20000: '00010001' } }
        expect: { d0: 0x10001, ccr: 0x09, memory: { 0x20000: '00010001' } }
      - name: An still steps
        asm: cas.l d0,d1,(a0)+
        code: 0ED8 0040
        initial: { d0: 0x80000000, ccr: 0x10, memory: { 0x20000: '00000000' } }
        expect: { d0: 0, a0: 0x20004, ccr: 0x1B, memory: { 0x20000: '00000000' } }
      - name: Dc is also Du
        asm: cas.w d0,d0,(a0)
        code: 0CD0 0000
        initial: { d0: 0x12340001, memory: { 0x20000: '0002' } }
        expect: { d0: 0x12340002, ccr: 0x00, memory: { 0x20000: '0002' } }
      - name: Dc is also the index
        asm: cas.l d0,d1,(a0,d0.l)
        code: 0EF0 0040 0800
        initial: { d0: 4, memory: { 0x20004: 00000008 11111111 } }
        expect: { d0: 8, ccr: 0x00, memory: { 0x20004: 00000008 11111111 } }
