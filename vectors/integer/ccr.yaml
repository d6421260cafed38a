# Instructions that read or write the condition code register.
format: 1
vectors:
  - name: Logic on CCR
    rules: [integer.ccr.logic]
    cases:
      - name: ANDI of zero leaves the system byte
        asm: 'andi.b #0,ccr'
        code: 023C 0000
        initial: { sr: 0x271F }
        expect: { sr: 0x2700, pc: 0x10004 }
      - name: ANDI in user mode
        asm: 'andi.b #$15,ccr'
        code: 023C 0015
        initial: { sr: 0x071C }
        expect: { sr: 0x0714 }
      - name: ORI cannot set bits 7 to 5
        asm: 'ori.b #$FF,ccr'
        code: 003C 00FF
        expect: { sr: 0x271F }
      - name: ORI in user mode
        asm: 'ori.b #$03,ccr'
        code: 003C 0003
        initial: { sr: 0x0711 }
        expect: { sr: 0x0713 }
      - name: EORI cannot set bits 7 to 5
        asm: 'eori.b #$FF,ccr'
        code: 0A3C 00FF
        initial: { sr: 0x2715 }
        expect: { sr: 0x270A }
      - name: EORI in user mode does not set Z for a zero result
        asm: 'eori.b #$0B,ccr'
        code: 0A3C 000B
        initial: { sr: 0x070B }
        expect: { sr: 0x0700 }

  - name: MOVE to CCR
    rules: [integer.ccr.move]
    cases:
      - name: only five bits of Dn arrive in user mode
        asm: move.w d0,ccr
        code: 44C0
        initial: { sr: 0x0700, d0: -1 }
        expect: { sr: 0x071F }
      - name: a word is read and its second byte used
        asm: move.w (a0)+,ccr
        code: 44D8
        initial: { a0: 0x20000, memory: { 0x20000: 150A } }
        expect: { a0: 0x20002, sr: 0x270A }
      - name: an immediate zero clears Z and leaves the system byte
        asm: 'move.w #0,ccr'
        code: 44FC 0000
        initial: { sr: 0x271F }
        expect: { sr: 0x2700, pc: 0x10004 }

  - name: MOVE from CCR
    rules: [integer.ccr.move]
    cases:
      - name: Dn takes a zero-extended word in user mode
        asm: move.w ccr,d0
        code: 42C0
        initial: { sr: 0x071F, d0: -1 }
        expect: { d0: 0xFFFF001F, sr: 0x071F }
      - name: memory takes a word without the system byte
        asm: move.w ccr,-(a0)
        code: '42E0'
        initial: { ccr: 0x0A, a0: 0x20002, memory: { 0x20000: FFFF FFFF } }
        expect: { a0: 0x20000, ccr: 0x0A, memory: { 0x20000: 000A FFFF } }
