# Operands that cross a page boundary (UM 8.4.4).
format: 1
vectors:
  - name: Both pages are resident
    rules: [mmu.split]
    pages:
      - { logical: 0x20000, physical: 0x34000 }
      - { logical: 0x21000, physical: 0x30000 }
    cases:
      - name: a long read of three bytes and one
        asm: move.l (a0),d0
        code: '2010'
        initial: { a0: 0x20FFD, memory: { 0x34FFD: '112233', 0x30000: '44' } }
        expect: { d0: 0x11223344 }
      - name: a long write of one byte and three marks both pages
        asm: move.l d0,(a0)
        code: '2080'
        initial: { d0: 0x11223344, a0: 0x20FFF }
        expect:
          memory: { 0x34FFF: 11 00, 0x30000: '223344' }
          descriptors:
            - { logical: 0x20000, u: true, m: true }
            - { logical: 0x21000, u: true, m: true }
      - name: a word carries from one frame into the other
        asm: 'addq.w #1,(a0)'
        code: '5250'
        initial: { a0: 0x20FFF, memory: { 0x34FFF: '12', 0x30000: FF } }
        expect: { memory: { 0x34FFF: '13', 0x30000: '00' } }
      - name: a double
        asm: fmove.d (a0),fp0
        code: F210 5400
        initial: { a0: 0x20FFB, memory: { 0x34FFB: 3FF00000 00, 0x30000: '000001' } }
        expect: { fp0: 3FFF 80000000 00000800 }
      - name: 8 KB pages
        rules: [mmu.walk.8k]
        asm: move.l (a0),d0
        code: '2010'
        pages:
          - { logical: 0x20000, physical: 0x34000 }
          - { logical: 0x22000, physical: 0x30000 }
        initial: { a0: 0x21FFE, tc: 0xC000, memory: { 0x35FFE: '1122', 0x30000: '3344' } }
        expect: { d0: 0x11223344 }
      - name: from a transparent block into a page
        rules: [mmu.ttr.match]
        asm: move.l (a0),d0
        code: '2010'
        pages: [{ logical: 0x02000000, physical: 0x30000 }]
        initial:
          a0: 0x01FFFFFE
          dtt0: 0x0100C000
          memory: { 0x01FFFFFE: '1122', 0x30000: '3344' }
        expect: { d0: 0x11223344 }

  - name: The second part faults
    rules: [mmu.fslw.misaligned, mmu.frame.address]
    pages:
      - { logical: 0x20000 }
      - { logical: 0x21000, invalid: page }
    cases:
      - name: a long read keeps its size and first address
        asm: move.l (a0),d0
        code: '2010'
        initial: { d0: 0x11223344, a0: 0x20FFD }
        expect:
          d0: 0x11223344
          exception: { vector: 2, address: 0x20FFD, fslw: { value: 0x09050200, mask: 0x0BFFFFFD } }
      - name: a word write
        asm: move.w d0,(a0)
        code: '3080'
        initial: { a0: 0x20FFF }
        expect:
          exception: { vector: 2, address: 0x20FFF, fslw: { value: 0x08C50200, mask: 0x0BFFFFFD } }
      - name: a read-modify-write has written nothing
        asm: not.l (a0)
        code: '4690'
        initial: { a0: 0x20FFE }
        expect:
          exception: { vector: 2, address: 0x20FFE, fslw: { value: 0x09850200, mask: 0x0BFFFFFD } }
          memory: { 0x20FFE: '0000' }
      - name: a double
        asm: fmove.d (a0),fp0
        code: F210 5400
        initial: { a0: 0x20FFA, fp0: 1.0 }
        expect:
          fp0: 1.0
          exception: { vector: 2, address: 0x20FFA, fslw: { value: 0x09650200, mask: 0x0BFFFFFD } }
      - name: a write into a protecting TTR
        rules: [mmu.ttr.write-protect]
        asm: clr.l (a0)
        code: '4290'
        initial: { a0: 0x01FFFFFE, dtt0: 0x0100C000, dtt1: 0x0200C004 }
        expect:
          exception:
            vector: 2
            address: 0x01FFFFFE
            fslw: { value: 0x08850088, mask: 0x0BFFFFFD }

  - name: MA stays clear
    rules: [mmu.frame.address]
    asm: move.l (a0),d0
    code: '2010'
    pages:
      - { logical: 0x20000, invalid: page }
      - { logical: 0x21000 }
    cases:
      - name: when the first part faults
        initial: { a0: 0x20FFE }
        expect:
          exception: { vector: 2, address: 0x20FFE, fslw: { value: 0x01050200, mask: 0x0BFFFFFD } }
      - name: when both parts would fault
        pages:
          - { logical: 0x20000, s: true, u: true }
          - { logical: 0x21000, invalid: page }
        initial: { a0: 0x20FFE, sr: 0x0700 }
        expect:
          exception: { vector: 2, address: 0x20FFE, fslw: { value: 0x01010100, mask: 0x0BFFFFFD } }
      - name: for a misaligned operand within one page
        initial: { a0: 0x20001 }
        expect:
          exception: { vector: 2, address: 0x20001, fslw: { value: 0x01050200, mask: 0x0BFFFFFD } }
      - name: for a later register of MOVEM
        asm: movem.w d0-d2,(a0)
        code: 4890 0007
        pages:
          - { logical: 0x20000 }
          - { logical: 0x21000, invalid: page }
        initial: { a0: 0x20FFC }
        expect:
          exception: { vector: 2, address: 0x21000, fslw: { value: 0x00C50200, mask: 0x0BFFFFFD } }

  - name: Either page may come first
    rules: [mmu.split.order]
    cases:
      - name: for an extended load, which marks no page as modified
        asm: fmove.x (a0),fp0
        code: F210 4800
        pages: [{ logical: 0x20000, invalid: page }, { logical: 0x21000 }]
        initial: { a0: 0x20FFC }
        expect:
          exception: { vector: 2 }
          descriptors: [{ logical: 0x21000, u: false }]
          readings:
            {
              mmu.split.order:
                {
                  exception: { vector: 2 },
                  descriptors: [{ logical: 0x21000, u: true, m: false }],
                  blame: { 0x21000: none },
                },
            }
      - name: so either fault may be reported
        asm: fmove.x fp0,(a0)
        code: F210 6800
        pages: [{ logical: 0x20000, invalid: page }, { logical: 0x21000, w: true }]
        initial: { a0: 0x20FFC }
        expect:
          exception: { vector: 2, fslw: { value: 0x200, mask: 0x280 } }
          readings:
            { mmu.split.order: { exception: { vector: 2, fslw: { value: 0x80, mask: 0x280 } } } }

  - name: The order of the pages is not in doubt
    rules: [mmu.walk.4k]
    pages: [{ logical: 0x20000 }, { logical: 0x21000 }]
    cases:
      - name: for an extended operand that ends with its page
        asm: fmove.x (a0),fp0
        code: F210 4800
        initial: { a0: 0x20FF4 }
        expect:
          {
            descriptors: [{ logical: 0x21000, u: false }],
            unexercised: [mmu.split, mmu.split.order],
          }
      - name: for a double
        asm: fmove.d (a0),fp0
        code: F210 5400
        initial: { a0: 0x20FFC }
        expect: { descriptors: [{ logical: 0x21000, u: true }], unexercised: [mmu.split.order] }
