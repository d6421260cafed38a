# Words that are no instruction: vectors 4, 10 and 11.
format: 1
vectors:
  - name: Illegal instruction
    rules: [exception.illegal]
    initial: { ccr: 0x15 }
    expect: { exception: { vector: 4, format: 0, sr: 0x2715, pc: 0x10000 } }
    cases:
      - { name: ILLEGAL, asm: illegal, code: 4AFC }
      - { name: the CALLM of the 68020, code: 06D0 0000 }
      - { name: the RTM of the 68020, code: 06C0 }
      - { name: the word after HALT, code: 4AC9 }
      - { name: the word after MOVEC, code: 4E7C }
      - { name: MOVEQ with bit 8 set, code: '7100' }
      - { name: CHK with size 01, code: '4140' }
      - { name: EXG with opmode 10000, code: C180 }
      - { name: the BITREV of ColdFire, code: 00C0 }

  - name: BKPT ends as an illegal instruction
    rules: [exception.breakpoint]
    expect: { exception: { vector: 4, format: 0, pc: 0x10000 } }
    cases:
      - { name: number 0, asm: 'bkpt #0', code: '4848' }
      - { name: 'number 7, in user mode', asm: 'bkpt #7', code: 484F, initial: { sr: 0x0700 } }

  - name: Line A
    rules: [exception.line-a]
    expect: { exception: { vector: 10, format: 0, pc: 0x10000 } }
    cases:
      - { name: first word, code: A000 }
      - { name: 'last word, in user mode', code: AFFF, initial: { sr: 0x0700 } }

  - name: Line F
    rules: [exception.line-f]
    expect: { exception: { vector: 11, format: 0, pc: 0x10000 } }
    cases:
      - { name: the PMOVE of the 68030, code: F010 4000 }
      - { name: FPU instruction type 6, code: F380 0000 }
      - { name: the word after PFLUSHA, code: F520 }
      - { name: the word after PLPAR, code: F590 }
      - { name: the word after MOVE16, code: F628 8000 }
      - { name: LPSTOP with a wrong second word, code: F800 01C1 2700 }
      - { name: last word, code: FFFF }

  # UM table 8-3: priority 2.1 against 2.3.
  - name: Line F outranks the privilege violation
    rules: [exception.line-f]
    initial: { sr: 0x0700, a0: 0x20000 }
    expect: { a0: 0x20000, exception: { vector: 11, format: 0, sr: 0x0700, pc: 0x10000 } }
    cases:
      - { name: the PMOVE of the 68030, code: F010 4000 }
      - { name: LPSTOP with a wrong second word, code: F800 0000 2700 }
      - { name: cpSAVE for coprocessor 0, code: F110 }
      - { name: FSAVE (A0)+, code: F318 }
      - { name: FRESTORE -(A0), code: F360 }
