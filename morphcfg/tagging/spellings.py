"""What a word typed without diacritics may be, and what its neighbours say of that.

spellings.tsv has the frequency of each spelling that has rivals, and how much a bare word before
or after it favours it, both in tenths of a power of ten.
"""

from __future__ import annotations

from math import log10

from morphcfg.dictionary.scores import WEIGHT_OFFSET
from morphcfg.tagging.tables import table_of
from morphcfg.words.language import Analysis, Language, is_unknown

SPELLINGS = "lexicon/tagger/spellings.tsv"
_MOST = 4
_FARTHEST = 30  # behind the likeliest spelling
_UNCOUNTED = 8  # a spelling that text lacks is so much rarer than the lexicon would have it


def _like(model: str, spelling: str) -> str:
    return "".join(
        b.upper() if a.isupper() else b.lower() for a, b in zip(model, spelling, strict=True)
    )


def known_spellings(language: Language, form: str) -> dict[str, list[Analysis]]:
    """In the letter case of the form."""
    spellings = (_like(form, found) for found in language.restored(form) if len(found) == len(form))
    found = {
        s: language.analyze(s, guess=False, ignore_diacritics=False)
        for s in dict.fromkeys([form, *spellings])
    }
    return {s: analyses for s, analyses in found.items() if not is_unknown(analyses)}


def likely_spellings(language: Language, form: str) -> list[tuple[str, float, list[Analysis]]]:
    """Each with how far it is behind the first, and with its analyses."""
    found, points = known_spellings(language, form), {}
    for spelling, analyses in found.items():
        modelled = 10 * log10(sum(10 ** (score / 10) for score, *_ in analyses)) - WEIGHT_OFFSET
        counted = table_of(SPELLINGS).get(spelling.lower())
        # Text is counted in lower case, and a capital may well mean a name.
        points[spelling] = (
            modelled - _UNCOUNTED
            if counted is None
            else int(counted)
            if form.islower()
            else (int(counted) + modelled) / 2
        )
    ranked = sorted(points, key=points.__getitem__, reverse=True)[:_MOST]
    behind = ((spelling, points[ranked[0]] - points[spelling]) for spelling in ranked)
    return [(spelling, gap, found[spelling]) for spelling, gap in behind if gap < _FARTHEST]


def company(last: str, spelling: str, following: str) -> int:
    """How much these bare neighbours favour a spelling. All are in lower case."""
    get = table_of(SPELLINGS).get
    return int(get(f"{last} >{spelling}") or 0) + int(get(f"{spelling}< {following}") or 0)
