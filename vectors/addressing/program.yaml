# Modes that take their address or data from the instruction stream.
format: 1
vectors:
  - name: PC-relative
    rules: [ea.pc-relative]
    expect:
      unexercised: [ea.displacement]
    cases:
      - name: largest displacement
        asm: lea ($7FFE,pc),a1
        code: 43FA 7FFE
        expect: { a1: 0x18000 }
      - name: smallest displacement
        asm: lea (-$8000,pc),a1
        code: 43FA 8000
        expect: { a1: 0x8002 }
      - name: brief format
        asm: lea (-2,pc,d1.w*4),a1
        code: 43FB 14FE
        initial: { d1: 0x40 }
        expect: { a1: 0x10100 }
      - name: the base is the extension word, not the displacement
        asm: lea ($20000,pc,d1.l),a1
        code: 43FB 1930 0002 0000
        initial: { d1: 4 }
        expect: { a1: 0x30006 }
      - name: preindexed
        rules: [ea.preindexed]
        asm: 'lea ([$FE,pc,d1.l],1),a1'
        code: 43FB 1922 00FE 0001
        initial: { d1: 4, memory: { 0x10100: 11223344 55667788 } }
        expect: { a1: 0x55667789 }
      - name: postindexed
        rules: [ea.postindexed]
        asm: 'lea ([$FE,pc],d1.l,1),a1'
        code: 43FB 1926 00FE 0001
        initial: { d1: 4, memory: { 0x10100: 11223344 55667788 } }
        expect: { a1: 0x11223349 }

  - name: A suppressed PC counts as zero
    rules: [ea.full-format]
    asm: lea ($20000,zpc,d1.l),a1
    code: 43FB 19B0 0002 0000
    initial: { d1: 4 }
    expect: { a1: 0x20004 }

  - name: The PC as a base lies past
    rules: [ea.pc-relative]
    initial: { memory: { 0x10100: 11223344 55667788 } }
    cases:
      - name: the long word of CMPI.L
        asm: 'cmpi.l #$11223344,($FA,pc)'
        code: 0CBA 1122 3344 00FA
        expect: { ccr: 0x04 }
      - name: the bit number of BTST
        asm: 'btst #0,($FC,pc)'
        code: 083A 0000 00FC
        initial: { ccr: 0x04 }
        expect: { ccr: 0 }
      - name: the mask of MOVEM
        asm: movem.l ($FC,pc),d0-d1
        code: 4CFA 0003 00FC
        expect: { d0: 0x11223344, d1: 0x55667788 }
      - name: the field word of BFEXTU
        asm: 'bfextu ($FC,pc){4:16},d0'
        code: E9FA 0110 00FC
        expect: { d0: 0x1223 }
      - name: the register word of MULU.L
        asm: mulu.l ($FC,pc),d0
        code: 4C3A 0000 00FC
        initial: { d0: 2 }
        expect: { d0: 0x22446688 }
      - name: the command word of FMOVE
        asm: fmove.w ($FC,pc),fp0
        code: F23A 5000 00FC
        expect: { fp0: 4386.0 }

  - name: The PC as a base ignores the destination's words
    rules: [ea.pc-relative]
    asm: move.l ($FE,pc),($20000).l
    code: 23FA 00FE 0002 0000
    initial: { memory: { 0x10100: 11223344 55667788 } }
    expect: { memory: { 0x20000: '11223344' } }

  - name: Absolute
    rules: [ea.absolute]
    cases:
      - name: the largest positive word
        asm: move.b ($7FFF).w,d0
        code: 1038 7FFF
        initial: { memory: { 0x7FFF: A5 } }
        expect: { d0: 0xA5, pc: 0x10004 }
      - name: a word is sign-extended
        asm: lea (-$8000).w,a1
        code: 43F8 8000
        expect: { a1: 0xFFFF8000 }
      - name: a long word is not
        asm: lea ($8000).l,a1
        code: 43F9 0000 8000
        expect: { a1: 0x8000, pc: 0x10006 }
      - name: the source's words come first
        asm: move.w ($7000).w,($01020304).l
        code: 33F8 7000 0102 0304
        initial: { memory: { 0x7000: BEEF } }
        expect: { pc: 0x10008, memory: { 0x1020304: BEEF } }

  - name: Immediate
    rules: [ea.immediate]
    initial: { d0: 0x11111111 }
    cases:
      - name: MOVE.B ignores the high half of its word
        code: 103C FF00
        expect: { d0: 0x11111100, ccr: 0x04, pc: 0x10004 }
      - { name: CMPI.B ignores the high half of its word, code: 0C00 8011, expect: { ccr: 0x04 } }
      - name: a word for An is sign-extended
        asm: 'movea.w #-$8000,a0'
        code: 307C 8000
        expect: { a0: 0xFFFF8000, pc: 0x10004 }
      - name: a long word precedes the destination's words
        asm: 'move.l #$12345678,(4,a0)'
        code: 217C 1234 5678 0004
        initial: { a0: 0x20000 }
        expect: { pc: 0x10008, memory: { 0x20004: '12345678' } }
      - name: BTST Dn tests a bit of the low byte
        code: 013C 01FE
        initial: { d0: 8 }
        expect: { ccr: 0x04, pc: 0x10004 }
