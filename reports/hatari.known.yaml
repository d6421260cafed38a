# Where Hatari 2.4.1 departs from the manuals. "m060 explain RULE" gives each rule's source.
format: 1
deviations:
  # Integer unit and exceptions
  - rule: integer.div.zero
    kind: stacked address
    reason: The address field of the format $2 frame holds the next instruction, not the one that trapped.
    example: 'No trace follows: a division by zero'
  - rule: integer.chk
    kind: stacked address
    reason: The address field of the format $2 frame holds the next instruction, not the one that trapped.
    example: 'No trace follows: CHK'
  - rule: exception.trapcc
    kind: stacked address
    reason: The address field of the format $2 frame holds the next instruction, not the one that trapped.
    example: 'The condition of TRAPcc: T holds with no flag set'
  - rule: integer.movem.load-base
    kind: register
    reason: MOVEM from (An)+ with An in the list keeps the value read, not the address stepped.
    example: 'MOVEM from (An)+ loading its own base: last in the list'
  - rule: integer.movem.store
    kind: memory
    reason: MOVEM to -(An) with An in the list stores An undecremented, as the 68000 does.
    example: 'MOVEM storing its own base: the deduction borrows across the stored word'
  - rule: integer.unimplemented.cas-misaligned
    kind: vector 2
    reason: A misaligned CAS reads its operand before it traps.
  - rule: integer.unimplemented.multiply
    kind: vector 2
    reason: A 64-bit multiply or divide reads the pointer of a memory-indirect operand before it traps.
  - rule: integer.unimplemented.divide
    kind: vector 2
    reason: A 64-bit multiply or divide reads the pointer of a memory-indirect operand before it traps.
  - rule: supervisor.sr.bits
    kind: [register, memory, stack]
    reason: The M bit selects a master stack pointer, which the 68060 lacks.
    example: 'RTE restores M and drops reserved bits'
  - rule: supervisor.movec.pcr
    kind: pcr
    reason: EDEBUG is not kept.
    example: 'MOVEC writes: PCR, but not its high word'
  - rule: exception.entry.buscr
    kind: buscr
    reason: Exception entry leaves L and LE set.
    example: 'Entry moves the bus locks to their shadows: L'
  - rule: exception.address-error
    kind: stacked pc
    reason: JMP to an odd address stacks its own address plus 2.
    example: 'An odd target: keeps its high bits'
  - rule: exception.address-error
    kind: [no exception, vector 2, vector 4, vector 9, vector 10, vector 11, vector 61]
    instructions:
      [
        jsr,
        fbf,
        fbeq,
        fbogt,
        fboge,
        fbolt,
        fbole,
        fbogl,
        fbor,
        fbun,
        fbueq,
        fbugt,
        fbuge,
        fbult,
        fbule,
        fbne,
        fbt,
        fbsf,
        fbseq,
        fbgt,
        fbge,
        fblt,
        fble,
        fbgl,
        fbgle,
        fbngle,
        fbngl,
        fbnle,
        fbnlt,
        fbnge,
        fbngt,
        fbsne,
        fbst,
      ]
    reason: JSR and FBcc to an odd address take no address error themselves.
    example: 'An odd target: of a taken FBcc'
  - rule: exception.address-error.rte
    kind: register
    reason: RTE to an odd address pops its frame before the address error.
    example: 'RTE to an odd address leaves the frame and the system byte: format $0, to user mode with T'
  - rule: exception.breakpoint
    kind: stacked pc
    reason: BKPT stacks a later address than its own.
    example: 'BKPT ends as an illegal instruction: number 0'
  - rule: exception.rte.format-error
    kind: [vector 2, vector 9]
    reason: RTE accepts the throwaway frame of earlier chips.
    example: 'Format error: $1, the throwaway frame'
  - rule: exception.double-fault
    kind: running
    reason: A fault on the first fetch of an address or access error handler does not halt.
    example: 'An address error halts: if its handler cannot be fetched'

  # Floating point
  - rule: fpu.exception.pre-instruction
    kind: [stacked format, stacked pc, vector 51, vector 53]
    reason: Overflow and underflow into a register are taken at once with format $3, not at the next floating-point instruction with format $0.
    example: 'Overflow: of an exact product'
  - rule: fpu.exception.destination
    kind: [memory, fp register, register]
    reason: An enabled exception still writes the destination.
    example: 'Enabled INEX2: between registers'
  - rule: fpu.exception.address
    kind: stacked address
    reason: For an extended or packed operand at -(An), the frame holds An - 12 instead of An - 4.
    example: 'An unimplemented instruction reports its operand: extended at -(An) as An - 4'
  - rule: fpu.exception.address
    kind: register
    reason: A store of an extended operand that traps steps An.
    example: 'An enabled exception of a store: SNAN as extended leaves (An)+'
  - rule: fpu.exception.multiply-underflow
    kind: no exception
    reason: A normal product with a biased exponent of 0 does not raise the chip's false underflow.
    example: 'A normal product with exponent 0 underflows: at the bottom of the binade'
  - rule: fpu.exception.bsun
    kind: fsave
    reason: After BSUN the FPU is idle instead of holding an exception frame.
    example: 'With BSUN enabled: a branch that would be taken traps first'
  - rule: fpu.fpsr.exception
    kind: fpsr
    instructions: [fmove]
    reason: A signalling NaN stored as an integer sets OPERR as well as SNAN.
    example: 'An enabled exception of a store: SNAN as a word, with OPERR enabled too'
  - rule: fpu.state.restore
    kind: fsave
    reason: FRESTORE of an exception frame loses the exception number.
    example: 'A pending floating-point exception does not delay TRAP'
  - rule: fpu.state.save
    kind: memory
    reason: FSAVE after FRESTORE of an exception frame writes another exception number.
    example: 'FSAVE pushes 12 bytes: with an exception, which it clears'
  - rule: fpu.state.operand
    kind: memory
    reason: The exception operand of a single or double is converted to extended, where the chip only widens its fields.
    example: 'The frame holds the source operand: a double zero with exponent $3C00'
  - rule: fpu.state.format-error
    kind: stacked pc
    reason: A format error of FRESTORE stacks a later address than its own.
    example: 'A format error changes no register: format $01'
  - rule: fpu.unimplemented.address
    kind: fpiar
    reason: Vector 60 loads FPIAR.
    example: 'Vector 60: for FADD.X of an immediate'
  - rule: fpu.unimplemented.address
    kind: vector 11
    reason: With the FPU disabled, a dynamic register list takes vector 11 instead of 60.
    example: 'Vector 60: for a dynamic list with the FPU disabled'
  - rule: fpu.disabled
    kind: register
    reason: An instruction that meets a disabled FPU changes D7.
    example: 'With DFP set: (An)+ is left'
  - rule: fpu.add
    kind: register
    reason: D7 is changed by the first attempt, which met a disabled FPU.
    example: 'A handler enables the FPU and restarts the instruction'
  - rule: fpu.disabled
    kind: fsave
    reason: An instruction that meets a disabled FPU takes it out of the null state.
    example: 'Format $4: of a disabled FPU ends with the operand and instruction addresses'
  - rule: exception.line-f
    kind: fsave
    reason: An undefined F-line pattern takes the FPU out of the null state.
    example: 'An F-line pattern: opmode $77'
  - rule: exception.line-f
    kind: no exception
    reason: FMOVE from An to FPCR executes.
    example: 'A forbidden addressing mode is an F-line pattern: FPCR from An'
  - rule: exception.line-f
    kind: vector 2
    reason: MOVE16 (Ax)+,(Ay)+ with a malformed second word executes.
  - rule: fpu.decode.high-opmodes
    kind: [fsave, stacked pc]
    reason: Opmodes $78 to $7F stack the next address, and take the FPU out of the null state.
    example: 'An illegal instruction: opmode $78'
  - rule: fpu.exception.multiply-underflow
    kind: vector 49
    reason: Without the chip's false underflow, the product's INEX2 is taken instead.
  - rule: fpu.store.real
    kind: vector 51
    instructions: [fmove]
    reason: With PREC single or double, a store in extended format underflows at a biased exponent of 0. PREC does not apply to stores.
  - rule: fpu.unsupported.denormal
    kind: stacked format
    reason: A denormal source is reported at once with format $3, not as a pre-instruction exception with format $0.

  # MMU and access errors
  - rule: mmu.fault.bus-error
    kind: stacked fslw
    reason: The FSLW of a bus error lacks RE and WE.
    example: 'Format $4: of an access error ends with the address and FSLW'
  - rule: mmu.fslw.space
    kind: stacked fslw
    reason: A bus error on a fetch is described as data, and one of MOVE16 or in an alternate space lacks TT.
    example: 'A bus error in an alternate space has TT 2: SFC 3'
  - rule: mmu.fslw.fetch
    kind: stacked fslw
    reason: A bus error on a fetch lacks IO.
    example: 'A TRAP handler that cannot be fetched gives an access error'
  - rule: mmu.fslw.direction
    kind: stacked fslw
    instructions: [tas, cas]
    reason: A locked access is described as a write, not as a read-modify-write.
    example: 'A locked access: CAS.W'
  - rule: mmu.fslw.locked
    kind: stacked fslw
    reason: L in BUSCR does not set LK.
    example: 'A locked access: a read while L is set in BUSCR'
  - rule: mmu.fslw.size
    kind: stacked fslw
    reason: A double operand, or a line that meets a bus error, is described as a long word.
    example: 'A read: FMOVE.D'
  - rule: mmu.frame.address
    kind: stacked address
    reason: The fault address is that of the later word of an instruction, or of the second half of a double operand.
    example: 'Code that runs into an invalid page: the second word of an immediate reports the opword'
  - rule: mmu.ttr.write-protect
    kind: stacked fslw
    reason: A write that a TTR forbids lacks WP.
    example: 'PLPA checks the access: PLPAW under a protecting TTR gives WP and TTR'
  - rule: mmu.default.write-protect
    kind: stacked fslw
    reason: A write that DWO forbids has TTR instead of WP.
    example: 'DWO: a write gives WP without TTR'
  - rule: mmu.restart.registers
    kind: stacked sr
    reason: An access error clears the condition codes.
    example: 'An integer instruction is undone: a byte push restores USP and not SSP'
  - rule: mmu.restart.registers
    kind: register
    reason: An instruction that steps address registers twice does not undo the first step, and RTR leaves SP stepped.
    example: 'An integer instruction is undone: CMPM takes back two steps of one register'
  - rule: mmu.restart.registers
    kind: result after RTE
    reason: The instruction runs again with the condition codes cleared or a step not undone, or shows another deviation of this file.
    example: 'MOVEM from (An)+ with An in the list: restarted after An was read'
  - rule: mmu.history.protected
    kind: descriptor
    reason: A write to a protected page sets U.
    example: 'A write to a protected page: leaves both bits clear'
  - rule: mmu.atc.frozen
    kind: register
    reason: NAD and NAI are ignored.
    example: 'The two ATCs: NAD makes no data entry'
  - rule: mmu.moves.alternate
    kind: [register, memory, vector 2]
    reason: MOVES with function code 0, 3, 4 or 7 is translated.
    example: 'A MOVES read: SFC 0 is not translated'
  - rule: mmu.fslw.misaligned
    kind: stacked fslw
    reason: The second half of a double operand is described as an access of its own, and PLPA with DFC 2 or 6 as a fetch.
  - rule: mmu.plpa
    kind: [register, memory, vector 2]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
    example: 'PLPA translates: DFC 6 matches a DTT'
  - rule: mmu.history.read
    kind: descriptor
    instructions: [plpar, plpaw]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
  - rule: mmu.history.write
    kind: descriptor
    instructions: [plpar, plpaw]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
  - rule: mmu.history.table
    kind: descriptor
    instructions: [plpar, plpaw]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
  - rule: mmu.fault.page-invalid
    kind: no exception
    instructions: [plpar, plpaw]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
  - rule: mmu.fault.write-protect
    kind: no exception
    instructions: [plpar, plpaw]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
  - rule: mmu.fault.page-invalid
    kind: stacked fslw
    instructions: [plpar, plpaw]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
  - rule: mmu.fault.supervisor
    kind: stacked fslw
    instructions: [plpar, plpaw]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
  - rule: mmu.ttr.write-protect
    kind: no exception
    instructions: [plpar, plpaw]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
  - rule: mmu.restart.registers
    kind: memory
    instructions: [plpar, plpaw]
    reason: 'PLPA with DFC 2 or 6 uses the instruction side: the ITTs, and not the DTTs.'
  - rule: mmu.history.write
    kind: descriptor
    instructions: [addx, subx, abcd, sbcd, pack, unpk, move]
    reason: A step of An was not undone, so the restarted instruction writes to another page.
  - rule: mmu.restart.registers
    kind: memory
    instructions: [rte]
    reason: The cleared condition codes show in a frame that a later one has partly overwritten.
