# What CINV and CPUSH do to a data line in each state (UM 5.3, table 5-3).
format: 1
vectors:
  - name: CINV
    rules: [cache.invalidate]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: CI5, does nothing to a copyback line that is absent
        asm: tst.l $800(a0); cinvl dc,(a0)
        code: 4AA8 0800 F448
        steps: 2
        expect:
          {
            cycles: [{ address: 0x20800 }],
            lines:
              [
                { cache: data, address: 0x20000, state: invalid },
                { cache: data, address: 0x20800, state: valid },
              ],
          }
      - name: CV5, drops a clean copyback line without writing it
        asm: tst.l (a0); cinvl dc,(a0); move.l (a0),d0
        code: 4A90 F448 2010
        steps: 3
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          {
            d0: 0xE0E1E2E3,
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: line, write: false },
              ],
          }
      - name: WI5, does nothing to a writethrough line that is absent
        asm: tst.l $800(a0); cinvl dc,(a0)
        code: 4AA8 0800 F448
        steps: 2
        initial: { dtt0: 0xC000 }
        expect:
          {
            cycles: [{ address: 0x20800 }],
            lines:
              [
                { cache: data, address: 0x20000, state: invalid },
                { cache: data, address: 0x20800, state: valid },
              ],
          }
      - name: WV5, drops a clean writethrough line without writing it
        asm: tst.l (a0); cinvl dc,(a0); move.l (a0),d0
        code: 4A90 F448 2010
        steps: 3
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        initial: { dtt0: 0xC000 }
        expect:
          {
            d0: 0xE0E1E2E3,
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: line, write: false },
              ],
          }
      - name: CD5, loses dirty data
        asm: move.l d1,(a0); cinvl dc,(a0); move.l (a0),d0
        code: 2081 F448 2010
        steps: 3
        expect:
          {
            d0: 0xA0A1A2A3,
            memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: line, write: false },
              ],
          }
      - name: works with the cache disabled, and whatever DPI says
        asm: move.l d1,(a0); movec d7,cacr; cinvl dc,(a0); movec d6,cacr; move.l (a0),d0
        code: 2081 4E7B 7002 F448 4E7B 6002 2010
        steps: 5
        initial: { d6: 0x80000000, d7: 0x10000000 }
        expect: { d0: 0xA0A1A2A3 }

  - name: CPUSH
    rules: [cache.push]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: CI6, does nothing to a copyback line that is absent
        asm: tst.l $800(a0); cpushl dc,(a0)
        code: 4AA8 0800 F468
        steps: 2
        expect:
          {
            cycles: [{ address: 0x20800 }],
            lines:
              [
                { cache: data, address: 0x20000, state: invalid },
                { cache: data, address: 0x20800, state: valid },
              ],
          }
      - name: CV6, drops a clean copyback line without writing it
        asm: tst.l (a0); cpushl dc,(a0); move.l (a0),d0
        code: 4A90 F468 2010
        steps: 3
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          {
            d0: 0xE0E1E2E3,
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: line, write: false },
              ],
          }
      - name: WI6, does nothing to a writethrough line that is absent
        asm: tst.l $800(a0); cpushl dc,(a0)
        code: 4AA8 0800 F468
        steps: 2
        initial: { dtt0: 0xC000 }
        expect:
          {
            cycles: [{ address: 0x20800 }],
            lines:
              [
                { cache: data, address: 0x20000, state: invalid },
                { cache: data, address: 0x20800, state: valid },
              ],
          }
      - name: WV6, drops a clean writethrough line without writing it
        asm: tst.l (a0); cpushl dc,(a0); move.l (a0),d0
        code: 4A90 F468 2010
        steps: 3
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        initial: { dtt0: 0xC000 }
        expect:
          {
            d0: 0xE0E1E2E3,
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: line, write: false },
              ],
          }
      - name: CD6, writes a dirty line and invalidates it
        asm: move.l d1,(a0); cpushl dc,(a0)
        code: 2081 F468
        steps: 2
        expect:
          memory: { 0x20000: 11223344 B0B1B2B3 C0C1C2C3 D0D1D2D3 }
          cycles:
            [
              { address: 0x20000, size: line, write: false },
              {
                address: 0x20000,
                size: line,
                write: true,
                tm: 0,
                data: 11223344 B0B1B2B3 C0C1C2C3 D0D1D2D3,
              },
            ]
          lines: [{ cache: data, address: 0x20000, state: invalid }]
      - name: writes the clean long words of the line too
        asm: move.b d1,(a0); cpushl dc,(a0)
        code: 1081 F468
        steps: 2
        events: [{ after: 1, memory: { 0x2000C: E0E1E2E3 } }]
        expect: { memory: { 0x20000: 44A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
      - name: works with EDC clear and NAD set
        asm: move.l d1,(a0); movec d7,cacr; cpushl dc,(a0)
        code: 2081 4E7B 7002 F468
        steps: 3
        initial: { d7: 0x40000000 }
        expect:
          {
            memory: { 0x20000: '11223344' },
            lines: [{ cache: data, address: 0x20000, state: invalid }],
          }

  # That the line is clean is the first reading of the open rule. A target may take the second.
  - name: CPUSH with DPI
    rules: [cache.push.keep, cache.push.keep-dirty]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x90000000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: CD6, leaves the line valid and clean
        asm: move.l d1,(a0); cpushl dc,(a0); move.l (a0),d0
        code: 2081 F468 2010
        steps: 3
        events: [{ after: 2, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          {
            d0: 0x11223344,
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: line, write: true, tm: 0 },
              ],
            lines: [{ cache: data, address: 0x20000, state: valid }],
          }
      - name: does not write the line a second time
        asm: move.l d1,(a0); cpusha dc; cpusha dc
        code: 2081 F478 F478
        steps: 3
        events: [{ after: 2, memory: { 0x20000: E0E1E2E3 } }]
        expect: { memory: { 0x20000: E0E1E2E3 } }
