# Emulator mode, and commands $18 to $1F (UM 9.2.2, 9.2.3).
# Where logical $20000 is mapped to $30000, a frame or an operand at $20000 was not translated.
format: 1
vectors:
  - name: The emulator interrupt
    rules: [debug.emulator.interrupt]
    asm: 'moveq #1,d0; moveq #2,d1'
    code: 7001 7202
    steps: 2
    expect:
      {
        d0: 1,
        d1: 0,
        exception: { vector: 12, format: 0, sr: 0x2700, pc: 0x10002 },
        unexercised: &open [debug.emulator.undefined, debug.emulator.interrupts],
      }
    cases:
      - { name: by command $1C, events: [{ after: 1, debug: 0x1C }] }
      - { name: by command $1D, events: [{ after: 1, debug: 0x1D }] }
      - { name: by command $1E, events: [{ after: 1, debug: 0x1E }] }
      - { name: by command $1F, events: [{ after: 1, debug: 0x1F }] }
      - name: comes before level 7
        events: [{ after: 1, level: 7, debug: 0x1C }]
        expect: { taken: [12] }
      - name: stacks a user's SR on the supervisor stack, untranslated
        rules: [debug.emulator.space]
        pages: &elsewhere [{ logical: 0x20000, physical: 0x30000 }]
        initial: { sr: 0x0010, ssp: 0x20100 }
        events: [{ after: 1, debug: 0x1C }]
        expect:
          sr: { value: 0x2000, mask: 0xA000 }
          ssp: 0x200F8
          memory: { 0x200F8: 0010 00010002 0030, 0x300F8: 0000 00000000 0000 }
          exception: { vector: 12 }
      - name: ends a STOP
        asm: 'stop #$2700'
        code: 4E72 2700
        events: [{ after: 1, debug: 0x1C }]
        expect: { d0: 0, exception: { vector: 12, format: 0, pc: 0x10004 } }
      - name: comes after a trace
        initial: { sr: 0xA700 }
        handlers: { 9: { asm: nop; nop, code: 4E71 4E71 } }
        events: [{ after: 1, debug: 0x1C }]
        expect: { taken: [9, 12], exception: { vector: 12, format: 0, pc: 0xA002 } }
      - name: leaves the mask and M
        rules: [debug.emulator.mask]
        initial: { sr: 0x3200 }
        events: [{ after: 1, debug: 0x1C }]
        expect:
          {
            sr: 0x3200,
            exception: { vector: 12, sr: 0x3200 },
            blame: { sr: { debug.emulator.mask: 0x1700 } },
          }

  - name: A halted processor takes no emulator interrupt
    rules: [debug.halt]
    asm: nop
    code: '4E71'
    steps: 3
    events: [{ after: 1, debug: 0x02 }, { after: 2, debug: 0x1C }]
    expect: { state: halted, taken: [], pc: 0x10002 }

  # Outside emulator mode, level 7 would be taken.
  - name: An emulator interrupt just after reset
    rules: [debug.emulator.reset, debug.emulator.space]
    asm: nop
    code: '4E71'
    steps: 2
    initial: { memory: { 0: 00030000 00021000, 0x21000: 2039 00022000, 0x22000: '11223344' } }
    events: [{ after: 1, reset: true, debug: 0x1C }, { after: 2, level: 7 }]
    expect:
      unexercised: [debug.emulator.undefined]
      ssp: 0x30000
      pc: 0x21006
      d0: 0x11223344
      memory: { 0x2FFF8: 0000 00000000 0000 }
      fetches: [{ address: 0x21000, tt: 2, tm: 6 }]
      cycles: [{ address: 0x22000, tt: 2, tm: 5 }]

  # Each case first sends the opposite mode, which its own command must replace.
  - name: BKPT
    rules: [debug.entry-modes]
    asm: 'bkpt #1'
    code: '4849'
    pages: *elsewhere
    initial: { ssp: 0x20100 }
    expect: { unexercised: *open }
    cases:
      - name: is illegal after command $18
        events: [{ after: 0, debug: [0x02, 0x1B, 0x18, 0x01] }]
        expect: { exception: { vector: 4 }, memory: { 0x300F8: 2700 00010000 0010 } }
      - name: enters emulator mode after command $19
        rules: [debug.emulator.breakpoint]
        events: [{ after: 0, debug: [0x02, 0x1A, 0x19, 0x01] }]
        expect: { exception: { vector: 12 }, memory: { 0x200F8: 2700 00010000 0030 } }
      - name: is illegal after command $1A
        events: [{ after: 0, debug: [0x02, 0x19, 0x1A, 0x01] }]
        expect: { exception: { vector: 4 }, memory: { 0x300F8: 2700 00010000 0010 } }
      - name: enters emulator mode after command $1B
        rules: [debug.emulator.breakpoint]
        events: [{ after: 0, debug: [0x02, 0x18, 0x1B, 0x01] }]
        expect: { exception: { vector: 12 }, memory: { 0x200F8: 2700 00010000 0030 } }
      - name: runs no acknowledge cycle on its way into emulator mode
        rules: [debug.emulator.acknowledge]
        events: [{ after: 0, debug: [0x02, 0x19, 0x01] }]
        expect:
          exception: { vector: 12 }
          cycles: []
          readings:
            debug.emulator.acknowledge:
              { exception: { vector: 12 }, cycles: [{ address: 0, tt: 3, tm: 0 }] }

  - name: A trace
    rules: [debug.entry-modes]
    asm: 'moveq #1,d0'
    code: '7001'
    pages: *elsewhere
    initial: { sr: 0xA700, ssp: 0x20100 }
    expect: { unexercised: *open }
    cases:
      - name: is as usual after command $18
        events: [{ after: 0, debug: [0x02, 0x1B, 0x18, 0x01] }]
        expect: { exception: { vector: 9 }, memory: { 0x300F4: A700 00010002 2024 00010000 } }
      - name: is as usual after command $19
        events: [{ after: 0, debug: [0x02, 0x1A, 0x19, 0x01] }]
        expect: { exception: { vector: 9 }, memory: { 0x300F4: A700 00010002 2024 00010000 } }
      - name: enters emulator mode after command $1A
        rules: [debug.emulator.trace]
        events: [{ after: 0, debug: [0x02, 0x19, 0x1A, 0x01] }]
        expect: { exception: { vector: 9 }, memory: { 0x200F4: A700 00010002 2024 00010000 } }
      - name: enters emulator mode after command $1B
        rules: [debug.emulator.trace]
        events: [{ after: 0, debug: [0x02, 0x18, 0x1B, 0x01] }]
        expect: { exception: { vector: 9 }, memory: { 0x200F4: A700 00010002 2024 00010000 } }

  # The interrupt follows the NOP, and its handler is at $A000.
  - name: In emulator mode
    asm: nop; move.l (a0),d2
    code: 4E71 2410
    steps: 2
    pages: [{ logical: 0x20000, physical: 0x30000, cm: 1, u: true, m: true }]
    initial: { a0: 0x20000, d1: 0x55667788, memory: { 0x20000: '11111111', 0x30000: '22222222' } }
    events: [{ after: 1, debug: 0x1C }]
    cases:
      - name: accesses go untranslated to the alternate space
        rules: [debug.emulator.space]
        handlers: { 12: { asm: 'move.l (a0),d0; move.l d1,4(a0)', code: 2010 2141 0004 } }
        steps: 3
        expect:
          d0: 0x11111111
          memory: { 0x20004: '55667788', 0x30004: '00000000' }
          fetches: [{ address: 0xA000, tt: 2, tm: 6 }]
          cycles:
            - { address: 0x20000, size: long, write: false, tt: 2, tm: 5 }
            - { address: 0x20004, size: long, write: true, tt: 2, tm: 5 }
      - name: nothing enters the caches
        rules: [debug.emulator.space]
        handlers: { 12: { asm: 'move.l (a0),d0', code: '2010' } }
        initial: { cacr: 0x80008000 }
        expect:
          lines:
            - { cache: data, address: 0x20000, state: invalid }
            - { cache: instruction, address: 0xA000, state: invalid }
      - name: a dirty line is neither read nor pushed
        rules: [debug.emulator.space]
        asm: move.l d1,(a0)
        code: '2081'
        handlers: { 12: { asm: 'move.l (a1),d0', code: '2011' } }
        initial: { cacr: 0x80000000, a1: 0x30000 }
        expect: { d0: 0x22222222, lines: [{ cache: data, address: 0x30000, state: dirty }] }
      - name: a TTR does not protect
        rules: [debug.emulator.space]
        handlers: { 12: { asm: 'move.l d1,(a0)', code: '2081' } }
        initial: { a0: 0x01000000, dtt0: 0x0100C004 }
        expect: { memory: { 0x01000000: '55667788' } }
      - name: the branch cache is not used
        rules: [debug.emulator.space]
        timing: hits
        handlers: { 12: { asm: '1: moveq #1,d0; bra.s 1b', code: 7001 60FC } }
        steps: 5
        initial: { cacr: 0x00800000, pcr: 0x04300001 }
        expect: { outputs: { time: '- - 1 3 1 3' } }
      - name: MOVES is translated and cached
        rules: [debug.emulator.space]
        handlers: { 12: { asm: 'moves.l (a0),d0; moves.l d1,(a0)', code: 0E90 0000 0E90 1800 } }
        steps: 3
        initial: { sfc: 1, dfc: 1, cacr: 0x80000000 }
        expect:
          d0: 0x22222222
          memory: { 0x20000: '11111111', 0x30000: '22222222' }
          lines: [{ cache: data, address: 0x30000, state: dirty }]
      - name: MOVES heeds MDIS and CDIS
        rules: [debug.emulator.space]
        handlers: { 12: { asm: 'moves.l (a0),d0', code: 0E90 0000 } }
        initial: { sfc: 1, cacr: 0x80000000 }
        events: [{ after: 0, mdis: true, cdis: true }, { after: 1, debug: 0x1C }]
        expect: { d0: 0x11111111, cycles: [{ address: 0x20000, size: long, tt: 0, tm: 1 }] }
      - name: level 7 is ignored
        rules: [debug.emulator.interrupts]
        handlers: { 12: { asm: nop; nop; nop, code: 4E71 4E71 4E71 } }
        steps: 4
        events: [{ after: 1, debug: 0x1C }, { after: 2, level: 7 }]
        expect: { pc: 0xA006, taken: [12] }
      - name: an interrupt that is still asserted is taken after RTE
        rules: [debug.emulator.interrupts, debug.emulator.exit]
        handlers: { 12: { asm: nop; nop; rte, code: 4E71 4E71 4E73 } }
        steps: 4
        initial: { sr: 0x2000 }
        events: [{ after: 1, debug: 0x1C }, { after: 2, level: 3 }]
        expect: { taken: [12, 27], exception: { vector: 27, pc: 0x10002 } }
      - name: RTE reads its frame untranslated, and then translation resumes
        rules: [debug.emulator.exit]
        handlers: { 12: { asm: rte, code: '4E73' } }
        steps: 3
        initial: { ssp: 0x20100 }
        expect: { ssp: 0x20100, pc: 0x10004, d2: 0x22222222, taken: [12] }
      - name: TAS is undefined
        rules: [debug.emulator.undefined]
        handlers: { 12: { asm: tas (a0), code: 4AD0 } }
        expect:
          {
            memory: { 0x20000: '91111111', 0x30000: '22222222' },
            blame: &undefined { outcome: debug.emulator.undefined },
          }
      - name: CAS is undefined
        rules: [debug.emulator.undefined]
        handlers: { 12: { asm: 'cas.l d0,d1,(a0)', code: 0ED0 0040 } }
        expect: { d0: 0x11111111, blame: *undefined }
      - name: an exception is not described
        rules: [debug.emulator.undefined]
        handlers: { 12: { asm: 'trap #0', code: '4E40' } }
        expect: { exception: { vector: 32 }, blame: *undefined }
      - name: nor is a bus error of a fetch
        rules: [debug.emulator.undefined]
        handlers: { 12: { address: 0x60000 } }
        bus: [{ address: 0x60000, response: error }]
        expect: { blame: *undefined }
      - name: nor is a trace
        rules: [debug.emulator.undefined]
        handlers: { 12: { asm: 'ori #0x8000,sr; nop', code: 007C 8000 4E71 } }
        steps: 3
        expect: { exception: { vector: 9 }, blame: *undefined }
      - name: nor is user mode
        rules: [debug.emulator.undefined]
        handlers: { 12: { asm: 'move #0,sr', code: 46FC 0000 } }
        expect: { blame: *undefined }
      - name: nor is a second emulator interrupt
        rules: [debug.emulator.undefined]
        handlers: { 12: { asm: nop, code: '4E71' } }
        events: [{ after: 1, debug: 0x1C }, { after: 2, debug: 0x1C }]
        expect: { taken: [12], blame: *undefined }
      - name: BKPT does not enter it again
        rules: [debug.emulator.undefined]
        handlers: { 12: { asm: 'bkpt #1', code: '4849' } }
        events: [{ after: 0, debug: [0x02, 0x19, 0x01] }, { after: 1, debug: 0x1C }]
        expect: { exception: { vector: 4 }, unexercised: [debug.emulator.breakpoint] }
      - name: RTE may return to user mode
        rules: [debug.emulator.exit]
        handlers: { 12: { asm: rte, code: '4E73' } }
        steps: 3
        initial: { sr: 0 }
        expect: { d2: 0x22222222, taken: [12], unexercised: [debug.emulator.interrupts] }

  - name: A buffered write fails as emulator mode is entered
    rules: [debug.emulator.undefined]
    asm: move.l d1,(a0)
    code: '2081'
    bus: [{ address: 0x20000, access: write, response: error }]
    initial: { a0: 0x20000, sr: 0xA700, cacr: 0x20000000, tc: 0x0300 }
    events: [{ after: 0, debug: [0x02, 0x1A, 0x01] }]
    expect: { blame: *undefined }

  - name: Without a command neither BKPT nor a trace enters emulator mode
    rules: [debug.no-operation]
    events: [{ after: 0, debug: 0x00 }]
    expect: { unexercised: [debug.emulator.space] }
    cases:
      - { name: BKPT, asm: 'bkpt #1', code: '4849', expect: { exception: { vector: 4 } } }
      - {
          name: a trace,
          asm: 'moveq #1,d0',
          code: '7001',
          initial: { sr: 0xA700 },
          expect: { exception: { vector: 9 } },
        }

  - name: After command $1B, other instructions do not enter emulator mode
    rules: [debug.entry-modes]
    asm: 'moveq #1,d0'
    code: '7001'
    events: [{ after: 0, debug: [0x02, 0x1B, 0x01] }]
    expect: { d0: 1, unexercised: [debug.emulator.trace, debug.emulator.breakpoint] }

  - name: After command $1B, an illegal opword does not enter emulator mode
    rules: [debug.entry-modes]
    asm: .word 0x4AFA
    code: 4AFA
    events: [{ after: 0, debug: [0x02, 0x1B, 0x01] }]
    expect: { exception: { vector: 4 }, unexercised: [debug.emulator.space] }
