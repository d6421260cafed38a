# Every privileged instruction in user mode.
format: 1
vectors:
  - name: Privilege violation
    rules: [exception.privilege]
    initial: { sr: 0x0715, d0: 0x2001, a0: 0x20010, memory: { 0x2000C: AAAAAAAA 27000000 } }
    expect:
      sr: 0x2715
      d0: 0x2001
      a0: 0x20010
      usp: 0xC000
      ssp: 0xDFF8
      memory: { 0x2000C: AAAAAAAA 27000000 }
      exception: { vector: 8, format: 0, sr: 0x0715, pc: 0x10000 }
    cases:
      - name: ANDI to SR, though it would change nothing
        asm: 'andi.w #$FFFF,sr'
        code: 027C FFFF
      - { name: EORI to SR, asm: 'eori.w #$2000,sr', code: 0A7C 2000 }
      - { name: 'ORI to SR, for the low byte too', asm: 'ori.w #$000A,sr', code: 007C 000A }
      - { name: MOVE from SR to memory, asm: 'move.w sr,-(a0)', code: '40E0' }
      - { name: MOVE to SR from memory, asm: 'move.w (a0)+,sr', code: 46D8 }
      - { name: MOVE to USP, asm: 'move.l a0,usp', code: '4E60' }
      - { name: MOVE from USP, asm: 'move.l usp,a0', code: '4E68' }
      - { name: MOVEC to a control register, asm: 'movec d0,usp', code: 4E7B 0800 }
      - { name: MOVEC from a control register, asm: 'movec pcr,d0', code: 4E7A 0808 }
      - { name: MOVES to memory, asm: 'moves.l d0,-(a0)', code: 0EA0 0800 }
      - { name: MOVES from memory, asm: 'moves.l (a0)+,d0', code: 0E98 0000 }
      - { name: RESET, asm: reset, code: '4E70' }
      - { name: RTE, asm: rte, code: '4E73' }
      - { name: STOP, asm: 'stop #$2700', code: 4E72 2700 }
      - { name: LPSTOP, asm: 'lpstop #$2700', code: F800 01C0 2700 }
      - { name: HALT, asm: halt, code: 4AC8 }
      - { name: CINVL, asm: 'cinvl dc,(a0)', code: F448 }
      - { name: CINVP, asm: 'cinvp ic,(a0)', code: F490 }
      - { name: CINVA, asm: cinva bc, code: F4D8 }
      - { name: CPUSHL, asm: 'cpushl dc,(a0)', code: F468 }
      - { name: CPUSHP, asm: 'cpushp ic,(a0)', code: F4B0 }
      - { name: 'CPUSHA, even of neither cache', asm: cpusha nc, code: F438 }
      - { name: PFLUSH, asm: pflush (a0), code: F508 }
      - { name: PFLUSHN, asm: pflushn (a0), code: F500 }
      - { name: PFLUSHA, asm: pflusha, code: F518 }
      - { name: PFLUSHAN, asm: pflushan, code: F510 }
      - { name: PLPAR, asm: plpar (a0), code: F5C8 }
      - { name: PLPAW, asm: plpaw (a0), code: F588 }
      - { name: FSAVE, asm: fsave -(a0), code: F320 }
      - { name: FRESTORE, asm: frestore (a0)+, code: F358 }

  - name: Privilege ends with the instruction that clears S
    rules: [exception.privilege]
    asm: 'move.w #$0700,sr; move.w sr,d0'
    code: 46FC 0700 40C0
    steps: 2
    expect: { d0: 0, exception: { vector: 8, format: 0, sr: 0x0700, pc: 0x10004 } }
