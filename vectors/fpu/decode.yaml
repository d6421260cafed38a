# Patterns of coprocessor 1 that are no instruction.
format: 1
vectors:
  - name: An illegal instruction
    rules: [fpu.decode.high-opmodes]
    expect: { exception: { vector: 4, format: 0, pc: 0x10000 } }
    cases:
      - { name: opmode $78, code: F200 0078 }
      - { name: opmode $7F, code: F200 007F }

  - name: An F-line pattern
    rules: [exception.line-f]
    expect: { exception: { vector: 11, format: 0, pc: 0x10000 } }
    cases:
      - { name: opmode $77, code: F200 0077 }
      - { name: opmode $42 among the FS and FD forms, code: F200 0042 }
      - { name: opmode $05 beside FSQRT, code: F200 0005 }

  - name: A forbidden addressing mode is an F-line pattern
    rules: [exception.line-f]
    initial: { a0: 0x20000 }
    expect: { exception: { vector: 11, format: 0, pc: 0x10000 }, a0: 0x20000 }
    cases:
      - { name: FMOVE.L from An, code: F208 4000 }
      - { name: FMOVE.L to a PC-relative address, code: F23A 6000 0100 }
      - { name: FPCR from An, code: F208 9000 }
      - { name: FMOVEM.X to (An)+, code: F218 F080 }
      - { name: FMOVEM.X from -(An), code: F220 D080 }
      - { name: FSAVE to (An)+, code: F318 }
      - { name: FRESTORE from -(An), code: F360 }
