# FS-UAE, as an Amiga 4000 with a 68060. It needs OpenGL; Mesa's llvmpipe serves.
format: 1
name: fs-uae
command:
  # It opens its serial port by name, which works for a pipe but not for the socket that it would inherit.
  # Only its log tells of a halt.
  - [
      sh,
      -c,
      '{ stdbuf -oL fs-uae --stdout "$@" | grep --line-buffered "CPU halted"; } 2>&1 | cat',
      fs-uae,
    ]
  - [
      '--base_dir={folder}',
      --amiga_model=A4000,
      --cpu=68060,
      --fpu=68060,
      --mmu=68060,
      --kickstart_file=rom.img,
    ]
  - [
      --motherboard_ram=16384,
      --serial_port=/dev/stderr,
      --uae_serial_direct=true,
      --jit_compiler=0,
      --warp_mode=1,
    ]
  # Its softfloat option is unfinished: arithmetic sets no FPSR bit, and rounding never returns to nearest.
  - [--uae_cpu_no_unimplemented=true, --uae_fpu_no_unimplemented=true, --uae_fpu_softfloat=false]
  - [
      --uae_cpu_speed=max,
      --uae_cpu_compatible=false,
      --uae_sound_output=none,
      --floppy_drive_count=0,
    ]
  - [--window_width=64, --window_height=64]
version: [fs-uae, --version]
environment:
  { SDL_VIDEODRIVER: offscreen, SDL_AUDIODRIVER: dummy, ALSOFT_DRIVERS: 'null', HOME: '{folder}' }
files:
  rom.img:
    - { image: ../images/fs-uae-rom.bin }
    - { padTo: 0x1000 }
    - { image: ../images/fs-uae.bin }
    - { padTo: 0x8000 }
    - { batch: 0x78000 }
    - { padTo: 0x80000 }
output: stdout
ram:
  - { start: 0, end: 0x00200000 }
  - { start: 0x07000000, end: 0x07800000 }
features: [pcr, buscr, ttr, fsave, pflush, cpush]
# RESET puts the Amiga's ROM back over the runner.
reservedOpwords: [0x4E70]
halted: CPU halted
# Its FPU's registers are host doubles.
altersDefaultNan: true
