# Cases for a real chip, where the manuals are silent or misprinted. Each expects only what is settled.
format: 1
vectors:
  - name: MOVE16 with one register on both sides
    rules: [integer.move16.same-register]
    asm: move16 (a0)+,(a0)+
    code: F620 8000
    initial: { a0: 0x20000, memory: { 0x20000: 11111111 22222222 33333333 44444444 } }
    expect: { pc: 0x10004, memory: { 0x20000: 11111111 22222222 33333333 44444444 } }

  # Both readings end at the next instruction.
  - name: MOVE16 with bit 15 of its second word clear
    rules: [integer.move16.second-word]
    code: F620 1000
    handlers: { 11: { address: 0x10004 } }
    initial: { a0: 0x20000, a1: 0x20100, memory: { 0x20000: 11111111 22222222 33333333 44444444 } }
    expect: { memory: { 0x20000: 11111111 22222222 33333333 44444444 } }

  - name: The value that LINK A7 pushes
    rules: [integer.link.stack-pointer]
    asm: 'link.w a7,#-8'
    code: 4E57 FFF8
    expect: { ssp: 0xDFF4 }

  - name: The value that UNLK A7 leaves
    rules: [integer.unlk.stack-pointer]
    asm: unlk a7
    code: 4E5F
    initial: { memory: { 0xE000: 0000D000 } }
    expect: { ssp: { value: 0xD000, mask: 0xFFFFFFFB } }

  # Z is set beforehand, and the quotient is not zero.
  - name: N and Z after overflow in a long division
    rules: [integer.div.long-overflow-flags, integer.div.overflow]
    asm: divs.l d1,d0
    code: 4C41 0800
    initial: { d0: 0x80000000, d1: -1, ccr: 0x15 }
    expect: { d0: 0x80000000, ccr: { value: 0x12, mask: 0x13 } }

  - name: An after a long division by zero at (An)+
    rules: [integer.div.zero-address]
    asm: divu.l (a0)+,d0
    code: 4C58 0000
    initial: { d0: 7, a0: 0x20000 }
    expect: { d0: 7, exception: { vector: 5, format: 2, pc: 0x10004, address: 0x10000 } }

  - name: ABCD of digits above 9
    rules: [integer.bcd.invalid-digits]
    asm: abcd d1,d0
    code: C101
    initial: { d0: 0xAF, d1: 0xFC }
    expect: { d1: 0xFC, pc: 0x10002 }

  - name: PACK from -(A7)
    rules: [integer.pack.stack-pointer]
    asm: 'pack -(a7),-(a0),#0'
    code: 814F 0000
    initial: { a0: 0x20001, memory: { 0xDFFC: '01020304' } }
    expect: { a0: 0x20000 }

  # The second pass runs from the caches, so that the instructions can pair.
  - name: A long word is stored, loaded and used in two pairs
    rules: [integer.move.stale-bypass]
    asm: '1: nop; add.l d1,d0; move.l d0,(a0); move.l (a0),d2; add.l d1,d2; dbf d3,1b'
    code: 4E71 D081 2080 2410 D481 51CB FFF4
    steps: 12
    initial: { pcr: 0x04300001, cacr: 0x80008000, d0: 0x100, d1: 1, d2: 0x5000, d3: 1, a0: 0x20000 }
    expect: { d0: 0x102, memory: { 0x20000: '00000102' } }

  - name: Bit 5 of PCR makes a stored and reloaded long word safe to use
    rules: [integer.move.result, integer.add.result]
    asm: movec d4,pcr; add.l d1,d0; move.l d0,(a0); move.l (a0),d2; add.l d1,d2
    code: 4E7B 4808 D081 2080 2410 D481
    steps: 5
    initial: { d4: 0x21, d0: 0x100, d1: 1, d2: 0x5000, a0: 0x20000 }
    expect: { d2: 0x102 }

  - name: DIVS.W takes a source that is not alterable
    rules: [integer.div.word]
    asm: 'divs.w #-2,d0'
    code: 81FC FFFE
    initial: { d0: 7 }
    expect: { d0: 0x0001FFFD }

  - name: MULS.W takes a source that is not alterable
    rules: [integer.mul.word]
    asm: 'muls.w #-2,d0'
    code: C1FC FFFE
    initial: { d0: 7 }
    expect: { d0: -14 }

  - name: $EDC0 is BFFFO
    rules: [integer.bitfield.find]
    asm: 'bfffo d0{#0:#8},d1'
    code: EDC0 1008
    initial: { d0: 0x10000000 }
    expect: { d1: 3 }
