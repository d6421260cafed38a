# JMP, BSR, JSR, RTS, RTD, RTR, NOP and PULSE.
format: 1
vectors:
  - name: JMP
    rules: [integer.jump]
    cases:
      - name: an odd base and displacement make an even target
        asm: jmp 1(a0)
        code: 4EE8 0001
        initial: { a0: 0x1FFFF, ccr: 0x1F }
        expect: { pc: 0x20000, a7: 0xE000, ccr: 0x1F }
      - name: an absolute address beyond 24 bits
        asm: jmp $1000000
        code: 4EF9 0100 0000
        expect: { pc: 0x1000000 }
      - name: through a PC-relative table of pointers
        asm: 'jmp ([$FE,pc,d0.w*4])'
        code: 4EFB 0521 00FE
        initial: { d0: 1, memory: { 0x10104: '00020000' } }
        expect: { pc: 0x20000 }

  - name: BSR
    rules: [integer.call]
    initial: { ccr: 0x15 }
    expect: { a7: 0xDFFC, ccr: 0x15 }
    cases:
      - name: a byte displacement pushes the address 2 on
        asm: bsr.s .-$40
        code: 61BE
        expect: { pc: 0xFFC0, memory: { 0xDFFC: '00010002' } }
      - name: a word displacement pushes the address 4 on
        asm: bsr.w .+$100
        code: 6100 00FE
        expect: { pc: 0x10100, memory: { 0xDFFC: '00010004' } }
      - name: a long displacement pushes the address 6 on
        asm: bsr.l .+$20000
        code: 61FF 0001 FFFE
        expect: { pc: 0x30000, memory: { 0xDFFC: '00010006' } }

  - name: JSR
    rules: [integer.call]
    cases:
      - name: pushes on the user stack in user mode
        asm: jsr (a0)
        code: '4E90'
        initial: { sr: 0x0700, a0: 0x20000 }
        expect: { pc: 0x20000, usp: 0xBFFC, ssp: 0xE000, memory: { 0xBFFC: '00010002' } }
      - name: pushes the address after an absolute long
        asm: jsr $20000
        code: 4EB9 0002 0000
        expect: { pc: 0x20000, a7: 0xDFFC, memory: { 0xDFFC: '00010006' } }
      - name: A7 as a base is taken before the push
        asm: jsr $100(a7)
        code: 4EAF 0100
        initial: { a7: 0x21000 }
        expect: { pc: 0x21100, a7: 0x20FFC, memory: { 0x20FFC: '00010004' } }
      - name: reads a pointer before the push overwrites it
        asm: 'jsr ([a0])'
        code: 4EB0 0151
        initial: { a0: 0x20FFC, a7: 0x21000, memory: { 0x20FFC: '00030000' } }
        expect: { pc: 0x30000, a7: 0x20FFC, memory: { 0x20FFC: '00010004' } }

  - name: Return
    rules: [integer.return]
    initial: { a7: 0x20000 }
    cases:
      - name: RTS pops all 32 bits
        asm: rts
        code: '4E75'
        initial: { ccr: 0x15, memory: { 0x20000: '01000000' } }
        expect: { pc: 0x1000000, a7: 0x20004, ccr: 0x15 }
      - name: RTD adds after the pop
        asm: 'rtd #$7FFE'
        code: 4E74 7FFE
        initial: { memory: { 0x20000: '00030000' } }
        expect: { pc: 0x30000, a7: 0x28002 }
      - name: RTD sign-extends its displacement
        asm: 'rtd #-8'
        code: 4E74 FFF8
        initial: { memory: { 0x20000: '00030000' } }
        expect: { pc: 0x30000, a7: 0x1FFFC }
      - name: RTR of zero stays in supervisor mode
        asm: rtr
        code: '4E77'
        initial: { ccr: 0x1F, memory: { 0x20000: 0000 00030000 } }
        expect: { pc: 0x30000, a7: 0x20006, sr: 0x2700 }
      - name: RTR of ones stays in user mode
        asm: rtr
        code: '4E77'
        initial: { sr: 0x0700, memory: { 0x20000: FFFF 00030000 } }
        expect: { pc: 0x30000, usp: 0x20006, sr: 0x071F }

  - name: No operation
    rules: [integer.nop]
    cases:
      - name: NOP
        asm: nop
        code: '4E71'
        initial: { sr: 0x271F }
        expect: { pc: 0x10002, sr: 0x271F }
      - name: PULSE is not TAS A4
        asm: pulse
        code: 4ACC
        initial: { a4: 0x20000 }
        expect: { pc: 0x10002, a4: 0x20000, sr: 0x2700, memory: { 0x20000: '00' } }
      - name: PULSE in user mode
        asm: pulse
        code: 4ACC
        initial: { sr: 0x071F }
        expect: { pc: 0x10002, sr: 0x071F }
