# The encodings of PST: UM 2.10.1, table 2-7.
format: 1
vectors:
  - name: PST counts instructions
    rules: [debug.status.complete]
    timing: hits
    asm: swap d0; tst.l d7; tst.l d7
    code: 4840 4A87 4A87
    steps: 3
    initial: { pcr: 0x04300001 }
    expect: { unexercised: [debug.status.unsettled] }
    cases:
      - { name: user, initial: { sr: 0 }, expect: { outputs: { pst: 01 02 02 } } }
      - { name: supervisor, expect: { outputs: { pst: 11 12 12 } } }

  - name: PST of a branch not taken, with another instruction and alone
    rules: [debug.status.branch]
    timing: hits
    asm: '0: bvs.w 0b+0x100; tst.l d7; bvs.s 0b'
    code: 6900 00FE 4A87 69F8
    steps: 3
    initial: { pcr: 0x04300001 }
    expect: { unexercised: [debug.status.unsettled] }
    cases:
      - { name: user, initial: { sr: 0 }, expect: { outputs: { pst: 0A 0A 09 } } }
      - { name: supervisor, expect: { outputs: { pst: 1A 1A 19 } } }

  - name: PST of a taken branch
    rules: [debug.status.branch]
    timing: hits
    asm: '0: bne.s 1f; nop; 1: bra.s 2f; nop; 2: dbf d0,0b'
    code: 6602 4E71 6002 4E71 51C8 FFF6
    steps: 3
    initial: { d0: 1 }
    expect: { unexercised: [debug.status.unsettled] }
    cases:
      - { name: user, initial: { sr: 0 }, expect: { outputs: { pst: 0D 0D 0D } } }
      - { name: supervisor, expect: { outputs: { pst: 1D 1D 1D } } }

  - name: PST of a branch folded onto one instruction
    rules: [debug.status.branch, debug.status.unsettled]
    timing: hits
    asm: '0: tst.l d7; bra.s 0b'
    code: 4A87 60FC
    steps: 4
    initial: { pcr: 0x04300001, cacr: 0x00800000 }
    cases:
      - { name: user, initial: { sr: 0 }, expect: { outputs: { pst: 01 0D 0E 0E } } }
      - { name: supervisor, expect: { outputs: { pst: 11 1D 1E 1E } } }

  - name: PST of a branch folded onto a pair
    rules: [debug.status.branch, debug.status.unsettled]
    timing: hits
    asm: '0: tst.l d7; tst.l d7; bra.s 0b'
    code: 4A87 4A87 60FA
    steps: 6
    initial: { pcr: 0x04300001, cacr: 0x00800000 }
    cases:
      - { name: user, initial: { sr: 0 }, expect: { outputs: { pst: 02 02 0D 0F 0F 0F } } }
      - { name: supervisor, expect: { outputs: { pst: 12 12 1D 1F 1F 1F } } }

  - name: PST of PULSE
    rules: [debug.status.pulse]
    timing: hits
    asm: pulse
    code: 4ACC
    expect: { unexercised: [debug.status.unsettled] }
    cases:
      - { name: user, initial: { sr: 0 }, expect: { outputs: { pst: 04 } } }
      - { name: supervisor, expect: { outputs: { pst: 14 } } }

  - name: PST of a state
    rules: [debug.status.state]
    timing: hits
    expect: { unexercised: [debug.status.unsettled] }
    cases:
      - name: RTE
        asm: rte
        code: 4E73
        initial: { memory: { 0xE000: 2700 00010100 0000 } }
        expect: { outputs: { pst: 15 } }
      - name: LPSTOP
        asm: 'lpstop #0x2700'
        code: F800 01C0 2700
        expect: { state: stopped, outputs: { pst: 16 } }
      - name: STOP
        asm: 'stop #0x2700'
        code: 4E72 2700
        expect: { state: stopped, outputs: { pst: 17 } }
      - { name: HALT, asm: halt, code: 4AC8, expect: { state: halted, outputs: { pst: 1C } } }

  - name: PST of an exception
    rules: [debug.status.exception]
    timing: hits
    expect: { unexercised: [debug.status.unsettled] }
    cases:
      - name: TRAP in user mode
        asm: 'trap #0'
        code: 4E40
        initial: { sr: 0 }
        expect: { exception: { vector: 32 }, outputs: { pst: 18 } }
      - name: an interrupt
        events: [{ after: 1, level: 2 }]
        asm: tst.l d7
        code: 4A87
        initial: { sr: 0x2000 }
        expect: { exception: { vector: 26 }, outputs: { pst: 11 18 } }
      - name: an emulator interrupt
        events: [{ after: 1, debug: 0x1C }]
        asm: tst.l d7
        code: 4A87
        expect: { exception: { vector: 12 }, outputs: { pst: 11 08 } }

  # The first reading.
  - name: PST of a call, a return, a jump and a write to SR
    rules: [debug.status.unsettled]
    timing: hits
    asm: 'jsr (1f,pc); jmp (2f,pc); 1: rts; 2: move #0,sr'
    code: 4EBA 0006 4EFA 0004 4E75 46FC 0000
    steps: 4
    expect: { outputs: { pst: 1D 1D 1D 11 } }

  - name: PST is not settled
    rules: [debug.status.unsettled]
    timing: hits
    initial: { a0: 0x10100 }
    cases:
      - { name: for a computed jump, asm: jmp (a0), code: 4ED0, expect: { outputs: { pst: 1D } } }
      - {
          name: for a write to SR,
          asm: 'ori #1,sr',
          code: 007C 0001,
          expect: { outputs: { pst: 11 } },
        }
