#!/bin/sh
# Redraws the pictures in this folder. Usage: gallery.sh LOAM
set -eu
loam=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
cd "$(dirname "$0")"

# Succeeds if loam finds a model, which it reports with status 10 or 30.
run() {
    status=0
    "$loam" --seed=1 "$@" || status=$?
    [ "$status" -eq 10 ] || [ "$status" -eq 30 ]
}

# sheet PICTURE MODELS ARGUMENT...
sheet() {
    picture=$1 models=$2
    shift 2
    echo "draw encodings/$picture"
    svg=$(run "$@" --sample="$models" --draw=svg)
    printf '%s\n' "$svg" >"$picture"
}

sheet dungeon/dungeon.svg 2 dungeon/dungeon.lp
sheet maze/maze.svg 2 maze/maze.lp
sheet chromatic/chromatic.svg 2 chromatic/chromatic.lp
sheet chess/chess.svg 2 chess/chess.lp
sheet portal/portal.svg 1 portal/full.lp
for type in 1 2 3; do
    sheet laserverse/type$type.svg 1 laserverse/laserverse.lp -c type=$type
done
sheet waves/waves.svg 1 waves/waves.lp
sheet waves/window.svg 1 waves/waves.lp waves/ambush.lp -c curve=window
sheet zelda/zelda.svg 2 zelda/zelda.lp
run zelda/schedule.lp --sample=1 --outf=facts | sheet zelda/layout.svg 2 zelda/layout.lp -
sheet terrain/terrain.svg 2 terrain/terrain.lp
sheet minigames/minigames.svg 2 minigames/minigames.lp
sheet melody/melody.svg 2 melody/melody.lp
sheet melody/exercise.svg 1 melody/melody.lp melody/exercise.lp -c mode=diagnose
sheet story/story.svg 2 story/story.lp
echo "draw encodings/zelda/range.svg"
run zelda/zelda.lp --sample=1000 --range=zelda/range.svg --outf=3
