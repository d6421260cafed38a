# Table searches: indexing, page sizes, descriptor types and the two trees (UM 4.2).
format: 1
vectors:
  - name: 4 KB pages
    rules: [mmu.walk.4k]
    asm: move.l (a0),d0
    code: '2010'
    expect: { d0: 0x11223344 }
    cases:
      - name: the last long word of a page keeps all 12 offset bits
        pages: [{ logical: 0x21000, physical: 0x30000 }]
        initial: { a0: 0x21FFC, memory: { 0x30FFC: '11223344' } }
      - name: the last entry of all three tables
        pages: [{ logical: 0xFFFFF000, physical: 0x07FFF000 }]
        initial: { a0: 0xFFFFFFFC, memory: { 0x07FFFFFC: '11223344' } }
      - name: attribute bits stay out of the address
        pages: [{ logical: 0x20000, physical: 0x30000, g: true, upa: 3, s: true, cm: 3, w: true }]
        initial: { a0: 0x20000, memory: { 0x30000: '11223344' } }

  - name: 8 KB pages
    rules: [mmu.walk.8k]
    asm: move.l (a0),d0
    code: '2010'
    initial: { tc: 0xC000 }
    expect: { d0: 0x11223344 }
    cases:
      - name: a 4 KB boundary is inside the page
        pages: [{ logical: 0x22000, physical: 0x30000 }]
        initial: { a0: 0x22FFE, memory: { 0x30FFE: '11223344' } }
      - name: the last entry of all three tables
        pages: [{ logical: 0xFFFFE000, physical: 0x07FFE000 }]
        initial: { a0: 0xFFFFFFFC, memory: { 0x07FFFFFC: '11223344' } }

  # The address of UM figure 4-12. The TTRs carry the code, so the tables hold this page alone.
  - name: Explicit tables for $76543210
    asm: move.l (a0),d0
    code: '2010'
    initial: { a0: 0x76543210, tc: 0x8000, srp: 0x20000, itt0: 0xC000, dtt0: 0xC000 }
    expect: { d0: 0x11223344 }
    cases:
      - name: a 4 KB page table is aligned to 256 bytes
        rules: [mmu.walk.4k]
        initial:
          memory: { 0x200EC: 0002020A, 0x20254: 0002050A, 0x2050C: '00030009', 0x30210: '11223344' }
      - name: an 8 KB page table is aligned to 128 bytes
        rules: [mmu.walk.8k]
        initial:
          tc: 0xC000
          memory: { 0x200EC: 0002020A, 0x20254: 0002048A, 0x20484: '00030009', 0x31210: '11223344' }
      - name: bits 12 and 11 of an 8 KB page descriptor are not address
        rules: [mmu.walk.8k]
        initial:
          a0: 0x76542210
          tc: 0xC000
          memory: { 0x200EC: 0002020A, 0x20254: 0002048A, 0x20484: '00031809', 0x30210: '11223344' }
      - name: type 11 is resident at every level and survives setting U
        rules: [mmu.walk.4k, mmu.history.table]
        initial:
          memory:
            0x200EC: '00020203'
            0x20254: '00020503'
            0x2050C: '00030803'
            0x30210: '11223344'
        expect: { memory: { 0x200EC: 0002020B, 0x20254: 0002050B, 0x2050C: 0003080B } }

  - name: An indirect descriptor
    rules: [mmu.walk.indirect]
    asm: move.l d0,(a0)
    code: '2080'
    initial:
      d0: 0x11223344
      a0: 0x76543210
      sr: 0x0700
      tc: 0x8000
      urp: 0x20000
      itt0: 0xC000
      dtt0: 0xC000
    cases:
      # Bits 7 and 2 of the address $20684 lie where a page descriptor has S and W.
      - name: its address bits are neither protection nor history
        initial:
          memory: { 0x200EC: 0002020A, 0x20254: 0002050A, 0x2050C: '00020686', 0x20684: '00030001' }
        expect: { memory: { 0x2050C: '00020686', 0x20684: '00030019', 0x30210: '11223344' } }
      - name: the descriptor that it points at protects the page
        rules: [mmu.fault.write-protect]
        initial:
          memory: { 0x200EC: 0002020A, 0x20254: 0002050A, 0x2050C: '00020602', 0x20600: 0003000D }
        expect:
          exception:
            vector: 2
            address: 0x76543210
            fslw: { value: 0x00810080, mask: 0x0BFFFFFD }

  - name: An indirect descriptor leads to an 8 KB page
    rules: [mmu.walk.indirect, mmu.walk.8k]
    asm: move.l (a0),d0
    code: '2010'
    pages: [{ logical: 0x20000, physical: 0x30000, indirect: true }]
    initial: { a0: 0x21004, tc: 0xC000, memory: { 0x31004: '11223344' } }
    expect: { d0: 0x11223344, descriptors: [{ logical: 0x20000, u: true, m: false }] }

  - name: Separate trees
    rules: [mmu.walk.root]
    pages:
      - { logical: 0x20000, physical: 0x30000, space: user }
      - { logical: 0x20000, physical: 0x31000, space: supervisor }
    initial: { a0: 0x20000, memory: { 0x30000: 7001 4E75, 0x31000: 7002 4E75 } }
    cases:
      - name: a user read follows URP
        asm: move.w (a0),d0
        code: '3010'
        initial: { sr: 0x0700 }
        expect: { d0: 0x7001 }
      - name: a supervisor read follows SRP
        asm: move.w (a0),d0
        code: '3010'
        expect: { d0: 0x7002 }
      - name: a user fetch follows URP
        asm: jsr (a0)
        code: '4E90'
        steps: 3
        initial: { sr: 0x0700 }
        expect: { d0: 1, pc: 0x10002 }
      - name: a supervisor ATC entry does not serve user mode
        asm: 'move.w (a0),d0; move.w #$0700,sr; move.w (a0),d1'
        code: 3010 46FC 0700 3210
        steps: 3
        expect: { d0: 0x7002, d1: 0x7001 }

  - name: The LC060 has paging
    rules: [mmu.walk.4k]
    cpu: 68LC060
    asm: move.l (a0),d0
    code: '2010'
    pages: [{ logical: 0x20000, physical: 0x30000 }]
    initial: { a0: 0x20000, memory: { 0x30000: '11223344' } }
    expect: { d0: 0x11223344 }
