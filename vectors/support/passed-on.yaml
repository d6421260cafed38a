# Exceptions that are the program's own, and reach it as on the bare chip.
format: 1
vectors:
  - name: The package passes on
    profile: sp
    cases:
      - name: a TRAP
        rules: [exception.trap]
        asm: 'trap #15'
        code: '4E4F'
        expect: { exception: { vector: 47, format: 0, pc: 0x10002 } }
      - name: an undefined F-line word
        rules: [exception.line-f]
        code: 'FE00'
        expect: { exception: { vector: 11, format: 0, pc: 0x10000 } }
      - name: FSIN with the FPU disabled
        rules: [fpu.disabled]
        asm: 'fsin.x fp1,fp0'
        code: 'F200 040E'
        initial: { pcr: 0x04300002 }
        expect: { exception: { vector: 11, format: 4, pc: 0x10004 } }
      - name: a restored exception
        rules: [fpu.state.restore]
        asm: 'frestore (a0); fnop'
        code: 'F350 F280 0000'
        steps: 2
        initial: { a0: 0x20000, memory: { 0x20000: '0000E002 00000000 00000000' } }
        expect: { exception: { vector: 50, format: 0, pc: 0x10002 } }
      - name: BSUN, to a handler that runs
        rules: [fpu.exception.bsun]
        asm: 'fbgt .+8'
        code: 'F292 0006'
        steps: 2
        handlers: { 48: { asm: 'moveq #1,d0', code: '7001' } }
        initial: { fpcr: 0x8000, fpsr: 0x01000000 }
        expect: { taken: [48], d0: 1 }
