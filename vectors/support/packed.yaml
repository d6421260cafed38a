# Packed decimal loads and stores.
format: 1
vectors:
  - name: FMOVE.P loads
    rules: [support.packed.in]
    profile: sp
    asm: 'fmove.p (a0)+,fp0; fnop'
    code: 'F218 4C00 F280 0000'
    steps: 2
    initial: { a0: 0x20000 }
    cases:
      - name: '17 digits'
        initial: { memory: { 0x20000: '00160001 23456789 01234567' } }
        expect: { fp0: 12345678901234567.0, a0: 0x2000C }
      - name: a negative exponent
        initial: { memory: { 0x20000: '40010002 50000000 00000000' } }
        expect: { fp0: 0.25 }
      - name: a zero with an exponent
        initial: { memory: { 0x20000: '81230000 00000000 00000000' } }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: an infinity
        initial: { memory: { 0x20000: 'FFFF0000 00000000 00000000' } }
        expect:
          { fp0: { value: FFFF 00000000 00000000, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }
      - name: a NaN bit for bit
        initial: { memory: { 0x20000: '7FFF0000 C1234567 89ABCDEF' } }
        expect:
          { fp0: { value: 7FFF 41234567 89ABCDEF, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x01000000 }
      - name: a tenth with INEX1
        initial: { memory: { 0x20000: '40010001 00000000 00000000' } }
        expect:
          {
            fp0: { value: 3FFB CCCCCCCC CCC00000, mask: FFFF FFFFFFFF FFF00000 },
            fpsr: { value: 0x108, mask: 0xF00FD08 },
          }
  - name: FMOVE.P stores 12345.678765
    rules: [support.packed.out]
    profile: sp
    asm: 'fmove.p fp0,(a0){d0}'
    code: 'F210 7C00'
    initial: { a0: 0x20000, fp0: 12345.678765 }
    cases:
      - name: with k = -3
        initial: { d0: -3 }
        expect: { memory: { 0x20000: '00040001 23456790 00000000' }, fpsr: 0x0208 }
      - name: with k = 0
        initial: { d0: 0 }
        expect: { memory: { 0x20000: '00040001 23460000 00000000' }, fpsr: 0x0208 }
      - name: with k = 1
        initial: { d0: 1 }
        expect: { memory: { 0x20000: '00040001 00000000 00000000' }, fpsr: 0x0208 }
      - name: with k = 3
        initial: { d0: 3 }
        expect: { memory: { 0x20000: '00040001 23000000 00000000' }, fpsr: 0x0208 }
  - name: FMOVE.P stores
    rules: [support.packed.out]
    profile: sp
    asm: 'fmove.p fp0,(a0){d0}'
    code: 'F210 7C00'
    initial: { a0: 0x20000, memory: { 0x20000: 'AAAAAAAA AAAAAAAA AAAAAAAA' } }
    cases:
      - name: 'both signs, by the low seven bits of Dn'
        initial: { d0: 0x12345683, fp0: -0.125 }
        expect: { memory: { 0x20000: 'C0010001 25000000 00000000' } }
      - name: '17 digits and OPERR for k = 18'
        initial: { d0: 18, fp0: 12345678901234567.0 }
        expect:
          {
            memory: { 0x20000: '00160001 23456789 01234567' },
            fpsr: { value: 0x2080, mask: 0x2080 },
          }
      - name: minus zero
        initial: { d0: 5, fp0: -0.0 }
        expect: { memory: { 0x20000: '80000000 00000000 00000000' }, fpsr: 0 }
      - name: an infinity
        initial: { d0: 5, fp0: 7FFF 00000000 00000000 }
        expect: { memory: { 0x20000: '7FFF0000 00000000 00000000' }, fpsr: 0 }
      - name: OPERR for a four-digit exponent
        initial: { d0: 3, fp0: 2.5e+1000 }
        expect: { fpsr: { value: 0x2080, mask: 0x2080 } }
  - name: FMOVE.P puts a fourth exponent digit in the third byte
    rules: [support.packed.out]
    profile: sp
    asm: 'fmove.p fp0,(a0){#3}'
    code: 'F210 6C03'
    initial: { a0: 0x20000, fp0: 2.501e+1234 }
    expect: { memory: { 0x20000: '02341002 50000000 00000000' }, fpsr: 0x2288 }
  - name: FMOVE.P with a static k steps An by 12 and keeps the condition codes
    rules: [support.packed.out]
    profile: sp
    asm: 'fmove.p fp0,-(a0){#-2}'
    code: 'F220 6C7E'
    initial: { a0: 0x2000C, fp0: 12.25, fpsr: 0x08000000 }
    expect:
      {
        a0: 0x20000,
        memory: { 0x20000: '00010001 22500000 00000000' },
        fpsr: { value: 0x8000000, mask: 0xFFF0000 },
      }
