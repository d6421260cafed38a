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
        expect: { fp0: 4000 C90FDAA2 2168C235, fpsr: 0x0208 }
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
        expect: { fp0: 0.0, fpsr: 0x04000000 }
      - name: '10^16 exactly'
        asm: 'fmovecr #$37,fp0'
        code: 'F200 5C37'
        expect: { fp0: 1.0e+16, fpsr: 0 }
      - name: '10^16 rounded to single'
        asm: 'fmovecr #$37,fp0'
        code: 'F200 5C37'
        initial: { fpcr: 0x40 }
        expect: { fp0: 4034 8E1BCA00 00000000, fpsr: 0x0208 }
