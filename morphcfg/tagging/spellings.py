"""What a word typed without diacritics may be, and what its neighbours say of that.

spellings.tsv has the frequency of each spelling that has rivals, and how much a bare word before
or after it favours it, both in tenths of a power of ten.
"""

from __future__ import annotations

from functools import partial
from math import log10

from morphcfg.dictionary.scores import WEIGHT_OFFSET
from morphcfg.lookup import Analysis
from morphcfg.tagging.conventions import conventions
from morphcfg.tagging.tables import table_of
from morphcfg.text.cleaning import bare
from morphcfg.words.analysis import Analyzer, is_unknown

SPELLINGS = "lexicon/tagger/spellings.tsv"
_MOST = 4
_FARTHEST = 22  # behind the likeliest spelling
_UNCOUNTED = 8  # a spelling that text lacks is so much rarer than the lexicon would have it
_LATER_GUESS = 4
_SAME_TAGS = 3  # times more that rarity counts then
_SHORTEST_HEAD, _SURE_HEAD = 3, 7


def _like(model: str, spelling: str) -> str:
    return "".join(
        b.upper() if a.isupper() else b.lower() for a, b in zip(model, spelling, strict=True)
    )


def known_spellings(analyzer: Analyzer, form: str) -> dict[str, list[Analysis]]:
    """In the letter case of the form."""
    spellings = (
        _like(form, found) for found in analyzer.restorer.spellings(form) if len(found) == len(form)
    )
    found = {s: analyzer.analyze(s) for s in dict.fromkeys([form, *spellings])}
    return {s: analyses for s, analyses in found.items() if not is_unknown(analyses)}


def _by_head(analyzer: Analyzer, form: str) -> list[str]:
    """A compound has the spelling of its longest known last part: 20lety, superrychleho."""
    for cut in range(1, len(form) - _SHORTEST_HEAD + 1) if form.islower() else ():
        is_long = len(form) - cut >= _SURE_HEAD or not form[cut - 1].isalpha()
        if is_long and (heads := known_spellings(analyzer, form[cut:])):
            return [form[:cut] + head for head in heads]
    return []


def _by_ending(form: str) -> list[str]:
    fitting = [end for end in conventions().bare_endings if form[2:].lower().endswith(bare(end))]
    longest = max(map(len, fitting), default=0)
    return [_like(form, form[:-longest] + end) for end in fitting if len(end) == longest]


def _points(form: str, spelling: str, analyses: list[Analysis]) -> float:
    modelled = 10 * log10(sum(10 ** (own.score / 10) for own in analyses)) - WEIGHT_OFFSET
    if (counted := table_of(SPELLINGS).get(spelling.lower())) is None:
        return modelled - _UNCOUNTED
    # Text is counted in lower case, and a capital may well mean a name.
    return int(counted) if form.islower() else (int(counted) + modelled) / 2


def likely_spellings(analyzer: Analyzer, form: str) -> list[tuple[str, float, list[Analysis]]]:
    """Each with how far it is behind the first, and with its analyses."""
    guessed = partial(analyzer.analyze, guess=True)
    if found := known_spellings(analyzer, form):
        points = {spelling: _points(form, spelling, own) for spelling, own in found.items()}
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
    get = table_of(SPELLINGS).get
    return int(get(f"{last} >{spelling}") or 0) + int(get(f"{spelling}< {following}") or 0)
