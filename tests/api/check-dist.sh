#!/bin/sh
# Builds and installs a source archive away from the checkout, then uses what was installed.
# Usage: check-dist.sh ARCHIVE
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

tar -xzf "$1" -C "$work"
cd "$work"/loam-*
make --silent install BUILD=build PREFIX=/opt/loam DESTDIR="$work/root" CFLAGS=-O0 LTO=no >/dev/null
cp docs/examples/first_level.c "$work"
cd "$work"
rm -rf loam-*

prefix=$work/root/opt/loam
test -s "$prefix/share/man/man1/loam.1"
echo 'a. b :- a.' | "$prefix/bin/loam" | grep -q '^SATISFIABLE'
flags=$(PKG_CONFIG_SYSROOT_DIR=$work/root PKG_CONFIG_PATH=$prefix/lib/pkgconfig \
    pkg-config --cflags --libs loam)
# shellcheck disable=SC2086 # one word for each flag
cc first_level.c $flags -o first_level
LD_LIBRARY_PATH=$prefix/lib ./first_level >/dev/null
echo "The archive builds and installs, and a host links with it through pkg-config."
