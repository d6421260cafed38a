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
