# PACK and UNPK.
format: 1
vectors:
  - name: PACK
    rules: [integer.pack]
    expect:
      unexercised: [integer.pack.stack-pointer]
    cases:
      - name: drops the zone digits and writes one byte
        asm: 'pack d1,d0,#0'
        code: 8141 0000
        initial: { d0: 0x12345678, d1: 0xFFFF3931, ccr: 0x1F }
        expect: { d0: 0x12345691, ccr: 0x1F, pc: 0x10004 }
      - name: adjusts first, with a carry between the bytes
        asm: 'pack d1,d0,#$0001'
        code: 8141 0001
        initial: { d1: 0x1FF }
        expect: { d0: 0x20, ccr: 0x00 }
      - name: one register keeps its second byte
        asm: 'pack d0,d0,#$CFD0'
        code: 8140 CFD0
        initial: { d0: 0x12343030 }
        expect: { d0: 0x12343000, ccr: 0x00 }
      - name: the lower address holds the high digit
        asm: 'pack -(a1),-(a0),#$0101'
        code: 8149 0101
        initial: { a0: 0x20001, a1: 0x21002, memory: { 0x20000: FFFF, 0x21000: '3136' } }
        expect: { a0: 0x20000, a1: 0x21000, memory: { 0x20000: 27FF } }
      - name: one An falls by three
        asm: 'pack -(a0),-(a0),#0'
        code: 8148 0000
        initial: { a0: 0x20003, memory: { 0x20000: FF0405 } }
        expect: { a0: 0x20000, memory: { 0x20000: '450405' } }
      - name: the packed byte steps A7 by two
        rules: [ea.stack-byte]
        asm: 'pack -(a1),-(a7),#0'
        code: 8F49 0000
        initial: { a7: 0x20002, a1: 0x21002, memory: { 0x20000: FFFF, 0x21000: '0809' } }
        expect: { a7: 0x20000, a1: 0x21000, memory: { 0x20000: 89FF } }

  - name: UNPK
    rules: [integer.unpk]
    cases:
      - name: reads a byte and writes a word
        asm: 'unpk d1,d0,#$3030'
        code: 8181 3030
        initial: { d0: 0x12345678, d1: 0xFFFFFF91, ccr: 0x1F }
        expect: { d0: 0x12343931, ccr: 0x1F, pc: 0x10004 }
      - name: the adjustment carries between bytes but not out of the word
        asm: 'unpk d0,d0,#$F0F1'
        code: 8180 F0F1
        initial: { d0: 0x123456FF }
        expect: { d0: 0x12340000, ccr: 0x00 }
      - name: the lower address takes the high digit
        asm: 'unpk -(a1),-(a0),#$3040'
        code: 8189 3040
        initial: { a0: 0x20002, a1: 0x21001, memory: { 0x20000: FFFFFF, 0x21000: '27' } }
        expect: { a0: 0x20000, a1: 0x21000, memory: { 0x20000: 3247FF } }
      - name: one An falls by three
        asm: 'unpk -(a0),-(a0),#0'
        code: 8188 0000
        initial: { a0: 0x20003, memory: { 0x20000: FFFF45 } }
        expect: { a0: 0x20000, memory: { 0x20000: '040545' } }
      - name: the packed byte steps A7 by two
        rules: [ea.stack-byte]
        asm: 'unpk -(a7),-(a0),#0'
        code: 818F 0000
        initial: { a0: 0x20002, a7: 0x21002, memory: { 0x21000: 89FF } }
        expect: { a0: 0x20000, a7: 0x21000, memory: { 0x20000: '0809' } }
