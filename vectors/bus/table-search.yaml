# The cycles of a table search, and its bus errors (UM 4.2.5, table 4-1, 8.4.4.3).
format: 1
vectors:
  # The descriptors at $30004, $30200 and $30400 map $02000000 to $20000. TTRs map the first 16 MB.
  - name: A search
    asm: tst.l (a0)
    code: 4A90
    initial: { a0: 0x02000000, tc: 0x8000, srp: 0x30000, itt0: 0xC000, dtt0: 0xC000 }
    cases:
      - name: reads three long words, and the page's attributes apply only to the operand
        rules: [bus.cycle.search, bus.cycle.attributes]
        initial:
          {
            cacr: 0x80000000,
            memory: { 0x30004: 0003020A, 0x30200: 0003040A, 0x30400: '00020369' },
          }
        expect:
          lines: [{ cache: data, address: 0x30400, state: invalid }]
          cycles:
            - { address: 0x30004, size: long, tt: 0, tm: 3, upa: 0, ciout: false, lock: false }
            - { address: 0x30200, size: long, tt: 0, tm: 3, upa: 0, ciout: false, lock: false }
            - { address: 0x30400, size: long, tt: 0, tm: 3, upa: 0, ciout: false, lock: false }
            - { address: 0x20000, size: long, tt: 0, tm: 5, upa: 3, ciout: true }
      - name: does not see a descriptor that is dirty in the cache
        rules: [bus.cycle.search]
        asm: clr.l (a1); move.l (a0),d0
        code: 4291 2010
        steps: 2
        initial:
          a1: 0x30400
          cacr: 0x80000000
          dtt0: 0xC020
          memory: { 0x30004: 0003020A, 0x30200: 0003040A, 0x30400: '00020009', 0x20000: A0A1A2A3 }
        expect: { d0: 0xA0A1A2A3, lines: [{ cache: data, address: 0x30400, state: dirty }] }
      - name: for a read sets U with a locked read and write
        rules: [bus.cycle.history]
        initial: { memory: { 0x30004: 0003020A, 0x30200: 0003040A, 0x30400: '00020001' } }
        expect:
          cycles:
            - { address: 0x30004 }
            - { address: 0x30200 }
            - { address: 0x30400, write: false }
            - { address: 0x30400, write: false, tm: 3, lock: true, locke: false }
            - { address: 0x30400, write: true, tm: 3, lock: true, locke: true, data: '00020009' }
            - { address: 0x20000, lock: false }
      - name: for a write sets U and M with one plain write
        rules: [bus.cycle.history]
        asm: clr.l (a0)
        code: '4290'
        initial: { memory: { 0x30004: 0003020A, 0x30200: 0003040A, 0x30400: '00020001' } }
        expect:
          cycles:
            - { address: 0x30004 }
            - { address: 0x30200 }
            - { address: 0x30400, write: false }
            - { address: 0x30400, write: true, tm: 3, lock: false, data: '00020019' }
            - { address: 0x20000, write: true }
      - name: retries only the descriptor that asks for it
        rules: [bus.cycle.search, bus.termination.retry]
        bus: [{ address: 0x30200, nth: 1, response: retry }]
        initial: { memory: { 0x30004: 0003020A, 0x30200: 0003040A, 0x30400: '00020009' } }
        expect:
          cycles:
            - { address: 0x30004 }
            - { address: 0x30200, end: retry }
            - { address: 0x30200, end: normal }
            - { address: 0x30400 }
            - { address: 0x20000 }

  - name: TWE
    rules: [mmu.fault.table-bus-error]
    asm: tst.l (a0)
    code: 4A90
    initial:
      a0: 0x02000000
      tc: 0x8000
      srp: 0x30000
      itt0: 0xC000
      dtt0: 0xC000
      memory: { 0x30004: 0003020A, 0x30200: 0003040A, 0x30400: '00020001' }
    expect:
      memory: { 0x30400: '00020001' }
      exception:
        { vector: 2, pc: 0x10000, address: 0x02000000, fslw: { value: 0x40, mask: 0xFFCD } }
    cases:
      - name: on the pointer descriptor ends the search
        bus: [{ address: 0x30200, access: search, response: error }]
        expect: { cycles: [{ address: 0x30004 }, { address: 0x30200, end: error }] }
      - name: on the locked write of U
        bus: [{ address: 0x30400, access: search, nth: 3, response: error }]
      - name: on the write of M is precise even with ESB, and the operand is not written
        asm: st (a0)
        code: 50D0
        bus: [{ address: 0x30400, access: search, nth: 2, response: error }]
        initial: { cacr: 0x20000000 }
        expect: { memory: { 0x30400: '00020001', 0x20000: '00' } }
      - name: on a search for code comes with IO
        asm: jmp (a0)
        code: 4ED0
        steps: 2
        bus: [{ address: 0x30400, access: search, response: error }]
        expect:
          exception: { vector: 2, pc: 0x02000000, fslw: { value: 0x8040, mask: 0xFFCD } }
