# Translation of exception frames, and faults during exception processing (UM 8.2.1, figure 8-1).
format: 1
vectors:
  - name: A frame straddles two supervisor pages and marks both
    rules: [mmu.history.write, exception.frame.format-0]
    asm: 'trap #0'
    code: '4E40'
    pages:
      - { logical: 0x20000, physical: 0x34000, s: true }
      - { logical: 0x21000, physical: 0x30000, s: true }
    initial: { ssp: 0x21004, sr: 0x0700 }
    expect:
      ssp: 0x20FFC
      exception: { vector: 32 }
      memory: { 0x34FFC: 0700 0001, 0x30000: 0002 0080 }
      descriptors: [{ logical: 0x20000, u: true, m: true }, { logical: 0x21000, u: true, m: true }]

  - name: An access error halts the processor
    rules: [exception.double-fault]
    asm: tst.l (a0)
    code: 4A90
    pages:
      - { logical: 0x20000, invalid: page }
      - { logical: 0x21000 }
      - { logical: 0x22000, w: true }
    initial: { a0: 0x20000 }
    expect: { state: halted }
    cases:
      - name: when a supervisor push runs into an invalid page
        asm: pea (a0)
        code: '4850'
        initial: { ssp: 0x21000 }
      - { name: when only the lowest long word of its frame faults, initial: { ssp: 0x2100C } }
      - { name: when the stack is write-protected, initial: { ssp: 0x23000 } }
      - name: when the stack gives a bus error
        bus: [{ address: 0x60000000, length: 0x1000, response: error }]
        initial: { ssp: 0x60001000, dtt0: 0x6000C040 }
      - { name: when its vector is in an invalid page, initial: { vbr: 0x20400 } }
      - name: when its handler is in an invalid page
        steps: 2
        handlers: { 2: { address: 0x20100 } }
      - { name: when its handler's address is odd, steps: 2, handlers: { 2: { address: 0xA001 } } }

  - name: An address error halts the processor
    rules: [exception.double-fault]
    asm: jmp (a0)
    code: 4ED0
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x10101 }
    expect: { state: halted }
    cases:
      - { name: when the stack is in an invalid page, initial: { ssp: 0x21000 } }
      - name: when its handler is in an invalid page
        steps: 2
        handlers: { 3: { address: 0x20100 } }

  # Even if the processor tries an access error first, that frame faults too.
  - name: TRAP on a wholly invalid stack halts the processor
    rules: [exception.double-fault]
    asm: 'trap #0'
    code: '4E40'
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { ssp: 0x21000, sr: 0x0700 }
    expect: { state: halted }

  - name: No double fault
    pages:
      - { logical: 0x20000, invalid: page }
      - { logical: 0x21000 }
    steps: 2
    cases:
      - name: a frame may end exactly at the bottom of the stack
        rules: [mmu.frame.pc]
        asm: tst.l (a0)
        code: 4A90
        steps: 1
        initial: { a0: 0x20000, ssp: 0x21010 }
        expect: { ssp: 0x21000, exception: { vector: 2, format: 4, pc: 0x10000 } }
      - name: a TRAP handler in an invalid page gives an access error
        rules: [mmu.fslw.fetch]
        asm: 'trap #0'
        code: '4E40'
        handlers: { 32: { address: 0x20100 } }
        initial: { sr: 0x0700 }
        expect:
          taken: [32, 2]
          ssp: 0xDFE8
          exception:
            vector: 2
            sr: 0x2700
            pc: 0x20100
            address: 0x20100
            fslw: { value: 0x01068200, mask: 0x0B9FFFFD }
      - name: the first instruction of an address error handler may fault on an operand
        rules: [mmu.frame.pc]
        asm: jmp (a1)
        code: 4ED1
        handlers: { 3: { asm: tst.l (a0), code: 4A90 } }
        initial: { a0: 0x20000, a1: 0x10101 }
        expect:
          taken: [3, 2]
          ssp: 0xDFE4
          exception:
            vector: 2
            pc: 0xA000
            address: 0x20000
            fslw: { value: 0x01050200, mask: 0x0BFFFFFD }
