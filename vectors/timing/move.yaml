# UM 10.5, tables 10-6 to 10-8.
# The sOEP is off, and `time` leaves stalls out, so each instruction shows its own cell.
format: 1
vectors:
  - name: Time of MOVE
    rules: [timing.time.move]
    timing: hits
    steps: 10
    initial: { a1: 0x21000, a0: 0x20000, a2: 0x23000, d6: 0x10000, memory: { 0x23000: 00020000 } }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: words from each source to a register
        asm: '0: move.w d1,d2; move.w a3,d2; move.w (a0),d2; move.w (a0)+,d2; move.w -(a0),d2; move.w (16,a0),d2; move.w (16,a0,d7.l),d2; move.w (0x400,a0,d7.l),d2; move.w ([a2],d7.l),d2; move.w 0x7000.w,d2; move.w 0x20000,d2; move.w (0b+0x400,pc),d2; move.w (0b,pc,d6.l),d2; move.w (0b+0x400,pc,d7.l),d2; move.w ([0b+0x13000,pc]),d2; move.w #1,d2'
        code: 3401 340B 3410 3418 3420 3428 0010 3430 7810 3430 7920 0400 3432 7915 3438 7000 3439 0002 0000 343A 03D8 343B 68D4 343B 7920 03D0 343B 0171 0001 2FCA 343C 0001
        steps: 16
        expect: { outputs: { time: 1*7 2 4 1*4 2 4 1 } }
      - name: longs from each source to memory
        asm: '0: move.l d1,(a1); move.l a3,(a1); move.l (a0),(a1); move.l (a0)+,(a1); move.l -(a0),(a1); move.l (16,a0),(a1); move.l (16,a0,d7.l),(a1); move.l (0x400,a0,d7.l),(a1); move.l ([a2],d7.l),(a1); move.l 0x7000.w,(a1); move.l 0x20000,(a1); move.l (0b+0x400,pc),(a1); move.l (0b,pc,d6.l),(a1); move.l (0b+0x400,pc,d7.l),(a1); move.l ([0b+0x13000,pc]),(a1); move.l #1,(a1)'
        code: 2281 228B 2290 2298 22A0 22A8 0010 22B0 7810 22B0 7920 0400 22B2 7915 22B8 7000 22B9 0002 0000 22BA 03D8 22BB 68D4 22BB 7920 03D0 22BB 0171 0001 2FCA 22BC 0000 0001
        steps: 16
        expect: { outputs: { time: 1 1 2*5 3 5 2*4 3 5 1 } }
      - name: a long register to each destination
        asm: move.l d1,d2; move.l d1,a4; move.l d1,(a1); move.l d1,(a1)+; move.l d1,-(a1); move.l d1,(16,a1); move.l d1,(16,a1,d7.l); move.l d1,(0x400,a1,d7.l); move.l d1,([a2],d7.l); move.l d1,0x20000
        code: 2401 2841 2281 22C1 2301 2341 0010 2381 7810 2381 7920 0400 2581 7915 23C1 0002 0000
        expect: { outputs: { time: 1*7 2 4 1 } }
      - name: a word in memory to each destination
        asm: move.w (a0),d2; move.w (a0),a4; move.w (a0),(a1); move.w (a0),(a1)+; move.w (a0),-(a1); move.w (a0),(16,a1); move.w (a0),(16,a1,d7.l); move.w (a0),(0x400,a1,d7.l); move.w (a0),([a2],d7.l); move.w (a0),0x20000
        code: 3410 3850 3290 32D0 3310 3350 0010 3390 7810 3390 7920 0400 3590 7915 33D0 0002 0000
        expect: { outputs: { time: 1 1 2*5 3 5 2 } }
      - name: a full-format source to each destination
        asm: move.l (0x400,a0,d7.l),d2; move.l (0x400,a0,d7.l),a4; move.l (0x400,a0,d7.l),(a1); move.l (0x400,a0,d7.l),(a1)+; move.l (0x400,a0,d7.l),-(a1); move.l (0x400,a0,d7.l),(16,a1); move.l (0x400,a0,d7.l),(16,a1,d7.l); move.l (0x400,a0,d7.l),(0x400,a1,d7.l); move.l (0x400,a0,d7.l),([a2],d7.l); move.l (0x400,a0,d7.l),0x20000
        code: 2430 7920 0400 2870 7920 0400 22B0 7920 0400 22F0 7920 0400 2330 7920 0400 2370 7920 0400 0010 23B0 7920 0400 7810 23B0 7920 0400 7920 0400 25B0 7920 0400 7915 23F0 7920 0400 0002 0000
        expect: { outputs: { time: 2 2 3*5 4 6 3 } }
      - name: an immediate word to each destination
        asm: 'move.w #1,d2; move.w #1,a4; move.w #1,(a1); move.w #1,(a1)+; move.w #1,-(a1); move.w #1,(16,a1); move.w #1,(16,a1,d7.l); move.w #1,(0x400,a1,d7.l); move.w #1,([a2],d7.l); move.w #1,0x20000'
        code: 343C 0001 387C 0001 32BC 0001 32FC 0001 333C 0001 337C 0001 0010 33BC 0001 7810 33BC 0001 7920 0400 35BC 0001 7915 33FC 0001 0002 0000
        expect: { outputs: { time: 1*5 2 2 3 5 2 } }
      - name: an immediate long to each destination
        asm: 'move.l #0x1234,d2; move.l #0x1234,a4; move.l #0x1234,(a1); move.l #0x1234,(a1)+; move.l #0x1234,-(a1); move.l #0x1234,(16,a1); move.l #0x1234,(16,a1,d7.l); move.l #0x1234,(0x400,a1,d7.l); move.l #0x1234,([a2],d7.l); move.l #0x1234,0x20000'
        code: 243C 0000 1234 287C 0000 1234 22BC 0000 1234 22FC 0000 1234 233C 0000 1234 237C 0000 1234 0010 23BC 0000 1234 7810 23BC 0000 1234 7920 0400 25BC 0000 1234 7915 23FC 0000 1234 0002 0000
        expect: { outputs: { time: 1*5 2 2 3 5 2 } }
      - name: bytes
        asm: 'move.b d1,d2; move.b (a0),d2; move.b d1,(a1); move.b (a0),(a1); move.b #1,(a1); move.b #1,0x7000.w'
        code: 1401 1410 1281 1290 12BC 0001 11FC 0001 7000
        steps: 6
        expect: { outputs: { time: 1 1 1 2 1 2 } }
      - name: two memory indirect addresses
        asm: move.l ([a2,d7.l],4),([a2],d7.l,8)
        code: 25B2 7912 0004 7916 0008
        steps: 1
        expect: { outputs: { time: 8 } }
      - name: the size and scale of an index are free
        asm: move.l (a0,d7.w),d2; move.l (a0,d7.l*2),d2; move.l (a0,d7.w*8),d2
        code: 2430 7000 2430 7A00 2430 7600
        steps: 3
        expect: { outputs: { time: 1 1 1 } }

  - name: Time of MOVE16
    rules: [timing.time.move16]
    timing: hits
    initial: { a0: 0x20000, a1: 0x21000, cacr: 0x80000000 }
    expect: { unexercised: [timing.unlisted] }
    cases:
      - name: each form, when both lines miss
        asm: move16 (a0)+,(a1)+; move16 (a0)+,0x22000; move16 (a0),0x22010; move16 0x23000,(a1)+; move16 0x23010,(a1)
        code: F620 9000 F600 0002 2000 F610 0002 2010 F609 0002 3000 F619 0002 3010
        steps: 5
        expect: { outputs: { time: 18*5 } }
      - name: when the read hits
        asm: tst.l (a0); move16 (a0)+,(a1)+
        code: 4A90 F620 9000
        steps: 2
        expect: { outputs: { time: 1 11 } }
