"""The words that a typed word may stand for, if its capitals or its diacritics were left out."""

from __future__ import annotations

from operator import itemgetter

from morphcfg.dictionary.lookup import Analysis
from morphcfg.sentences.conventions import FOREIGN, conventions, foreignness
from morphcfg.tags.positions import ABBREVIATION, CASE, VARIANT
from morphcfg.text.cleaning import without_diacritics
from morphcfg.text.shapes import LONGEST_ACRONYM
from morphcfg.words.analysis import Analyzer, is_unknown

_MOST_SPELLINGS = 4
# The letters of a compound's last part. After a letter it must be long, or it may be chance.
_SHORTEST_LAST_PART, _SHORTEST_AFTER_LETTER = 3, 7
_SHORTEST_STEM = 2
_VOCATIVE = "5"


def in_any_case(analyzer: Analyzer, word: str, *, guess: bool) -> list[Analysis]:
    """Return a word's analyses, followed by those of the names that it may be: prahy, Prahy.

    A word in small letters is guessed to be a name only if it has no known analysis.
    """
    analyses = analyzer.analyze(word, guess=guess)
    if not word.islower() or analyses[0].tag[VARIANT] == ABBREVIATION:  # tj. is not TJ
        return analyses
    spellings = [word.capitalize()]
    if 1 < len(word) <= LONGEST_ACRONYM:
        spellings.append(word.upper())
    names = [name for spelling in spellings for name in analyzer.ranker.analyses_as_spelt(spelling)]
    if analyses[0].lexeme.guessed and not names:
        guesses = analyzer.guesser.guess_unknown(spellings[0])
        if len(spellings) > 1 and conventions().acronym.fullmatch(word):
            guesses += analyzer.guesser.guess_unknown(word.upper())
        names = [name for name in guesses if not name.lexeme.lemma.islower()]
    return names if names and is_unknown(analyses) else analyses + names


def looks_foreign(word: str) -> bool:
    """Tell whether a word is common in another language, or is spelt as no Czech word is."""
    return foreignness(word) == FOREIGN or bool(conventions().foreign.search(word.lower()))


def _with_capitals_of(typed: str, spelling: str) -> str:
    """Return a spelling with a capital wherever the typed word, which is as long, has one."""
    if typed.islower():
        return spelling.lower()
    return "".join(
        letter.upper() if typed_letter.isupper() else letter.lower()
        for typed_letter, letter in zip(typed, spelling, strict=True)
    )


def known_spellings(analyzer: Analyzer, form: str) -> dict[str, list[Analysis]]:
    """Return the analyses of each known word that the form may be, the commonest word first.

    The spellings have the form's capitals, and keep any diacritics that it has.
    """
    spellings = [form]
    for spelling in analyzer.restorer.in_any_case(form):
        if len(spelling) == len(form):
            spellings.append(_with_capitals_of(form, spelling))
    scored = []
    for spelling in dict.fromkeys(spellings):
        analyses = in_any_case(analyzer, spelling, guess=False)
        if not is_unknown(analyses):
            scored.append((max(analysis.score for analysis in analyses), spelling, analyses))
    scored.sort(key=itemgetter(0), reverse=True)
    return {spelling: analyses for _, spelling, analyses in scored[:_MOST_SPELLINGS]}


def _spelt_by_last_part(analyzer: Analyzer, form: str) -> list[str]:
    """Return a compound with the spellings of its longest known last part: 20lety gives 20letý."""
    if not form.islower():
        return []
    for cut in range(1, len(form) - _SHORTEST_LAST_PART + 1):
        is_sure = len(form) - cut >= _SHORTEST_AFTER_LETTER or not form[cut - 1].isalpha()
        if is_sure and (last_parts := known_spellings(analyzer, form[cut:])):
            return [form[:cut] + last_part for last_part in last_parts]
    return []


def _spelt_by_ending(form: str) -> list[str]:
    """Return an unknown word with each spelling of its longest usual ending: -ova gives -ová."""
    end = form[_SHORTEST_STEM:].lower()
    endings = [
        ending for ending in conventions().bare_endings if end.endswith(without_diacritics(ending))
    ]
    longest = max(map(len, endings), default=0)
    return [
        _with_capitals_of(form, form[:-longest] + ending)
        for ending in endings
        if len(ending) == longest
    ]


def possible_spellings(analyzer: Analyzer, form: str) -> dict[str, list[Analysis]]:
    """Return the analyses of each word that a form typed without diacritics may be.

    A name or a foreign word may also be just as it was typed: Bone need not be Boně.
    """
    spellings = known_spellings(analyzer, form)
    if not spellings:
        guessed = _spelt_by_last_part(analyzer, form) or _spelt_by_ending(form) or [form]
    elif form not in spellings and (form[0].isupper() or looks_foreign(form) or foreignness(form)):
        guessed = [form]
    elif form[0].isupper() and all(found.tag[CASE] == _VOCATIVE for found in spellings[form]):
        guessed = [form]  # Many foreign names only look like a vocative.
    else:
        guessed = []
    for spelling in guessed[:_MOST_SPELLINGS]:
        spellings[spelling] = in_any_case(analyzer, spelling, guess=True)
    return spellings
