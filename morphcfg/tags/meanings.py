"""The meanings of tags in English and Czech words, from meanings.yaml."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morphcfg.shipped import shipped_yaml
from morphcfg.tags.patterns import read_pattern
from morphcfg.tags.positions import ANY, DETAILED_POS, POS, POSITION_NAMES, POSITIONS, SUBPOS
from morphcfg.tags.tagsets import PDT, newer_pattern, pdtc_table

_TITLE = "name"  # the key under which meanings.yaml has the name of the position itself

# In each language, the positions whose values a summary gives without the position's name.
# "Locative" is clear alone, but "third" needs "person: third". reserve1 holds PDT-C's aspect.
_CLEAR_WITHOUT_TITLE = {
    "en": "pos subpos gender number case tense degree negation voice reserve1 variant",
    "cs": "pos subpos case negation variant",
}
_UNMARKED_VALUES = {"negation": "A", "voice": "A"}  # affirmative and active go without saying


class Meaning(NamedTuple):
    """One value of a position in words, and in Universal Dependencies: genitive, Case=Gen.

    `feats` has the features with spaces between them. Only the values of subpos have a `upos`.
    """

    en: str
    cs: str
    feats: str = ""
    upos: str = ""

    def in_language(self, language: str) -> str:
        """Return the name of the value in "en" or "cs"."""
        return str(getattr(self, language))


class Explanation(NamedTuple):
    """One position of a tag or a pattern, in words: 5, "6", "case", "locative".

    `position` counts from 1. Where a pattern allows several values, `value` has them all.
    """

    position: int
    value: str
    name: str
    meaning: str


# By the position's name, and then by the value. A subpos is listed with its part of speech: Vp.
_MeaningTable = dict[str, dict[str, Meaning]]


def _read_meanings(fields_by_value: dict[str, list[str]]) -> dict[str, Meaning]:
    """Convert the YAML section of one position."""
    return {value: Meaning(*fields) for value, fields in fields_by_value.items()}


@cache
def _pdt_meanings() -> _MeaningTable:
    """Return the meanings of our own tagset, PDT 2.0."""
    table = shipped_yaml("morphcfg/tags/meanings.yaml")
    return {name: _read_meanings(section) for name, section in table.items()}


def _newer_meanings(is_pdtc: bool) -> _MeaningTable:
    """Return the meanings of PDT-C, or else those of the Czech National Corpus.

    The corpus takes from PDT-C only the positions that PDT 2.0 leaves unused, for the aspect.
    """
    table = dict(_pdt_meanings())
    for name, section in pdtc_table().meanings.items():
        if is_pdtc or name not in table:
            table[name] = table.get(name, {}) | _read_meanings(section)
    return table


def values_of(name: str) -> dict[str, Meaning]:
    """Return each value of the position `name` with its meaning."""
    section = _pdt_meanings().get(name, {})
    return {value: section[value] for value in section if value != _TITLE}


def meaning(name: str, value: str, language: str = "en") -> str:
    """Return a value of the position `name` in words, or the value itself if it is not listed.

    A subpos is given with its part of speech, as Vp.
    """
    return _pdt_meanings()[name].get(value, Meaning(value, value)).in_language(language)


def meanings(tag: str) -> dict[str, Meaning]:
    """Return the meaning of each position that a tag, or the start of one, fills, by its name."""
    table = _pdt_meanings()
    filled = {}
    for name, value in zip(POSITION_NAMES, tag, strict=False):
        if name not in table:
            continue
        key = tag[DETAILED_POS] if name == "subpos" else value
        if key in table[name]:  # this goes first, because the ? of C? (kolik) is a real value
            filled[name] = table[name][key]
        elif value not in "-?":
            filled[name] = Meaning(value, value)
    return filled


def _values_and_meanings(pattern: str, tagset: str) -> tuple[list[str], _MeaningTable]:
    """Return the values that a pattern allows at each position, and its tagset's meanings."""
    newer = newer_pattern(pattern, tagset)
    if not newer:
        return read_pattern(pattern), _pdt_meanings()
    allowed = [
        values or POSITIONS[name] for name, values in zip(POSITION_NAMES, newer.asked, strict=True)
    ]
    return allowed, _newer_meanings(newer.is_pdtc)


def explain_pattern(pattern: str, language: str = "en", tagset: str = PDT) -> list[Explanation]:
    """Explain each position that a tag fills or a pattern restricts.

    Raise TagError if the tag or the pattern is malformed.
    """
    allowed, table = _values_and_meanings(pattern, tagset)
    explanations = []
    for index, (name, values) in enumerate(zip(POSITION_NAMES, allowed, strict=True)):
        if values in ("-", POSITIONS[name]) or name not in table:
            continue
        if index == SUBPOS:
            keys = [pos + subpos for pos in allowed[POS] for subpos in values]
        else:
            keys = list(values)
        section = table[name]
        words = [section[key].in_language(language) for key in keys if key in section]
        title = section[_TITLE].in_language(language)
        explanations.append(Explanation(index + 1, values, title, " / ".join(words) or "?"))
    return explanations


def summary(tag: str, language: str = "en") -> str:
    """Return a tag in words on one line: noun, feminine, singular, locative."""
    parts = []
    for explanation in explain_pattern(tag, language):
        index = explanation.position - 1
        name = POSITION_NAMES[index]
        is_any_value = explanation.value == ANY and index > SUBPOS  # X as a pos is "unknown"
        if is_any_value or explanation.value == _UNMARKED_VALUES.get(name):
            continue
        if name in _CLEAR_WITHOUT_TITLE[language].split():
            parts.append(explanation.meaning)
        else:
            parts.append(f"{explanation.name}: {explanation.meaning}")
    return ", ".join(dict.fromkeys(parts))  # both pos and subpos may say "noun"
