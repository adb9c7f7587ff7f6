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

phrases() {
    "$bin/python" tools/score_phrases.py "$@" || status=1
}

phrases "$gold/phrases-dev.tsv" --need right=98.9 --need back=96 --cap wrong=1.1
phrases "$gold/../cases/real-phrases.tsv" --need right=97.5 --cap silent=0.7 --cap needless=6
phrases "$gold/../cases/amounts.tsv" --need right=97 --cap silent=1.5
phrases "$gold/../cases/salutations.tsv" --need right=98 --cap silent=1
phrases "$gold/people-dev.tsv" --need right=99.5 --need right.man=99.2
phrases "$gold/counts-dev.tsv" --need right=99
phrases "$gold/../data/municipalities.tsv" --need right=99.5
phrases tests/cases/phrases.tsv --need right=98
"$bin/python" tools/score_search.py families "$gold/families-dev.tsv.xz" \
    --need found=80 --need parent=70 --cap stray=7 || status=1
"$bin/python" tools/score_search.py search "$gold/search-dev" --need typed=73.8 --need bare=73.8 || status=1
score analyze fictree-dev.conllu --need reading=98.8 --cap readings=5
score analyze pud-dev.conllu --need reading=96.4 --cap readings=4.1
score generate fictree-dev.conllu --need first=97.5
score generate pud-dev.conllu --need first=95.5
score inflect wiktionary-dev.tsv --need first=92
score analyze fictree-dev.conllu --guess --need reading=99.2 --need first_lemma=96 --cap readings=5.5
score analyze pud-dev.conllu --guess --need reading=98.3 --need first_lemma=96 --cap readings=5.5
score tag pud-dev.conllu --need cased_lemma=98.4 --need upos=98.1 --need tag=94.5 --need feats=89.8
score tag pud-dev.conllu --lower --need cased_lemma=97 --need tag=94
score tag fictree-dev.conllu --need lemma=99 --need upos=97.6
score tag pdtc-dev.conllu --tagset pdtc --need whole_tag=89
score accents pud-dev.conllu --need words=98.1
score accents pud-dev.conllu --lower --need words=98
score accents fictree-dev.conllu --need words=98.3
exit $status
