# Interrupt, breakpoint and LPSTOP cycles (UM 7.8, table 7-4).
format: 1
vectors:
  - name: An interrupt acknowledge carries the level, and no attribute of a TTR
    rules: [bus.acknowledge.interrupt]
    asm: nop
    code: '4E71'
    events: [{ after: 0, level: 6 }]
    initial: { sr: 0x2000, dtt0: 0xFF00C340 }
    expect:
      exception: { vector: 30 }
      cycles:
        - {
            address: 0xFFFFFFFF,
            size: byte,
            bs: '0001',
            write: false,
            tt: 3,
            tm: 6,
            upa: 0,
            ciout: false,
          }

  - name: Table 7-4, 68040 mode
    rules: [bus.acknowledge.interrupt]
    asm: nop
    code: '4E71'
    initial: { sr: 0x2000 }
    cases:
      - name: no signal is a wait state
        rules: [bus.termination.wait]
        events: [{ after: 0, level: 3, vector: 64 }]
        bus: [{ access: acknowledge, nth: 1, pins: ['', '', TA] }]
        expect: { cycles: [{ end: normal, clocks: 4 }], exception: { vector: 64 } }
      - name: TA takes the vector from the bus
        events: [{ after: 0, level: 3, vector: 64 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TA] }]
        expect: { cycles: [{ end: normal, data: '40' }], exception: { vector: 64 } }
      - name: TA with AVEC takes the autovector
        events: [{ after: 0, level: 3 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TA] }]
        expect: { cycles: [{ end: normal }], exception: { vector: 27 } }
      - name: TEA is spurious, whatever AVEC says
        rules: [bus.termination.error]
        events: [{ after: 0, level: 3 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TEA] }]
        expect: { cycles: [{ end: error }], exception: { vector: 24 } }
      - name: TA with TEA is a retry
        rules: [bus.termination.retry]
        events: [{ after: 0, level: 3, vector: 64 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TA TEA] }]
        expect:
          { cycles: [{ tm: 3, end: retry }, { tm: 3, end: normal }], exception: { vector: 64 } }

  - name: Table 7-4, native mode
    rules: [bus.acknowledge.interrupt]
    asm: nop
    code: '4E71'
    modes: { native: true }
    initial: { sr: 0x2000 }
    cases:
      - name: no signal is a wait state
        rules: [bus.termination.wait]
        events: [{ after: 0, level: 3, vector: 64 }]
        bus: [{ access: acknowledge, nth: 1, pins: ['', '', TA] }]
        expect: { cycles: [{ end: normal, clocks: 4 }], exception: { vector: 64 } }
      - name: TA takes the vector from the bus
        events: [{ after: 0, level: 3, vector: 255 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TA] }]
        expect: { cycles: [{ end: normal, data: 'FF' }], exception: { vector: 255 } }
      - name: TA with AVEC takes the autovector
        events: [{ after: 0, level: 3 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TA] }]
        expect: { cycles: [{ end: normal }], exception: { vector: 27 } }
      - name: TEA is spurious, whatever AVEC says
        rules: [bus.termination.error]
        events: [{ after: 0, level: 3 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TEA] }]
        expect: { cycles: [{ end: error }], exception: { vector: 24 } }
      - name: TA with TEA is spurious
        rules: [bus.termination.error]
        events: [{ after: 0, level: 3, vector: 64 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TA TEA] }]
        expect: { cycles: [{ end: error }], exception: { vector: 24 } }
      - name: TEA with TRA is spurious
        rules: [bus.termination.error]
        events: [{ after: 0, level: 3, vector: 64 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TEA TRA] }]
        expect: { cycles: [{ end: error }], exception: { vector: 24 } }
      - name: TRA alone is a retry
        rules: [bus.termination.retry]
        events: [{ after: 0, level: 3, vector: 64 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TRA] }]
        expect:
          { cycles: [{ tm: 3, end: retry }, { tm: 3, end: normal }], exception: { vector: 64 } }
      - name: TA with TRA is a retry, whatever AVEC says
        rules: [bus.termination.retry]
        events: [{ after: 0, level: 3 }]
        bus: [{ access: acknowledge, nth: 1, pins: [TA TRA] }]
        expect:
          { cycles: [{ tm: 3, end: retry }, { tm: 3, end: normal }], exception: { vector: 27 } }

  # What follows is open, so the handler keeps a spurious interrupt from failing the vector.
  - name: Table 7-4, 68040 mode, TRA is illegal
    rules: [bus.termination.illegal]
    asm: nop
    code: '4E71'
    events: [{ after: 0, level: 3 }]
    bus: [{ access: acknowledge, nth: 1, pins: [TA TRA] }]
    handlers:
      24:
        asm: nop
        code: '4E71'
    initial: { sr: 0x2000 }
    expect: { cycles: [{ end: illegal }] }

  - name: BKPT
    rules: [bus.acknowledge.breakpoint]
    asm: 'bkpt #5'
    code: 484D
    expect: { exception: { vector: 4, pc: 0x10000 } }
    cases:
      - name: does not put its number on the bus
        expect: { cycles: [{ address: 0, size: byte, bs: '1000', write: false, tt: 3, tm: 0 }] }
      - name: is illegal after a retry and a bus error too
        bus:
          [
            { access: acknowledge, nth: 1, response: retry },
            { access: acknowledge, response: error },
          ]
        expect: { cycles: [{ tt: 3, end: retry }, { tt: 3, end: error }] }

  - name: LPSTOP
    rules: [bus.acknowledge.lpstop]
    asm: 'lpstop #$2715'
    code: F800 01C0 2715
    expect: { state: stopped, sr: 0x2715 }
    cases:
      - name: broadcasts its operand
        expect:
          cycles:
            - {
                address: 0xFFFFFFFE,
                size: word,
                bs: '0011',
                write: true,
                tt: 3,
                tm: 0,
                data: '2715',
              }
      - name: stops after a retry and a bus error too
        bus:
          [
            { access: acknowledge, nth: 1, response: retry },
            { access: acknowledge, response: error },
          ]
        expect: { cycles: [{ tt: 3, end: retry }, { tt: 3, end: error }] }
