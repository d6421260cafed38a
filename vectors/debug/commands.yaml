# Commands $00 to $17 of table 9-5, each by its effect (UM 9.2.2).
# Most need a halted processor, so they are sent between $02 and $01.
format: 1
vectors:
  - name: Command $00
    rules: [debug.no-operation]
    asm: 'moveq #1,d0; moveq #2,d1'
    code: 7001 7202
    steps: 2
    expect:
      {
        unexercised:
          &open [debug.not-halted, debug.halt.stopped, debug.halt.exception, debug.isolate],
      }
    cases:
      - name: leaves a processor running
        events: [{ after: 1, debug: 0x00 }]
        expect: { d0: 1, d1: 2, pc: 0x10004 }
      - name: leaves a processor halted
        events: [{ after: 1, debug: [0x02, 0x00] }]
        expect: { state: halted, d1: 0, pc: 0x10002 }

  - name: Command $02
    rules: [debug.halt]
    asm: 'moveq #1,d0; moveq #2,d1'
    code: 7001 7202
    steps: 3
    expect: { state: halted, d0: 1, d1: 0, pc: 0x10002, taken: [], unexercised: *open }
    cases:
      - name: halts before the next instruction
        events: [{ after: 1, debug: 0x02 }]
      - name: keeps a level 7 interrupt waiting
        events: [{ after: 1, debug: 0x02 }, { after: 2, level: 7 }]

  - name: Command $01
    rules: [debug.restart]
    asm: 'halt; moveq #2,d1'
    code: 4AC8 7202
    expect: { unexercised: *open }
    cases:
      - name: resumes after HALT
        steps: 3
        events: [{ after: 2, debug: 0x01 }]
        expect: { d1: 2, pc: 0x10004 }
      - name: resumes after command $02
        asm: 'addq.l #1,d0; moveq #2,d1'
        code: 5280 7202
        steps: 3
        events: [{ after: 1, debug: 0x02 }, { after: 2, debug: 0x01 }]
        expect: { d0: 1, d1: 2, pc: 0x10004 }
      - name: fetches an instruction that was patched meanwhile
        steps: 3
        events: [{ after: 1, memory: { 0x10002: '7203' } }, { after: 2, debug: 0x01 }]
        expect: { d1: 3, pc: 0x10004 }
      - name: lets a waiting interrupt in
        steps: 3
        initial: { sr: 0x2000 }
        events: [{ after: 1, level: 3 }, { after: 2, debug: 0x01 }]
        expect: { exception: { vector: 27, format: 0 } }

  - name: Two additions that could pair
    timing: hits
    asm: add.l d0,d1; add.l d2,d3
    code: D280 D682
    steps: 2
    initial: { pcr: 0x04300001 }
    cases:
      - name: still do after command $06
        rules: [debug.non-pipelined]
        events: [{ after: 0, debug: [0x02, 0x06, 0x01] }]
        expect: { outputs: { pipe: pOEP sOEP } }
      - name: do not after command $06 with ESS clear
        rules: [debug.non-pipelined]
        initial: { pcr: 0x04300000 }
        events: [{ after: 0, debug: [0x02, 0x06, 0x01] }]
        expect: { outputs: { pipe: pOEP pOEP } }
      - name: do not after command $07
        rules: [debug.non-pipelined]
        events: [{ after: 0, debug: [0x02, 0x07, 0x01] }]
        expect: { outputs: { pipe: pOEP pOEP } }
      - name: do after commands $07 and $04
        rules: [debug.non-pipelined]
        events: [{ after: 0, debug: [0x02, 0x07, 0x04, 0x01] }]
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: take one clock after commands $06 and $04
        rules: [debug.non-pipelined]
        events: [{ after: 0, debug: [0x02, 0x06, 0x04, 0x01] }]
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }
      - name: do not after commands $07 and $0F
        rules: [debug.non-pipelined]
        events: [{ after: 0, debug: [0x02, 0x07, 0x0F, 0x01] }]
        expect: { outputs: { pipe: pOEP pOEP } }
      - name: do not after command $17
        rules: [debug.disable]
        events: [{ after: 0, debug: [0x02, 0x17, 0x01] }]
        expect: { outputs: { pipe: pOEP pOEP, clocks: 1 1 } }
      - name: do not after commands $17 and $04
        rules: [debug.disable]
        events: [{ after: 0, debug: [0x02, 0x17, 0x04, 0x01] }]
        expect: { outputs: { pipe: pOEP pOEP, clocks: 1 1 } }
      - name: do after commands $17 and $0F
        rules: [debug.enable]
        events: [{ after: 0, debug: [0x02, 0x17, 0x0F, 0x01] }]
        expect: { outputs: { pipe: pOEP sOEP, clocks: 1 0 } }

  - name: PULSE
    rules: [debug.non-pipelined]
    timing: hits
    asm: pulse; nop; add.l d0,d1; add.l d2,d3; pulse; nop; add.l d0,d1; add.l d2,d3
    code: 4ACC 4E71 D280 D682 4ACC 4E71 D280 D682
    steps: 8
    initial: { pcr: 0x04300001 }
    cases:
      - name: toggles nothing without command $03
        events: [{ after: 0, debug: [0x02, 0x06, 0x01] }]
        expect: { outputs: { pipe: '- - pOEP sOEP - - pOEP sOEP' } }
      - name: toggles the single-pipe mode after command $03
        events: [{ after: 0, debug: [0x02, 0x03, 0x01] }]
        expect: { outputs: { pipe: '- - pOEP pOEP - - pOEP sOEP' } }
      - name: toggles nothing after commands $03 and $04
        events: [{ after: 0, debug: [0x02, 0x03, 0x04, 0x01] }]
        expect: { outputs: { pipe: '- - pOEP sOEP - - pOEP sOEP' } }

  - name: A buffered write fails before the next dispatch
    rules: [debug.non-pipelined.write-error]
    asm: 'move.l d1,(a0); moveq #1,d0; nop'
    code: 2081 7001 4E71
    steps: 3
    bus: [{ address: 0x20000, access: write, response: error }]
    initial: { a0: 0x20000, cacr: 0x20000000, tc: 0x0300 }
    expect:
      d0: 0
      exception: { vector: 2, format: 4 }
      readings: { debug.non-pipelined.write-error: { d0: 1, exception: { vector: 2, format: 4 } } }
    cases:
      - { name: after command $06, events: [{ after: 0, debug: [0x02, 0x06, 0x01] }] }
      - { name: after command $07, events: [{ after: 0, debug: [0x02, 0x07, 0x01] }] }

  # The write leaves a dirty line, and the fetch a valid one.
  - name: An inserted cache instruction
    rules: [debug.insert]
    asm: move.l d1,(a0)
    code: '2081'
    steps: 2
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80008000, dtt0: 0xC020 }
    cases:
      - name: $08 is CINVA IC
        events: [{ after: 1, debug: [0x02, 0x08] }]
        expect:
          state: halted
          memory: { 0x20000: '00000000' }
          lines:
            - { cache: instruction, address: 0x10000, state: invalid }
            - { cache: data, address: 0x20000, state: dirty }
      - name: $09 is CINVA DC
        events: [{ after: 1, debug: [0x02, 0x09] }]
        expect:
          state: halted
          memory: { 0x20000: '00000000' }
          lines:
            - { cache: instruction, address: 0x10000, state: valid }
            - { cache: data, address: 0x20000, state: invalid }
      - name: $0A is CPUSHA of both caches
        events: [{ after: 1, debug: [0x02, 0x0A] }]
        expect:
          state: halted
          memory: { 0x20000: '11223344' }
          lines:
            - { cache: instruction, address: 0x10000, state: invalid }
            - { cache: data, address: 0x20000, state: invalid }
      - name: $0B is CPUSHA DC
        events: [{ after: 1, debug: [0x02, 0x0B] }]
        expect:
          state: halted
          memory: { 0x20000: '11223344' }
          lines:
            - { cache: instruction, address: 0x10000, state: valid }
            - { cache: data, address: 0x20000, state: invalid }

  - name: Command $0C flushes even a global entry of the ATC
    rules: [debug.insert]
    asm: move.l (a0),d0; move.l d2,(a1); move.l (a0),d1
    code: 2010 2282 2210
    steps: 3
    pages: [{ logical: 0x20000, physical: 0x30000, g: true }]
    initial:
      a0: 0x20000
      a1: { descriptor: 0x20000 }
      d2: 0x31009
      memory: { 0x30000: '11111111', 0x31000: '22222222' }
    events: [{ after: 2, debug: [0x02, 0x0C, 0x01] }]
    expect: { d0: 0x11111111, d1: 0x22222222 }

  - name: A snoop of a dirty line
    rules: [debug.isolate]
    asm: move.l d1,(a0)
    code: '2081'
    steps: 3
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, dtt0: 0xC020 }
    expect: { state: halted, lines: [{ cache: data, address: 0x20000, state: invalid }] }
    cases:
      - name: after command $0D, erratum J2
        events: [{ after: 1, debug: [0x02, 0x0D] }, { after: 2, snoop: 0x20000 }]
        expect: { blame: { outcome: debug.isolate } }
      - name: after commands $0D and $0E
        events: [{ after: 1, debug: [0x02, 0x0D, 0x0E] }, { after: 2, snoop: 0x20000 }]
        expect: { blame: { outcome: none } }

  - name: With both caches enabled in CACR
    asm: move.l d1,(a0)
    code: '2081'
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80008000, dtt0: 0xC020 }
    cases:
      - name: command $10 disables the instruction cache
        rules: [debug.disable]
        events: [{ after: 0, debug: [0x02, 0x10, 0x01] }]
        expect:
          lines:
            - { cache: instruction, address: 0x10000, state: invalid }
            - { cache: data, address: 0x20000, state: dirty }
      - name: command $11 disables the data cache
        rules: [debug.disable]
        events: [{ after: 0, debug: [0x02, 0x11, 0x01] }]
        expect:
          memory: { 0x20000: '11223344' }
          lines:
            - { cache: instruction, address: 0x10000, state: valid }
            - { cache: data, address: 0x20000, state: invalid }
      - name: command $0F undoes $10 and $11
        rules: [debug.enable]
        events: [{ after: 0, debug: [0x02, 0x10, 0x11, 0x0F, 0x01] }]
        expect:
          lines:
            - { cache: instruction, address: 0x10000, state: valid }
            - { cache: data, address: 0x20000, state: dirty }

  # Logical $20000 holds MOVEQ #2,D1 if it is translated, and MOVEQ #1,D1 if not.
  - name: A page that is mapped elsewhere
    asm: move.w (a0),d0; jmp (a0)
    code: 3010 4ED0
    steps: 3
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial: { a0: 0x20000, memory: { 0x20000: '7201', 0x30000: '7202' } }
    cases:
      - name: after command $12
        rules: [debug.disable.atc]
        events: [{ after: 0, debug: [0x02, 0x12, 0x01] }]
        expect: { d0: 0x7202, d1: 1, readings: { debug.disable.atc: { d0: 0x7202, d1: 2 } } }
      - name: after command $13
        rules: [debug.disable.atc]
        events: [{ after: 0, debug: [0x02, 0x13, 0x01] }]
        expect: { d0: 0x7201, d1: 2, readings: { debug.disable.atc: { d0: 0x7202, d1: 2 } } }
      - name: after commands $12, $13 and $0F
        rules: [debug.enable]
        events: [{ after: 0, debug: [0x02, 0x12, 0x13, 0x0F, 0x01] }]
        expect: { d0: 0x7202, d1: 2 }

  - name: With ESB set, a write that fails
    asm: move.l d1,(a0)+; nop
    code: 20C1 4E71
    steps: 2
    bus: [{ address: 0x20000, access: write, response: error }]
    initial: { a0: 0x20000, cacr: 0x20000000, tc: 0x0300 }
    cases:
      - name: is precise after command $14
        rules: [debug.disable]
        events: [{ after: 0, debug: [0x02, 0x14, 0x01] }]
        expect:
          a0: 0x20000
          exception: { vector: 2, pc: 0x10000, fslw: { value: 0x10, mask: 0x2010 } }
      - name: is buffered after commands $14 and $0F
        rules: [debug.enable]
        events: [{ after: 0, debug: [0x02, 0x14, 0x0F, 0x01] }]
        expect: { a0: 0x20004, exception: { vector: 2, fslw: { value: 0x2000, mask: 0x2000 } } }

  - name: With EBC set, the second pass of a BRA
    timing: hits
    asm: '1: moveq #1,d0; bra.s 1b'
    code: 7001 60FC
    steps: 4
    initial: { cacr: 0x00800000, pcr: 0x04300001 }
    cases:
      - name: is not predicted after command $15
        rules: [debug.disable]
        events: [{ after: 0, debug: [0x02, 0x15, 0x01] }]
        expect: { outputs: { time: 1 3 1 3 } }
      - name: is predicted after commands $15 and $0F
        rules: [debug.enable]
        events: [{ after: 0, debug: [0x02, 0x15, 0x0F, 0x01] }]
        expect: { outputs: { time: 1 3 1 0 } }

  - name: With DFP clear, the FPU
    asm: fmove.l d0,fp0
    code: F200 4000
    initial: { d0: 3 }
    cases:
      - name: is disabled by command $16
        rules: [debug.disable]
        events: [{ after: 0, debug: [0x02, 0x16, 0x01] }]
        expect:
          {
            exception: { vector: 11, format: 4, pc: 0x10004, faultPc: 0x10000 },
            blame: { outcome: debug.disable },
            unexercised: [debug.disable.atc],
          }
      - name: stays disabled though MOVEC writes PCR
        rules: [debug.disable]
        asm: movec d1,pcr; fmove.l d0,fp0
        code: 4E7B 1808 F200 4000
        steps: 2
        events: [{ after: 0, debug: [0x02, 0x16, 0x01] }]
        expect: { exception: { vector: 11, format: 4, pc: 0x10008, faultPc: 0x10004 } }
      - name: works after commands $16 and $0F
        rules: [debug.enable]
        events: [{ after: 0, debug: [0x02, 0x16, 0x0F, 0x01] }]
        expect: { fp0: 4000 C0000000 00000000 }

  - name: MOVEC does not see the disable commands
    rules: [debug.disable]
    asm: movec d3,cacr; movec cacr,d0; movec pcr,d1; movec tc,d2
    code: 4E7B 3002 4E7A 0002 4E7A 1808 4E7A 2003
    steps: 4
    pages: [{ logical: 0x20000 }]
    initial: { d3: 0xA0808000, pcr: 0x04300001 }
    events: [{ after: 0, debug: [0x02, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x01] }]
    expect: { d0: 0xA0808000, d1: { value: 1, mask: 0x83 }, d2: 0x8000 }

  # The vectors from here on expect the first reading of an open rule.
  - name: Command $05 to a halted processor
    rules: [debug.reserved]
    asm: 'moveq #1,d0'
    code: '7001'
    events: [{ after: 0, debug: [0x02, 0x05, 0x01] }]
    expect: { d0: 1, pc: 0x10002 }

  - name: Command $16 to a running processor
    rules: [debug.not-halted]
    asm: fnop
    code: F280 0000
    events: [{ after: 0, debug: 0x16 }]
    expect: { exception: { vector: 11, format: 4 } }

  - name: Commands $02 and $01 to a stopped processor
    rules: [debug.halt.stopped]
    asm: 'stop #$2700; moveq #1,d0'
    code: 4E72 2700 7001
    steps: 2
    events: [{ after: 1, debug: [0x02, 0x01] }]
    expect: { state: running, d0: 1, pc: 0x10006, blame: { outcome: debug.halt.stopped } }

  - name: Command $02 before a handler's first instruction
    rules: [debug.halt.exception]
    asm: 'trap #0'
    code: '4E40'
    steps: 2
    handlers: { 32: { asm: 'moveq #1,d0', code: '7001' } }
    events: [{ after: 1, debug: 0x02 }]
    expect: { state: halted, d0: 0, pc: 0xA000, blame: { outcome: debug.halt.exception } }

  - name: HALT with T set, after command $1A
    rules: [debug.halt.exception]
    asm: halt; move.l (a0),d0
    code: 4AC8 2010
    steps: 2
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial: { sr: 0xA700, a0: 0x20000, memory: { 0x30000: '22222222' } }
    events: [{ after: 0, debug: [0x02, 0x1A, 0x01] }, { after: 1, debug: 0x01 }]
    expect:
      {
        d0: 0x22222222,
        exception: { vector: 9, pc: 0x10004, address: 0x10002 },
        blame: { outcome: debug.halt.exception },
      }

  # Reset clears VBR, so the entry of vector 11 is at $2C.
  - name: Command $16 before a reset
    rules: [debug.reset]
    asm: nop
    code: '4E71'
    steps: 2
    initial: { memory: { 0: 00030000 00021000, 0x2C: 000050B0, 0x21000: F280 0000 } }
    events: [{ after: 0, debug: [0x02, 0x16, 0x01] }, { after: 1, reset: true }]
    expect:
      { exception: { vector: 11, format: 4, faultPc: 0x21000 }, blame: { outcome: debug.reset } }

  - name: A running processor is sent a command for a halted one
    rules: [debug.not-halted]
    asm: 'moveq #1,d0'
    code: '7001'
    expect: { d0: 1, blame: { outcome: debug.not-halted } }
    cases:
      - { name: $01, events: [{ after: 0, debug: 0x01 }] }
      - { name: $03, events: [{ after: 0, debug: 0x03 }] }
      - { name: $04, events: [{ after: 0, debug: 0x04 }] }
      - { name: $06, events: [{ after: 0, debug: 0x06 }] }
      - { name: $08, events: [{ after: 0, debug: 0x08 }] }
      - { name: $0D, events: [{ after: 0, debug: 0x0D }] }
      - { name: $18, events: [{ after: 0, debug: 0x18 }] }
      - { name: $16 after a restart, events: [{ after: 0, debug: [0x02, 0x01, 0x16] }] }
      - name: $01 after an instruction
        events: [{ after: 1, debug: 0x01 }]

  - name: A running processor may be sent
    asm: 'moveq #1,d0'
    code: '7001'
    expect: { d0: 1, unexercised: [debug.not-halted] }
    cases:
      - { name: $05, rules: [debug.reserved], events: [{ after: 0, debug: 0x05 }] }
      - { name: $0F, rules: [debug.enable], events: [{ after: 0, debug: 0x0F }] }

  - name: Command $02 does not make a double fault resumable
    rules: [debug.not-halted]
    asm: 'trap #0'
    code: '4E40'
    steps: 2
    bus: [{ address: 0x20000, length: 0x100, response: error }]
    initial: { ssp: 0x20100 }
    events: [{ after: 1, debug: [0x02, 0x0C] }]
    expect: { state: halted, blame: { outcome: debug.not-halted } }

  - name: An isolated processor
    rules: [debug.isolate]
    asm: 'moveq #1,d0'
    code: '7001'
    cases:
      - name: is in no doubt while it uses no pin
        events: [{ after: 1, debug: [0x02, 0x0D] }]
        expect: { state: halted, d0: 1, blame: { outcome: none } }
      - name: runs on after command $0E
        events: [{ after: 0, debug: [0x02, 0x0D, 0x0E, 0x01] }]
        expect: { d0: 1, blame: { outcome: none } }
      - name: may not fetch after a restart
        events: [{ after: 0, debug: [0x02, 0x0D, 0x01] }]
        expect: { d0: 1, blame: { outcome: debug.isolate } }
      - name: may not push its cache
        events: [{ after: 1, debug: [0x02, 0x0D, 0x0B] }]
        expect: { state: halted, blame: { outcome: debug.isolate } }

  - name: A reset
    asm: 'moveq #1,d0'
    code: '7001'
    steps: 2
    initial: { memory: { 0: 00030000 00021000, 0x21000: '7202' } }
    expect: { blame: { outcome: debug.reset } }
    cases:
      - name: after commands that set no mode
        rules: [debug.insert]
        events: [{ after: 0, debug: [0x02, 0x0C, 0x01] }, { after: 1, reset: true, debug: 0x00 }]
        expect: { blame: { outcome: none }, unexercised: [debug.reset, debug.emulator.reset] }
      - name: with command $00 and an emulator interrupt
        rules: [debug.emulator.reset]
        events: [{ after: 1, reset: true, debug: [0x00, 0x1C] }]
        expect: { blame: { outcome: none } }
      - name: with command $0F just after it
        rules: [debug.reset]
        events: [{ after: 1, reset: true, debug: [0x00, 0x0F] }]
      - name: with an emulator interrupt pending
        rules: [debug.reset]
        events: [{ after: 1, debug: [0x02, 0x1C] }, { after: 1, reset: true }]
      - name: ends a halt, so that command $01 is out of place
        rules: [debug.not-halted]
        events: [{ after: 1, debug: 0x02 }, { after: 1, reset: true }, { after: 1, debug: 0x01 }]
        expect: { blame: { outcome: debug.not-halted } }

  - name: The software package still works after a command
    rules: [debug.no-operation]
    profile: sp
    asm: 'mulu.l d1,d2:d0'
    code: 4C01 0402
    initial: { d0: 0x80000000, d1: 6 }
    events: [{ after: 0, debug: 0x00 }]
    expect: { d0: 0, d2: 3 }
