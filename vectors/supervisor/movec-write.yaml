# MOVEC to each control register, and the bits that each keeps.
format: 1
vectors:
  - name: MOVEC writes
    initial: { d0: 0xFFFFFFFF, ccr: 0x15 }
    expect:
      ccr: 0x15
      unexercised: [supervisor.movec.buscr-shadows, mmu.ec060.registers]
    cases:
      - name: SFC
        rules: [supervisor.movec.sfc-dfc]
        asm: movec d0,sfc
        code: 4E7B 0000
        expect: { sfc: 7, dfc: 0 }
      - name: DFC
        rules: [supervisor.movec.sfc-dfc]
        asm: movec d0,dfc
        code: 4E7B 0001
        expect: { sfc: 0, dfc: 7 }
      - name: CACR
        rules: [supervisor.movec.cacr]
        asm: movec d0,cacr
        code: 4E7B 0002
        expect: { cacr: 0xF880E000 }
      - name: the E bit of TC
        rules: [supervisor.movec.tc]
        asm: movec d0,tc
        code: 4E7B 0003
        pages: [{ logical: 0x20000 }]
        initial: { d0: 0x8000, tc: 0 }
        expect: { tc: 0x8000 }
      - name: ITT0
        rules: [supervisor.movec.ttr]
        asm: movec d0,itt0
        code: 4E7B 0004
        expect: { itt0: 0xFFFFE364, itt1: 0, dtt0: 0 }
      - name: ITT1
        rules: [supervisor.movec.ttr]
        asm: movec d0,itt1
        code: 4E7B 0005
        expect: { itt1: 0xFFFFE364, itt0: 0, dtt1: 0 }
      # One mask bit stays clear in each DTT, so that low memory is not write-protected.
      - name: DTT0
        rules: [supervisor.movec.ttr]
        asm: movec d0,dtt0
        code: 4E7B 0006
        initial: { d0: 0xFF7FFFFF }
        expect: { dtt0: 0xFF7FE364, dtt1: 0, itt0: 0 }
      - name: DTT1
        rules: [supervisor.movec.ttr]
        asm: movec d0,dtt1
        code: 4E7B 0007
        initial: { d0: 0xFFBFFFFF }
        expect: { dtt1: 0xFFBFE364, dtt0: 0, itt1: 0 }
      - name: BUSCR
        rules: [supervisor.movec.buscr]
        asm: movec d0,buscr
        code: 4E7B 0008
        initial: { d0: 0xAFFFFFFF }
        expect: { buscr: { value: 0xA0000000, mask: 0xAFFFFFFF } }
      - name: USP
        rules: [supervisor.movec.vbr-usp]
        asm: movec d0,usp
        code: 4E7B 0800
        expect: { usp: 0xFFFFFFFF, ssp: 0xE000 }
      - name: VBR, from An
        rules: [supervisor.movec.vbr-usp]
        asm: movec a1,vbr
        code: 4E7B 9801
        initial: { a1: 0x21000 }
        expect: { vbr: 0x21000 }
      - name: URP
        rules: [supervisor.movec.root]
        asm: movec d0,urp
        code: 4E7B 0806
        initial: { d0: 0xFFFFFE00 }
        expect: { urp: 0xFFFFFE00, srp: 0 }
      - name: SRP
        rules: [supervisor.movec.root]
        asm: movec d0,srp
        code: 4E7B 0807
        initial: { d0: 0xFFFFFE00 }
        expect: { srp: 0xFFFFFE00, urp: 0 }
      - name: PCR, but not its high word
        rules: [supervisor.movec.pcr]
        asm: movec d0,pcr
        code: 4E7B 0808
        initial: { d0: 0xFBCF0083 }
        expect: { pcr: { value: 0x04300083, mask: 0xFFFF0083 } }

  - name: MOVEC reads back
    steps: 2
    initial: { d0: 0xFFFFFFFF }
    cases:
      - name: three bits of SFC, replacing the old ones
        rules: [supervisor.movec.sfc-dfc]
        asm: movec d0,sfc; movec sfc,d1
        code: 4E7B 0000 4E7A 1000
        initial: { d0: 0xFFFFFFFA, sfc: 5 }
        expect: { d1: 2 }
      - name: URP without its low bits
        rules: [supervisor.movec.root-low-bits]
        asm: movec d0,urp; movec urp,d1
        code: 4E7B 0806 4E7A 1806
        expect: { d1: 0xFFFFFE00 }
      - name: SRP without its low bits
        rules: [supervisor.movec.root-low-bits]
        asm: movec d0,srp; movec srp,d1
        code: 4E7B 0807 4E7A 1807
        initial: { d0: 0x000203FF }
        expect:
          d1: 0x20200
          blame:
            { d1: { supervisor.movec.root-low-bits: 0x1FF, supervisor.movec.root: 0xFFFFFE00 } }
      - name: PCR with its control bits cleared
        rules: [supervisor.movec.pcr]
        asm: movec d0,pcr; movec pcr,d1
        code: 4E7B 0808 4E7A 1808
        initial: { d0: 0, pcr: 0x04300083 }
        expect: { d1: { value: 0x04300000, mask: 0xFFFF0083 } }
      # These two restore the register, since the value would leave memory unusable.
      - name: TC without its reserved bits
        rules: [supervisor.movec.tc]
        asm: movec d0,tc; movec tc,d1; movec d2,tc
        code: 4E7B 0003 4E7A 1003 4E7B 2003
        steps: 3
        initial: { d0: 0xFFFF7FFF }
        expect: { d1: 0x7FFE, tc: 0 }
      - name: every bit of VBR
        rules: [supervisor.movec.vbr-usp]
        asm: movec d0,vbr; movec vbr,d1; movec d2,vbr
        code: 4E7B 0801 4E7A 1801 4E7B 2801
        steps: 3
        initial: { d2: 0x4000 }
        expect: { d1: 0xFFFFFFFF, vbr: 0x4000 }

  # UM 7.4: the write with LOCKE ends the sequence, though L and LE stay set.
  - name: After a locked sequence
    rules: [supervisor.movec.buscr, bus.lock.buscr]
    initial: { a0: 0x20000, d6: 0x80000000, d7: 0xA0000000 }
    cases:
      - name: L alone begins the next
        asm: movec d7,buscr; clr.l (a0); movec d6,buscr; tst.l (a0); movec d0,buscr
        code: 4E7B 7008 4290 4E7B 6008 4A90 4E7B 0008
        steps: 5
        expect: { cycles: [{ write: true, locke: true }, { write: false, lock: true }] }
      - name: a write to another register begins none
        asm: movec d7,buscr; clr.l (a0); movec d0,sfc; tst.l (a0); movec d0,buscr
        code: 4E7B 7008 4290 4E7B 0000 4A90 4E7B 0008
        steps: 5
        expect: { cycles: [{ write: true, locke: true }, { write: false, lock: false }] }
