# Every combination of TA, TEA and TRA, in both modes (UM table 7-5).
format: 1
vectors:
  # What follows an illegal one is open, so its handler keeps an access error from failing the vector.
  - name: Table 7-5, 68040 mode
    asm: move.l (a0),d0
    code: '2010'
    initial: { a0: 0x20000, memory: { 0x20000: A0A1A2A3 } }
    cases:
      - name: no signal is a wait state
        rules: [bus.termination.wait]
        bus: [{ address: 0x20000, nth: 1, pins: ['', '', TA] }]
        expect: { d0: 0xA0A1A2A3, cycles: [{ end: normal, clocks: 4 }] }
      - name: TA alone is normal
        rules: [bus.termination.normal]
        bus: [{ address: 0x20000, nth: 1, pins: [TA] }]
        expect: { d0: 0xA0A1A2A3, cycles: [{ end: normal, clocks: 2 }] }
      - name: TEA alone is a bus error
        rules: [bus.termination.error]
        bus: [{ address: 0x20000, nth: 1, pins: [TEA] }]
        expect:
          d0: 0
          cycles: [{ end: error, clocks: 2 }]
          exception:
            {
              vector: 2,
              pc: 0x10000,
              address: 0x20000,
              fslw: { value: 0x01050020, mask: 0x0BFFFFFD },
            }
      - name: TA with TEA is a retry
        rules: [bus.termination.retry]
        bus: [{ address: 0x20000, nth: 1, pins: [TA TEA] }]
        expect:
          d0: 0xA0A1A2A3
          cycles: [{ address: 0x20000, end: retry, clocks: 2 }, { address: 0x20000, end: normal }]
      - name: TRA alone is illegal
        rules: [bus.termination.illegal]
        bus: [{ address: 0x20000, nth: 1, pins: [TRA] }]
        handlers: { 2: { address: 0xA000 } }
        expect: { cycles: [{ end: illegal }] }
      - name: TA with TRA is illegal
        rules: [bus.termination.illegal]
        bus: [{ address: 0x20000, nth: 1, pins: [TA TRA] }]
        handlers: { 2: { address: 0xA000 } }
        expect: { cycles: [{ end: illegal }] }
      - name: TEA with TRA is illegal
        rules: [bus.termination.illegal]
        bus: [{ address: 0x20000, nth: 1, pins: [TEA TRA] }]
        handlers: { 2: { address: 0xA000 } }
        expect: { cycles: [{ end: illegal }] }
      - name: TA with TEA and TRA is illegal
        rules: [bus.termination.illegal]
        bus: [{ address: 0x20000, nth: 1, pins: [TA TEA TRA] }]
        handlers: { 2: { address: 0xA000 } }
        expect: { cycles: [{ end: illegal }] }

  - name: Table 7-5, native mode
    asm: move.l (a0),d0
    code: '2010'
    modes: { native: true }
    initial: { a0: 0x20000, memory: { 0x20000: A0A1A2A3 } }
    cases:
      - name: no signal is a wait state
        rules: [bus.termination.wait]
        bus: [{ address: 0x20000, nth: 1, pins: ['', '', TA] }]
        expect: { d0: 0xA0A1A2A3, cycles: [{ end: normal, clocks: 4 }] }
      - name: TA alone is normal
        rules: [bus.termination.normal]
        bus: [{ address: 0x20000, nth: 1, pins: [TA] }]
        expect: { d0: 0xA0A1A2A3, cycles: [{ end: normal, clocks: 2 }] }
      - name: TEA alone is a bus error
        rules: [bus.termination.error]
        bus: [{ address: 0x20000, nth: 1, pins: [TEA] }]
        expect:
          d0: 0
          cycles: [{ end: error, clocks: 2 }]
          exception:
            {
              vector: 2,
              pc: 0x10000,
              address: 0x20000,
              fslw: { value: 0x01050020, mask: 0x0BFFFFFD },
            }
      - name: TA with TEA is a bus error
        rules: [bus.termination.error]
        bus: [{ address: 0x20000, nth: 1, pins: [TA TEA] }]
        expect:
          d0: 0
          cycles: [{ end: error, clocks: 2 }]
          exception:
            {
              vector: 2,
              pc: 0x10000,
              address: 0x20000,
              fslw: { value: 0x01050020, mask: 0x0BFFFFFD },
            }
      - name: TRA alone is a retry
        rules: [bus.termination.retry]
        bus: [{ address: 0x20000, nth: 1, pins: [TRA] }]
        expect:
          d0: 0xA0A1A2A3
          cycles: [{ address: 0x20000, end: retry, clocks: 2 }, { address: 0x20000, end: normal }]
      - name: TA with TRA is a retry
        rules: [bus.termination.retry]
        bus: [{ address: 0x20000, nth: 1, pins: [TA TRA] }]
        expect:
          d0: 0xA0A1A2A3
          cycles: [{ address: 0x20000, end: retry, clocks: 2 }, { address: 0x20000, end: normal }]
      - name: TEA with TRA is a bus error
        rules: [bus.termination.error]
        bus: [{ address: 0x20000, nth: 1, pins: [TEA TRA] }]
        expect:
          d0: 0
          cycles: [{ end: error, clocks: 2 }]
          exception:
            {
              vector: 2,
              pc: 0x10000,
              address: 0x20000,
              fslw: { value: 0x01050020, mask: 0x0BFFFFFD },
            }
      - name: TA with TEA and TRA is a bus error
        rules: [bus.termination.error]
        bus: [{ address: 0x20000, nth: 1, pins: [TA TEA TRA] }]
        expect:
          d0: 0
          cycles: [{ end: error, clocks: 2 }]
          exception:
            {
              vector: 2,
              pc: 0x10000,
              address: 0x20000,
              fslw: { value: 0x01050020, mask: 0x0BFFFFFD },
            }

  - name: TRA in 68040 mode leaves the outcome open
    rules: [bus.termination.illegal]
    asm: tst.l (a0)
    code: '4A90'
    bus: [{ address: 0x20000, pins: [TRA] }]
    initial: { a0: 0x20000 }
    expect: { blame: { outcome: bus.termination.illegal } }
