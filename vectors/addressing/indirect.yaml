# Address register indirect modes, with and without an update.
format: 1
vectors:
  - name: (An)
    rules: [ea.indirect]
    asm: move.l (a0),d0
    code: '2010'
    expect:
      unexercised: [ea.index, ea.pc-relative, ea.stack-byte]
    cases:
      - name: reads a long word at an odd address
        initial: { a0: 0x20001, memory: { 0x20000: 11223344 55667788 } }
        expect: { d0: 0x22334455, a0: 0x20001 }
      - name: uses the top byte of the address
        initial: { a0: 0x01020000, memory: { 0x20000: '11111111', 0x1020000: '22222222' } }
        expect: { d0: 0x22222222 }
      - name: writes only the operand
        asm: move.w d0,(a0)
        code: '3080'
        initial: { d0: 0xAAAABBCC, a0: 0x20001, memory: { 0x20000: 11223344 55667788 } }
        expect: { a0: 0x20001, memory: { 0x20000: 11BBCC44 } }

  - name: (An)+
    rules: [ea.postincrement]
    initial: { a0: 0x20000, memory: { 0x20000: 11223344 55667788 } }
    cases:
      - name: steps A6 by one for a byte
        asm: move.b (a6)+,d0
        code: 101E
        initial: { a6: 0x20000 }
        expect: { d0: 0x11, a6: 0x20001 }
      - name: steps by two for a word that MOVEA widens
        asm: movea.w (a0)+,a1
        code: '3258'
        expect: { a0: 0x20002, a1: 0x1122 }
      - name: carries into the high word
        asm: move.l d0,(a0)+
        code: 20C0
        initial: { a0: 0x2FFFE, d0: 0xAABBCCDD }
        expect: { a0: 0x30002, memory: { 0x2FFFE: AABBCCDD } }
      - name: steps once for a read and a write
        asm: not.w (a0)+
        code: '4658'
        expect: { a0: 0x20002, memory: { 0x20000: EEDD 3344 } }

  - name: -(An)
    rules: [ea.predecrement]
    initial: { a0: 0x20004, memory: { 0x20000: 11223344 55667788 } }
    cases:
      - name: steps by one for a byte
        asm: move.b -(a0),d0
        code: '1020'
        expect: { d0: 0x44, a0: 0x20003 }
      - name: borrows from the high word
        asm: move.l d0,-(a0)
        code: '2100'
        initial: { a0: 0x30002, d0: 0xAABBCCDD }
        expect: { a0: 0x2FFFE, memory: { 0x2FFFE: AABBCCDD } }
      - name: steps once for a read and a write
        asm: not.w -(a0)
        code: '4660'
        expect: { a0: 0x20002, memory: { 0x20000: 1122 CCBB } }

  - name: A byte on the stack
    rules: [ea.stack-byte]
    initial: { ssp: 0x20002, memory: { 0x20000: 11223344 55667788 } }
    expect:
      blame: { a7: ea.stack-byte }
    cases:
      - name: is pushed into the high half of a word
        asm: move.b d0,-(a7)
        code: 1F00
        initial: { d0: 0xAB }
        expect: { ssp: 0x20000, memory: { 0x20000: AB22 } }
      - name: is popped from the high half of a word
        asm: move.b (a7)+,d0
        code: 101F
        expect: { d0: 0x33, ssp: 0x20004 }
      - name: steps USP by two as well
        asm: move.b (a7)+,d0
        code: 101F
        initial: { sr: 0x0700, usp: 0x20000, ssp: 0xE000 }
        expect: { d0: 0x11, usp: 0x20002, ssp: 0xE000 }
      - name: does not realign an odd A7
        asm: move.b -(a7),d0
        code: '1027'
        initial: { ssp: 0x20003 }
        expect: { d0: 0x22, ssp: 0x20001 }
      - name: of Scc
        asm: st -(a7)
        code: '50E7'
        expect: { ssp: 0x20000, memory: { 0x20000: FF22 } }
      - name: of BSET
        asm: 'bset #7,(a7)+'
        code: 08DF 0007
        expect: { ssp: 0x20004, memory: { 0x20002: B344 } }
      - name: of CAS
        asm: cas.b d0,d1,(a7)+
        code: 0ADF 0040
        initial: { d0: 0x33, d1: 0xAB }
        expect: { ssp: 0x20004, memory: { 0x20002: AB44 } }
      - name: of CMPM, twice
        asm: cmpm.b (a7)+,(a7)+
        code: BF0F
        expect: { ssp: 0x20006, ccr: 0 }
      - name: of ABCD, twice
        asm: abcd -(a7),-(a7)
        code: CF0F
        initial: { ssp: 0x20004 }
        expect: { ssp: 0x20000, memory: { 0x20000: 4422 3344 } }
      - name: of MOVES
        asm: moves.b (a7)+,d0
        code: 0E1F 0000
        initial: { sfc: 5 }
        expect: { d0: 0x33, ssp: 0x20004 }
      - name: of FMOVE
        asm: fmove.b (a7)+,fp0
        code: F21F 5800
        expect: { fp0: 51.0, ssp: 0x20004 }

  - name: (d16,An)
    rules: [ea.displacement]
    initial: { a0: 0x28000 }
    cases:
      - name: largest displacement
        asm: lea ($7FFF,a0),a1
        code: 43E8 7FFF
        expect: { a0: 0x28000, a1: 0x2FFFF }
      - name: smallest displacement
        asm: move.l (-$8000,a0),d0
        code: 2028 8000
        initial: { memory: { 0x20000: 11223344 55667788 } }
        expect: { d0: 0x11223344, a0: 0x28000 }
      - name: wraps at 32 bits
        asm: lea (-4,a0),a1
        code: 43E8 FFFC
        initial: { a0: 2 }
        expect: { a1: 0xFFFFFFFE }

  - name: The mode decides how far An steps
    rules: [ea.postincrement, ea.predecrement]
    asm: move.w (a0)+,-(a1)
    code: '3318'
    initial: { a0: 0x20000, a1: 0x20010 }
    expect: { a0: 0x20002, a1: 0x2000E, blame: { a0: ea.postincrement, a1: ea.predecrement } }
