# FPCR, FPSR and FPIAR.
format: 1
vectors:
  - name: A write of all ones
    rules: [fpu.control.bits]
    steps: 2
    initial: { d0: 0xFFFFFFFF }
    cases:
      - name: to FPCR
        asm: fmove.l d0,fpcr; fmove.l fpcr,d1
        code: F200 9000 F201 B000
        expect:
          d1: 0xFFF0
          blame: { fpcr: { fpu.control.bits: 0xFFFF000F, fpu.control.move: 0xFFF0 } }
      - name: to FPSR
        asm: fmove.l d0,fpsr; fmove.l fpsr,d1
        code: F200 8800 F201 A800
        expect: { d1: 0x0FFFFFF8 }
      - name: to FPIAR
        asm: fmove.l d0,fpiar; fmove.l fpiar,d1
        code: F200 8400 F201 A400
        expect: { d1: 0xFFFFFFFF }

  - name: A control move
    rules: [fpu.control.move]
    initial: { fpcr: 0x10, fpsr: 0x08000008, fpiar: 0x12345678 }
    expect: { blame: { outcome: none }, unexercised: [fpu.control.empty-list] }
    cases:
      - name: takes one immediate
        asm: 'fmove.l #0x60,fpcr'
        code: F23C 9000 0000 0060
        expect: { fpcr: 0x60, fpsr: 0x08000008, fpiar: 0x12345678, pc: 0x10008 }
      - name: loads FPIAR from An
        asm: fmove.l a3,fpiar
        code: F20B 8400
        initial: { a3: 0x87654321 }
        expect: { fpiar: 0x87654321 }
      - name: stores FPIAR in An
        asm: fmove.l fpiar,a3
        code: F20B A400
        expect: { a3: 0x12345678 }
      - name: pushes three registers with FPCR lowest
        asm: fmovem.l fpcr/fpsr/fpiar,-(a0)
        code: F220 BC00
        initial: { a0: 0x2000C }
        expect: { a0: 0x20000, memory: { 0x20000: '00000010 08000008 12345678' } }
      - name: pops three registers
        asm: fmovem.l (a0)+,fpcr/fpsr/fpiar
        code: F218 9C00
        initial: { a0: 0x20000, memory: { 0x20000: '000000A0 04000010 00ABCDEF' } }
        expect: { a0: 0x2000C, fpcr: 0xA0, fpsr: 0x04000010, fpiar: 0x00ABCDEF }
      - name: stores two registers without a gap
        asm: fmovem.l fpcr/fpiar,(4,a0)
        code: F228 B400 0004
        initial: { a0: 0x20000, memory: { 0x2000C: '55555555' } }
        expect: { a0: 0x20000, memory: { 0x20004: '00000010 12345678 55555555' } }
      - name: loads two registers from -(An) upward
        asm: fmovem.l -(a0),fpsr/fpiar
        code: F220 8C00
        initial: { a0: 0x20008, memory: { 0x20000: '04000010 00ABCDEF' } }
        expect: { a0: 0x20000, fpcr: 0x10, fpsr: 0x04000010, fpiar: 0x00ABCDEF }

  - name: A control move raises no exception
    rules: [fpu.control.move]
    steps: 2
    cases:
      - name: by enabling a bit that is set
        asm: fmove.l d0,fpcr; fnop
        code: F200 9000 F280 0000
        initial: { d0: 0xFF00, fpsr: 0xFF00 }
        expect: { pc: 0x10008, fpsr: 0xFF00 }
      - name: by setting a bit that is enabled
        asm: fmove.l d0,fpsr; fnop
        code: F200 8800 F280 0000
        initial: { d0: 0xFF00, fpcr: 0xFF00 }
        expect: { pc: 0x10008, fpsr: 0xFF00 }

  - name: An empty control list
    rules: [fpu.control.empty-list]
    initial: { fpcr: 0x10, fpsr: 0x08000008, fpiar: 0x12345678 }
    cases:
      - name: loads FPIAR
        code: F200 8000
        initial: { d0: 0x00ABCDEF }
        expect:
          fpcr: 0x10
          fpsr: 0x08000008
          fpiar: 0x00ABCDEF
          blame: { outcome: fpu.control.empty-list }
      - name: stores FPIAR
        code: F218 A000
        initial: { a0: 0x20000 }
        expect: { a0: 0x20004, memory: { 0x20000: '12345678' } }
      - name: with An is an F-line pattern
        code: F208 8000
        expect: { exception: { vector: 11, format: 0, pc: 0x10000 } }

  # QEMU once had no FPIAR: QEMU issue 2497.
  - name: FPIAR reads back a written value, then the address of an FADD
    rules: [fpu.fpiar, fpu.control.move]
    asm: fmove.l d0,fpiar; fmove.l fpiar,d1; fadd.x fp1,fp0; fmove.l fpiar,d2
    code: F200 8400 F201 A400 F200 0422 F202 A400
    steps: 4
    initial: { d0: 0x12345678, fp0: 1.0, fp1: 2.0 }
    expect: { d1: 0x12345678, d2: 0x10008 }

  - name: FPIAR
    rules: [fpu.fpiar]
    initial: { fpiar: 0x12345678, fp0: 1.0, a0: 0x20000 }
    cases:
      - name: is loaded by FCMP
        asm: fcmp.x fp0,fp0
        code: F200 0038
        expect: { fpiar: 0x10000 }
      - name: is loaded by a move in
        asm: fmove.l (8,a0),fp0
        code: F228 4000 0008
        expect: { fpiar: 0x10000 }
      - name: is loaded by a store
        asm: fmove.x fp0,(a0)
        code: F210 6800
        expect: { fpiar: 0x10000 }

  - name: Arithmetic replaces the codes and the exception byte, and keeps the rest
    rules: [fpu.fpsr.exception, fpu.fpsr.condition]
    asm: fadd.x fp1,fp0
    code: F200 0422
    initial: { fp0: 1.0, fp1: 2.0, fpsr: 0x0FA5FFF8, ccr: 0x1F }
    expect: { fpsr: 0x00A500F8, ccr: 0x1F }

  - name: Old exception bits do not accrue
    rules: [fpu.fpsr.exception]
    asm: fadd.x fp1,fp0
    code: F200 0422
    initial: { fp0: 1.0, fp1: 2.0, fpsr: 0xFF00 }
    expect: { fpsr: 0 }

  - name: The accrued byte gathers DZ, IOP and INEX
    rules: [fpu.fpsr.accrued]
    asm: fdiv.x fp1,fp0; fmul.x fp1,fp0; fint.x fp2,fp2
    code: F200 0420 F200 0423 F200 0901
    steps: 3
    initial: { fp0: 1.0, fp1: 0.0, fp2: 1.5 }
    expect: { fpsr: 0x0298 }
