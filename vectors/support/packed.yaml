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
        expect:
          {
            fp0: 0.25,
            fpsr: 0,
            readings: { support.packed.tolerance: { fp0: 0.25, fpsr: 0x0108 } },
          }
      - name: a zero with an exponent
        initial: { memory: { 0x20000: '81230000 00000000 00000000' } }
        expect: { fp0: -0.0, fpsr: 0x0C000000, unexercised: [support.packed.tolerance] }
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
        expect:
          {
            memory: { 0x20000: '00040001 23000000 00000000' },
            fpsr: 0x0208,
            blame: { 0x20000: support.packed.out },
          }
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
      - name: no OPERR for k = 17
        initial: { d0: 17, fp0: 0x1.0p-30 }
        expect: { memory: { 0x20000: '40100009 31322574 61547852' }, fpsr: 0x0208 }
      - name: at most 17 digits for a negative k
        initial: { d0: -20, fp0: 0x1.0p+70 }
        expect: { memory: { 0x20000: '00210001 18059162 07174113' }, fpsr: 0x0208 }
      - name: a carry into the exponent
        initial: { d0: 2, fp0: 9.99 }
        expect: { memory: { 0x20000: '00010001 00000000 00000000' }, fpsr: 0x0208 }
      - name: a carry out of 17 digits
        initial: { d0: 17, fp0: 3FFE FFFFFFFF FFFFFFFF }
        expect: { memory: { 0x20000: '00000001 00000000 00000000' }, fpsr: 0x0208 }
      - name: one digit after the point
        initial: { d0: -1, fp0: 0.703125 }
        expect: { memory: { 0x20000: '40010007 00000000 00000000' }, fpsr: 0x0208 }
      - name: an exponent of 999 without OPERR
        initial: { d0: 2, fp0: 9.501e+999 }
        expect: { memory: { 0x20000: '09990009 50000000 00000000' }, fpsr: 0x0208 }
      - name: OPERR for an exponent of -1000
        initial: { d0: 2, fp0: 9.501e-1000 }
        expect: { memory: { 0x20000: '40001009 50000000 00000000' }, fpsr: 0x2288 }
      - name: a NaN bit for bit
        initial: { d0: 5, fp0: FFFF C1234567 89ABCDEF }
        expect: { memory: { 0x20000: 'FFFF0000 C1234567 89ABCDEF' }, fpsr: 0 }
      - name: a signalling NaN quiet
        initial: { d0: 5, fp0: 7FFF A1234567 89ABCDEF }
        expect: { memory: { 0x20000: '7FFF0000 E1234567 89ABCDEF' }, fpsr: 0x4080 }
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
  # The second reading gives the least other digit within the bound, if there is one.
  - name: A packed store of one digit
    rules: [support.packed.out]
    profile: sp
    asm: 'fmove.p fp0,(a0){#1}'
    code: 'F210 6C01'
    initial: { a0: 0x20000 }
    cases:
      - name: may be 0.969 too high
        initial: { fp0: 5.03125 }
        expect:
          {
            memory: { 0x20003: '05' },
            readings: { support.packed.tolerance: { memory: { 0x20003: '06' }, fpsr: 0x0208 } },
          }
      - name: may not be 0.984 too high
        initial: { fp0: 5.015625 }
        expect: { memory: { 0x20003: '05' }, unexercised: [support.packed.tolerance] }
      - name: may be 0.969 too low
        initial: { fp0: 5.96875 }
        expect:
          {
            memory: { 0x20003: '06' },
            readings: { support.packed.tolerance: { memory: { 0x20003: '05' }, fpsr: 0x0208 } },
          }
      - name: may not be 0.984 too low
        initial: { fp0: 5.984375 }
        expect: { memory: { 0x20003: '06' }, unexercised: [support.packed.tolerance] }
      - name: may be 1.469 too low toward plus
        initial: { fpcr: 0x30, fp0: 5.46875 }
        expect:
          {
            memory: { 0x20003: '06' },
            readings: { support.packed.tolerance: { memory: { 0x20003: '04' }, fpsr: 0x0208 } },
          }
      - name: may not be 1.5 too low toward zero
        initial: { fpcr: 0x10, fp0: 5.5 }
        expect:
          {
            memory: { 0x20003: '05' },
            readings: { support.packed.tolerance: { memory: { 0x20003: '06' }, fpsr: 0x0208 } },
          }
      - name: is never zero
        initial: { fpcr: 0x10, fp0: 1.25 }
        expect:
          {
            memory: { 0x20003: '01' },
            readings: { support.packed.tolerance: { memory: { 0x20003: '02' }, fpsr: 0x0208 } },
          }
      - name: may call an exact result inexact
        initial: { fp0: 5.0 }
        expect:
          {
            fpsr: 0,
            readings: { support.packed.tolerance: { memory: { 0x20003: '05' }, fpsr: 0x0208 } },
          }
  - name: A packed store whose k leaves no digit
    rules: [support.packed.tolerance]
    profile: sp
    asm: 'fmove.p fp0,(a0){#0}'
    code: 'F210 6C00'
    initial: { a0: 0x20000, fp0: 0.25 }
    expect: { blame: { outcome: support.packed.tolerance } }
