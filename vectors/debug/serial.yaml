# The debug command interface (UM 9.2.1). Bit 0 of a command is shifted first.
format: 1
vectors:
  - name: Figure 9-11, five shifts and PAPPLY
    rules: [debug.serial.shift, debug.serial.apply]
    port: debug
    expect: { unexercised: [debug.serial.rate] }
    cases:
      - name: issue $02
        drive: { PSHIFT: 11111 00, PTDI: 01000, PAPPLY: 00000 10 }
        expect: { outputs: { command: none*5 02 none, PTDO: '-*4 0 00' } }
      - name: issue $0D
        drive: { PSHIFT: 11111 00, PTDI: 10110, PAPPLY: 00000 10 }
        expect: { outputs: { command: none*5 0D none, PTDO: '-*4 1 11' } }
      - name: issue $1B
        drive: { PSHIFT: 11111 00, PTDI: 11011, PAPPLY: 00000 10 }
        expect: { outputs: { command: none*5 1B none } }

  - name: PTDO follows PTDI by five shifts
    rules: [debug.serial.shift]
    port: debug
    drive: { PSHIFT: 1*12, PTDI: 11010010 0000 }
    expect: { outputs: { PTDO: '-*4 11010010', command: none*12 } }

  - name: PTDI counts only with PSHIFT
    rules: [debug.serial.shift, debug.serial.apply]
    port: debug
    drive: { PSHIFT: 10*5 0, PTDI: 01 10 10 01 10 0, PAPPLY: 0*10 1 }
    expect: { outputs: { command: none*10 16 } }

  - name: The register keeps its command for a second PAPPLY
    rules: [debug.serial.apply]
    port: debug
    drive: { PSHIFT: 11111 000, PTDI: 10010, PAPPLY: 00000 101 }
    expect: { outputs: { command: none*5 09 none 09 }, unexercised: [debug.serial.rate] }

  - name: Three ones are enough for the emulator interrupt
    rules: [debug.serial.apply]
    port: debug
    drive: { PSHIFT: 111 0, PTDI: 111 0, PAPPLY: 000 1 }
    expect: { outputs: { command: none*3 interrupt } }

  - name: PSHIFT with PAPPLY issues nothing
    rules: [debug.serial.both]
    port: debug
    drive: { PSHIFT: 11111 10, PTDI: 01000 1, PAPPLY: 00000 10 }
    expect: { outputs: { command: none*7 } }

  - name: PDISABLE is latched with the command
    rules: [debug.serial.disable]
    port: debug
    drive: { PSHIFT: 11111 0000, PTDI: 01000, PAPPLY: 00000 1001, PDISABLE: 00000 1000 }
    expect: { outputs: { command: none*8 02 } }

  - name: PAPPLY at two edges in a row
    rules: [debug.serial.rate]
    port: debug
    drive: { PSHIFT: 11111 00, PTDI: 10010, PAPPLY: 00000 11 }
    expect: { outputs: { command: none*5 09 09 } }

  - name: PSHIFT with PAPPLY shifts nothing
    rules: [debug.serial.both]
    port: debug
    drive: { PSHIFT: 11111 100, PTDI: 01000 1, PAPPLY: 00000 101 }
    expect: { outputs: { command: none*7 02 }, unexercised: [debug.serial.rate] }

  - name: PAPPLY before five shifts issues what the register happened to hold
    rules: [debug.serial.apply]
    port: debug
    drive: { PSHIFT: 11 0 111 0, PTDI: 01 0 000 0, PAPPLY: 00 1 000 1 }
    expect: { outputs: { command: none*2 - none*3 02 } }
