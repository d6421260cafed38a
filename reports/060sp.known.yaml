# Where Motorola's own package, on the bare model, departs from the manuals.
format: 1
deviations:
  - rule: fpu.fpsr.condition
    kind: fpsr
    instructions: [fgetexp]
    reason: FGETEXP does not set Z for an exponent of 0 (sgetexp).
    source: PRM 5 FGETEXP; UM 6.1.3.1

  - rule: fpu.fpsr.accrued
    kind: fpsr
    instructions: [fmul, fsglmul]
    reason: The chip's false underflow of a product leaves AUNFL set.
    source: UM 6.6.5, 6.1.3.4

  - rule: fpu.exception.overflow
    kind: fpsr
    instructions: [fmul, fsmul, fdmul, fsglmul]
    reason: A product that rounds up across two binades misses its overflow (fmul_norm).
    source: UM 6.6.4, 6.6.4.1
  - rule: support.overflow
    kind: fp register
    instructions: [fmul, fsmul, fdmul, fsglmul]
    reason: A product that rounds up across two binades misses its overflow (fmul_norm).
    source: UM 6.6.4, 6.6.4.1
  - rule: fpu.fpsr.condition
    kind: fpsr
    instructions: [fmul, fsmul, fdmul, fsglmul]
    reason: A product that rounds up across two binades misses its overflow (fmul_norm).
    source: UM 6.6.4, 6.6.4.1

  - rule: fpu.exception.underflow
    kind: fpsr
    instructions: [fmod, frem]
    reason: With an infinite source, FMOD and FREM do not round FPn to the selected precision.
    source: PRM 5 FMOD, FREM
  - rule: fpu.exception.inexact
    kind: fpsr
    instructions: [fmod, frem]
    reason: With an infinite source, FMOD and FREM do not round FPn to the selected precision.
    source: PRM 5 FMOD, FREM
  - rule: fpu.fpsr.accrued
    kind: fpsr
    instructions: [fmod, frem]
    reason: With an infinite source, FMOD and FREM do not round FPn to the selected precision.
    source: PRM 5 FMOD, FREM
  - rule: support.remainder
    kind: fp register
    instructions: [fmod, frem]
    reason: With an infinite source, FMOD and FREM do not round FPn to the selected precision.
    source: PRM 5 FMOD, FREM

  - rule: support.packed.out
    kind: memory
    reason: A denormal is stored with leading zeros, and so with fewer digits.
    source: PRM 5 FMOVE; UM C.3.1

  - rule: fpu.cmp
    kind: fpsr
    instructions: [.p]
    reason: With INEX1 enabled, FCMP.P overwrites FPn and sets the wrong condition codes.
    source: PRM 5 FCMP
  - rule: fpu.register.storage
    kind: fp register
    instructions: [.p]
    reason: With INEX1 enabled, FCMP.P overwrites FPn and sets the wrong condition codes.
    source: PRM 5 FCMP

  - rule: support.enabled
    kind: no exception
    instructions: [.p]
    reason: An enabled INEX1 is not taken if the result overflows or underflows.
    source: UM 6.6.7, 6.6.7.2

  - rule: fpu.round.nearest
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: fpu.round.zero
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: fpu.round.minus
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: fpu.round.plus
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: fpu.int
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: fpu.abs-neg
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: fpu.move-in
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: fpu.mul
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: support.extract
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: support.remainder
    kind: fpsr
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: fpu.zero.sign
    kind: fp register
    instructions: [.p]
    reason: Subtracting zeros of opposite signs always gives -0 (fsub_zero_2).
    source: PRM 5 FSUB
  - rule: fpu.fpsr.condition
    kind: fpsr
    instructions: [fsub]
    reason: Subtracting zeros of opposite signs always gives -0 (fsub_zero_2).
    source: PRM 5 FSUB
  - rule: fpu.fpsr.condition
    kind: fpsr
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
  - rule: support.underflow
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
    source: UM C.3.1
