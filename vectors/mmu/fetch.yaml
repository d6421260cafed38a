# Faults on opwords and extension words (UM 8.2.1, 8.3, 8.4.4).
format: 1
vectors:
  - name: The target of a jump
    rules: [mmu.fslw.fetch, mmu.fslw.space]
    asm: jmp (a0)
    code: 4ED0
    steps: 2
    initial: { a0: 0x20124 }
    cases:
      - name: an invalid page is reported at the target
        pages: [{ logical: 0x20000, invalid: page }]
        expect:
          exception:
            vector: 2
            pc: 0x20124
            address: 0x20124
            fslw: { value: 0x01068200, mask: 0x0B9FFFFD }
      - name: a supervisor page gives SP
        rules: [mmu.fault.supervisor]
        pages: [{ logical: 0x20000, s: true, u: true }]
        initial: { sr: 0x0700 }
        expect:
          exception:
            vector: 2
            pc: 0x20124
            address: 0x20124
            fslw: { value: 0x01028100, mask: 0x0B9FFFFD }
      - name: JSR has pushed before its target faults
        asm: jsr (a0)
        code: '4E90'
        pages: [{ logical: 0x02000000, invalid: root }]
        initial: { a0: 0x02000000, sr: 0x0700 }
        expect:
          usp: 0xBFFC
          memory: { 0xBFFC: '00010002' }
          exception:
            vector: 2
            pc: 0x02000000
            address: 0x02000000
            fslw: { value: 0x01029000, mask: 0x0B9FFFFD }

  - name: Code that runs into an invalid page
    rules: [mmu.fslw.fetch, mmu.frame.address]
    pages:
      - { logical: 0x20000, u: true }
      - { logical: 0x21000, invalid: page }
    initial: { pc: 0x20FFE }
    cases:
      - name: the last instruction before it completes
        asm: 'moveq #1,d0'
        code: '7001'
        steps: 2
        expect:
          d0: 1
          exception:
            vector: 2
            pc: 0x21000
            address: 0x21000
            fslw: { value: 0x01068200, mask: 0x0B9FFFFD }
      - name: the second word of an immediate reports the opword
        asm: 'move.l #$11223344,d0'
        code: 203C 1122 3344
        initial: { pc: 0x20FFC }
        expect:
          d0: 0
          exception:
            vector: 2
            pc: 0x20FFC
            address: 0x20FFC
            fslw: { value: 0x09068200, mask: 0x0B9FFFFD }
      - name: the displacement of BSR faults before the push
        asm: bsr.w .-$100
        code: 6100 FEFE
        initial: { sr: 0x0700 }
        expect:
          usp: 0xC000
          exception:
            vector: 2
            pc: 0x20FFE
            address: 0x20FFE
            fslw: { value: 0x09028200, mask: 0x0B9FFFFD }
      - name: the command word of an FPU instruction
        asm: fadd.x fp0,fp0
        code: F200 0022
        initial: { fp0: 1.0 }
        expect:
          fp0: 1.0
          exception:
            vector: 2
            pc: 0x20FFE
            address: 0x20FFE
            fslw: { value: 0x09068200, mask: 0x0B9FFFFD }
      - name: the destination of MOVE undoes the source's increment
        rules: [mmu.restart.registers]
        asm: move.l (a0)+,$20100
        code: 23D8 0002 0100
        initial: { a0: 0x20000 }
        expect:
          a0: 0x20000
          exception:
            vector: 2
            pc: 0x20FFE
            sr: 0x2700
            address: 0x20FFE
            fslw: { value: 0x09068200, mask: 0x0B9FFFFD }

  - name: The source of MOVE faults before the extension words of its destination
    rules: [mmu.fault.order]
    asm: move.l (a0),$20100
    code: 23D0 0002 0100
    pages:
      - { logical: 0x20000, u: true }
      - { logical: 0x21000, invalid: page }
      - { logical: 0x22000, invalid: page }
    initial: { pc: 0x20FFE, a0: 0x22000 }
    expect:
      exception:
        vector: 2
        pc: 0x20FFE
        address: 0x22000
        fslw: { value: 0x01050200, mask: 0x0BFFFFFD }

  - name: A branch in the last word of a page discards the faulted prefetch
    rules: [mmu.fault.deferred, mmu.walk.4k, integer.branch]
    asm: bra.s .-$40
    code: 60BE
    pages:
      - { logical: 0x20000, u: true }
      - { logical: 0x21000, invalid: page }
    initial: { pc: 0x20FFE }
    expect: { pc: 0x20FBE, taken: [] }

  - name: An instruction continues in a distant frame
    rules: [mmu.walk.4k]
    asm: jsr (a0)
    code: '4E90'
    steps: 3
    pages:
      - { logical: 0x20000, physical: 0x34000 }
      - { logical: 0x21000, physical: 0x30000 }
    initial: { a0: 0x20FFC, memory: { 0x34FFC: 203C 1122, 0x30000: 3344 4E75 } }
    expect: { d0: 0x11223344, pc: 0x10002 }

  # $01000000 maps to $30000, which holds NOPs and BEQ.W. The next page's descriptor is at $20504.
  - name: A prefetch may set U
    asm: jmp (a0)
    code: '4ED0'
    steps: 2
    initial:
      a0: 0x01000FF0
      tc: 0x8000
      srp: 0x20000
      itt0: 0xC000
      dtt0: 0xC000
      memory:
        0x20000: 0002020A
        0x20300: 0002050A
        0x20500: 00030009 00031001 00032000 00033009
        0x30000: 6700 1000 57C8 1000 6700 2000 6700 3000
        0x30FF0: 4E71 4A91
    cases:
      - name: of the next page, near the end of this one
        rules: [mmu.history.prefetch]
        expect:
          blame:
            { 0x20507: { mmu.history.prefetch: 0x08, none: 0xF7 }, 0x20503: none, 0x20303: none }
          unexercised: [mmu.fault.deferred]
      - name: of the next page, though the instruction faults
        rules: [mmu.history.prefetch]
        initial: { a0: 0x01000FF2, a1: 0x01002000 }
        expect: { exception: { vector: 2 }, blame: { 0x20507: { mmu.history.prefetch: 0x08 } } }
      - name: of the target of a branch that is not taken
        rules: [mmu.history.prefetch]
        initial: { a0: 0x01000000 }
        expect: { pc: 0x01000004, blame: { 0x20507: { mmu.history.prefetch: 0x08 } } }
      - name: but not of an invalid descriptor
        rules: [mmu.fault.deferred]
        initial: { a0: 0x01000008 }
        expect: { pc: 0x0100000C, memory: { 0x20508: '00032000' } }
      - name: but not of a page that is out of its reach
        rules: [mmu.history.read]
        initial: { a0: 0x0100000C }
        expect:
          { pc: 0x01000010, memory: { 0x20504: '00031001' }, unexercised: [mmu.fault.deferred] }

  - name: A branch that is not taken searches no table with paging off
    rules: [mmu.disabled]
    asm: beq.w .+$1000
    code: 6700 0FFE
    initial: { srp: 0x20000, memory: { 0x20000: '00020202' } }
    expect: { pc: 0x10004, unexercised: [mmu.history.prefetch, mmu.fault.deferred] }
