# What a retry repeats (UM 7.9.2), and retries within a line (table 7-5, notes 1 and 2).
format: 1
vectors:
  - name: A retry
    rules: [bus.termination.retry]
    initial:
      { a0: 0x20000, d1: 0x11223344, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    cases:
      - name: repeats a write as often as asked, and steps An once
        asm: move.l d1,(a0)+
        code: 20C1
        bus: [{ address: 0x20000, nth: [1, 2, 3], response: retry }]
        expect:
          a0: 0x20004
          memory: { 0x20000: '11223344' }
          cycles:
            [{ end: retry }, { end: retry }, { end: retry }, { end: normal, data: '11223344' }]
      - name: repeats only its own part of a misaligned operand
        asm: move.l 1(a0),d0
        code: 2028 0001
        modes: { native: true }
        bus: [{ address: 0x20002, length: 2, nth: 1, response: retry }]
        expect:
          d0: 0xA1A2A3B0
          cycles:
            - { address: 0x20001, size: byte }
            - { address: 0x20002, size: word, end: retry }
            - { address: 0x20002, size: word, end: normal }
            - { address: 0x20004, size: byte }
      - name: of the write of TAS keeps LOCK and LOCKE and does not read again
        asm: tas (a0)
        code: 4AD0
        bus: [{ address: 0x20000, access: write, nth: 1, response: retry }]
        expect:
          cycles:
            - { write: false, lock: true }
            - { write: true, lock: true, locke: true, end: retry }
            - { write: true, lock: true, locke: true, end: normal }
      - name: may end in a bus error, and neither write reaches memory
        asm: move.l d1,(a0)
        code: '2081'
        bus: [{ address: 0x20000, nth: 1, response: retry }, { address: 0x20000, response: error }]
        expect:
          memory: { 0x20000: A0A1A2A3 }
          cycles: [{ end: retry }, { end: error }]
          exception: { vector: 2, pc: 0x10000, fslw: { value: 0x00850010, mask: 0x0BFFFFFD } }
      - name: on the first long word repeats a line fill
        asm: move.l 8(a0),d0
        code: 2028 0008
        bus: [{ address: 0x20008, nth: 1, response: retry }]
        initial: { cacr: 0x80000000 }
        expect:
          d0: 0xC0C1C2C3
          lines: [{ cache: data, address: 0x20000, state: valid }]
          cycles:
            - { address: 0x20008, size: line, end: retry }
            - { address: 0x20008, size: line, end: normal }
      - name: on the first long word repeats a push
        asm: move.l d1,(a0); cpushl dc,(a0)
        code: 2081 F468
        steps: 2
        modes: { native: true }
        bus: [{ access: push, nth: 1, response: retry }]
        initial: { cacr: 0x80000000, dtt0: 0xC020 }
        expect:
          memory: { 0x20000: 11223344 B0B1B2B3 C0C1C2C3 D0D1D2D3 }
          cycles:
            [
              { address: 0x20000, size: line, write: false },
              { tm: 0, end: retry },
              { tm: 0, end: normal },
            ]
      - name: repeats a fetch
        asm: 'moveq #1,d0'
        code: '7001'
        bus: [{ address: 0x10000, access: fetch, nth: 1, response: retry }]
        expect:
          d0: 1
          fetches: [{ address: 0x10000, end: retry }, { address: 0x10000, end: normal }]

  - name: A late retry in 68040 mode is a bus error
    rules: [bus.termination.late-retry-68040]
    asm: move.l (a0),d0
    code: '2010'
    initial:
      { a0: 0x20000, cacr: 0x80000000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    expect: { d0: 0xA0A1A2A3, lines: [{ cache: data, address: 0x20000, state: invalid }] }
    cases:
      - name: in a burst
        bus: [{ address: 0x2000C, response: retry }]
        expect: { cycles: [{ size: line, data: A0A1A2A3 B0B1B2B3 C0C1C2C3, end: error }] }
      - name: after TBI
        bus: [{ address: 0x20000, tbi: true }, { address: 0x20004, response: retry }]
        expect: { cycles: [{ size: line }, { address: 0x20004, size: long, end: error }] }
      - name: which faults if the operand needs that long word
        bus: [{ address: 0x20004, response: retry }]
        initial: { a0: 0x20002 }
        expect:
          d0: 0
          exception: { vector: 2, address: 0x20002, fslw: { value: 0x20, mask: 0xFFFD } }

  - name: A late TRA in native mode is ignored
    rules: [bus.termination.late-retry-native]
    asm: move.l (a0),d0
    code: '2010'
    modes: { native: true }
    initial:
      { a0: 0x20000, cacr: 0x80000000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    expect: { d0: 0xA0A1A2A3, lines: [{ cache: data, address: 0x20000, state: valid }] }
    cases:
      - name: so with TA the burst goes on
        bus: [{ address: 0x20004, pins: [TA TRA] }]
        expect: { cycles: [{ data: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3, end: normal, clocks: 5 }] }
      - name: so alone it is a wait state
        bus: [{ address: 0x20008, pins: [TRA, TRA, TA] }]
        expect: { cycles: [{ data: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3, end: normal, clocks: 7 }] }
      - name: after TBI too
        bus: [{ address: 0x20000, tbi: true }, { address: 0x20008, pins: [TA TRA] }]
        expect:
          cycles:
            - { size: line }
            - { address: 0x20004 }
            - { address: 0x20008, data: C0C1C2C3, end: normal }
            - { address: 0x2000C }
