#!/bin/sh
# Checks what the built libraries promise a host. Usage: check-library.sh BUILD AMALGAMATION.o
set -eu
build=$1
amalgamation=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    echo "check-library: $*" >&2
    exit 1
}

sed -n 's/^LOAM_API [^(]*\(loam_[a-z_]*\)(.*/\1/p' include/loam.h | sort >"$work/declared"
expect_exports() {
    nm --defined-only "$@" | awk 'NF == 3 { print $3 }' | sort | diff "$work/declared" - ||
        fail "nm $* differs from loam.h"
}
expect_exports --extern-only "$build/libloam.a"
expect_exports --dynamic "$build/libloam.so"
expect_exports --extern-only "$amalgamation"
echo "All three forms export the $(wc -l <"$work/declared") functions of loam.h, and nothing else."

# No printing, exiting, clock, libm, qsort or rand. Memory comes from realloc, in loam_create alone.
allowed='mem(chr|cmp|cpy|move|set)|str(n?cmp|r?chr|len|c?spn|str|pbrk)|v?snprintf|realloc|free'
allowed="$allowed|(set|long)jmp|f(open|close|read|eof|error)|realpath|errno_location"
allowed="$allowed|pthread_(create|join|mutex_(lock|unlock|destroy))|stack_chk_fail"
allowed="$allowed|GLOBAL_OFFSET_TABLE_"
if nm --undefined-only "$amalgamation" | awk '{ print $2 }' | grep -Ev "^_*($allowed)(_chk)?$"; then
    fail "the library should not need the functions above"
fi
writable=$(size -A "$build/libloam.a" | awk '$1 ~ /^\.t?(data|bss)(\.rel(\.local)?)?$/ { n += $2 }
    END { print n + 0 }')
[ "$writable" -eq 0 ] || fail "the library has $writable bytes of mutable globals"
echo "It has no mutable globals, and needs only libc."

strip -o "$work/stripped.so" "$build/libloam.so"
size=$(wc -c <"$work/stripped.so")
[ "$size" -lt 500000 ] || fail "the stripped shared library has $size bytes"
echo "The stripped shared library has $size bytes."

${CC:-cc} -std=c11 -Iinclude tests/api/programs/levels.c -L"$build" -lloam -o "$work/levels"
# shellcheck disable=SC3045 # dash, bash and busybox all have ulimit -s
(ulimit -s 128 && LD_LIBRARY_PATH=$build "$work/levels" >/dev/null) ||
    fail "the shared library does not run on a 128 KB stack"
echo "It runs on a 128 KB stack."

${CXX:-c++} -std=c++11 -Wall -Wextra -Wpedantic -Wold-style-cast -Werror -Iinclude \
    tests/api/programs/from_cpp.cpp "$build/libloam.a" -pthread -o "$work/from_cpp"
"$work/from_cpp" || fail "the C++ host got a wrong answer"
echo "It works from C++."
