# The controller of IEEE 1149.1, and its reset (UM 9.1.1, 9.1.2.5).
format: 1
vectors:
  - name: The TAP controller
    rules: [jtag.controller]
    port: jtag
    cases:
      - name: reset with TMS 0
        drive: { TMS: 0 }
        expect: { outputs: { state: idle } }
      - name: reset with TMS 1
        drive: { TMS: 1 0 }
        expect: { outputs: { state: reset idle } }
      - name: idle with TMS 0
        drive: { TMS: 0 0 }
        expect: { outputs: { state: idle idle } }
      - name: idle with TMS 1
        drive: { TMS: 0 1 }
        expect: { outputs: { state: idle select-dr } }
      - name: select-dr with TMS 0
        drive: { TMS: 01 0 }
        expect: { outputs: { state: '- select-dr capture-dr' } }
      - name: select-dr with TMS 1
        drive: { TMS: 01 1 }
        expect: { outputs: { state: '- select-dr select-ir' } }
      - name: capture-dr with TMS 0
        drive: { TMS: 010 0 }
        expect: { outputs: { state: '-*2 capture-dr shift-dr' } }
      - name: capture-dr with TMS 1
        drive: { TMS: 010 1 }
        expect: { outputs: { state: '-*2 capture-dr exit1-dr' } }
      - name: shift-dr with TMS 0
        drive: { TMS: 0100 0 }
        expect: { outputs: { state: '-*3 shift-dr shift-dr' } }
      - name: shift-dr with TMS 1
        drive: { TMS: 0100 1 }
        expect: { outputs: { state: '-*3 shift-dr exit1-dr' } }
      - name: exit1-dr with TMS 0
        drive: { TMS: 0101 0 }
        expect: { outputs: { state: '-*3 exit1-dr pause-dr' } }
      - name: exit1-dr with TMS 1
        drive: { TMS: 0101 1 }
        expect: { outputs: { state: '-*3 exit1-dr update-dr' } }
      - name: pause-dr with TMS 0
        drive: { TMS: 01010 0 }
        expect: { outputs: { state: '-*4 pause-dr pause-dr' } }
      - name: pause-dr with TMS 1
        drive: { TMS: 01010 1 }
        expect: { outputs: { state: '-*4 pause-dr exit2-dr' } }
      - name: exit2-dr with TMS 0
        drive: { TMS: 010101 0 }
        expect: { outputs: { state: '-*5 exit2-dr shift-dr' } }
      - name: exit2-dr with TMS 1
        drive: { TMS: 010101 1 }
        expect: { outputs: { state: '-*5 exit2-dr update-dr' } }
      - name: update-dr with TMS 0
        drive: { TMS: 01011 0 }
        expect: { outputs: { state: '-*4 update-dr idle' } }
      - name: update-dr with TMS 1
        drive: { TMS: 01011 1 }
        expect: { outputs: { state: '-*4 update-dr select-dr' } }
      - name: select-ir with TMS 0
        drive: { TMS: 011 0 }
        expect: { outputs: { state: '-*2 select-ir capture-ir' } }
      - name: select-ir with TMS 1
        drive: { TMS: 011 1 }
        expect: { outputs: { state: '-*2 select-ir reset' } }
      - name: capture-ir with TMS 0
        drive: { TMS: 0110 0 }
        expect: { outputs: { state: '-*3 capture-ir shift-ir' } }
      - name: capture-ir with TMS 1
        drive: { TMS: 0110 1 }
        expect: { outputs: { state: '-*3 capture-ir exit1-ir' } }
      - name: shift-ir with TMS 0
        drive: { TMS: 01100 0 }
        expect: { outputs: { state: '-*4 shift-ir shift-ir' } }
      - name: shift-ir with TMS 1
        drive: { TMS: 01100 1 }
        expect: { outputs: { state: '-*4 shift-ir exit1-ir' } }
      - name: exit1-ir with TMS 0
        drive: { TMS: 01101 0 }
        expect: { outputs: { state: '-*4 exit1-ir pause-ir' } }
      - name: exit1-ir with TMS 1
        drive: { TMS: 01101 1 }
        expect: { outputs: { state: '-*4 exit1-ir update-ir' } }
      - name: pause-ir with TMS 0
        drive: { TMS: 011010 0 }
        expect: { outputs: { state: '-*5 pause-ir pause-ir' } }
      - name: pause-ir with TMS 1
        drive: { TMS: 011010 1 }
        expect: { outputs: { state: '-*5 pause-ir exit2-ir' } }
      - name: exit2-ir with TMS 0
        drive: { TMS: 0110101 0 }
        expect: { outputs: { state: '-*6 exit2-ir shift-ir' } }
      - name: exit2-ir with TMS 1
        drive: { TMS: 0110101 1 }
        expect: { outputs: { state: '-*6 exit2-ir update-ir' } }
      - name: update-ir with TMS 0
        drive: { TMS: 011011 0 }
        expect: { outputs: { state: '-*5 update-ir idle' } }
      - name: update-ir with TMS 1
        drive: { TMS: 011011 1 }
        expect: { outputs: { state: '-*5 update-ir select-dr' } }

  # The first ten clocks load BYPASS.
  - name: A reset of the TAP selects IDCODE
    rules: [jtag.reset]
    port: jtag
    cases:
      - name: by five clocks with TMS high, from Shift-DR
        drive: { TMS: 01100 00011 100 11111 0100 0*7, TDI: 1 }
        expect:
          outputs:
            state: '-*12 shift-dr exit1-dr update-dr select-dr select-ir reset idle'
            instruction: '-*9 BYPASS*8 IDCODE*12'
            TDO: '-*21 10111000'
      - name: by five clocks with TMS high, from Pause-IR
        drive: { TMS: 01100 00011 1100 0001 0 11111, TDI: 1 }
        expect:
          outputs:
            state: '-*18 pause-ir exit2-ir update-ir select-dr select-ir reset'
            instruction: '-*9 BYPASS*14 IDCODE'
      - name: by TRST, whatever TMS
        drive: { TMS: 01100 00011 100 00 0100 0*7, TDI: 1, TRST: 0*13 11 0 }
        expect:
          outputs:
            state: '-*12 shift-dr reset reset idle'
            instruction: '-*9 BYPASS*4 IDCODE*13'
            TDO: '-*12 0 ZZ ZZZ1 0111000'

  - name: TDO is driven only in the two shift states
    rules: [jtag.tdo]
    port: jtag
    drive: { TMS: 1 0 100 01001 0 11 1100 01001 0 011 0, TDI: 0*17 10000 0 100 }
    expect:
      outputs: { TDO: Z Z ZZ1 0ZZZZ 1 ZZ ZZZ1 0ZZZZ 1 0ZZ Z }
