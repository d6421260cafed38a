# Line transfers: bursts, TBI and MOVE16 (UM 7.7.2, 7.7.4), and bus errors within them (7.9.1).
format: 1
vectors:
  - name: A line fill
    initial:
      { a0: 0x20000, cacr: 0x80000000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    expect: { lines: [{ cache: data, address: 0x20000, state: valid }] }
    cases:
      - name: begins at the operand and wraps around
        rules: [bus.line.burst]
        asm: move.w 14(a0),d0; move.l 4(a0),d2
        code: 3028 000E 2428 0004
        steps: 2
        expect:
          d0: 0xD2D3
          d2: 0xB0B1B2B3
          cycles: [{ address: 0x2000C, data: D0D1D2D3 A0A1A2A3 B0B1B2B3 C0C1C2C3, clocks: 5 }]
      - name: waits for each long word
        rules: [bus.line.burst, bus.termination.wait]
        asm: tst.l (a0)
        code: 4A90
        bus: [{ address: 0x20000, wait: 3 }, { address: 0x20004, length: 12, wait: 1 }]
        expect: { cycles: [{ size: line, clocks: 11 }] }
      - name: with TBI takes three more cycles, which wrap around
        rules: [bus.line.inhibited]
        asm: tst.l 8(a0); move.l 4(a0),d0
        code: 4AA8 0008 2028 0004
        steps: 2
        bus: [{ address: 0x20000, length: 16, tbi: true }]
        expect:
          d0: 0xB0B1B2B3
          cycles:
            - { address: 0x20008, size: line, data: C0C1C2C3, clocks: 2 }
            - { address: 0x2000C, size: long, data: D0D1D2D3, clocks: 2 }
            - { address: 0x20000, size: long, data: A0A1A2A3, clocks: 2 }
            - { address: 0x20004, size: long, data: B0B1B2B3, clocks: 2 }
      - name: ignores TBI after the first long word
        rules: [bus.line.burst]
        asm: tst.l (a0)
        code: 4A90
        bus: [{ address: 0x20004, length: 12, tbi: true }]
        expect: { cycles: [{ size: line, data: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3, clocks: 5 }] }

  - name: A push with TBI keeps TM 0 for all four cycles
    rules: [bus.line.inhibited]
    asm: move.l d1,(a0); cpushl dc,(a0)
    code: 2081 F468
    steps: 2
    bus: [{ access: push, tbi: true }]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    expect:
      cycles:
        - { address: 0x20000, size: line, write: false }
        - { address: 0x20000, size: line, write: true, tm: 0, data: '11223344' }
        - { address: 0x20004, size: long, write: true, tm: 0, data: B0B1B2B3 }
        - { address: 0x20008, size: long, write: true, tm: 0, data: C0C1C2C3 }
        - { address: 0x2000C, size: long, write: true, tm: 0, data: D0D1D2D3 }

  - name: MOVE16
    rules: [bus.line.move16]
    asm: move16 (a0)+,(a1)+
    code: F620 9000
    initial: { a0: 0x20000, a1: 0x21000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    expect: { memory: { 0x21000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    cases:
      - name: bursts with TT 1 even in cache-inhibited user space
        initial: { sr: 0x0700, dtt0: 0xC140 }
        expect:
          cycles:
            - { address: 0x20000, size: line, write: false, tt: 1, tm: 1, upa: 1, ciout: true }
            - { address: 0x21000, size: line, write: true, tt: 1, tm: 1, upa: 1, ciout: true }
      - name: begins each line at the long word that is addressed
        initial: { a0: 0x20008, a1: 0x21008 }
        expect:
          cycles:
            - { address: 0x20008, tt: 1, tm: 5, data: C0C1C2C3 D0D1D2D3 A0A1A2A3 B0B1B2B3 }
            - { address: 0x21008, tt: 1, tm: 5, data: C0C1C2C3 D0D1D2D3 A0A1A2A3 B0B1B2B3 }
      - name: keeps TT 1 after TBI
        rules: [bus.line.inhibited]
        bus: [{ address: 0x21000, tbi: true }]
        expect:
          cycles:
            - { address: 0x20000, size: line, write: false }
            - { address: 0x21000, size: line, tt: 1 }
            - { address: 0x21004, size: long, tt: 1 }
            - { address: 0x21008, size: long, tt: 1 }
            - { address: 0x2100C, size: long, tt: 1 }
      - name: faults on the last long word of its source and writes nothing
        bus: [{ address: 0x2000C, response: error }]
        expect:
          a0: 0x20000
          a1: 0x21000
          memory: { 0x21000: 00000000 00000000 00000000 00000000 }
          exception: { vector: 2, pc: 0x10000, fslw: { value: 0x016D0020, mask: 0x03FFFFFD } }

  - name: A bus error in a line fill
    bus: [{ address: 0x20008, response: error }]
    initial:
      { a0: 0x20000, cacr: 0x80000000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    expect: { lines: [{ cache: data, address: 0x20000, state: invalid }] }
    cases:
      - name: on the first long word reports the operand's size
        rules: [bus.termination.error, mmu.fault.bus-error]
        asm: move.b 9(a0),d0
        code: 1028 0009
        expect:
          cycles: [{ address: 0x20008, size: line, end: error, clocks: 2 }]
          exception: { vector: 2, address: 0x20009, fslw: { value: 0x01250020, mask: 0x0BFFFFFD } }
      - name: on a long word that is not needed only makes the next access read again
        rules: [bus.error.late-line]
        asm: move.l (a0),d0; move.l (a0),d2
        code: 2010 2410
        steps: 2
        events: [{ after: 1, memory: { 0x20000: E0E1E2E3 } }]
        expect:
          d0: 0xA0A1A2A3
          d2: 0xE0E1E2E3
          cycles:
            - { size: line, data: A0A1A2A3 B0B1B2B3, end: error, clocks: 4 }
            - { size: line, data: E0E1E2E3 B0B1B2B3, end: error, clocks: 4 }
      - name: is reported by the instruction that needs the long word
        rules: [bus.error.late-line]
        asm: move.l 4(a0),d0; move.l 8(a0),d2
        code: 2028 0004 2428 0008
        steps: 2
        expect:
          d0: 0xB0B1B2B3
          exception:
            {
              vector: 2,
              pc: 0x10004,
              address: 0x20008,
              fslw: { value: 0x01050020, mask: 0x0BFFFFFD },
            }
      - name: faults a misaligned operand that has one byte in that long word
        rules: [bus.error.late-line]
        asm: move.l 5(a0),d0
        code: 2028 0005
        expect:
          d0: 0
          exception:
            { vector: 2, pc: 0x10000, address: 0x20005, fslw: { value: 0x20, mask: 0xFFFD } }
      - name: after TBI cancels the cycles that remain
        rules: [bus.error.late-line, bus.line.inhibited]
        asm: move.l 4(a0),d0
        code: 2028 0004
        bus: [{ address: 0x20004, tbi: true }, { address: 0x20008, response: error }]
        expect:
          d0: 0xB0B1B2B3
          cycles: [{ address: 0x20004, size: line }, { address: 0x20008, size: long, end: error }]

  - name: A late bus error in an instruction line lets the words before it run
    rules: [bus.error.late-line, bus.error.prefetch]
    asm: 'moveq #1,d0; moveq #2,d1; moveq #3,d2'
    code: 7001 7202 7403
    steps: 3
    bus: [{ address: 0x10004, response: error }]
    initial: { cacr: 0x8000 }
    expect:
      d0: 1
      d1: 2
      d2: 0
      lines: [{ cache: instruction, address: 0x10000, state: invalid }]
      exception:
        { vector: 2, pc: 0x10004, address: 0x10004, fslw: { value: 0x01068020, mask: 0x0B9FFFFD } }

  - name: A fetch fills its line from a long word
    rules: [bus.cycle.fetch]
    asm: nop
    code: '4E71'
    initial: { pc: 0x10006, cacr: 0x8000 }
    expect: { fetches: [{ address: 0x10004, size: line }], unexercised: [bus.cycle.order] }
