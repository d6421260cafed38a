# Corners of the FPU's exceptions that generated cases reach.
format: 1
vectors:
  # UNFL cannot be masked, and outranks INEX (UM 6.6, 6.6.5). The product is (1 + 2^-63)^2 * 2^-16383.
  - name: An inexact normal product with exponent 0 underflows before an enabled INEX2
    rules: [fpu.exception.multiply-underflow]
    asm: fmul.x fp1,fp0; fnop
    code: F200 0423 F280 0000
    steps: 2
    initial: { fpcr: 0x0200, fp0: 0001 80000000 00000001, fp1: 3FFE 80000000 00000001 }
    expect: { exception: { vector: 51, format: 0, pc: 0x10004 } }

  # The range of a store is that of its format (PRM 3.5.1).
  - name: An extended store of a normal number with exponent 0 ignores PREC
    rules: [fpu.store.real]
    asm: fmove.x fp0,(a0)
    code: F210 6800
    initial: { a0: 0x20000, fpcr: 0x0040, fp0: 0000 80000000 00000000 }
    expect: { pc: 0x10004, memory: { 0x20000: '00000000 80000000 00000000' } }
