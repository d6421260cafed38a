# BGR and locked sequences (UM 7.11.1, 7.11.2; note 7 of tables 7-6 and 7-8).
# The first two clocks take the bus.
format: 1
vectors:
  - name: Without BGR a lock keeps the bus to the end of its last cycle
    rules: [arbitration.lock.keep, arbitration.lock.release]
    drive:
      BG: 11 00 0 00 000
      IBR: 01 11 1 00 000
      TIP: 00 11 0 11 000
      END: 00 01 0 01 000
      LOCK: 00 11 1 11 000
      LOCKE: 00 00 0 11 000
    expect:
      unexercised: [arbitration.lock.break]
      outputs:
        condition: A2 F3 B2 locked locked B2 B3 unlock C1 D3
        state: implicit-own explicit-own*5 end-tenure*2 am-implicit*2
        BB: Z1 11 1 11 0ZZ
        BTT: ZZ ZZ Z ZZ 10Z
    cases: &protocols
      - { name: BB protocol, port: arbiter-bb }
      - { name: BTT protocol, port: arbiter-btt }

  - name: Without BGR the bus is given up between two locked sequences
    rules: [arbitration.lock.keep, arbitration.lock.release]
    drive:
      BG: 11 00 00 00
      IBR: 01 11 11 11
      TIP: 00 11 11 00
      END: 00 01 01 00
      LOCK: 00 11 11 00
      LOCKE: 00 00 11 00
    expect:
      outputs:
        state: implicit-own explicit-own*4 end-tenure*2 am-implicit
        BR: 01 11 11 11
        BTT: ZZ ZZ ZZ 10
    cases: *protocols

  - name: BGR breaks a lock, but not its present cycle
    rules: [arbitration.lock.break, arbitration.lock.release]
    drive:
      BG: 11 000 000
      BGR: 00 111 111
      IBR: 01 111 111
      TIP: 00 111 000
      END: 00 001 000
      LOCK: 00 111 000
    expect:
      unexercised: [arbitration.lock.keep]
      outputs:
        condition: A2 F3 B2 B2 B3 unlock C1 D3
        state: implicit-own explicit-own*3 end-tenure*2 am-implicit*2
        BB: Z1 111 0ZZ
        BTT: ZZ ZZZ 10Z
    cases: *protocols

  - name: BGR does nothing while BG is asserted
    rules: [arbitration.explicit-own]
    drive: { BG: 1, BGR: 1, IBR: 01, TIP: 00 1111, END: 00 0101, LOCK: 00 1111, LOCKE: 00 0011 }
    expect:
      unexercised:
        [arbitration.lock.keep, arbitration.output.br.granted, arbitration.output.release]
      outputs: { condition: A2 F3 B4*4, state: implicit-own explicit-own*5, BB: Z1 1111 }
    cases: *protocols

  - name: BGR adds no clock after a cycle that is not locked
    rules: [arbitration.explicit-own, arbitration.end-tenure]
    drive: { BG: 11 00 0, BGR: 1, IBR: 01 00 0, TIP: 00 11 0, END: 00 01 0 }
    expect:
      unexercised: [arbitration.lock.break, arbitration.lock.release]
      outputs: { condition: A2 F3 B2 B3 C1, BB: Z1 10 Z, BTT: ZZ Z1 0 }
    cases: *protocols
