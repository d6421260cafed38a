# UM 10.9 and 10.10, tables 10-13 to 10-16.
# The sOEP is off, and `time` leaves stalls out, so each instruction shows its own cell.
format: 1
vectors:
  - name: Time of a shift
    rules: [timing.time.shift]
    timing: hits
    steps: 12
    initial: { d2: 63, a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect:
      { outputs: { time: 1*12 }, unexercised: &open [timing.unlisted, timing.bit-field.unsettled] }
    cases:
      - name: ASL, ASR, LSL and LSR
        asm: 'asl.b #8,d1; asl.l d2,d1; asl.w (a0); asr.b #8,d1; asr.l d2,d1; asr.w (a0); lsl.b #8,d1; lsl.l d2,d1; lsl.w (a0); lsr.b #8,d1; lsr.l d2,d1; lsr.w (a0)'
        code: E101 E5A1 E1D0 E001 E4A1 E0D0 E109 E5A9 E3D0 E009 E4A9 E2D0
      - name: ROL, ROR, ROXL and ROXR
        asm: 'rol.w #8,d1; rol.l d2,d1; rol.w (a0); ror.w #8,d1; ror.l d2,d1; ror.w (a0); roxl.w #8,d1; roxl.l d2,d1; roxl.w (a0); roxr.w #8,d1; roxr.l d2,d1; roxr.w (a0)'
        code: E159 E5B9 E7D0 E059 E4B9 E6D0 E151 E5B1 E5D0 E051 E4B1 E4D0
      - name: each mode
        asm: lsr.w (a0); lsr.w (a0)+; lsr.w -(a0); lsr.w (16,a0); lsr.w (16,a0,d7.l); lsr.w (0x400,a0,d7.l); lsr.w ([a2],d7.l); lsr.w 0x20000
        code: E2D0 E2D8 E2E0 E2E8 0010 E2F0 7810 E2F0 7920 0400 E2F2 7915 E2F9 0002 0000
        steps: 8
        expect: { outputs: { time: 1*5 2 4 1 } }

  - name: Time of a bit operation
    rules: [timing.time.bit]
    timing: hits
    steps: 15
    initial: { a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: *open }
    cases:
      - name: dynamic, with each mode
        asm: '0: btst d2,d1; btst d2,(a0); btst d2,(a0)+; btst d2,-(a0); btst d2,(16,a0); btst d2,(16,a0,d7.l); btst d2,(0x400,a0,d7.l); btst d2,([a2],d7.l); btst d2,0x7000.w; btst d2,0x20000; btst d2,(0b+0x400,pc); btst d2,(0b,pc,d6.l); btst d2,(0b+0x400,pc,d7.l); btst d2,([0b+0x13000,pc]); btst d2,#1'
        code: 0501 0510 0518 0520 0528 0010 0530 7810 0530 7920 0400 0532 7915 0538 7000 0539 0002 0000 053A 03DA 053B 68D6 053B 7920 03D2 053B 0171 0001 2FCC 053C 0001
        expect: { outputs: { time: 1*6 2 4 1*4 2 4 1 } }
      - name: static, with each mode
        asm: 'btst #1,d1; btst #1,(a0); btst #1,(a0)+; btst #1,-(a0); btst #1,(16,a0); btst #1,(16,a0,d7.l); btst #1,(0x400,a0,d7.l); btst #1,([a2],d7.l); btst #1,0x20000'
        code: 0801 0001 0810 0001 0818 0001 0820 0001 0828 0001 0010 0830 0001 7810 0830 0001 7920 0400 0832 0001 7915 0839 0001 0002 0000
        steps: 9
        expect: { outputs: { time: 1*4 2 2 3 5 2 } }
      - name: BCHG, BCLR and BSET
        asm: 'bchg d2,d1; bchg d2,(16,a0); bchg #1,d1; bchg #1,(a0); bchg #1,(16,a0); bclr d2,d1; bclr d2,(16,a0); bclr #1,d1; bclr #1,(a0); bclr #1,(16,a0); bset d2,d1; bset d2,(16,a0); bset #1,d1; bset #1,(a0); bset #1,(16,a0)'
        code: 0541 0568 0010 0841 0001 0850 0001 0868 0001 0010 0581 05A8 0010 0881 0001 0890 0001 08A8 0001 0010 05C1 05E8 0010 08C1 0001 08D0 0001 08E8 0001 0010
        expect: { outputs: { time: 1*4 2 1*4 2 1*4 2 } }

  - name: Time of a bit field
    rules: [timing.time.bit-field]
    timing: hits
    steps: 8
    initial: { a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: *open }
    cases:
      - name: BFTST of each mode
        asm: bftst d1{0:8}; bftst (a0){0:8}; bftst (16,a0){0:8}; bftst (16,a0,d7.l){0:8}; bftst (0x400,a0,d7.l){0:8}; bftst ([a2],d7.l){0:8}; bftst 0x20000{0:8}
        code: E8C1 0008 E8D0 0008 E8E8 0008 0010 E8F0 0008 7810 E8F0 0008 7920 0400 E8F2 0008 7915 E8F9 0008 0002 0000
        steps: 7
        expect: { outputs: { time: 6 6 6 7 8 10 7 } }
      - name: BFCHG of five bytes in each mode
        asm: bfchg (a0){4:32}; bfchg (16,a0){4:32}; bfchg (16,a0,d7.l){4:32}; bfchg (0x400,a0,d7.l){4:32}; bfchg ([a2],d7.l){4:32}; bfchg 0x20000{4:32}
        code: EAD0 0100 EAE8 0100 0010 EAF0 0100 7810 EAF0 0100 7920 0400 EAF2 0100 7915 EAF9 0100 0002 0000
        steps: 6
        expect: { outputs: { time: 12 12 13 14 16 13 } }
      - name: in a register
        asm: bfchg d1{0:8}; bfclr d1{0:8}; bfset d1{0:8}; bfexts d1{0:8},d2; bfextu d1{0:8},d2; bfffo d1{0:8},d2; bfins d2,d1{0:8}; bftst d1{0:8}
        code: EAC1 0008 ECC1 0008 EEC1 0008 EBC1 2008 E9C1 2008 EDC1 2008 EFC1 2008 E8C1 0008
        expect: { outputs: { time: 8 8 8 6 6 9 6 6 } }
      - name: of four bytes
        asm: bfchg (a0){0:32}; bfclr (a0){0:32}; bfset (a0){0:32}; bfexts (a0){0:32},d2; bfextu (a0){0:32},d2; bfffo (a0){0:32},d2; bfins d2,(a0){0:32}; bftst (a0){0:32}
        code: EAD0 0000 ECD0 0000 EED0 0000 EBD0 2000 E9D0 2000 EDD0 2000 EFD0 2000 E8D0 0000
        expect: { outputs: { time: 8 8 8 6 6 9 6 6 } }
      - name: of five bytes
        asm: bfchg (a0){7:26}; bfclr (a0){7:26}; bfset (a0){7:26}; bfexts (a0){7:26},d2; bfextu (a0){7:26},d2; bfffo (a0){7:26},d2; bfins d2,(a0){7:26}; bftst (a0){7:26}
        code: EAD0 01DA ECD0 01DA EED0 01DA EBD0 21DA E9D0 21DA EDD0 21DA EFD0 21DA E8D0 01DA
        expect: { outputs: { time: 12 12 12 8 8 11 6 8 } }
      - name: offset and width in registers
        asm: bftst (a0){d3:d3}; bftst (a0){d3:d7}
        code: E8D0 08E3 E8D0 08E7
        steps: 2
        initial: { d3: 4 }
        expect: { outputs: { time: 6 8 } }

  - name: A field that ends with its register has the shorter time
    rules: [timing.time.bit-field]
    timing: hits
    asm: 'bftst d1{24:8}; bftst d1{0:32}; bftst d1{d2:d3}'
    code: E8C1 0608 E8C1 0000 E8C1 08A3
    steps: 3
    initial: { d2: 56, d3: 40 }
    expect: { outputs: { time: 6 6 6 }, unexercised: [timing.bit-field.unsettled] }
