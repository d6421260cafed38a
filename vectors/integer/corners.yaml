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
