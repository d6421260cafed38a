# EDC, NAD and FOC in CACR, the CDIS and TCI pins, and snoops of data (UM 5.2, 5.3, 5.6, 5.7.1).
format: 1
vectors:
  - name: With EDC clear
    rules: [cache.disabled]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        d6: 0x80000000,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: a read passes a dirty line, which hits again afterwards
        asm: move.l d1,(a0); movec d7,cacr; move.l (a0),d0; movec d6,cacr; move.l (a0),d2
        code: 2081 4E7B 7002 2010 4E7B 6002 2410
        steps: 5
        expect:
          {
            d0: 0xA0A1A2A3,
            d2: 0x11223344,
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: long, write: false },
              ],
          }
      - name: a write leaves a valid line stale
        asm: tst.l (a0); movec d7,cacr; move.l d1,(a0); movec d6,cacr; move.l (a0),d0
        code: 4A90 4E7B 7002 2081 4E7B 6002 2010
        steps: 5
        expect: { d0: 0xA0A1A2A3, memory: { 0x20000: '11223344' } }
      - name: by reset, a dirty line survives
        asm: move.l d1,(a0); move.l (a0),d0; cpushl dc,(a0)
        code: 2081 2010 F468
        steps: 3
        events: [{ after: 1, reset: true }]
        initial: { memory: { 0: 0000E000 00010002, 0x20000: A0A1A2A3 } }
        expect: { cacr: 0, d0: 0xA0A1A2A3, memory: { 0x20000: '11223344' } }

  # WinUAE ignored NAD for reads (tonioni/WinUAE 370f9aac), and Hatari for writes (hatari/hatari 116b8a73).
  - name: With NAD
    rules: [cache.no-allocate]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        d7: 0xC0000000,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: each read miss goes to memory
        asm: movec d7,cacr; move.l (a0),d0; move.l (a0),d2
        code: 4E7B 7002 2010 2410
        steps: 3
        events: [{ after: 2, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          {
            d0: 0xA0A1A2A3,
            d2: 0xE0E1E2E3,
            lines: [{ cache: data, address: 0x20000, state: invalid }],
          }
      - name: a copyback write miss goes to memory
        asm: movec d7,cacr; move.l d1,(a0)
        code: 4E7B 7002 2081
        steps: 2
        expect:
          {
            memory: { 0x20000: '11223344' },
            cycles: [{ address: 0x20000, size: long, write: true }],
            lines: [{ cache: data, address: 0x20000, state: invalid }],
          }
      - name: a line that is there still takes reads and writes
        rules: [cache.data.write-hit-copyback]
        asm: tst.l (a0); movec d7,cacr; move.w d1,(a0); move.l (a0),d0; tst.l 16(a0)
        code: 4A90 4E7B 7002 3081 2010 4AA8 0010
        steps: 5
        expect:
          {
            d0: 0x3344A2A3,
            memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            lines:
              [
                { cache: data, address: 0x20000, state: dirty },
                { cache: data, address: 0x20010, state: invalid },
              ],
          }

  - name: NAI and FIC do not affect the data cache
    rules: [cache.data.write-miss-copyback]
    asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0)
    code: 2081 2141 0800 2141 1000 2141 1800
    steps: 4
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80006000, dtt0: 0xC020 }
    expect:
      lines:
        - { cache: data, address: 0x20000, state: dirty }
        - { cache: data, address: 0x20800, state: dirty }
        - { cache: data, address: 0x21000, state: dirty }
        - { cache: data, address: 0x21800, state: dirty }

  - name: With FOC a line still hits
    rules: [cache.half]
    asm: tst.l (a0); move.l (a0),d0
    code: 4A90 2010
    steps: 2
    events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
    initial:
      { a0: 0x20000, cacr: 0x88000000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    expect: { d0: 0xA0A1A2A3, cycles: [{ address: 0x20000, size: line, write: false }] }

  - name: Under CDIS
    rules: [cache.cdis]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: a read passes a dirty line, which hits again afterwards
        asm: move.l d1,(a0); move.l (a0),d0; move.l (a0),d2
        code: 2081 2010 2410
        steps: 3
        events: [{ after: 1, cdis: true }, { after: 2, cdis: false }]
        expect:
          {
            d0: 0xA0A1A2A3,
            d2: 0x11223344,
            lines: [{ cache: data, address: 0x20000, state: dirty }],
          }
      - name: CPUSH still pushes, over a write that passed the line
        asm: move.l d1,(a0); clr.l (a0); cpushl dc,(a0)
        code: 2081 4290 F468
        steps: 3
        events: [{ after: 1, cdis: true }]
        expect:
          {
            memory: { 0x20000: '11223344' },
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: long, write: true },
                { address: 0x20000, size: line, write: true, tm: 0 },
              ],
          }
      - name: a snoop still invalidates
        rules: [cache.snoop]
        asm: move.l d1,(a0); tst.l (a0); move.l (a0),d0
        code: 2081 4A90 2010
        steps: 3
        events: [{ after: 1, cdis: true }, { after: 1, snoop: 0x20000 }, { after: 2, cdis: false }]
        expect: { d0: 0xA0A1A2A3 }

  - name: TCI
    asm: move.l (a0),d0; move.l (a0),d2
    code: 2010 2410
    steps: 2
    events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: with the first long word lets the burst finish and discards it
        rules: [cache.tci]
        bus: [{ address: 0x20000, tci: true }]
        expect:
          d0: 0xA0A1A2A3
          d2: 0xE0E1E2E3
          cycles: [{ size: line, data: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 }, { size: line }]
          lines: [{ cache: data, address: 0x20000, state: invalid }]
      - name: with TBI does not cancel the other three cycles
        rules: [cache.tci]
        bus: [{ address: 0x20000, nth: 1, tci: true, tbi: true }]
        expect:
          d2: 0xE0E1E2E3
          cycles: [{ size: line }, { size: long }, { size: long }, { size: long }, { size: line }]
      - name: is ignored after the first long word
        rules: [cache.data.read-hit]
        bus: [{ address: 0x20004, length: 12, tci: true }]
        expect: { d2: 0xA0A1A2A3, lines: [{ cache: data, address: 0x20000, state: valid }] }
      - name: is ignored on a write
        rules: [cache.data.write-hit-writethrough]
        asm: tst.l (a0); move.w d1,(a0); move.l (a0),d0
        code: 4A90 3081 2010
        steps: 3
        bus: [{ access: write, tci: true }]
        expect: { d0: 0x3344A2A3, lines: [{ cache: data, address: 0x20000, state: valid }] }

  - name: A snoop
    rules: [cache.snoop]
    asm: tst.l (a0); move.l (a0),d0
    code: 4A90 2010
    steps: 2
    events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }, { after: 1, snoop: 0x2000F }]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    expect:
      {
        d0: 0xE0E1E2E3,
        cycles:
          [
            { address: 0x20000, size: line, write: false },
            { address: 0x20000, size: line, write: false },
          ],
      }
    cases:
      - { name: 'CV7, invalidates a copyback line by any of its bytes' }
      - { name: 'WV7, invalidates a writethrough line', initial: { dtt0: 0xC000 } }
      - name: CD7, loses dirty data
        asm: move.l d1,(a0); move.l (a0),d0
        code: 2081 2010
        steps: 2
        events: [{ after: 1, snoop: 0x20000 }]
        expect: { d0: 0xA0A1A2A3, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
      - name: spares the next line and the other lines of the set
        asm: move.l d1,(a0); move.l d1,16(a0); move.l d1,$800(a0); move.l (a0),d0
        code: 2081 2141 0010 2141 0800 2010
        steps: 4
        events: [{ after: 3, snoop: 0x20010 }, { after: 3, snoop: 0x20800 }]
        expect:
          d0: 0x11223344
          cycles:
            [
              { address: 0x20000, size: line, write: false },
              { address: 0x20010 },
              { address: 0x20800 },
            ]
          lines:
            [
              { cache: data, address: 0x20000, state: dirty },
              { cache: data, address: 0x20010, state: invalid },
              { cache: data, address: 0x20800, state: invalid },
            ]
