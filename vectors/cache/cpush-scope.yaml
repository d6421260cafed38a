# CPUSH in each scope and for each cache (UM 5.3; PRM 6 CINV; UM appendix D CPUSH).
format: 1
vectors:
  # Three lines hold a routine that increments its own byte 8, which puts them in both caches:
  # the last and the first of A3's page, and the first of the next page.
  # For a page of the instruction cache, bits 10 to 4 of A3 must be clear (errata S7).
  - name: Scope
    rules: [cache.push]
    initial:
      a0: 0x20FF0
      a1: 0x20000
      a2: 0x21000
      a3: 0x20FFF
      cacr: 0x80008000
      dtt0: 0xC020
      memory: { 0x20FF0: 5228 0008 4E75, 0x20000: 5229 0008 4E75, 0x21000: 522A 0008 4E75 }
    cases:
      - name: CPUSHL DC
        rules: [cache.scope.line]
        asm: jsr (a0); jsr (a1); jsr (a2); cpushl dc,(a3)
        code: 4E90 4E91 4E92 F46B
        steps: 10
        expect:
          memory: { 0x20FF8: '01', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: valid }
            - { cache: instruction, address: 0x20000, state: valid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CPUSHL IC
        rules: [cache.scope.line]
        asm: jsr (a0); jsr (a1); jsr (a2); cpushl ic,(a3)
        code: 4E90 4E91 4E92 F4AB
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
      - name: CPUSHL BC
        rules: [cache.scope.line]
        asm: jsr (a0); jsr (a1); jsr (a2); cpushl bc,(a3)
        code: 4E90 4E91 4E92 F4EB
        steps: 10
        expect:
          memory: { 0x20FF8: '01', 0x20008: '00', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: dirty }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: invalid }
            - { cache: instruction, address: 0x20000, state: valid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CPUSHP DC
        rules: [cache.scope.page]
        asm: jsr (a0); jsr (a1); jsr (a2); cpushp dc,(a3)
        code: 4E90 4E91 4E92 F473
        steps: 10
        expect:
          memory: { 0x20FF8: '01', 0x20008: '01', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: invalid }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: valid }
            - { cache: instruction, address: 0x20000, state: valid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CPUSHP IC
        rules: [cache.scope.page]
        asm: jsr (a0); jsr (a1); jsr (a2); cpushp ic,(a3)
        code: 4E90 4E91 4E92 F4B3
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
      - name: CPUSHP BC
        rules: [cache.scope.page]
        asm: jsr (a0); jsr (a1); jsr (a2); cpushp bc,(a3)
        code: 4E90 4E91 4E92 F4F3
        steps: 10
        initial: { a3: 0x2080F }
        expect:
          memory: { 0x20FF8: '01', 0x20008: '01', 0x21008: '00' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: invalid }
            - { cache: data, address: 0x21000, state: dirty }
            - { cache: instruction, address: 0x20FF0, state: invalid }
            - { cache: instruction, address: 0x20000, state: invalid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CPUSHA DC
        rules: [cache.scope.all]
        asm: jsr (a0); jsr (a1); jsr (a2); cpusha dc
        code: 4E90 4E91 4E92 F478
        steps: 10
        expect:
          memory: { 0x20FF8: '01', 0x20008: '01', 0x21008: '01' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: invalid }
            - { cache: data, address: 0x21000, state: invalid }
            - { cache: instruction, address: 0x20FF0, state: valid }
            - { cache: instruction, address: 0x20000, state: valid }
            - { cache: instruction, address: 0x21000, state: valid }
      - name: CPUSHA IC
        rules: [cache.scope.all]
        asm: jsr (a0); jsr (a1); jsr (a2); cpusha ic
        code: 4E90 4E91 4E92 F4B8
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
      - name: CPUSHA BC
        rules: [cache.scope.all]
        asm: jsr (a0); jsr (a1); jsr (a2); cpusha bc
        code: 4E90 4E91 4E92 F4F8
        steps: 10
        expect:
          memory: { 0x20FF8: '01', 0x20008: '01', 0x21008: '01' }
          lines:
            - { cache: data, address: 0x20FF0, state: invalid }
            - { cache: data, address: 0x20000, state: invalid }
            - { cache: data, address: 0x21000, state: invalid }
            - { cache: instruction, address: 0x20FF0, state: invalid }
            - { cache: instruction, address: 0x20000, state: invalid }
            - { cache: instruction, address: 0x21000, state: invalid }
