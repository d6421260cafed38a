# Exception entry, and each stack frame byte by byte.
format: 1
vectors:
  - name: Format $0 from user mode goes on the supervisor stack
    rules: [exception.frame.format-0, exception.frame.format-word]
    asm: 'trap #0'
    code: '4E40'
    initial: { sr: 0x0715, memory: { 0xDFF4: AAAAAAAA AAAAAAAA AAAAAAAA AAAAAAAA } }
    expect:
      usp: 0xC000
      ssp: 0xDFF8
      memory: { 0xDFF4: AAAAAAAA 0715 00010002 0080 AAAAAAAA }
      exception: { vector: 32, format: 0 }

  - name: Format $2 ends with the address of the instruction
    rules: [exception.frame.format-2]
    asm: trapv
    code: '4E76'
    initial: { ccr: 0x02 }
    expect:
      ssp: 0xDFF4
      memory: { 0xDFF4: 2702 00010002 201C 00010000 }
      exception: { vector: 7, format: 2 }
      unexercised: [exception.trace.suppressed, supervisor.stack-select]

  - name: Format $3 ends with the address of the store
    rules: [exception.frame.format-3]
    asm: fmove.l fp0,(4,a0)
    code: F228 6000 0004
    initial: { fp0: inf, fpcr: 0x2000, a0: 0x20000 }
    expect:
      ssp: 0xDFF4
      memory: { 0xDFF4: 2700 00010006 30D0 00020004 }
      exception: { vector: 52, format: 3 }

  - name: Format $4
    rules: [exception.frame.format-4]
    expect: { ssp: 0xDFF0 }
    cases:
      - name: of an access error ends with the address and FSLW
        asm: move.l (a0),d0
        code: '2010'
        bus: [{ address: 0x60000000, length: 0x1000, response: error }]
        initial: { a0: 0x60000004 }
        expect:
          memory: { 0xDFF0: 2700 00010000 4008 60000004 }
          exception: { vector: 2, format: 4, fslw: { value: 0x01050020, mask: 0x0187FFFD } }
      - name: of a disabled FPU ends with the operand and instruction addresses
        asm: fmove.l (4,a0),fp0
        code: F228 4000 0004
        initial: { pcr: 0x04300002, a0: 0x20000 }
        expect:
          memory: { 0xDFF0: 2700 00010006 402C 00020004 00010000 }
          exception: { vector: 11, format: 4 }

  - name: A frame is not aligned
    rules: [exception.frame.format-word]
    asm: 'trap #0'
    code: '4E40'
    expect: { exception: { vector: 32, format: 0 } }
    cases:
      - name: to a word
        initial: { ssp: 0x20009 }
        expect: { ssp: 0x20001, memory: { 0x20001: 2700 00010002 0080 } }

  - name: Entry
    rules: [exception.entry.status]
    asm: 'trap #0'
    code: '4E40'
    expect:
      blame: { sr: { exception.entry.status: 0xFF00 }, pc: exception.entry.vector }
      unexercised: [exception.entry.buscr, exception.interrupt.entry, exception.interrupt.mask]
    cases:
      - name: sets S and leaves the mask and flags
        initial: { sr: 0x021F }
        expect: { sr: 0x221F, exception: { vector: 32, format: 0, sr: 0x021F } }
      - name: clears T
        initial: { sr: 0xA700 }
        expect: { sr: 0x2700, exception: { vector: 32, format: 0, sr: 0xA700 } }
      - name: leaves M
        initial: { sr: 0x1700 }
        expect: { sr: 0x3700, ssp: 0xDFF8, exception: { vector: 32, format: 0, sr: 0x1700 } }

  - name: The vector offset is added to VBR, not merged with it
    rules: [exception.entry.vector]
    asm: 'trap #15'
    code: 4E4F
    initial: { vbr: 0x20FC2 }
    expect: { memory: { 0xDFFE: 00BC }, exception: { vector: 47, format: 0 } }

  - name: A new VBR serves the next instruction
    rules: [exception.entry.vector]
    asm: 'movec a0,vbr; trap #1'
    code: 4E7B 8801 4E41
    steps: 2
    initial: { a0: 0x01020000, memory: { 0x1020084: '00021000' } }
    expect: { pc: 0x21000, taken: [33] }

  - name: From user mode the vector and frame use the supervisor tree
    rules: [exception.entry.vector, exception.frame.format-word]
    asm: 'movec a0,vbr; move.w #$0700,sr; trap #0'
    code: 4E7B 8801 46FC 0700 4E40
    steps: 3
    pages:
      - { logical: 0x20000, physical: 0x30000, space: user }
      - { logical: 0x20000, physical: 0x40000, space: supervisor }
    initial: { a0: 0x20000, ssp: 0x21000, memory: { 0x30080: '00012000', 0x40080: '00011000' } }
    expect:
      pc: 0x11000
      taken: [32]
      memory: { 0x30FF8: 0000 00000000 0000, 0x40FF8: 0700 0001000A 0080 }

  - name: Entry moves the bus locks to their shadows
    rules: [exception.entry.buscr]
    asm: 'trap #0'
    code: '4E40'
    expect:
      exception: { vector: 32, format: 0 }
      blame: { buscr: exception.entry.buscr }
    cases:
      - { name: L, initial: { buscr: 0x80000000 }, expect: { buscr: 0x40000000 } }
      # As in the text of UM 7.4. Its list of bits gives SLE the opposite sense.
      - { name: LE, initial: { buscr: 0x20000000 }, expect: { buscr: 0x10000000 } }
      - name: a second exception overwrites the shadows
        steps: 2
        handlers: { 32: { asm: 'trap #1', code: '4E41' } }
        initial: { buscr: 0xA0000000 }
        expect: { buscr: 0, exception: { vector: 33, format: 0 } }
