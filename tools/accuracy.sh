#!/bin/sh
# Measure accuracy on the gold data, and fail if a figure is below its --need or above its --cap.
# Every measurement runs, even after a failure. The scorers explain their figures.
#
# Usage, from the project's root: accuracy.sh BIN_FOLDER GOLD_FOLDER
# BIN_FOLDER holds python and morphcfg. The folders cases/ and data/ lie beside GOLD_FOLDER.
set -u
bin=$1 gold=$2 status=0
export MORPHCFG="$bin/morphcfg"

# score TASK FILE OPTION...: score the command line on a file of the gold folder.
score() {
    task=$1 file=$2
    shift 2
    printf '%s ' "$task"
    "$bin/python" -m tools.score "$task" "$gold/$file" "$@" || status=1
}

# score_phrases PATH OPTION...: score the library on a table of phrases.
score_phrases() {
    "$bin/python" -m tools.score_phrases "$@" || status=1
}

# score_search TASK PATH OPTION...: score the library on word families or on search.
score_search() {
    "$bin/python" -m tools.score_search "$@" || status=1
}

# score_rewrite PATH OPTION...: score the library on a table of sentences.
score_rewrite() {
    "$bin/python" -m tools.score_rewrite "$@" || status=1
}

# Phrases, amounts and names
score_phrases "$gold/phrases-dev.tsv" --need right=98.9 --need back=96 --cap wrong=1.1
score_phrases "$gold/../cases/real-phrases.tsv" --need right=97.5 --cap silent=0.7 --cap needless=6
score_phrases "$gold/../cases/amounts.tsv" --need right=97 --cap silent=1.5
score_phrases "$gold/../cases/salutations.tsv" --need right=98 --cap silent=1
score_phrases "$gold/people-dev.tsv" --need right=99.5 --need right.man=99.2
score_phrases "$gold/addressees-dev.tsv" --need right=99 --cap silent=0.15 --cap needless=2
score_phrases "$gold/../cases/registers.tsv" --need right=95 --cap silent=1.5 --cap needless=12
score_phrases "$gold/counts-dev.tsv" --need right=99
score_phrases "$gold/../data/municipalities.tsv" --need right=99.5

# Word families and search
score_search families "$gold/families-dev.tsv.xz" --need found=80 --need parent=70 --cap stray=7
score_search search "$gold/search-dev" --need typed=73.8 --need bare=73.8

# Single words
score analyze fictree-dev.conllu --need reading=98.8 --cap readings=5
score analyze pud-dev.conllu --need reading=96.4 --cap readings=4.1
score generate fictree-dev.conllu --need first=97.5
score generate pud-dev.conllu --need first=95.5
score inflect wiktionary-dev.tsv --need first=92
score analyze fictree-dev.conllu --guess --need reading=99.2 --need first_lemma=96 --cap readings=5.5
score analyze pud-dev.conllu --guess --need reading=98.3 --need first_lemma=96 --cap readings=5.5

# Words in context
score tag pud-dev.conllu --need cased_lemma=98.4 --need upos=98.1 --need tag=95.4 --need feats=90.4 \
    --need uas=91 --need las=87
score tag pud-dev.conllu --lower --need cased_lemma=97 --need tag=94.7
score tag fictree-dev.conllu --need lemma=99 --need upos=97.6 --need las=88
score tag pdtc-dev.conllu --tagset pdtc --need whole_tag=91
score accents pud-dev.conllu --need words=98.3 --need kept=99.9
score accents pud-dev.conllu --lower --need words=98.2
score accents fictree-dev.conllu --need words=98.3 --need kept=99.9

# Rewriting and agreement
score_rewrite "$gold/dialogue-dev.tsv" --need right=96 --cap silent=2 --cap needless=15
score_rewrite "$gold/../cases/rewrites.tsv" --need right=96 --cap silent=2 --cap needless=15
score_rewrite "$gold/../cases/predicates.tsv" --need right=94 --cap silent=2 --cap needless=15
score_rewrite "$gold/../cases/numbers.tsv" --need right=95 --cap silent=3 --cap needless=15

exit $status
