"""What a word typed without diacritics may be, and what its neighbours say of that.

spellings.bin has the frequency of each spelling that has rivals, and how much a bare word before
or after it favours it, both in tenths of a power of ten.
"""

from __future__ import annotations

from functools import partial
from math import log10

from morphcfg.beam import number_of
from morphcfg.dictionary.lookup import Analysis
from morphcfg.dictionary.scores import WEIGHT_OFFSET
from morphcfg.features.weights import shipped_weights
from morphcfg.tagging.casing import in_any_case
from morphcfg.tagging.conventions import conventions
from morphcfg.text.cleaning import without_diacritics
from morphcfg.words.analysis import Analyzer, is_unknown

SPELLINGS = "lexicon/tagger/spellings.bin"
_MOST = 4
_FARTHEST = 22  # behind the likeliest spelling
_UNCOUNTED = 8  # a spelling that text lacks is so much rarer than the lexicon would have it
# The points of a name that the lexicon lacks. The longer it is, the less it looks Czech by chance.
_FOREIGN_NAME, _A_LETTER = 50, 7
_LATER_GUESS = 4
_SAME_TAGS = 3  # times more that rarity counts then
_SHORTEST_HEAD, _SURE_HEAD = 3, 7


def _like(model: str, spelling: str) -> str:
    return "".join(
        b.upper() if a.isupper() else b.lower() for a, b in zip(model, spelling, strict=True)
    )


def _counted(key: str) -> int:
    return shipped_weights(SPELLINGS).total([number_of(key)])


def known_spellings(
    analyzer: Analyzer, form: str, has_capitals: bool = True
) -> dict[str, list[Analysis]]:
    """In the letter case of the form."""
    spelt = analyzer.restorer.in_any_case(form)
    spellings = dict.fromkeys([form, *(_like(form, own) for own in spelt if len(own) == len(form))])
    found = {own: in_any_case(analyzer, own, has_capitals, guess=False) for own in spellings}
    return {own: analyses for own, analyses in found.items() if not is_unknown(analyses)}


def _by_head(analyzer: Analyzer, form: str) -> list[str]:
    """A compound has the spelling of its longest known last part: 20lety, superrychleho."""
    for cut in range(1, len(form) - _SHORTEST_HEAD + 1) if form.islower() else ():
        is_long = len(form) - cut >= _SURE_HEAD or not form[cut - 1].isalpha()
        if is_long and (heads := known_spellings(analyzer, form[cut:])):
            return [form[:cut] + head for head in heads]
    return []


def _by_ending(form: str) -> list[str]:
    fitting = [
        end
        for end in conventions().bare_endings
        if form[2:].lower().endswith(without_diacritics(end))
    ]
    longest = max(map(len, fitting), default=0)
    return [_like(form, form[:-longest] + end) for end in fitting if len(end) == longest]


def _points(form: str, spelling: str, analyses: list[Analysis]) -> float:
    modelled = 10 * log10(sum(10 ** (own.score / 10) for own in analyses)) - WEIGHT_OFFSET
    if not (counted := _counted(spelling.lower())):
        return modelled - _UNCOUNTED
    # Text is counted in lower case, and a capital may well mean a name.
    return counted if form.islower() else (counted + modelled) / 2


def likely_spellings(
    analyzer: Analyzer, form: str, has_capitals: bool
) -> list[tuple[str, float, list[Analysis]]]:
    """Each with how far it is behind the first, and with its analyses."""
    guessed = partial(in_any_case, analyzer, has_capitals=has_capitals, guess=True)
    if found := known_spellings(analyzer, form, has_capitals):
        points = {spelling: _points(form, spelling, own) for spelling, own in found.items()}
        if form[0].isupper() and form not in found:  # Bone is not Boně
            found[form], points[form] = guessed(form), _FOREIGN_NAME - _A_LETTER * len(form)
        elif form[0].isupper():  # nor is it if the lexicon knows it only as a rare form
            points[form] = max(points[form], _FOREIGN_NAME - _A_LETTER * len(form))
    else:
        found = {s: guessed(s) for s in _by_head(analyzer, form) or _by_ending(form)}
        points = {spelling: -_LATER_GUESS * at for at, spelling in enumerate(found)}
    ranked = sorted(points, key=points.__getitem__, reverse=True)[:_MOST]
    behind = ((spelling, points[ranked[0]] - points[spelling]) for spelling in ranked)
    kept = []
    first_with: dict[frozenset[str], float] = {}
    for spelling, gap in behind:
        # Between spellings with the same tags, such as milion and milión, grammar cannot choose.
        tags = frozenset(own.tag for own in found[spelling])
        gap += _SAME_TAGS * (gap - first_with.setdefault(tags, gap))
        kept += [(spelling, gap, found[spelling])] if gap < _FARTHEST else []
    return kept


def company(last: str, spelling: str, following: str) -> int:
    """How much these bare neighbours favour a spelling. All are in lower case."""
    return _counted(f"{last} >{spelling}") + _counted(f"{spelling}< {following}")
