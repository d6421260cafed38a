#!/bin/sh
# Compiles the programs to ELF files and S-records in the folder $1, with Debian 12's gcc-m68k-linux-gnu.
set -eu
out=$(cd "$1" && pwd)
cd "$(dirname "$0")"

build() {
  name=$1
  shift
  m68k-linux-gnu-gcc -m68060 -O2 -Wall -Wno-main -Wno-array-bounds -ffreestanding -fno-math-errno -fno-reorder-functions -nostdlib -static \
    -Wl,-N,-Ttext=0x10000,-e,start,--build-id=none,--no-warn-rwx-segments,-z,noexecstack -o "$out/$name.elf" start.s "$name.c" "$@"
  (cd "$out" && m68k-linux-gnu-objcopy -O srec "$name.elf" "$name.srec")
}

build integer
build float
build kernel kernel-entry.s
