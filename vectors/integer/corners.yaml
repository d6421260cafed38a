# Corners of the integer unit that generated cases reach.
format: 1
vectors:
  # The software package makes the access, and reports its faults (UM C.2.2).
  - name: A misaligned CAS traps before it reads an invalid page
    rules: [integer.unimplemented.cas-misaligned]
    asm: cas.w d0,d1,(a0)
    code: 0CD0 0040
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20001 }
    expect: { exception: { vector: 61, format: 0, pc: 0x10000 } }

  # Vector 61 is taken instead of attempting the instruction (UM 8.2.4, table 8-3).
  - name: A 64-bit operation traps before it reads an invalid page
    pages: [{ logical: 0x20000, invalid: page }]
    initial: { a0: 0x20000 }
    expect: { exception: { vector: 61, format: 0, pc: 0x10000 } }
    cases:
      - name: MULU.L
        rules: [integer.unimplemented.multiply]
        asm: mulu.l (a0),d1:d0
        code: 4C10 0401
      - name: DIVU.L
        rules: [integer.unimplemented.divide]
        asm: divu.l (a0),d1:d0
        code: 4C50 0401

  - name: LSR of a negative word at (An) shifts in a zero
    rules: [integer.shift.logical]
    asm: lsr.w (a0)
    code: E2D0
    initial: { a0: 0x20000, memory: { 0x20000: 8002 } }
    expect: { ccr: 0, memory: { 0x20000: 4001 } }
