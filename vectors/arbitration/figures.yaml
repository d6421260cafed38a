# The waveforms of figures 7-43 to 7-47, which hold for both protocols (UM 7.11.3, 7.12).
# The first group of a wave leads up to the figure. After it, the nth edge begins clock Cn.
# The figures show the wired BB and BTT: another master's part is driven, and the chip's expected.
format: 1
vectors:
  - name: Figure 7-43, a request for two cycles
    rules: [arbitration.am-explicit, arbitration.explicit-own, arbitration.output.br]
    expect:
      outputs:
        state: am-implicit am-explicit*5 explicit-own*4 end-tenure am-implicit am-explicit
        BR: 000 111 1100 000
        BB: ZZZ ZZZ 1111 0ZZ
        BTT: ZZZ ZZZ ZZZZ 10Z
        DRIVE: 000 000 1111 -00
    cases:
      - name: BB protocol
        port: arbiter-bb
        drive:
          TS: 010 010 0000 001
          BB: 011 111 0000 001
          IBR: 000 111 1100 000
          BG: 000 001 1111 000
          TIP: 000 000 0111 100
          END: 000 000 0010 100
      - name: BTT protocol
        port: arbiter-btt
        drive:
          TS: 010 010 0000 001
          BTT: 000 000 1000 000
          IBR: 000 111 1100 000
          BG: 000 001 1111 000
          TIP: 000 000 0111 100
          END: 000 000 0010 100

  # BR in C7 is left to unsettled.yaml.
  - name: Figure 7-44, relinquish and retry
    rules: [arbitration.explicit-own, arbitration.end-tenure, arbitration.am-explicit]
    expect:
      outputs:
        state: implicit-own explicit-own*3 end-tenure am-implicit am-explicit*2 explicit-own*2
        BR: 01 00 1111 -0
        BB: Z1 11 0ZZZ 11
        BTT: ZZ ZZ 10ZZ ZZ
        DRIVE: 01 11 -000 11
    cases:
      - name: BB protocol
        port: arbiter-bb
        drive:
          TS: 00 00 0010 00
          BB: 00 00 0011 00
          IBR: 01 00 1111 10
          BG: 11 11 0000 11
          TIP: 00 11 1000 01
          END: 00 10 1000 00
      - name: BTT protocol
        port: arbiter-btt
        drive:
          TS: 00 00 0010 00
          BTT: 00 00 0000 10
          IBR: 01 00 1111 10
          BG: 11 11 0000 11
          TIP: 00 11 1000 01
          END: 00 10 1000 00

  - name: Figure 7-45, implicit ownership
    rules: [arbitration.implicit-own, arbitration.output.bus, arbitration.output.br]
    expect:
      outputs:
        state: am-implicit am-explicit*5 implicit-own*2 explicit-own*4
        BR: 000 000 00 1000
        BB: ZZZ ZZZ ZZ 1111
        BTT: ZZZ ZZZ ZZ ZZZZ
        DRIVE: 000 000 00 1111
    cases:
      - name: BB protocol
        port: arbiter-bb
        drive:
          TS: 010 010 00 0000
          BB: 011 111 00 0000
          IBR: 000 000 00 1000
          BG: 000 000 11 1111
          TIP: 000 000 00 0110
          END: 000 000 00 0010
      - name: BTT protocol
        port: arbiter-btt
        drive:
          TS: 010 010 00 0000
          BTT: 000 000 10 0000
          IBR: 000 000 00 1000
          BG: 000 000 11 1111
          TIP: 000 000 00 0110
          END: 000 000 00 0010

  # This figure numbers no clocks. The groups are three locked cycles, the release, another master's
  # tenure, a locked cycle that BGR makes the last, and the second release.
  - name: Figure 7-46, BGR and locked sequences
    rules: [arbitration.lock.keep, arbitration.lock.break, arbitration.lock.release]
    expect:
      outputs:
        state: >-
          implicit-own explicit-own*10 end-tenure*2 am-implicit am-explicit*2 explicit-own*5
          end-tenure*2 am-implicit am-explicit
        BR: 01 111 1110 000 00 111 11111 111
        BB: Z1 111 1111 111 0Z ZZ1 11111 0ZZ
        BTT: ZZ ZZZ ZZZZ ZZZ 10 ZZZ ZZZZZ 10Z
        DRIVE: 01 111 1111 11- -0 001 1111- -00
    cases:
      - name: BB protocol
        port: arbiter-bb
        drive:
          TS: 00 000 0000 000 00 100 00000 001
          BB: 00 000 0000 000 00 110 00000 001
          IBR: 01 111 1110 000 00 111 11111 111
          BG: 11 111 0000 000 00 001 00000 000
          BGR: 00 000 0000 000 00 000 00001 111
          TIP: 00 111 1111 111 00 000 11111 000
          END: 00 001 0001 001 00 000 00001 000
          LOCK: 00 111 1111 111 00 000 11111 000
          LOCKE: 00 000 0000 111 00 000 00000 000
      - name: BTT protocol
        port: arbiter-btt
        drive:
          TS: 00 000 0000 000 00 100 00000 001
          BTT: 00 000 0000 000 00 001 00000 000
          IBR: 01 111 1110 000 00 111 11111 111
          BG: 11 111 0000 000 00 001 00000 000
          BGR: 00 000 0000 000 00 000 00001 111
          TIP: 00 111 1111 111 00 000 11111 000
          END: 00 001 0001 001 00 000 00001 000
          LOCK: 00 111 1111 111 00 000 11111 000
          LOCKE: 00 000 0000 111 00 000 00000 000

  - name: Figure 7-47, a snooped cycle
    rules: [arbitration.snoop, arbitration.am-implicit, arbitration.am-explicit]
    expect:
      outputs:
        state: implicit-own explicit-own end-tenure am-implicit snoop am-explicit*3 explicit-own
        BR: 01 111111 1
        BB: Z1 0ZZZZZ 1
        BTT: ZZ 10ZZZZ Z
        DRIVE: 01 -00000 1
    cases:
      - name: BB protocol
        port: arbiter-bb
        drive:
          TS: 00 001000 0
          SNOOP: 00 001000 0
          BB: 00 001111 0
          IBR: 01 111111 1
          BG: 11 000001 1
      - name: BTT protocol
        port: arbiter-btt
        drive:
          TS: 00 001000 0
          SNOOP: 00 001000 0
          BTT: 00 000000 1
          IBR: 01 111111 1
          BG: 11 000001 1

  - name: One assertion of BB announces a tenure
    rules: [arbitration.am-explicit]
    port: arbiter-bb
    expect: { unexercised: [arbitration.bb.never-asserted, arbitration.bb.without-ts] }
    cases:
      - name: with a snooped TS
        drive: { TS: 0100, SNOOP: 0100, BB: 0100 }
        expect: { outputs: { condition: A3 D1 G1 E6 } }
      - name: held for some clocks before BG
        drive: { BB: 0 1111 0, BG: 0 0011 1 }
        expect: { outputs: { condition: A3 D3 D3 D6 E3 E4 } }
