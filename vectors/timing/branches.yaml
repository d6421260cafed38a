# UM 5.11 and 10.11, tables 10-17 to 10-19. JMP (A5) leads back to the start, in 5 clocks.
format: 1
vectors:
  - name: A branch that is not predicted
    rules: [timing.time.branch]
    timing: hits
    steps: 5
    initial: { d0: 9, a5: 0x10000, fp0: 1.0, fp1: 1.0 }
    expect: { unexercised: &open [timing.branch.history, timing.fold.unsettled, timing.unlisted] }
    cases:
      - name: forward and taken
        asm: 'bne.s 1f; nop; 1: bra.s 2f; nop; 2: bsr.s 3f; nop; 3: dbeq d0,4f; nop; 4: dbf d0,5f; nop; 5: fbne 6f; nop; 6:'
        code: 6602 4E71 6002 4E71 6102 4E71 57C8 0004 4E71 51C8 0004 4E71 F28E 0004 4E71
        steps: 6
        expect: { outputs: { time: 7 3 3 3 3 8 } }
      - name: forward and not taken
        asm: 'beq.w 1f; dbne d0,1f; dbeq d1,1f; dbf d2,1f; fbeq 1f; nop; 1:'
        code: 6700 0014 56C8 0010 57C9 000C 51CA 0008 F281 0004 4E71
        expect: { outputs: { time: 1 8 8 7 2 } }
      - name: backward and taken
        asm: 'bra.s 7f; 1: nop; 2: bne.s 1b; 3: bra.s 2b; 4: bsr.s 3b; 5: dbeq d0,4b; 6: dbf d0,5b; 7: fbne 6b'
        code: 6010 4E71 66FC 60FC 61FC 57C8 FFFC 51C8 FFFA F28E FFFA
        steps: 7
        expect: { outputs: { time: 3 8 3 3 3 3 3 } }
      - name: backward and not taken
        asm: '0: beq.s 0b; dbne d0,0b; dbeq d1,0b; dbf d2,0b; fbeq 0b'
        code: 67FE 56C8 FFFC 57C9 FFF8 51CA FFF4 F281 FFF0
        expect: { outputs: { time: 7 8 8 7 2 } }
      - name: jumps forward
        asm: 'jmp (1f,pc); 1: jmp 0x1000A; jsr (2f,pc); 2: jsr 0x10014; jmp 0x7000.w'
        code: 4EFA 0002 4EF9 0001 000A 4EBA 0002 4EB9 0001 0014 4EF8 7000
        expect: { outputs: { time: 3*5 } }
      - name: jumps backward
        asm: 'bra.s 4f; 1: nop; 2: jmp (1b,pc); 3: jsr (2b,pc); jmp 0x10008; 4: jsr 0x1000C'
        code: 6010 4E71 4EFA FFFC 4EBA FFFA 4EF9 0001 0008 4EB9 0001 000C
        expect: { outputs: { time: 3*5 } }
      - name: computed jumps
        asm: 'jmp (4,a5,d7.l); jmp (8,a5); jsr (12,a5); jsr (1f,pc,d7.l); 1: jsr (a5)'
        code: 4EF5 7804 4EED 0008 4EAD 000C 4EBB 7802 4E95
        expect: { outputs: { time: 5*5 } }
      - name: the address of a jump is added
        asm: jmp (0x406,a4,d7.l); jsr ([a0])
        code: 4EF4 7920 0406 4EB0 0151
        steps: 2
        initial: { a4: 0xFC00, a0: 0x20000, memory: { 0x20000: 00010100 } }
        expect: { outputs: { time: 6 8 } }
      - name: without EBC nothing is learnt
        asm: '0: tst.l d0; bne.s 0b'
        code: 4A80 66FC
        steps: 6
        expect: { outputs: { time: 1 3 1 3 1 3 } }

  - name: A branch predicted taken
    rules: [timing.branch.predicted]
    timing: hits
    steps: 4
    initial: { d0: 3, a5: 0x10000, pcr: 0x04300001, cacr: 0x00800000 }
    expect: { unexercised: *open }
    cases:
      - name: Bcc is folded
        rules: [timing.fold]
        asm: '0: subq.l #1,d0; bne.s 0b'
        code: 5380 66FC
        steps: 6
        expect:
          {
            outputs:
              { time: 1 3 1 0 1 7, pipe: pOEP pOEP pOEP folded pOEP pOEP, clocks: 1 3 1 0 1 7 },
          }
      - name: a forward Bcc is folded
        rules: [timing.fold]
        asm: 'subq.l #1,d0; bne.s 1f; jmp (a5); 1: jmp (a5)'
        code: 5380 6602 4ED5 4ED5
        steps: 8
        expect: { outputs: { time: 1 7 5 1 0 5 1 7 } }
      - name: BRA is folded
        rules: [timing.fold]
        asm: '0: tst.l d7; bra.s 0b'
        code: 4A87 60FC
        expect: { outputs: { time: 1 3 1 0, pipe: pOEP pOEP pOEP folded } }
      - name: JMP (d16,PC) is folded
        rules: [timing.fold]
        asm: '0: tst.l d7; jmp (0b,pc)'
        code: 4A87 4EFA FFFC
        expect: { outputs: { time: 1 3 1 0, pipe: pOEP pOEP pOEP folded } }
      - name: an absolute JMP is folded
        rules: [timing.fold]
        asm: tst.l d7; jmp 0x10000
        code: 4A87 4EF9 0001 0000
        expect: { outputs: { time: 1 3 1 0, pipe: pOEP pOEP pOEP folded } }
      - name: a Bcc is folded onto a pair
        rules: [timing.fold]
        asm: '0: addq.l #1,d1; subq.l #1,d0; bne.s 0b'
        code: 5281 5380 66FA
        steps: 6
        expect:
          {
            outputs:
              { time: 1 1 3 1 1 0, pipe: pOEP sOEP pOEP pOEP sOEP folded, clocks: 1 0 3 1 0 0 },
          }
      - name: BSR and JSR
        asm: 'bsr.s 1f; nop; 1: jsr (2f,pc); nop; 2: jsr 0x10012; nop; jsr (a5)'
        code: 6102 4E71 4EBA 0004 4E71 4EB9 0001 0012 4E71 4E95
        steps: 8
        expect: { outputs: { time: 3 3 3 5 1 1 1 5 } }
      - name: DBcc
        asm: '0: dbeq d0,0b'
        code: 57C8 FFFE
        expect: { outputs: { time: 3 2 2 8 } }
      - { name: DBRA, asm: '0: dbf d0,0b', code: 51C8 FFFE, expect: { outputs: { time: 3 1 1 7 } } }
      - name: FBcc
        asm: '0: fsub.x fp1,fp0; fbne 0b'
        code: F200 0428 F28E FFFA
        steps: 6
        initial: { fp0: 3.0, fp1: 1.0 }
        expect: { outputs: { time: 3 8 3 2 3 8 } }

  # Taken once and then not taken five times, a branch is predicted not taken in any five states.
  - name: A branch predicted not taken
    rules: [timing.branch.predicted]
    timing: hits
    steps: 19
    initial: { a5: 0x10000, cacr: 0x00800000 }
    cases:
      - name: Bcc
        asm: '0: subq.l #1,d0; beq.s 0b; jmp (a5)'
        code: 5380 67FC 4ED5
        initial: { d0: 1 }
        expect: { outputs: { time: 1 3 1 7 -*12 5 1 1 } }
      - name: Bcc allows the sOEP
        asm: '0: subq.l #1,d0; beq.s 0b; tst.l d7; jmp (a5)'
        code: 5380 67FC 4A87 4ED5
        steps: 25
        initial: { d0: 1, pcr: 0x04300001 }
        expect: { outputs: { pipe: '-*24 sOEP' } }
      - name: DBcc
        asm: '0: subq.l #1,d0; dbne d1,0b; jmp (a5)'
        code: 5380 56C9 FFFC 4ED5
        initial: { d0: 1, d1: 9 }
        expect: { outputs: { time: 1 3 1 8 -*12 5 1 2 } }
      - name: DBRA
        asm: '0: dbf d0,0b; clr.l d0; jmp (a5)'
        code: 51C8 FFFE 4280 4ED5
        steps: 17
        initial: { d0: 1 }
        expect: { outputs: { time: 3 7 -*12 1 5 1 } }
      - name: FBcc
        asm: '0: fsub.x fp1,fp0; fbeq 0b; jmp (a5)'
        code: F200 0428 F281 FFFA 4ED5
        initial: { fp0: 1.0, fp1: 1.0 }
        expect: { outputs: { time: 3 8 3 8 -*12 5 3 2 } }

  - name: The branch cache forgets
    rules: [timing.time.branch]
    timing: hits
    steps: 4
    initial: { a0: 0x20000, cacr: 0x00800000 }
    expect: { unexercised: *open }
    cases:
      - name: with CABC
        asm: '0: movec d0,cacr; bra.s 0b'
        code: 4E7B 0002 60FA
        initial: { d0: 0x00C00000 }
        expect: { outputs: { time: 15 3 15 3 } }
      - name: with CINV of the instruction cache
        asm: '0: cinvl ic,(a0); bra.s 0b'
        code: F488 60FC
        expect: { outputs: { time: '- 3 - 3' } }
      - name: with CPUSH of the instruction cache
        asm: '0: cpushl ic,(a0); bra.s 0b'
        code: F4A8 60FC
        expect: { outputs: { time: '- 3 - 3' } }
      - name: not with CINV of the data cache
        asm: '0: cinvl dc,(a0); bsr.s 0b'
        code: F448 61FC
        expect: { outputs: { time: '- 3 - 1' } }
      - name: no supervisor entry with CUBC
        asm: '0: movec d0,cacr; bsr.s 0b'
        code: 4E7B 0002 61FA
        initial: { d0: 0x00A00000 }
        expect: { outputs: { time: 15 3 15 1 } }

  - name: Time of a return
    rules: [timing.time.return]
    timing: hits
    cases:
      - name: RTS and RTD
        asm: 'bsr.s 1f; bsr.s 2f; nop; 1: rts; 2: rtd #4'
        code: 6104 6104 4E71 4E75 4E74 0004
        steps: 4
        expect: { outputs: { time: 3 7 3 7 } }
      - name: RTR
        asm: rtr
        code: 4E77
        initial: { ssp: 0xDFFE, memory: { 0xDFFE: 0000 00010100 } }
        expect: { outputs: { time: 8 } }
      - name: RTE
        asm: rte
        code: 4E73
        initial: { memory: { 0xE000: 2700 00010100 0000 } }
        expect: { outputs: { time: 17 } }

  # It takes 1 clock whether it has no entry or is predicted not taken.
  - name: A forward branch that is never taken has one time
    rules: [timing.time.branch]
    timing: hits
    asm: 'beq.s 1f; jmp (a5); 1:'
    code: 6702 4ED5
    steps: 5
    initial: { a5: 0x10000, cacr: 0x00800000 }
    expect:
      {
        outputs: { time: 1 5 1 5 1 },
        unexercised: [timing.branch.history, timing.branch.predicted],
      }

  - name: A computed JMP is never predicted
    rules: [timing.time.branch]
    timing: hits
    steps: 3
    initial: { a5: 0x10000, cacr: 0x00800000 }
    expect: { outputs: { time: 5 5 5 }, unexercised: [timing.branch.predicted] }
    cases:
      - { name: '(d16,An)', asm: 'jmp (4,a4)', code: 4EEC 0004, initial: { a4: 0xFFFC } }
      - { name: '(d8,PC,Xi)', asm: '0: jmp (0b,pc,d7.l)', code: 4EFB 78FE }

  - name: An instruction that could not pair anyway follows a folded branch
    rules: [timing.fold]
    timing: hits
    asm: '0: subq.l #1,d0; bne.s 0b'
    code: 5380 66FC
    steps: 5
    initial: { d0: 9, pcr: 0x04300001, cacr: 0x00800000 }
    expect:
      {
        outputs: { pipe: pOEP*3 folded pOEP, why: none test2 none*3 },
        unexercised: [timing.fold.unsettled, timing.dispatch.unsettled],
      }

  - name: A jump to the next instruction is taken
    rules: [timing.time.branch]
    timing: hits
    asm: 'jmp (1f,pc); 1:'
    code: 4EFA 0002
    expect: { outputs: { time: 3 }, unexercised: [timing.unlisted] }
