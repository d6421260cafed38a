# SNAN, OPERR, DZ and INEX2 with their traps enabled. The result is not delivered (UM C.3.2.3).
format: 1
vectors:
  - name: Enabled SNAN
    rules: [fpu.exception.snan, fpu.exception.destination]
    steps: 2
    initial: { fpcr: 0x4000 }
    expect:
      exception: { vector: 54, format: 0, pc: 0x10004 }
      fpiar: 0x10000
      fpsr: { value: 0x4080, mask: 0xFFFF }
      fsave: 0xE006
    cases:
      - name: in the source
        asm: fmove.x fp1,fp0; fnop
        code: F200 0400 F280 0000
        initial: { fp0: 5.0, fp1: 7FFF A1234567 89ABCDEF }
        expect: { fp0: 5.0 }
      - name: in the register, which stays signalling
        asm: fadd.x fp1,fp0; fnop
        code: F200 0422 F280 0000
        initial: { fp0: 7FFF A1234567 89ABCDEF, fp1: 1.0 }
        expect: { fp0: 7FFF A1234567 89ABCDEF }
      - name: in FCMP
        asm: fcmp.x fp1,fp0; fnop
        code: F200 0438 F280 0000
        initial: { fp0: 5.0, fp1: 7FFF A1234567 89ABCDEF }
        expect: { fp0: 5.0, blame: { fpsr: { fpu.exception.status: 0x0F000000 } } }

  - name: Enabled OPERR
    rules: [fpu.exception.operr, fpu.exception.destination]
    steps: 2
    initial: { fpcr: 0x2000 }
    expect:
      exception: { vector: 52, format: 0, pc: 0x10004 }
      fpiar: 0x10000
      fpsr: { value: 0x2080, mask: 0xFFFF }
      fsave: 0xE004
    cases:
      - name: in FSUB
        asm: fsub.x fp1,fp0; fnop
        code: F200 0428 F280 0000
        initial: { fp0: -inf, fp1: -inf }
        expect: { fp0: -inf }
      - name: in FSQRT
        asm: fsqrt.x fp1,fp0; fnop
        code: F200 0404 F280 0000
        initial: { fp0: 5.0, fp1: -1.0 }
        expect: { fp0: 5.0 }

  - name: Enabled DZ
    rules: [fpu.exception.dz, fpu.exception.destination]
    steps: 2
    initial: { fpcr: 0x0400 }
    expect:
      exception: { vector: 50, format: 0, pc: 0x10004 }
      fpiar: 0x10000
      fpsr: { value: 0x0410, mask: 0xFFFF }
      fsave: 0xE002
      blame:
        {
          fp0: fpu.exception.destination,
          fsave: fpu.exception.dz,
          fpsr: { fpu.exception.condition: 0x0F000000 },
        }
    cases:
      - name: in FDIV
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fp0: 5.0, fp1: 0.0 }
        expect: { fp0: 5.0 }
      - name: in FSGLDIV
        asm: fsgldiv.x fp1,fp0; fnop
        code: F200 0424 F280 0000
        initial: { fp0: 5.0, fp1: -0.0 }
        expect: { fp0: 5.0 }

  - name: Enabled INEX2
    rules: [fpu.exception.inexact, fpu.exception.destination]
    steps: 2
    initial: { fpcr: 0x0200 }
    expect:
      exception: { vector: 49, format: 0, pc: 0x10004 }
      fpiar: 0x10000
      fpsr: { value: 0x0208, mask: 0xFFFF }
      fsave: 0xE001
      blame: { fsave: fpu.exception.inexact, fpsr: { fpu.exception.status: 0x0F000000 } }
    cases:
      - name: between registers
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fp0: 1.0, fp1: 3.0 }
        expect: { fp0: 1.0 }
      - name: in FINTRZ
        asm: fintrz.x fp1,fp0; fnop
        code: F200 0403 F280 0000
        initial: { fp0: 5.0, fp1: 1.5 }
        expect: { fp0: 5.0 }
      - name: from memory, with An stepped
        asm: fdiv.w (a0)+,fp0; fnop
        code: F218 5020 F280 0000
        initial: { fp0: 1.0, a0: 0x20000, memory: { 0x20000: '0003' } }
        expect: { fp0: 1.0, a0: 0x20002 }

  - name: An enabled exception of a store
    rules: [fpu.exception.post-instruction]
    initial: { a0: 0x20000, memory: { 0x20000: '55555555 55555555 55555555' } }
    cases:
      - name: SNAN as a single
        rules: [fpu.exception.snan]
        asm: fmove.s fp0,(a0)
        code: F210 6400
        initial: { fpcr: 0x4000, fp0: 7FFF A1234567 89ABCDEF }
        expect:
          exception: { vector: 54, format: 3, pc: 0x10004, address: 0x20000 }
          fpiar: 0x10000
          fsave: 0xE006
          fpsr: { value: 0x4080, mask: 0xFFFF }
          blame:
            {
              untouched: fpu.exception.destination,
              stacked pc: fpu.exception.post-instruction,
              stacked formatWord: { fpu.exception.post-instruction: 0xF000 },
            }
          unexercised: [fpu.exception.address]
      - name: SNAN as a word, with OPERR enabled too
        rules: [fpu.exception.snan]
        asm: fmove.w fp0,(a0)
        code: F210 7000
        initial: { fpcr: 0x6000, fp0: 7FFF A1234567 89ABCDEF }
        expect:
          exception: { vector: 54, format: 3, pc: 0x10004, address: 0x20000 }
          fpiar: 0x10000
          fsave: 0xE006
          fpsr: { value: 0x4080, mask: 0xFFFF }
      - name: SNAN as extended leaves (An)+
        rules: [fpu.exception.address]
        asm: fmove.x fp0,(a0)+
        code: F218 6800
        initial: { fpcr: 0x4000, fp0: 7FFF A1234567 89ABCDEF }
        expect:
          exception: { vector: 54, format: 3, pc: 0x10004, address: 0x20000 }
          fpiar: 0x10000
          fsave: 0xE006
          a0: 0x20000
          blame: { a0: fpu.exception.address, stacked address: fpu.exception.address }
      - name: SNAN as extended at -(An) reports An - 4
        rules: [fpu.exception.address]
        asm: fmove.x fp0,-(a0)
        code: F220 6800
        initial: { fpcr: 0x4000, fp0: 7FFF A1234567 89ABCDEF, a0: 0x2000C }
        expect:
          exception: { vector: 54, format: 3, pc: 0x10004, address: 0x20008 }
          fpiar: 0x10000
          fsave: 0xE006
          a0: 0x2000C
      - name: OPERR for a quiet NaN as a long
        rules: [fpu.exception.operr]
        asm: fmove.l fp0,(a0)
        code: F210 6000
        initial: { fpcr: 0x2000, fp0: 7FFF C1234567 89ABCDEF }
        expect:
          exception: { vector: 52, format: 3, pc: 0x10004, address: 0x20000 }
          fpiar: 0x10000
          fsave: 0xE004
          fpsr: { value: 0x2080, mask: 0xFFFF }
      - name: OPERR goes before INEX2
        rules: [fpu.exception.priority]
        asm: fmove.b fp0,(a0)
        code: F210 7800
        initial: { fpcr: 0x2200, fp0: 300.5 }
        expect:
          exception: { vector: 52, format: 3, pc: 0x10004, address: 0x20000 }
          fpiar: 0x10000
          fsave: 0xE004
      - name: OPERR leaves a data register
        rules: [fpu.exception.operr]
        asm: fmove.w fp0,d0
        code: F200 7000
        initial: { fpcr: 0x2000, fp0: 32768.0, d0: 0x55555555 }
        expect:
          exception: { vector: 52, format: 3, pc: 0x10004 }
          fpiar: 0x10000
          fsave: 0xE004
          d0: { value: 0x55550000, mask: 0xFFFF0000 } # the word itself is undefined
          blame:
            {
              d0: { fpu.exception.store-enabled: 0xFFFF },
              stacked address: fpu.exception.no-address,
            }
      - name: INEX2 as a double steps -(An)
        rules: [fpu.exception.inexact]
        asm: fmove.d fp0,-(a0)
        code: F220 7400
        initial: { fpcr: 0x0200, fp0: 3FFF 80000000 00000001, a0: 0x20008 }
        expect:
          exception: { vector: 49, format: 3, pc: 0x10004, address: 0x20000 }
          fpiar: 0x10000
          fsave: 0xE001
          fpsr: { value: 0x0208, mask: 0xFFFF }
          a0: 0x20000
      - name: INEX2 as a long stacks the PC past the extension word
        rules: [fpu.exception.inexact]
        asm: fmove.l fp0,(4,a0)
        code: F228 6000 0004
        initial: { fpcr: 0x0200, fp0: 1.5 }
        expect: { exception: { vector: 49, format: 3, pc: 0x10006, address: 0x20004 } }

  - name: Every enable bit but its own leaves an exception masked
    steps: 2
    expect: { pc: 0x10008 }
    cases:
      - name: SNAN
        rules: [fpu.exception.snan]
        asm: fmove.x fp1,fp0; fnop
        code: F200 0400 F280 0000
        initial: { fpcr: 0xBF00, fp0: 5.0, fp1: 7FFF A1234567 89ABCDEF }
        expect: { fp0: 7FFF E1234567 89ABCDEF }
      - name: OPERR
        rules: [fpu.exception.operr]
        asm: fsqrt.x fp1,fp0; fnop
        code: F200 0404 F280 0000
        initial: { fpcr: 0xDF00, fp0: 5.0, fp1: -1.0 }
        expect: { fp0: 7FFF FFFFFFFF FFFFFFFF }
      - name: DZ
        rules: [fpu.exception.dz]
        asm: fdiv.x fp1,fp0; fnop
        code: F200 0420 F280 0000
        initial: { fpcr: 0xFB00, fp0: 5.0, fp1: 0.0 }
        expect: { fp0: { value: inf, mask: FFFF 7FFFFFFF FFFFFFFF } }
      - name: INEX2
        rules: [fpu.exception.inexact]
        asm: fint.x fp1,fp0; fnop
        code: F200 0401 F280 0000
        initial: { fpcr: 0xFD00, fp0: 5.0, fp1: 1.5 }
        expect: { fp0: 2.0 }
