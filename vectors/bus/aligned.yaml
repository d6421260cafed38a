# Sizes and byte selects of aligned transfers (UM table 7-1), and the order of cycles (UM 7.10).
format: 1
vectors:
  - name: Table 7-1
    rules: [bus.cycle.operand]
    initial: { d1: 0x11223344, memory: { 0x20000: A0A1A2A3 B0B1B2B3 } }
    cases:
      - name: byte at offset 0
        asm: move.b (a0),d0; move.b d1,(a0)
        code: 1010 1081
        steps: 2
        initial: { a0: 0x20000 }
        expect:
          d0: 0xA0
          memory: { 0x20000: 44A1A2A3 B0B1B2B3 }
          cycles:
            - { address: 0x20000, size: byte, bs: '1000', write: false, data: 'A0' }
            - { address: 0x20000, size: byte, bs: '1000', write: true, data: '44' }
      - name: byte at offset 1
        asm: move.b (a0),d0; move.b d1,(a0)
        code: 1010 1081
        steps: 2
        initial: { a0: 0x20001 }
        expect:
          d0: 0xA1
          memory: { 0x20000: A044A2A3 B0B1B2B3 }
          cycles:
            - { address: 0x20001, size: byte, bs: '0100', write: false, data: 'A1' }
            - { address: 0x20001, size: byte, bs: '0100', write: true, data: '44' }
      - name: byte at offset 2
        asm: move.b (a0),d0; move.b d1,(a0)
        code: 1010 1081
        steps: 2
        initial: { a0: 0x20002 }
        expect:
          d0: 0xA2
          memory: { 0x20000: A0A144A3 B0B1B2B3 }
          cycles:
            - { address: 0x20002, size: byte, bs: '0010', write: false, data: 'A2' }
            - { address: 0x20002, size: byte, bs: '0010', write: true, data: '44' }
      - name: byte at offset 3
        asm: move.b (a0),d0; move.b d1,(a0)
        code: 1010 1081
        steps: 2
        initial: { a0: 0x20003 }
        expect:
          d0: 0xA3
          memory: { 0x20000: A0A1A244 B0B1B2B3 }
          cycles:
            - { address: 0x20003, size: byte, bs: '0001', write: false, data: 'A3' }
            - { address: 0x20003, size: byte, bs: '0001', write: true, data: '44' }
      - name: word at offset 0
        asm: move.w (a0),d0; move.w d1,(a0)
        code: 3010 3081
        steps: 2
        initial: { a0: 0x20000 }
        expect:
          d0: 0xA0A1
          memory: { 0x20000: 3344A2A3 B0B1B2B3 }
          cycles:
            - { address: 0x20000, size: word, bs: '1100', write: false, data: 'A0A1' }
            - { address: 0x20000, size: word, bs: '1100', write: true, data: '3344' }
      - name: word at offset 2
        asm: move.w (a0),d0; move.w d1,(a0)
        code: 3010 3081
        steps: 2
        initial: { a0: 0x20002 }
        expect:
          d0: 0xA2A3
          memory: { 0x20000: A0A13344 B0B1B2B3 }
          cycles:
            - { address: 0x20002, size: word, bs: '0011', write: false, data: 'A2A3' }
            - { address: 0x20002, size: word, bs: '0011', write: true, data: '3344' }
      - name: long at offset 0
        asm: move.l (a0),d0; move.l d1,(a0)
        code: 2010 2081
        steps: 2
        initial: { a0: 0x20000 }
        expect:
          d0: 0xA0A1A2A3
          memory: { 0x20000: 11223344 B0B1B2B3 }
          cycles:
            - { address: 0x20000, size: long, bs: '1111', write: false, data: 'A0A1A2A3' }
            - { address: 0x20000, size: long, bs: '1111', write: true, data: '11223344' }
          unexercised:
            [
              bus.mode.ignore,
              bus.mode.hold,
              bus.line.burst,
              bus.lock.buscr,
              bus.cycle.composite,
              mmu.ec060,
              mmu.moves.space,
              mmu.ttr.side,
            ]

  - name: Table 7-1, a line selects every byte even for a byte operand
    rules: [bus.line.burst]
    asm: move.b 3(a0),d0
    code: 1028 0003
    initial:
      { a0: 0x20000, cacr: 0x80000000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    expect:
      d0: 0xA3
      cycles:
        [
          {
            address: 0x20000,
            size: line,
            bs: '1111',
            write: false,
            data: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3,
          },
        ]
      unexercised:
        [
          cache.no-allocate,
          cache.data.exception,
          cache.tci,
          bus.error.late-line,
          bus.line.inhibited,
        ]

  - name: Order
    rules: [bus.cycle.order]
    initial:
      {
        a0: 0x20000,
        a1: 0x21000,
        d1: 0x11223344,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    cases:
      # Only for CLR is that settled.
      - name: CLR and Scc write without reading
        rules: [integer.scc.read]
        asm: clr.l (a0); st (a1)
        code: 4290 50D1
        steps: 2
        expect:
          {
            cycles:
              [
                { address: 0x20000, size: long, write: true },
                { address: 0x21000, size: byte, write: true, data: FF },
              ],
            readings:
              {
                integer.scc.read:
                  {
                    cycles:
                      [
                        { address: 0x20000, write: true },
                        { address: 0x21000, write: false },
                        { address: 0x21000, write: true, data: FF },
                      ],
                  },
              },
          }
      - name: BSET reads and writes one byte without LOCK
        asm: 'bset #0,(a0)'
        code: 08D0 0000
        expect:
          cycles:
            - { size: byte, write: false, lock: false, data: A0 }
            - { size: byte, write: true, lock: false, data: A1 }
      - name: MOVEM.W reads no word beyond its list
        asm: movem.w (a0),d2-d3
        code: 4C90 000C
        expect: { cycles: [{ address: 0x20000, size: word }, { address: 0x20002, size: word }] }
      - name: a read does not pass buffered writes
        asm: move.l d1,(a0); move.w d1,(a1); move.l 4(a0),d0
        code: 2081 3281 2028 0004
        steps: 3
        initial: { cacr: 0x20000000, dtt0: 0xC060 }
        expect:
          cycles:
            [
              { address: 0x20000, size: long, write: true },
              { address: 0x21000, write: true },
              { address: 0x20004, write: false },
            ]
      - name: the store buffer neither merges writes nor drops a fifth
        asm: move.b d1,(a0)+; move.b d1,(a0)+; move.b d1,(a0)+; move.b d1,(a0); clr.b (a0)
        code: 10C1 10C1 10C1 1081 4210
        steps: 5
        initial: { cacr: 0x20000000, dtt0: 0xC060 }
        expect:
          memory: { 0x20000: '44444400' }
          cycles:
            - { address: 0x20000, size: byte }
            - { address: 0x20001, size: byte }
            - { address: 0x20002, size: byte }
            - { address: 0x20003, size: byte, data: '44' }
            - { address: 0x20003, size: byte, data: '00' }
