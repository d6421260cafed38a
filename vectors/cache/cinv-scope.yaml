# CINV in each scope and for each cache (UM 5.3; PRM 6 CINV; UM appendix D CPUSH).
format: 1
vectors:
  # Three lines hold a routine that increments its own byte 8, which puts them in both caches:
  # the last and the first of A3's page, and the first of the next page.
  # For a page of the instruction cache, bits 10 to 4 of A3 must be clear (errata S7).
  - name: Scope
    rules: [cache.invalidate]
    initial:
      a0: 0x20FF0
      a1: 0x20000
      a2: 0x21000
      a3: 0x20FFF
      cacr: 0x80008000
      dtt0: 0xC020
      memory: { 0x20FF0: 5228 0008 4E75, 0x20000: 5229 0008 4E75, 0x21000: 522A 0008 4E75 }
    cases:
      - name: CINVL DC
        rules: [cache.scope.line]
        asm: jsr (a0); jsr (a1); jsr (a2); cinvl dc,(a3)
        code: 4E90 4E91 4E92 F44B
        steps: 10
        expect:
          memory: { 0x20FF8: '00', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: valid }
            - { cache: instruction, address: 0x20000, state: valid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CINVL IC
        rules: [cache.scope.line]
        asm: jsr (a0); jsr (a1); jsr (a2); cinvl ic,(a3)
        code: 4E90 4E91 4E92 F48B
        steps: 10
        expect:
          memory: { 0x20FF8: '00', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: dirty }
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: invalid }
            - { cache: instruction, address: 0x20000, state: valid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CINVL BC
        rules: [cache.scope.line]
        asm: jsr (a0); jsr (a1); jsr (a2); cinvl bc,(a3)
        code: 4E90 4E91 4E92 F4CB
        steps: 10
        expect:
          memory: { 0x20FF8: '00', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: invalid }
            - { cache: instruction, address: 0x20000, state: valid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CINVP DC
        rules: [cache.scope.page]
        asm: jsr (a0); jsr (a1); jsr (a2); cinvp dc,(a3)
        code: 4E90 4E91 4E92 F453
        steps: 10
        expect:
          memory: { 0x20FF8: '00', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: invalid }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: valid }
            - { cache: instruction, address: 0x20000, state: valid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CINVP IC
        rules: [cache.scope.page]
        asm: jsr (a0); jsr (a1); jsr (a2); cinvp ic,(a3)
        code: 4E90 4E91 4E92 F493
        steps: 10
        initial: { a3: 0x2080F }
        expect:
          memory: { 0x20FF8: '00', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: dirty }
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: invalid }
            - { cache: instruction, address: 0x20000, state: invalid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CINVP BC
        rules: [cache.scope.page]
        asm: jsr (a0); jsr (a1); jsr (a2); cinvp bc,(a3)
        code: 4E90 4E91 4E92 F4D3
        steps: 10
        initial: { a3: 0x2080F }
        expect:
          memory: { 0x20FF8: '00', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: invalid }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: invalid }
            - { cache: instruction, address: 0x20000, state: invalid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CINVA DC
        rules: [cache.scope.all]
        asm: jsr (a0); jsr (a1); jsr (a2); cinva dc
        code: 4E90 4E91 4E92 F458
        steps: 10
        expect:
          memory: { 0x20FF8: '00', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: invalid }
            - { cache: data, address: 0x21000, state: invalid }
            - { cache: instruction, address: 0x20FF0, state: valid }
            - { cache: instruction, address: 0x20000, state: valid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CINVA IC
        rules: [cache.scope.all]
        asm: jsr (a0); jsr (a1); jsr (a2); cinva ic
        code: 4E90 4E91 4E92 F498
        steps: 10
        expect:
          memory: { 0x20FF8: '00', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: dirty }
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: invalid }
            - { cache: instruction, address: 0x20000, state: invalid }
            - { cache: instruction, address: 0x21000, state: invalid }
      - name: CINVA BC
        rules: [cache.scope.all]
        asm: jsr (a0); jsr (a1); jsr (a2); cinva bc
        code: 4E90 4E91 4E92 F4D8
        steps: 10
        expect:
          memory: { 0x20FF8: '00', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: invalid }
            - { cache: data, address: 0x21000, state: invalid }
            - { cache: instruction, address: 0x20FF0, state: invalid }
            - { cache: instruction, address: 0x20000, state: invalid }
            - { cache: instruction, address: 0x21000, state: invalid }
