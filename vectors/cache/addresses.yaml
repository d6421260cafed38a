# The address that CINV and CPUSH take (PRM 6 CINV; UM appendix D CPUSH).
format: 1
vectors:
  # Emu68 inverted the mask of the line address: michalsc/Emu68 8913057.
  - name: An address within the line
    rules: [cache.scope.line]
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, a1: 0x20008, dtt0: 0xC020 }
    cases:
      - name: serves CPUSHL
        asm: move.l d1,(a0); move.l d1,16(a0); cpushl dc,(a1)
        code: 2081 2141 0010 F469
        steps: 3
        expect: { a1: 0x20008, memory: { 0x20000: '11223344', 0x20010: '00000000' } }
      - name: serves CINVL
        asm: move.l d1,(a0); move.l d1,16(a0); cinvl dc,(a1); move.l (a0),d0; move.l 16(a0),d2
        code: 2081 2141 0010 F449 2010 2428 0010
        steps: 5
        expect: { a1: 0x20008, d0: 0, d2: 0x11223344 }

  - name: The address is physical
    pages: [{ logical: 0x20000, physical: 0x30000, cm: 1 }]
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, a1: 0x30000 }
    cases:
      - name: so CPUSHL finds a line whose address is not mapped
        rules: [cache.scope.line]
        asm: move.l d1,(a0); cpushl dc,(a1)
        code: 2081 F469
        steps: 2
        expect: { memory: { 0x30000: '11223344' } }
      - name: so CINVP of the logical page misses
        rules: [cache.scope.page]
        asm: move.l d1,(a0); cinvp dc,(a0); move.l (a0),d0
        code: 2081 F450 2010
        steps: 3
        expect: { d0: 0x11223344 }

  - name: With P set in TC a page has 8 KB
    rules: [cache.scope.page]
    pages: [{ logical: 0x20000, cm: 1 }, { logical: 0x22000, cm: 1 }]
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x80000000, a1: 0x21234, tc: 0xC000 }
    cases:
      - name: for CPUSHP
        asm: move.l d1,(a0); move.l d1,$1FFC(a0); move.l d1,$2000(a0); cpushp dc,(a1)
        code: 2081 2141 1FFC 2141 2000 F471
        steps: 4
        expect: { memory: { 0x20000: '11223344', 0x21FFC: 11223344 00000000 } }
      - name: for CINVP
        asm: move.l d1,(a0); move.l d1,$2000(a0); cinvp dc,(a1); move.l (a0),d0; move.l $2000(a0),d2
        code: 2081 2141 2000 F451 2010 2428 2000
        steps: 5
        expect: { d0: 0, d2: 0x11223344 }
