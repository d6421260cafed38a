# The IEEE 1149.1 test access port.
format: 1
rules:
  jtag.controller:
    evidence: manual
    source: UM 9.1, 9.1.1, table 9-1
    text: TMS steers the sixteen states of the IEEE 1149.1 controller at each rising edge of TCK.
  jtag.reset:
    evidence: manual
    source: UM 9.1.1, 9.1.2.5, 9.1.5
    text: TRST, or five clocks with TMS high, lead to Test-Logic-Reset, which selects IDCODE.
  jtag.tdo:
    evidence: manual
    source: UM 9.1.1
    text: TDO changes at the falling edge of TCK, and is driven only in Shift-IR and Shift-DR.
  jtag.instruction.capture:
    evidence: manual
    source: UM 9.1.2.5, 9.1.6
    text: Capture-IR loads 0101 into the instruction shift register.
  jtag.instruction.shift:
    evidence: manual
    source: UM 9.1.2, table 9-2
    text: The instruction register has four bits, and shifts towards bit 0 and TDO.
  jtag.idcode:
    evidence: manual
    source: UM 9.1.2.5, 9.1.3.1, figure 9-2
    text: IDCODE (0101) selects a register of 32 bits, whose low 28 capture $043001D.
  jtag.idcode.version:
    evidence: open
    source: UM 9.1.2, 9.1.3.1, 9.1.6
    text: The version in the top four bits of the ID code differs between chips.
    readings:
      - 1, as in the BSDL description.
      - 0, or a later one.
    experiment: Read the ID code of each mask set.
    vector: 'IDCODE: has the version of the BSDL description'
  jtag.bypass:
    evidence: manual
    source: UM 9.1.2.8, 9.1.3.3
    text: BYPASS (1111) selects a register of one bit, which captures 0.
  jtag.sample:
    evidence: manual
    source: UM 9.1.2.4, 9.1.3.2
    text: >-
      SAMPLE/PRELOAD (0100) selects the boundary register of 214 cells and leaves the pins to the
      system. Update-DR loads the values for EXTEST and CLAMP.
  jtag.boundary.order:
    evidence: manual
    source: UM 9.1.3.2, 9.1.6, table 9-3
    text: Each input cell captures the level at its pin, in the order of the BSDL description.
    misprint: >-
      Table 9-3 calls cell 95, the enable of TS, an input cell. The BSDL description has a control
      cell there, as for every other enable.
    vector: The cell between the two of TS is its enable
  jtag.boundary.clock:
    evidence: open
    source: errata J4
    text: On some mask sets the cell of CLK captures 0 whenever the clock is stopped.
    readings:
      - It captures the pin.
      - It captures 0.
    experiment: Stop CLK high in LPSTOP, and run SAMPLE.
    vector: Erratum J4, the cell of CLK
  jtag.extest:
    evidence: manual
    source: UM 9.1.2.1, 9.1.3.2, 9.1.6
    text: >-
      EXTEST (0000) selects the boundary register. Each output takes the value of its update cell,
      or floats if its control cell holds 0.
  jtag.extest.capture:
    evidence: manual
    source: UM 9.1.6; errata J3
    text: Under EXTEST an output or control cell captures what its update cell holds.
    misprint: >-
      Figures 9-3 and 9-6 capture the system's value. The BSDL description and the errata call these
      cells BC_2, which captures the value driven.
    vector: EXTEST captures the update cells and the pins
  jtag.extest.data-capture:
    evidence: open
    source: errata J3
    text: On some mask sets the output cells of D31 to D0 capture undefined data under EXTEST.
    readings:
      - What the update cell holds.
      - Anything.
    experiment: Preload a pattern, select EXTEST and shift the register out.
    vector: Erratum J3, the data outputs under EXTEST
  jtag.clamp:
    evidence: manual
    source: UM 9.1.2.6
    text: CLAMP (0110) forces the outputs as EXTEST does, but selects the bypass register.
  jtag.highz:
    evidence: manual
    source: UM 9.1.2.7
    text: HIGHZ (0111) selects the bypass register.
  jtag.highz.outputs:
    evidence: open
    source: UM 9.1.2.7; errata J2
    text: HIGHZ should make every output float, but on some mask sets it does not.
    readings:
      - They float.
      - They stay driven.
    experiment: Select HIGHZ and load PST and BR.
    vector: Erratum J2, the outputs under HIGHZ
  jtag.lpsample:
    evidence: open
    source: UM 9.1.2.2, table 9-2
    text: >-
      LPSAMPLE (0001) is SAMPLE with the inputs isolated, but version 0 lacks it and the manual does
      not say what an isolated input reads.
    readings:
      - It selects the boundary register.
      - It does something else.
    experiment: Measure the length of the register that it selects on each mask set.
    vector: LPSAMPLE selects 214 cells
  jtag.private:
    evidence: open
    source: UM 9.1.2.3, table 9-2
    text: The nine other instructions are Motorola's own, and may damage the chip.
    readings:
      - They select the bypass register.
      - Anything.
    experiment: >-
      None that is safe. On a chip that can be spared, measure the length of the register.
    vector: The register that private instruction 0010 selects
