# Which of another master's cycles are snooped (UM 7.12; notes 6 and 8 of tables 7-6 and 7-8).
format: 1
vectors:
  - name: A cycle with TT1 high is not snooped
    rules: [arbitration.am-implicit, arbitration.am-explicit]
    expect:
      outputs:
        condition: A3 D2 E3 E2 E3 E1 G1
        state: am-implicit am-explicit*4 snoop am-explicit
    cases:
      - name: BB protocol
        port: arbiter-bb
        drive: { TS: 0 10 10 10, SNOOP: 1, TT1: 0 11 10 01, BB: 01 }
      - name: BTT protocol
        port: arbiter-btt
        drive: { TS: 0 10 10 10, SNOOP: 1, TT1: 0 11 10 01 }

  - name: A cycle at every other clock is snooped, without any termination
    rules: [arbitration.snoop]
    expect:
      outputs: { condition: A3 D1 G1 E1 G1 E1 G1, DRIVE: 0*7, BB: Z*7, BTT: Z*7 }
    cases:
      - { name: BB protocol, port: arbiter-bb, drive: { TS: 0 10*3, SNOOP: 0 10*3, BB: 01 } }
      - { name: BTT protocol, port: arbiter-btt, drive: { TS: 0 10*3, SNOOP: 0 10*3 } }
