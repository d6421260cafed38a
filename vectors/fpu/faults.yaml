# Access errors of floating-point instructions.
format: 1
vectors:
  - name: A fault on an operand
    rules: [mmu.fault.page-invalid]
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20000 }
    expect: { exception: { vector: 2, pc: 0x10000 }, a0: 0x20000 }
    cases:
      - name: leaves the status of the FPU open
        asm: fadd.d (a0)+,fp0
        code: F218 5422
        expect:
          blame:
            fpiar: mmu.restart.fpu-status
            fpsr: { mmu.restart.fpu-status: 0xFFFF, none: 0xFFFF0000 }
            fsave: mmu.restart.fpu-status
          unexercised: [mmu.fslw.composite]
      - name: of an integer instruction does not
        asm: tst.l (a0)+; nop
        code: 4A98 4E71
        expect: { unexercised: [mmu.restart.fpu-status] }
      - name: a double store
        asm: 'fmove.d fp0,(a0)+'
        code: F218 7400
        expect: { unexercised: [mmu.fslw.composite] }
      - name: a load of FPCR
        asm: 'fmove.l (a0)+,fpcr'
        code: F218 9000
        expect: { unexercised: [mmu.fslw.composite, mmu.restart.partial-load] }
      - name: a store of FPCR
        asm: 'fmove.l fpcr,(a0)+'
        code: F218 B000
        expect: { unexercised: [mmu.fslw.composite] }

  - name: A fault on the last long word
    rules: [mmu.fslw.composite]
    pages: [{ logical: 0x20000, u: true, m: true }, { logical: 0x21000, invalid: page }]
    initial: { a0: 0x20FF8, fp0: 1.0 }
    expect: { exception: { vector: 2, pc: 0x10000 }, a0: 0x20FF8 }
    cases:
      - { name: of an extended store, asm: 'fmove.x fp0,(a0)+', code: F218 6800 }
      - { name: of FRESTORE, asm: 'frestore (a0)+', code: F358, expect: { fp0: 1.0 } }
      - name: of three control registers
        asm: fmovem.l (a0)+,fpcr/fpsr/fpiar
        code: F218 9C00
        expect:
          {
            blame:
              { fpcr: mmu.restart.partial-load, fpsr: { mmu.restart.partial-load: 0x0FFF0000 } },
          }
      - name: of FMOVEM.X
        asm: fmovem.x (a0)+,fp0/fp1
        code: F218 D0C0
        initial: { a0: 0x20FEC }
        expect: { a0: 0x20FEC, blame: { fp0: mmu.restart.partial-load, fp1: none } }
