# Exceptions that coincide (UM 8.3).
format: 1
vectors:
  - name: An interrupt waits for a handler's first instruction
    rules: [exception.interrupt.deferred]
    steps: 2
    events: [{ after: 1, level: 3 }]
    initial: { sr: 0x2000 }
    cases:
      - name: after TRAP
        asm: 'trap #0'
        code: '4E40'
        handlers: { 32: { asm: 'moveq #1,d0', code: '7001' } }
        expect: { d0: 1, taken: [32, 27], exception: { vector: 27, format: 0, pc: 0xA002 } }
      - name: after an address error
        asm: bra.b .+$41
        code: 603F
        handlers: { 3: { asm: 'moveq #1,d0', code: '7001' } }
        expect: { d0: 1, taken: [3, 27], exception: { vector: 27, format: 0, pc: 0xA002 } }
      - name: at level 7 too
        asm: 'trap #0'
        code: '4E40'
        handlers: { 32: { asm: 'move.w #$2700,sr', code: 46FC 2700 } }
        events: [{ after: 1, level: 7 }]
        expect: { taken: [32, 31], exception: { vector: 31, format: 0, pc: 0xA004 } }
      - name: which can mask it
        asm: 'trap #0'
        code: '4E40'
        steps: 3
        handlers: { 32: { asm: 'move.w #$2700,sr; nop', code: 46FC 2700 4E71 } }
        expect: { pc: 0xA006, taken: [32] }
      - name: and waits again if that traps
        asm: 'trap #0'
        code: '4E40'
        steps: 3
        handlers: { 32: { asm: 'trap #1', code: '4E41' }, 33: { asm: nop, code: '4E71' } }
        expect: { taken: [32, 33, 27], exception: { vector: 27, format: 0, pc: 0xA102 } }

  - name: A trace goes before an interrupt
    rules: [exception.interrupt.deferred, exception.trace]
    asm: nop
    code: '4E71'
    handlers: { 9: { asm: nop; rte, code: 4E71 4E73 }, 27: { asm: rte, code: '4E73' } }
    events: [{ after: 1, level: 3 }]
    initial: { sr: 0x8000 }
    cases:
      - name: so the interrupt nests in its handler
        steps: 2
        expect:
          pc: 0xA100
          taken: [9, 27]
          memory: { 0xDFEC: 2000 0000A002 006C 8000 00010002 2024 00010000 }
      - name: and both return in turn
        asm: 'nop; trap #0'
        code: 4E71 4E40
        steps: 5
        expect:
          taken: [9, 27, 32]
          ssp: 0xDFF8
          exception: { vector: 32, format: 0, sr: 0x8000, pc: 0x10004 }

  - name: An interrupt before a traced instruction gives no trace
    rules: [exception.interrupt.entry]
    asm: 'ori.w #$8000,sr'
    code: 007C 8000
    events: [{ after: 1, level: 3 }]
    initial: { sr: 0x2000 }
    expect:
      sr: 0x2300
      taken: [27]
      exception: { vector: 27, format: 0, sr: 0xA000, pc: 0x10004 }

  - name: An interrupt goes before the fault of the next instruction
    rules: [exception.interrupt.entry, exception.illegal]
    asm: nop; illegal
    code: 4E71 4AFC
    steps: 3
    handlers: { 27: { asm: rte, code: '4E73' } }
    events: [{ after: 1, level: 3 }]
    initial: { sr: 0x2000 }
    expect: { taken: [27, 4], exception: { vector: 4, format: 0, pc: 0x10002 } }

  - name: An address error outranks the access error of its target
    rules: [exception.address-error]
    asm: jmp (a0)
    code: 4ED0
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000001 }
    expect: { taken: [3], exception: { vector: 3, format: 2, pc: 0x10000, address: 0x60000000 } }

  - name: A privilege violation comes before the operand is read
    rules: [exception.privilege]
    asm: move.w (a0),sr
    code: 46D0
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { sr: 0x0700, a0: 0x60000000 }
    expect: { exception: { vector: 8, format: 0, pc: 0x10000 } }

  - name: RTE checks privilege before the format
    rules: [exception.privilege]
    asm: rte
    code: '4E73'
    initial: { sr: 0x0700, memory: { 0xC000: 0000 00021000 7008, 0xE000: 0000 00021000 7008 } }
    expect: { exception: { vector: 8, format: 0, pc: 0x10000 } }

  - name: RTE checks the format before the address
    rules: [exception.rte.format-error]
    asm: rte
    code: '4E73'
    initial: { memory: { 0xE000: 2700 00021001 7008 } }
    expect: { exception: { vector: 14, format: 0, pc: 0x10000 } }

  - name: A pending floating-point exception does not delay TRAP
    rules: [exception.trap]
    asm: 'trap #0'
    code: '4E40'
    initial: { fsave: 0xE005, fpcr: 0x1000 }
    expect: { fsave: 0xE005, taken: [32], exception: { vector: 32, format: 0, pc: 0x10002 } }

  - name: MOVE has no second read to order
    rules: [integer.move.result]
    initial: { d0: 5, a0: 0x20000, a1: 0x20010, memory: { 0x20000: '0005', 0x20010: '00020020' } }
    expect:
      {
        memory: { 0x20020: '0005' },
        unexercised: [exception.priority.pointer-before-source, mmu.fault.order],
      }
    cases:
      - name: from a register
        asm: move.w d0,([a1])
        code: 3380 0151
      - name: from immediate data
        asm: 'move.w #5,([a1])'
        code: 33BC 0005 0151
      - name: without a pointer
        asm: move.w (a0),(16,a1)
        code: 3350 0010
