# Floating-point instructions as reports show them. Only the first of each list runs.
format: 1
vectors:
  - name: The text of operations
    rules: [fpu.move-in]
    asm: >-
      fmove.x fp1,fp0; fsmove.b d1,fp1; fdmove.w (a0),fp2; fabs.l (a1)+,fp3; fneg.s -(a2),fp4;
      fsqrt.d (8,a3),fp5; fadd.x (a4),fp6; fsub.p (a5),fp7; fmul.x fp1,fp0; fdiv.b d1,fp1;
      fsglmul.w (a0),fp2; fsgldiv.l (a1)+,fp3; fint.s -(a2),fp4; fintrz.d (8,a3),fp5;
      fcmp.x (a4),fp6; ftst.x fp3; fadd.d #0r1.5,fp0
    code: >-
      F200 0400 F201 58C0 F210 5144 F219 4198 F222 461A F22B 5684 0008 F214 4B22 F215 4FA8 F200
      0423 F201 58A0 F210 5127 F219 41A4 F222 4601 F22B 5683 0008 F214 4B38 F200 0C3A F23C 5422
      3FF8 0000 0000 0000
    expect:
      disassembly:
        - fmove.x fp1,fp0
        - fsmove.b d1,fp1
        - fdmove.w (a0),fp2
        - fabs.l (a1)+,fp3
        - fneg.s -(a2),fp4
        - fsqrt.d (8,a3),fp5
        - fadd.x (a4),fp6
        - fsub.p (a5),fp7
        - fmul.x fp1,fp0
        - fdiv.b d1,fp1
        - fsglmul.w (a0),fp2
        - fsgldiv.l (a1)+,fp3
        - fint.s -(a2),fp4
        - fintrz.d (8,a3),fp5
        - fcmp.x (a4),fp6
        - ftst.x fp3
        - 'fadd.d #$3FF8000000000000,fp0'

  - name: The text of stores and lists
    rules: [fpu.store.real]
    asm: >-
      fmove.s fp1,d2; fmove.w fp7,(a0); fmove.p fp2,(a1){#-5}; fmove.p fp3,(a2){d4};
      fmove.l d0,fpcr; fmove.l fpiar,a1; fmovem.l fpcr/fpsr/fpiar,-(a7); fmovem.l (a0),fpsr/fpiar;
      fmovem.x fp0-fp2/fp7,-(a7); fmovem.x (a7)+,fp1/fp4-fp5; fmovem.x d3,(a0); fmovem.x (a0),d5;
      fsave -(a7); frestore (a7)+
    code: >-
      F202 6480 F210 7380 F211 6D7B F212 7DC0 F200 9000 F209 A400 F227 BC00 F210 8C00 F227 E087
      F21F D04C F210 F830 F210 D850 F327 F35F
    expect:
      disassembly:
        - fmove.s fp1,d2
        - fmove.w fp7,(a0)
        - 'fmove.p fp2,(a1){#-5}'
        - 'fmove.p fp3,(a2){d4}'
        - fmove.l d0,fpcr
        - fmove.l fpiar,a1
        - fmovem.l fpcr/fpsr/fpiar,-(a7)
        - fmovem.l (a0),fpsr/fpiar
        - fmovem.x fp0-fp2/fp7,-(a7)
        - fmovem.x (a7)+,fp1/fp4-fp5
        - fmovem.x d3,(a0)
        - fmovem.x (a0),d5
        - fsave -(a7)
        - frestore (a7)+

  - name: The text of branches and unimplemented instructions
    rules: [fpu.branch]
    asm: >-
      0: fnop; fbeq 0b; fbgt.l 0b; fdbne d2,0b; ftrapun; ftrapor.w #0x1234; fsin.x fp1,fp2;
      fsincos.s d0,fp1:fp2; fmovecr.x #50,fp3; dc.w 0xF2A0
    code: >-
      F280 0000 F281 FFFA F2D2 FFFF FFF6 F24A 000E FFEE F27C 0008 F27A 0007 1234 F200 050E F200
      4531 F200 5DB2 F2A0
    expect:
      disassembly:
        - fnop
        - fbeq.w $10000
        - fbgt.l $10000
        - fdbne d2,$10000
        - ftrapun
        - 'ftrapor.w #$1234'
        - fsin.x fp1,fp2
        - fsincos.s d0,fp1:fp2
        - 'fmovecr.x #50,fp3'
        - dc.w $F2A0

  - name: The text of the 32 predicates
    rules: [fpu.unimplemented.instruction]
    asm: >-
      fsf d0; fseq d0; fsogt d0; fsoge d0; fsolt d0; fsole d0; fsogl d0; fsor d0; fsun d0;
      fsueq d0; fsugt d0; fsuge d0; fsult d0; fsule d0; fsne d0; fst d0; fssf d0; fsseq d0;
      fsgt d0; fsge d0; fslt d0; fsle d0; fsgl d0; fsgle d0; fsngle d0; fsngl d0; fsnle d0;
      fsnlt d0; fsnge d0; fsngt d0; fssne d0; fsst d0
    code: >-
      F240 0000 F240 0001 F240 0002 F240 0003 F240 0004 F240 0005 F240 0006 F240 0007 F240 0008
      F240 0009 F240 000A F240 000B F240 000C F240 000D F240 000E F240 000F F240 0010 F240 0011
      F240 0012 F240 0013 F240 0014 F240 0015 F240 0016 F240 0017 F240 0018 F240 0019 F240 001A
      F240 001B F240 001C F240 001D F240 001E F240 001F
    expect:
      exception: { vector: 11, format: 2, pc: 0x10004 }
      disassembly:
        - fsf d0
        - fseq d0
        - fsogt d0
        - fsoge d0
        - fsolt d0
        - fsole d0
        - fsogl d0
        - fsor d0
        - fsun d0
        - fsueq d0
        - fsugt d0
        - fsuge d0
        - fsult d0
        - fsule d0
        - fsne d0
        - fst d0
        - fssf d0
        - fsseq d0
        - fsgt d0
        - fsge d0
        - fslt d0
        - fsle d0
        - fsgl d0
        - fsgle d0
        - fsngle d0
        - fsngl d0
        - fsnle d0
        - fsnlt d0
        - fsnge d0
        - fsngt d0
        - fssne d0
        - fsst d0
