# The debug pipe control mode, emulator mode, and the PST signals.
format: 1
rules:
  debug.serial.shift:
    evidence: manual
    source: UM 9.2, 9.2.1, figures 9-10, 9-11
    text: PSHIFT moves PTDI into bit 4 of a register of five bits, whose bit 0 is PTDO.
  debug.serial.apply:
    evidence: manual
    source: UM 9.2.1, figure 9-11
    text: >-
      PAPPLY issues the register as a command. Three ones shifted in are enough for the emulator
      interrupt.
  debug.serial.both:
    evidence: manual
    source: UM 9.2.1
    text: PSHIFT and PAPPLY at the same edge do nothing.
  debug.serial.disable:
    evidence: manual
    source: UM 9.2.1, figure 9-10
    text: A command applied with PDISABLE is not valid.
  debug.serial.rate:
    evidence: open
    source: UM 9.2.1
    text: >-
      PAPPLY must not be asserted at two edges in a row, and the manual does not say what then
      happens.
    readings:
      - The command is issued again.
      - It is lost.
    experiment: Apply a cache command at two edges in a row, and count its effects.
    vector: PAPPLY at two edges in a row
  debug.no-operation:
    evidence: manual
    source: UM 9.2.2, table 9-5
    text: Command $00 does nothing.
  debug.halt:
    evidence: manual
    source: UM 9.2.2, table 9-5
    text: >-
      Command $02 halts the processor before its next instruction. It then takes no interrupt.
  debug.halt.stopped:
    evidence: open
    source: UM 9.2.2
    text: >-
      The manual does not say whether a stopped processor heeds the halt command, or where it then
      restarts.
    readings:
      - It halts at once, and restarts after the STOP.
      - It stays stopped until an interrupt.
    experiment: Send $02 and $01 after a STOP.
    vector: Commands $02 and $01 to a stopped processor
  debug.halt.exception:
    evidence: open
    source: UM 8.1, 9.2.2
    text: >-
      Command $02 waits for an interruptible point, but the manual does not say whether that is
      before a handler's first instruction. Nor does it say whether HALT is traced.
    readings:
      - The halt comes at once, and no trace follows HALT.
      - The first instruction runs, and HALT is traced at the restart.
    experiment: Send $02 while a TRAP is stacked, and see whether its handler has begun.
    vector: Command $02 before a handler's first instruction
  debug.restart:
    evidence: manual
    source: UM 9.2.2, table 9-5
    text: Command $01 resumes after HALT or command $02, by fetching the next instruction afresh.
  debug.not-halted:
    evidence: open
    source: UM 9.2.2, table 9-5
    text: >-
      Most commands must be sent only to a halted processor, and a restart only after HALT or
      command $02.
    readings:
      - They act all the same.
      - They are ignored, or worse.
    experiment: Send each to a running processor.
    vector: Command $16 to a running processor
  debug.reserved:
    evidence: open
    source: UM 9.2.2, table 9-5
    text: Command $05 is reserved.
    readings:
      - It does nothing.
      - Anything.
    experiment: Send it to a halted processor.
    vector: Command $05 to a halted processor
  debug.non-pipelined:
    evidence: manual
    source: UM 9.2.2, table 9-5
    text: >-
      Commands $06 and $07 make each dispatch wait for the last to finish, and $07 uses only the
      pOEP. After $03, PULSE toggles that mode. $04 undoes all three.
  debug.non-pipelined.write-error:
    evidence: open
    source: UM 8.4.6, 9.2.2, table 9-5
    text: >-
      In a non-pipelined mode the buffers empty before the next dispatch, but the manual does not say
      whether a write's bus error is taken by then.
    readings:
      - It is taken before the next instruction.
      - It may be taken later, as usual.
    experiment: Send $06, let a buffered write fail, and see whether the next instruction has run.
    vector: 'A buffered write fails before the next dispatch: after command $06'
  debug.insert:
    evidence: manual
    source: UM 9.2.2, table 9-5
    text: >-
      Commands $08 to $0C run CINVA IC, CINVA DC, CPUSHA of both caches, CPUSHA DC and PFLUSHA on
      the halted processor.
  debug.isolate:
    evidence: open
    source: UM 9.2.2, table 9-5; errata J2
    text: >-
      From command $0D to $0E the outputs should float and the inputs be ignored, but on some mask
      sets neither happens.
    readings:
      - The pins work on.
      - The chip is isolated.
    experiment: Send $0D, then snoop a dirty line.
    vector: 'A snoop of a dirty line: after command $0D, erratum J2'
  debug.disable:
    evidence: manual
    source: UM 9.2.2, table 9-5
    text: >-
      Commands $10 to $17 disable the instruction cache, the data cache, their ATCs, the store
      buffer, the branch cache, the FPU and the sOEP. CACR, PCR and TC still read and write as
      before.
  debug.disable.atc:
    evidence: open
    source: UM 9.2.2, table 9-5
    text: The manual does not say whether a disabled ATC stops paged translation for its side.
    readings:
      - It does, as if E were clear in TC.
      - Addresses are still translated.
    experiment: Map a page elsewhere, send $13 and read it.
    vector: 'A page that is mapped elsewhere: after command $13'
  debug.enable:
    evidence: manual
    source: UM 9.2.2, table 9-5
    text: Command $0F undoes commands $10 to $17.
  debug.entry-modes:
    evidence: manual
    source: UM 9.2.2, table 9-5
    text: In commands $18 to $1B, bit 0 makes BKPT enter emulator mode, and bit 1 a trace.
  debug.reset:
    evidence: open
    source: UM 9.2.2, 9.2.3
    text: >-
      The manual does not say whether a reset undoes what commands have set or left pending, nor what
      commands other than the emulator interrupt do just after it.
    readings:
      - It stays.
      - It is undone.
    experiment: Disable the FPU with $16, reset, and run FNOP.
    vector: Command $16 before a reset
  debug.emulator.interrupt:
    evidence: manual
    source: UM 9.2.2, 9.2.3
    text: >-
      Commands $1C to $1F enter emulator mode between instructions, before any other interrupt,
      through vector 12 with a format $0 frame that holds the next PC.
  debug.emulator.mask:
    evidence: open
    source: UM 9.2.3
    text: The emulator interrupt is treated like others, but has no level for the interrupt mask.
    readings:
      - The mask and M stay.
      - The mask becomes 7, or M is cleared.
    experiment: Read SR in its handler.
    vector: 'The emulator interrupt: leaves the mask and M'
  debug.emulator.reset:
    evidence: manual
    source: UM 9.2.3
    text: >-
      An emulator interrupt within 16 clocks of reset makes the reset exception itself enter
      emulator mode.
  debug.emulator.breakpoint:
    evidence: manual
    source: UM 9.2.3
    text: >-
      If so commanded, BKPT enters emulator mode through vector 12, with a format $0 frame that
      holds its own address.
  debug.emulator.acknowledge:
    evidence: open
    source: UM 9.2.3, 8.2.8
    text: >-
      The manual does not say whether a BKPT that enters emulator mode runs its acknowledge cycle.
    readings:
      - No.
      - Yes.
    experiment: Capture the bus cycles.
    vector: 'BKPT: runs no acknowledge cycle on its way into emulator mode'
  debug.emulator.trace:
    evidence: manual
    source: UM 9.2.3
    text: If so commanded, a trace enters emulator mode, with its usual vector and frame.
  debug.emulator.space:
    evidence: manual
    source: UM 9.2.3
    text: >-
      In emulator mode every access but that of MOVES goes untranslated and uncached to an alternate
      space, with TT 2, and TM 5 for operands or 6 for instructions.
  debug.emulator.interrupts:
    evidence: manual
    source: UM 9.2.3
    text: Interrupts are ignored in emulator mode.
  debug.emulator.exit:
    evidence: manual
    source: UM 9.2.3
    text: RTE reads its frame from the alternate space, and leaves emulator mode.
  debug.emulator.undefined:
    evidence: open
    source: UM 9.2.3
    text: >-
      TAS, CAS and MOVE16 are undefined in emulator mode. The manual does not describe an exception,
      user mode or a second emulator interrupt there.
    readings:
      - They work as usual, in the alternate space.
      - Anything.
    experiment: Run each in the emulator interrupt's handler.
    vector: 'In emulator mode: TAS is undefined'
  debug.status.complete:
    evidence: manual
    source: UM 2.10.1, table 2-7
    text: As instructions complete, PST gives their number, with bit 4 for supervisor mode.
  debug.status.branch:
    evidence: manual
    source: UM 2.10.1, table 2-7
    text: PST sets bit 3 as a branch completes, and bit 2 too if it was taken.
  debug.status.state:
    evidence: manual
    source: UM 2.10.1, table 2-7
    text: PST is $15 as RTE completes, $16 after LPSTOP, $17 after STOP and $1C while halted.
  debug.status.exception:
    evidence: manual
    source: UM 2.10.1, 9.2.3, table 2-7
    text: PST is $18 while an exception is processed, or $08 if that enters emulator mode.
  debug.status.pulse:
    evidence: manual
    source: UM 9.2.2
    text: PULSE puts $04 on PST, or $14 in supervisor mode.
    misprint: >-
      Table 2-7 lists $04 and $14 as unused. Section 9.2.2 gives them to PULSE, which exists for
      that purpose.
    vector: 'PST of PULSE: user'
  debug.status.unsettled:
    evidence: open
    source: UM 2.10.1, table 2-7
    text: >-
      The manual does not say whether jumps and returns count as branches, with which instructions a
      folded branch completes, or which mode shows as SR is written.
    readings:
      - They are taken branches; with those before it; the old mode.
      - Otherwise.
    experiment: Capture PST.
    vector: PST of a call, a return, a jump and a write to SR
