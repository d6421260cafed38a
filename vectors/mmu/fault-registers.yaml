# The registers that an access error handler finds (UM 8.1, 8.4.4.1).
format: 1
vectors:
  - name: An integer instruction is undone
    rules: [mmu.restart.registers]
    pages:
      - { logical: 0x20000 }
      - { logical: 0x21000, invalid: page }
    initial: { sr: 0x0713 }
    expect: { exception: { vector: 2, sr: 0x0713, pc: 0x10000 } }
    cases:
      - name: MOVE keeps both pointers and the flags
        asm: move.l (a0)+,-(a1)
        code: '2318'
        initial: { a0: 0x20000, a1: 0x21004 }
        expect: { a0: 0x20000, a1: 0x21004 }
      - name: CMPM takes back two steps of one register
        asm: cmpm.w (a0)+,(a0)+
        code: B148
        initial: { a0: 0x20FFE }
        expect: { a0: 0x20FFE }
      - name: a byte push restores USP and not SSP
        asm: move.b d0,-(sp)
        code: 1F00
        initial: { usp: 0x21002 }
        expect: { usp: 0x21002, ssp: 0xDFF0 }
      - name: LINK keeps An and SP
        asm: 'link.w a5,#-8'
        code: 4E55 FFF8
        initial: { a5: 0x11223344, usp: 0x21004 }
        expect: { a5: 0x11223344, usp: 0x21004 }
      - name: UNLK keeps SP
        asm: unlk a5
        code: 4E5D
        initial: { a5: 0x21000 }
        expect: { a5: 0x21000, usp: 0xC000 }
      - name: RTR keeps the flags when its PC faults
        asm: rtr
        code: '4E77'
        initial: { usp: 0x20FFE }
        expect: { usp: 0x20FFE }
      - name: MOVEM keeps a base that it had already read
        asm: movem.l (a0),a0-a1
        code: 4CD0 0300
        initial: { a0: 0x20FFC }
        expect: { a0: 0x20FFC }

  # ARAnyM stepped An before the store: https://github.com/aranym/aranym/commit/25410dfb
  - name: An FPU instruction is undone
    rules: [mmu.restart.registers]
    pages:
      - { logical: 0x20000 }
      - { logical: 0x21000, invalid: page }
    initial: { a0: 0x21000, fp0: 1.0, sr: 0x0700 }
    expect: { a0: 0x21000, fp0: 1.0 }
    cases:
      - name: FMOVE.D to (An)+
        rules: [mmu.fslw.size]
        asm: fmove.d fp0,(a0)+
        code: F218 7400
        expect:
          exception:
            vector: 2
            pc: 0x10000
            address: 0x21000
            fslw: { value: 0x00E10200, mask: 0x0BFFFFFD }
      - name: FMUL.X whose last long word faults
        asm: fmul.x -(a0),fp0
        code: F220 4823
        initial: { a0: 0x21004, memory: { 0x20FF8: 40000000 80000000 } }
        expect:
          a0: 0x21004
          exception: { vector: 2, pc: 0x10000, fslw: { value: 0x01010200, mask: 0x039FFFFD } }
