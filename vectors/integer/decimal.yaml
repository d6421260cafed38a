# ABCD, SBCD and NBCD on valid digits.
format: 1
vectors:
  - name: ABCD
    rules: [integer.bcd.result, integer.bcd.flags]
    asm: abcd d1,d0
    code: C101
    cases:
      - name: a digit sum of 9 needs no correction
        initial: { d0: 0x12345645, d1: 0x54, ccr: 0x05 }
        expect: { d0: 0x12345699, ccr: { value: 0x00, mask: 0x15 } }
      - name: a digit sum of 10 carries into the tens
        initial: { d0: 0x12345605, d1: 5, ccr: 0x04 }
        expect: { d0: 0x12345610, ccr: { value: 0x00, mask: 0x15 } }
      - name: a digit sum of 18 carries in binary too
        initial: { d0: 0x12345609, d1: 9, ccr: 0x00 }
        expect: { d0: 0x12345618, ccr: { value: 0x00, mask: 0x15 } }
      - name: X ripples through 99 and Z stays set
        initial: { d0: 0x12345699, d1: 0, ccr: 0x14 }
        expect: { d0: 0x12345600, ccr: { value: 0x15, mask: 0x15 } }
      - name: a zero sum does not set Z
        initial: { d0: 0x12345650, d1: 0x50, ccr: 0x00 }
        expect: { d0: 0x12345600, ccr: { value: 0x11, mask: 0x15 } }
      - name: the largest sum
        initial: { d0: 0x12345699, d1: 0x99, ccr: 0x14 }
        expect: { d0: 0x12345699, ccr: { value: 0x11, mask: 0x15 } }

  - name: SBCD
    rules: [integer.bcd.result, integer.bcd.flags]
    asm: sbcd d1,d0
    code: '8101'
    cases:
      - name: a digit borrows from the tens
        initial: { d0: 0x12345610, d1: 1, ccr: 0x05 }
        expect: { d0: 0x12345609, ccr: { value: 0x00, mask: 0x15 } }
      - name: X alone borrows from zero
        initial: { d0: 0x12345600, d1: 0, ccr: 0x14 }
        expect: { d0: 0x12345699, ccr: { value: 0x11, mask: 0x15 } }
      - name: the largest borrow gives zero and Z stays set
        initial: { d0: 0x12345600, d1: 0x99, ccr: 0x14 }
        expect: { d0: 0x12345600, ccr: { value: 0x15, mask: 0x15 } }
      - name: a zero difference does not set Z
        initial: { d0: 0x12345643, d1: 0x42, ccr: 0x10 }
        expect: { d0: 0x12345600, ccr: { value: 0x00, mask: 0x15 } }
      - name: only the tens borrow
        initial: { d0: 0x12345625, d1: 0x31, ccr: 0x00 }
        expect: { d0: 0x12345694, ccr: { value: 0x11, mask: 0x15 } }

  - name: NBCD
    rules: [integer.bcd.result, integer.bcd.flags]
    asm: nbcd d0
    code: '4800'
    cases:
      - name: zero does not borrow or set Z
        initial: { d0: 0x12345600, ccr: 0x01 }
        expect: { d0: 0x12345600, ccr: { value: 0x00, mask: 0x15 } }
      - name: zero with X is 99
        initial: { d0: 0x12345600, ccr: 0x14 }
        expect: { d0: 0x12345699, ccr: { value: 0x11, mask: 0x15 } }
      - name: 99 with X is zero and Z stays set
        initial: { d0: 0x12345699, ccr: 0x14 }
        expect: { d0: 0x12345600, ccr: { value: 0x15, mask: 0x15 } }
      - name: a zero low digit stays zero
        initial: { d0: 0x12345610, ccr: 0x04 }
        expect: { d0: 0x12345690, ccr: { value: 0x11, mask: 0x15 } }

  - name: Decimal operands
    rules: [integer.bcd.result]
    cases:
      - name: ABCD in memory
        asm: abcd -(a1),-(a0)
        code: C109
        initial: { a0: 0x20001, a1: 0x21001, memory: { 0x20000: '28', 0x21000: '39' } }
        expect: { a0: 0x20000, a1: 0x21000, memory: { 0x20000: '67' } }
      - name: ABCD steps A7 twice by two
        rules: [ea.stack-byte]
        asm: abcd -(a7),-(a7)
        code: CF0F
        initial: { a7: 0x20004, memory: { 0x20000: '15203640' } }
        expect: { a7: 0x20000, memory: { 0x20000: '51203640' } }
      - name: ABCD doubles one register
        asm: abcd d0,d0
        code: C100
        initial: { d0: 0x49, ccr: 0x10 }
        expect: { d0: 0x99 }
      - name: SBCD with one An takes the source from the higher address
        asm: sbcd -(a0),-(a0)
        code: '8108'
        initial: { a0: 0x20002, memory: { 0x20000: '4219' } }
        expect: { a0: 0x20000, memory: { 0x20000: '2319' } }
      - name: SBCD from A7
        rules: [ea.stack-byte]
        asm: sbcd -(a7),-(a0)
        code: 810F
        initial: { a0: 0x20001, a7: 0x21002, memory: { 0x20000: '80', 0x21000: '0199' } }
        expect: { a0: 0x20000, a7: 0x21000, memory: { 0x20000: '79' } }
      - name: NBCD at (A7)+
        rules: [ea.stack-byte]
        asm: nbcd (a7)+
        code: 481F
        initial: { a7: 0x20000, memory: { 0x20000: '0155' } }
        expect: { a7: 0x20002, memory: { 0x20000: '9955' } }

  - name: N and V survive
    rules: [integer.bcd.undefined-flags]
    expect:
      blame: { ccr: { integer.bcd.undefined-flags: 0x0A, integer.bcd.flags: 0x15 } }
    cases:
      - name: ABCD leaves them clear as bit 7 turns on
        asm: abcd d1,d0
        code: C101
        initial: { d0: 0x79, d1: 1 }
        expect: { d0: 0x80, ccr: 0x00 }
      - name: ABCD leaves them set
        asm: abcd d1,d0
        code: C101
        initial: { d0: 1, d1: 1, ccr: 0x0A }
        expect: { d0: 2, ccr: 0x0A }
      - name: SBCD leaves them clear on a borrow
        asm: sbcd d1,d0
        code: '8101'
        initial: { d0: 0, d1: 1 }
        expect: { d0: 0x99, ccr: 0x11 }
      - name: SBCD leaves them set
        asm: sbcd d1,d0
        code: '8101'
        initial: { d0: 2, d1: 1, ccr: 0x0A }
        expect: { d0: 1, ccr: 0x0A }
      - name: NBCD leaves them clear as the correction clears bit 7
        asm: nbcd d0
        code: '4800'
        initial: { d0: 0x30 }
        expect: { d0: 0x70, ccr: 0x11 }
      - name: NBCD leaves them set
        asm: nbcd d0
        code: '4800'
        initial: { d0: 0, ccr: 0x0A }
        expect: { d0: 0, ccr: 0x0A }
