# The instruction, ID code and bypass registers (UM 9.1.2, 9.1.3). Bit 0 is shifted first.
# TMS 01100 leads to Shift-IR, and 00011 shifts four bits and updates. Then 100 leads to Shift-DR.
format: 1
vectors:
  - name: Capture-IR loads 0101, whatever the instruction
    rules: [jtag.instruction.capture]
    port: jtag
    drive: { TMS: 01100 00011 1100 00011, TDI: 1 }
    expect:
      outputs: { TDO: ZZZZ 1010 ZZ ZZZ 1010 ZZ }

  - name: Update-IR without a shift selects IDCODE
    rules: [jtag.instruction.capture]
    port: jtag
    drive: { TMS: 01100 00011 11011, TDI: 1 }
    expect:
      outputs: { instruction: IDCODE*9 BYPASS*5 IDCODE }

  - name: The instruction register has four bits, and keeps the last
    rules: [jtag.instruction.shift]
    port: jtag
    drive: { TMS: 01100 0*9 11, TDI: 00000 110100 0010 0 }
    expect:
      unexercised: [jtag.reset]
      outputs: { TDO: ZZZZ 1010 110100 ZZ, instruction: IDCODE*15 SAMPLE }

  - name: Update-IR applies the instruction
    port: jtag
    cases:
      - name: 0000 is EXTEST
        rules: [jtag.extest]
        drive: { TMS: 01100 00011, TDI: 00000 0000 0 }
        expect: { outputs: { instruction: IDCODE*9 EXTEST } }
      - name: 0001 is LPSAMPLE
        rules: [jtag.lpsample]
        drive: { TMS: 01100 00011, TDI: 00000 1000 0 }
        expect: { outputs: { instruction: IDCODE*9 LPSAMPLE } }
      - name: 0100 is SAMPLE
        rules: [jtag.sample]
        drive: { TMS: 01100 00011, TDI: 00000 0010 0 }
        expect: { outputs: { instruction: IDCODE*9 SAMPLE } }
      - name: 0101 is IDCODE
        rules: [jtag.idcode]
        drive: { TMS: 01100 00011, TDI: 00000 1010 0 }
        expect: { outputs: { instruction: IDCODE*10 } }
      - name: 0110 is CLAMP
        rules: [jtag.clamp]
        drive: { TMS: 01100 00011, TDI: 00000 0110 0 }
        expect: { outputs: { instruction: IDCODE*9 CLAMP } }
      - name: 0111 is HIGHZ
        rules: [jtag.highz]
        drive: { TMS: 01100 00011, TDI: 00000 1110 0 }
        expect: { outputs: { instruction: IDCODE*9 HIGHZ } }
      - name: 1111 is BYPASS
        rules: [jtag.bypass]
        drive: { TMS: 01100 00011, TDI: 00000 1111 0 }
        expect: { outputs: { instruction: IDCODE*9 BYPASS } }

  - name: IDCODE
    rules: [jtag.idcode]
    port: jtag
    expect: { unexercised: [jtag.private, jtag.lpsample, jtag.highz.outputs] }
    cases:
      - name: is read after reset
        drive: { TMS: 0100 0*27 }
        expect: { outputs: { TDO: ZZZ 1011 1000 0000 0000 1100 0010 0000 } }
      - name: is read when selected after BYPASS
        drive: { TMS: 01100 00011 1100 00011 100 0*27, TDI: 00000 11110 0000 1010 0 }
        expect: { outputs: { TDO: '-*21 1011 1000 0000 0000 1100 0010 0000' } }
      - name: has 32 bits
        drive: { TMS: 0100 0*39, TDI: 0000 11010010 }
        expect: { outputs: { TDO: '-*35 11010010' } }
      - name: is captured afresh after ones are shifted in
        drive: { TMS: 0100 0*31 11 100 0*27, TDI: 1 }
        expect: { outputs: { TDO: '-*39 1011 1000 0000 0000 1100 0010 0000' } }
      - name: has the version of the BSDL description
        rules: [jtag.idcode.version]
        drive: { TMS: 0100 0*31 }
        expect: { outputs: { TDO: '-*31 1000' } }

  # The first scan leaves a 1 in the register.
  - name: The bypass register captures 0 and delays by one clock
    port: jtag
    expect:
      outputs: { TDO: '-*10 ZZ0 1101001 ZZ ZZ0 1' }
    cases:
      - name: under BYPASS
        rules: [jtag.bypass]
        drive: { TMS: 01100 00011 100 0*7 11 100 0, TDI: 00000 11110 000 11010011 }
      - name: under CLAMP
        rules: [jtag.clamp]
        drive: { TMS: 01100 00011 100 0*7 11 100 0, TDI: 00000 01100 000 11010011 }
      - name: under HIGHZ
        rules: [jtag.highz]
        drive: { TMS: 01100 00011 100 0*7 11 100 0, TDI: 00000 11100 000 11010011 }

  # A private instruction may damage a real chip (UM 9.1.2.3).
  - name: The register that private instruction 0010 selects
    rules: [jtag.private]
    port: jtag
    drive: { TMS: 01100 00011 100 0*7, TDI: 00000 01000 000 1101001 }
    expect:
      outputs: { instruction: IDCODE*9 PRIVATE, TDO: '-*12 0 1101001' }
