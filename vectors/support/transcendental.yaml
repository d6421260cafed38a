# Each function at an ordinary argument. The mask keeps 44 bits, well inside the error bound.
format: 1
vectors:
  - name: The result of
    rules: [support.transcendental]
    profile: sp
    cases:
      - name: FACOS
        asm: 'facos.x fp1,fp0'
        code: 'F200 041C'
        initial: { fp1: -0.375 }
        expect:
          { fp0: { value: 3FFF FA43C47D B4200000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FASIN
        asm: 'fasin.x fp1,fp0'
        code: 'F200 040C'
        initial: { fp1: 0.625 }
        expect:
          { fp0: { value: 3FFE ACD56B8E 76800000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FATAN
        asm: 'fatan.x fp1,fp0'
        code: 'F200 040A'
        initial: { fp1: -2.5 }
        expect:
          { fp0: { value: BFFF 985B6BCB 52600000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FATANH
        asm: 'fatanh.x fp1,fp0'
        code: 'F200 040D'
        initial: { fp1: 0.375 }
        expect:
          { fp0: { value: 3FFD C9D85771 0E100000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FCOS
        asm: 'fcos.x fp1,fp0'
        code: 'F200 041D'
        initial: { fp1: 2.625 }
        expect:
          { fp0: { value: BFFE DE9805CC 08900000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FCOSH
        asm: 'fcosh.x fp1,fp0'
        code: 'F200 0419'
        initial: { fp1: -1.5 }
        expect:
          { fp0: { value: 4000 968DE10F 11000000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FETOX
        asm: 'fetox.x fp1,fp0'
        code: 'F200 0410'
        initial: { fp1: 2.5 }
        expect:
          {
            fp0: { value: 4002 C2EB7EC9 8F000000, mask: FFFF FFFFFFFF FFF00000 },
            fpsr: 0x0208,
            fpiar: 0x10000,
            blame:
              {
                fp0: { support.transcendental: FFFF FFFFFFFF FFFFFFFF },
                fpsr: { fpu.fpsr.condition: 0x0F000000 },
              },
          }
      - name: FETOXM1
        asm: 'fetoxm1.x fp1,fp0'
        code: 'F200 0408'
        initial: { fp1: 0x1.50p-21 }
        expect:
          { fp0: { value: 3FEA A8000372 00000000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FLOG10
        asm: 'flog10.x fp1,fp0'
        code: 'F200 0415'
        initial: { fp1: 7.0 }
        expect:
          { fp0: { value: 3FFE D858585B C6600000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FLOG2
        asm: 'flog2.x fp1,fp0'
        code: 'F200 0416'
        initial: { fp1: 0.375 }
        expect:
          { fp0: { value: BFFF B51FF2E3 02100000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FLOGN
        asm: 'flogn.x fp1,fp0'
        code: 'F200 0414'
        initial: { fp1: 5.0 }
        expect:
          { fp0: { value: 3FFF CE020FBF 6C600000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FLOGNP1
        asm: 'flognp1.x fp1,fp0'
        code: 'F200 0406'
        initial: { fp1: -0x1.50p-21 }
        expect:
          { fp0: { value: BFEA A8000372 00100000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FSIN
        asm: 'fsin.x fp1,fp0'
        code: 'F200 040E'
        initial: { fp1: 4.0 }
        expect:
          { fp0: { value: BFFE C1BDCEEE E0F00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FSINH
        asm: 'fsinh.x fp1,fp0'
        code: 'F200 0402'
        initial: { fp1: -0.75 }
        expect:
          { fp0: { value: BFFE D283596E 9E300000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FTAN
        asm: 'ftan.x fp1,fp0'
        code: 'F200 040F'
        initial: { fp1: 1.25 }
        expect:
          { fp0: { value: 4000 C09CCA1F 11800000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FTANH
        asm: 'ftanh.x fp1,fp0'
        code: 'F200 0409'
        initial: { fp1: 0.5 }
        expect:
          { fp0: { value: 3FFD EC9A9EBA B4500000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FTENTOX
        asm: 'ftentox.x fp1,fp0'
        code: 'F200 0412'
        initial: { fp1: -1.5 }
        expect:
          { fp0: { value: 3FFA 8186E275 01D00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FTWOTOX
        asm: 'ftwotox.x fp1,fp0'
        code: 'F200 0411'
        initial: { fp1: 10.25 }
        expect:
          { fp0: { value: 4009 9837F051 8DB00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
  - name: FSINCOS sets the condition codes by the sine
    rules: [support.transcendental]
    profile: sp
    asm: 'fsincos.x fp1,fp2:fp0'
    code: 'F200 0432'
    initial: { fp1: 2.5 }
    expect:
      {
        fp0: { value: 3FFE 9935786E 7E500000, mask: FFFF FFFFFFFF FFF00000 },
        fp2: { value: BFFE CD17BF7C 2C500000, mask: FFFF FFFFFFFF FFF00000 },
        fpsr: 0x0208,
      }
  - name: FSINCOS into one register leaves the sine
    rules: [support.transcendental]
    profile: sp
    asm: 'fsincos.x fp1,fp0:fp0'
    code: 'F200 0430'
    initial: { fp1: -1.0 }
    expect: { fp0: { value: BFFE D76AA478 48600000, mask: FFFF FFFFFFFF FFF00000 } }
  - name: No accuracy is lost in
    rules: [support.transcendental]
    profile: sp
    cases:
      - name: FLOGNP1 of a tiny number
        asm: 'flognp1.x fp1,fp0'
        code: 'F200 0406'
        initial: { fp1: 0x1.5555555555555p-200 }
        expect:
          { fp0: { value: 3F37 AAAAAAAA AAA00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FLOGNP1 near -1
        asm: 'flognp1.x fp1,fp0'
        code: 'F200 0406'
        initial: { fp1: -0.9375 }
        expect:
          { fp0: { value: C000 B17217F7 D1C00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FLOGNP1 above 1
        asm: 'flognp1.x fp1,fp0'
        code: 'F200 0406'
        initial: { fp1: 2.0 }
        expect:
          { fp0: { value: 3FFF 8C9F53D5 68100000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FETOXM1 of a tiny number
        asm: 'fetoxm1.x fp1,fp0'
        code: 'F200 0408'
        initial: { fp1: 0x1.5555555555555p-200 }
        expect:
          { fp0: { value: 3F37 AAAAAAAA AAA00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FETOXM1 of a negative number
        asm: 'fetoxm1.x fp1,fp0'
        code: 'F200 0408'
        initial: { fp1: -3.0 }
        expect:
          { fp0: { value: BFFE F3412799 98A00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FSINH of a tiny number
        asm: 'fsinh.x fp1,fp0'
        code: 'F200 0402'
        initial: { fp1: 0x1.5555555555555p-200 }
        expect:
          { fp0: { value: 3F37 AAAAAAAA AAA00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FATANH of a tiny number
        asm: 'fatanh.x fp1,fp0'
        code: 'F200 040D'
        initial: { fp1: 0x1.5555555555555p-200 }
        expect:
          { fp0: { value: 3F37 AAAAAAAA AAA00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FTANH of a negative number
        asm: 'ftanh.x fp1,fp0'
        code: 'F200 0409'
        initial: { fp1: -2.0 }
        expect:
          { fp0: { value: BFFE F6CA82F0 DE100000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FLOGN just below 1
        asm: 'flogn.x fp1,fp0'
        code: 'F200 0414'
        initial: { fp1: 0x1.FFFFFFFAAAAAAAAAp-1 }
        expect:
          { fp0: { value: BFE0 AAAAAAAB A3800000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FLOGN of a huge number
        asm: 'flogn.x fp1,fp0'
        code: 'F200 0414'
        initial: { fp1: 0x1.8p+16000 }
        expect:
          { fp0: { value: 400C AD4B0A9A 41B00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FETOX near the top of the range
        asm: 'fetox.x fp1,fp0'
        code: 'F200 0410'
        initial: { fp1: 11000.0 }
        expect:
          { fp0: { value: 7DFC C838961A 26B00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FETOX near the bottom of the range
        asm: 'fetox.x fp1,fp0'
        code: 'F200 0410'
        initial: { fp1: -11000.0 }
        expect:
          { fp0: { value: 0201 A3A8BC53 7A400000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FTWOTOX near the top of the range
        asm: 'ftwotox.x fp1,fp0'
        code: 'F200 0411'
        initial: { fp1: 16383.5 }
        expect:
          { fp0: { value: 7FFE B504F333 F9D00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FATAN of a large number
        asm: 'fatan.x fp1,fp0'
        code: 'F200 040A'
        initial: { fp1: 1000.0 }
        expect:
          { fp0: { value: 3FFF C8EF1607 32C00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FASIN of -1
        asm: 'fasin.x fp1,fp0'
        code: 'F200 040C'
        initial: { fp1: -1.0 }
        expect:
          { fp0: { value: BFFF C90FDAA2 21600000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FACOS of -1
        asm: 'facos.x fp1,fp0'
        code: 'F200 041C'
        initial: { fp1: -1.0 }
        expect:
          { fp0: { value: 4000 C90FDAA2 21600000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
      - name: FSIN just below 2 pi
        asm: 'fsin.x fp1,fp0'
        code: 'F200 040E'
        initial: { fp1: 6.28125 }
        expect:
          { fp0: { value: BFF5 FDAA17B5 EF500000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FSIN of a negative angle
        asm: 'fsin.x fp1,fp0'
        code: 'F200 040E'
        initial: { fp1: -2.0 }
        expect:
          { fp0: { value: BFFE E8C7B756 8DA00000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FCOS of a negative angle
        asm: 'fcos.x fp1,fp0'
        code: 'F200 041D'
        initial: { fp1: -2.0 }
        expect:
          { fp0: { value: BFFD D51132BA 9B900000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x08000208 }
      - name: FCOS of a small angle
        asm: 'fcos.x fp1,fp0'
        code: 'F200 041D'
        initial: { fp1: 0.25 }
        expect:
          { fp0: { value: 3FFE F80AA4FB EF700000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
  - name: Out of range,
    rules: [support.transcendental]
    profile: sp
    cases:
      - name: FETOX overflows
        asm: 'fetox.x fp1,fp0'
        code: 'F200 0410'
        initial: { fp1: 12000.0 }
        expect:
          {
            fp0: { value: 7FFF 00000000 00000000, mask: FFFF 7FFFFFFF FFFFFFFF },
            fpsr: { value: 0x02001048, mask: 0x0F00FDFF },
          }
      - name: FETOX of a huge number overflows
        asm: 'fetox.x fp1,fp0'
        code: 'F200 0410'
        initial: { fp1: 1.0e+100 }
        expect:
          {
            fp0: { value: 7FFF 00000000 00000000, mask: FFFF 7FFFFFFF FFFFFFFF },
            fpsr: { value: 0x02001048, mask: 0x0F00FDFF },
          }
      - name: FTENTOX overflows
        asm: 'ftentox.x fp1,fp0'
        code: 'F200 0412'
        initial: { fp1: 5000.0 }
        expect:
          {
            fp0: { value: 7FFF 00000000 00000000, mask: FFFF 7FFFFFFF FFFFFFFF },
            fpsr: { value: 0x02001048, mask: 0x0F00FDFF },
          }
      - name: FETOX of a huge negative number underflows
        asm: 'fetox.x fp1,fp0'
        code: 'F200 0410'
        initial: { fp1: -1.0e+100 }
        expect: { fp0: 0.0, fpsr: 0x04000A28 }
  - name: A result that rounds to 1 is inexact
    rules: [support.transcendental]
    profile: sp
    initial: { fpcr: 0x40 }
    cases:
      - name: from FETOX
        asm: 'fetox.x fp1,fp0'
        code: 'F200 0410'
        initial: { fp1: 0x1.0p-200 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: from FTANH
        asm: 'ftanh.x fp1,fp0'
        code: 'F200 0409'
        initial: { fp1: 1000.0 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
      - name: from FCOSH
        asm: 'fcosh.x fp1,fp0'
        code: 'F200 0419'
        initial: { fp1: 0x1.0p-200 }
        expect: { fp0: 1.0, fpsr: 0x0208 }
  - name: A result is inexact
    rules: [support.transcendental]
    profile: sp
    expect: { fpsr: 0x0208 }
    cases:
      - name: from FTENTOX of 28
        asm: 'ftentox.x fp1,fp0'
        code: 'F200 0412'
        initial: { fp1: 28.0 }
      - name: from FTENTOX of -1
        asm: 'ftentox.x fp1,fp0'
        code: 'F200 0412'
        initial: { fp1: -1.0 }
      - name: from FLOG10 of 110
        asm: 'flog10.x fp1,fp0'
        code: 'F200 0415'
        initial: { fp1: 110.0 }
      - name: from FLOG10 of 10.5
        asm: 'flog10.x fp1,fp0'
        code: 'F200 0415'
        initial: { fp1: 10.5 }
