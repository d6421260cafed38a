# Where the tables name no state, or differ from the text, the figures or the errata.
# Each vector expects its rule's first reading.
format: 1
vectors:
  - name: RSTI while the chip owns the bus explicitly
    rules: [arbitration.reset.owner]
    drive: { BG: 1, IBR: 0100, TIP: 0010, RSTI: 0011 }
    expect:
      outputs: { condition: A2 F3 any A1, state: implicit-own explicit-own reset*2, BTT: ZZZZ }
    cases:
      - { name: table 7-6, port: arbiter-bb }
      - { name: table 7-8, port: arbiter-btt }
      - name: in the extra clock after a locked cycle
        port: arbiter-btt
        drive: { BG: 1100, BGR: 1, IBR: 0100, TIP: 0010, END: 0010, LOCK: 0010, RSTI: 0001 }
        expect:
          outputs: { state: implicit-own explicit-own end-tenure reset, BTT: ZZZZ }

  - name: RSTI and BG together hold the reset state
    rules: [arbitration.reset]
    port: arbiter-bb
    drive: { RSTI: 1110 0, BG: 1, IBR: 1 }
    expect:
      outputs: { state: reset*3 implicit-own explicit-own, BB: ZZZZ 1, DRIVE: 0000 1 }

  - name: Another master's TS just after reset, under BG
    rules: [arbitration.implicit-own.ts]
    port: arbiter-btt
    drive: { BG: 1, TS: 010, IBR: 001 }
    expect:
      outputs: { condition: A2 F2 F3, state: implicit-own*2 explicit-own, DRIVE: 001 }

  - name: Another master's TS as reset ends
    rules: [arbitration.implicit-own.ts]
    port: arbiter-btt
    drive: { RSTI: 100, TS: 010, BG: 001, IBR: 001 }
    expect:
      outputs: { condition: A1 A3 D5, DRIVE: 001 }

  - name: RSTI in the snoop state of table 7-6
    rules: [arbitration.snoop.reset]
    port: arbiter-bb
    drive: { TS: 010, SNOOP: 010, BB: 011, RSTI: 001 }
    expect:
      outputs: { state: am-implicit snoop reset }

  # The last clock grants the bus: a chip that has missed the other master takes it.
  - name: Another master takes the bus too early
    rules: [arbitration.violation]
    cases:
      - name: table 7-6 row C4
        port: arbiter-bb
        drive: { BG: 1100 1, IBR: 01, TS: 0001 0, BB: 0000 1 }
        expect: { outputs: { condition: A2 F3 B1 C4, state: '-*3 am-explicit*2', BB: Z10Z Z } }
      - name: table 7-6 row C5
        port: arbiter-bb
        drive: { BG: 1100 1, IBR: 01, BB: 0001 1 }
        expect: { outputs: { condition: A2 F3 B1 C5, state: '-*3 am-explicit*2', BB: Z10Z Z } }
      - name: table 7-6 row F4
        port: arbiter-bb
        drive: { BG: 10 1, IBR: 00 1, TS: 01 0, BB: 01 1 }
        expect: { outputs: { condition: A2 F4, state: '- am-explicit*2', BB: ZZ Z } }
      - name: table 7-8 row C4
        port: arbiter-btt
        drive: { BG: 1100 1, IBR: 01, TS: 0001 0 }
        expect: { outputs: { condition: A2 F3 B1 C4, state: '-*3 am-explicit*2', DRIVE: 01-0 0 } }
      - name: table 7-8 row F4
        port: arbiter-btt
        drive: { BG: 10 1, IBR: 00 1, TS: 01 0 }
        expect: { outputs: { condition: A2 F4, state: '- am-explicit*2', DRIVE: 00 0 } }

  - name: A tenure with TS but without BB
    rules: [arbitration.bb.never-asserted]
    port: arbiter-bb
    drive: { TS: 010, BG: 001, IBR: 001 }
    expect:
      outputs: { condition: A3 D2 E5, state: am-implicit am-explicit explicit-own, BB: ZZ1 }

  - name: Erratum H4, a second tenure with BB alone
    rules: [arbitration.bb.without-ts]
    port: arbiter-bb
    cases:
      - name: after one without TS, as the errata draw it
        drive: { BB: 0 1100 111, BG: 0 0000 011, IBR: 0 0000 001 }
        expect: { outputs: { condition: A3 D3*5 D6 E3, BB: Z*8, DRIVE: 0*8 } }
      - name: after one with TS
        drive: { TS: 0 100 000, BB: 0 110 111, BG: 0 000 011, IBR: 0 000 011 }
        expect: { outputs: { condition: A3 D2 E3 E6 D3 D6 E3, BB: Z*7, DRIVE: 0*7 } }

  - name: BR as a waiting request gets the bus
    rules: [arbitration.output.br.granted]
    port: arbiter-btt
    drive: { IBR: 0110, BG: 0011, TIP: 0001 }
    expect:
      outputs: { condition: A3 D3 D5 B4, BR: 0110 }

  - name: The address lines in the clock of BTT
    rules: [arbitration.output.release]
    port: arbiter-btt
    drive: { BG: 1100, IBR: 0100 }
    expect:
      outputs: { BTT: ZZ10, DRIVE: 0100 }

  - name: A tenure with TS but without BB, in other ways
    rules: [arbitration.bb.never-asserted]
    port: arbiter-bb
    cases:
      - name: after one with BB
        drive: { TS: 0 100 10, BB: 0 110 00 }
        expect: { outputs: { condition: A3 D2 E3 E6 D2 E6 } }
      - name: with a snooped cycle
        drive: { TS: 0100, SNOOP: 0100, BG: 0001 }
        expect: { outputs: { condition: A3 D1 G1 E4 } }
