# Changes of flow to an odd address.
format: 1
vectors:
  - name: An odd target
    rules: [exception.address-error]
    expect: { exception: { vector: 3, format: 2, pc: 0x10000, address: 0x10040 } }
    cases:
      - { name: of BRA.B, asm: bra.b .+$41, code: 603F }
      - { name: of BRA.L, asm: bra.l .+$41, code: 60FF 0000 003F }
      - { name: of a taken Bcc, asm: beq.w .+$41, code: 6700 003F, initial: { ccr: 0x04 } }
      - { name: of a taken FBcc, asm: fbt .+$41, code: F28F 003F }
      - { name: of JMP, asm: jmp (a0), code: 4ED0, initial: { a0: 0x10041 } }
      - name: behind the branch
        asm: bra.b .-$41
        code: 60BD
        expect: { exception: { vector: 3, format: 2, pc: 0x10000, address: 0xFFBE } }
      - name: keeps its high bits
        asm: jmp ($FFFFFFFF).l
        code: 4EF9 FFFF FFFF
        expect: { exception: { vector: 3, format: 2, pc: 0x10000, address: 0xFFFFFFFE } }

  # WinUAE had already moved the stack pointer: tonioni/WinUAE, commit fa2ad637.
  - name: An odd target leaves the stack
    rules: [exception.address-error, exception.address-error.registers]
    initial: { sr: 0x0700, usp: 0x20004, memory: { 0x20000: AAAAAAAA 00010041 } }
    expect:
      usp: 0x20004
      ssp: 0xDFF4
      memory: { 0x20000: AAAAAAAA 00010041, 0xDFFA: 200C }
      exception: { vector: 3, format: 2, pc: 0x10000, address: 0x10040 }
    cases:
      - { name: BSR.B, asm: bsr.b .+$41, code: 613F }
      - { name: JSR, asm: jsr ($10041).l, code: 4EB9 0001 0041 }
      - { name: RTS, asm: rts, code: '4E75' }
      - { name: RTD, asm: 'rtd #8', code: 4E74 0008 }
      - { name: RTR, asm: rtr, code: '4E77', initial: { usp: 0x20002 }, expect: { usp: 0x20002 } }

  - name: In supervisor mode the frame lies right below the return address
    rules: [exception.address-error.registers]
    asm: rts
    code: '4E75'
    initial: { memory: { 0xE000: '00010041' } }
    expect:
      ssp: 0xDFF4
      memory: { 0xDFF4: 2700 00010000 200C 00010040 00010041 }
      exception: { vector: 3, format: 2, pc: 0x10000, address: 0x10040 }

  - name: RTR loads CCR before it faults
    rules: [exception.address-error.rtr]
    asm: rtr
    code: '4E77'
    initial: { sr: 0x070A, memory: { 0xC000: FFF5 00010041 } }
    expect:
      sr: 0x2715
      exception: { vector: 3, format: 2, sr: 0x0715, pc: 0x10000, address: 0x10040 }
      blame: { ccr: exception.address-error.rtr }

  - name: DBcc with an odd displacement faults
    expect: { exception: { vector: 3, format: 2, pc: 0x10000, address: 0x10040 } }
    cases:
      - name: without counting
        rules: [exception.address-error.registers]
        asm: dbf d0,.+$41
        code: 51C8 003F
        initial: { d0: 5 }
        expect: { d0: 5 }
      - name: when the count runs out
        rules: [exception.address-error.dbcc]
        asm: dbf d0,.+$41
        code: 51C8 003F
        initial: { d0: 0x10000 }
        expect: { d0: 0x10000 }
      - name: when the condition holds
        rules: [exception.address-error.dbcc]
        asm: dbeq d0,.+$41
        code: 57C8 003F
        initial: { d0: 5, ccr: 0x04 }
        expect: { d0: 5 }

  - name: RTE to an odd address leaves the frame and the system byte
    rules: [exception.address-error.rte]
    asm: rte
    code: '4E73'
    expect:
      ssp: 0xDFF4
      sr: { value: 0x2700, mask: 0xFF00 }
      exception:
        vector: 3
        format: 2
        sr: { value: 0x2700, mask: 0xFF00 }
        pc: 0x10000
        address: 0x10040
    cases:
      - name: format $0, to user mode with T
        initial: { memory: { 0xE000: 8000 00010041 0080 } }
        expect: { memory: { 0xE000: 8000 00010041 0080 } }
      - { name: format $4, initial: { memory: { 0xE000: 3300 00010041 4008 } } }
