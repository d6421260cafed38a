# Tracing, and the exceptions that cancel it.
format: 1
vectors:
  - name: A trace follows
    rules: [exception.trace]
    initial: { sr: 0x8700 }
    expect:
      unexercised: [exception.trace.stop, exception.trace.suppressed]
    cases:
      - name: the result and the flags
        asm: 'move.l #$80000000,d0'
        code: 203C 8000 0000
        expect:
          d0: 0x80000000
          sr: 0x2708
          ssp: 0xDFF4
          exception: { vector: 9, format: 2, sr: 0x8708, pc: 0x10006, address: 0x10000 }
      - name: a branch, at its target
        asm: bra.w .+$100
        code: 6000 00FE
        expect: { exception: { vector: 9, format: 2, pc: 0x10100, address: 0x10000 } }
      - name: a branch that is not taken
        asm: beq.w .+$100
        code: 6700 00FE
        expect: { exception: { vector: 9, format: 2, pc: 0x10004, address: 0x10000 } }
      - name: a call, after its push
        asm: jsr ($21000).l
        code: 4EB9 0002 1000
        expect: { usp: 0xBFFC, exception: { vector: 9, format: 2, pc: 0x21000, address: 0x10000 } }
      - name: a TRAPcc that does not trap
        asm: 'trapf.w #0'
        code: 51FA 0000
        expect: { exception: { vector: 9, format: 2, pc: 0x10004, address: 0x10000 } }
      - name: a floating-point instruction
        asm: fmove.l d0,fp0
        code: F200 4000
        initial: { d0: 2 }
        expect: { fp0: 2.0, exception: { vector: 9, format: 2, pc: 0x10004, address: 0x10000 } }

  - name: The instruction that clears T is traced
    rules: [exception.trace]
    initial: { sr: 0xA700 }
    cases:
      - name: ANDI to SR
        asm: 'andi.w #$7FFF,sr'
        code: 027C 7FFF
        expect: { exception: { vector: 9, format: 2, sr: 0x2700, pc: 0x10004, address: 0x10000 } }
      - name: MOVE to SR, into user mode
        asm: 'move.w #$0715,sr'
        code: 46FC 0715
        expect:
          ssp: 0xDFF4
          usp: 0xC000
          exception: { vector: 9, format: 2, sr: 0x0715, pc: 0x10004, address: 0x10000 }
      - name: RTE
        asm: rte
        code: '4E73'
        initial: { memory: { 0xE000: 0715 00021000 0080 } }
        expect:
          ssp: 0xDFFC
          exception: { vector: 9, format: 2, sr: 0x0715, pc: 0x21000, address: 0x10000 }

  - name: The instruction that sets T is not traced, but the next is
    rules: [exception.trace]
    steps: 2
    cases:
      - name: ORI to SR
        asm: 'ori.w #$8000,sr; nop'
        code: 007C 8000 4E71
        expect: { exception: { vector: 9, format: 2, sr: 0xA700, pc: 0x10006, address: 0x10004 } }
      - name: RTE
        asm: rte
        code: '4E73'
        initial: { memory: { 0xE000: 8700 00021000 0080, 0x21000: '4E71' } }
        expect: { exception: { vector: 9, format: 2, sr: 0x8700, pc: 0x21002, address: 0x21000 } }

  - name: The trace handler is not traced, and its RTE allows one instruction
    rules: [exception.trace, exception.rte]
    asm: 'addq.l #1,d0; addq.l #1,d0'
    code: 5280 5280
    steps: 4
    handlers: { 9: { asm: 'addq.l #1,d1; rte', code: 5281 4E73 } }
    initial: { sr: 0x8700 }
    expect:
      d0: 2
      d1: 1
      pc: 0xA000
      taken: [9, 9]
      memory: { 0xDFF4: 8700 00010004 2024 00010002 }

  - name: The T0 bit of earlier chips traces nothing
    rules: [supervisor.sr.bits]
    asm: 'move.w #$6700,sr; bra.w .+$100'
    code: 46FC 6700 6000 00FE
    steps: 2
    expect: { sr: 0x2700, pc: 0x10104 }

  - name: A traced stop does not stop
    rules: [exception.trace.stop]
    initial: { sr: 0xA700 }
    cases:
      - name: STOP that clears T
        asm: 'stop #$2315'
        code: 4E72 2315
        expect: { exception: { vector: 9, format: 2, sr: 0x2315, pc: 0x10004, address: 0x10000 } }
      - name: LPSTOP that keeps T
        asm: 'lpstop #$A315'
        code: F800 01C0 A315
        expect: { exception: { vector: 9, format: 2, sr: 0xA315, pc: 0x10006, address: 0x10000 } }
      - name: even after the handler returns
        asm: 'stop #$2700; moveq #1,d0'
        code: 4E72 2700 7001
        steps: 3
        handlers: { 9: { asm: rte, code: '4E73' } }
        expect: { d0: 1, pc: 0x10006, taken: [9] }

  - name: No trace follows
    rules: [exception.trace.suppressed]
    initial: { sr: 0x8700 }
    cases:
      - name: TRAP
        asm: 'trap #0'
        code: '4E40'
        expect: { taken: [32], exception: { vector: 32, format: 0, sr: 0x8700, pc: 0x10002 } }
      - name: TRAPcc
        asm: trapt
        code: 50FC
        expect: { taken: [7], exception: { vector: 7, format: 2, sr: 0x8700, pc: 0x10002 } }
      - name: CHK
        asm: chk.w d1,d0
        code: '4181'
        initial: { d0: 1 }
        expect: { taken: [6], exception: { vector: 6, format: 2, sr: 0x8700, pc: 0x10002 } }
      - name: a division by zero
        asm: divu.w d1,d0
        code: 80C1
        expect: { taken: [5], exception: { vector: 5, format: 2, sr: 0x8700, pc: 0x10002 } }
      - name: an illegal instruction
        asm: illegal
        code: 4AFC
        expect: { taken: [4], exception: { vector: 4, format: 0, sr: 0x8700, pc: 0x10000 } }
      - name: a privilege violation
        asm: 'stop #$2700'
        code: 4E72 2700
        expect: { taken: [8], exception: { vector: 8, format: 0, sr: 0x8700, pc: 0x10000 } }
      - name: an unimplemented integer instruction
        code: 0108 0000
        expect: { taken: [61], exception: { vector: 61, format: 0, sr: 0x8700, pc: 0x10000 } }
      - name: an unimplemented floating-point instruction
        asm: fsin.x fp0
        code: F200 000E
        initial: { fp0: 1.0 }
        expect: { taken: [11], exception: { vector: 11, format: 2, sr: 0x8700, pc: 0x10004 } }
      - name: a floating-point store that traps
        asm: fmove.l fp0,(a0)
        code: F210 6000
        initial: { fp0: inf, fpcr: 0x2000, a0: 0x20000 }
        expect: { taken: [52], exception: { vector: 52, format: 3, sr: 0x8700, pc: 0x10004 } }
      - name: an address error
        asm: bra.b .+$41
        code: 603F
        expect: { taken: [3], exception: { vector: 3, format: 2, sr: 0x8700, pc: 0x10000 } }
      - name: an access error
        asm: tst.l (a0)
        code: 4A90
        bus: [{ address: 0x60000000, length: 0x1000, response: error }]
        initial: { a0: 0x60000000 }
        expect: { taken: [2], exception: { vector: 2, format: 4, sr: 0x8700, pc: 0x10000 } }
      - name: a format error
        asm: rte
        code: '4E73'
        initial: { sr: 0xA700, memory: { 0xE000: 2715 00021000 7008 } }
        expect: { taken: [14], exception: { vector: 14, format: 0, sr: 0xA700, pc: 0x10000 } }

  - name: After a traced TRAP the next trace is for the next instruction
    rules: [exception.trace.suppressed, exception.trace]
    asm: 'trap #0; nop'
    code: 4E40 4E71
    steps: 3
    handlers: { 32: { asm: rte, code: '4E73' } }
    initial: { sr: 0x8700 }
    expect:
      taken: [32, 9]
      exception: { vector: 9, format: 2, sr: 0x8700, pc: 0x10004, address: 0x10002 }

  - name: No trace follows HALT
    rules: [supervisor.halt]
    asm: halt
    code: 4AC8
    initial: { sr: 0xA700 }
    expect: { state: halted, taken: [], blame: { outcome: supervisor.halt } }
