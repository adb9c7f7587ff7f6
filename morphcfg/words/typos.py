"""Finding the lemmas that a mistyped word may have been meant for: výjimka for vyjímka."""

from __future__ import annotations

from collections.abc import Iterator

from morphcfg.dictionary.lookup import Lexeme, by_score
from morphcfg.text.cleaning import without_diacritics
from morphcfg.words.analysis import Analyzer

_TOO_LONG_FOR_TYPOS = 40  # letters; each adds two spellings for every letter of the alphabet


def _one_typo_away(word: str, alphabet: str) -> Iterator[str]:
    """Yield the spellings that differ from a word by one edit. Some come more than once."""
    for index in range(len(word) + 1):
        before, after = word[:index], word[index:]
        yield before + after[1:]  # a letter is deleted
        yield before + after[1:2] + after[:1] + after[2:]  # two letters are swapped
        for letter in alphabet:
            yield before + letter + after[1:]  # a letter is replaced
            yield before + letter + after  # a letter is inserted


def _lexemes_one_typo_away(analyzer: Analyzer, word: str) -> list[Lexeme]:
    """Return the lexemes whose lemma is one typo from a word, or else those with such a form.

    The commonest comes first.
    """
    lexicon = analyzer.lexicon
    alphabet = "".join(filter(str.islower, lexicon.builtin.dictionary.header["alphabet"]))
    # A diacritic on the wrong letter counts as one typo too: vyjímka for výjimka.
    spellings = [
        *analyzer.restorer.spellings(without_diacritics(word)),
        *_one_typo_away(word, alphabet),
    ]
    lexemes = [lexeme for spelling in spellings for lexeme in lexicon.lexemes(spelling)]
    if lexemes:
        return sorted(lexemes, key=lexicon.lemma_score, reverse=True)
    analyses = [
        analysis
        for spelling in spellings
        for analysis in analyzer.ranker.analyses_as_spelt(spelling)
    ]
    return [analysis.lexeme for analysis in sorted(analyses, key=by_score, reverse=True)]


def near_lemmas(analyzer: Analyzer, word: str, most: int = 4) -> list[str]:
    """Return up to `most` lemmas that a user may have meant by a word that is not a known lemma.

    They are the lemmas of the word with any diacritics and maybe a capital. If there are none,
    they are those of the words one typo away.
    """
    lexemes = [
        analysis.lexeme
        for spelling in (word, word.title())
        for analysis in analyzer.analyze(spelling, ignore_diacritics=True)
        if analysis.lexeme.inflection.cells  # not a number, a punctuation mark or an unknown word
    ]
    if not lexemes and len(word) < _TOO_LONG_FOR_TYPOS:
        lexemes = _lexemes_one_typo_away(analyzer, word)
    return list(dict.fromkeys(lexeme.lemma for lexeme in lexemes))[:most]
