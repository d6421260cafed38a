# MOVEC from each control register, and register numbers that do not exist.
format: 1
vectors:
  # Every register holds a different value, so reading the wrong one shows.
  - name: MOVEC reads
    initial:
      d0: 0xFFFFFFFF
      ccr: 0x1B
      sfc: 1
      dfc: 6
      cacr: 0x08802000
      tc: 0x0210
      itt0: 0x41002040
      itt1: 0x42004120
      dtt0: 0x43006204
      dtt1: 0x44010360
      urp: 0x80000200
      srp: 0x7FFFFC00
    expect: { ccr: 0x1B }
    cases:
      - name: SFC
        rules: [supervisor.movec.sfc-dfc]
        asm: movec sfc,d0
        code: 4E7A 0000
        expect: { d0: 1 }
      - name: DFC
        rules: [supervisor.movec.sfc-dfc]
        asm: movec dfc,d0
        code: 4E7A 0001
        expect: { d0: 6 }
      - name: CACR
        rules: [supervisor.movec.cacr]
        asm: movec cacr,d0
        code: 4E7A 0002
        expect: { d0: 0x08802000 }
      - name: TC
        rules: [supervisor.movec.tc]
        asm: movec tc,d0
        code: 4E7A 0003
        expect: { d0: 0x0210 }
      - name: ITT0
        rules: [supervisor.movec.ttr]
        asm: movec itt0,d0
        code: 4E7A 0004
        expect: { d0: 0x41002040 }
      - name: ITT1
        rules: [supervisor.movec.ttr]
        asm: movec itt1,d0
        code: 4E7A 0005
        expect: { d0: 0x42004120 }
      - name: DTT0
        rules: [supervisor.movec.ttr]
        asm: movec dtt0,d0
        code: 4E7A 0006
        expect: { d0: 0x43006204 }
      - name: DTT1
        rules: [supervisor.movec.ttr]
        asm: movec dtt1,d0
        code: 4E7A 0007
        expect: { d0: 0x44010360 }
      - name: BUSCR
        rules: [supervisor.movec.buscr]
        asm: movec buscr,d0
        code: 4E7A 0008
        initial: { buscr: 0x20000000 }
        expect: { d0: 0x20000000 }
      - name: USP
        rules: [supervisor.movec.vbr-usp]
        asm: movec usp,d0
        code: 4E7A 0800
        expect: { d0: 0xC000 }
      - name: VBR
        rules: [supervisor.movec.vbr-usp]
        asm: movec vbr,d0
        code: 4E7A 0801
        expect: { d0: 0x4000 }
      - name: URP
        rules: [supervisor.movec.root]
        asm: movec urp,d0
        code: 4E7A 0806
        expect: { d0: 0x80000200 }
      - name: SRP
        rules: [supervisor.movec.root]
        asm: movec srp,d0
        code: 4E7A 0807
        expect: { d0: 0x7FFFFC00 }
      - name: PCR
        rules: [supervisor.movec.pcr]
        asm: movec pcr,d0
        code: 4E7A 0808
        initial: { pcr: 0x04300001 }
        expect: { d0: { value: 0x04300001, mask: 0xFFFF0083 } }
      - name: into A7, which is SSP
        rules: [supervisor.movec.vbr-usp]
        asm: movec usp,a7
        code: 4E7A F800
        expect: { ssp: 0xC000, d7: 0 }

  - name: MOVEC of an unknown register
    rules: [supervisor.movec.unknown]
    initial: { d0: 0x12345678 }
    expect: { d0: 0x12345678, exception: { vector: 4, format: 0, pc: 0x10000 } }
    cases:
      - { name: 'reading $009, just past BUSCR', code: 4E7A 0009 }
      - { name: writing the CAAR of the 68020, code: 4E7B 0802 }
      - { name: reading MSP, code: 4E7A 0803 }
      - { name: writing ISP, code: 4E7B 0804 }
      - { name: reading the MMUSR of the 68040, code: 4E7A 0805 }
      - { name: 'writing $809, just past PCR', code: 4E7B 0809 }
      - { name: 'reading $010, which is not SFC', code: 4E7A 0010 }
      - { name: 'reading $C01, which is not VBR', code: 4E7A 0C01 }
      - { name: reading in user mode, code: 4E7A 0805, initial: { sr: 0x0700 } }
      - { name: writing in user mode, code: 4E7B 0803, initial: { sr: 0x0700 } }
