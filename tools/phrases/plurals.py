"""How much a noun leans to its plural, where its nominative has no number: rukavice, policie."""

from __future__ import annotations

from collections import defaultdict
from math import log10

from wordfreq import word_frequency

from morphcfg import Morphology
from morphcfg.tags.positions import is_standard
from tools.phrases.rows import ROOT

PATH = ROOT / "paradigms/phrases/plurals.tsv"
_HEADER = (
    "# Made by tools/phrases from wordfreq (CC BY-SA 4.0): the logarithm of plural to singular.\n"
)
_UNSEEN, _LEAST, _MOST = 1e-8, 1e-7, 1.5


def _leaning(czech: Morphology, lemma: str) -> float | None:
    """By the forms that only one number has."""
    numbers = defaultdict(set)
    for reading in czech.generate(lemma, "NN????????A"):
        if is_standard(reading.tag):
            numbers[reading.form].add(reading.tag.number)
    if numbers[lemma] != {"S", "P"} or {"S"} not in numbers.values():
        return None
    singular, plural = (
        sum(word_frequency(form, "cs") for form, own in numbers.items() if own == {number})
        for number in "SP"
    )
    leaning = log10((plural + _UNSEEN) / (singular + _UNSEEN))
    return max(-_MOST, min(_MOST, leaning)) if singular + plural > _LEAST else None


def write_plurals(czech: Morphology) -> None:
    lines = (ROOT / "lexicon/counts/lemmas.tsv").read_text("utf-8").splitlines()
    lemmas = sorted({line.partition("\t")[0] for line in lines if line[0].islower()})
    found = ((lemma, _leaning(czech, lemma)) for lemma in lemmas)
    PATH.write_text(_HEADER + "".join(f"{a}\t{b:.1f}\n" for a, b in found if b), "utf-8")
