# What the error bound leaves open. Results are those of the first reading: the true ones.
format: 1
vectors:
  - name: Beyond 2 pi,
    rules: [support.transcendental.unsettled]
    profile: sp
    expect: { blame: { outcome: support.transcendental.unsettled } }
    cases:
      - name: FSIN
        asm: 'fsin.x fp1,fp0'
        code: 'F200 040E'
        initial: { fp1: 6.3125 }
        expect: { fp0: { value: 3FF9 F01C8FDB CEC00000, mask: FFFF FFFFFFFF FFF00000 } }
      - name: FCOS
        asm: 'fcos.x fp1,fp0'
        code: 'F200 041D'
        initial: { fp1: -7.0 }
        expect: { fp0: { value: 3FFE C0FFBCF6 C9000000, mask: FFFF FFFFFFFF FFF00000 } }
      - name: FTAN
        asm: 'ftan.x fp1,fp0'
        code: 'F200 040F'
        initial: { fp1: 100.0 }
        expect: { fp0: { value: BFFE 9653A6B1 5AE00000, mask: FFFF FFFFFFFF FFF00000 } }
      - name: FSIN of a huge angle
        asm: 'fsin.x fp1,fp0'
        code: 'F200 040E'
        initial: { fp1: 0x1.0p+1000 }
        expect: { fp0: { value: BFFC A305C570 E4400000, mask: FFFF FFFFFFFF FFF00000 } }
  - name: An exact result may count as inexact
    rules: [support.transcendental.unsettled]
    profile: sp
    expect:
      {
        fpsr: { value: 0, mask: 0x0F00FDF0 },
        blame: { fpsr: { support.transcendental.unsettled: 0x0208 } },
      }
    cases:
      - name: from FTWOTOX toward plus
        asm: 'ftwotox.x fp1,fp0'
        code: 'F200 0411'
        initial: { fpcr: 0x30, fp1: -3.0 }
      - name: from FTWOTOX of 16383
        asm: 'ftwotox.x fp1,fp0'
        code: 'F200 0411'
        initial: { fp1: 16383.0 }
      - name: from FTWOTOX of -16446, which underflows
        asm: 'ftwotox.x fp1,fp0'
        code: 'F200 0411'
        initial: { fp1: -16446.0 }
        expect:
          {
            fpsr: { value: 0x0800, mask: 0x0F00FDD0 },
            blame: { fpsr: { support.transcendental.unsettled: 0x0228 } },
          }
      - name: from FTENTOX of 1
        asm: 'ftentox.x fp1,fp0'
        code: 'F200 0412'
        initial: { fp1: 1.0 }
      - name: from FTENTOX of 27
        asm: 'ftentox.x fp1,fp0'
        code: 'F200 0412'
        initial: { fp1: 27.0 }
      - name: from FLOG10 toward plus
        asm: 'flog10.x fp1,fp0'
        code: 'F200 0415'
        initial: { fpcr: 0x30, fp1: 1000.0 }
  - name: An exact zero comes
    rules: [support.transcendental.unsettled]
    profile: sp
    initial: { fp1: 1.0 }
    expect:
      { fp0: 0.0, fpsr: 0x04000000, blame: { fpsr: { support.transcendental.unsettled: 0x0208 } } }
    cases:
      - { name: from FLOGN of 1, asm: 'flogn.x fp1,fp0', code: F200 0414 }
      - { name: from FACOS of 1, asm: 'facos.x fp1,fp0', code: F200 041C }
  - name: Nothing is fixed
    rules: [support.transcendental.unsettled]
    profile: sp
    expect: { blame: { outcome: support.transcendental.unsettled } }
    cases:
      - {
          name: 'after an exact result with INEX2 enabled',
          asm: 'flog2.x fp1,fp0',
          code: F200 0416,
          initial: { fpcr: 0x0200, fp1: 8.0 },
        }
      - {
          name: 'just above the underflow threshold',
          asm: 'ftwotox.x fp1,fp0',
          code: F200 0411,
          initial: { fpcr: 0x40, fp1: -125.5 },
        }
      - name: once an approximate result is an operand
        asm: 'fetox.x fp1,fp0; fadd.x fp0,fp0'
        code: 'F200 0410 F200 0022'
        steps: 2
        initial: { fp1: 1.0 }
