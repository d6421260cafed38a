# Reads and writes in the data cache: the cells of UM table 5-3 that need no full set.
format: 1
vectors:
  # An event changes RAM behind the cache, so that a register shows where a read was served.
  - name: Copyback
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: CI1, a read miss fills the whole line
        rules: [cache.data.read-miss]
        asm: move.l 12(a0),d0; move.l (a0),d2
        code: 2028 000C 2410
        steps: 2
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          d0: 0xD0D1D2D3
          d2: 0xA0A1A2A3
          cycles: [{ address: 0x2000C, size: line }]
          lines:
            [
              { cache: data, address: 0x20000, state: valid },
              { cache: data, address: 0x20010, state: invalid },
            ]
      - name: CV2, a read hit leaves the line clean
        rules: [cache.data.read-hit]
        asm: tst.l (a0); move.w 1(a0),d0
        code: 4A90 3028 0001
        steps: 2
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          {
            d0: 0xA1A2,
            cycles: [{ address: 0x20000, size: line, write: false }],
            lines: [{ cache: data, address: 0x20000, state: valid }],
          }
      - name: CD2, a read hit leaves the line dirty
        rules: [cache.data.read-hit]
        asm: move.l d1,(a0); move.l 2(a0),d0
        code: 2081 2028 0002
        steps: 2
        expect:
          {
            d0: 0x3344B0B1,
            cycles: [{ address: 0x20000, size: line, write: false }],
            lines: [{ cache: data, address: 0x20000, state: dirty }],
          }
      - name: CI3, a write miss merges into the line that it reads
        rules: [cache.data.write-miss-copyback]
        asm: move.b d1,1(a0); move.l (a0),d0
        code: 1141 0001 2010
        steps: 2
        expect:
          {
            d0: 0xA044A2A3,
            memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            cycles: [{ address: 0x20000, size: line, write: false }],
            lines: [{ cache: data, address: 0x20000, state: dirty }],
          }
      - name: CV4, a write hit dirties the line, even with the same data
        rules: [cache.data.write-hit-copyback]
        asm: move.l (a0),(a0)
        code: '2090'
        expect:
          {
            cycles: [{ address: 0x20000, size: line, write: false }],
            lines: [{ cache: data, address: 0x20000, state: dirty }],
          }
      - name: CD4, a second write stays in the cache too
        rules: [cache.data.write-hit-copyback]
        asm: move.l d1,(a0); not.w (a0); move.l (a0),d0
        code: 2081 4650 2010
        steps: 3
        expect:
          {
            d0: 0xEEDD3344,
            memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            cycles: [{ address: 0x20000, size: line, write: false }],
            lines: [{ cache: data, address: 0x20000, state: dirty }],
          }
      - name: a write across two lines reads and dirties both
        rules: [cache.data.write-miss-copyback]
        asm: move.l d1,15(a0); move.l 14(a0),d0
        code: 2141 000F 2028 000E
        steps: 2
        expect:
          d0: 0xD2112233
          cycles: [{ address: 0x2000C, size: line }, { address: 0x20010, size: line }]
          lines:
            [
              { cache: data, address: 0x20000, state: dirty },
              { cache: data, address: 0x20010, state: dirty },
            ]
      - name: ESB does not send a write to memory
        rules: [cache.data.write-miss-copyback]
        asm: move.l d1,(a0); nop
        code: 2081 4E71
        steps: 2
        initial: { cacr: 0xA0000000 }
        expect:
          {
            memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            cycles: [{ address: 0x20000, size: line, write: false }],
          }

  - name: Writethrough
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: WI1, a read miss fills a line, in the mode that reset leaves
        rules: [cache.data.read-miss]
        asm: move.l (a0),d0
        code: '2010'
        expect:
          {
            d0: 0xA0A1A2A3,
            cycles: [{ address: 0x20000, size: line, write: false }],
            lines: [{ cache: data, address: 0x20000, state: valid }],
          }
      - name: WV2, a read hit does not see a change in RAM
        rules: [cache.data.read-hit]
        asm: tst.l (a0); move.l (a0),d0
        code: 4A90 2010
        steps: 2
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          {
            d0: 0xA0A1A2A3,
            cycles: [{ address: 0x20000, size: line, write: false }],
            lines: [{ cache: data, address: 0x20000, state: valid }],
          }
      - name: a read across two lines hits in one and misses in the other
        rules: [cache.data.read-hit, cache.data.read-miss]
        asm: tst.l (a0); move.l 14(a0),d0
        code: 4A90 2028 000E
        steps: 2
        events: [{ after: 1, memory: { 0x2000E: E0E1E2E3 } }]
        expect:
          {
            d0: 0xD2D3E2E3,
            cycles:
              [{ address: 0x20000, size: line, write: false }, { address: 0x20010, size: line }],
          }
      - name: WI3, a write miss allocates nothing
        rules: [cache.data.write-miss-writethrough]
        asm: move.l d1,(a0); move.l (a0),d0
        code: 2081 2010
        steps: 2
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          {
            d0: 0xE0E1E2E3,
            cycles:
              [
                { address: 0x20000, size: long, write: true },
                { address: 0x20000, size: line, write: false },
              ],
          }
      - name: WV4, a write hit changes its own bytes in both places
        rules: [cache.data.write-hit-writethrough]
        asm: tst.l (a0); move.w d1,(a0); move.l (a0),d0
        code: 4A90 3081 2010
        steps: 3
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          d0: 0x3344A2A3
          memory: { 0x20000: 3344E2E3 }
          cycles:
            [
              { address: 0x20000, size: line, write: false },
              { address: 0x20000, size: word, write: true },
            ]
          lines: [{ cache: data, address: 0x20000, state: valid }]
      - name: the line keeps a write that had a bus error
        rules: [cache.data.write-hit-writethrough]
        asm: tst.l (a0); move.l d1,(a0)
        code: 4A90 2081
        steps: 3
        bus: [{ address: 0x20000, access: write, response: error }]
        handlers:
          2:
            asm: move.l (a0),d0
            code: '2010'
        expect:
          { taken: [2], d0: 0x11223344, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }

  - name: A dirty line whose page has become writethrough
    rules: [cache.data.dirty-writethrough]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        d7: 0xC000,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    expect: { lines: [{ cache: data, address: 0x20000, state: valid }] }
    cases:
      # Errata S1a: each read must come at least eight instructions after the copyback write.
      - name: WD4, is pushed before a write
        asm: move.l d1,(a0); movec d7,dtt0; clr.w 2(a0); nop; nop; nop; nop; nop; nop; move.l (a0),d0
        code: 2081 4E7B 7006 4268 0002 4E71 4E71 4E71 4E71 4E71 4E71 2010
        steps: 10
        expect:
          d0: 0x11220000
          memory: { 0x20000: 11220000 B0B1B2B3 }
          cycles:
            [
              { address: 0x20000, size: line, write: false },
              { address: 0x20000, size: line, write: true, tm: 0 },
              { address: 0x20002, size: word, write: true, tm: 5 },
            ]
      - name: is pushed by a read, which then hits
        asm: move.l d1,(a0); movec d7,dtt0; nop; nop; nop; nop; nop; nop; nop; move.l (a0),d0
        code: 2081 4E7B 7006 4E71 4E71 4E71 4E71 4E71 4E71 4E71 2010
        steps: 10
        expect:
          {
            d0: 0x11223344,
            memory: { 0x20000: 11223344 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: line, write: true, tm: 0 },
              ],
          }

  - name: Tags are physical, so two logical pages share a line
    rules: [cache.data.read-hit]
    asm: move.l d1,(a0); move.l (a1),d0
    code: 2081 2011
    steps: 2
    pages:
      - { logical: 0x20000, physical: 0x30000, cm: 1 }
      - { logical: 0x21000, physical: 0x30000, cm: 1 }
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, a1: 0x21000 }
    expect:
      {
        d0: 0x11223344,
        memory: { 0x30000: '00000000' },
        lines: [{ cache: data, address: 0x30000, state: dirty }],
      }

  # Errata S1a and S1b. Page $21000 is a writethrough alias of the copyback page $20000.
  - name: Mixed modes
    pages: [{ logical: 0x20000, cm: 1 }, { logical: 0x21000, physical: 0x20000 }]
    initial: { a0: 0x20000, a1: 0x21000, d1: 0x11223344, cacr: 0x80000000 }
    cases:
      - name: are in doubt for the seventh instruction after the write
        rules: [cache.data.mixed-modes]
        asm: move.l d1,(a0); nop; nop; nop; nop; nop; nop; move.l (a1),d0
        code: 2081 4E71 4E71 4E71 4E71 4E71 4E71 2011
        steps: 8
        expect: { blame: { outcome: cache.data.mixed-modes } }
      - name: are in doubt at any distance with ESS
        rules: [cache.data.mixed-modes]
        asm: 'move.l d1,(a0); 1: dbf d2,1b; move.l (a1),d0'
        code: 2081 51CA FFFE 2011
        steps: 18
        initial: { d2: 15, pcr: 0x04300001 }
        expect: { blame: { outcome: cache.data.mixed-modes } }
      - name: are safe for a clean line with ESS
        rules: [cache.data.read-hit]
        asm: tst.l (a0); move.l (a1),d0
        code: 4A90 2011
        steps: 2
        initial: { pcr: 0x04300001, memory: { 0x20000: A0A1A2A3 } }
        expect: { d0: 0xA0A1A2A3 }

  - name: MOVE16 from an inhibited page first pushes a dirty line
    rules: [cache.data.inhibited]
    asm: move.l d1,(a0); movec d7,dtt0; move16 (a0)+,(a1)+
    code: 2081 4E7B 7006 F620 9000
    steps: 3
    initial:
      { a0: 0x20000, a1: 0x21000, d1: 0x11223344, d7: 0xC040, cacr: 0x80000000, dtt0: 0xC020 }
    expect:
      memory: { 0x20000: '11223344', 0x21000: '11223344' }
      lines: [{ cache: data, address: 0x20000, state: invalid }]

  - name: MOVE16 from a copyback page leaves a dirty line dirty
    rules: [cache.move16.read]
    asm: move.l d1,(a0); move16 (a0)+,(a1)+
    code: 2081 F620 9000
    steps: 2
    initial: { a0: 0x20000, a1: 0x21000, d1: 0x11223344, cacr: 0x80008000, dtt0: 0xC020 }
    expect:
      memory: { 0x20000: '00000000', 0x21000: '11223344' }
      unexercised: [cache.move16.dirty, cache.disabled, cache.cdis]
