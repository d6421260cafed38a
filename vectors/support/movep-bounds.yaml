# MOVEP, CMP2 and CHK2.
format: 1
vectors:
  - name: MOVEP.L stores to odd bytes only
    rules: [support.movep]
    profile: sp
    asm: 'movep.l d0,1(a0)'
    code: '01C8 0001'
    initial: { a0: 0x20000, d0: 0x81223344, ccr: 0x17, memory: { 0x20000: 'AAAAAAAA AAAAAAAA AA' } }
    expect: { ccr: 0x17, memory: { 0x20000: 'AA81AA22 AA33AA44 AA' }, d0: 0x81223344 }
  - name: MOVEP.W stores the low word at a negative displacement
    rules: [support.movep]
    profile: sp
    asm: 'movep.w d0,-4(a0)'
    code: '0188 FFFC'
    initial: { a0: 0x20004, d0: 0x11223344, memory: { 0x20000: 'AAAAAAAA AA' } }
    expect: { memory: { 0x20000: '33AA44AA AA' } }
  - name: MOVEP.L loads without setting N
    rules: [support.movep]
    profile: sp
    asm: 'movep.l 0(a0),d0'
    code: '0148 0000'
    initial: { a0: 0x20000, memory: { 0x20000: '81AA22AA 33AA44AA' } }
    expect: { d0: 0x81223344, ccr: 0 }
  - name: MOVEP.W keeps the high word
    rules: [support.movep]
    profile: sp
    asm: 'movep.w 1(a0),d0'
    code: '0108 0001'
    initial: { a0: 0x20000, d0: 0x12345678, memory: { 0x20000: 'AA80AA01' } }
    expect: { d0: 0x12348001, blame: { d0: support.movep } }
  - name: CMP2.B
    rules: [support.bounds]
    profile: sp
    asm: 'cmp2.b (a0),d0'
    code: '00D0 0000'
    initial: { a0: 0x20000 }
    cases:
      - name: ignores the high bytes at the lower bound
        initial: { d0: 0x12345610, ccr: 0x11, memory: { 0x20000: '1020' } }
        expect: { ccr: { value: 0x14, mask: 0x15 } }
      - name: just above the upper bound
        initial: { d0: 0x21, ccr: 0x04, memory: { 0x20000: '1020' } }
        expect:
          {
            ccr: { value: 0x01, mask: 0x15 },
            blame: { ccr: { support.bounds: 0x05, support.undefined-flags: 0x0A } },
          }
      - name: within unsigned bounds across $80
        initial: { d0: 0x80, memory: { 0x20000: '10F0' } }
        expect: { ccr: { value: 0x00, mask: 0x15 } }
      - name: within signed bounds across zero
        initial: { d0: 0xFF, memory: { 0x20000: 'F010' } }
        expect: { ccr: { value: 0x00, mask: 0x15 } }
      - name: just below signed bounds
        initial: { d0: 0xEF, memory: { 0x20000: 'F010' } }
        expect: { ccr: { value: 0x01, mask: 0x15 } }
  - name: CMP2.W of An
    rules: [support.bounds]
    profile: sp
    asm: 'cmp2.w (a0),a1'
    code: '02D0 9000'
    initial: { a0: 0x20000, memory: { 0x20000: '8000 9000' } }
    cases:
      - name: sign-extends the bounds
        initial: { a1: 0xFFFF9000 }
        expect: { ccr: { value: 0x04, mask: 0x15 } }
      - name: compares all 32 bits
        initial: { a1: 0x9000 }
        expect: { ccr: { value: 0x01, mask: 0x15 } }
  - name: CHK2.L
    rules: [support.bounds]
    profile: sp
    asm: 'chk2.l (a0),d0'
    code: '04D0 0800'
    initial: { a0: 0x20000, memory: { 0x20000: 'FFFFFFFB 00010000' } }
    cases:
      - name: passes at the upper bound
        initial: { d0: 0x10000 }
        expect: { pc: 0x10004, ccr: { value: 0x04, mask: 0x15 } }
      - name: traps just above it
        initial: { d0: 0x10001 }
        expect:
          {
            exception: { vector: 6, format: 2, pc: 0x10004, address: 0x10000 },
            ccr: { value: 0x01, mask: 0x15 },
            blame: { stacked pc: support.bounds },
          }
  - name: CMP2.B keeps N and V
    rules: [support.undefined-flags]
    profile: sp
    asm: 'cmp2.b (a0),d0'
    code: '00D0 0000'
    initial: { a0: 0x20000, memory: { 0x20000: '1020' } }
    cases:
      - { name: set, initial: { d0: 0x18, ccr: 0x0A }, expect: { ccr: 0x0A } }
      - { name: clear, initial: { d0: 0x80, ccr: 0 }, expect: { ccr: 0x01 } }
  - name: CMP2.B compares all of A0
    rules: [support.bounds]
    profile: sp
    asm: 'cmp2.b (a1),a0'
    code: '00D1 8000'
    initial: { a0: 0x118, a1: 0x20000, memory: { 0x20000: '1020' } }
    expect: { ccr: { value: 0x01, mask: 0x15 } }
