"""Making plurals.tsv, which says how much a noun leans to its plural.

Some nominatives show no number. Whoever types rukavice probably means the plural, and whoever
types policie the singular. The frequencies of the noun's other forms tell which.
"""

from __future__ import annotations

from collections import defaultdict
from math import log10
from pathlib import Path

from wordfreq import word_frequency

from morphcfg import Morphology
from morphcfg.tags.positions import is_standard
from tools.phrases.rows import ROOT
from tools.scoring.gold import read_rows

_HEADER = (
    "# Made by tools/phrases from wordfreq (CC BY-SA 4.0): the logarithm of plural to singular.\n"
)
_UNSEEN_FREQUENCY = 1e-8  # is added to both numbers, so that neither is 0
_LEAST_FREQUENCY = 1e-7  # a rarer noun gives too little evidence
_MOST_LEANING = 1.5


def _plural_leaning(czech: Morphology, lemma: str) -> float | None:
    """Return the decimal logarithm of how much commoner a noun's plural is than its singular.

    Only the forms that belong to one number are counted, such as rukavicemi. The result is None
    if the nominative shows its number, if no form is singular alone, or if the noun is too rare.
    """
    numbers_by_form: dict[str, set[str]] = defaultdict(set)
    for reading in czech.generate(lemma, "NN????????A"):
        if is_standard(reading.tag):
            numbers_by_form[reading.form].add(reading.tag.number)
    singular_forms = [form for form, numbers in numbers_by_form.items() if numbers == {"S"}]
    plural_forms = [form for form, numbers in numbers_by_form.items() if numbers == {"P"}]
    if numbers_by_form[lemma] != {"S", "P"} or not singular_forms:
        return None
    singular_frequency = sum(word_frequency(form, "cs") for form in singular_forms)
    plural_frequency = sum(word_frequency(form, "cs") for form in plural_forms)
    if singular_frequency + plural_frequency <= _LEAST_FREQUENCY:
        return None
    ratio = (plural_frequency + _UNSEEN_FREQUENCY) / (singular_frequency + _UNSEEN_FREQUENCY)
    return max(-_MOST_LEANING, min(_MOST_LEANING, log10(ratio)))


def write_plurals(czech: Morphology, path: Path) -> None:
    """Write a line for each common noun of lexicon/counts/ that leans to one of its numbers."""
    counts = (ROOT / "lexicon/counts/lemmas.tsv").read_text("utf-8")
    lemmas = sorted({lemma for lemma, *_ in read_rows(counts) if lemma[0].islower()})
    lines = [
        f"{lemma}\t{leaning:.1f}\n"
        for lemma in lemmas
        if (leaning := _plural_leaning(czech, lemma))
    ]
    path.write_text(_HEADER + "".join(lines), "utf-8")
