# Bus errors on operands, fetches and table searches (UM 8.2.1, 8.4.4.3).
format: 1
vectors:
  # Writes go to cache-inhibited precise space, so that no buffer defers the error.
  - name: A bus error
    rules: [mmu.fault.bus-error]
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000000 }
    cases:
      - name: on a read gives RE
        asm: move.w (a0)+,d0
        code: '3018'
        expect:
          a0: 0x60000000
          exception:
            vector: 2
            pc: 0x10000
            address: 0x60000000
            fslw: { value: 0x01450020, mask: 0x0BFFFFFD }
      - name: on a write gives WE
        asm: move.b d0,(a0)+
        code: 10C0
        initial: { tc: 0x0200 }
        expect:
          a0: 0x60000000
          exception:
            vector: 2
            pc: 0x10000
            address: 0x60000000
            fslw: { value: 0x00A50010, mask: 0x0BFFFFFD }
      - name: under a TTR adds TTR
        asm: move.l d0,(a0)
        code: '2080'
        initial: { dtt1: 0x6000C040 }
        expect:
          exception:
            vector: 2
            address: 0x60000000
            fslw: { value: 0x00850018, mask: 0x0BFFFFFD }
      - name: on the locked read of TAS gives RE
        rules: [mmu.fslw.locked]
        asm: tas (a0)
        code: 4AD0
        expect:
          exception:
            vector: 2
            address: 0x60000000
            fslw: { value: 0x03A50020, mask: 0x0BFFFFFD }
      - name: on a paged read reports the logical address
        rules: [mmu.frame.address]
        asm: move.l (a0),d0
        code: '2010'
        pages: [{ logical: 0x20000, physical: 0x60000000, cm: 2 }]
        initial: { a0: 0x20124 }
        expect:
          exception: { vector: 2, address: 0x20124, fslw: { value: 0x01050020, mask: 0x0BFFFFFD } }
      - name: on a paged write comes after M is set
        rules: [mmu.history.write]
        asm: move.l d0,(a0)
        code: '2080'
        pages: [{ logical: 0x20000, physical: 0x60000000, cm: 2 }]
        initial: { a0: 0x20000 }
        expect:
          exception: { vector: 2, address: 0x20000, fslw: { value: 0x00850010, mask: 0x0BFFFFFD } }
          descriptors: [{ logical: 0x20000, u: true, m: true }]
      - name: on the second part of a read adds MA
        rules: [mmu.fslw.misaligned]
        asm: move.l (a0),d0
        code: '2010'
        pages:
          - { logical: 0x20000 }
          - { logical: 0x21000, physical: 0x60000000, cm: 2 }
        initial: { a0: 0x20FFE }
        expect:
          exception: { vector: 2, address: 0x20FFE, fslw: { value: 0x09050020, mask: 0x0BFFFFFD } }
      - name: on a fetch under an ITT gives IO and RE and TTR
        rules: [mmu.fslw.fetch]
        asm: jmp (a0)
        code: 4ED0
        steps: 2
        initial: { itt0: 0x6000C040 }
        expect:
          exception:
            vector: 2
            pc: 0x60000000
            address: 0x60000000
            fslw: { value: 0x01068028, mask: 0x0B9FFFFD }

  - name: A bus error in a table search gives TWE
    rules: [mmu.fault.table-bus-error]
    asm: move.l (a0),d0
    code: '2010'
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x76543210, tc: 0x8000, srp: 0x20000, itt0: 0xC000, dtt0: 0xC000 }
    expect:
      exception: { vector: 2, address: 0x76543210, fslw: { value: 0x01000040, mask: 0x09F8FFCD } }
    cases:
      - { name: root table, initial: { srp: 0x60000000 } }
      - name: page table
        rules: [mmu.fslw.table-search]
        initial: { memory: { 0x200EC: 0002020A, 0x20254: 6000000A } }
      - name: target of an indirect descriptor
        initial: { memory: { 0x200EC: 0002020A, 0x20254: 0002050A, 0x2050C: '60000002' } }
