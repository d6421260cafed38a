# Where Motorola's own package, on the bare model, departs from the manuals.
format: 1
deviations:
  - rule: fpu.fpsr.condition
    kind: fpsr
    instructions: [fgetexp]
    reason: FGETEXP does not set Z for an exponent of 0 (sgetexp).

  - rule: fpu.fpsr.accrued
    kind: fpsr
    instructions: [fmul, fsglmul]
    reason: The chip's false underflow of a product leaves AUNFL set.

  - rule: fpu.exception.overflow
    kind: fpsr
    instructions: [fmul, fsmul, fdmul, fsglmul]
    reason: A product that rounds up across two binades misses its overflow (fmul_norm).
  - rule: support.overflow
    kind: fp register
    instructions: [fmul, fsmul, fdmul, fsglmul]
    reason: A product that rounds up across two binades misses its overflow (fmul_norm).
  - rule: fpu.fpsr.condition
    kind: fpsr
    instructions: [fmul, fsmul, fdmul, fsglmul]
    reason: A product that rounds up across two binades misses its overflow (fmul_norm).

  - rule: fpu.exception.underflow
    kind: fpsr
    instructions: [fmod, frem]
    reason: With an infinite source, FMOD and FREM do not round FPn to the selected precision.
  - rule: fpu.exception.inexact
    kind: fpsr
    instructions: [fmod, frem]
    reason: With an infinite source, FMOD and FREM do not round FPn to the selected precision.
  - rule: fpu.fpsr.accrued
    kind: fpsr
    instructions: [fmod, frem]
    reason: With an infinite source, FMOD and FREM do not round FPn to the selected precision.
  - rule: support.remainder
    kind: fp register
    instructions: [fmod, frem]
    reason: With an infinite source, FMOD and FREM do not round FPn to the selected precision.

  - rule: support.packed.out
    kind: memory
    reason: A denormal is stored with leading zeros, and so with fewer digits.

  - rule: fpu.cmp
    kind: fpsr
    instructions: [.p]
    reason: With INEX1 enabled, FCMP.P overwrites FPn and sets the wrong condition codes.
  - rule: fpu.register.storage
    kind: fp register
    instructions: [.p]
    reason: With INEX1 enabled, FCMP.P overwrites FPn and sets the wrong condition codes.

  - rule: support.enabled
    kind: no exception
    instructions: [.p]
    reason: An enabled INEX1 is not taken if the result overflows or underflows.

  - rule: fpu.round.nearest
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: fpu.round.zero
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: fpu.round.minus
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: fpu.round.plus
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: fpu.int
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: fpu.abs-neg
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: fpu.move-in
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: fpu.mul
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: support.extract
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: support.remainder
    kind: fpsr
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: fpu.zero.sign
    kind: fp register
    instructions: [.p]
    reason: Subtracting zeros of opposite signs always gives -0 (fsub_zero_2).
  - rule: fpu.fpsr.condition
    kind: fpsr
    instructions: [fsub]
    reason: Subtracting zeros of opposite signs always gives -0 (fsub_zero_2).
  - rule: fpu.fpsr.condition
    kind: fpsr
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
  - rule: support.underflow
    kind: fp register
    instructions: [.p]
    reason: A packed source is off by several ulp of extended precision, beyond the bound of UM C.3.1.
