# FPU instructions restarted by a handler that makes the page resident (UM 8.4.5).
format: 1
vectors:
  # ARAnyM stepped An twice: https://github.com/aranym/aranym/commit/25410dfb
  - name: After a page fault
    rules: [mmu.restart.registers]
    steps: 4
    handlers: { 2: { asm: 'bset #0,3(a6); rte', code: 08EE 0000 0003 4E73 } }
    pages:
      - { logical: 0x20000 }
      - { logical: 0x21000, physical: 0x31000, invalid: page }
    initial: { a0: 0x21000, a6: { descriptor: 0x21000 }, fp0: 1.0, sr: 0x0700 }
    expect: { taken: [2] }
    cases:
      - name: FMOVE.D to (An)+
        asm: fmove.d fp0,(a0)+
        code: F218 7400
        expect: { a0: 0x21008, memory: { 0x31000: 3FF00000 00000000 } }
      - name: FMOVE.X to -(An) across the boundary
        asm: fmove.x fp0,-(a0)
        code: F220 6800
        initial: { a0: 0x21008 }
        expect: { a0: 0x20FFC, memory: { 0x20FFC: 3FFF0000, 0x31000: 80000000 00000000 } }
      - name: FMOVE.B to the stack
        asm: fmove.b fp0,-(sp)
        code: F227 7800
        initial: { usp: 0x21002 }
        expect: { usp: 0x21000, memory: { 0x31000: '01' } }
      - name: FADD.D across the boundary adds once
        asm: fadd.d (a0)+,fp0
        code: F218 5422
        initial: { a0: 0x20FFC, memory: { 0x20FFC: '40000000', 0x31000: '00000001' } }
        expect: { a0: 0x21004, fp0: 4000 C0000000 00000800 }
      - name: FMOVEM.X to -(An)
        asm: fmovem.x fp0-fp1,-(a0)
        code: F220 E003
        initial: { a0: 0x2100C, fp1: 2.0 }
        expect:
          a0: 0x20FF4
          memory: { 0x20FF4: 3FFF0000 80000000 00000000, 0x31000: 40000000 80000000 00000000 }
      - name: FMOVEM.X from (An)+ faults on its second register
        asm: fmovem.x (a0)+,fp0-fp1
        code: F218 D0C0
        initial:
          a0: 0x20FF4
          memory: { 0x20FF4: 40000000 80000000 00000000, 0x31000: 40000000 C0000000 00000000 }
        expect: { a0: 0x2100C, fp0: 2.0, fp1: 3.0 }
      - name: FMOVEM.L of control registers
        asm: fmovem.l (a0)+,fpcr/fpsr
        code: F218 9800
        initial: { a0: 0x20FFC, memory: { 0x20FFC: '00000010', 0x31000: '08000000' } }
        expect: { a0: 0x21004, fpcr: 0x10, fpsr: 0x08000000 }
      - name: FSAVE still has its pending exception to save
        rules: [fpu.state.save]
        asm: fsave -(a0)
        code: F320
        initial: { a0: 0x2100C, fsave: 0xE005, sr: 0x2700 }
        expect: { a0: 0x21000, memory: { 0x31002: E005 } }
      - name: FRESTORE from (An)+
        asm: frestore (a0)+
        code: F358
        initial: { sr: 0x2700, memory: { 0x31000: 00006000 00000000 00000000 } }
        expect: { a0: 0x2100C, fp0: 1.0 }
      - name: FMOVE.L rounds and reports it after the restart
        asm: fmove.l fp0,(a0)+
        code: F218 6000
        initial: { fp0: 1.5 }
        expect: { a0: 0x21004, fpsr: 0x0208, memory: { 0x31000: '00000002' } }
