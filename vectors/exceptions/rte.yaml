# RTE of each frame format, valid or not.
format: 1
vectors:
  - name: RTE removes
    rules: [exception.rte]
    asm: rte
    code: '4E73'
    expect:
      sr: 0x2715
      pc: 0x21000
      unexercised: [exception.rte.pending]
    cases:
      - name: 8 bytes of format $0
        initial: { memory: { 0xE000: 2715 00021000 0080 } }
        expect: { ssp: 0xE008 }
      - name: 12 bytes of format $2
        initial: { memory: { 0xE000: 2715 00021000 2024 } }
        expect: { ssp: 0xE00C }
      - name: 12 bytes of format $3
        initial: { memory: { 0xE000: 2715 00021000 30D0 } }
        expect: { ssp: 0xE00C }
      - name: 16 bytes of format $4
        initial: { memory: { 0xE000: 2715 00021000 402C } }
        expect: { ssp: 0xE010 }
      - name: an access error frame like any other
        initial: { memory: { 0xE000: 2715 00021000 4008 60000001 FFFFFFFF } }
        expect: { ssp: 0xE010 }
      - name: a frame whatever its vector offset
        initial: { memory: { 0xE000: 2715 00021000 0FFF } }
        expect: { ssp: 0xE008 }

  - name: RTE to user mode pops SSP, not USP
    rules: [exception.rte, supervisor.stack-select]
    asm: rte
    code: '4E73'
    initial: { memory: { 0xE000: 0715 00021000 2024 } }
    expect: { sr: 0x0715, a7: 0xC000, ssp: 0xE00C }

  - name: RTE restores M and drops reserved bits
    rules: [exception.rte, supervisor.sr.bits]
    asm: rte
    code: '4E73'
    initial: { memory: { 0xE000: 7FFF 00021000 0080 } }
    expect: { sr: 0x371F, ssp: 0xE008 }

  # UM 8.4: "only three fields are referenced".
  - name: RTE reads only the first four words
    rules: [exception.rte]
    asm: rte
    code: '4E73'
    pages: [{ logical: 0x20000 }, { logical: 0x21000, invalid: page }]
    initial: { ssp: 0x20FF8, memory: { 0x20FF8: 2700 00011000 4008 } }
    expect: { pc: 0x11000, ssp: 0x21008 }

  - name: RTE that cannot read the format word changes nothing
    rules: [exception.frame.format-4]
    asm: rte
    code: '4E73'
    pages: [{ logical: 0x20000 }, { logical: 0x21000, invalid: page }]
    initial: { ssp: 0x20FFA, memory: { 0x20FFA: 0015 00011000 } }
    expect: { ssp: 0x20FEA, exception: { vector: 2, format: 4, sr: 0x2700, pc: 0x10000 } }

  - name: RTE resumes after a trap and restores the flags
    rules: [exception.rte, exception.trap]
    asm: 'trap #0; addx.l d1,d0'
    code: 4E40 D181
    steps: 4
    handlers: { 32: { asm: 'sub.l d1,d1; rte', code: 9281 4E73 } }
    initial: { sr: 0x0710 }
    expect: { d0: 1, d1: 0, sr: 0x0700, ssp: 0xE000, pc: 0x10004, taken: [32] }

  - name: RTE runs a faulting instruction again
    rules: [exception.rte, exception.line-a]
    code: A000
    steps: 3
    handlers: { 10: { asm: rte, code: '4E73' } }
    expect: { pc: 0xA000, ssp: 0xDFF8, taken: [10, 10] }

  - name: Format error
    rules: [exception.rte.format-error]
    asm: rte
    code: '4E73'
    initial: { ccr: 0x0A }
    expect: { ssp: 0xDFF8, exception: { vector: 14, format: 0, sr: 0x270A, pc: 0x10000 } }
    cases:
      - name: $1, the throwaway frame
        initial: { memory: { 0xE000: 0015 00021000 1068 } }
        expect: { memory: { 0xDFF8: 270A 00010000 0038 0015 00021000 1068 } }
      - { name: $5, initial: { memory: { 0xE000: 2715 00021000 5008 } } }
      - { name: '$7, of the 68040', initial: { memory: { 0xE000: 2715 00021000 7008 } } }
      - { name: '$8, of the 68010', initial: { memory: { 0xE000: 2715 00021000 8008 } } }
      - { name: '$9, of a coprocessor', initial: { memory: { 0xE000: 2715 00021000 902C } } }
      - { name: '$A, of the 68020', initial: { memory: { 0xE000: 2715 00021000 A008 } } }
      - { name: '$B, of the 68020', initial: { memory: { 0xE000: 2715 00021000 B008 } } }
      - { name: '$C, of the CPU32', initial: { memory: { 0xE000: 2715 00021000 C008 } } }
