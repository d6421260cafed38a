# Denormal, unnormal and packed operands: vector 55.
format: 1
vectors:
  # With FNOP next, the frame is the same whether the trap is taken at once or at the FNOP.
  - name: Vector 55
    rules: [fpu.unsupported.denormal]
    steps: 2
    initial: { fp0: 5.0 }
    expect:
      exception: { vector: 55, format: 0, pc: 0x10004 }
      fp0: 5.0
      fpiar: 0x10000
      fsave: 0xE007
      blame: { fpsr: { fpu.exception.status: 0x0F00FF00 }, fsave: fpu.unsupported.denormal }
      unexercised: [fpu.unsupported.unnormal-zero]
    cases:
      - name: for the largest single denormal
        asm: fmove.s d0,fp0; fnop
        code: F200 4400 F280 0000
        initial: { d0: 0x007FFFFF }
      - name: for the smallest double denormal
        asm: fadd.d (a0),fp0; fnop
        code: F210 5422 F280 0000
        initial: { a0: 0x20000, memory: { 0x20000: '80000000 00000001' } }
      - name: for an extended unnormal in memory
        asm: fmove.x (a0),fp0; fnop
        code: F210 4800 F280 0000
        initial: { a0: 0x20000, memory: { 0x20000: '40000000 40000000 00000000' } }
      - name: for a denormal source register
        asm: fabs.x fp1,fp0; fnop
        code: F200 0418 F280 0000
        initial: { fp1: 0000 7FFFFFFF FFFFFFFF }
      - name: for a denormal destination register
        asm: fmul.x fp1,fp0; fnop
        code: F200 0423 F280 0000
        initial: { fp0: 0000 7FFFFFFF FFFFFFFF, fp1: 0.0 }
        expect: { fp0: 0000 7FFFFFFF FFFFFFFF }
      - name: for an unnormal destination of FCMP
        asm: fcmp.x fp1,fp0; fnop
        code: F200 0438 F280 0000
        initial: { fp0: 4000 40000000 00000000, fp1: 1.0 }
        expect: { fp0: 4000 40000000 00000000 }
      - name: for FTST
        asm: ftst.x fp1; fnop
        code: F200 043A F280 0000
        initial: { fp1: 0000 7FFFFFFF FFFFFFFF }
      - name: before an enabled DZ
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fpcr: 0x0400, fp0: 0000 7FFFFFFF FFFFFFFF, fp1: 0.0 }
        expect: { fp0: 0000 7FFFFFFF FFFFFFFF }
      - name: before an enabled SNAN
        asm: fadd.x fp1,fp0; fnop
        code: F200 0422 F280 0000
        initial: { fpcr: 0x4000, fp0: 7FFF A1234567 89ABCDEF, fp1: 0000 7FFFFFFF FFFFFFFF }
        expect: { fp0: 7FFF A1234567 89ABCDEF }

  - name: A monadic operation overwrites a denormal without a trap
    rules: [fpu.abs-neg]
    asm: fneg.x fp1,fp0; fnop
    code: F200 041A F280 0000
    steps: 2
    initial: { fp0: 0000 7FFFFFFF FFFFFFFF, fp1: 2.0 }
    expect: { fp0: -2.0, pc: 0x10008 }

  - name: A store takes vector 55 at once
    rules: [fpu.unsupported.denormal]
    initial: { a0: 0x20000, memory: { 0x20000: '55555555 55555555 55555555' } }
    expect:
      exception: { vector: 55, format: 3, pc: 0x10004, address: 0x20000 }
      fpiar: 0x10000
      fsave: 0xE007
      memory: { 0x20000: '55555555 55555555 55555555' }
    cases:
      - name: for a denormal as a single
        asm: fmove.s fp0,(a0)
        code: F210 6400
        initial: { fp0: 0000 7FFFFFFF FFFFFFFF }
      - name: for an unnormal as a long
        asm: fmove.l fp0,(a0)
        code: F210 6000
        initial: { fp0: 4000 40000000 00000000 }
      - name: for a denormal as extended at -(An)
        rules: [fpu.exception.address]
        asm: fmove.x fp0,-(a0)
        code: F220 6800
        initial: { fp0: 0000 7FFFFFFF FFFFFFFF, a0: 0x2000C }
        expect: { exception: { vector: 55, format: 3, pc: 0x10004, address: 0x20008 }, a0: 0x2000C }

  - name: A packed source
    rules: [fpu.unsupported.packed]
    initial: { a0: 0x20000, fp0: 5.0, memory: { 0x20000: '00000001 00000000 00000000' } }
    expect:
      fp0: 5.0
      fpiar: 0x10000
      blame:
        {
          fpsr: { fpu.exception.status: 0x0F00FF00 },
          fsave: fpu.state.after-trap,
          untouched: fpu.unsupported.packed,
        }
      unexercised: [fpu.unsupported.packed-store]
    cases:
      - name: traps at once
        asm: fadd.p (0x100,a0),fp0
        code: F228 4C22 0100
        expect: { exception: { vector: 55, format: 2, pc: 0x10006, address: 0x20100 } }
      - name: leaves (An)+
        rules: [fpu.exception.address]
        asm: fmove.p (a0)+,fp0
        code: F218 4C00
        expect: { exception: { vector: 55, format: 2, pc: 0x10004, address: 0x20000 }, a0: 0x20000 }
      - name: at -(An) is reported as An - 4
        rules: [fpu.exception.address]
        asm: ftst.p -(a0)
        code: F220 4C3A
        initial: { a0: 0x2000C }
        expect: { exception: { vector: 55, format: 2, pc: 0x10004, address: 0x20008 }, a0: 0x2000C }

  - name: A packed store
    initial: { a0: 0x20000, fp0: 5.0, memory: { 0x20000: '55555555 55555555 55555555' } }
    expect:
      memory: { 0x20000: '55555555 55555555 55555555' }
      fpiar: 0x10000
      blame: { fpsr: { none: 0x0F000000, fpu.exception.status: 0xFF00 } }
      unexercised: [fpu.erratum.packed-overflow]
    cases:
      - name: with a static k-factor
        rules: [fpu.unsupported.packed, fpu.exception.address]
        asm: 'fmove.p fp0,(a0)+{#3}'
        code: F218 6C03
        expect: { exception: { vector: 55, pc: 0x10004, address: 0x20000 }, a0: 0x20000 }
      - name: with a dynamic k-factor
        rules: [fpu.unsupported.packed, fpu.exception.address]
        asm: 'fmove.p fp0,-(a0){d1}'
        code: F220 7C10
        initial: { a0: 0x2000C }
        expect: { exception: { vector: 55, pc: 0x10004, address: 0x20008 }, a0: 0x2000C }
      - name: to a data register
        rules: [fpu.unsupported.packed-register]
        code: F200 6C03
        initial: { d0: 0x55555555 }
        expect: { exception: { vector: 55, pc: 0x10004 }, d0: 0x55555555 }

  - name: A denormal stored to a data register leaves it
    rules: [fpu.unsupported.denormal, fpu.exception.destination]
    asm: fmove.s fp0,d0
    code: F200 6400
    initial: { d0: 0x55555555, fp0: 0000 7FFFFFFF FFFFFFFF }
    expect:
      exception: { vector: 55, format: 3, pc: 0x10004 }
      d0: 0x55555555
      blame: { d0: fpu.exception.destination }

  - name: A denormal stored to an absolute address
    rules: [fpu.unsupported.denormal]
    asm: fmove.x fp0,0x20000
    code: F239 6800 0002 0000
    initial: { fp0: 0000 7FFFFFFF FFFFFFFF }
    expect:
      exception: { vector: 55, format: 3, pc: 0x10008, address: 0x20000 }
      unexercised: [fpu.exception.address]
      readings:
        fpu.exception.store-access: { exception: { vector: 55 }, blame: { 0x20000: none } }

  - name: A denormal stored to an invalid page
    rules: [fpu.exception.store-access]
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20000, fp0: 0000 7FFFFFFF FFFFFFFF }
    expect: { exception: { sr: 0x2700 }, unexercised: [mmu.fault.page-invalid] }
    cases:
      - name: as a single
        asm: fmove.s fp0,(a0)
        code: F210 6400
        expect:
          readings:
            fpu.exception.store-access:
              exception:
                { vector: 2, address: 0x20000, fslw: { value: 0x00800000, mask: 0x01800000 } }
              unexercised: [mmu.fslw.composite]
      - name: as extended
        asm: fmove.x fp0,(a0)
        code: F210 6800
        expect:
          readings:
            fpu.exception.store-access:
              exception: { vector: 2 }
              blame: { stacked fslw: { mmu.fslw.composite: 0x00600000 } }

  - name: A static k-factor is free of erratum F5
    rules: [fpu.unsupported.packed]
    asm: 'fmove.p fp0,(a0){#3}'
    code: F210 6C03
    initial: { a0: 0x20000, fp0: 1.0e+400 }
    expect:
      exception: { vector: 55, pc: 0x10004 }
      fpsr: { value: 0, mask: 0xF8 }
      unexercised: [fpu.erratum.packed-overflow]
