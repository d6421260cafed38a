# Cases for a real chip, where the manuals are silent or mask sets differ. Each expects only what is settled.
format: 1
vectors:
  - name: A full extension word with indirection code 4
    rules: [ea.reserved-format]
    code: 43F0 0914
    initial: { d0: 0x10, a0: 0x20000, memory: { 0x20000: '00030000', 0x20010: '00040000' } }
    expect:
      a0: 0x20000
      blame: { outcome: ea.reserved-format }

  - name: MULU.L with the zero bits of its second word set
    rules: [ea.reserved-bits]
    code: 4C01 83F8
    initial: { d0: 0x1234, d1: 0x10 }
    expect: { d2: 0 }

  # LEA ([4,A0],$00800000),A1. $0080 is ORI.L, which has two extension words.
  - name: An outer displacement that reads as a long instruction
    rules: [ea.misread-displacement]
    code: 43F0 0163 0004 0080 0000 7001 7202
    steps: 3
    initial: { a0: 0x20000, memory: { 0x20004: '00000010' } }
    expect:
      a1: 0x00800010
      blame: { outcome: ea.misread-displacement }

  - name: Such a displacement is safe at the other alignment
    rules: [ea.preindexed]
    code: 4E71 43F0 0163 0004 0080 0000 7001 7202
    steps: 4
    initial: { a0: 0x20000, memory: { 0x20004: '00000010' } }
    expect: { a1: 0x00800010, d0: 1, d1: 2 }

  # LEA with each other reserved part of PRM table 2-2 and figure 2-2.
  - name: A full extension word
    rules: [ea.reserved-format]
    expect: { blame: { outcome: ea.reserved-format } }
    cases:
      - { name: with base displacement size 0, code: 43F0 0100 }
      - { name: with bit 3 set, code: 43F0 0118 }
      - { name: that is postindexed without an index, code: 43F0 0155 }

  - name: A bit field's register
    rules: [ea.reserved-bits]
    expect: { blame: { outcome: ea.reserved-bits } }
    cases:
      - { name: for the offset has bit 9 set, code: E8C0 0A48 }
      - { name: for the width has bit 4 set, code: E8C0 0031 }
      - { name: for a result is given to BFTST, code: E8C0 1008 }

  # Each lacks one condition of erratum I16.
  - name: An outer displacement is safe
    rules: [ea.preindexed]
    initial: { a0: 0x20000 }
    expect: { unexercised: [ea.misread-displacement] }
    cases:
      - { name: after a long base displacement, code: 43F0 0173 0000 0004 0080 0000 }
      - { name: if it is a word, code: 43F0 0162 0004 0080 }
      - { name: if it is a negative word, code: 43F0 0162 0004 8000 }
      - { name: if it reads as ORI.W with one extension word, code: 43F0 0163 0004 0040 0080 }

  # $41F0 is LEA with an index, whose length depends on the low word.
  - name: An outer displacement that reads as LEA
    initial: { a0: 0x20000, memory: { 0x20004: '00001000' } }
    expect: { pc: 0x1000A }
    cases:
      - name: with a base displacement
        rules: [ea.misread-displacement]
        code: 43F0 0163 0004 41F0 0120
        expect: { a1: 0x41F01120 }
      - name: in the brief format
        rules: [ea.preindexed]
        code: 43F0 0163 0004 41F0 0020
        expect: { a1: 0x41F01020, unexercised: [ea.misread-displacement] }
