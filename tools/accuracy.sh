#!/bin/sh
# Hold the accuracy floors. Usage: accuracy.sh BIN_FOLDER GOLD_FOLDER
set -u
bin=$1 gold=$2 status=0
export MORPHCFG="$bin/morphcfg"

score() {
    task=$1 file=$2
    shift 2
    printf '%s ' "$task"
    "$bin/python" tools/score.py "$task" "$gold/$file" "$@" || status=1
}

score analyze fictree-dev.conllu --need reading=92
score analyze pud-dev.conllu --need reading=87
exit $status
