# Invalid descriptors and page protection (UM 4.2.2.3, 4.2.6, 8.4.4.3).
format: 1
vectors:
  - name: A search that fails
    asm: move.l (a0),d0
    code: '2010'
    initial: { a0: 0x02000124 }
    cases:
      - name: an invalid root descriptor gives PTA
        rules: [mmu.fault.root-invalid]
        pages: [{ logical: 0x02000000, invalid: root }]
        expect:
          exception:
            vector: 2
            address: 0x02000124
            fslw: { value: 0x01051000, mask: 0x0BFFFFFD }
      - name: an invalid pointer descriptor gives PTB
        rules: [mmu.fault.pointer-invalid, mmu.fslw.reserved]
        pages: [{ logical: 0x02000000, invalid: pointer }]
        expect:
          exception:
            vector: 2
            address: 0x02000124
            fslw: { value: 0x01050800, mask: 0x0BFFFFFD }
      - name: an invalid 8 KB page gives PF
        rules: [mmu.fault.page-invalid]
        pages: [{ logical: 0x02000000, invalid: page }]
        initial: { a0: 0x02001124, tc: 0xC000 }
        expect:
          exception:
            vector: 2
            address: 0x02001124
            fslw: { value: 0x01050200, mask: 0x0BFFFFFD }
      - name: an invalid page behind an indirect descriptor gives PF
        rules: [mmu.fault.page-invalid]
        pages: [{ logical: 0x02000000, indirect: true, invalid: page }]
        expect:
          exception:
            vector: 2
            address: 0x02000124
            fslw: { value: 0x01050200, mask: 0x0BFFFFFD }
      - name: a second indirect descriptor gives IL
        rules: [mmu.fault.double-indirect]
        pages: [{ logical: 0x02000000, indirect: twice }]
        expect:
          exception:
            vector: 2
            address: 0x02000124
            fslw: { value: 0x01050400, mask: 0x0BFFFFFD }

  - name: Type 01 is invalid in a table descriptor
    asm: move.l (a0),d0
    code: '2010'
    initial: { a0: 0x76543210, tc: 0x8000, srp: 0x20000, itt0: 0xC000, dtt0: 0xC000 }
    cases:
      - name: root
        rules: [mmu.fault.root-invalid]
        initial: { memory: { 0x200EC: '00020201', 0x20254: 0002050A, 0x2050C: '00030009' } }
        expect:
          exception:
            vector: 2
            address: 0x76543210
            fslw: { value: 0x01051000, mask: 0x0BFFFFFD }
          memory: { 0x200EC: '00020201' }
      - name: pointer
        rules: [mmu.fault.pointer-invalid]
        initial: { memory: { 0x200EC: 0002020A, 0x20254: '00020501', 0x2050C: '00030009' } }
        expect:
          exception:
            vector: 2
            address: 0x76543210
            fslw: { value: 0x01050800, mask: 0x0BFFFFFD }
          memory: { 0x20254: '00020501' }

  - name: S and W mean nothing in an invalid page descriptor
    rules: [mmu.fault.page-invalid]
    asm: move.l d0,(a0)
    code: '2080'
    pages: [{ logical: 0x20000, invalid: page, s: true, w: true }]
    initial: { a0: 0x20000, sr: 0x0700 }
    expect:
      exception: { vector: 2, address: 0x20000, fslw: { value: 0x00810200, mask: 0x0BFFFFFD } }
      descriptors: [{ logical: 0x20000, u: false, m: false }]

  - name: A supervisor page in user mode
    rules: [mmu.fault.supervisor]
    pages: [{ logical: 0x20000, s: true, u: true }]
    initial: { d0: 0x11223344, a0: 0x20000, sr: 0x0700 }
    cases:
      - name: a read gives SP
        asm: move.l (a0),d0
        code: '2010'
        expect:
          d0: 0x11223344
          exception: { vector: 2, address: 0x20000, fslw: { value: 0x01010100, mask: 0x0BFFFFFD } }
      - name: a write gives SP and does not set M
        asm: move.l d0,(a0)
        code: '2080'
        expect:
          exception: { vector: 2, address: 0x20000, fslw: { value: 0x00810100, mask: 0x0BFFFFFD } }
          memory: { 0x20000: '00000000' }
          descriptors: [{ logical: 0x20000, m: false }]
      - name: an earlier supervisor read does not open it
        asm: 'tst.l (a0); move.w #$0700,sr; tst.l (a0)'
        code: 4A90 46FC 0700 4A90
        steps: 3
        initial: { sr: 0x2700 }
        expect:
          exception:
            vector: 2
            pc: 0x10006
            address: 0x20000
            fslw: { value: 0x01010100, mask: 0x0BFFFFFD }

  - name: Write protection
    rules: [mmu.fault.write-protect]
    asm: move.l d0,(a0)
    code: '2080'
    initial: { d0: 0x11223344, a0: 0x02000000 }
    expect:
      exception: { vector: 2, address: 0x02000000, fslw: { value: 0x00850080, mask: 0x0BFFFFFD } }
      memory: { 0x30000: '00000000' }
      descriptors: [{ logical: 0x02000000, m: false }]
    cases:
      - name: in the page descriptor binds the supervisor
        pages: [{ logical: 0x02000000, physical: 0x30000, w: true, s: true }]
      - name: in the pointer descriptor
        pages: [{ logical: 0x02000000, physical: 0x30000, pointer: { w: true, u: true } }]
      - name: in the root descriptor
        pages:
          - logical: 0x02000000
            physical: 0x30000
            root: { w: true, u: true }
            pointer: { u: true }
      - name: above an indirect descriptor
        pages:
          - logical: 0x02000000
            physical: 0x30000
            indirect: true
            pointer: { w: true, u: true }
      - name: of a table is kept in the ATC entry that a read made
        asm: tst.l (a0); move.l d0,(a0)
        code: 4A90 2080
        steps: 2
        pages: [{ logical: 0x02000000, physical: 0x30000, root: { w: true } }]
