#!/bin/sh
# Installs Criterion, the test framework, with the system's package manager if it is missing.
set -eu

have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

if pkg-config --exists criterion 2>/dev/null ||
    echo '#include <criterion/criterion.h>' | ${CC:-cc} -E -x c - >/dev/null 2>&1; then
    echo "Criterion is installed."
elif have apt-get; then
    as_root apt-get update
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y libcriterion-dev pkg-config
elif have pacman; then
    as_root pacman -S --needed --noconfirm criterion
elif have brew; then
    brew install criterion
else
    echo "Install Criterion 2.4 (https://github.com/Snaipe/Criterion), then run make test." >&2
    exit 1
fi
