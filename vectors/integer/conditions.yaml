# The 16 conditions, through Scc and DBcc.
format: 1
vectors:
  # The whole truth table: one byte for each condition, in order of encoding.
  - name: Scc of all 16 conditions
    rules: [integer.condition, integer.scc]
    asm: >-
      st (a0)+; sf (a0)+; shi (a0)+; sls (a0)+; scc (a0)+; scs (a0)+; sne (a0)+; seq (a0)+; svc
      (a0)+; svs (a0)+; spl (a0)+; smi (a0)+; sge (a0)+; slt (a0)+; sgt (a0)+; sle (a0)+
    code: 50D8 51D8 52D8 53D8 54D8 55D8 56D8 57D8 58D8 59D8 5AD8 5BD8 5CD8 5DD8 5ED8 5FD8
    steps: 16
    initial: { a0: 0x20000, memory: { 0x20000: 5A5A5A5A 5A5A5A5A 5A5A5A5A 5A5A5A5A } }
    expect:
      readings:
        integer.scc.read: { a0: 0x20010, memory: { 0x20000: FF00 } }
    cases:
      - name: no flag
        initial: { ccr: 0x00 }
        expect: { memory: { 0x20000: FF00FF00 FF00FF00 FF00FF00 FF00FF00 } }
      - name: C
        initial: { ccr: 0x01 }
        expect: { memory: { 0x20000: FF0000FF 00FFFF00 FF00FF00 FF00FF00 } }
      - name: V
        initial: { ccr: 0x02 }
        expect: { memory: { 0x20000: FF00FF00 FF00FF00 00FFFF00 00FF00FF } }
      - name: VC
        initial: { ccr: 0x03 }
        expect: { memory: { 0x20000: FF0000FF 00FFFF00 00FFFF00 00FF00FF } }
      - name: Z
        initial: { ccr: 0x04 }
        expect: { memory: { 0x20000: FF0000FF FF0000FF FF00FF00 FF0000FF } }
      - name: ZC
        initial: { ccr: 0x05 }
        expect: { memory: { 0x20000: FF0000FF 00FF00FF FF00FF00 FF0000FF } }
      - name: ZV
        initial: { ccr: 0x06 }
        expect: { memory: { 0x20000: FF0000FF FF0000FF 00FFFF00 00FF00FF } }
      - name: ZVC
        initial: { ccr: 0x07 }
        expect: { memory: { 0x20000: FF0000FF 00FF00FF 00FFFF00 00FF00FF } }
      - name: N
        initial: { ccr: 0x08 }
        expect: { memory: { 0x20000: FF00FF00 FF00FF00 FF0000FF 00FF00FF } }
      - name: NC
        initial: { ccr: 0x09 }
        expect: { memory: { 0x20000: FF0000FF 00FFFF00 FF0000FF 00FF00FF } }
      - name: NV
        initial: { ccr: 0x0A }
        expect: { memory: { 0x20000: FF00FF00 FF00FF00 00FF00FF FF00FF00 } }
      - name: NVC
        initial: { ccr: 0x0B }
        expect: { memory: { 0x20000: FF0000FF 00FFFF00 00FF00FF FF00FF00 } }
      - name: NZ
        initial: { ccr: 0x0C }
        expect: { memory: { 0x20000: FF0000FF FF0000FF FF0000FF 00FF00FF } }
      - name: NZC
        initial: { ccr: 0x0D }
        expect: { memory: { 0x20000: FF0000FF 00FF00FF FF0000FF 00FF00FF } }
      - name: NZV
        initial: { ccr: 0x0E }
        expect: { memory: { 0x20000: FF0000FF FF0000FF 00FF00FF FF0000FF } }
      - name: NZVC
        initial: { ccr: 0x0F }
        expect: { memory: { 0x20000: FF0000FF 00FF00FF 00FF00FF FF0000FF } }
      - name: X
        initial: { ccr: 0x10 }
        expect: { memory: { 0x20000: FF00FF00 FF00FF00 FF00FF00 FF00FF00 } }

  - name: Scc
    rules: [integer.scc]
    cases:
      - name: true fills only the low byte of Dn
        asm: seq d0
        code: 57C0
        initial: { d0: 0x12345600, ccr: 0x17 }
        expect: { d0: 0x123456FF, ccr: 0x17, unexercised: [integer.scc.read] }
      - name: false clears only the low byte of Dn
        asm: sf d0
        code: 51C0
        initial: { d0: -1, ccr: 0x0B }
        expect: { d0: 0xFFFFFF00, ccr: 0x0B }
      - name: a byte at -(A7)
        rules: [ea.stack-byte]
        asm: st -(a7)
        code: '50E7'
        initial: { a7: 0x20002 }
        expect: { a7: 0x20000, memory: { 0x20000: FF00 } }

  # Each counter starts at zero, so none branches.
  - name: DBT to DBEQ count only when false
    rules: [integer.condition, integer.dbcc]
    asm: >-
      dbt d0,.+$100; dbf d1,.+$100; dbhi d2,.+$100; dbls d3,.+$100; dbcc d4,.+$100; dbcs
      d5,.+$100; dbne d6,.+$100; dbeq d7,.+$100
    code: 50C8 00FE 51C9 00FE 52CA 00FE 53CB 00FE 54CC 00FE 55CD 00FE 56CE 00FE 57CF 00FE
    steps: 8
    expect: { pc: 0x10020 }
    cases:
      - name: no flag
        initial: { ccr: 0x00 }
        expect: { d0: 0, d1: 0xFFFF, d2: 0, d3: 0xFFFF, d4: 0, d5: 0xFFFF, d6: 0, d7: 0xFFFF }
      - name: C
        initial: { ccr: 0x01 }
        expect: { d0: 0, d1: 0xFFFF, d2: 0xFFFF, d3: 0, d4: 0xFFFF, d5: 0, d6: 0, d7: 0xFFFF }
      - name: Z
        initial: { ccr: 0x04 }
        expect: { d0: 0, d1: 0xFFFF, d2: 0xFFFF, d3: 0, d4: 0, d5: 0xFFFF, d6: 0xFFFF, d7: 0 }

  # Each counter starts at zero, so none branches.
  - name: DBVC to DBLE count only when false
    rules: [integer.condition, integer.dbcc]
    asm: >-
      dbvc d0,.+$100; dbvs d1,.+$100; dbpl d2,.+$100; dbmi d3,.+$100; dbge d4,.+$100; dblt
      d5,.+$100; dbgt d6,.+$100; dble d7,.+$100
    code: 58C8 00FE 59C9 00FE 5ACA 00FE 5BCB 00FE 5CCC 00FE 5DCD 00FE 5ECE 00FE 5FCF 00FE
    steps: 8
    expect: { pc: 0x10020 }
    cases:
      - name: no flag
        initial: { ccr: 0x00 }
        expect: { d0: 0, d1: 0xFFFF, d2: 0, d3: 0xFFFF, d4: 0, d5: 0xFFFF, d6: 0, d7: 0xFFFF }
      - name: V
        initial: { ccr: 0x02 }
        expect: { d0: 0xFFFF, d1: 0, d2: 0, d3: 0xFFFF, d4: 0xFFFF, d5: 0, d6: 0xFFFF, d7: 0 }
      - name: Z
        initial: { ccr: 0x04 }
        expect: { d0: 0, d1: 0xFFFF, d2: 0, d3: 0xFFFF, d4: 0, d5: 0xFFFF, d6: 0xFFFF, d7: 0 }
      - name: N
        initial: { ccr: 0x08 }
        expect: { d0: 0, d1: 0xFFFF, d2: 0xFFFF, d3: 0, d4: 0xFFFF, d5: 0, d6: 0xFFFF, d7: 0 }
      - name: NV
        initial: { ccr: 0x0A }
        expect: { d0: 0xFFFF, d1: 0, d2: 0xFFFF, d3: 0, d4: 0, d5: 0xFFFF, d6: 0, d7: 0xFFFF }
