# Every integer and supervisor instruction and addressing mode, in the syntax of the PRM. Only the first
# instruction, a NOP, runs.
format: 1
vectors:
  - name: Addressing modes
    rules: [integer.nop]
    asm: >-
      nop; move.w d1,d7; move.l a6,(a2); move.b (a3)+,-(a7); move.w (9,a0),(-9,a1); move.w
      ($A,a0),(-$8000,a1); move.w (0,a0,d1.w),(-$80,a1,a2.l*8); move.l ($7000).w,($12345678).l;
      tst.w (-2).w; move.b #$FE,d0; move.w #$8000,d0; move.l #$12345678,(a0); tst.w ($10,pc); tst.w
      (4,pc,d0.l*2); tst.l ($1234,a0,d1.w*4); tst.l ($12345678,za0,d1.l); tst.l ($12345678,a0);
      tst.l ([4,a0,d1.w*2],8); tst.l ([4,a0],d1.w*2,-$12345); tst.l ([$12345,a0]); tst.l
      ([4,a0],a1.l); tst.l ([4,za0,d1.l]); tst.l ([$20,pc],d0.w,2)
    code: >-
      4E71 3E01 248E 1F1B 3368 0009 FFF7 3368 000A 8000 33B0 1000 AE80 23F8 7000 1234 5678 4A78 FFFE
      103C 00FE 303C 8000 20BC 1234 5678 4A7A 0010 4A7B 0A04 4AB0 1520 1234 4AB0 19B0 1234 5678 4AB0
      0170 1234 5678 4AB0 1322 0004 0008 4AB0 1327 0004 FFFE DCBB 4AB0 0171 0001 2345 4AB0 9925 0004
      4AB0 19A1 0004 4ABB 0126 0020 0002
    expect:
      disassembly:
        - nop
        - move.w d1,d7
        - move.l a6,(a2)
        - move.b (a3)+,-(a7)
        - move.w (9,a0),(-9,a1)
        - move.w ($A,a0),(-$8000,a1)
        - move.w (0,a0,d1.w),(-$80,a1,a2.l*8)
        - move.l ($7000).w,($12345678).l
        - tst.w ($FFFFFFFE).w
        - 'move.b #$FE,d0'
        - 'move.w #$8000,d0'
        - 'move.l #$12345678,(a0)'
        - tst.w ($10,pc)
        - tst.w (4,pc,d0.l*2)
        - tst.l ($1234,a0,d1.w*4)
        - tst.l ($12345678,d1.l)
        - tst.l ($12345678,a0)
        - tst.l ([4,a0,d1.w*2],8)
        - tst.l ([4,a0],d1.w*2,-$12345)
        - tst.l ([$12345,a0])
        - tst.l ([4,a0],a1.l)
        - tst.l ([4,d1.l])
        - tst.l ([$20,pc],d0.w,2)

  - name: Data movement
    rules: [integer.nop]
    asm: >-
      nop; movea.w d0,a1; movea.l (a0),a1; moveq #-128,d2; lea (a0),a1; pea (a2); exg d0,d1; exg
      a0,a1; exg d2,a3; swap d4; link.w a6,#-8; link.l a5,#-100000; unlk a6; movem.l
      d0-d3/d5/d7/a0-a1/a6,-(a7); movem.w (a7)+,d0-d7/a0-a7; movem.w d1,(a0); movem.l (4,a0),#0;
      move16 (a0)+,(a1)+; move16 (a2)+,($20000).l; move16 ($20000).l,(a3)+; move16 (a4),($20000).l;
      move16 ($20000).l,(a5); movep.w (2,a0),d1; movep.l d2,(-2,a3); move.w d0,ccr; move.w ccr,d1
    code: >-
      4E71 3240 2250 7480 43D0 4852 C141 C149 C58B 4844 4E56 FFF8 480D FFFE 7960 4E5E 48E7 F5C2 4C9F
      FFFF 4890 0002 4CE8 0000 0004 F620 9000 F602 0002 0000 F60B 0002 0000 F614 0002 0000 F61D 0002
      0000 0308 0002 05CB FFFE 44C0 42C1
    expect:
      disassembly:
        - nop
        - movea.w d0,a1
        - movea.l (a0),a1
        - 'moveq #-128,d2'
        - lea (a0),a1
        - pea (a2)
        - exg d0,d1
        - exg a0,a1
        - exg d2,a3
        - swap d4
        - link.w a6,#-8
        - link.l a5,#-100000
        - unlk a6
        - movem.l d0-d3/d5/d7/a0-a1/a6,-(a7)
        - movem.w (a7)+,d0-d7/a0-a7
        - movem.w d1,(a0)
        - movem.l (4,a0),#0
        - move16 (a0)+,(a1)+
        - move16 (a2)+,($20000).l
        - move16 ($20000).l,(a3)+
        - move16 (a4),($20000).l
        - move16 ($20000).l,(a5)
        - movep.w (2,a0),d1
        - movep.l d2,(-2,a3)
        - move.w d0,ccr
        - move.w ccr,d1

  - name: Arithmetic
    rules: [integer.nop]
    asm: >-
      nop; add.b d0,d1; add.w d0,(a1); addi.l #$100,d0; addq.b #8,d0; adda.w d0,a0; adda.l d0,a0;
      addq.w #1,a0; addq.l #7,a0; addx.w d0,d1; addx.l -(a0),-(a1); sub.b d0,d1; subi.w #$100,d0;
      subq.l #8,d0; suba.w d0,a0; subq.l #1,a0; subx.b d0,d1; neg.b d0; negx.w d0; clr.l d0; tst.b
      d0; ext.w d0; ext.l d1; extb.l d2; cmp.b d0,d1; cmpi.w #$100,d0; cmpm.l (a0)+,(a1)+; cmpa.w
      d0,a0; cmpa.l d0,a0; cmp2.b (a0),d1; chk2.l (a0),a1; mulu.w d0,d1; muls.w d0,d1; mulu.l d0,d1;
      muls.l d0,d1; mulu.l d0,d1:d2; muls.l d0,d1:d2; divu.w d0,d1; divs.w d0,d1; divul.l d0,d1:d2;
      divsl.l d0,d1:d2; divu.l d0,d1:d2; divs.l d0,d1:d2; abcd d0,d1; sbcd -(a0),-(a1); nbcd d0;
      pack d0,d1,#$30; unpk -(a0),-(a1),#$3030
    code: >-
      4E71 D200 D151 0680 0000 0100 5000 D0C0 D1C0 5248 5E88 D340 D388 9200 0440 0100 5180 90C0 5388
      9300 4400 4040 4280 4A00 4880 48C1 49C2 B200 0C40 0100 B388 B0C0 B1C0 00D0 1000 04D0 9800 C2C0
      C3C0 4C00 1000 4C00 1800 4C00 2401 4C00 2C01 82C0 83C0 4C40 2001 4C40 2801 4C40 2401 4C40 2C01
      C300 8308 4800 8340 0030 8388 3030
    expect:
      disassembly:
        - nop
        - add.b d0,d1
        - add.w d0,(a1)
        - 'addi.l #$100,d0'
        - 'addq.b #8,d0'
        - adda.w d0,a0
        - adda.l d0,a0
        - 'addq.w #1,a0'
        - 'addq.l #7,a0'
        - addx.w d0,d1
        - addx.l -(a0),-(a1)
        - sub.b d0,d1
        - 'subi.w #$100,d0'
        - 'subq.l #8,d0'
        - suba.w d0,a0
        - 'subq.l #1,a0'
        - subx.b d0,d1
        - neg.b d0
        - negx.w d0
        - clr.l d0
        - tst.b d0
        - ext.w d0
        - ext.l d1
        - extb.l d2
        - cmp.b d0,d1
        - 'cmpi.w #$100,d0'
        - cmpm.l (a0)+,(a1)+
        - cmpa.w d0,a0
        - cmpa.l d0,a0
        - cmp2.b (a0),d1
        - chk2.l (a0),a1
        - mulu.w d0,d1
        - muls.w d0,d1
        - mulu.l d0,d1
        - muls.l d0,d1
        - mulu.l d0,d1:d2
        - muls.l d0,d1:d2
        - divu.w d0,d1
        - divs.w d0,d1
        - divul.l d0,d1:d2
        - divsl.l d0,d1:d2
        - divu.l d0,d1:d2
        - divs.l d0,d1:d2
        - abcd d0,d1
        - sbcd -(a0),-(a1)
        - nbcd d0
        - pack d0,d1,#$30
        - unpk -(a0),-(a1),#$3030

  - name: Logic, shifts and bits
    rules: [integer.nop]
    asm: >-
      nop; or.b d0,d1; or.w d0,(a1); ori.l #$100,d0; and.b d0,d1; andi.w #$100,d0; eor.l d0,d1;
      eori.b #$10,d0; not.w d0; ori #$1,ccr; andi #$1E,ccr; eori #$10,ccr; asl.b #8,d0; asr.w d1,d0;
      lsl.l #1,d0; lsr.b d1,d0; roxl.w #2,d0; roxr.l d1,d0; rol.b #3,d0; ror.w d1,d0; asl.w (a0);
      ror.w (a0); btst d1,d0; bchg #31,d0; bclr d1,(a0); bset #7,(a0); tas (a0); cas.b d0,d1,(a0);
      cas.w d2,d3,(a0); cas.l d4,d5,(a0); cas2.w d0:d1,d2:d3,(a0):(d4); cas2.l
      d7:d6,d5:d4,(a6):(a7); bftst d0{0:32}; bfextu (a0){d1:d2},d3; bfchg d0{31:1}; bfexts
      d0{4:d1},d2; bfclr (a0){d7:8}; bfffo d0{1:2},d3; bfset d0{3:4}; bfins d1,(a0){5:6}
    code: >-
      4E71 8200 8151 0080 0000 0100 C200 0240 0100 B181 0A00 0010 4640 003C 0001 023C 001E 0A3C 0010
      E100 E260 E388 E228 E550 E2B0 E718 E278 E1D0 E6D0 0300 0840 001F 0390 08D0 0007 4AD0 0AD0 0040
      0CD0 00C2 0ED0 0144 0CFC 8080 40C1 0EFC E147 F106 E8C0 0000 E9D0 3862 EAC0 07C1 EBC0 2121 ECD0
      09C8 EDC0 3042 EEC0 00C4 EFD0 1146
    expect:
      disassembly:
        - nop
        - or.b d0,d1
        - or.w d0,(a1)
        - 'ori.l #$100,d0'
        - and.b d0,d1
        - 'andi.w #$100,d0'
        - eor.l d0,d1
        - 'eori.b #$10,d0'
        - not.w d0
        - 'ori #$1,ccr'
        - 'andi #$1E,ccr'
        - 'eori #$10,ccr'
        - 'asl.b #8,d0'
        - asr.w d1,d0
        - 'lsl.l #1,d0'
        - lsr.b d1,d0
        - 'roxl.w #2,d0'
        - roxr.l d1,d0
        - 'rol.b #3,d0'
        - ror.w d1,d0
        - asl.w (a0)
        - ror.w (a0)
        - btst d1,d0
        - 'bchg #31,d0'
        - bclr d1,(a0)
        - 'bset #7,(a0)'
        - tas (a0)
        - cas.b d0,d1,(a0)
        - cas.w d2,d3,(a0)
        - cas.l d4,d5,(a0)
        - cas2.w d0:d1,d2:d3,(a0):(d4)
        - cas2.l d7:d6,d5:d4,(a6):(a7)
        - bftst d0{0:32}
        - bfextu (a0){d1:d2},d3
        - bfchg d0{31:1}
        - bfexts d0{4:d1},d2
        - bfclr (a0){d7:8}
        - bfffo d0{1:2},d3
        - bfset d0{3:4}
        - bfins d1,(a0){5:6}

  - name: Program control
    rules: [integer.nop]
    asm: >-
      nop; bra.s .+$10; bsr.w .-$100; bhi.l .+$20000; dbf d1,.; jmp (a0); jsr (a1); rts; rtd #-4;
      rtr; pulse; st d0; sf d0; shi d0; sls d0; scc d0; scs d0; sne d0; seq d0; svc d0; svs d0; spl
      d0; smi d0; sge d0; slt d0; sgt d0; sle d0; trap #15; trapv; trapeq; trapne.w #$1234; trapt.l
      #$12345678; chk.w d0,d1; chk.l d0,d1; bkpt #7; illegal
    code: >-
      4E71 600E 6100 FEFE 62FF 0001 FFFE 51C9 FFFE 4ED0 4E91 4E75 4E74 FFFC 4E77 4ACC 50C0 51C0 52C0
      53C0 54C0 55C0 56C0 57C0 58C0 59C0 5AC0 5BC0 5CC0 5DC0 5EC0 5FC0 4E4F 4E76 57FC 56FA 1234 50FB
      1234 5678 4380 4300 484F 4AFC
    expect:
      disassembly:
        - nop
        - bra.s $10012
        - bsr.w $FF04
        - bhi.l $30008
        - dbf d1,$1000E
        - jmp (a0)
        - jsr (a1)
        - rts
        - 'rtd #-4'
        - rtr
        - pulse
        - st d0
        - sf d0
        - shi d0
        - sls d0
        - scc d0
        - scs d0
        - sne d0
        - seq d0
        - svc d0
        - svs d0
        - spl d0
        - smi d0
        - sge d0
        - slt d0
        - sgt d0
        - sle d0
        - 'trap #15'
        - trapv
        - trapeq
        - 'trapne.w #$1234'
        - 'trapt.l #$12345678'
        - chk.w d0,d1
        - chk.l d0,d1
        - 'bkpt #7'
        - illegal

  - name: System control
    rules: [integer.nop]
    asm: >-
      nop; ori #$700,sr; andi #$F8FF,sr; eori #$8000,sr; move.w d0,sr; move.w sr,d1; move.l a0,usp;
      move.l usp,a1; moves.b (a0),d1; moves.l a1,(a0)+; rte; reset; halt; stop #$2000; lpstop
      #$2100; movec vbr,d0; movec a1,usp; movec d0,buscr; movec pcr,a7; cinvl dc,(a0); cinvp
      ic,(a1); cinva bc; cpushl nc,(a2); cpushp bc,(a3); cpusha dc; pflush (a0); pflushn (a1);
      pflusha; pflushan; plpar (a2); plpaw (a3)
    code: >-
      4E71 007C 0700 027C F8FF 0A7C 8000 46C0 40C1 4E60 4E69 0E10 1000 0E98 9800 4E73 4E70 4AC8 4E72
      2000 F800 01C0 2100 4E7A 0801 4E7B 9800 4E7B 0008 4E7A F808 F448 F491 F4D8 F42A F4F3 F478 F508
      F501 F518 F510 F5CA F58B
    expect:
      disassembly:
        - nop
        - 'ori #$700,sr'
        - 'andi #$F8FF,sr'
        - 'eori #$8000,sr'
        - move.w d0,sr
        - move.w sr,d1
        - move.l a0,usp
        - move.l usp,a1
        - moves.b (a0),d1
        - moves.l a1,(a0)+
        - rte
        - reset
        - halt
        - 'stop #$2000'
        - 'lpstop #$2100'
        - movec vbr,d0
        - movec a1,usp
        - movec d0,buscr
        - movec pcr,a7
        - cinvl dc,(a0)
        - cinvp ic,(a1)
        - cinva bc
        - cpushl nc,(a2)
        - cpushp bc,(a3)
        - cpusha dc
        - pflush (a0)
        - pflushn (a1)
        - pflusha
        - pflushan
        - plpar (a2)
        - plpaw (a3)

  - name: Words that are no instruction
    rules: [integer.nop]
    code: 4E71 003D A000 FE00
    expect: { disassembly: [nop, dc.w $003D, dc.w $A000, dc.w $FE00] }
