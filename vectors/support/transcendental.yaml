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
          { fp0: { value: 4002 C2EB7EC9 8F000000, mask: FFFF FFFFFFFF FFF00000 }, fpsr: 0x0208 }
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
