# Loops of over 100 instructions, in which an emulator may reuse what it has decoded.
format: 1
vectors:
  - name: A long loop
    rules: [integer.dbcc]
    initial: { d1: 59 }
    cases:
      - name: adds the same operand each time
        asm: '1: addi.l #$10001,d0; dbf d1,1b'
        code: 0680 0001 0001 51C9 FFF8
        steps: 120
        expect: { d0: 0x003C003C, pc: 0x1000A }
      - name: sees each change to the last word of an instruction
        asm: '1: addi.l #0,d0; addq.w #1,(a0); cpusha bc; dbf d1,1b'
        code: 0680 0000 0000 5250 F4F8 51C9 FFF4
        steps: 240
        initial: { a0: 0x10004 }
        expect: { d0: 1770, pc: 0x1000E }
      - name: sees each change to an opword
        asm: '1: moveq #0,d2; add.l d2,d0; addq.w #1,(a0); cpusha bc; dbf d1,1b'
        code: 7400 D082 5250 F4F8 51C9 FFF6
        steps: 300
        initial: { a0: 0x10000 }
        expect: { d0: 1770, pc: 0x1000C }
      - name: tells equal words at two addresses apart
        asm: '1: bsr.w .+$100; jsr ($18000).l; dbf d1,1b'
        code: 6100 00FE 4EB9 0001 8000 51C9 FFF4
        steps: 480
        initial: { memory: { 0x10100: '4E75', 0x18000: 6100 00FE 4E75, 0x18100: 5280 4E75 } }
        expect: { d0: 60, pc: 0x1000E }
      - name: takes an address error in each pass
        asm: '1: bra.b .+$41; dbf d1,1b'
        code: 603F 51C9 FFFC
        steps: 240
        handlers: { 3: { asm: 'addq.l #2,(2,a7); rte', code: 54AF 0002 4E73 } }
        expect: { d1: 0xFFFF, pc: 0x10006, ssp: 0xE000 }
      - name: is fetched through the page tables
        asm: '1: addq.l #1,d0; dbf d1,1b'
        code: 5280 51C9 FFFC
        steps: 120
        pages: [{ logical: 0x20000, physical: 0x30000 }]
        initial: { pc: 0x20000 }
        expect: { d0: 60, pc: 0x20006 }
