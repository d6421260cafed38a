# Addressing modes that an instruction does not allow. A0 shows that nothing was evaluated.
format: 1
vectors:
  - name: An as a byte
    rules: [exception.illegal]
    initial: { a0: 0x20000 }
    expect: { a0: 0x20000, exception: { vector: 4, format: 0, sr: 0x2700, pc: 0x10000 } }
    cases:
      - { name: 'MOVE.B A0,D0', code: '1008' }
      - { name: 'MOVE.B D0,A0', code: '1040' }
      - { name: 'ADD.B A0,D0', code: D008 }
      - { name: ADDQ.B, code: '5208' }
      - { name: TST.B, code: 4A08 }

  - name: An where data is required
    rules: [exception.illegal]
    initial: { a0: 0x20000 }
    expect: { a0: 0x20000, exception: { vector: 4, format: 0, sr: 0x2700, pc: 0x10000 } }
    cases:
      - { name: AND.W, code: C048 }
      - { name: ADDI.W, code: 0648 0001 }
      - { name: CLR.L, code: '4288' }
      - { name: MULU.W, code: C0C8 }
      - { name: static BTST, code: 0808 0000 }
      - { name: BFEXTU, code: E9C8 0008 }
      - { name: MOVE from CCR, code: 42C8 }

  - name: A PC-relative destination
    rules: [exception.illegal]
    initial: { a0: 0x20000 }
    expect: { a0: 0x20000, exception: { vector: 4, format: 0, sr: 0x2700, pc: 0x10000 } }
    cases:
      - { name: MOVE.W (A0)+, code: 35D8 0100 }
      - { name: ADD.W, code: D17A 0100 }
      - { name: TAS, code: 4AFA 0100 }
      - { name: BSET, code: 01FA 0100 }
      - { name: ROR, code: E6FA 0100 }
      - { name: BFINS, code: EFFA 0008 0100 }
      - { name: MOVEM, code: 48FA 0001 0100 }

  - name: An immediate destination
    rules: [exception.illegal]
    initial: { a0: 0x20000 }
    expect: { a0: 0x20000, exception: { vector: 4, format: 0, sr: 0x2700, pc: 0x10000 } }
    cases:
      - { name: MOVE.W -(A0), code: 39E0 0000 }
      - { name: CMPI.W, code: 0C7C 0001 0001 }
      - { name: static BTST, code: 083C 0000 0001 }
      - { name: ADDI.B has no CCR form, code: 063C 0001 }
      - { name: ORI.L has no SR form, code: 00BC 0000 0001 }
      - { name: CAS.B has no CAS2 form, code: 0AFC 0000 0000 }

  - name: A mode that is not a control mode
    rules: [exception.illegal]
    initial: { a0: 0x20000 }
    expect:
      ssp: 0xDFF8
      a0: 0x20000
      exception: { vector: 4, format: 0, sr: 0x2700, pc: 0x10000 }
    cases:
      - { name: LEA (A0)+, code: 43D8 }
      - { name: PEA -(A0), code: '4860' }
      - { name: JMP A0, code: 4EC8 }
      - { name: JSR (A0)+, code: '4E98' }
      - { name: BFTST (A0)+, code: E8D8 0008 }
      - { name: MOVEM to (A0)+, code: 48D8 0001 }
      - { name: MOVEM from -(A0), code: 4CE0 0001 }

  - name: Dn where memory is required
    rules: [exception.illegal]
    initial: { a0: 0x20000 }
    expect: { a0: 0x20000, exception: { vector: 4, format: 0, sr: 0x2700, pc: 0x10000 } }
    cases:
      - { name: the memory form of ASL, code: E1C0 }
      - { name: CAS.W, code: 0CC0 0040 }
      - { name: MOVEM to registers, code: 4CC0 0001 }

  - name: Mode 7 with a register above 4
    rules: [exception.illegal]
    initial: { a0: 0x20000 }
    expect: { a0: 0x20000, exception: { vector: 4, format: 0, sr: 0x2700, pc: 0x10000 } }
    cases:
      - { name: source of MOVE, code: 303D }
      - { name: destination of MOVE, code: 3DD8 }
      - { name: 'Scc, just past TRAPcc', code: 50FD }

  - name: A forbidden mode outranks vector 61
    rules: [exception.illegal]
    initial: { a0: 0x20000 }
    expect: { a0: 0x20000, exception: { vector: 4, format: 0, sr: 0x2700, pc: 0x10000 } }
    cases:
      - { name: 64-bit MULU.L A0, code: 4C08 0401 }
      - { name: CHK2.W (A0)+, code: 02D8 0800 }

  # UM table 8-3: priority 2.2 against 2.3.
  - name: A forbidden mode outranks the privilege violation
    rules: [exception.illegal]
    initial: { sr: 0x0700 }
    expect: { exception: { vector: 4, format: 0, sr: 0x0700, pc: 0x10000 } }
    cases:
      - { name: 'MOVE SR,A0', code: 40C8 }
      - { name: 'MOVE A0,SR', code: 46C8 }
      - { name: MOVES with D0, code: 0E80 1000 }
      - { name: 'MOVES from (d16,PC)', code: 0EBA 1000 0100 }
