# Bus arbitration, in the BB protocol (table 7-6) and the BTT protocol (table 7-8).
format: 1
rules:
  arbitration.reset:
    evidence: manual
    source: UM 7.11.1, 7.11.2, tables 7-6, 7-8
    text: >-
      RSTI leads to the reset state. When it negates, the chip owns the bus implicitly if BG is
      asserted, and otherwise another master does.
    misprint: >-
      Row A2 of table 7-6 has RSTI asserted, so it overlaps A1 and leaves a gap. Table 7-8 and the
      text have it negated.
    vector: RSTI and BG together hold the reset state
  arbitration.reset.owner:
    evidence: open
    source: UM 7.11.1, 7.11.2, tables 7-6, 7-8
    text: >-
      With RSTI asserted while the chip owns the bus explicitly, the tables lead straight to the
      reset state, but the text goes through the end tenure state.
    readings:
      - Straight to reset.
      - BTT is asserted first.
    experiment: Assert RSTI during a bus cycle, and watch BB and BTT.
    vector: 'RSTI while the chip owns the bus explicitly: table 7-8'
  arbitration.explicit-own:
    evidence: manual
    source: UM 7.11.1, 7.11.2, tables 7-6, 7-8
    text: >-
      The chip keeps the bus while BG is asserted or a transfer has not ended. Then it ends its
      tenure.
  arbitration.end-tenure:
    evidence: manual
    source: UM 7.11.1, 7.11.2, tables 7-6, 7-8
    text: >-
      After its tenure the chip leaves the bus to another master, unless BG is asserted again; then
      it owns it, explicitly if it has a request.
  arbitration.am-implicit:
    evidence: manual
    source: UM 7.11.1, 7.11.2, 7.11.3, tables 7-6, 7-8
    text: >-
      While no other master has begun its tenure, BG gives the chip the bus. Another master's TS, or
      its BB while BG is asserted, makes the chip wait.
  arbitration.am-explicit:
    evidence: manual
    source: UM 7.11.1, 7.11.2, 7.11.3, tables 7-6, 7-8
    text: >-
      Once another master has begun its tenure, the chip waits for BB to negate or BTT to assert,
      without TS, even if BG is asserted.
  arbitration.implicit-own:
    evidence: manual
    source: UM 7.11.1, 7.11.2, tables 7-6, 7-8
    text: >-
      A request turns implicit ownership into explicit. If BG negates first, the bus is given up
      without an end of tenure.
  arbitration.implicit-own.ts:
    evidence: open
    source: UM 7.11.1, 7.11.2, tables 7-6, 7-8
    text: >-
      Rows A2, A3, F2 and F3 ignore another master's TS as reset ends and while the chip owns the
      bus implicitly. The text says that after reset it waits for that master.
    readings:
      - It is ignored.
      - The chip waits for the end of that tenure.
    experiment: Assert another master's TS just after reset, with BG asserted.
    vector: Another master's TS just after reset, under BG
  arbitration.snoop:
    evidence: manual
    source: UM 7.11.1, 7.11.2, 7.12, tables 7-6, 7-8
    text: >-
      The snoop state, which follows another master's TS with SNOOP asserted and TT1 low, lasts one
      clock. Then that master owns the bus explicitly.
  arbitration.snoop.reset:
    evidence: open
    source: UM 7.11.1, table 7-6
    text: >-
      With RSTI asserted in the snoop state, row G1 and the row for any state overlap in table 7-6,
      and lead to different states.
    readings:
      - The reset state, as in table 7-8.
      - The other master owns the bus for one more clock.
    experiment: Assert RSTI in the clock after a snooped TS.
    vector: RSTI in the snoop state of table 7-6
  arbitration.violation:
    evidence: open
    source: UM 7.11.1, 7.11.2, tables 7-6, 7-8
    text: >-
      Rows C4, C5 and F4, in which another master takes the bus too early, lead to no state. C4 and
      C5 also overlap.
    readings:
      - That master owns the bus explicitly.
      - Its TS or BB is missed.
    experiment: Assert TS in the clock of the chip's BTT, then grant the chip the bus.
    vector: 'Another master takes the bus too early: table 7-8 row C4'
  arbitration.bb.never-asserted:
    evidence: open
    source: UM 7.11, 7.11.1, 7.11.3, table 7-6
    text: >-
      Table 7-6 ends another master's tenure whenever BB is negated. The text waits for BB to go
      from asserted to negated, as it must where BB is only pulled up.
    readings:
      - BB negated is enough.
      - It must have been asserted.
    experiment: Begin a tenure with TS but without BB, then grant the chip the bus.
    vector: A tenure with TS but without BB
  arbitration.bb.without-ts:
    evidence: open
    source: errata H4
    text: >-
      On some mask sets the chip misses the BB of a master that has had the bus before and takes it
      again without TS.
    readings:
      - It waits, as in row D6.
      - It takes the bus.
    experiment: >-
      Give another master two tenures, the second with BB alone, and assert BG during that.
    vector: 'Erratum H4, a second tenure with BB alone: after one without TS, as the errata draw it'
  arbitration.lock.keep:
    evidence: manual
    source: UM 7.11.1, 7.11.2, figure 7-46
    text: >-
      With BGR negated, the chip keeps the bus without BG until the last cycle of a locked sequence
      has ended.
  arbitration.lock.break:
    evidence: manual
    source: UM 7.11.1, 7.11.2, figure 7-46
    text: >-
      With BGR asserted, the chip gives the bus up at the end of the present cycle, even within a
      locked sequence.
  arbitration.lock.release:
    evidence: manual
    source: UM 7.11.1, 7.11.2, figure 7-46
    text: >-
      A tenure that ends with a locked cycle spends an extra clock, in which LOCK and LOCKE negate,
      before BB negates and BTT asserts.
  arbitration.output.br:
    evidence: manual
    source: UM 7.11.1, 7.11.2, figures 7-41, 7-42
    text: BR is the internal request, delayed by a clock, whatever the state.
  arbitration.output.br.granted:
    evidence: open
    source: UM 7.11.2, tables 7-6, 7-8, figure 7-44
    text: >-
      When a waiting request gets the bus, the tables keep BR asserted in the clock of the first TS.
      The text and figure 7-44 negate it then, if one cycle is all that the chip needs.
    readings:
      - BR negates a clock after TS asserts.
      - It negates as TS asserts.
    experiment: Hold off a single read with BG, then grant the bus and watch BR and TS.
    vector: BR as a waiting request gets the bus
  arbitration.output.bb:
    evidence: manual
    source: UM 7.11.1, table 7-7
    text: >-
      The chip asserts BB while it owns the bus explicitly, drives it negated as its tenure ends,
      and otherwise lets it float.
  arbitration.output.btt:
    evidence: manual
    source: UM 7.11.2, table 7-9
    text: >-
      At the end of a tenure the chip asserts BTT for one clock and negates it for one. Otherwise it
      floats.
  arbitration.output.bus:
    evidence: manual
    source: UM 7.11.1, 7.11.2, tables 7-7, 7-9
    text: >-
      The chip drives the address and attributes while it owns the bus explicitly, but not while it
      owns it implicitly.
  arbitration.output.release:
    evidence: open
    source: UM 7.11.1, 7.11.3, tables 7-7, 7-9, figure 7-44
    text: >-
      The tables have the bus driven to the end of the end tenure state, but the waveforms let it
      float from its start.
    readings:
      - From its start.
      - From its end.
    experiment: Watch the address lines, weakly pulled, in the clock of BTT.
    vector: The address lines in the clock of BTT
