#!/bin/sh
# Puts the hex images of Motorola's software package into the folder $1, from Debian's linux-source-6.1.
set -eu
mkdir -p "$1"
folder=$(cd "$1" && pwd)
[ -f "$folder/ftest.sa" ] && exit

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
apt-get download -qq linux-source-6.1
from=linux-source-6.1/arch/m68k/ifpsp060
# With --occurrence, tar stops reading once it has them.
dpkg-deb --fsys-tarfile ./*.deb 2>/dev/null | tar -xO ./usr/src/linux-source-6.1.tar.xz | xz -d 2>/dev/null |
  tar -x --occurrence $from/isp.sa $from/fpsp.sa $from/itest.sa $from/ftest.sa
# The last file marks the folder as complete.
for name in isp fpsp itest ftest; do mv "$from/$name.sa" "$folder"; done
