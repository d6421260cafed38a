# Paging off, the default translation, MDIS and the EC060 (UM 4.1.2, 4.6.2, appendix B).
format: 1
vectors:
  - name: Clearing E bypasses an ATC entry
    rules: [mmu.disabled]
    asm: move.b (a0),d0; movec d2,tc; move.b (a0),d1
    code: 1010 4E7B 2003 1210
    steps: 3
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial: { a0: 0x20000, memory: { 0x20000: '01', 0x30000: '02' } }
    expect: { d0: 2, d1: 1 }

  - name: With E clear no table is searched
    rules: [mmu.disabled]
    asm: move.b d0,(a0)
    code: '1080'
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial: { d0: 1, a0: 0x20000, tc: 0 }
    expect:
      memory: { 0x20000: '01', 0x30000: '00' }
      descriptors: [{ logical: 0x20000, u: false, m: false }]

  # DTT0 keeps the first 16 MB, and so the stack, writable.
  - name: DWO
    asm: move.l d0,(a0)
    code: '2080'
    initial: { d0: 0x11223344, a0: 0x01000000, tc: 0x0020, dtt0: 0xC000 }
    cases:
      - name: a write gives WP without TTR
        rules: [mmu.default.write-protect]
        expect:
          exception:
            vector: 2
            address: 0x01000000
            fslw: { value: 0x00850080, mask: 0x0BFFFFFD }
          memory: { 0x01000000: '00000000' }
      - name: a read passes
        rules: [mmu.disabled]
        asm: move.l (a0),d0
        code: '2010'
        expect: { d0: 0 }
      - name: a matching TTR overrides it
        rules: [mmu.ttr.match]
        initial: { a0: 0x20000 }
        expect: { memory: { 0x20000: '11223344' } }
      - name: paging overrides it
        rules: [mmu.walk.4k]
        pages: [{ logical: 0x01000000, physical: 0x30000 }]
        initial: { tc: 0x8020 }
        expect: { memory: { 0x30000: '11223344' } }

  - name: MDIS
    events: [{ after: 0, mdis: true }]
    pages: [{ logical: 0x01000000, physical: 0x30000 }]
    initial: { a0: 0x01000000, memory: { 0x01000000: '01', 0x30000: '02' } }
    cases:
      - name: stops table searches
        rules: [mmu.disabled]
        asm: move.b (a0),d0
        code: '1010'
        expect: { d0: 1, tc: 0x8000, descriptors: [{ logical: 0x01000000, u: false }] }
      - name: bypasses the ATC until it is negated
        rules: [mmu.disabled]
        asm: move.b (a0),d0; move.b (a0),d1; move.b (a0),d2
        code: 1010 1210 1410
        steps: 3
        events: [{ after: 1, mdis: true }, { after: 2, mdis: false }]
        expect: { d0: 2, d1: 1, d2: 2 }
      - name: leaves the TTRs working
        rules: [mmu.ttr.write-protect]
        asm: clr.b (a0)
        code: '4210'
        initial: { dtt0: 0x0100C004 }
        expect:
          exception:
            vector: 2
            address: 0x01000000
            fslw: { value: 0x00A50088, mask: 0x0BFFFFFD }
      - name: brings in DWO although E is set
        rules: [mmu.default.write-protect]
        asm: clr.b (a0)
        code: '4210'
        initial: { tc: 0x8020, dtt0: 0xC000 }
        expect:
          exception:
            vector: 2
            address: 0x01000000
            fslw: { value: 0x00A50080, mask: 0x0BFFFFFD }

  - name: The EC060
    cpu: 68EC060
    initial: { a0: 0x01000124, dfc: 5, ccr: 0x1F }
    cases:
      - name: a TTR protects
        rules: [mmu.ttr.write-protect]
        asm: clr.w (a0)
        code: '4250'
        initial: { dtt1: 0x0100C004 }
        expect:
          exception:
            vector: 2
            address: 0x01000124
            fslw: { value: 0x00C50088, mask: 0x0BFFFFFD }
      - name: DWO protects
        rules: [mmu.default.write-protect]
        asm: clr.w (a0)
        code: '4250'
        initial: { tc: 0x0020, dtt0: 0xC000 }
        expect:
          exception:
            vector: 2
            address: 0x01000124
            fslw: { value: 0x00C50080, mask: 0x0BFFFFFD }
      - name: every PFLUSH does nothing
        rules: [mmu.ec060]
        asm: pflushn (a0); pflush (a0); pflushan; pflusha
        code: F500 F508 F510 F518
        steps: 4
        expect: { pc: 0x10008, a0: 0x01000124, ccr: 0x1F }
      - name: PLPA leaves An
        rules: [mmu.ec060]
        asm: plpar (a0); plpaw (a0)
        code: F5C8 F588
        steps: 2
        expect: { pc: 0x10004, a0: 0x01000124, ccr: 0x1F }
      - name: PLPA is still privileged
        rules: [exception.privilege]
        asm: plpar (a0)
        code: F5C8
        initial: { sr: 0x0700 }
        expect: { exception: { vector: 8, format: 0, pc: 0x10000 } }
