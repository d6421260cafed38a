# The addressing modes that take vector 60 on the bare chip.
format: 1
vectors:
  - name: FADD.X of an immediate
    rules: [support.address]
    profile: sp
    code: 'F23C 4822 3FFF0000 C0000000 00000002'
    initial: { fp0: 1.0 }
    expect:
      { fp0: 4000 A0000000 00000001, fpsr: 0, pc: 0x10010, blame: { untouched: support.address } }
  - name: FMOVE.P of an immediate
    rules: [support.address, support.packed.in]
    profile: sp
    code: 'F23C 4C00 80020001 25000000 00000000'
    expect: { fp0: -125.0, pc: 0x10010 }
  - name: FMOVEM.X pushes a dynamic list with FP0 in bit 0
    rules: [support.address]
    profile: sp
    asm: 'fmovem.x d1,-(sp)'
    code: 'F227 E810'
    initial: { sr: 0x0700, d1: 0xFFFFFF05, fp0: 1.0, fp2: 3.0 }
    expect:
      { usp: 0xBFE8, memory: { 0xBFE8: '3FFF0000 80000000 00000000 40000000 C0000000 00000000' } }
  - name: FMOVEM.X pops a dynamic list with FP0 in bit 7
    rules: [support.address]
    profile: sp
    asm: 'fmovem.x (a0)+,d1'
    code: 'F218 D810'
    initial:
      {
        a0: 0x20000,
        d1: 0xA0,
        fp1: 7.0,
        memory: { 0x20000: '3FFF0000 80000000 00000000 40000000 C0000000 00000000' },
      }
    expect:
      {
        a0: 0x20018,
        fp0: 1.0,
        fp1: 7.0,
        fp2: 3.0,
        fpsr: 0,
        blame: { fp0: { support.address: FFFF FFFFFFFF FFFFFFFF } },
        unexercised: [fpu.movem.order],
      }
  # Granny Smith swapped the direction in control modes: https://github.com/pappadf/granny-smith/pull/64
  - name: FMOVEM.X stores a dynamic list in a control mode
    rules: [support.address]
    profile: sp
    asm: 'fmovem.x d7,8(a0)'
    code: 'F228 F870 0008'
    initial: { a0: 0x20000, d7: 0x30, fp2: 1.0, fp3: 3.0 }
    expect:
      {
        a0: 0x20000,
        fp2: 1.0,
        memory: { 0x20008: '3FFF0000 80000000 00000000 40000000 C0000000 00000000' },
      }
  - name: FMOVEM.X of an empty dynamic list leaves An
    rules: [support.address]
    profile: sp
    asm: 'fmovem.x d1,-(a0)'
    code: 'F220 E810'
    initial: { a0: 0x20000, d1: 0x100, fp0: 1.0 }
    expect: { a0: 0x20000, pc: 0x10004 }
  - name: FMOVEM.L loads FPCR and FPSR from immediates
    rules: [support.address]
    profile: sp
    code: 'F23C 9800 00000030 08120008'
    expect: { fpcr: 0x30, fpsr: 0x08120008, pc: 0x1000C }
  - name: FMOVEM.L skips three immediates
    rules: [support.address]
    profile: sp
    code: 'F23C 9C00 00000090 04000000 12345678'
    expect: { fpcr: 0x90, fpsr: 0x04000000, pc: 0x10010 }
  - name: FMOVEM.X pushes a dynamic list on the supervisor stack
    rules: [support.address]
    profile: sp
    asm: 'fmovem.x d1,-(sp)'
    code: 'F227 E810'
    initial: { d1: 1, fp0: 1.0 }
    expect: { ssp: 0xDFF4, memory: { 0xDFF4: '3FFF0000 80000000 00000000' } }
  - name: An emulated instruction ends the null state
    rules: [support.address, fpu.state.null]
    profile: sp
    code: 'F23C 9800 00000000 00000000'
    expect: { fsave: 0x6000 }
