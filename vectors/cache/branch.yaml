# The branch cache (UM 5.11, 8.4.7). Each vector takes a BRA.B, and then runs the TRAPF.W
format: 1
vectors:
  # ($51FA, at $10002) that has it as operand.
  # The error may or may not occur. If it does, the handler checks BPE and the stacked PC.
  - name: A branch prediction error is cured by CABC and RTE
    rules: [cache.branch.error]
    initial: { a1: 0x10002, d6: 0x00C08000, cacr: 0x00808000 }
    expect: { d0: 1, ssp: 0xDFF8, exception: { vector: 32, pc: 0x1000A } }
    cases:
      - name: in user mode
        asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; moveq #1,d0; trap #0; 3: bra.b 1b'
        code: 6002 51FA 6004 7001 4E40 60F6
        steps: 20
        handlers:
          2:
            asm: 'btst #2,15(sp); beq.b 1f; cmpa.l 2(sp),a1; bne.b 1f; movec d6,cacr; rte; 1: illegal'
            code: 082F 0002 000F 670C B3EF 0002 6606 4E7B 6002 4E73 4AFC
        initial: { sr: 0x0700 }
      - name: for a supervisor entry, which CUBC leaves
        asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; moveq #1,d0; trap #0; 3: movec d7,cacr; bra.b 1b'
        code: 6002 51FA 6004 7001 4E40 4E7B 7002 60F2
        steps: 20
        handlers:
          2:
            asm: 'btst #2,15(sp); beq.b 1f; cmpa.l 2(sp),a1; bne.b 1f; movec d6,cacr; rte; 1: illegal'
            code: 082F 0002 000F 670C B3EF 0002 6606 4E7B 6002 4E73 4AFC
        initial: { d7: 0x00A08000 }

  - name: No branch prediction error
    initial: { cacr: 0x00808000 }
    expect: { d0: 1, taken: [32], exception: { vector: 32, pc: 0x1000A } }
    cases:
      - name: with EBC clear
        rules: [cache.instruction.hit]
        asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; moveq #1,d0; trap #0; 3: bra.b 1b'
        code: 6002 51FA 6004 7001 4E40 60F6
        steps: 20
        initial: { cacr: 0x8000 }
      - name: after CABC
        rules: [cache.branch.clear]
        asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; moveq #1,d0; trap #0; 3: movec d7,cacr; bra.b 1b'
        code: 6002 51FA 6004 7001 4E40 4E7B 7002 60F2
        steps: 20
        initial: { d7: 0x00C08000 }
      - name: after CUBC, for a user entry
        rules: [cache.branch.clear]
        asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; moveq #1,d0; trap #0; 3: trap #1; bra.b 1b'
        code: 6002 51FA 6004 7001 4E40 4E41 60F4
        steps: 20
        handlers:
          33:
            asm: movec d7,cacr; rte
            code: 4E7B 7002 4E73
        initial: { sr: 0x0700, d7: 0x00A08000 }
        expect: { taken: [33, 32] }
      - name: after CINVL IC of any line
        rules: [cache.branch.clear]
        asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; moveq #1,d0; trap #0; 3: cinvl ic,(a0); bra.b 1b'
        code: 6002 51FA 6004 7001 4E40 F488 60F4
        steps: 20
        initial: { a0: 0x20000 }
      - name: after CPUSHA BC
        rules: [cache.branch.clear]
        asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; moveq #1,d0; trap #0; 3: cpusha bc; bra.b 1b'
        code: 6002 51FA 6004 7001 4E40 F4F8 60F4
        steps: 20

  - name: No branch prediction error once EBC is cleared
    rules: [cache.branch.error]
    asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; moveq #1,d0; trap #0; 3: movec d7,cacr; bra.b 1b'
    code: 6002 51FA 6004 7001 4E40 4E7B 7002 60F2
    steps: 20
    initial: { cacr: 0x00800000 }
    expect: { d0: 1, taken: [32], exception: { vector: 32 } }

  # The branch at $10004 runs once, and then again as the operand of TRAPF.
  - name: The branch cache
    steps: 8
    initial: { cacr: 0x00800000, d7: 0x00A00000 }
    expect: { exception: { vector: 2, pc: 0x10002, fslw: { value: 4, mask: 0x7FC5 } } }
    cases:
      - name: may hold JMP
        rules: [cache.branch.error]
        asm: 'bra.b 2f; .word $51FA; 2: jmp (a0); trap #0; jmp (a1)'
        code: 6002 51FA 4ED0 4E40 4ED1
        initial: { a0: 0x10008, a1: 0x10002 }
      - name: may hold JSR
        rules: [cache.branch.error]
        asm: 'bra.b 2f; .word $51FA; 2: jsr (a0); trap #0; jmp (a1)'
        code: 6002 51FA 4E90 4E40 4ED1
        initial: { a0: 0x10008, a1: 0x10002 }
      - name: may hold RTS
        rules: [cache.branch.error]
        asm: 'bra.b 2f; .word $51FA; 2: rts; trap #0; jmp (a1)'
        code: 6002 51FA 4E75 4E40 4ED1
        initial: { a1: 0x10002, memory: { 0xE000: '00010008' } }
      - name: may hold DBcc
        rules: [cache.branch.error]
        asm: 'bra.b 2f; 1: .word $51FB; 2: dbf d1,3f; trap #0; 3: bra.b 1b'
        code: 6002 51FB 51C9 0004 4E40 60F6
        initial: { d1: 1 }
      - name: may hold FBcc
        rules: [cache.branch.error]
        asm: 'bra.b 2f; 1: .word $51FB; 2: fbt 3f; trap #0; 3: bra.b 1b'
        code: 6002 51FB F28F 0004 4E40 60F6
      - name: may keep a supervisor entry through CUBC
        rules: [cache.branch.error, cache.branch.clear]
        asm: 'bra.b 2f; 1: .word $51FA; 2: bra.b 3f; trap #0; 3: movec d7,cacr; bra.b 1b'
        code: 6002 51FA 6002 4E40 4E7B 7002 60F4
      - name: holds no branch that was not taken
        rules: [integer.branch]
        asm: 'bra.b 2f; 1: .word $51FA; 2: beq.b 3f; bset #0,d0; beq.b 1b; 3: trap #0'
        code: 6002 51FA 6706 08C0 0000 67F6 4E40
        expect: { exception: { vector: 32 }, unexercised: [cache.branch.error] }

  - name: A loop runs from the branch cache
    rules: [integer.dbcc]
    asm: '1: addq.l #1,d0; dbf d1,1b'
    code: 5280 51C9 FFFC
    steps: 6
    initial: { d1: 2, cacr: 0x00800000 }
    expect: { d0: 3, pc: 0x10006, unexercised: [cache.branch.error, cache.branch.stale] }
