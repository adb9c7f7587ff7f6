"""Letter case as evidence: praze may be Praha, and in a sentence without capitals it likely is."""

from __future__ import annotations

from morphcfg.dictionary.lookup import Analysis, by_score
from morphcfg.dictionary.scores import OTHER_CASE
from morphcfg.features.shapes import LONGEST_ACRONYM
from morphcfg.tagging.conventions import conventions
from morphcfg.tags.positions import ABBREVIATION, VARIANT
from morphcfg.words.analysis import Analyzer, is_unknown

_WITHOUT_CAPITALS = -4  # what a name loses where nobody has a capital
_FARTHEST = 25  # behind the word's best analysis


def has_capitals(words: list[str]) -> bool:
    return not "".join(words).islower()


def _names(analyzer: Analyzer, word: str, has_capitals: bool, guess: bool) -> list[Analysis]:
    if has_capitals:
        return analyzer.ranker.analyses_as_spelt(word.capitalize())
    found = analyzer.analyze(word.capitalize(), guess=guess, respell=False)
    if len(word) <= LONGEST_ACRONYM:
        may_be_new = guess and found[0].lexeme.guessed and conventions().acronym.fullmatch(word)
        upper = analyzer.analyze(word.upper(), guess=bool(may_be_new))
        found += [own for own in upper if own.lexeme.lemma.isupper()]
    return [own for own in found if not (own.lexeme.lemma.islower() or is_unknown([own]))]


def in_any_case(analyzer: Analyzer, word: str, has_capitals: bool, guess: bool) -> list[Analysis]:
    """A word's analyses. One in small letters also gets those of the names that it may be."""
    found = analyzer.analyze(word, guess=guess)
    if not word.islower() or found[0].tag[VARIANT] == ABBREVIATION:  # tj. is not TJ
        return found
    if not (names := _names(analyzer, word, has_capitals, guess and found[0].lexeme.guessed)):
        return found
    for name in names:
        name.score += OTHER_CASE if has_capitals else _WITHOUT_CAPITALS
    if is_unknown(found):
        return sorted(names, key=by_score, reverse=True)
    floor = found[0].score + OTHER_CASE if has_capitals else found[0].score - _FARTHEST
    return sorted(found + [own for own in names if own.score > floor], key=by_score, reverse=True)
