# The LC060 and EC060, and a 68060 with its FPU turned off.
format: 1
vectors:
  - name: PCR identifies a chip without an FPU
    rules: [supervisor.movec.pcr]
    asm: movec d0,pcr; movec pcr,d1
    code: 4E7B 0808 4E7A 1808
    steps: 2
    initial: { d0: 0x04300083 }
    expect: { d1: { value: 0x04310081, mask: 0xFFFF0081 } }
    cases:
      - { name: LC060, cpu: 68LC060 }
      - { name: EC060, cpu: 68EC060 }

  - name: Clearing DFP does not provide an FPU
    rules: [fpu.disabled]
    asm: movec d0,pcr; fadd.x fp1,fp0
    code: 4E7B 0808 F200 0422
    steps: 2
    expect: { exception: { vector: 11, format: 4, pc: 0x10008, address: 0, faultPc: 0x10004 } }
    cases:
      - { name: LC060, cpu: 68LC060 }
      - { name: EC060, cpu: 68EC060 }

  - name: Setting DFP disables the next instruction
    rules: [supervisor.movec.pcr, fpu.disabled]
    asm: movec d0,pcr; fmove.l (a0)+,fp0
    code: 4E7B 0808 F218 4000
    steps: 2
    initial: { d0: 2, a0: 0x20000 }
    expect:
      a0: 0x20000
      exception: { vector: 11, format: 4, pc: 0x10008, address: 0x20000, faultPc: 0x10004 }

  - name: Clearing DFP enables the next instruction
    rules: [supervisor.movec.pcr]
    asm: movec d0,pcr; fmove.l d1,fp0
    code: 4E7B 0808 F201 4000
    steps: 2
    initial: { pcr: 0x04300002, d1: 3 }
    expect: { fp0: 3.0 }

  - name: An unknown F-line word keeps format $0 without an FPU
    rules: [exception.line-f]
    code: FE00 0000
    expect: { exception: { vector: 11, format: 0, pc: 0x10000 } }
    cases:
      - { name: LC060, cpu: 68LC060 }
      - { name: EC060, cpu: 68EC060 }

  - name: The EC060 keeps its TTRs
    rules: [supervisor.movec.ttr]
    cpu: 68EC060
    asm: movec d0,dtt1; movec dtt1,d1
    code: 4E7B 0007 4E7A 1007
    steps: 2
    initial: { d0: 0x4000FFFF }
    expect: { d1: 0x4000E364 }

  - name: The EC060 keeps the default translation in TC
    rules: [supervisor.movec.tc]
    cpu: 68EC060
    asm: movec d0,tc; movec tc,d1
    code: 4E7B 0003 4E7A 1003
    steps: 2
    initial: { d0: 0x03DE }
    expect: { d1: { value: 0x03DE, mask: 0xFFFF3FFF } }

  - name: MMU instructions stay privileged on the EC060
    rules: [exception.privilege]
    cpu: 68EC060
    initial: { sr: 0x0700 }
    expect: { exception: { vector: 8, format: 0, pc: 0x10000 } }
    cases:
      - { name: PFLUSHA, asm: pflusha, code: F518 }
      - { name: PLPAR, asm: plpar (a0), code: F5C8 }
      - { name: MOVEC from URP, asm: 'movec urp,d0', code: 4E7A 0806 }

  - name: The EC060 leaves open
    rules: [mmu.ec060.registers]
    cpu: 68EC060
    cases:
      - name: all of SRP
        asm: movec srp,d0
        code: 4E7A 0807
        expect: { blame: { d0: mmu.ec060.registers } }
      - name: E and P of TC
        asm: movec tc,d0
        code: 4E7A 0003
        expect: { blame: { d0: { mmu.ec060.registers: 0xC000, none: 0x3FFF } } }
