# Corners of translation and restart that generated cases reach.
format: 1
vectors:
  # PLPA uses the data MMU whatever DFC says, so an ITT that matches changes nothing (UM appendix D).
  - name: PLPA with DFC 6 passes a matching ITT by
    rules: [mmu.plpa]
    asm: plpar (a0)
    code: F5C8
    pages: [{ logical: 0x01000000 }]
    initial: { a0: 0x01000000, dfc: 6, itt0: 0x0100C000 }
    cases:
      - name: PLPAR sets U
        rules: [mmu.history.read]
        pages: [{ logical: 0x01000000, pointer: { u: true } }]
        expect: { descriptors: [{ logical: 0x01000000, u: true, m: false }] }
      - name: PLPAW sets M
        rules: [mmu.history.write]
        asm: plpaw (a0)
        code: F588
        pages: [{ logical: 0x01000000, u: true, pointer: { u: true } }]
        expect: { descriptors: [{ logical: 0x01000000, u: true, m: true }] }
      - name: the search sets U in the pointer table
        rules: [mmu.history.table]
        pages: [{ logical: 0x01000000, u: true }]
        expect: { descriptors: [{ logical: 0x01000000, level: pointer, u: true }] }
      - name: an invalid page faults
        rules: [mmu.fault.page-invalid]
        pages: [{ logical: 0x01000000, invalid: page, pointer: { u: true } }]
        expect:
          exception: { vector: 2, address: 0x01000000, fslw: { value: 0x0200, mask: 0x7FF8 } }
      - name: a protected page faults
        rules: [mmu.fault.write-protect]
        asm: plpaw (a0)
        code: F588
        pages: [{ logical: 0x01000000, w: true, u: true, pointer: { u: true } }]
        expect:
          exception: { vector: 2, address: 0x01000000, fslw: { value: 0x0080, mask: 0x7FF8 } }

  - name: PLPAW with DFC 6 obeys a protecting DTT
    rules: [mmu.plpa, mmu.ttr.write-protect]
    asm: plpaw (a0)
    code: F588
    initial: { a0: 0x01000000, dfc: 6, dtt0: 0x0100C004 }
    expect: { exception: { vector: 2, address: 0x01000000, fslw: { value: 0x0088, mask: 0x7FF8 } } }
    cases:
      - name: over a writable page
        pages: [{ logical: 0x01000000, u: true, m: true, pointer: { u: true } }]
      - name: and searches no table
        pages: [{ logical: 0x01000000, invalid: page }]
        expect: { descriptors: [{ logical: 0x01000000, level: pointer, u: false }] }

  - name: PLPAR with DFC 6 under a DTT ignores an invalid page
    rules: [mmu.plpa]
    asm: plpar (a0)
    code: F5C8
    pages: [{ logical: 0x01000000, invalid: page, pointer: { u: true } }]
    initial: { a0: 0x01000000, dfc: 6, dtt0: 0x0100C000 }
    expect: { a0: 0x01000000, pc: 0x10002 }

  # The mask takes in MA, IO and the causes (UM 8.4.4.3).
  - name: PLPAW with DFC 2 reports its page and not a protecting ITT
    rules: [mmu.plpa]
    asm: plpaw (a0)
    code: F588
    initial: { a0: 0x01000000, dfc: 2, itt0: 0x0100C004 }
    cases:
      - name: an invalid page
        rules: [mmu.fault.page-invalid]
        pages: [{ logical: 0x01000000, invalid: page, pointer: { u: true } }]
        expect:
          exception: { vector: 2, address: 0x01000000, fslw: { value: 0x0200, mask: 0x0800FFF8 } }
      - name: a supervisor page
        rules: [mmu.fault.supervisor]
        pages: [{ logical: 0x01000000, s: true, u: true, m: true, pointer: { u: true } }]
        expect:
          exception: { vector: 2, address: 0x01000000, fslw: { value: 0x0100, mask: 0x0800FFF8 } }

  - name: A double whose second long word starts an invalid page has MA
    rules: [mmu.fslw.misaligned, mmu.frame.address]
    asm: fmove.d (a0),fp0
    code: F210 5400
    pages: [{ logical: 0x20000 }, { logical: 0x21000, invalid: page }]
    initial: { a0: 0x20FFC, fp0: 1.0 }
    expect:
      exception: { vector: 2, address: 0x20FFC, fslw: { value: 0x09650200, mask: 0x0BFFFFFD } }

  # A step kept from the first attempt would move the write into the page below (UM 8.4.5).
  - name: A restarted MOVE that steps one register twice marks its own page
    rules: [mmu.restart.registers, mmu.history.write]
    asm: move.l -(a0),-(a0)
    code: '2120'
    steps: 5
    handlers: { 2: { asm: 'bclr #2,3(a6); pflusha; rte', code: 08AE 0002 0003 F518 4E73 } }
    pages:
      - { logical: 0x20000, u: true, m: true }
      - { logical: 0x21000, u: true, w: true }
    initial: { a0: 0x21008, a6: { descriptor: 0x21000 }, sr: 0x0700 }
    expect:
      taken: [2]
      a0: 0x21000
      descriptors: [{ logical: 0x21000, m: true }]

  # The trace frame has 12 bytes, so the first long word of the access error's 16 stays (UM 8.4).
  - name: The SR of an access error outlasts the trace of the restarted instruction
    rules: [mmu.restart.registers]
    asm: movea.l (a0),a1
    code: '2250'
    steps: 4
    handlers: { 2: { asm: 'bset #0,3(a6); rte', code: 08EE 0000 0003 4E73 } }
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20000, a6: { descriptor: 0x20000 }, sr: 0x871F }
    expect:
      exception: { vector: 9, format: 2, sr: 0x871F, pc: 0x10002 }
      memory: { 0xDFF0: 871F }
