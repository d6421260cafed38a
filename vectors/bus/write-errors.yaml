# Bus errors on writes, with and without the buffers (UM 5.9, 5.10, 8.4.6), and double faults (7.9.3).
format: 1
vectors:
  # With SBE or PBE only the cause bits of the FSLW are expected. The manual leaves WE in doubt.
  - name: A write is precise
    rules: [bus.error.precise]
    bus: [{ address: 0x20000, access: write, response: error }]
    initial: { a0: 0x20000, d1: 0x11223344, cacr: 0x20000000 }
    cases:
      - name: in imprecise space with ESB clear
        asm: move.l d1,(a0)+
        code: 20C1
        initial: { cacr: 0, tc: 0x0300 }
        expect:
          a0: 0x20000
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x20000,
              fslw: { value: 0x00850010, mask: 0x0BFFFFFD },
            }
      - name: in precise space with ESB set
        asm: move.l d1,(a0)+
        code: 20C1
        initial: { tc: 0x0200 }
        expect:
          a0: 0x20000
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x20000,
              fslw: { value: 0x00850010, mask: 0x0BFFFFFD },
            }
      - name: for TAS with ESB set
        asm: tas (a0)
        code: 4AD0
        expect:
          ccr: 0
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x20000,
              fslw: { value: 0x03A50010, mask: 0x0BFFFFFD },
            }
      - name: under L in BUSCR with ESB set
        asm: movec d6,buscr; move.l d1,(a0)
        code: 4E7B 6008 2081
        steps: 2
        initial: { d6: 0x80000000 }
        expect:
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10004,
              address: 0x20000,
              fslw: { value: 0x02850010, mask: 0x0BFFFFFD },
            }
      - name: for the second part of a read-modify-write, which gives RW 11 and MA
        asm: add.l d1,-2(a0)
        code: D3A8 FFFE
        initial: { cacr: 0 }
        expect:
          exception:
            {
              vector: 2,
              format: 4,
              pc: 0x10000,
              address: 0x1FFFE,
              fslw: { value: 0x09850010, mask: 0x0BFFFFFD },
            }

  - name: MOVE16 to precise space gives WE and restarts, even with ESB set
    rules: [mmu.fault.bus-error, bus.line.move16, bus.error.precise]
    asm: move16 (a1)+,(a0)+
    code: F621 8000
    bus: [{ address: 0x20000, response: error }]
    initial: { a0: 0x20000, a1: 0x21000, cacr: 0x20000000, tc: 0x0200 }
    expect:
      a0: 0x20000
      a1: 0x21000
      exception:
        {
          vector: 2,
          pc: 0x10000,
          address: { value: 0x20000, mask: 0xFFFFFFF0 },
          fslw: { value: 0x00ED0010, mask: 0x0BFFFFFD },
        }
      unexercised: [bus.error.move16-write]

  - name: SBE
    rules: [bus.error.store-buffer]
    asm: move.l d1,(a0)+; nop
    code: 20C1 4E71
    steps: 2
    bus: [{ address: 0x20000, length: 2, access: write, response: error }]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x20000000,
        tc: 0x0300,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    expect:
      { exception: { vector: 2, format: 4, pc: 0x10002, fslw: { value: 0x2000, mask: 0x7FC5 } } }
    cases:
      - name: stacks the NOP after a write to imprecise space, which has completed and is lost
        rules: [bus.error.synchronize]
        initial: { ccr: 0x0F }
        expect: { a0: 0x20004, ccr: 0, memory: { 0x20000: A0A1A2A3 } }
      - name: is taken before TAS
        rules: [bus.error.synchronize]
        asm: move.l d1,(a0); tas 4(a0)
        code: 2081 4AE8 0004
        expect: { memory: { 0x20004: B0B1B2B3 } }
      - name: is taken before CAS
        rules: [bus.error.synchronize]
        asm: move.l d1,(a0); cas.l d0,d1,4(a0)
        code: 2081 0EE8 0040 0004
        expect: { d0: 0 }
      - name: is taken before MOVE to SR
        rules: [bus.error.synchronize]
        asm: 'move.l d1,(a0); move.w #$0700,sr'
        code: 2081 46FC 0700
      - name: is taken before MOVEC
        rules: [bus.error.synchronize]
        asm: move.l d1,(a0); movec d1,sfc
        code: 2081 4E7B 1000
        expect: { sfc: 0 }
      - name: leaves a writethrough line with the new data
        asm: tst.l (a0); move.l d1,(a0); nop
        code: 4A90 2081 4E71
        steps: 5
        handlers:
          2:
            asm: 'move.l (a0),d0; trap #0'
            code: 2010 4E40
        initial: { cacr: 0xA0000000, tc: 0 }
        expect:
          d0: 0x11223344
          memory: { 0x20000: A0A1A2A3 }
          taken: [2, 32]
          exception: { vector: 32 }
      - name: does not stop the entries behind the one that failed
        initial: { a0: 0x20001 }
        expect: { memory: { 0x20000: A0A12233 44B1B2B3 } }
      - name: is reported once when several entries fail, and RTE does not repeat the write
        asm: 'move.l d1,(a0)+; nop; trap #0'
        code: 20C1 4E71 4E40
        steps: 10
        bus: [{ address: 0x20000, length: 8, access: write, response: error }]
        handlers:
          2:
            asm: rte
            code: '4E73'
        initial: { a0: 0x20001 }
        expect: { a0: 0x20005, taken: [2, 32], exception: { vector: 32 } }
      - name: replaces a TRAP
        rules: [bus.error.replaces]
        asm: 'move.l d1,(a0); trap #0'
        code: 2081 4E40
        steps: 2
        expect:
          {
            taken: [2],
            ssp: 0xDFF0,
            exception: { vector: 2, fslw: { value: 0x2000, mask: 0x7FC5 } },
          }
      - name: replaces the trace of the write
        rules: [bus.error.replaces]
        initial: { sr: 0x8700 }
        expect: { taken: [2], ssp: 0xDFF0 }

  - name: PBE
    rules: [bus.error.push-buffer]
    asm: move.l d1,(a0); move.l d1,12(a0); cpushl dc,(a0); nop
    code: 2081 2141 000C F468 4E71
    steps: 4
    bus: [{ access: push, response: error }]
    initial:
      {
        a0: 0x20000,
        d1: 0x11223344,
        cacr: 0x80000000,
        dtt0: 0xC020,
        memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
      }
    expect: { exception: { vector: 2, format: 4, fslw: { value: 0x4000, mask: 0x7FC5 } } }
    cases:
      - name: from CPUSH loses the line
        expect:
          {
            memory: { 0x20000: A0A1A2A3 B0B1B2B3 C0C1C2C3 D0D1D2D3 },
            lines: [{ cache: data, address: 0x20000, state: invalid }],
          }
      - name: on the third long word loses the rest
        bus: [{ access: push, nth: 3, response: error }]
        expect:
          memory: { 0x20000: 11223344 B0B1B2B3 C0C1C2C3 D0D1D2D3 }
          cycles:
            [
              { address: 0x20000, size: line, write: false },
              { tm: 0, data: 11223344 B0B1B2B3, end: error },
            ]
      - name: from a late retry in 68040 mode
        rules: [bus.termination.late-retry-68040]
        bus: [{ access: push, nth: 2, response: retry }]
      - name: from a replacement comes after the read that caused it
        asm: move.l d1,(a0); move.l d1,$800(a0); move.l d1,$1000(a0); move.l d1,$1800(a0); move.l $2000(a0),d0; nop
        code: 2081 2141 0800 2141 1000 2141 1800 2028 2000 4E71
        steps: 6
        initial: { memory: { 0x22000: E0E1E2E3 } }
        expect: { lines: [{ cache: data, address: 0x22000, state: valid }] }
      - name: from MOVE16 to imprecise space with ESB set
        asm: move16 (a0)+,(a1)+; nop
        code: F620 9000 4E71
        steps: 2
        bus: [{ address: 0x21000, response: error }]
        initial: { a1: 0x21000, cacr: 0x20000000, dtt0: 0xC060 }
        expect:
          a0: 0x20010
          a1: 0x21010
          unexercised: [bus.error.precise]

  - name: While an access error is stacked
    asm: tst.l (a0)
    code: 4A90
    initial: { a0: 0x20000 }
    cases:
      - name: a bus error on the last long word of the frame halts
        rules: [exception.double-fault]
        bus: [{ address: 0x20000, response: error }, { address: 0xDFFC, response: error }]
        expect: { state: halted }
      - name: a bus error on the vector halts
        rules: [exception.double-fault]
        bus: [{ address: 0x20000, response: error }, { address: 0x4008, response: error }]
        expect: { state: halted }
      - name: retries of the frame and the vector are no double fault
        rules: [bus.termination.retry]
        bus:
          - { address: 0x20000, response: error }
          - { address: 0xDFF0, length: 16, nth: [1, 2], response: retry }
          - { address: 0x4008, nth: 1, response: retry }
        expect: { exception: { vector: 2, pc: 0x10000, address: 0x20000 } }

  - name: After a failing buffered write
    bus: [{ address: 0x20000, access: write, response: error }]
    steps: 3
    initial: { a0: 0x20000, a1: 0x21000, cacr: 0x20000000 }
    expect: { exception: { vector: 2, fslw: { value: 0x2000, mask: 0x7FC5 } } }
    cases:
      - name: three more writes of MOVEM fit in the buffer
        rules: [bus.error.store-buffer]
        asm: movem.l d0-d3,(a0); nop
        code: 48D0 000F 4E71
        initial: { d3: 3 }
        expect: { memory: { 0x2000C: '00000003' } }
      - name: a fourth may be cut short
        rules: [bus.error.mid-instruction]
        asm: movem.l d0-d4,(a0); nop
        code: 48D0 001F 4E71
        expect: { blame: { outcome: bus.error.mid-instruction } }
      - name: a later instruction may read
        rules: [bus.error.store-buffer]
        asm: move.l d1,(a0); tst.l (a1); nop
        code: 2081 4A91 4E71
      - name: BRA does not delay the error
        rules: [bus.error.synchronize]
        asm: 'move.l d1,(a0); bra.w 1f; 1: nop'
        code: 2081 6000 0002 4E71
        expect: { blame: { outcome: none } }
      - name: DBcc may delay it
        rules: [bus.error.delayed]
        asm: 'move.l d1,(a0); dbf d0,1f; 1: nop'
        code: 2081 51C8 0002 4E71
        expect: { blame: { outcome: bus.error.delayed } }
      - name: an opword that is no instruction gives way to the error
        rules: [bus.error.replaces]
        asm: move.l d1,(a0); .word $F548
        code: 2081 F548
      - name: the push buffer's error may join it
        rules: [bus.error.both-buffers]
        asm: move.l d1,(a0); move16 (a1)+,(a0)+; nop
        code: 2081 F621 8000 4E71
        expect: { exception: { vector: 2, fslw: { value: 0x6000, mask: 0x7FC5 } } }
      - name: a second one adds no doubt
        rules: [bus.error.store-buffer]
        asm: move.l d1,(a0); move.l d1,(a0); nop
        code: 2081 2081 4E71
        expect: { unexercised: [bus.error.both-buffers] }
      - name: ORI to SR waits for the error
        rules: [bus.error.synchronize]
        asm: 'move.l d1,(a0); ori.w #$0700,sr'
        code: 2081 007C 0700
        expect: { exception: { vector: 2, pc: 0x10002 } }
      - name: STOP waits for the error
        rules: [bus.error.synchronize]
        asm: 'move.l d1,(a0); stop #$2700'
        code: 2081 4E72 2700
        expect: { exception: { vector: 2, pc: 0x10002 } }
      - name: LPSTOP waits for the error
        rules: [bus.error.synchronize]
        asm: 'move.l d1,(a0); lpstop #$2700'
        code: 2081 F800 01C0 2700
        expect: { exception: { vector: 2, pc: 0x10002 } }

  - name: A frame that fails in the store buffer may be cut short
    rules: [bus.error.mid-instruction]
    asm: 'trap #0'
    code: '4E40'
    bus: [{ address: 0xDFFC, access: write, response: error }]
    initial: { cacr: 0x20000000 }
    expect: { blame: { outcome: bus.error.mid-instruction } }

  - name: A read that follows a failing push in one instruction may be cut short
    rules: [bus.error.mid-instruction]
    asm: move.l d1,(a0); movec d7,dtt0; cmpm.l (a0)+,(a1)+
    code: 2081 4E7B 7006 B388
    steps: 3
    bus: [{ access: push, response: error }]
    initial: { a0: 0x20000, a1: 0x21000, d7: 0xC040, cacr: 0x80000000, dtt0: 0xC020 }
    expect: { exception: { vector: 2 }, blame: { outcome: bus.error.mid-instruction } }
