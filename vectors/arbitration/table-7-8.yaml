# Every row of table 7-8, the BTT protocol (UM 7.11.2). The last clock of a vector takes the row.
# A case names the inputs that are asserted although the row ignores them. Rows that lead to no
# state are in unsettled.yaml.
format: 1
vectors:
  - name: Table 7-8 row A1, RSTI holds the reset state
    rules: [arbitration.reset]
    port: arbiter-btt
    expect:
      {
        unexercised:
          &open [
            arbitration.reset.owner,
            arbitration.implicit-own.ts,
            arbitration.snoop.reset,
            arbitration.violation,
            arbitration.bb.never-asserted,
            arbitration.bb.without-ts,
          ],
      }
    cases:
      - name: alone
        drive: { RSTI: 11 }
        expect: { outputs: { condition: '- A1', state: '- reset', BTT: ZZ, DRIVE: 00 } }
      - name: with BG TS SNOOP BTT IBR TIP END
        drive: { RSTI: 11, BG: 01, TS: 01, SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect: { outputs: { condition: '- A1', state: '- reset', BTT: ZZ, DRIVE: 00 } }

  - name: Table 7-8 row A2, BG after reset gives implicit ownership
    rules: [arbitration.reset]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { RSTI: 10, BG: 01 }
        expect:
          { outputs: { condition: '- A2', state: '- implicit-own', BR: '-0', BTT: ZZ, DRIVE: 00 } }
      - name: with SNOOP BTT IBR TIP END
        drive: { RSTI: 10, BG: 01, SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect:
          { outputs: { condition: '- A2', state: '- implicit-own', BR: '-1', BTT: ZZ, DRIVE: 00 } }

  - name: Table 7-8 row A3, no BG after reset leaves the bus to others
    rules: [arbitration.reset]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { RSTI: 10 }
        expect:
          { outputs: { condition: '- A3', state: '- am-implicit', BR: '-0', BTT: ZZ, DRIVE: 00 } }
      - name: with SNOOP BTT IBR TIP END
        drive: { RSTI: 10, SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect:
          { outputs: { condition: '- A3', state: '- am-implicit', BR: '-1', BTT: ZZ, DRIVE: 00 } }

  - name: Table 7-8 row B1, an idle owner without BG ends its tenure
    rules: [arbitration.explicit-own, arbitration.output.btt]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 110, IBR: 010 }
        expect:
          {
            outputs:
              { condition: '-*2 B1', state: '-*2 end-tenure', BR: 010, BTT: ZZ1, DRIVE: 01- },
          }
      - name: with TS SNOOP BTT IBR END
        drive: { BG: 110, TS: 001, SNOOP: 001, BTT: 001, IBR: 011, END: 001 }
        expect:
          {
            outputs:
              { condition: '-*2 B1', state: '-*2 end-tenure', BR: 011, BTT: ZZ1, DRIVE: 01- },
          }

  - name: Table 7-8 row B2, an owner without BG finishes its transfer
    rules: [arbitration.explicit-own]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 110, IBR: 010, TIP: 001 }
        expect:
          {
            outputs:
              { condition: '-*2 B2', state: '-*2 explicit-own', BR: 010, BTT: ZZZ, DRIVE: 011 },
          }
      - name: with TS SNOOP BTT IBR
        drive: { BG: 110, TS: 001, SNOOP: 001, BTT: 001, IBR: 011, TIP: 001 }
        expect:
          {
            outputs:
              { condition: '-*2 B2', state: '-*2 explicit-own', BR: 011, BTT: ZZZ, DRIVE: 011 },
          }

  - name: Table 7-8 row B3, an owner without BG ends its tenure with its cycle
    rules: [arbitration.explicit-own, arbitration.output.btt]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 110, IBR: 010, TIP: 001, END: 001 }
        expect:
          {
            outputs:
              { condition: '-*2 B3', state: '-*2 end-tenure', BR: 010, BTT: ZZ1, DRIVE: 01- },
          }
      - name: with TS SNOOP BTT IBR
        drive: { BG: 110, TS: 001, SNOOP: 001, BTT: 001, IBR: 011, TIP: 001, END: 001 }
        expect:
          {
            outputs:
              { condition: '-*2 B3', state: '-*2 end-tenure', BR: 011, BTT: ZZ1, DRIVE: 01- },
          }

  - name: Table 7-8 row B4, an owner with BG keeps the bus
    rules: [arbitration.explicit-own]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 111, IBR: 010 }
        expect:
          {
            outputs:
              { condition: '-*2 B4', state: '-*2 explicit-own', BR: 010, BTT: ZZZ, DRIVE: 011 },
          }
      - name: with TS SNOOP BTT IBR TIP END
        drive: { BG: 111, TS: 001, SNOOP: 001, BTT: 001, IBR: 011, TIP: 001, END: 001 }
        expect:
          {
            outputs:
              { condition: '-*2 B4', state: '-*2 explicit-own', BR: 011, BTT: ZZZ, DRIVE: 011 },
          }
      - name: with TIP
        drive: { BG: 111, IBR: 010, TIP: 001 }
        expect:
          {
            outputs:
              { condition: '-*2 B4', state: '-*2 explicit-own', BR: 010, BTT: ZZZ, DRIVE: 011 },
          }

  - name: Table 7-8 row C1, after a tenure the bus is left to others
    rules: [arbitration.end-tenure, arbitration.output.btt]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 1100, IBR: 0100 }
        expect:
          {
            outputs:
              { condition: '-*3 C1', state: '-*3 am-implicit', BR: 0100, BTT: ZZ10, DRIVE: 01-0 },
          }
      - name: with SNOOP BTT IBR TIP END
        drive: { BG: 1100, SNOOP: 0001, BTT: 0001, IBR: 0101, TIP: 0001, END: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 C1', state: '-*3 am-implicit', BR: 0101, BTT: ZZ10, DRIVE: 01-0 },
          }

  - name: Table 7-8 row C2, BG at the end of a tenure gives implicit ownership
    rules: [arbitration.end-tenure]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 1101, IBR: 0100 }
        expect:
          {
            outputs:
              { condition: '-*3 C2', state: '-*3 implicit-own', BR: 0100, BTT: ZZ10, DRIVE: 01-0 },
          }
      - name: with TS SNOOP BTT TIP END
        drive: { BG: 1101, TS: 0001, SNOOP: 0001, BTT: 0001, IBR: 0100, TIP: 0001, END: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 C2', state: '-*3 implicit-own', BR: 0100, BTT: ZZ10, DRIVE: 01-0 },
          }

  - name: Table 7-8 row C3, BG and a request at the end of a tenure begin another
    rules: [arbitration.end-tenure, arbitration.output.btt]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 1101, IBR: 0101 }
        expect:
          {
            outputs:
              { condition: '-*3 C3', state: '-*3 explicit-own', BR: 0101, BTT: ZZ10, DRIVE: 01-1 },
          }
      - name: with TS SNOOP BTT TIP END
        drive: { BG: 1101, TS: 0001, SNOOP: 0001, BTT: 0001, IBR: 0101, TIP: 0001, END: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 C3', state: '-*3 explicit-own', BR: 0101, BTT: ZZ10, DRIVE: 01-1 },
          }

  - name: Table 7-8 row D1, another master's first cycle is snooped
    rules: [arbitration.am-implicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { TS: 01, SNOOP: 01 }
        expect: { outputs: { condition: '- D1', state: '- snoop', BR: 00, BTT: ZZ, DRIVE: 00 } }
      - name: with BG BTT IBR TIP END
        drive: { BG: 01, TS: 01, SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect: { outputs: { condition: '- D1', state: '- snoop', BR: 01, BTT: ZZ, DRIVE: 00 } }

  - name: Table 7-8 row D2, another master's TS begins its tenure
    rules: [arbitration.am-implicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { TS: 01 }
        expect:
          { outputs: { condition: '- D2', state: '- am-explicit', BR: 00, BTT: ZZ, DRIVE: 00 } }
      - name: with BG BTT IBR TIP END
        drive: { BG: 01, TS: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect:
          { outputs: { condition: '- D2', state: '- am-explicit', BR: 01, BTT: ZZ, DRIVE: 00 } }
      - name: with BG
        drive: { BG: 01, TS: 01 }
        expect:
          { outputs: { condition: '- D2', state: '- am-explicit', BR: 00, BTT: ZZ, DRIVE: 00 } }

  - name: Table 7-8 row D3, an unused bus without BG stays with others
    rules: [arbitration.am-implicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 00 }
        expect:
          { outputs: { condition: '- D3', state: '- am-implicit', BR: 00, BTT: ZZ, DRIVE: 00 } }
      - name: with SNOOP BTT IBR TIP END
        drive: { SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect:
          { outputs: { condition: '- D3', state: '- am-implicit', BR: 01, BTT: ZZ, DRIVE: 00 } }

  - name: Table 7-8 row D4, BG on a free bus gives implicit ownership
    rules: [arbitration.am-implicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 01 }
        expect:
          { outputs: { condition: '- D4', state: '- implicit-own', BR: 00, BTT: ZZ, DRIVE: 00 } }
      - name: with SNOOP BTT TIP END
        drive: { BG: 01, SNOOP: 01, BTT: 01, TIP: 01, END: 01 }
        expect:
          { outputs: { condition: '- D4', state: '- implicit-own', BR: 00, BTT: ZZ, DRIVE: 00 } }

  - name: Table 7-8 row D5, BG on a free bus serves a request
    rules: [arbitration.am-implicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 01, IBR: 01 }
        expect:
          { outputs: { condition: '- D5', state: '- explicit-own', BR: 01, BTT: ZZ, DRIVE: 01 } }
      - name: with SNOOP BTT TIP END
        drive: { BG: 01, SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect:
          { outputs: { condition: '- D5', state: '- explicit-own', BR: 01, BTT: ZZ, DRIVE: 01 } }

  - name: Table 7-8 row E1, another master's later cycle is snooped
    rules: [arbitration.am-explicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { TS: 0101, SNOOP: 0001 }
        expect:
          { outputs: { condition: '-*3 E1', state: '-*3 snoop', BR: 0000, BTT: ZZZZ, DRIVE: 0000 } }
      - name: with BG BTT IBR TIP END
        drive: { BG: 0001, TS: 0101, SNOOP: 0001, BTT: 0001, IBR: 0001, TIP: 0001, END: 0001 }
        expect:
          { outputs: { condition: '-*3 E1', state: '-*3 snoop', BR: 0001, BTT: ZZZZ, DRIVE: 0000 } }

  - name: Table 7-8 row E2, another master's later cycle continues its tenure
    rules: [arbitration.am-explicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { TS: 0101 }
        expect:
          {
            outputs:
              { condition: '-*3 E2', state: '-*3 am-explicit', BR: 0000, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: with BG BTT IBR TIP END
        drive: { BG: 0001, TS: 0101, BTT: 0001, IBR: 0001, TIP: 0001, END: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E2', state: '-*3 am-explicit', BR: 0001, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: with BG BTT
        drive: { BG: 0001, TS: 0101, BTT: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E2', state: '-*3 am-explicit', BR: 0000, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: with BTT
        drive: { TS: 0101, BTT: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E2', state: '-*3 am-explicit', BR: 0000, BTT: ZZZZ, DRIVE: 0000 },
          }

  - name: Table 7-8 row E3, another master's tenure lasts until BTT
    rules: [arbitration.am-explicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { TS: 0100 }
        expect:
          {
            outputs:
              { condition: '-*3 E3', state: '-*3 am-explicit', BR: 0000, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: with BG SNOOP IBR TIP END
        drive: { BG: 0001, TS: 0100, SNOOP: 0001, IBR: 0001, TIP: 0001, END: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E3', state: '-*3 am-explicit', BR: 0001, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: with BG
        drive: { BG: 0001, TS: 0100 }
        expect:
          {
            outputs:
              { condition: '-*3 E3', state: '-*3 am-explicit', BR: 0000, BTT: ZZZZ, DRIVE: 0000 },
          }

  - name: Table 7-8 row E4, BTT under BG, without a request
    rules: [arbitration.am-explicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 0001, TS: 0100, BTT: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E4', state: '-*3 implicit-own', BR: 0000, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: with SNOOP TIP END
        drive: { BG: 0001, TS: 0100, SNOOP: 0001, BTT: 0001, TIP: 0001, END: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E4', state: '-*3 implicit-own', BR: 0000, BTT: ZZZZ, DRIVE: 0000 },
          }

  - name: Table 7-8 row E5, BTT under BG, with a request
    rules: [arbitration.am-explicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 0001, TS: 0100, BTT: 0001, IBR: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E5', state: '-*3 explicit-own', BR: 0001, BTT: ZZZZ, DRIVE: 0001 },
          }
      - name: with SNOOP TIP END
        drive: { BG: 0001, TS: 0100, SNOOP: 0001, BTT: 0001, IBR: 0001, TIP: 0001, END: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E5', state: '-*3 explicit-own', BR: 0001, BTT: ZZZZ, DRIVE: 0001 },
          }

  - name: Table 7-8 row E6, BTT without BG
    rules: [arbitration.am-explicit]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { TS: 0100, BTT: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E6', state: '-*3 am-implicit', BR: 0000, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: with SNOOP IBR TIP END
        drive: { TS: 0100, SNOOP: 0001, BTT: 0001, IBR: 0001, TIP: 0001, END: 0001 }
        expect:
          {
            outputs:
              { condition: '-*3 E6', state: '-*3 am-implicit', BR: 0001, BTT: ZZZZ, DRIVE: 0000 },
          }

  - name: Table 7-8 row F1, implicit ownership ends with BG
    rules: [arbitration.implicit-own]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 10 }
        expect:
          { outputs: { condition: '- F1', state: '- am-implicit', BR: 00, BTT: ZZ, DRIVE: 00 } }
      - name: with SNOOP BTT IBR TIP END
        drive: { BG: 10, SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect:
          { outputs: { condition: '- F1', state: '- am-implicit', BR: 01, BTT: ZZ, DRIVE: 00 } }

  - name: Table 7-8 row F2, implicit ownership lasts without a request
    rules: [arbitration.implicit-own, arbitration.output.bus, arbitration.output.br]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 11 }
        expect:
          { outputs: { condition: '- F2', state: '- implicit-own', BR: 00, BTT: ZZ, DRIVE: 00 } }
      - name: with SNOOP BTT TIP END
        drive: { BG: 11, SNOOP: 01, BTT: 01, TIP: 01, END: 01 }
        expect:
          { outputs: { condition: '- F2', state: '- implicit-own', BR: 00, BTT: ZZ, DRIVE: 00 } }

  - name: Table 7-8 row F3, a request makes ownership explicit
    rules: [arbitration.implicit-own, arbitration.output.bus, arbitration.output.br]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { BG: 11, IBR: 01 }
        expect:
          { outputs: { condition: '- F3', state: '- explicit-own', BR: 01, BTT: ZZ, DRIVE: 01 } }
      - name: with SNOOP BTT TIP END
        drive: { BG: 11, SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect:
          { outputs: { condition: '- F3', state: '- explicit-own', BR: 01, BTT: ZZ, DRIVE: 01 } }

  - name: Table 7-8 row G1, a snoop lasts one clock
    rules: [arbitration.snoop]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: alone
        drive: { TS: 010, SNOOP: 010 }
        expect:
          {
            outputs:
              { condition: '-*2 G1', state: '-*2 am-explicit', BR: 000, BTT: ZZZ, DRIVE: 000 },
          }
      - name: with BG SNOOP BTT IBR TIP END
        drive: { BG: 001, TS: 010, SNOOP: 011, BTT: 001, IBR: 001, TIP: 001, END: 001 }
        expect:
          {
            outputs:
              { condition: '-*2 G1', state: '-*2 am-explicit', BR: 001, BTT: ZZZ, DRIVE: 000 },
          }

  - name: Table 7-8 row for any state, RSTI resets
    rules: [arbitration.reset]
    port: arbiter-btt
    expect: { unexercised: *open }
    cases:
      - name: from end-tenure with BG TS SNOOP BTT IBR TIP END
        drive:
          {
            RSTI: 0001,
            BG: 1101,
            TS: 0001,
            SNOOP: 0001,
            BTT: 0001,
            IBR: 0101,
            TIP: 0001,
            END: 0001,
          }
        expect:
          {
            outputs: { condition: '-*3 any', state: '-*3 reset', BR: 010-, BTT: ZZ1-, DRIVE: 01-0 },
          }
      - name: from end-tenure alone
        drive: { RSTI: 0001, BG: 1100, IBR: 0100 }
        expect:
          {
            outputs: { condition: '-*3 any', state: '-*3 reset', BR: 010-, BTT: ZZ1-, DRIVE: 01-0 },
          }
      - name: from end-tenure with BG
        drive: { RSTI: 0001, BG: 1101, IBR: 0100 }
        expect:
          {
            outputs: { condition: '-*3 any', state: '-*3 reset', BR: 010-, BTT: ZZ1-, DRIVE: 01-0 },
          }
      - name: from am-implicit with BG TS SNOOP BTT IBR TIP END
        drive: { RSTI: 01, BG: 01, TS: 01, SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect: { outputs: { condition: '- any', state: '- reset', BR: 0-, BTT: ZZ, DRIVE: 00 } }
      - name: from am-implicit with TS
        drive: { RSTI: 01, TS: 01 }
        expect: { outputs: { condition: '- any', state: '- reset', BR: 0-, BTT: ZZ, DRIVE: 00 } }
      - name: from am-implicit alone
        drive: { RSTI: 01 }
        expect: { outputs: { condition: '- any', state: '- reset', BR: 0-, BTT: ZZ, DRIVE: 00 } }
      - name: from am-implicit with BG
        drive: { RSTI: 01, BG: 01 }
        expect: { outputs: { condition: '- any', state: '- reset', BR: 0-, BTT: ZZ, DRIVE: 00 } }
      - name: from am-implicit with BG IBR
        drive: { RSTI: 01, BG: 01, IBR: 01 }
        expect: { outputs: { condition: '- any', state: '- reset', BR: 0-, BTT: ZZ, DRIVE: 00 } }
      - name: from am-explicit with BG TS SNOOP BTT IBR TIP END
        drive:
          {
            RSTI: 0001,
            BG: 0001,
            TS: 0101,
            SNOOP: 0001,
            BTT: 0001,
            IBR: 0001,
            TIP: 0001,
            END: 0001,
          }
        expect:
          {
            outputs: { condition: '-*3 any', state: '-*3 reset', BR: 000-, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: from am-explicit with TS
        drive: { RSTI: 0001, TS: 0101 }
        expect:
          {
            outputs: { condition: '-*3 any', state: '-*3 reset', BR: 000-, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: from am-explicit alone
        drive: { RSTI: 0001, TS: 0100 }
        expect:
          {
            outputs: { condition: '-*3 any', state: '-*3 reset', BR: 000-, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: from am-explicit with BG BTT
        drive: { RSTI: 0001, BG: 0001, TS: 0100, BTT: 0001 }
        expect:
          {
            outputs: { condition: '-*3 any', state: '-*3 reset', BR: 000-, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: from am-explicit with BG BTT IBR
        drive: { RSTI: 0001, BG: 0001, TS: 0100, BTT: 0001, IBR: 0001 }
        expect:
          {
            outputs: { condition: '-*3 any', state: '-*3 reset', BR: 000-, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: from am-explicit with BTT
        drive: { RSTI: 0001, TS: 0100, BTT: 0001 }
        expect:
          {
            outputs: { condition: '-*3 any', state: '-*3 reset', BR: 000-, BTT: ZZZZ, DRIVE: 0000 },
          }
      - name: from implicit-own with BG TS SNOOP BTT IBR TIP END
        drive: { RSTI: 01, BG: 11, TS: 01, SNOOP: 01, BTT: 01, IBR: 01, TIP: 01, END: 01 }
        expect: { outputs: { condition: '- any', state: '- reset', BR: 0-, BTT: ZZ, DRIVE: 00 } }
      - name: from implicit-own alone
        drive: { RSTI: 01, BG: 10 }
        expect: { outputs: { condition: '- any', state: '- reset', BR: 0-, BTT: ZZ, DRIVE: 00 } }
      - name: from implicit-own with BG
        drive: { RSTI: 01, BG: 11 }
        expect: { outputs: { condition: '- any', state: '- reset', BR: 0-, BTT: ZZ, DRIVE: 00 } }
      - name: from snoop with BG TS SNOOP BTT IBR TIP END
        drive: { RSTI: 001, BG: 001, TS: 011, SNOOP: 011, BTT: 001, IBR: 001, TIP: 001, END: 001 }
        expect:
          { outputs: { condition: '-*2 any', state: '-*2 reset', BR: 00-, BTT: ZZZ, DRIVE: 000 } }
