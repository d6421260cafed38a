# Interrupt masks, vectors and entry.
format: 1
vectors:
  - name: A level one above the mask is autovectored
    rules: [exception.interrupt.mask, exception.interrupt.vector]
    asm: nop
    code: '4E71'
    cases:
      - name: level 1
        events: [{ after: 1, level: 1 }]
        initial: { sr: 0x2000 }
        expect: { sr: 0x2100, exception: { vector: 25, format: 0, pc: 0x10002 } }
      - name: level 6
        events: [{ after: 1, level: 6 }]
        initial: { sr: 0x2500 }
        expect: { sr: 0x2600, exception: { vector: 30, format: 0, pc: 0x10002 } }

  - name: A request waits
    rules: [exception.interrupt.mask]
    asm: nop
    code: '4E71'
    expect:
      pc: 0x10002
      taken: []
      unexercised: [exception.interrupt.level-7]
    cases:
      - name: at the level of the mask
        events: [{ after: 0, level: 6 }]
        initial: { sr: 0x2600 }
      - name: below the mask, in user mode too
        events: [{ after: 0, level: 3 }]
        initial: { sr: 0x0400 }

  - name: Lowering the mask admits a request at once
    rules: [exception.interrupt.mask]
    events: [{ after: 0, level: 3 }]
    cases:
      - name: ANDI to SR
        asm: 'andi.w #$FAFF,sr'
        code: 027C FAFF
        expect: { exception: { vector: 27, format: 0, sr: 0x2200, pc: 0x10004 } }
      - name: RTE
        asm: rte
        code: '4E73'
        initial: { memory: { 0xE000: 0015 00021000 0080 } }
        expect: { ssp: 0xE000, exception: { vector: 27, format: 0, sr: 0x0015, pc: 0x21000 } }

  - name: A masked request that is withdrawn is forgotten
    rules: [exception.interrupt.mask]
    asm: 'nop; move.w #$2000,sr'
    code: 4E71 46FC 2000
    steps: 2
    events: [{ after: 0, level: 3 }, { after: 1, level: 0 }]
    expect: { pc: 0x10006, taken: [] }

  - name: A held request is masked in its handler and returns after RTE
    rules: [exception.interrupt.mask]
    asm: nop
    code: '4E71'
    steps: 3
    handlers: { 27: { asm: 'addq.l #1,d0; rte', code: 5280 4E73 } }
    events: [{ after: 1, level: 3, hold: true }]
    initial: { sr: 0x2000 }
    expect: { d0: 1, pc: 0xA000, taken: [27, 27], memory: { 0xDFF8: 2000 00010002 006C } }

  - name: A higher level interrupts a handler
    rules: [exception.interrupt.mask, exception.interrupt.entry]
    asm: nop
    code: '4E71'
    steps: 2
    handlers: { 26: { asm: nop; nop, code: 4E71 4E71 } }
    events: [{ after: 1, level: 2 }, { after: 2, level: 3 }]
    initial: { sr: 0x2000 }
    expect:
      ssp: 0xDFF0
      taken: [26, 27]
      exception: { vector: 27, format: 0, sr: 0x2200, pc: 0xA002 }

  - name: An interrupt
    rules: [exception.interrupt.entry]
    asm: nop
    code: '4E71'
    events: [{ after: 1, level: 2 }]
    cases:
      # WinUAE added the throwaway frame of earlier chips: tonioni/WinUAE, commit 9f3ea672.
      - name: with M set stacks one frame and clears M
        initial: { sr: 0x3000 }
        expect:
          sr: 0x2200
          ssp: 0xDFF8
          memory: { 0xDFF0: 0000 00000000 0000 3000 00010002 0068 }
          exception: { vector: 26, format: 0 }
      - name: in user mode with M set does the same
        initial: { sr: 0x111F }
        expect:
          sr: 0x221F
          ssp: 0xDFF8
          usp: 0xC000
          exception: { vector: 26, format: 0, sr: 0x111F, pc: 0x10002 }
      - name: gives M back on return
        steps: 2
        handlers: { 26: { asm: rte, code: '4E73' } }
        initial: { sr: 0x3000 }
        expect: { sr: 0x3000, ssp: 0xE000, pc: 0x10002, taken: [26] }
      - name: after a branch stacks the target
        asm: bra.w .+$100
        code: 6000 00FE
        initial: { sr: 0x2000 }
        expect: { exception: { vector: 26, format: 0, pc: 0x10100 } }

  - name: The device supplies
    rules: [exception.interrupt.vector]
    asm: nop
    code: '4E71'
    initial: { sr: 0x2000 }
    expect:
      sr: 0x2500
      blame: { sr: { exception.interrupt.entry: 0x1700, exception.entry.status: 0xA000 } }
    cases:
      - name: the last vector
        events: [{ after: 1, level: 5, vector: 255 }]
        expect: { memory: { 0xDFFE: 03FC }, exception: { vector: 255, format: 0, pc: 0x10002 } }
      - name: the uninitialized vector
        events: [{ after: 1, level: 5, vector: 15 }]
        expect: { exception: { vector: 15, format: 0, pc: 0x10002 } }
      - name: the vector of CHK, still with format $0
        events: [{ after: 1, level: 5, vector: 6 }]
        expect: { exception: { vector: 6, format: 0, pc: 0x10002 } }
      - name: a bus error, which is a spurious interrupt
        events: [{ after: 1, level: 5, vector: spurious }]
        expect: { exception: { vector: 24, format: 0, pc: 0x10002 } }

  # After UM figure 8-3.
  - name: Level 7 under mask 7
    rules: [exception.interrupt.level-7]
    asm: nop; nop
    code: 4E71 4E71
    handlers: { 31: { asm: nop; nop; rte, code: 4E71 4E71 4E73 } }
    events: [{ after: 1, level: 7, hold: true }]
    cases:
      - name: is taken once while it is held
        steps: 5
        expect: { pc: 0x10004, ssp: 0xE000, taken: [31] }
      - name: is taken again when it falls and rises
        steps: 3
        events:
          - { after: 1, level: 7, hold: true }
          - { after: 2, level: 3, hold: true }
          - { after: 3, level: 7, hold: true }
        expect: { pc: 0xA000, ssp: 0xDFF0, taken: [31, 31] }
      - name: is taken again when the mask drops to 6
        steps: 2
        handlers: { 31: { asm: 'move.w #$2600,sr', code: 46FC 2600 } }
        expect: { pc: 0xA000, taken: [31, 31], memory: { 0xDFF0: 2600 0000A004 007C } }
      - name: is not taken again when the same level is driven anew
        steps: 3
        events: [{ after: 1, level: 7, hold: true }, { after: 2, level: 7, hold: true }]
        expect: { pc: 0xA004, taken: [31] }
