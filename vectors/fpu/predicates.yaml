# The truth table of each of the 32 predicates.
format: 1
vectors:
  # From bit 7 down, D0 records a branch after +1, -1, +0, -0, +inf, -inf, -NaN and +NaN.
  # The last test is of a NaN, so FPSR shows whether the predicate sets BSUN.
  - name: Over the eight kinds of result
    rules: [fpu.branch]
    steps: 32
    initial:
      d1: 7
      a0: 0x20000
      memory: { 0x20000: '3F800000 BF800000 00000000 80000000 7F800000 FF800000 FFC00000 7FC00000' }
    cases:
      - name: FBF
        asm: '0: ftst.s (a0)+; fbf 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F280 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0, fpsr: 0x01000000 }
      - name: FBEQ
        asm: '0: ftst.s (a0)+; fbeq 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F281 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x30, fpsr: 0x01000000 }
      - name: FBOGT
        asm: '0: ftst.s (a0)+; fbogt 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F282 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x88, fpsr: 0x01000000 }
      - name: FBOGE
        asm: '0: ftst.s (a0)+; fboge 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F283 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xB8, fpsr: 0x01000000 }
      - name: FBOLT
        asm: '0: ftst.s (a0)+; fbolt 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F284 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x44, fpsr: 0x01000000 }
      - name: FBOLE
        asm: '0: ftst.s (a0)+; fbole 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F285 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x74, fpsr: 0x01000000 }
      - name: FBOGL
        asm: '0: ftst.s (a0)+; fbogl 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F286 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xCC, fpsr: 0x01000000 }
      - name: FBOR
        asm: '0: ftst.s (a0)+; fbor 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F287 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xFC, fpsr: 0x01000000 }
      - name: FBUN
        asm: '0: ftst.s (a0)+; fbun 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F288 0004 6002 03C0 51C9 FFF2
        expect: { d0: 3, fpsr: 0x01000000 }
      - name: FBUEQ
        asm: '0: ftst.s (a0)+; fbueq 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F289 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x33, fpsr: 0x01000000 }
      - name: FBUGT
        asm: '0: ftst.s (a0)+; fbugt 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F28A 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x8B, fpsr: 0x01000000 }
      - name: FBUGE
        asm: '0: ftst.s (a0)+; fbuge 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F28B 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xBB, fpsr: 0x01000000 }
      - name: FBULT
        asm: '0: ftst.s (a0)+; fbult 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F28C 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x47, fpsr: 0x01000000 }
      - name: FBULE
        asm: '0: ftst.s (a0)+; fbule 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F28D 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x77, fpsr: 0x01000000 }
      - name: FBNE
        asm: '0: ftst.s (a0)+; fbne 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F28E 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xCF, fpsr: 0x01000000 }
      - name: FBT
        asm: '0: ftst.s (a0)+; fbt 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F28F 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xFF, fpsr: 0x01000000 }
      - name: FBSF
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbsf 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F290 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0, fpsr: 0x01008080 }
      - name: FBSEQ
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbseq 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F291 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x30, fpsr: 0x01008080 }
      - name: FBGT
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbgt 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F292 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x88, fpsr: 0x01008080 }
      - name: FBGE
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbge 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F293 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xB8, fpsr: 0x01008080 }
      - name: FBLT
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fblt 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F294 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x44, fpsr: 0x01008080 }
      - name: FBLE
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fble 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F295 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x74, fpsr: 0x01008080 }
      - name: FBGL
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbgl 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F296 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xCC, fpsr: 0x01008080 }
      - name: FBGLE
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbgle 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F297 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xFC, fpsr: 0x01008080 }
      - name: FBNGLE
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbngle 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F298 0004 6002 03C0 51C9 FFF2
        expect: { d0: 3, fpsr: 0x01008080 }
      - name: FBNGL
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbngl 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F299 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x33, fpsr: 0x01008080 }
      - name: FBNLE
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbnle 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F29A 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x8B, fpsr: 0x01008080 }
      - name: FBNLT
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbnlt 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F29B 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xBB, fpsr: 0x01008080 }
      - name: FBNGE
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbnge 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F29C 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x47, fpsr: 0x01008080 }
      - name: FBNGT
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbngt 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F29D 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0x77, fpsr: 0x01008080 }
      - name: FBSNE
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbsne 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F29E 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xCF, fpsr: 0x01008080 }
      - name: FBST
        rules: [fpu.exception.bsun]
        asm: '0: ftst.s (a0)+; fbst 1f; bra.s 2f; 1: bset d1,d0; 2: dbra d1,0b'
        code: F218 443A F29F 0004 6002 03C0 51C9 FFF2
        expect: { d0: 0xFF, fpsr: 0x01008080 }
