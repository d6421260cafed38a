# The package raises the trace exception that the chip's trap has suppressed.
format: 1
vectors:
  - name: A trace follows the emulation
    rules: [support.trace]
    profile: sp
    initial: { sr: 0xA700 }
    expect: { exception: { vector: 9, format: 2, pc: 0x10004, address: 0x10000 } }
    cases:
      - name: of MULU.L
        asm: 'mulu.l d2,d1:d0'
        code: '4C02 0401'
        initial: { d0: 3, d2: 5 }
        expect: { d0: 15 }
      - name: of FGETMAN
        asm: 'fgetman.x fp1,fp0'
        code: 'F200 041F'
        initial: { fp1: 6.0 }
        expect: { fp0: 1.5 }
