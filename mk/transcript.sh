#!/bin/sh
# Usage: transcript.sh PROGRAM PAGE.md
# Prints the page with its quoted output made current. Each ```sh block is run, and each ```output
# block is replaced by what the block before it printed. They run in a scratch folder that looks
# like the project root, with PROGRAM as build/loam.
set -eu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/build"
ln -s "$(cd "$(dirname "$1")" && pwd)/$(basename "$1")" "$work/build/loam"
ln -s "$PWD/docs" "$PWD/encodings" "$work"

run_block() {
    if grep -Eq '(^|[|] )dot ' "$work/block" && ! command -v dot >/dev/null; then
        echo "$2: skipped a command that needs Graphviz" >&2
        return
    fi
    status=0
    (cd "$work" && sh block >printed 2>&1 </dev/null) || status=$?
    case $status in
    0 | 10 | 20 | 30) ;;
    *)
        echo "$2: this ended with status $status:" >&2
        cat "$work/block" "$work/printed" >&2
        exit 1
        ;;
    esac
}

inside=text
while IFS= read -r line; do
    case $inside:$line in
    'text:```sh') inside=commands && : >"$work/block" ;;
    'text:```output') inside=output ;;
    'commands:```') inside=text && run_block "$@" ;;
    'output:```') inside=text && cat "$work/printed" ;;
    commands:*) printf '%s\n' "$line" >>"$work/block" ;;
    output:*) continue ;;
    esac
    printf '%s\n' "$line"
done <"$2"
