# FMOD, FREM, FSCALE, FGETEXP and FGETMAN.
format: 1
vectors:
  - name: FMOD
    rules: [support.remainder]
    profile: sp
    asm: 'fmod.x fp1,fp0'
    code: 'F200 0421'
    cases:
      - name: keeps the dividend's sign
        initial: { fp0: -11.0, fp1: 4.0, fpsr: 0x007D0000 }
        expect:
          {
            fp0: -3.0,
            fpsr: 0x08820000,
            blame:
              {
                fp0: { support.remainder: FFFF FFFFFFFF FFFFFFFF },
                fpsr: { support.remainder: 0x00FF0000 },
              },
          }
      - name: keeps seven bits of the quotient
        initial: { fp0: 1000.5, fp1: 1.0 }
        expect: { fp0: 0.5, fpsr: 0x00680000 }
      - name: is exact across a wide exponent gap
        initial: { fp0: 0x1.0p+200, fp1: 7.0 }
        expect: { fp0: 4.0, fpsr: 0x00240000 }
      - name: of a multiple is a signed zero
        initial: { fp0: -6.0, fp1: -3.0 }
        expect: { fp0: -0.0, fpsr: 0x0C020000 }
      - name: by infinity signs a zero quotient
        initial: { fp0: 5.0, fp1: -inf }
        expect: { fp0: 5.0, fpsr: 0x00800000 }
      - name: of zero keeps its sign
        initial: { fp0: -0.0, fp1: 3.0, fpsr: 0x007F0000 }
        expect: { fp0: -0.0, fpsr: 0x0C800000 }
      - name: by zero is an operand error
        initial: { fp0: 5.0, fp1: 0.0 }
        expect:
          {
            fp0: { value: 7FFF 7FFFFFFF FFFFFFFF, mask: FFFF 7FFFFFFF FFFFFFFF },
            fpsr: { value: 0x1002080, mask: 0xF00FFFF },
          }
  - name: FREM
    rules: [support.remainder]
    profile: sp
    asm: 'frem.x fp1,fp0'
    code: 'F200 0425'
    cases:
      - name: rounds a tie down to even
        initial: { fp0: 5.0, fp1: 2.0 }
        expect: { fp0: 1.0, fpsr: 0x00020000 }
      - name: rounds a tie up to even in any mode
        initial: { fpcr: 0x10, fp0: 7.0, fp1: 2.0 }
        expect: { fp0: -1.0, fpsr: 0x08040000 }
      - name: rounds a quotient below 1 up
        initial: { fp0: 3.0, fp1: -4.0 }
        expect: { fp0: -1.0, fpsr: 0x08810000 }
      - name: rounds an odd quotient down below the tie
        initial: { fp0: 13.0, fp1: 4.0 }
        expect: { fp0: 1.0, fpsr: 0x00030000 }
      - name: takes all bits of a source with a greater exponent
        initial: { fp0: 4000 C0000000 00000001, fp1: 4.0 }
        expect: { fp0: BFFE FFFFFFFF FFFFFFFC, fpsr: 0x08010000 }
      - name: wraps a quotient rounded to 128
        initial: { fp0: 127.75, fp1: 1.0 }
        expect: { fp0: -0.25, fpsr: 0x08000000 }
      - name: of infinity is an operand error
        initial: { fp0: inf, fp1: 2.0 }
        expect:
          {
            fp0: { value: 7FFF 7FFFFFFF FFFFFFFF, mask: FFFF 7FFFFFFF FFFFFFFF },
            fpsr: { value: 0x1002080, mask: 0xF00FFFF },
          }
  - name: FSCALE
    rules: [support.scale]
    profile: sp
    asm: 'fscale.x fp1,fp0; fnop'
    code: 'F200 0426 F280 0000'
    steps: 2
    cases:
      - name: chops its source in any mode
        initial: { fpcr: 0x20, fp0: 3.0, fp1: -2.75 }
        expect: { fp0: 0.75, fpsr: 0, blame: { fp0: { support.scale: FFFF FFFFFFFF FFFFFFFF } } }
      - name: normalizes a denormal
        initial: { fp0: 0000 00000000 00000003, fp1: 100.0 }
        expect: { fp0: 0x1.8p-16345, fpsr: 0 }
      - name: by zero leaves FPn
        initial: { fp0: 3.0, fp1: -0.0 }
        expect: { fp0: 3.0, fpsr: 0 }
      - name: leaves an infinity
        initial: { fp0: -inf, fp1: -5.0 }
        expect:
          { fp0: { value: FFFF 00000000 00000000, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x0A000000 }
      - name: underflows by a huge negative number
        initial: { fp0: 0x1.0p+16383, fp1: -1.0e+1000 }
        expect: { fp0: 0.0, fpsr: 0x04000A28 }
      - name: leaves zero, even by a huge number
        initial: { fp0: -0.0, fp1: 1.0e+1000 }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: underflows gradually
        initial: { fp0: 0x1.0p-16380, fp1: -5.0 }
        expect: { fp0: 0000 20000000 00000000, fpsr: 0x0800 }
      - name: overflows by 2^14
        initial: { fp0: 1.0, fp1: 16384.0 }
        expect:
          {
            fp0: { value: 7FFF 00000000 00000000, mask: FFFF 7FFFFFFF FFFFFFFF },
            fpsr: { value: 0x2001048, mask: 0xF00FDFF },
          }
      - name: by 2^14 overflows even a tiny number
        initial: { fp0: 0x1.0p-16000, fp1: 16384.0 }
        expect:
          {
            fp0: { value: 7FFF 00000000 00000000, mask: FFFF 7FFFFFFF FFFFFFFF },
            fpsr: { value: 0x2001048, mask: 0xF00FDFF },
          }
      - name: by -2^14 underflows even a huge number
        initial: { fp0: 0x1.0p+16000, fp1: -16384.0 }
        expect: { fp0: 0.0, fpsr: 0x04000A28 }
      - name: by just under 2^14 is exact
        initial: { fp0: 0x1.0p-16000, fp1: 16383.5 }
        expect: { fp0: 0x1.0p+383, fpsr: 0 }
      - name: by infinity is an operand error
        initial: { fp0: 0.0, fp1: inf }
        expect:
          { fp0: { value: 7FFF 7FFFFFFF FFFFFFFF, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x01002080 }
  - name: FGETEXP
    rules: [support.extract]
    profile: sp
    asm: 'fgetexp.x fp1,fp0'
    code: 'F200 041E'
    cases:
      - name: ignores the source's sign
        initial: { fp1: -12.0 }
        expect: { fp0: 3.0, fpsr: 0 }
      - name: normalizes a denormal
        initial: { fp1: 0000 00000000 00000001 }
        expect: { fp0: -16446.0, fpsr: 0x08000000 }
      - name: keeps minus zero
        initial: { fp1: -0.0 }
        expect: { fp0: -0.0, fpsr: 0x0C000000 }
      - name: of infinity is an operand error
        initial: { fp1: inf }
        expect:
          { fp0: { value: 7FFF 7FFFFFFF FFFFFFFF, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x01002080 }
  - name: FGETMAN
    rules: [support.extract]
    profile: sp
    asm: 'fgetman.x fp1,fp0'
    code: 'F200 041F'
    cases:
      - name: is not rounded to single precision
        initial: { fpcr: 0x40, fp1: 4005 AAAAAAAA AAAAAAAB }
        expect: { fp0: 3FFF AAAAAAAA AAAAAAAB, fpsr: 0 }
      - name: keeps the sign and all 64 bits
        initial: { fp1: FFFE FFFFFFFF FFFFFFFF }
        expect: { fp0: BFFF FFFFFFFF FFFFFFFF, fpsr: 0x08000000 }
      - name: normalizes a denormal
        initial: { fp1: 0000 00000000 00000003 }
        expect: { fp0: 1.5, fpsr: 0 }
      - name: of infinity is an operand error
        initial: { fp1: -inf }
        expect:
          { fp0: { value: 7FFF 7FFFFFFF FFFFFFFF, mask: FFFF 7FFFFFFF FFFFFFFF }, fpsr: 0x01002080 }
