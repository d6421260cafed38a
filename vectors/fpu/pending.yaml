# When a pending exception is taken.
format: 1
vectors:
  - name: An exception waits for the next floating-point instruction
    rules: [fpu.exception.overflow]
    initial: { fp0: 7FFE FFFFFFFF FFFFFFFF, fp1: 2.0 }
    cases:
      - name: and is not taken without one
        asm: 'fmul.x fp1,fp0; moveq #1,d0'
        code: F200 0423 7001
        steps: 2
        expect: { d0: 1, pc: 0x10006, fsave: 0xE005 }
      - name: which is the one stacked
        rules: [fpu.exception.pre-instruction]
        asm: 'fmul.x fp1,fp0; moveq #-1,d0; fnop'
        code: F200 0423 70FF F280 0000
        steps: 3
        initial: { sr: 0x0700 }
        expect: { exception: { vector: 53, format: 0, pc: 0x10006, sr: 0x0708 }, fpiar: 0x10000 }

  - name: A pending exception goes before
    rules: [fpu.exception.pre-instruction]
    initial: { fsave: 0xE002, fpcr: 0x0400, fpsr: 0x0410, fpiar: 0x12345678, fp0: 1.0, a0: 0x20000 }
    expect:
      exception: { vector: 50, format: 0, pc: 0x10000 }
      fsave: 0xE002
      fpcr: 0x0400
      fpsr: 0x0410
      fpiar: 0x12345678
      fp0: 1.0
      a0: 0x20000
      blame:
        {
          stacked pc: fpu.exception.pre-instruction,
          stacked formatWord: { fpu.exception.pre-instruction: 0xF000 },
        }
    cases:
      - { name: arithmetic, asm: 'fadd.l (a0)+,fp0', code: F218 4022 }
      - { name: a write that would disable it, asm: 'fmove.l d0,fpcr', code: F200 9000 }
      - { name: a read of FPSR, asm: 'fmove.l fpsr,d0', code: F200 A800, expect: { d0: 0 } }
      - { name: FMOVEM.X, asm: 'fmovem.x (a0)+,fp0', code: F218 D080 }
      - { name: a branch, asm: fbt .+0x100, code: F28F 00FE }
      - { name: an unimplemented instruction, asm: 'fsin.x fp0,fp0', code: F200 000E }

  - name: A pending exception goes before BSUN
    rules: [fpu.exception.pre-instruction]
    asm: fbgt .+0x100
    code: F292 00FE
    initial: { fsave: 0xE004, fpcr: 0xA000, fpsr: 0x01002080 }
    expect: { exception: { vector: 52, format: 0, pc: 0x10000 }, fpsr: 0x01002080 }

  - name: After FSAVE in the handler the stacked instruction runs
    rules: [fpu.exception.pre-instruction, fpu.state.save]
    asm: fdiv.x fp1,fp0; fadd.x fp0,fp0
    code: F200 0420 F200 0022
    steps: 5
    handlers: { 50: { asm: fsave (a0); rte, code: F310 4E73 } }
    initial: { fpcr: 0x0400, fp0: 3.0, fp1: 0.0, a0: 0x20000 }
    expect: { taken: [50], pc: 0x10008, fp0: 6.0, a7: 0xE000 }

  - name: An integer exception leaves it pending
    rules: [fpu.exception.pre-instruction]
    asm: 'trap #0; fnop'
    code: 4E40 F280 0000
    steps: 3
    handlers: { 32: { asm: rte, code: '4E73' } }
    initial: { fsave: 0xE005 }
    expect: { taken: [32, 53], exception: { vector: 53, format: 0, pc: 0x10002 } }
