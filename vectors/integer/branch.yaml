# Bcc, BRA and DBcc.
format: 1
vectors:
  - name: BHI.S
    rules: [integer.branch, integer.condition]
    asm: bhi.s .+$40
    code: 623E
    cases:
      - { name: taken, initial: { ccr: 0x0A }, expect: { pc: 0x10040, ccr: 0x0A } }
      - { name: not taken, initial: { ccr: 0x04 }, expect: { pc: 0x10002, ccr: 0x04 } }

  - name: BLS.W
    rules: [integer.branch, integer.condition]
    asm: bls.w .+$40
    code: 6300 003E
    cases:
      - { name: taken, initial: { ccr: 0x01 }, expect: { pc: 0x10040, ccr: 0x01 } }
      - { name: not taken, initial: { ccr: 0x0A }, expect: { pc: 0x10004, ccr: 0x0A } }

  - name: BCC.L
    rules: [integer.branch, integer.condition]
    asm: bcc.l .+$40
    code: 64FF 0000 003E
    cases:
      - { name: taken, initial: { ccr: 0x0E }, expect: { pc: 0x10040, ccr: 0x0E } }
      - { name: not taken, initial: { ccr: 0x01 }, expect: { pc: 0x10006, ccr: 0x01 } }

  - name: BCS.S
    rules: [integer.branch, integer.condition]
    asm: bcs.s .+$40
    code: 653E
    cases:
      - { name: taken, initial: { ccr: 0x01 }, expect: { pc: 0x10040, ccr: 0x01 } }
      - { name: not taken, initial: { ccr: 0x0E }, expect: { pc: 0x10002, ccr: 0x0E } }

  - name: BNE.W
    rules: [integer.branch, integer.condition]
    asm: bne.w .+$40
    code: 6600 003E
    cases:
      - { name: taken, initial: { ccr: 0x0B }, expect: { pc: 0x10040, ccr: 0x0B } }
      - { name: not taken, initial: { ccr: 0x04 }, expect: { pc: 0x10004, ccr: 0x04 } }

  - name: BEQ.L
    rules: [integer.branch, integer.condition]
    asm: beq.l .+$40
    code: 67FF 0000 003E
    cases:
      - { name: taken, initial: { ccr: 0x04 }, expect: { pc: 0x10040, ccr: 0x04 } }
      - { name: not taken, initial: { ccr: 0x0B }, expect: { pc: 0x10006, ccr: 0x0B } }

  - name: BVC.S
    rules: [integer.branch, integer.condition]
    asm: bvc.s .+$40
    code: 683E
    cases:
      - { name: taken, initial: { ccr: 0x0D }, expect: { pc: 0x10040, ccr: 0x0D } }
      - { name: not taken, initial: { ccr: 0x02 }, expect: { pc: 0x10002, ccr: 0x02 } }

  - name: BVS.W
    rules: [integer.branch, integer.condition]
    asm: bvs.w .+$40
    code: 6900 003E
    cases:
      - { name: taken, initial: { ccr: 0x02 }, expect: { pc: 0x10040, ccr: 0x02 } }
      - { name: not taken, initial: { ccr: 0x0D }, expect: { pc: 0x10004, ccr: 0x0D } }

  - name: BPL.L
    rules: [integer.branch, integer.condition]
    asm: bpl.l .+$40
    code: 6AFF 0000 003E
    cases:
      - { name: taken, initial: { ccr: 0x07 }, expect: { pc: 0x10040, ccr: 0x07 } }
      - { name: not taken, initial: { ccr: 0x08 }, expect: { pc: 0x10006, ccr: 0x08 } }

  - name: BMI.S
    rules: [integer.branch, integer.condition]
    asm: bmi.s .+$40
    code: 6B3E
    cases:
      - { name: taken, initial: { ccr: 0x08 }, expect: { pc: 0x10040, ccr: 0x08 } }
      - { name: not taken, initial: { ccr: 0x07 }, expect: { pc: 0x10002, ccr: 0x07 } }

  - name: BGE.W
    rules: [integer.branch, integer.condition]
    asm: bge.w .+$40
    code: 6C00 003E
    cases:
      - { name: taken, initial: { ccr: 0x0A }, expect: { pc: 0x10040, ccr: 0x0A } }
      - { name: not taken, initial: { ccr: 0x02 }, expect: { pc: 0x10004, ccr: 0x02 } }

  - name: BLT.L
    rules: [integer.branch, integer.condition]
    asm: blt.l .+$40
    code: 6DFF 0000 003E
    cases:
      - { name: taken, initial: { ccr: 0x08 }, expect: { pc: 0x10040, ccr: 0x08 } }
      - { name: not taken, initial: { ccr: 0x0A }, expect: { pc: 0x10006, ccr: 0x0A } }

  - name: BGT.S
    rules: [integer.branch, integer.condition]
    asm: bgt.s .+$40
    code: 6E3E
    cases:
      - { name: taken, initial: { ccr: 0x0B }, expect: { pc: 0x10040, ccr: 0x0B } }
      - { name: not taken, initial: { ccr: 0x0E }, expect: { pc: 0x10002, ccr: 0x0E } }

  - name: BLE.W
    rules: [integer.branch, integer.condition]
    asm: ble.w .+$40
    code: 6F00 003E
    cases:
      - { name: taken, initial: { ccr: 0x02 }, expect: { pc: 0x10040, ccr: 0x02 } }
      - { name: not taken, initial: { ccr: 0x0B }, expect: { pc: 0x10004, ccr: 0x0B } }

  - name: BRA
    rules: [integer.branch]
    cases:
      - { name: the largest byte, asm: bra.s .+128, code: 607E, expect: { pc: 0x10080 } }
      - { name: the most negative byte, asm: bra.s .-126, code: '6080', expect: { pc: 0xFF82 } }
      - { name: the largest word, asm: bra.w .+$8000, code: 6000 7FFE, expect: { pc: 0x18000 } }
      - name: the most negative word
        asm: bra.w .-$7FFE
        code: 6000 8000
        initial: { pc: 0x30000 }
        expect: { pc: 0x28002 }
      - name: a long is not sign-extended from bit 15
        asm: bra.l .+$18002
        code: 60FF 0001 8000
        expect: { pc: 0x28002 }
      - name: a negative long
        asm: bra.l .-$20000
        code: 60FF FFFD FFFE
        initial: { pc: 0x40000 }
        expect: { pc: 0x20000 }
      - name: a long beyond 24 bits
        asm: bra.l .+$1000000
        code: 60FF 00FF FFFE
        expect: { pc: 0x1010000 }

  - name: DBcc
    rules: [integer.dbcc]
    cases:
      - name: 1 becomes 0 and branches without setting Z
        asm: dbf d0,.+$40
        code: 51C8 003E
        initial: { d0: 1 }
        expect: { d0: 0, pc: 0x10040, ccr: 0x00 }
      - name: 0 ends the loop without borrowing from the upper word
        asm: dbf d0,.+$40
        code: 51C8 003E
        initial: { d0: 0x12340000 }
        expect: { d0: 0x1234FFFF, pc: 0x10004, ccr: 0x00 }
      - name: '-1 goes on counting, backwards'
        asm: dbf d7,.-$40
        code: 51CF FFBE
        initial: { d7: 0xFFFF, ccr: 0x1F }
        expect: { d7: 0xFFFE, pc: 0xFFC0, ccr: 0x1F }
      - name: a true condition leaves a live counter
        asm: dbeq d0,.+$40
        code: 57C8 003E
        initial: { d0: 5, ccr: 0x04 }
        expect: { d0: 5, pc: 0x10004 }
      - name: a count of 2 runs the body three times
        asm: 'addq.l #1,d1; dbf d0,.-2'
        code: 5281 51C8 FFFC
        steps: 6
        initial: { d0: 2 }
        expect: { d0: 0xFFFF, d1: 3, pc: 0x10006 }
