# What a real chip would settle. Each comment says where the readings part. Where `readings` gives the
# second, `expect` may give the first; a target passes with either.
format: 1
vectors:
  # Only a bus trace settles these four.
  - name: The cycles of BFINS across three bytes
    rules: [bus.cycle.composite]
    asm: 'bfins d1,(a0){#4:#16}'
    code: EFD0 1110
    initial: { a0: 0x20000, d1: 0xABCD }
    expect: { memory: { 0x20000: 0ABCD000 } }

  - name: TM of a PC-relative read
    rules: [bus.cycle.pc-relative]
    asm: 'move.l 1f(pc),d0; nop; nop; nop; nop; nop; nop; 1: .long $11223344'
    code: 203A 000E 4E71 4E71 4E71 4E71 4E71 4E71 1122 3344
    expect:
      d0: 0x11223344
      blame: { cycles: bus.cycle.pc-relative }

  - name: A double is read from a line that answers with TCI
    rules: [bus.line.wide-operand]
    asm: fmove.d (a0),fp0
    code: F210 5400
    bus: [{ address: 0x20000, length: 16, tci: true }]
    initial: { a0: 0x20000, cacr: 0x80000000, memory: { 0x20000: 3FF80000 00000000 } }
    expect:
      fp0: 1.5
      blame: { cycles: bus.line.wide-operand, outcome: none }

  - name: A misaligned write ends a sequence locked by BUSCR
    rules: [bus.lock.unusual]
    asm: movec d7,buscr; move.l d1,1(a0); movec d6,buscr
    code: 4E7B 7008 2141 0001 4E7B 6008
    steps: 3
    initial: { a0: 0x20000, d1: 0x11223344, d7: 0xA0000000 }
    expect:
      memory: { 0x20000: 00112233 44 }
      blame: { cycles: bus.lock.unusual }

  # The other three long words at $21000.
  - name: A burst write without wait states under the extra hold time
    rules: [bus.mode.hold-burst]
    asm: move16 (a0)+,(a1)+
    code: F620 9000
    modes: { hold: true }
    initial: { a0: 0x20000, a1: 0x21000, memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 } }
    expect:
      memory: { 0x21000: A0A1A2A3 }
      blame: { outcome: bus.mode.hold-burst }

  # The loop ends with TRAP #0, unless the erratum gives an access error first.
  - name: A loop ends at an inhibited page that gives bus errors, with EBC
    rules: [bus.error.stray-prefetch]
    asm: '1: divu.w d2,d1; move.l d1,(a0); subq.l #1,d0; bne.b 1b; jmp (a1)'
    code: 82C2 2081 5380 66F8 4ED1
    steps: 402
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    pages:
      [
        { logical: 0x20000, u: true, m: true },
        { logical: 0x21000, physical: 0x60000000, cm: 2, u: true },
      ]
    initial:
      {
        pc: 0x20FF6,
        a0: 0x20000,
        a1: 0x20100,
        d0: 100,
        d2: 1,
        cacr: 0x00808000,
        memory: { 0x20100: '4E40' },
      }
    expect:
      exception: { sr: { value: 0x2700, mask: 0xFF00 } }
      blame: { outcome: bus.error.stray-prefetch }

  # D0 counts the instructions that ran before the error.
  - name: A row of ADDQ follows a failing buffered write
    rules: [bus.error.moment]
    asm: 'move.l d1,(a0); addq.l #1,d0; addq.l #1,d0; addq.l #1,d0; addq.l #1,d0; nop'
    code: 2081 5280 5280 5280 5280 4E71
    steps: 6
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000000, cacr: 0x20000000 }
    expect:
      exception: { vector: 2, fslw: { value: 0x2000, mask: 0x7FC5 } }
      d0: 4
      readings: { bus.error.moment: { d0: 0, exception: { vector: 2, pc: 0x10002 } } }

  # D0 is 1 if the error passed the NOP. A forward branch is predicted not to be taken.
  - name: A mispredicted branch follows a failing buffered write
    rules: [bus.error.delayed]
    asm: 'move.l d1,(a0); beq.b 1f; illegal; 1: nop; moveq #1,d0; trap #0'
    code: 2081 6702 4AFC 4E71 7001 4E40
    steps: 5
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000000, cacr: 0x20000000 }
    expect:
      exception: { vector: 2, fslw: { value: 0x2000, mask: 0x7FC5 } }
      blame: { outcome: bus.error.delayed }

  # The fault address and the rest of the FSLW.
  - name: The frame of a failing buffered write
    rules: [bus.error.imprecise-frame]
    asm: move.w d1,(a0); nop
    code: 3081 4E71
    steps: 2
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000122, cacr: 0x20000000 }
    expect:
      exception: { vector: 2, pc: 0x10002, fslw: { value: 0x2000, mask: 0x7FC5 } }
      blame:
        {
          stacked fslw: { bus.error.imprecise-frame: 0x0BFF8018, bus.error.store-buffer: 0x2000 },
          stacked address: bus.error.imprecise-frame,
        }

  # Whether PBE joins SBE, when the stacked PC is that of the NOP.
  - name: The store buffer and the push buffer both fail
    rules: [bus.error.both-buffers]
    asm: move.l d1,(a0); move16 (a1)+,(a0)+; nop
    code: 2081 F621 8000 4E71
    steps: 3
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000000, a1: 0x20000, cacr: 0x20000000 }
    expect:
      exception: { vector: 2, fslw: { value: 0x2000, mask: 0x3FC5 } }
      readings:
        {
          bus.error.both-buffers:
            { exception: { vector: 2, fslw: { value: 0x2000, mask: 0x7FC5 } } },
        }

  # Memory from $21000 shows how many of the other seven writes are made.
  - name: The first write of MOVEM fails in the store buffer
    rules: [bus.error.mid-instruction]
    asm: movem.l d0-d7,(a0); nop
    code: 48D0 00FF 4E71
    steps: 2
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    pages:
      [
        { logical: 0x20000, physical: 0x60000000, u: true, m: true },
        { logical: 0x21000, u: true, m: true },
      ]
    initial: { a0: 0x20FFC, d1: 1, d2: 2, d3: 3, d4: 4, d5: 5, d6: 6, d7: 7, cacr: 0x20000000 }
    expect:
      exception: { vector: 2, fslw: { value: 0x2000, mask: 0x7FC5 } }
      blame: { outcome: bus.error.mid-instruction }

  # WE with the PC of MOVE16, or PBE with that of the NOP.
  - name: MOVE16 writes to a bus error with ESB clear
    rules: [bus.error.move16-write]
    asm: move16 (a1)+,(a0)+; nop
    code: F621 8000 4E71
    steps: 2
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000000, a1: 0x20000 }
    expect:
      exception: { vector: 2, format: 4 }
      readings:
        {
          bus.error.move16-write:
            { exception: { vector: 2, pc: 0x10004, fslw: { value: 0x4000, mask: 0x7FC5 } } },
        }

  # RE or WE in the FSLW.
  - name: The line read of a copyback write meets a bus error
    rules: [bus.error.write-fill]
    asm: move.l d1,(a0)
    code: '2081'
    bus: [{ address: 0x60000000, length: 0x1000, response: error }]
    initial: { a0: 0x60000000, cacr: 0x80000000, dtt0: 0x00FFC020 }
    expect:
      exception: { vector: 2, pc: 0x10000, address: 0x60000000 }
      readings:
        { bus.error.write-fill: { exception: { vector: 2, fslw: { value: 0x10, mask: 0x30 } } } }
      unexercised: [bus.error.late-line]
