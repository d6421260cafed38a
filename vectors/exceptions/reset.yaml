# The reset exception.
format: 1
vectors:
  - name: Reset
    rules: [exception.reset]
    asm: nop
    code: '4E71'
    steps: 2
    events: [{ after: 1, reset: true }]
    initial: { memory: { 0: 00030000 00021000, 0x21000: '4E71' } }
    expect: { pc: 0x21002, ssp: 0x30000 }
    cases:
      - name: enters supervisor mode with mask 7 and stacks nothing
        initial: { sr: 0x0000 }
        expect:
          sr: { value: 0x2700, mask: 0xA700 }
          memory: { 0xDFF8: 0000 00000000 0000, 0x2FFF8: 0000 00000000 0000 }
      - name: clears T
        asm: 'ori.w #$8000,sr'
        code: 007C 8000
        expect: { sr: { value: 0x2700, mask: 0xA700 } }
      - name: clears the control registers
        initial: { cacr: 0x78806000, tc: 0x3FDE, buscr: 0xF0000000, pcr: 0x04300083 }
        expect: { vbr: 0, cacr: 0, tc: 0, buscr: 0, pcr: { value: 0x04300000, mask: 0xFFFF0083 } }
      - name: clears only the E bit of each TTR
        initial: { itt0: 0x4100C040, itt1: 0x4200A120, dtt0: 0x43008204, dtt1: 0x4401E360 }
        expect: { itt0: 0x41004040, itt1: 0x42002120, dtt0: 0x43000204, dtt1: 0x44016360 }
      - name: turns paging off before it fetches
        pages: [{ logical: 0x21000, invalid: page }]
        expect: { tc: 0 }
      - name: puts quiet NaNs in the FPU and cancels its exception
        initial:
          fp0: 1.0
          fp7: -2.0
          fpcr: 0x1010
          fpsr: 0x08001040
          fpiar: 0x12344
          fsave: 0xE005
        expect:
          fp0: { value: 7FFF 40000000 00000000, mask: 7FFF 40000000 00000000 }
          fp7: { value: 7FFF 40000000 00000000, mask: 7FFF 40000000 00000000 }
          fpcr: 0
          fpsr: 0
          fpiar: 0
          fsave: 0
      - name: masks a request that arrives with it
        events: [{ after: 1, level: 6, hold: true }, { after: 1, reset: true }]
        initial: { sr: 0x2000 }
      - name: keeps the identity of an LC060
        cpu: 68LC060
        expect: { pcr: { value: 0x04310000, mask: 0xFFFF0081 } }
