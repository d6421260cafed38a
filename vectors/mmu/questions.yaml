# Vectors that would settle an open rule on a real board. Where `readings` gives the second reading,
# `expect` may give the first; a target passes with either.
format: 1
vectors:
  # WP with U clear in the root descriptor, or PF with U set.
  - name: A write through a protected root descriptor to an invalid page
    rules: [mmu.walk.upper-protection]
    asm: move.l d0,(a0)
    code: '2080'
    pages: [{ logical: 0x02000000, invalid: page, root: { w: true } }]
    initial: { a0: 0x02000000 }
    expect:
      exception: { vector: 2, address: 0x02000000, fslw: { value: 0x00850000, mask: 0x0BFFFD7D } }
      descriptors: [{ logical: 0x02000000, level: root, u: false }]
      readings:
        {
          mmu.walk.upper-protection:
            {
              exception: { vector: 2, fslw: { value: 0x200, mask: 0x280 } },
              descriptors: [{ logical: 0x02000000, level: root, u: true }],
            },
        }

  # The higher page's bytes, U and M show whether it came first.
  - name: An extended store whose lower page is invalid
    rules: [mmu.split.order]
    asm: fmove.x fp0,-(a0)
    code: F220 6800
    pages: [{ logical: 0x20000, invalid: page }, { logical: 0x21000 }]
    initial: { a0: 0x21008, fp0: 1.0 }
    expect:
      a0: 0x21008
      exception: { vector: 2, pc: 0x10000, fslw: { value: 0x00850200, mask: 0x039FFFFD } }
      readings:
        {
          mmu.split.order:
            {
              exception: { vector: 2 },
              descriptors: [{ logical: 0x21000, u: true, m: true }],
              blame:
                {
                  0x21000: mmu.restart.partial-store,
                  0x21007: mmu.restart.partial-store,
                  0x21008: none,
                },
            },
        }

  # U of the root descriptor at $200EC stays clear if its write waits for the next read.
  - name: A bus error below an unused root descriptor
    rules: [mmu.history.table-write]
    asm: move.l (a0),d0
    code: '2010'
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial:
      a0: 0x76543210
      tc: 0x8000
      srp: 0x20000
      itt0: 0xC000
      dtt0: 0xC000
      memory: { 0x200EC: '60000002' }
    expect:
      exception: { vector: 2, address: 0x76543210, fslw: { value: 0x01000040, mask: 0x09F8FFCD } }
      blame:
        {
          0x200EF: { mmu.history.table-write: 0x08 },
          cycles: mmu.history.table-write,
          stacked fslw: { mmu.fslw.table-search: 0x02070030 },
        }

  - name: A user read of an unused supervisor page
    rules: [mmu.history.supervisor]
    asm: move.l (a0),d0
    code: '2010'
    pages: [{ logical: 0x20000, s: true }]
    initial: { a0: 0x20000, sr: 0x0700 }
    expect:
      exception: { vector: 2, address: 0x20000, fslw: { value: 0x01010100, mask: 0x0BFFFFFD } }
      descriptors: [{ logical: 0x20000, m: false }]
      blame: { cycles: mmu.history.supervisor }

  - name: ADD to an unused protected page
    rules: [mmu.history.unlocked-modify]
    asm: add.l d0,(a0)
    code: D190
    pages: [{ logical: 0x20000, w: true }]
    initial: { d0: 1, a0: 0x20000 }
    expect:
      exception: { vector: 2, address: 0x20000, fslw: { value: 0x01850080, mask: 0x0BFFFFFD } }
      descriptors: [{ logical: 0x20000, m: false }]
      readings:
        {
          mmu.history.unlocked-modify:
            {
              exception: { vector: 2, fslw: { value: 0x01850080, mask: 0x0BFFFFFD } },
              descriptors: [{ logical: 0x20000, u: true, m: false }],
            },
        }

  # The division holds execution back while the fetch runs ahead.
  - name: A branch near the end of a page, before an unused one
    rules: [mmu.history.prefetch]
    asm: divu.w d1,d0; jmp (a0)
    code: 80C1 4ED0
    steps: 2
    pages: [{ logical: 0x20000, u: true }, { logical: 0x21000 }]
    initial: { pc: 0x20FFC, d0: 6, d1: 3, a0: 0x10000 }
    expect: { d0: 2, pc: 0x10000, descriptors: [{ logical: 0x21000, m: false }] }

  # If the fault made an entry, the handler's write faults too. D1 counts the faults.
  - name: A handler clears W and writes without PFLUSH
    rules: [mmu.atc.protection-fault]
    asm: move.l d0,(a0)
    code: '2080'
    steps: 10
    handlers:
      2:
        asm: 'addq.l #1,d1; bclr #2,3(a6); beq.s .+6; nop; move.l d0,(a0); trap #0'
        code: 5281 08AE 0002 0003 6704 4E71 2080 4E40
    pages: [{ logical: 0x20000, w: true, u: true }]
    initial: { d0: 0x11223344, a0: 0x20000, a6: { descriptor: 0x20000 } }
    expect:
      exception: { vector: 32 }
      descriptors: [{ logical: 0x20000, w: false }]
      d1: 1
      readings: { mmu.atc.protection-fault: { d1: 2, exception: { vector: 32 } } }

  # Set 2 holds $01002000 with 4 KB pages, and $01004000 with 8 KB pages. Both use the descriptor at
  # $20508, which D7 replaces. D0 is 1 from the old entry, and 2 from the tables.
  - name: An ATC entry is left over from the other page size
    rules: [mmu.atc.page-size]
    asm: tst.b (a0); movec d1,tc; move.l d7,(a2); movec d2,tc; move.b (a1),d0
    code: 4A10 4E7B 1003 2487 4E7B 2003 1011
    steps: 5
    initial:
      d2: 0xC000
      d7: 0x32009
      a0: 0x01002000
      a1: 0x01004000
      a2: 0x20508
      tc: 0x8000
      srp: 0x20000
      itt0: 0xC000
      dtt0: 0xC000
      memory:
        0x20000: 0002020A
        0x20300: 0002050A
        0x20508: '00030009'
        0x30000: '01'
        0x32000: '02'
    expect:
      tc: 0xC000
      blame: { outcome: mmu.atc.page-size }

  # A0 becomes $32000 through SRP, or stays.
  - name: PLPAR with DFC 4
    rules: [mmu.function-code.undefined]
    asm: plpar (a0)
    code: F5C8
    pages:
      - { logical: 0x20000, physical: 0x30000, space: user }
      - { logical: 0x20000, physical: 0x32000, space: supervisor }
    initial: { a0: 0x20000, dfc: 4 }
    expect:
      dfc: 4
      blame: { outcome: mmu.function-code.undefined }

  - name: URP and the P bit of TC on the EC060
    rules: [mmu.ec060.registers]
    cpu: 68EC060
    asm: movec d0,urp; movec urp,d1; movec d2,tc; movec tc,d3
    code: 4E7B 0806 4E7A 1806 4E7B 2003 4E7A 3003
    steps: 4
    initial: { d0: 0x12345600, d2: 0x4200 }
    expect: { taken: [], d3: { value: 0x0200, mask: 0xFFFF3FFF } }

  # D1 is 1 if it faults.
  - name: PLPAW under a protecting TTR on the EC060
    rules: [mmu.ec060.plpa]
    cpu: 68EC060
    asm: 'plpaw (a0); trap #0'
    code: F588 4E40
    steps: 3
    handlers: { 2: { asm: 'moveq #1,d1; trap #0', code: 7201 4E40 } }
    initial: { a0: 0x01000000, dfc: 5, dtt0: 0x0100C004 }
    expect:
      a0: 0x01000000
      exception: { vector: 32 }
      d1: 1
      readings: { mmu.ec060.plpa: { d1: 0, exception: { vector: 32 } } }

  - name: A user write to a protected supervisor page
    rules: [mmu.fault.both-protections]
    asm: move.l d0,(a0)
    code: '2080'
    pages: [{ logical: 0x20000, s: true, w: true, u: true }]
    initial: { a0: 0x20000, sr: 0x0700 }
    expect:
      exception: { vector: 2, address: 0x20000, fslw: { value: 0x00810000, mask: 0x0BFFFE7D } }
      readings:
        {
          mmu.fault.both-protections:
            { exception: { vector: 2, fslw: { value: 0x80, mask: 0x180 } } },
        }

  # IO tells which came first.
  - name: PACK with its source and its adjustment in two invalid pages
    rules: [mmu.fault.late-extension]
    asm: 'pack -(a0),-(a1),#0'
    code: 8348 0000
    pages:
      - { logical: 0x20000, u: true }
      - { logical: 0x21000, invalid: page }
      - { logical: 0x22000, invalid: page }
    initial: { pc: 0x20FFE, a0: 0x22010, a1: 0x7010 }
    expect:
      a0: 0x22010
      exception: { vector: 2, pc: 0x20FFE, fslw: { value: 0x01040200, mask: 0x039C7FFD } }

  - name: A fetch faults while L is set in BUSCR
    rules: [mmu.fslw.lock-sequence]
    asm: jmp (a0)
    code: 4ED0
    steps: 2
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20000, buscr: 0x80000000 }
    expect:
      exception: { vector: 2, pc: 0x20000, fslw: { value: 0x01068200, mask: 0x099FFFFD } }
      blame:
        {
          stacked fslw:
            {
              mmu.fslw.lock-sequence: 0x02000000,
              mmu.fslw.unsized: 0x00600000,
              mmu.fslw.fetch: 0x08008000,
            },
        }

  - name: A bus error in the second half of an aligned double
    rules: [mmu.fslw.aligned-double]
    asm: fmove.d (a0),fp0
    code: F210 5400
    bus: [{ address: 0x20004, response: error }]
    initial: { a0: 0x20000, fp0: 1.0 }
    expect:
      exception: { vector: 2, address: 0x20000, fslw: { value: 0x01650020, mask: 0x03FFFFFD } }
      blame: { stacked fslw: { mmu.fslw.aligned-double: 0x08000000 } }

  - name: PLPAR of an invalid page in a code space
    rules: [mmu.fslw.unsized]
    asm: plpar (a0)
    code: F5C8
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20000, dfc: 6 }
    expect:
      exception: { vector: 2, address: 0x20000, fslw: { value: 0x01040200, mask: 0x0B9CFFFD } }
      blame: { stacked fslw: { mmu.fslw.unsized: 0x00630000 } }

  - name: An extended load whose last long word faults
    rules: [mmu.fslw.composite]
    asm: fmove.x (a0),fp0
    code: F210 4800
    pages: [{ logical: 0x20000, u: true }, { logical: 0x21000, invalid: page }]
    initial: { a0: 0x20FF8, fp0: 1.0 }
    expect:
      fp0: 1.0
      exception: { vector: 2, pc: 0x10000, fslw: { value: 0x01050200, mask: 0x039FFFFD } }
      blame:
        { stacked fslw: { mmu.fslw.composite: 0x08600000 }, stacked address: mmu.fslw.composite }

  - name: MOVE16 faults at an address within a line
    rules: [mmu.fslw.line-address]
    asm: move16 (a0)+,(a1)+
    code: F620 9000
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x2001C, a1: 0x7000 }
    expect:
      exception:
        vector: 2
        address: { value: 0x20010, mask: 0xFFFFFFF0 }
        fslw: { value: 0x016D0200, mask: 0x0BFFFFFD }
      blame: { stacked address: { mmu.fslw.line-address: 0x0F, mmu.frame.address: 0xFFFFFFF0 } }

  - name: A PC-relative operand faults
    rules: [mmu.fslw.pc-relative]
    asm: move.w ($FFFE,pc),d1
    code: 323B 0170 0000 FFFE
    pages: [{ logical: 0x20000, invalid: page }]
    expect:
      exception: { vector: 2, address: 0x20000, fslw: { value: 0x01440200, mask: 0x0BFCFFFD } }
      blame: { stacked fslw: { mmu.fslw.pc-relative: 0x00030000 } }

  # FPIAR and the status word of FSAVE show how far it got.
  - name: FMOVE faults in the null state
    rules: [mmu.restart.fpu-status]
    asm: fmove.s fp0,(a0)
    code: F210 6400
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20000 }
    expect:
      exception: { vector: 2, address: 0x20000, fslw: { value: 0x00850200, mask: 0x0BFFFFFD } }

  - name: MOVEM faults on its last register
    rules: [mmu.restart.partial-load]
    asm: movem.l (a0),d0-d2
    code: 4CD0 0007
    pages: [{ logical: 0x20000, u: true }, { logical: 0x21000, invalid: page }]
    initial: { d2: 3, a0: 0x20FF8, memory: { 0x20FF8: 11111111 22222222 } }
    expect: { d2: 3, a0: 0x20FF8, exception: { vector: 2, pc: 0x10000 } }

  - name: A store faults on its second half
    rules: [mmu.restart.partial-store]
    asm: move.l d0,(a0)
    code: '2080'
    pages: [{ logical: 0x20000, u: true, m: true }, { logical: 0x21000, invalid: page }]
    initial: { d0: 0x11223344, a0: 0x20FFE }
    expect:
      exception: { vector: 2, address: 0x20FFE, fslw: { value: 0x08850200, mask: 0x0BFFFFFD } }
      blame:
        {
          0x20FFE: mmu.restart.partial-store,
          stacked pc: mmu.frame.pc,
          stacked address: mmu.frame.address,
          stacked fslw:
            {
              mmu.fslw.reserved: 0xF4000002,
              mmu.fslw.misaligned: 0x08000000,
              mmu.fslw.locked: 0x02000000,
              mmu.fslw.direction: 0x01800000,
              mmu.fslw.size: 0x00600000,
              mmu.fslw.space: 0x001F0000,
              mmu.fault.page-invalid: 0x200,
              mmu.fslw.software: 1,
            },
        }
