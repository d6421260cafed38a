# Accesses that allocate nothing: inhibited, locked, exception and MOVE16 (UM 5.1, 5.4.2, 5.4.3).
format: 1
vectors:
  - name: A cache-inhibited access
    rules: [cache.data.inhibited]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        d7: 0xC040,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    expect: { lines: [{ cache: data, address: 0x20000, state: invalid }] }
    cases:
      - name: that misses has its own size
        asm: move.b (a0),d0
        code: '1010'
        initial: { dtt0: 0xC060 }
        expect: { d0: 0xA0, cycles: [{ size: byte, ciout: true }] }
      - name: invalidates a valid line and reads memory
        asm: tst.l (a0); movec d7,dtt0; move.l (a0),d0
        code: 4A90 4E7B 7006 2010
        steps: 3
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          {
            d0: 0xE0E1E2E3,
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: long, write: false },
              ],
          }
      - name: pushes a dirty line before it reads
        asm: move.l d1,(a0); movec d7,dtt0; move.l (a0),d0
        code: 2081 4E7B 7006 2010
        steps: 3
        expect:
          {
            d0: 0x11223344,
            cycles:
              [
                { address: 0x20000, size: line, write: false },
                { address: 0x20000, size: line, write: true, tm: 0 },
                { address: 0x20000, size: long, write: false },
              ],
          }
      - name: pushes a dirty line before its buffered write
        asm: move.l d1,(a0); movec d7,dtt0; clr.b (a0)
        code: 2081 4E7B 7006 4210
        steps: 3
        initial: { d7: 0xC060, cacr: 0xA0000000 }
        expect:
          memory: { 0x20000: '00223344' }
          cycles:
            [
              { address: 0x20000, size: line, write: false },
              { address: 0x20000, size: line, write: true, tm: 0 },
              { size: byte, write: true, ciout: true },
            ]

  - name: A locked access in copyback space
    rules: [cache.data.locked]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    expect: { lines: [{ cache: data, address: 0x20000, state: invalid }] }
    cases:
      - name: by CAS compares memory, not a stale line
        asm: move.l (a0),d0; cas.l d0,d1,(a0)
        code: 2010 0ED0 0040
        steps: 2
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect: { d0: 0xE0E1E2E3, memory: { 0x20000: E0E1E2E3 } }
      - name: by TAS pushes a dirty line first
        asm: move.l d1,(a0); tas (a0)
        code: 2081 4AD0
        steps: 2
        expect:
          memory: { 0x20000: '91223344' }
          cycles:
            [
              { address: 0x20000, size: line, write: false },
              { address: 0x20000, size: line, write: true, tm: 0 },
              { size: byte, data: '11' },
              { size: byte, data: '91' },
            ]
      - name: under L in BUSCR allocates nothing
        asm: movec d7,buscr; move.l (a0),d0; move.l d1,(a0)
        code: 4E7B 7008 2010 2081
        steps: 3
        initial: { d7: 0x80000000 }
        expect:
          {
            memory: { 0x20000: '11223344' },
            cycles:
              [
                { address: 0x20000, size: long, write: false },
                { address: 0x20000, size: long, write: true },
              ],
          }
      - name: under L in BUSCR allocates nothing after LOCKE either
        asm: movec d7,buscr; move.l d1,(a0); move.l d1,4(a0)
        code: 4E7B 7008 2081 2141 0004
        steps: 3
        initial: { d7: 0xA0000000 }
        expect: { memory: { 0x20000: 11223344 11223344 } }

  - name: In copyback space
    rules: [cache.data.exception]
    initial: { cacr: 0x80000000, dtt0: 0xC020 }
    cases:
      - name: a frame that misses goes to memory, and the vector is not cached
        asm: 'trap #0'
        code: '4E40'
        expect:
          exception: { vector: 32 }
          memory: { 0xDFF8: 2700 00010002 0080 }
          lines:
            [
              { cache: data, address: 0xDFF0, state: invalid },
              { cache: data, address: 0x4080, state: invalid },
            ]
      - name: RTE does not cache its frame
        asm: rte
        code: '4E73'
        initial: { ssp: 0x20000, memory: { 0x20000: 2704 00030000 0000 } }
        expect:
          { pc: 0x30000, sr: 0x2704, lines: [{ cache: data, address: 0x20000, state: invalid }] }
      - name: a frame that hits stays in the cache, where RTE finds it
        asm: 'tst.l -8(sp); trap #0'
        code: 4AAF FFF8 4E40
        steps: 3
        handlers:
          32:
            asm: rte
            code: '4E73'
        expect:
          pc: 0x10006
          memory: { 0xDFF8: 00000000 00000000 }
          lines: [{ cache: data, address: 0xDFF0, state: dirty }]
      - name: a vector fetch hits a dirty line
        asm: 'move.l a1,(a0); trap #0'
        code: 2089 4E40
        steps: 3
        initial: { a0: 0x4080, a1: 0x30000, memory: { 0x30000: '7001' } }
        expect: { taken: [32], d0: 1, pc: 0x30002 }

  - name: MOVE16
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        a1: 0x21000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      - name: allocates neither line
        rules: [cache.move16.read, cache.move16.write]
        asm: move16 (a0)+,(a1)+
        code: F620 9000
        expect:
          {
            memory: { 0x21000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            lines:
              [
                { cache: data, address: 0x20000, state: invalid },
                { cache: data, address: 0x21000, state: invalid },
              ],
          }
      - name: reads a valid line from the cache
        rules: [cache.move16.read]
        asm: tst.l (a0); move16 (a0)+,(a1)+
        code: 4A90 F620 9000
        steps: 2
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          memory: { 0x21000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 }
          cycles:
            [
              { address: 0x20000, size: line, write: false },
              { address: 0x21000, write: true, tt: 1 },
            ]
      - name: reads a dirty copyback line and leaves it dirty
        rules: [cache.move16.read]
        asm: move.l d1,(a0); move16 (a0)+,(a1)+
        code: 2081 F620 9000
        steps: 2
        expect:
          {
            memory: { 0x20000: A0A1A2A3, 0x21000: 11223344 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            lines: [{ cache: data, address: 0x20000, state: dirty }],
          }
      - name: invalidates a valid destination
        rules: [cache.move16.write]
        asm: tst.l (a1); move16 (a0)+,(a1)+
        code: 4A91 F620 9000
        steps: 2
        expect:
          {
            memory: { 0x21000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            lines: [{ cache: data, address: 0x21000, state: invalid }],
          }
      - name: supersedes a dirty destination
        rules: [cache.move16.write]
        asm: move.l d1,(a1); move16 (a0)+,(a1)+; move.l -16(a1),d0; cpusha dc
        code: 2281 F620 9000 2029 FFF0 F478
        steps: 4
        expect: { d0: 0xA0A1A2A3, memory: { 0x21000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
