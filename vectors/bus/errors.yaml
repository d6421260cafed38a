# Plain bus errors (UM 7.9.1, 8.2.1). They need no more of a target than an address that gives one.
format: 1
vectors:
  - name: A bus error on a read
    rules: [mmu.fault.bus-error]
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000000, d0: 0x12345678 }
    cases:
      - name: of a byte leaves the destination and the flags
        asm: move.b (a0),d0
        code: '1010'
        initial: { ccr: 0x1F }
        expect:
          d0: 0x12345678
          ccr: 0x1F
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x01250020, mask: 0x0BFFFFFD },
            }
      - name: of a long word in user mode undoes the predecrement
        asm: move.l -(a0),d0
        code: '2020'
        initial: { a0: 0x60000004, sr: 0x0700 }
        expect:
          a0: 0x60000004
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x01010020, mask: 0x0BFFFFFD },
            }
      - name: at an odd address has no MA, since the first part fails
        asm: move.w 1(a0),d0
        code: 3028 0001
        expect:
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000001,
              fslw: { value: 0x01450020, mask: 0x0BFFFFFD },
            }
      - name: by MOVE leaves its memory destination
        asm: move.l (a0)+,(a1)+
        code: 22D8
        initial: { a1: 0x20000, memory: { 0x20000: A0A1A2A3 } }
        expect:
          a0: 0x60000000
          a1: 0x20000
          memory: { 0x20000: A0A1A2A3 }
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x01050020, mask: 0x0BFFFFFD },
            }
      - name: for a read-modify-write gives RW 11 and RE
        asm: add.l d0,(a0)+
        code: D198
        expect:
          a0: 0x60000000
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x01850020, mask: 0x0BFFFFFD },
            }
      - name: for CAS adds LK
        asm: cas.w d0,d1,(a0)
        code: 0CD0 0040
        expect:
          d0: 0x12345678
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x03C50020, mask: 0x0BFFFFFD },
            }

  - name: A bus error on a write with the store buffer off
    rules: [mmu.fault.bus-error, bus.error.precise]
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000000 }
    cases:
      - name: of a long word stacks that instruction, and the next does not run
        asm: 'move.l d0,(a0); moveq #1,d2'
        code: 2080 7401
        steps: 2
        expect:
          d2: 0
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x00850010, mask: 0x0BFFFFFD },
            }
      - name: of a word leaves the flags
        asm: move.w d0,-(a0)
        code: '3100'
        initial: { a0: 0x60000002, ccr: 0x1B }
        expect:
          a0: 0x60000002
          ccr: 0x1B
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x00C50010, mask: 0x0BFFFFFD },
            }
      - name: by CLR is not a read-modify-write
        asm: clr.b (a0)
        code: '4210'
        initial: { sr: 0x0700 }
        expect:
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x00A10010, mask: 0x0BFFFFFD },
            }
      - name: by MOVE restores the source register too
        asm: move.l (a1)+,(a0)+
        code: 20D9
        initial: { a1: 0x20000 }
        expect:
          a0: 0x60000000
          a1: 0x20000
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x00850010, mask: 0x0BFFFFFD },
            }
      - name: by JSR restores the user stack pointer
        asm: jsr (a1)
        code: '4E91'
        initial: { a1: 0x20000, usp: 0x60000004, sr: 0x0700 }
        expect:
          usp: 0x60000004
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x60000000,
              fslw: { value: 0x00810010, mask: 0x0BFFFFFD },
            }

  - name: RTE repeats a write that had a bus error
    rules: [bus.error.precise]
    asm: move.l d1,(a0)+
    code: 20C1
    steps: 4
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    handlers:
      2:
        asm: movea.l a1,a0; rte
        code: 2049 4E73
    initial: { a0: 0x60000000, a1: 0x20000, d1: 0x11223344 }
    expect: { taken: [2], a0: 0x20004, pc: 0x10002, memory: { 0x20000: '11223344' } }

  - name: A bus error on a fetch
    rules: [bus.error.prefetch]
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000000 }
    cases:
      - name: belongs to the target of JSR, which has pushed its return address
        rules: [mmu.fault.bus-error]
        asm: jsr (a0)
        code: '4E90'
        steps: 2
        initial: { sr: 0x0700 }
        expect:
          usp: 0xBFFC
          memory: { 0xBFFC: '00010002' }
          exception:
            {
              vector: 2,
              pc: 0x60000000,
              address: 0x60000000,
              fslw: { value: 0x01028020, mask: 0x0B9FFFFD },
            }
      - name: reports the opword, not the long word that holds it
        rules: [mmu.fault.bus-error]
        asm: jmp 2(a0)
        code: 4EE8 0002
        steps: 2
        expect:
          exception:
            {
              vector: 2,
              pc: 0x60000002,
              address: 0x60000002,
              fslw: { value: 0x01068020, mask: 0x0B9FFFFD },
            }

  - name: A bus error on a prefetch
    rules: [bus.error.prefetch]
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    pages: [{ logical: 0x20000 }, { logical: 0x21000, physical: 0x60000000 }]
    cases:
      - name: in the next page waits until the last instruction before it has run
        asm: 'moveq #1,d0'
        code: '7001'
        steps: 2
        initial: { pc: 0x20FFE }
        expect:
          d0: 1
          exception:
            {
              vector: 2,
              pc: 0x21000,
              address: 0x21000,
              fslw: { value: 0x01068020, mask: 0x0B9FFFFD },
            }
      - name: of an extension word adds MA
        asm: 'moveq #1,d0; .word $303C'
        code: 7001 303C
        steps: 2
        initial: { pc: 0x20FFC }
        expect:
          d0: 1
          exception:
            {
              vector: 2,
              pc: 0x20FFE,
              address: 0x20FFE,
              fslw: { value: 0x09068020, mask: 0x0B9FFFFD },
            }
      - name: in the next page is discarded by a jump
        asm: jmp (a1)
        code: 4ED1
        steps: 2
        initial: { pc: 0x20FFE, a1: 0x20100, memory: { 0x20100: '7001' } }
        expect: { d0: 1, pc: 0x20102, taken: [] }
      # Errata S9 needs both an inhibited page and the branch cache.
      - name: in a cachable page is discarded with EBC set
        asm: jmp (a1)
        code: 4ED1
        steps: 2
        initial: { pc: 0x20FFE, a1: 0x20100, cacr: 0x00800000, memory: { 0x20100: '7001' } }
        expect: { d0: 1, pc: 0x20102, taken: [] }
      - name: in an inhibited page is discarded with EBC clear
        asm: jmp (a1)
        code: 4ED1
        steps: 2
        pages: [{ logical: 0x20000 }, { logical: 0x21000, physical: 0x60000000, cm: 2 }]
        initial: { pc: 0x20FFE, a1: 0x20100, memory: { 0x20100: '7001' } }
        expect: { d0: 1, pc: 0x20102, taken: [] }

  - name: A late bus error in a line fill leaves the outcome open
    bus: [{ address: 0x2000C, access: read, response: error }]
    initial: { a0: 0x20000, cacr: 0x80000000, dtt0: 0xC020 }
    cases:
      - name: for a copyback write
        rules: [bus.error.write-fill]
        asm: move.l d1,(a0)
        code: '2081'
        expect: { blame: { outcome: bus.error.write-fill } }
      - name: for a double
        rules: [bus.line.wide-operand]
        asm: fmove.d (a0),fp0
        code: F210 5400
        expect: { blame: { outcome: bus.line.wide-operand } }

  # Errata S9. JMP leaves the end of page $20000, and the next page gives bus errors.
  - name: A discarded prefetch
    asm: jmp (a0)
    code: '4ED0'
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    pages:
      [{ logical: 0x20000, u: true }, { logical: 0x21000, physical: 0x60000000, cm: 2, u: true }]
    initial: { pc: 0x20FFC, a0: 0x10000, cacr: 0x00800000 }
    expect: { pc: 0x10000 }
    cases:
      - name: may fail 96 bytes ahead
        rules: [bus.error.stray-prefetch]
        initial: { pc: 0x20F9E }
        expect: { blame: { outcome: bus.error.stray-prefetch } }
      - name: may fail under a TTR, with paging on
        rules: [bus.error.stray-prefetch]
        bus: [{ address: 0x21000, access: fetch, wait: 1, response: error }]
        initial: { itt0: 0xC040, tc: 0x8020 }
        expect: { blame: { outcome: bus.error.stray-prefetch } }
      - name: may fail with paging off
        rules: [bus.error.stray-prefetch]
        bus: [{ address: 0x21000, access: fetch, response: error }]
        initial: { tc: 0x0010 }
        expect: { blame: { outcome: bus.error.stray-prefetch } }
      - { name: is harmless further ahead, rules: [bus.error.prefetch], initial: { pc: 0x20F9A } }
      - { name: is harmless with EBC clear, rules: [bus.error.prefetch], initial: { cacr: 0 } }
      - name: is harmless in a cachable page
        rules: [bus.error.prefetch]
        pages: [{ logical: 0x20000, u: true }, { logical: 0x21000, physical: 0x60000000, u: true }]
      - name: is harmless in an invalid page
        rules: [mmu.fault.deferred]
        pages:
          [
            { logical: 0x20000, u: true },
            { logical: 0x21000, physical: 0x60000000, cm: 2, invalid: page },
          ]
      - name: is harmless below an invalid pointer descriptor
        rules: [mmu.fault.deferred]
        pages: [{ logical: 0x3F000, u: true }]
        initial: { pc: 0x3FFFC }
      - name: is harmless if it is only retried
        rules: [bus.error.prefetch]
        bus: [{ address: 0x60000000, nth: 1, response: retry }]
