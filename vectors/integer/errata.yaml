# The sequences of errata I11, I13 and I14 leave a result open. Those that lack one condition do not.
format: 1
vectors:
  - name: A stale value may be used
    rules: [integer.move.stale-bypass]
    steps: 4
    initial: { pcr: 0x04300001, a0: 0x20000 }
    expect: { blame: { outcome: integer.move.stale-bypass } }
    cases:
      - name: in a data register
        asm: add.l d1,d0; move.l d0,(a0); move.l (a0),d2; add.l d1,d2
        code: D081 2080 2410 D481
      - name: in an address register
        asm: 'moveq #1,d7; move.l d7,(a0); movea.l (a0),a1; adda.l d1,a1'
        code: 7E01 2087 2250 D3C1
      - name: after a push and a pop
        asm: add.l d1,d0; move.l d0,-(a7); move.l (a7)+,d2; add.l d1,d2
        code: D081 2F00 241F D481
      - name: later in a run
        asm: nop; nop; add.l d1,d0; move.l d0,(4,a0); move.l (4,a0),d2; not.l d2
        code: 4E71 4E71 D081 2140 0004 2428 0004 4682
        steps: 6

  - name: No stale value is used
    rules: [integer.move.result]
    steps: 4
    initial:
      { pcr: 0x04300001, d0: 1, d1: 2, a0: 0x20000, a1: 0x20010, memory: { 0x20010: '00020100' } }
    expect: { unexercised: [integer.move.stale-bypass] }
    cases:
      - name: without ESS
        asm: add.l d1,d0; move.l d0,(a0); move.l (a0),d2; add.l d1,d2
        code: D081 2080 2410 D481
        initial: { pcr: 0x04300000 }
      - name: after a word operation
        asm: add.w d1,d0; move.l d0,(a0); move.l (a0),d2; add.l d1,d2
        code: D041 2080 2410 D481
      - name: after a change to another register
        asm: add.l d0,d1; move.l d0,(a0); move.l (a0),d2; add.l d1,d2
        code: D280 2080 2410 D481
      - name: after a store of An
        asm: adda.l d1,a1; move.l a1,(a0); move.l (a0),d2; add.l d1,d2
        code: D3C1 2089 2410 D481
      - name: after a store of A0
        asm: adda.l d1,a0; move.l a0,(a1); move.l (a1),d2; add.l d1,d2
        code: D1C1 2288 2411 D481
      - name: after a store of a word
        asm: add.l d1,d0; move.w d0,(a0); move.l (a0),d2; add.l d1,d2
        code: D081 3080 2410 D481
      - name: after an addition to memory
        asm: add.l d1,d0; add.l d0,(a0); move.l (a0),d2; add.l d1,d2
        code: D081 D190 2410 D481
      - name: after a store through a pointer
        asm: add.l d1,d0; move.l d0,([a1]); move.l ([a1]),d2; add.l d1,d2
        code: D081 2380 0151 2431 0151 D481
      - name: after two loads
        asm: add.l d1,d0; move.l (a0),d0; move.l (a0),d2; add.l d1,d2
        code: D081 2010 2410 D481
      - name: after two stores
        asm: add.l d1,d0; move.l d0,(a0); move.l d2,(a0); add.l d1,d2
        code: D081 2080 2082 D481
      - name: after a load from elsewhere
        asm: add.l d1,d0; move.l d0,(a0); move.l (a1),d2; add.l d1,d2
        code: D081 2080 2411 D481
      - name: after a load of a word
        asm: add.l d1,d0; move.l d0,(a0); move.w (a0),d2; add.l d1,d2
        code: D081 2080 3410 D481
      - name: after a move between registers
        asm: add.l d1,d0; move.l d0,(a0); move.l d0,d2; add.l d1,d2
        code: D081 2080 2400 D481
      - name: by a word operation
        asm: add.l d1,d0; move.l d0,(a0); move.l (a0),d2; add.w d1,d2
        code: D081 2080 2410 D441
      - name: by an operation on another register
        asm: add.l d1,d0; move.l d0,(a0); move.l (a0),d2; add.l d1,d3
        code: D081 2080 2410 D681
      - name: by a MOVE that replaces it
        asm: add.l d1,d0; move.l d0,(a0); move.l (a0),d2; move.l d1,d2
        code: D081 2080 2410 2401
      - name: after a copy in memory
        asm: add.l d1,d0; move.l d0,(a0); move.l (a0),(a1); nop
        code: D081 2080 2290 4E71

  - name: A read after a TRAPcc that traps may reach the bus
    rules: [exception.trapcc.paired-read]
    initial: { pcr: 0x04300001, a0: 0x20000 }
    expect: { exception: { vector: 7 }, blame: { cycles: exception.trapcc.paired-read } }
    cases:
      - name: in the same long word
        asm: trapt; tst.l (a0)
        code: 50FC 4A90
      - name: in the next long word
        asm: 'trapne.w #0; tst.l (a0); nop'
        code: 56FA 0000 4A90 4E71
      - name: as the second operand
        asm: trapt; add.l d0,(a0)
        code: 50FC D190
      - name: with paging on
        asm: trapt; tst.l (a0)
        code: 50FC 4A90
        pages: [{ logical: 0x20000 }]
      - name: where the code is mapped elsewhere
        asm: trapt; tst.l (a0)
        code: 50FC 4A90
        pages: [{ logical: 0x20000, physical: 0x30000 }]
        initial: { pc: 0x20000, memory: { 0x20002: '4E71' } }
      - name: and hang it under a lock
        asm: trapt; tst.l (a0)
        code: 50FC 4A90
        initial: { buscr: 0x80000000 }
        expect: { blame: { outcome: exception.trapcc.paired-read } }

  - name: No read follows
    rules: [exception.trapcc]
    initial: { pcr: 0x04300001, a0: 0x20000, ccr: 0x0A }
    expect: { exception: { vector: 7 }, unexercised: [exception.trapcc.paired-read] }
    cases:
      - name: TRAPcc without ESS
        asm: trapt; tst.l (a0)
        code: 50FC 4A90
        initial: { pcr: 0x04300000 }
      - name: TRAPcc before registers only
        asm: trapt; add.l d1,d0; tst.l (a0)
        code: 50FC D081 4A90
      - name: TRAPcc before immediate data
        asm: 'trapt.w #0; moveq #1,d0; tst.l (a0)'
        code: 50FA 0000 7001 4A90
      - name: ST, which is no trap
        asm: st d0; movea.l (a0),a1; trapv; nop
        code: 50C0 2250 4E76 4E71
        steps: 3
      - name: TRAPV
        asm: trapv; tst.l (a0)
        code: 4E76 4A90

  - name: A TRAPcc that does not trap is followed by its read
    rules: [exception.trapcc]
    asm: trapeq; move.l (a0),d0
    code: 57FC 2010
    steps: 2
    initial: { pcr: 0x04300001, a0: 0x20000, memory: { 0x20000: '11223344' } }
    expect: { d0: 0x11223344, unexercised: [exception.trapcc.paired-read] }

  - name: A loop leaves USP as its last pass set it
    rules: [integer.sub.result]
    steps: 12
    initial: { cacr: 0x00808000, d0: 3, a3: 0x20000 }
    expect: { usp: 0x20008, d0: 0, unexercised: [supervisor.usp.wrong-path] }
    cases:
      - name: without the branch cache
        asm: '1: move.l a3,usp; addq.l #4,a3; subq.l #1,d0; bne.b 1b'
        code: 4E63 588B 5380 66F8
        initial: { cacr: 0x8000 }
      - name: if it begins with MOVEC
        asm: '1: movec a3,usp; addq.l #4,a3; subq.l #1,d0; bne.b 1b'
        code: 4E7B B800 588B 5380 66F6
      - name: if MOVE to USP is not its first instruction
        asm: '1: subq.l #1,d0; move.l a3,usp; addq.l #4,a3; bne.b 1b'
        code: 5380 4E63 588B 66F8
      - name: if it ends with DBcc
        asm: '1: move.l a3,usp; addq.l #4,a3; subq.l #1,d0; dbeq d1,1b'
        code: 4E63 588B 5380 57C9 FFF8
        initial: { d1: 9 }
      - name: if MOVE to USP follows a Bcc that is not taken
        asm: '1: subq.l #1,d0; bmi.b 2f; move.l a3,usp; addq.l #4,a3; bra.b 1b; 2: nop'
        code: 5380 6B06 4E63 588B 60F6 4E71
        steps: 17
        expect: { d0: -1 }

  - name: USP may take An once more after a loop
    rules: [supervisor.usp.wrong-path]
    steps: 12
    initial: { cacr: 0x00808000, d0: 3, a3: 0x20000 }
    expect: { usp: 0x20008, readings: { supervisor.usp.wrong-path: { usp: 0x2000C } } }
    cases:
      - name: that ends with BHI
        asm: '1: move.l a3,usp; addq.l #4,a3; subq.l #1,d0; bhi.b 1b'
        code: 4E63 588B 5380 62F8
      - name: that ends with BGT
        asm: '1: move.l a3,usp; addq.l #4,a3; subq.l #1,d0; bgt.w 1b'
        code: 4E63 588B 5380 6E00 FFF8
      - name: that ends with BHI.W
        asm: '1: move.l a3,usp; addq.l #4,a3; subq.l #1,d0; bhi.w 1b'
        code: 4E63 588B 5380 6200 FFF8
