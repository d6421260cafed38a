# The transparent translation registers (UM 4.1.3, 4.4).
format: 1
vectors:
  # D0 is 1 when a TTR matches, and 2 when the page tables translate.
  - name: Matching
    rules: [mmu.ttr.match]
    asm: move.b (a0),d0
    code: '1010'
    pages: [{ logical: 0x03000000, physical: 0x30000 }]
    initial: { a0: 0x03000000, memory: { 0x03000000: '01', 0x30000: '02' } }
    cases:
      - name: DTT0 goes before the tables and leaves them unused
        initial: { dtt0: 0x0300C000 }
        expect: { d0: 1, descriptors: [{ logical: 0x03000000, u: false }] }
      - name: DTT1 serves when DTT0 misses
        initial: { dtt0: 0x0200C000, dtt1: 0x0300C000 }
        expect: { d0: 1 }
      - name: a mask need not be contiguous and hides bits of the base
        initial: { dtt0: 0x8182C000 }
        expect: { d0: 1 }
      - name: a hit goes before an ATC entry
        asm: move.b (a0),d1; movec d2,dtt0; move.b (a0),d0
        code: 1210 4E7B 2006 1010
        steps: 3
        initial: { d2: 0x0300C000 }
        expect: { d0: 1, d1: 2 }

  - name: Missing
    rules: [mmu.walk.4k]
    asm: move.b (a0),d0
    code: '1010'
    pages: [{ logical: 0x03000000, physical: 0x30000 }]
    initial: { a0: 0x03000000, memory: { 0x03000000: '01', 0x30000: '02' } }
    expect: { d0: 2 }
    cases:
      - { name: E is clear, initial: { dtt0: 0x03004000 } }
      - { name: the one unmasked bit differs, initial: { dtt0: 0x837FC000 } }

  # Copperline used the 68030's layout: https://github.com/CopperlineHQ/Copperline/commit/6704f4f5
  - name: The S field
    rules: [mmu.ttr.mode]
    asm: move.l (a0),d0
    code: '2010'
    pages: [{ logical: 0x01000000, invalid: page }]
    initial: { a0: 0x01000000, memory: { 0x01000000: '11223344' } }
    cases:
      - name: 00 admits the user
        initial: { dtt0: 0x01008040, sr: 0x0700 }
        expect: { d0: 0x11223344 }
      - name: 00 passes over the supervisor
        initial: { dtt0: 0x01008040 }
        expect:
          exception:
            vector: 2
            address: 0x01000000
            fslw: { value: 0x01050200, mask: 0x0BFFFFFD }
      - name: 01 admits the supervisor
        initial: { dtt0: 0x0100A040 }
        expect: { d0: 0x11223344 }
      - name: 01 passes over the user
        initial: { dtt0: 0x0100A040, sr: 0x0700 }
        expect:
          exception:
            vector: 2
            address: 0x01000000
            fslw: { value: 0x01010200, mask: 0x0BFFFFFD }
      - name: 10 admits the supervisor
        initial: { dtt0: 0x0100C040 }
        expect: { d0: 0x11223344 }
      - name: 10 admits the user
        initial: { dtt0: 0x0100C040, sr: 0x0700 }
        expect: { d0: 0x11223344 }
      - name: 11 admits the user
        initial: { dtt0: 0x0100E040, sr: 0x0700 }
        expect: { d0: 0x11223344 }
      - name: 01 in an ITT passes over a user fetch
        asm: jmp (a0)
        code: 4ED0
        steps: 2
        initial: { itt0: 0x0100A040, sr: 0x0700 }
        expect:
          exception:
            vector: 2
            address: 0x01000000
            fslw: { value: 0x01028200, mask: 0x0B9FFFFD }

  # Both frames hold MOVEQ and RTS; the transparent one loads 1.
  - name: Instruction and data sides
    rules: [mmu.ttr.side]
    pages: [{ logical: 0x01000000, physical: 0x30000 }]
    initial: { a0: 0x01000000, memory: { 0x01000000: 7001 4E75, 0x30000: 7002 4E75 } }
    cases:
      - name: ITT1 serves the fetch and not the read
        asm: jsr (a0); move.w (a0),d1
        code: 4E90 3210
        steps: 4
        initial: { itt1: 0x0100C000 }
        expect: { d0: 1, d1: 0x7002 }
      - name: DTT0 serves the read and not the fetch
        asm: jsr (a0); move.w (a0),d1
        code: 4E90 3210
        steps: 4
        initial: { dtt0: 0x0100C000 }
        expect: { d0: 2, d1: 0x7001 }
      - name: DTT0 serves a PC-relative operand
        asm: move.w ($FEFFFE,pc),d1
        code: 323B 0170 00FE FFFE
        initial: { dtt0: 0x0100C000 }
        expect: { d1: 0x7001 }
      - name: ITT0 does not serve a PC-relative operand
        asm: move.w ($FEFFFE,pc),d1
        code: 323B 0170 00FE FFFE
        initial: { itt0: 0x0100C000 }
        expect: { d1: 0x7002 }

  - name: W with paging off
    asm: move.l d0,(a0)
    code: '2080'
    initial: { d0: 0x11223344, a0: 0x01000000, dtt0: 0x0100C004 }
    cases:
      - name: a write gives WP and TTR
        rules: [mmu.ttr.write-protect]
        expect:
          exception:
            vector: 2
            address: 0x01000000
            fslw: { value: 0x00850088, mask: 0x0BFFFFFD }
          memory: { 0x01000000: '00000000' }
      - name: TAS gives LK as well
        rules: [mmu.ttr.write-protect, mmu.fslw.locked]
        asm: tas (a0)
        code: 4AD0
        expect:
          exception:
            vector: 2
            address: 0x01000000
            fslw: { value: 0x03A50088, mask: 0x0BFFFFFD }
      - name: a read passes
        rules: [mmu.ttr.match]
        asm: move.l (a0),d0
        code: '2010'
        expect: { d0: 0 }
      - name: DTT0 protects what DTT1 permits
        rules: [mmu.ttr.priority]
        initial: { dtt1: 0x0100C000 }
        expect:
          exception:
            vector: 2
            address: 0x01000000
            fslw: { value: 0x00850088, mask: 0x0BFFFFFD }
      - name: DTT0 permits what DTT1 protects
        rules: [mmu.ttr.priority]
        initial: { dtt0: 0x00FFC000, dtt1: 0x0100C004 }
        expect: { memory: { 0x01000000: '11223344' } }

  - name: A user access passes over a supervisor TTR with paging off
    rules: [mmu.ttr.mode]
    asm: move.l d0,(a0)
    code: '2080'
    initial: { d0: 0x11223344, a0: 0x01000000, dtt0: 0x0100A004, sr: 0x0700 }
    expect: { taken: [], memory: { 0x01000000: '11223344' } }
