# TRAP, TRAPV and TRAPcc, and the return address of each instruction trap.
format: 1
vectors:
  - name: TRAP
    rules: [exception.trap]
    cases:
      - name: number 0
        asm: 'trap #0'
        code: '4E40'
        expect: { exception: { vector: 32, format: 0, pc: 0x10002 } }
      - name: number 15
        asm: 'trap #15'
        code: 4E4F
        expect: { exception: { vector: 47, format: 0, pc: 0x10002 } }

  - name: TRAPV
    rules: [exception.trapcc]
    asm: trapv
    code: '4E76'
    cases:
      - name: traps on V alone
        initial: { ccr: 0x02 }
        expect: { exception: { vector: 7, format: 2, sr: 0x2702, pc: 0x10002, address: 0x10000 } }
      - name: ignores the other flags
        initial: { ccr: 0x1D }
        expect: { pc: 0x10002, ccr: 0x1D }

  # Musashi stacked the address of the operand: https://github.com/kstenerud/Musashi/pull/74
  - name: TRAPcc stacks the address past
    rules: [exception.trapcc]
    initial: { ccr: 0x04 }
    cases:
      - name: no operand
        asm: trapeq
        code: 57FC
        expect: { exception: { vector: 7, format: 2, pc: 0x10002, address: 0x10000 } }
      - name: a word
        asm: 'trapeq.w #$1234'
        code: 57FA 1234
        expect:
          memory: { 0xDFFA: 201C }
          exception: { vector: 7, format: 2, pc: 0x10004, address: 0x10000 }
      - name: a long word
        asm: 'trapeq.l #$12345678'
        code: 57FB 1234 5678
        expect: { exception: { vector: 7, format: 2, pc: 0x10006, address: 0x10000 } }

  - name: TRAPcc that does not trap skips
    rules: [exception.trapcc]
    cases:
      - { name: no operand, asm: trapeq, code: 57FC, expect: { pc: 0x10002 } }
      - { name: a word, asm: 'trapeq.w #$1234', code: 57FA 1234, expect: { pc: 0x10004 } }
      - name: a long word
        asm: 'trapeq.l #$12345678'
        code: 57FB 1234 5678
        expect: { pc: 0x10006 }

  - name: The condition of TRAPcc
    rules: [exception.trapcc]
    cases:
      - name: T holds with no flag set
        asm: trapt
        code: 50FC
        expect: { exception: { vector: 7, format: 2, pc: 0x10002 } }
      - name: F fails with all set
        asm: trapf
        code: 51FC
        initial: { ccr: 0x1F }
        expect: { pc: 0x10002 }
      - name: GT holds with N and V
        asm: trapgt
        code: 5EFC
        initial: { ccr: 0x0A }
        expect: { exception: { vector: 7, format: 2, pc: 0x10002 } }
      - name: HI fails with Z alone
        asm: traphi
        code: 52FC
        initial: { ccr: 0x04 }
        expect: { pc: 0x10002 }

  - name: Other traps stack the address past their operands too
    rules: [exception.frame.format-2]
    initial: { d0: 5, a0: 0x20000 }
    cases:
      - name: CHK.W of an immediate
        asm: 'chk.w #4,d0'
        code: 41BC 0004
        expect: { exception: { vector: 6, format: 2, pc: 0x10004, address: 0x10000 } }
      - name: CHK.L of an immediate
        asm: 'chk.l #4,d0'
        code: 413C 0000 0004
        expect: { exception: { vector: 6, format: 2, pc: 0x10006, address: 0x10000 } }
      - name: DIVU.W with a displacement
        asm: divu.w (4,a0),d0
        code: 80E8 0004
        expect: { exception: { vector: 5, format: 2, pc: 0x10004, address: 0x10000 } }
      - name: DIVS.L of an immediate
        asm: 'divs.l #0,d0'
        code: 4C7C 0800 0000 0000
        expect: { exception: { vector: 5, format: 2, pc: 0x10008, address: 0x10000 } }
