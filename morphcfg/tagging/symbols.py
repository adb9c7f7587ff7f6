"""The symbol of a unit, as it is read after a number: in 5 min, min is minuta and not mina."""

from __future__ import annotations

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.features.shapes import DIGITS
from morphcfg.tagging.conventions import conventions
from morphcfg.tags.positions import ABBREVIATION, POS, UP_TO_GENDER, VARIANT, Tag
from morphcfg.words.analysis import Analyzer
from morphcfg.words.units import listed_units

_UNINFLECTED = "XX-----A---8"  # a symbol's tag after its gender


def unit_symbols() -> frozenset[str]:
    return frozenset(filter(str.isalpha, listed_units()))


def is_unit(last: str, symbol: str, following: str) -> bool:
    is_sure = following == "." or symbol not in conventions().not_only_units
    return is_sure and bool(DIGITS.fullmatch(last))


def as_unit(analyzer: Analyzer, symbol: str) -> Analysis:
    """The lexicon's abbreviation if it has one, and else one of the unit's name."""
    unit = listed_units()[symbol]
    for own in analyzer.analyze(symbol):
        is_same = own.lexeme.lemma == unit.name or listed_units().get(own.lexeme.lemma) == unit
        if is_same and own.tag[VARIANT] == ABBREVIATION:
            return own
    words = unit.name.split()
    tags = (own.tag for word in words for own in analyzer.analyze(word, guess=True))
    gender = next((tag[UP_TO_GENDER] for tag in tags if tag[POS] == "N"), "NNX")
    return Analysis(Lexeme(symbol if words[1:] else unit.name), (), "", Tag(gender + _UNINFLECTED))
