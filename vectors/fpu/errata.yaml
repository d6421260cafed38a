# The sequence of erratum F6, and sequences that fall short of it.
format: 1
vectors:
  - name: Erratum F6 can strike
    rules: [fpu.erratum.wrong-base]
    steps: 5
    initial:
      {
        a2: 0x20000,
        a3: 0x20004,
        d1: 3,
        fp0: 9.0,
        fp1: 4.0,
        memory: { 0x20000: '00020008 0002000C 00000001 00000002' },
      }
    expect: { a0: 0x20008, a1: 0x2000C, blame: { outcome: fpu.erratum.wrong-base } }
    cases:
      - name: behind FSGLDIV
        asm: fsgldiv.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0424 2052 2253 F210 4100 2011
      - name: behind FSQRT
        asm: fsqrt.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0404 2052 2253 F210 4100 2011
      - name: behind a paired FADD
        asm: fadd.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0422 2052 2253 F210 4100 2011
        initial: { pcr: 0x04300001 }
      - name: behind a paired FSUB
        asm: fsub.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0428 2052 2253 F210 4100 2011
        initial: { pcr: 0x04300001 }
      - name: behind a paired FMUL
        asm: fmul.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0423 2052 2253 F210 4100 2011
        initial: { pcr: 0x04300001 }
      - name: behind a paired FSGLMUL
        asm: fsglmul.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0427 2052 2253 F210 4100 2011
        initial: { pcr: 0x04300001 }
      - name: behind a paired FINT
        asm: fint.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0401 2052 2253 F210 4100 2011
        initial: { pcr: 0x04300001 }
      - name: behind FMOVE of a long
        asm: fmove.l d1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F201 4000 2052 2253 F210 4100 2011
      - name: behind FABS of a word
        asm: fabs.w d1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F201 5018 2052 2253 F210 4100 2011
      - name: behind FCMP of a byte
        asm: fcmp.b d1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F201 5838 2052 2253 F210 4100 2011
      - name: behind FTST of a long
        asm: ftst.l d1; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F201 403A 2052 2253 F210 4100 2011
      - name: with displacements
        asm: fdiv.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (4,a0),fp2; move.l (-4,a1),d0
        code: F200 0420 2052 2253 F228 4100 0004 2029 FFFC

  - name: Erratum F6 cannot strike
    rules: [fpu.fpiar]
    steps: 5
    initial:
      {
        a2: 0x20000,
        a3: 0x20004,
        d1: 3,
        fp0: 9.0,
        fp1: 4.0,
        memory: { 0x20000: '00020008 0002000C 00000001 00000002' },
      }
    expect: { a1: 0x2000C, unexercised: [fpu.erratum.wrong-base] }
    cases:
      - name: behind FADD without ESS
        asm: fadd.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0422 2052 2253 F210 4100 2011
      - name: behind FADD from memory
        asm: fadd.s (16,a2),fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F22A 4422 0010 2052 2253 F210 4100 2011
        initial: { pcr: 0x04300001 }
      - name: behind FABS between registers
        asm: fabs.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0418 2052 2253 F210 4100 2011
        initial: { pcr: 0x04300001 }
      - name: behind a store
        asm: fmove.l fp0,d1; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F201 6000 2052 2253 F210 4100 2011
      - name: if Ax comes from a register
        asm: fdiv.x fp1,fp0; movea.l a2,a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0420 204A 2253 F210 4100 2011
      - name: if Ax comes from LEA
        asm: fdiv.x fp1,fp0; lea (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l (a1),d0
        code: F200 0420 41D2 2253 F210 4100 2011
      - name: if an integer instruction uses Ax
        asm: fdiv.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; move.l (a0),d2; move.l (a1),d0
        code: F200 0420 2052 2253 2410 2011
      - name: if Ax is not used
        asm: fdiv.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a2),fp2; move.l (a1),d0
        code: F200 0420 2052 2253 F212 4100 2011
      - name: if Ay is not used as an address
        asm: fdiv.x fp1,fp0; movea.l (a2),a0; movea.l (a3),a1; fmove.l (a0),fp2; move.l a1,d0
        code: F200 0420 2052 2253 F210 4100 2009
