"""What an unknown lemma may have been meant for."""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.words.language import Language


def _one_slip_away(word: str, alphabet: str) -> Iterator[str]:
    for at in range(len(word) + 1):
        start, end = word[:at], word[at:]
        yield start + end[1:]
        yield start + end[1:2] + end[:1] + end[2:]
        for letter in alphabet:
            yield start + letter + end[1:]
            yield start + letter + end


def near_lemmas(language: Language, word: str, most: int = 4) -> list[str]:
    """The lemmas of a word in any letter case and diacritics, then those one typing slip away."""
    found = [
        stem + derivation.lemma_ending
        for spelling in (word, word.title())
        for analyses in [language.analyze(spelling, guess=False, ignore_diacritics=True)]
        for _, stem, derivation, inflection, _ in analyses
        if inflection
    ]
    if not found and len(word) < 40:
        alphabet = "".join(filter(str.islower, language.builtin.header["alphabet"]))
        words = [w for slip in _one_slip_away(word, alphabet) for w in language.lexemes(slip)]
        found = [w.lemma for w in sorted(words, key=language.frequency, reverse=True)]
    return list(dict.fromkeys(found))[:most]
