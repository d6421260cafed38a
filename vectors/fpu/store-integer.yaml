# Stores as byte, word and long: rounding, limits and NaNs.
format: 1
vectors:
  - name: FMOVE.L out
    asm: fmove.l fp0,d0
    code: F200 6000
    initial: { d0: 0x55555555 }
    cases:
      # The JIT of ARAnyM once ignored the rounding mode: aranym/aranym commit bfa128fc.
      - name: toward zero
        rules: [fpu.store.integer, fpu.fpsr.accrued]
        initial: { fpcr: 0x10, fp0: 2.75 }
        expect: { d0: 2, fpsr: 0x0208 }
      - name: toward minus
        rules: [fpu.store.integer]
        initial: { fpcr: 0x20, fp0: -2.25 }
        expect: { d0: 0xFFFFFFFD, fpsr: 0x0208 }
      - name: toward plus
        rules: [fpu.store.integer]
        initial: { fpcr: 0x30, fp0: 2.25 }
        expect: { d0: 3, fpsr: 0x0208 }
      - name: ties down to even
        rules: [fpu.store.integer]
        initial: { fp0: 2.5 }
        expect: { d0: 2, fpsr: 0x0208 }
      - name: breaks a tie by the last bit
        rules: [fpu.store.integer]
        initial: { fp0: 4000 A0000000 00000001 }
        expect: { d0: 3, fpsr: 0x0208 }
      - name: of a tiny number does not underflow
        rules: [fpu.store.integer]
        initial: { fp0: -0x1.0p-16000 }
        expect: { d0: 0, fpsr: 0x0208 }
      - name: of the greatest long ignores single precision
        rules: [fpu.store.integer]
        initial: { fpcr: 0x40, fp0: 2147483647.0 }
        expect: { d0: 0x7FFFFFFF, fpsr: 0 }
      - name: ties to the least long
        rules: [fpu.store.integer]
        initial: { fp0: -2147483648.5 }
        expect: { d0: 0x80000000, fpsr: 0x0208 }
      - name: rounds up past the greatest long
        rules: [fpu.store.saturate]
        initial: { fp0: 2147483647.5 }
        expect: { d0: 0x7FFFFFFF, fpsr: { value: 0x2080, mask: 0xFFFFFDF7 } }
      - name: of one below the least long
        rules: [fpu.store.saturate]
        initial: { fp0: -2147483649.0 }
        expect: { d0: 0x80000000, fpsr: { value: 0x2080, mask: 0xFFFFFDF7 } }
      - name: of 2^64 does not wrap
        rules: [fpu.store.saturate]
        initial: { fp0: 0x1.0p+64 }
        expect: { d0: 0x7FFFFFFF, fpsr: { value: 0x2080, mask: 0xFFFFFDF7 } }
      - name: of -infinity
        rules: [fpu.store.saturate]
        initial: { fp0: -inf }
        expect:
          d0: 0x80000000
          fpsr: { value: 0x2080, mask: 0xFFFFFDF7 }
          unexercised: [fpu.store.saturate-inexact]
      - name: of a quiet NaN ignores its sign
        rules: [fpu.store.nan]
        initial: { fp0: FFFF C1234567 89ABCDEF }
        expect: { d0: 0xC1234567, fpsr: 0x2080 }
      - name: of a signalling NaN sets SNAN alone
        rules: [fpu.store.nan]
        initial: { fp0: 7FFF A1234567 89ABCDEF }
        expect: { d0: 0xE1234567, fpsr: 0x4080 }

  - name: FMOVE.W out
    asm: fmove.w fp0,d0
    code: F200 7000
    initial: { d0: 0x55555555 }
    cases:
      - name: ties up to even
        rules: [fpu.store.integer]
        initial: { fp0: -3.5 }
        expect: { d0: 0x5555FFFC, fpsr: 0x0208 }
      - name: toward zero stays at the greatest word
        rules: [fpu.store.integer]
        initial: { fpcr: 0x10, fp0: 32767.75 }
        expect: { d0: 0x55557FFF, fpsr: 0x0208 }
      - name: toward plus stays at the least word
        rules: [fpu.store.integer]
        initial: { fpcr: 0x30, fp0: -32768.75 }
        expect: { d0: 0x55558000, fpsr: 0x0208 }
      - name: of one above the greatest word
        rules: [fpu.store.saturate]
        initial: { fp0: 32768.0 }
        expect: { d0: 0x55557FFF, fpsr: { value: 0x2080, mask: 0xFFFFFDF7 } }
      - name: toward minus passes the least word
        rules: [fpu.store.saturate]
        initial: { fpcr: 0x20, fp0: -32768.25 }
        expect: { d0: 0x55558000, fpsr: { value: 0x2080, mask: 0xFFFFFDF7 } }
      - name: of a quiet NaN
        rules: [fpu.store.nan]
        initial: { fp0: 7FFF C1234567 89ABCDEF }
        expect: { d0: 0x5555C123, fpsr: 0x2080 }

  - name: FMOVE.B out
    asm: fmove.b fp0,d0
    code: F200 7800
    initial: { d0: 0x55555555 }
    cases:
      - name: toward minus stays at the greatest byte
        rules: [fpu.store.integer]
        initial: { fpcr: 0x20, fp0: 127.75 }
        expect: { d0: 0x5555557F, fpsr: 0x0208 }
      - name: of the least byte
        rules: [fpu.store.integer]
        initial: { fp0: -128.0 }
        expect: { d0: 0x55555580, fpsr: 0 }
      - name: of a tiny number toward plus
        rules: [fpu.store.integer]
        initial: { fpcr: 0x30, fp0: 0x1.0p-16000 }
        expect: { d0: 0x55555501, fpsr: 0x0208 }
      - name: toward plus passes the greatest byte
        rules: [fpu.store.saturate]
        initial: { fpcr: 0x30, fp0: 127.25 }
        expect: { d0: 0x5555557F, fpsr: { value: 0x2080, mask: 0xFFFFFDF7 } }
      - name: of one below the least byte
        rules: [fpu.store.saturate]
        initial: { fp0: -129.0 }
        expect: { d0: 0x55555580, fpsr: { value: 0x2080, mask: 0xFFFFFDF7 } }
      - name: of -0
        rules: [fpu.store.integer]
        initial: { fp0: -0.0 }
        expect: { d0: 0x55555500, fpsr: 0 }
      - name: of a signalling NaN
        rules: [fpu.store.nan]
        initial: { fp0: 7FFF A1234567 89ABCDEF }
        expect: { d0: 0x555555E1, fpsr: 0x4080 }

  - name: An integer store writes only its own bytes and no condition code
    rules: [fpu.store.integer]
    initial: { fp0: -2.0, fpsr: 0x04000000, ccr: 0x15, memory: { 0x20000: '55555555' } }
    expect: { fpsr: 0x04000000, ccr: 0x15 }
    cases:
      - name: word at (An)+
        asm: fmove.w fp0,(a0)+
        code: F218 7000
        initial: { a0: 0x20000 }
        expect: { a0: 0x20002, memory: { 0x20000: 'FFFE5555' } }
      - name: byte at -(A7)
        rules: [ea.stack-byte]
        asm: fmove.b fp0,-(a7)
        code: F227 7800
        initial: { ssp: 0x20004 }
        expect: { a7: 0x20002, memory: { 0x20000: '5555FE55' } }
