# TT, TM, UPA, CIOUT, LOCK and LOCKE of each kind of operand access (UM table 7-2, 7.4, 7.7.5).
format: 1
vectors:
  - name: Space
    rules: [bus.cycle.space]
    initial: { a0: 0x20000 }
    cases:
      - name: supervisor data, then user data
        asm: 'tst.l (a0); move.w #$0700,sr; tst.l (a0)'
        code: 4A90 46FC 0700 4A90
        steps: 3
        expect: { cycles: [{ tt: 0, tm: 5 }, { tt: 0, tm: 1 }] }
      - name: MOVES turns the code spaces into data spaces
        asm: moves.l (a0),d0; moves.l d0,(a0)
        code: 0E90 0000 0E90 0800
        steps: 2
        initial: { sfc: 2, dfc: 6 }
        expect: { cycles: [{ tt: 0, tm: 1, ciout: false }, { tt: 0, tm: 5, ciout: false }] }
      - name: MOVES to spaces 0 and 7 asserts CIOUT and ignores the UPA of a TTR
        rules: [bus.cycle.attributes]
        asm: moves.l (a0),d0; moves.l d0,(a0)
        code: 0E90 0000 0E90 0800
        steps: 2
        initial: { sfc: 0, dfc: 7, dtt0: 0xC300 }
        expect:
          cycles: [{ tt: 2, tm: 0, upa: 0, ciout: true }, { tt: 2, tm: 7, upa: 0, ciout: true }]
      - name: MOVES to spaces 3 and 4 allocates no line
        asm: moves.w (a0),d0; moves.b d0,(a0)
        code: 0E50 0000 0E10 0800
        steps: 2
        initial: { sfc: 3, dfc: 4, cacr: 0x80000000, dtt0: 0xC020 }
        expect:
          cycles: [{ size: word, tt: 2, tm: 3 }, { size: byte, tt: 2, tm: 4 }]
          lines: [{ cache: data, address: 0x20000, state: invalid }]

  - name: UPA and CIOUT
    rules: [bus.cycle.attributes]
    asm: tst.l (a0)
    code: 4A90
    initial: { a0: 0x20000 }
    cases:
      - name: come from DUO and DCO in TC
        initial: { tc: 0x0240 }
        expect: { cycles: [{ upa: 1, ciout: true }] }
      - name: come from a TTR before TC, and a disabled cache does not assert CIOUT
        initial: { tc: 0x0240, dtt0: 0xC220 }
        expect:
          cycles: [{ size: long, upa: 2, ciout: false }]
          unexercised: [mmu.ttr.priority]
      - name: are negated for a push
        asm: clr.l (a0); cpushl dc,(a0)
        code: 4290 F468
        steps: 2
        initial: { cacr: 0x80000000, dtt0: 0xC320 }
        expect:
          cycles:
            - { size: line, write: false, tt: 0, tm: 5, upa: 3, ciout: false }
            - { size: line, write: true, tt: 0, tm: 0, upa: 0, ciout: false }
          unexercised: [cache.push.keep]
          blame: { 0x20001: cache.push, 0x2000F: cache.push }

  - name: LOCK
    rules: [bus.lock.instruction]
    initial: { a0: 0x20000, d1: 0x11223344, memory: { 0x20000: 20A1A2A3 } }
    cases:
      - name: covers TAS and ends with it
        asm: tas (a0); tst.b (a0)
        code: 4AD0 4A10
        steps: 2
        expect:
          cycles:
            - { size: byte, write: false, lock: true, locke: false, data: '20' }
            - { size: byte, write: true, lock: true, locke: true, data: A0 }
            - { lock: false, locke: false }
      - name: covers a CAS that succeeds
        asm: cas.l d0,d1,(a0)
        code: 0ED0 0040
        initial: { d0: 0x20A1A2A3 }
        expect:
          cycles:
            - { size: long, write: false, lock: true, locke: false }
            - { size: long, write: true, lock: true, locke: true, data: '11223344' }
      - name: covers a CAS that fails and writes back what it read
        asm: cas.w d0,d1,(a0)
        code: 0CD0 0040
        expect:
          d0: 0x20A1
          cycles:
            - { size: word, write: false, lock: true, locke: false }
            - { size: word, write: true, lock: true, locke: true, data: 20A1 }

  - name: BUSCR
    rules: [bus.lock.buscr]
    initial: { a0: 0x20000, d6: 0x80000000, d7: 0xA0000000 }
    cases:
      - name: L locks reads and writes until it is cleared
        asm: 'movec d6,buscr; addq.l #1,(a0); movec d0,buscr; tst.l (a0)'
        code: 4E7B 6008 5290 4E7B 0008 4A90
        steps: 4
        expect:
          cycles: [{ lock: true, locke: false }, { lock: true, locke: false }, { lock: false }]
          fetches: [{ address: 0x10004, lock: false, locke: false }]
      - name: LE waits for a write, after which the pins are negated and the bits stay
        asm: 'movec d6,buscr; tst.l (a0); movec d7,buscr; addq.l #1,(a0); clr.l (a0)'
        code: 4E7B 6008 4A90 4E7B 7008 5290 4290
        steps: 5
        expect:
          buscr: { value: 0xA0000000, mask: 0xA0000000 }
          cycles:
            - { write: false, lock: true, locke: false }
            - { write: false, lock: true, locke: false }
            - { write: true, lock: true, locke: true }
            - { write: true, lock: false, locke: false }
      - name: an exception releases the lock
        asm: 'movec d6,buscr; tst.l (a0); trap #0'
        code: 4E7B 6008 4A90 4E40
        steps: 4
        handlers:
          32:
            asm: tst.l (a0)
            code: 4A90
        expect: { cycles: [{ lock: true }, { lock: false }] }

  - name: LOCK and LOCKE are in doubt
    rules: [bus.lock.unusual]
    steps: 2
    initial: { a0: 0x20000, a1: 0x21000, d6: 0x80000000, d7: 0xA0000000 }
    expect: { blame: { cycles: bus.lock.unusual } }
    cases:
      - name: for a write with LE alone
        asm: movec d7,buscr; clr.l (a0)
        code: 4E7B 7008 4290
        initial: { d7: 0x20000000 }
      - name: for TAS under L
        asm: movec d6,buscr; tas (a0)
        code: 4E7B 6008 4AD0
      - name: for MOVE16 under L
        asm: movec d6,buscr; move16 (a0)+,(a1)+
        code: 4E7B 6008 F620 9000
      - name: for a table search under L
        asm: movec d6,buscr; tst.l (a0)
        code: 4E7B 6008 4A90
        pages: [{ logical: 0x20000, u: true }]
      - name: for a double as the last write
        asm: movec d7,buscr; fmove.d fp0,(a0)
        code: 4E7B 7008 F210 7400

  - name: MOVES to space 0 is a read, though a push has the same TM
    rules: [bus.cycle.space]
    asm: moves.l (a0),d0
    code: 0E90 0000
    bus: [{ address: 0x20000, access: read, wait: 1 }]
    initial: { a0: 0x20000 }
    expect: { cycles: [{ tt: 2, tm: 0, clocks: 3 }] }
