# The modes that reset latches (UM 7.14).
format: 1
vectors:
  - name: Ignore states
    rules: [bus.mode.ignore]
    initial: { a0: 0x20000, a1: 0x21000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    cases:
      - name: reads and writes have their own primary counts
        asm: move.l (a0),(a1)
        code: '2290'
        modes: { ignore: 0xF324 }
        expect: { cycles: [{ write: false, clocks: 17 }, { write: true, clocks: 4 }] }
      - name: a burst adds the secondary count three times
        asm: move16 (a0)+,(a1)+
        code: F620 9000
        modes: { ignore: 0x1234 }
        expect: { cycles: [{ write: false, clocks: 12 }, { write: true, clocks: 20 }] }
      - name: the cycles after TBI each take the primary count
        asm: tst.l (a0)
        code: 4A90
        modes: { ignore: 0x1500 }
        bus: [{ address: 0x20000, tbi: true }]
        initial: { cacr: 0x80000000 }
        expect: { cycles: [{ clocks: 3 }, { clocks: 3 }, { clocks: 3 }, { clocks: 3 }] }
      - name: overlap wait states, as in figure 7-51
        asm: tst.l (a0)
        code: 4A90
        modes: { ignore: 0x1100 }
        bus: [{ address: 0x2000C, wait: 3 }]
        initial: { cacr: 0x80000000 }
        expect: { cycles: [{ size: line, clocks: 11 }] }
      - name: hide TEA and TRA
        asm: move.l (a0),d0
        code: '2010'
        modes: { native: true, ignore: 0x2000 }
        bus: [{ address: 0x20000, pins: [TRA, TEA, TA] }]
        expect: { d0: 0xA0A1A2A3, cycles: [{ end: normal, clocks: 4 }] }
      - name: do not hide TEA in the clock after the count
        asm: move.l (a0),d0
        code: '2010'
        modes: { ignore: 0x2000 }
        bus: [{ address: 0x20000, pins: [TA, TA, TEA, TA] }]
        expect: { cycles: [{ end: error, clocks: 4 }], exception: { vector: 2 } }
      - name: apply to an interrupt acknowledge
        asm: nop
        code: '4E71'
        modes: { ignore: 0x3000 }
        events: [{ after: 0, level: 1 }]
        initial: { sr: 0x2000 }
        expect: { cycles: [{ tt: 3, clocks: 5 }], exception: { vector: 25 } }

  - name: Extra hold time
    rules: [bus.mode.hold]
    modes: { hold: true }
    initial: { a0: 0x20000, a1: 0x21000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    cases:
      - name: leaves a read at two clocks
        asm: move.l (a0),(a1)
        code: '2290'
        expect: { cycles: [{ write: false, clocks: 2 }, { write: true, data: A0A1A2A3 }] }
      - name: allows a burst write with wait states, and a burst read without
        asm: move16 (a0)+,(a1)+
        code: F620 9000
        bus: [{ access: write, wait: 1 }]
        expect:
          {
            cycles:
              [
                { write: false, clocks: 5 },
                { write: true, data: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
              ],
          }

  - name: Reset latches new modes, so TA with TEA changes from a retry to a bus error
    rules: [bus.termination.retry, bus.termination.error]
    asm: tst.l (a0); tst.l (a0)
    code: 4A90 4A90
    steps: 2
    events: [{ after: 1, reset: true, modes: { native: true } }]
    bus: [{ address: 0x20000, nth: [1, 3], pins: [TA TEA] }]
    initial: { a0: 0x20000, memory: { 0: 0000E000 00010002 00005020 } }
    expect:
      cycles: [{ end: retry }, { end: normal }, { end: error }]
      exception: { vector: 2, pc: 0x10002 }
