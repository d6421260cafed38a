# FMOVECR.
format: 1
vectors:
  - name: FMOVECR gives
    rules: [support.constant]
    profile: sp
    cases:
      - name: pi
        asm: 'fmovecr #$00,fp0'
        code: 'F200 5C00'
        expect:
          {
            fp0: 4000 C90FDAA2 2168C235,
            fpsr: 0x0208,
            fpiar: 0x10000,
            blame: { fp0: { support.constant: FFFF FFFFFFFF FFFFFFFF } },
            unexercised: [support.constant.last-bit],
          }
      - name: ln 2
        asm: 'fmovecr #$30,fp0'
        code: 'F200 5C30'
        expect: { fp0: 3FFE B17217F7 D1CF79AC, fpsr: 0x0208 }
      - name: ln 10
        asm: 'fmovecr #$31,fp0'
        code: 'F200 5C31'
        expect: { fp0: 4000 935D8DDD AAA8AC17, fpsr: 0x0208 }
      - name: log2 e
        asm: 'fmovecr #$0D,fp0'
        code: 'F200 5C0D'
        expect: { fp0: 3FFF B8AA3B29 5C17F0BC, fpsr: 0x0208 }
      - name: '10^32, the first inexact power'
        asm: 'fmovecr #$38,fp0'
        code: 'F200 5C38'
        expect: { fp0: 4069 9DC5ADA8 2B70B59E, fpsr: 0x0208 }
      - name: '10^4096'
        asm: 'fmovecr #$3F,fp0'
        code: 'F200 5C3F'
        expect: { fp0: 7525 C4605202 8A20979B, fpsr: 0x0208 }
      - name: pi toward zero
        asm: 'fmovecr #$00,fp0'
        code: 'F200 5C00'
        initial: { fpcr: 0x10 }
        expect: { fp0: 4000 C90FDAA2 2168C234 }
      - name: e in double precision
        asm: 'fmovecr #$0C,fp0'
        code: 'F200 5C0C'
        initial: { fpcr: 0x80 }
        expect: { fp0: 4000 ADF85458 A2BB4800, fpsr: 0x0208 }
      - name: log10 2 in double precision
        asm: 'fmovecr #$0B,fp0'
        code: 'F200 5C0B'
        initial: { fpcr: 0x80 }
        expect: { fp0: 3FFD 9A209A84 FBCFF800, fpsr: 0x0208 }
      - name: log10 e in double precision
        asm: 'fmovecr #$0E,fp0'
        code: 'F200 5C0E'
        initial: { fpcr: 0x80 }
        expect: { fp0: 3FFD DE5BD8A9 37287000, fpsr: 0x0208 }
      - name: zero
        asm: 'fmovecr #$0F,fp0'
        code: 'F200 5C0F'
        expect: { fp0: 0.0, fpsr: 0x04000000, unexercised: [support.underflow.encoding] }
      - name: '10^16 exactly'
        asm: 'fmovecr #$37,fp0'
        code: 'F200 5C37'
        expect: { fp0: 1.0e+16, fpsr: 0 }
      - name: '10^16 rounded to single'
        asm: 'fmovecr #$37,fp0'
        code: 'F200 5C37'
        initial: { fpcr: 0x40 }
        expect: { fp0: 4034 8E1BCA00 00000000, fpsr: 0x0208 }
      - name: '10^0'
        asm: 'fmovecr #$32,fp0'
        code: 'F200 5C32'
        expect: { fp0: 3FFF 80000000 00000000, fpsr: 0 }
      - name: '10^1'
        asm: 'fmovecr #$33,fp0'
        code: 'F200 5C33'
        expect: { fp0: 4002 A0000000 00000000, fpsr: 0 }
      - name: '10^2'
        asm: 'fmovecr #$34,fp0'
        code: 'F200 5C34'
        expect: { fp0: 4005 C8000000 00000000, fpsr: 0 }
      - name: '10^4'
        asm: 'fmovecr #$35,fp0'
        code: 'F200 5C35'
        expect: { fp0: 400C 9C400000 00000000, fpsr: 0 }
      - name: '10^8'
        asm: 'fmovecr #$36,fp0'
        code: 'F200 5C36'
        expect: { fp0: 4019 BEBC2000 00000000, fpsr: 0 }
      - name: '10^64'
        asm: 'fmovecr #$39,fp0'
        code: 'F200 5C39'
        expect: { fp0: 40D3 C2781F49 FFCFA6D5, fpsr: 0x0208 }
      - name: '10^128'
        asm: 'fmovecr #$3A,fp0'
        code: 'F200 5C3A'
        expect: { fp0: 41A8 93BA47C9 80E98CE0, fpsr: 0x0208 }
      - name: '10^256'
        asm: 'fmovecr #$3B,fp0'
        code: 'F200 5C3B'
        expect: { fp0: 4351 AA7EEBFB 9DF9DE8E, fpsr: 0x0208 }
      - name: '10^512'
        asm: 'fmovecr #$3C,fp0'
        code: 'F200 5C3C'
        expect: { fp0: 46A3 E319A0AE A60E91C7, fpsr: 0x0208 }
      - name: '10^1024'
        asm: 'fmovecr #$3D,fp0'
        code: 'F200 5C3D'
        expect: { fp0: 4D48 C9767586 81750C17, fpsr: 0x0208 }
      - name: '10^2048'
        asm: 'fmovecr #$3E,fp0'
        code: 'F200 5C3E'
        expect: { fp0: 5A92 9E8B3B5D C53D5DE5, fpsr: 0x0208 }
      - name: log10 2 toward zero
        asm: 'fmovecr #$0B,fp0'
        code: 'F200 5C0B'
        initial: { fpcr: 0x10 }
        expect: { fp0: 3FFD 9A209A84 FBCFF798, fpsr: 0x0208 }
      - name: e toward plus
        asm: 'fmovecr #$0C,fp0'
        code: 'F200 5C0C'
        initial: { fpcr: 0x30 }
        expect:
          {
            fp0: 4000 ADF85458 A2BB4A9B,
            fpsr: 0x0208,
            readings: { support.constant.last-bit: { fp0: 4000 ADF85458 A2BB4A9B } },
          }
      - name: log10 e toward minus
        asm: 'fmovecr #$0E,fp0'
        code: 'F200 5C0E'
        initial: { fpcr: 0x20 }
        expect: { fp0: 3FFD DE5BD8A9 37287195 }
      - name: '10^64 in single precision, without overflow'
        asm: 'fmovecr #$39,fp0'
        code: 'F200 5C39'
        initial: { fpcr: 0x40 }
        expect: { fp0: 40D3 C2781F00 00000000, fpsr: 0x0208 }
  - name: FMOVECR to nearest gives
    rules: [support.constant, support.constant.last-bit]
    profile: sp
    cases:
      - name: log10 2, or one ulp less
        asm: 'fmovecr #$0B,fp0'
        code: 'F200 5C0B'
        expect:
          {
            fp0: 3FFD 9A209A84 FBCFF799,
            readings: { support.constant.last-bit: { fp0: 3FFD 9A209A84 FBCFF798, fpsr: 0x0208 } },
          }
      - name: log10 e, which may count as exact
        asm: 'fmovecr #$0E,fp0'
        code: 'F200 5C0E'
        expect:
          {
            fp0: 3FFD DE5BD8A9 37287195,
            fpsr: 0x0208,
            readings: { support.constant.last-bit: { fp0: 3FFD DE5BD8A9 37287195, fpsr: 0 } },
          }
