# Misaligned CAS, and CAS2.
format: 1
vectors:
  - name: CAS.L across a line stores when equal
    rules: [support.cas]
    profile: sp
    asm: 'cas.l d0,d1,(a0)+'
    code: '0ED8 0040'
    initial:
      {
        a0: 0x2000E,
        d0: 0x11223344,
        d1: 0x55667788,
        ccr: 0x1B,
        memory: { 0x2000C: 'AAAA 11223344 AAAA' },
      }
    expect:
      {
        a0: 0x20012,
        ccr: 0x14,
        memory: { 0x2000C: 'AAAA 55667788 AAAA' },
        blame: { ccr: { support.cas: 0x0F }, 0x2000E: support.cas },
      }
  # ARAnyM replaced the whole compare register: aranym/aranym, commit b6437cf7.
  - name: CAS.W at an odd address loads only the low word when unequal
    rules: [support.cas]
    profile: sp
    asm: 'cas.w d0,d1,-(a0)'
    code: '0CE0 0040'
    initial: { a0: 0x20003, d0: 0x12340001, d1: 0x5555, memory: { 0x20000: 'AA8000AA' } }
    expect: { a0: 0x20001, d0: 0x12348000, ccr: 0x02, memory: { 0x20000: 'AA8000AA' } }
  - name: CAS2.L
    rules: [support.cas2]
    profile: sp
    asm: 'cas2.l d0:d1,d2:d3,(a0):(a1)'
    code: '0EFC 8080 90C1'
    initial:
      {
        a0: 0x20000,
        a1: 0x20004,
        d2: 0x11111111,
        d3: 0x22222222,
        memory: { 0x20000: '00000005 00000009' },
      }
    cases:
      - name: writes both when both match
        initial: { d0: 5, d1: 9, ccr: 0x1B }
        expect:
          {
            ccr: 0x14,
            memory: { 0x20000: '11111111 22222222' },
            blame: { ccr: { support.cas2: 0x0F }, 0x20000: support.cas2 },
          }
      - name: has the flags of a first compare that fails
        initial: { d0: 6, d1: 1 }
        expect: { d0: 5, d1: 9, ccr: 0x09, memory: { 0x20000: '00000005 00000009' } }
      - name: writes neither when only the second fails
        initial: { d0: 5, d1: 1 }
        expect: { d0: 5, d1: 9, ccr: 0, memory: { 0x20000: '00000005 00000009' } }
  - name: CAS2.W takes addresses from Dn and keeps the high words
    rules: [support.cas2]
    profile: sp
    asm: 'cas2.w d0:d1,d2:d3,(d4):(d5)'
    code: '0CFC 4080 50C1'
    initial:
      { d0: 0x11110001, d1: 0x22220002, d4: 0x20000, d5: 0x20002, memory: { 0x20000: '8000 1234' } }
    expect: { d0: 0x11118000, d1: 0x22221234, ccr: 0x02 }
  - name: CAS2 with one compare register loads the first operand
    rules: [support.cas2]
    profile: sp
    asm: 'cas2.l d0:d0,d2:d3,(a0):(a1)'
    code: '0EFC 8080 90C0'
    initial: { a0: 0x20000, a1: 0x20004, d0: 1, memory: { 0x20000: '00000005 00000009' } }
    expect: { d0: 5, ccr: 0, memory: { 0x20000: '00000005 00000009' } }
  - name: A misaligned CAS that would fail still needs a writable page
    rules: [support.cas.writable]
    profile: sp
    asm: 'cas.l d0,d1,(a0)'
    code: '0ED0 0040'
    pages: [{ logical: 0x20000, w: true }]
    initial: { a0: 0x20001, d0: 1 }
    expect:
      {
        d0: 1,
        exception: { vector: 2, format: 4, pc: 0x10000 },
        blame: { stacked address: mmu.fslw.composite },
      }
  - name: A misaligned CAS probes
    rules: [support.cas.writable]
    profile: sp
    asm: 'cas.l d0,d1,(a0)'
    code: '0ED0 0040'
    initial: { d0: 1 }
    cases:
      - name: the page of its last byte
        pages: [{ logical: 0x20000 }, { logical: 0x21000, w: true }]
        initial: { a0: 0x20FFD }
        expect: { d0: 1, exception: { vector: 2, format: 4, pc: 0x10000 } }
      - name: the page of its first byte
        pages: [{ logical: 0x20000, w: true }, { logical: 0x21000 }]
        initial: { a0: 0x20FFF }
        expect: { d0: 1, exception: { vector: 2, format: 4, pc: 0x10000 } }
  - name: CAS2 probes nothing beyond its operands
    rules: [support.cas.writable]
    profile: sp
    asm: 'cas2.l d0:d1,d2:d3,(a0):(a1)'
    code: '0EFC 8080 90C1'
    pages: [{ logical: 0x20000 }]
    initial: { a0: 0x20000, a1: 0x20FFC, d3: 0x11223344 }
    expect: { ccr: 0x04, memory: { 0x20FFC: '11223344' } }
