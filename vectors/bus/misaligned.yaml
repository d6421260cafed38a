# How misaligned operands and instruction fetches divide into cycles (UM 7.6, table 7-3).
format: 1
vectors:
  # The aligned columns of the table are in aligned.yaml.
  - name: Table 7-3
    rules: [bus.cycle.misaligned]
    initial: { d1: 0x11223344, memory: { 0x20000: A0A1A2A3 B0B1B2B3 } }
    cases:
      - name: word at offset 1
        asm: move.w (a0),d0; move.w d1,(a0)
        code: 3010 3081
        steps: 2
        initial: { a0: 0x20001 }
        expect:
          d0: 0xA1A2
          memory: { 0x20000: A03344A3 B0B1B2B3 }
          cycles:
            - { address: 0x20001, size: byte, bs: '0100', write: false, data: 'A1' }
            - { address: 0x20002, size: byte, bs: '0010', write: false, data: 'A2' }
            - { address: 0x20001, size: byte, bs: '0100', write: true, data: '33' }
            - { address: 0x20002, size: byte, bs: '0010', write: true, data: '44' }
      - name: word at offset 3
        asm: move.w (a0),d0; move.w d1,(a0)
        code: 3010 3081
        steps: 2
        initial: { a0: 0x20003 }
        expect:
          d0: 0xA3B0
          memory: { 0x20000: A0A1A233 44B1B2B3 }
          cycles:
            - { address: 0x20003, size: byte, bs: '0001', write: false, data: 'A3' }
            - { address: 0x20004, size: byte, bs: '1000', write: false, data: 'B0' }
            - { address: 0x20003, size: byte, bs: '0001', write: true, data: '33' }
            - { address: 0x20004, size: byte, bs: '1000', write: true, data: '44' }
      - name: long at offset 1
        asm: move.l (a0),d0; move.l d1,(a0)
        code: 2010 2081
        steps: 2
        initial: { a0: 0x20001 }
        expect:
          d0: 0xA1A2A3B0
          memory: { 0x20000: A0112233 44B1B2B3 }
          cycles:
            - { address: 0x20001, size: byte, bs: '0100', write: false, data: 'A1' }
            - { address: 0x20002, size: word, bs: '0011', write: false, data: 'A2A3' }
            - { address: 0x20004, size: byte, bs: '1000', write: false, data: 'B0' }
            - { address: 0x20001, size: byte, bs: '0100', write: true, data: '11' }
            - { address: 0x20002, size: word, bs: '0011', write: true, data: '2233' }
            - { address: 0x20004, size: byte, bs: '1000', write: true, data: '44' }
      - name: long at offset 2
        asm: move.l (a0),d0; move.l d1,(a0)
        code: 2010 2081
        steps: 2
        initial: { a0: 0x20002 }
        expect:
          d0: 0xA2A3B0B1
          memory: { 0x20000: A0A11122 3344B2B3 }
          cycles:
            - { address: 0x20002, size: word, bs: '0011', write: false, data: 'A2A3' }
            - { address: 0x20004, size: word, bs: '1100', write: false, data: 'B0B1' }
            - { address: 0x20002, size: word, bs: '0011', write: true, data: '1122' }
            - { address: 0x20004, size: word, bs: '1100', write: true, data: '3344' }
      - name: long at offset 3
        asm: move.l (a0),d0; move.l d1,(a0)
        code: 2010 2081
        steps: 2
        initial: { a0: 0x20003 }
        expect:
          d0: 0xA3B0B1B2
          memory: { 0x20000: A0A1A211 223344B3 }
          cycles:
            - { address: 0x20003, size: byte, bs: '0001', write: false, data: 'A3' }
            - { address: 0x20004, size: word, bs: '1100', write: false, data: 'B0B1' }
            - { address: 0x20006, size: byte, bs: '0010', write: false, data: 'B2' }
            - { address: 0x20003, size: byte, bs: '0001', write: true, data: '11' }
            - { address: 0x20004, size: word, bs: '1100', write: true, data: '2233' }
            - { address: 0x20006, size: byte, bs: '0010', write: true, data: '44' }

  - name: Table 7-3 holds for a buffered writethrough write
    rules: [bus.cycle.misaligned]
    asm: move.l d1,1(a0)
    code: 2141 0001
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0xA0000000 }
    expect:
      cycles:
        - { address: 0x20001, size: byte, data: '11' }
        - { address: 0x20002, size: word, data: '2233' }
        - { address: 0x20004, size: byte, data: '44' }

  - name: Table 7-3, an instruction at offset $E
    rules: [bus.cycle.fetch]
    asm: 'moveq #1,d0'
    code: '7001'
    initial: { pc: 0x1000E }
    cases:
      - name: is fetched as an aligned long word
        expect: { fetches: [{ address: 0x1000C, size: long, bs: '1111', tt: 0, tm: 6 }] }
      - name: begins a line fill at its long word, with TM 2 in user mode
        initial: { cacr: 0x8000, sr: 0x0700 }
        expect: { fetches: [{ address: 0x1000C, size: line, tt: 0, tm: 2 }] }
      - name: takes UPA and CIOUT from DUI and DCI in TC
        initial: { cacr: 0x8000, tc: 0x0014 }
        expect: { fetches: [{ address: 0x1000C, size: long, upa: 2, ciout: true }] }
