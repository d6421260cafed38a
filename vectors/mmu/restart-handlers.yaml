# Restart after other repairs, and under trace (UM 8.2.6, 8.4.5).
format: 1
vectors:
  # A result or flag kept from the first attempt would change each outcome.
  - name: After the handler clears W
    rules: [mmu.restart.registers, mmu.fault.write-protect]
    steps: 5
    handlers: { 2: { asm: 'bclr #2,3(a6); pflusha; rte', code: 08AE 0002 0003 F518 4E73 } }
    pages: [{ logical: 0x20000, w: true, u: true }]
    initial: { a0: 0x20000, a6: { descriptor: 0x20000 }, sr: 0x0700 }
    expect: { taken: [2], descriptors: [{ logical: 0x20000, m: true }] }
    cases:
      - name: ADDX uses the original X
        asm: addx.b -(a0),-(a0)
        code: D108
        initial: { a0: 0x20002, sr: 0x0714, memory: { 0x20000: 01 02 } }
        expect: { a0: 0x20000, ccr: 0, memory: { 0x20000: 04 02 } }
      - name: NEGX does not see its own borrow
        asm: negx.b (a0)+
        code: '4018'
        initial: { memory: { 0x20000: '01' } }
        expect: { a0: 0x20001, ccr: 0x19, memory: { 0x20000: FF } }
      - name: SBCD uses the original X
        asm: sbcd -(a0),-(a1)
        code: '8308'
        initial: { a0: 0x20002, a1: 0x20001, sr: 0x0714, memory: { 0x20000: 10 01 } }
        expect: { a0: 0x20001, a1: 0x20000, ccr: 0, memory: { 0x20000: 08 01 } }
      - name: ROXL rotates in the original X
        asm: roxl.w (a0)
        code: E5D0
        initial: { sr: 0x0710, memory: { 0x20000: '4000' } }
        expect: { ccr: 0x08, memory: { 0x20000: '8001' } }
      - name: a failed CAS still fails
        asm: cas.l d0,d1,(a0)+
        code: 0ED8 0040
        initial: { d0: 1, d1: 3, memory: { 0x20000: '00000002' } }
        expect: { d0: 2, a0: 0x20004, ccr: 0, memory: { 0x20000: '00000002' } }

  - name: A table descriptor is repaired without a flush
    rules: [mmu.atc.invalid]
    asm: move.l (a0),d0
    code: '2010'
    steps: 4
    handlers: { 2: { asm: 'bset #1,3(a6); rte', code: 08EE 0001 0003 4E73 } }
    initial: { a0: 0x02000000, memory: { 0x30000: '11223344' } }
    expect: { d0: 0x11223344, taken: [2] }
    cases:
      - name: root
        pages: [{ logical: 0x02000000, physical: 0x30000, invalid: root }]
        initial: { a6: { descriptor: 0x02000000, level: root } }
      - name: pointer with 8 KB pages
        pages: [{ logical: 0x02000000, physical: 0x30000, invalid: pointer }]
        initial: { a6: { descriptor: 0x02000000, level: pointer }, tc: 0xC000 }

  - name: MOVE faults on its source and then on its destination
    rules: [mmu.restart.registers, mmu.atc.invalid]
    asm: move.l (a0)+,(a1)+
    code: 22D8
    steps: 9
    handlers: { 2: { asm: 'bset #0,3(a6); movea.l a5,a6; rte', code: 08EE 0000 0003 2C4D 4E73 } }
    pages:
      - { logical: 0x20000, invalid: page }
      - { logical: 0x21000, invalid: page }
    initial:
      a0: 0x20000
      a1: 0x21000
      a5: { descriptor: 0x21000 }
      a6: { descriptor: 0x20000 }
      memory: { 0x20000: '11223344' }
    expect: { a0: 0x20004, a1: 0x21004, taken: [2, 2], memory: { 0x21000: '11223344' } }

  - name: Copy on write reads the operand again from the new frame
    rules: [mmu.restart.registers, mmu.pflush.page]
    asm: 'addq.l #1,(a0)'
    code: '5290'
    steps: 5
    handlers: { 2: { asm: 'move.l d7,(a6); pflush (a0); rte', code: 2C87 F508 4E73 } }
    pages: [{ logical: 0x20000, physical: 0x30000, w: true, u: true }]
    initial:
      d7: 0x31001
      a0: 0x20000
      a6: { descriptor: 0x20000 }
      dfc: 1
      sr: 0x0700
      memory: { 0x30000: '00000010', 0x31000: '00000020' }
    expect: { taken: [2], memory: { 0x30000: '00000010', 0x31000: '00000021' } }

  # WinUAE lost the trace: https://github.com/tonioni/WinUAE/commit/16e325b3
  - name: A restarted instruction is traced once
    rules: [exception.trace, exception.trace.suppressed]
    steps: 5
    handlers:
      2: { asm: 'movem.l (sp),d6-d7; bset #0,3(a6); rte', code: 4CD7 00C0 08EE 0000 0003 4E73 }
    pages: [{ logical: 0x20000, invalid: page }]
    initial:
      a0: 0x20000
      a6: { descriptor: 0x20000 }
      sr: 0x8700
      memory: { 0x20000: '11223344' }
    expect: { d6: 0x87000001, d7: 0x00004008, taken: [2, 9] }
    cases:
      - name: a read
        asm: move.l (a0),d0
        code: '2010'
        expect:
          d0: 0x11223344
          exception: { vector: 9, format: 2, sr: 0x8700, pc: 0x10002, address: 0x10000 }
      - name: an FPU store
        asm: fmove.s fp0,(a0)
        code: F210 6400
        initial: { fp0: 1.0 }
        expect:
          memory: { 0x20000: 3F800000 }
          exception: { vector: 9, format: 2, sr: 0x8700, pc: 0x10004, address: 0x10000 }
