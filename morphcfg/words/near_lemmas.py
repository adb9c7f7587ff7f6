"""What an unknown lemma may have been meant for."""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.lookup import by_score
from morphcfg.text.cleaning import bare
from morphcfg.words.analysis import Analyzer

_LONGEST_SLIPPED = 40  # letters; each has two slips for every letter of the alphabet


def _one_slip_away(word: str, alphabet: str) -> Iterator[str]:
    for at in range(len(word) + 1):
        start, end = word[:at], word[at:]
        yield start + end[1:]
        yield start + end[1:2] + end[:1] + end[2:]
        for letter in alphabet:
            yield start + letter + end[1:]
            yield start + letter + end


def near_lemmas(analyzer: Analyzer, word: str, most: int = 4) -> list[str]:
    """The lemmas of a word in any letter case and diacritics, then those one typing slip away."""
    found = [
        analysis.lexeme
        for spelling in (word, word.title())
        for analysis in analyzer.analyze(spelling, ignore_diacritics=True)
        if analysis.lexeme.inflection.cells
    ]
    if not found and len(word) < _LONGEST_SLIPPED:
        alphabet = filter(str.islower, analyzer.lexicon.builtin.dictionary.header["alphabet"])
        # A mark in the wrong place is one slip too: vyjímka.
        slips = [*analyzer.restorer.spellings(bare(word)), *_one_slip_away(word, "".join(alphabet))]
        lemmas = (own for slip in slips for own in analyzer.lexicon.lexemes(slip))
        forms = (own for slip in slips for own in analyzer.ranker.spelt(slip))
        found = sorted(lemmas, key=analyzer.lexicon.lemma_score, reverse=True) or [
            own.lexeme for own in sorted(forms, key=by_score, reverse=True)
        ]
    return list(dict.fromkeys(lexeme.lemma for lexeme in found))[:most]
