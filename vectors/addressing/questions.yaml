# Cases for a real chip, where the manuals are silent or mask sets differ. Each expects only what is settled.
format: 1
vectors:
  - name: A full extension word with indirection code 4
    rules: [ea.reserved-format]
    code: 43F0 0914
    initial: { d0: 0x10, a0: 0x20000, memory: { 0x20000: '00030000', 0x20010: '00040000' } }
    expect: { a0: 0x20000 }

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
    expect: { a1: 0x00800010 }

  - name: Such a displacement is safe at the other alignment
    rules: [ea.preindexed]
    code: 4E71 43F0 0163 0004 0080 0000 7001 7202
    steps: 4
    initial: { a0: 0x20000, memory: { 0x20004: '00000010' } }
    expect: { a1: 0x00800010, d0: 1, d1: 2 }
