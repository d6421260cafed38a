# MOVES: sizes, function codes, and one register in both operands.
format: 1
vectors:
  - name: MOVES loads
    rules: [supervisor.moves]
    initial:
      d0: 0x11111111
      a0: 0x20000
      a1: 0x11111111
      sfc: 1
      ccr: 0x17
      memory: { 0x20000: 80017FFE }
    expect: { ccr: 0x17 }
    cases:
      - name: a byte into Dn
        asm: moves.b (a0),d0
        code: 0E10 0000
        expect: { d0: 0x11111180 }
      - name: a word into Dn
        asm: moves.w (a0)+,d0
        code: 0E58 0000
        expect: { d0: 0x11118001, a0: 0x20002 }
      - name: a negative byte into An
        asm: moves.b (a0),a1
        code: 0E10 9000
        expect: { a1: 0xFFFFFF80 }
      - name: a negative word into An
        asm: moves.w (a0),a1
        code: 0E50 9000
        expect: { a1: 0xFFFF8001 }
      - name: a word into A0, its own base
        asm: moves.w (a0),a0
        code: 0E50 8000
        expect: { a0: 0xFFFF8001 }
      - name: a positive word into An
        asm: moves.w (2,a0),a1
        code: 0E68 9000 0002
        expect: { a1: 0x7FFE, pc: 0x10006 }

  - name: MOVES stores
    rules: [supervisor.moves]
    initial: { d0: 0x11228384, a0: 0x20002, a1: 0x556677F8, dfc: 1, ccr: 0x17 }
    expect:
      ccr: 0x17
      unexercised: [supervisor.moves.same-register]
    cases:
      - name: a byte of An
        asm: moves.b a1,(a0)
        code: 0E10 9800
        expect: { memory: { 0x20002: F800 } }
      - name: a word of Dn
        asm: moves.w d0,-(a0)
        code: 0E60 0800
        expect: { a0: 0x20000, memory: { 0x20000: 8384 0000 } }

  - name: MOVES reads through SFC and writes through DFC
    rules: [supervisor.moves]
    asm: moves.l (a0),d0; moves.l d0,(4,a0)
    code: 0E90 0000 0EA8 0800 0004
    steps: 2
    pages:
      - { logical: 0x20000, physical: 0x30000, space: user }
      - { logical: 0x20000, physical: 0x40000, space: supervisor }
    initial: { a0: 0x20000, memory: { 0x30000: AAAAAAAA, 0x40000: BBBBBBBB } }
    cases:
      - name: user to supervisor
        initial: { sfc: 1, dfc: 5 }
        expect: { memory: { 0x30004: '00000000', 0x40004: AAAAAAAA } }
      - name: supervisor to user
        initial: { sfc: 5, dfc: 1 }
        expect: { memory: { 0x30004: BBBBBBBB, 0x40004: '00000000' } }

  # The 68010 to 68040 store the updated value.
  - name: MOVES stores the initial An
    rules: [supervisor.moves.same-register]
    initial: { a0: 0x20004, dfc: 5 }
    cases:
      - name: at (An)+
        asm: moves.l a0,(a0)+
        code: 0E98 8800
        expect: { a0: 0x20008, memory: { 0x20004: '00020004' } }
      - name: at -(An)
        asm: moves.w a0,-(a0)
        code: 0E60 8800
        expect:
          {
            a0: 0x20002,
            memory: { 0x20002: '0004' },
            blame: { 0x20003: supervisor.moves.same-register },
          }

  - name: MOVES An,(An) stores An
    rules: [supervisor.moves]
    asm: moves.l a0,(a0)
    code: 0E90 8800
    initial: { a0: 0x20004, dfc: 5 }
    expect: { memory: { 0x20004: '00020004' }, unexercised: [supervisor.moves.same-register] }
