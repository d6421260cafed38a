# What Motorola disclaims (UM C.4.2), and the nearest cases that it does not.
format: 1
vectors:
  - name: The outcome is undefined for
    rules: [support.undefined]
    profile: sp
    initial: { a0: 0x20000 }
    expect: { blame: { outcome: support.undefined } }
    cases:
      - name: MULU.L from -(SSP)
        asm: 'mulu.l -(sp),d1:d0'
        code: '4C27 0401'
      - name: a packed store to (SSP)+
        asm: 'fmove.p fp0,(sp)+{#1}'
        code: 'F21F 6C01'
        initial: { fp0: 0.0 }
      - name: FScc to (SSP)+
        asm: 'fseq (sp)+'
        code: 'F25F 0001'
      - name: FScc to -(SSP)
        asm: 'fseq -(sp)'
        code: 'F267 0001'
      - name: a misaligned CAS at (SSP)+
        asm: 'cas.l d0,d1,(sp)+'
        code: '0EDF 0040'
        initial: { ssp: 0xE002 }
      - name: overlapping operands of CAS2
        asm: 'cas2.l d0:d1,d2:d3,(a0):(a1)'
        code: '0EFC 8080 90C1'
        initial: { a1: 0x20003 }
      - name: an odd target of FDBcc
        code: 'F248 0001 0101'
      - name: a reserved offset of FMOVECR
        asm: 'fmovecr #1,fp0'
        code: 'F200 5C01'
      - name: a packed store to Dn
        code: 'F200 6C01'
        initial: { fp0: 1.0 }
      - name: a leading packed digit above 9
        asm: 'fmove.p (a0),fp0'
        code: 'F210 4C00'
        initial: { memory: { 0x20000: '0000000A 00000000 00000001' } }
      - name: a packed exponent digit above 9
        asm: 'fmove.p (a0),fp0'
        code: 'F210 4C00'
        initial: { memory: { 0x20000: '001A0001 00000000 00000000' } }
  - name: MULU.L may take its source
    rules: [support.multiply]
    profile: sp
    initial: { d0: 3, memory: { 0xE000: '00000005' } }
    expect: { d0: 15, d1: 0 }
    cases:
      - name: from (SSP)+
        asm: 'mulu.l (sp)+,d1:d0'
        code: '4C1F 0401'
        expect: { ssp: 0xE004 }
      - name: from (SSP)
        asm: 'mulu.l (sp),d1:d0'
        code: '4C17 0401'
        expect: { ssp: 0xE000 }
      - name: from -(USP)
        asm: 'mulu.l -(sp),d1:d0'
        code: '4C27 0401'
        initial: { sr: 0x0700, usp: 0xE004 }
        expect: { usp: 0xE000 }
  - name: CAS2 with a reserved bit set
    rules: [ea.reserved-bits]
    profile: sp
    code: '0EFC 8088 90C1'
    initial: { a0: 0x20000, a1: 0x20004 }
    expect: { blame: { outcome: ea.reserved-bits } }
