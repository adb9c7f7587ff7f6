"""Tags in words, from meanings.yaml."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morphcfg.shipped import shipped_table
from morphcfg.tags.patterns import read_pattern
from morphcfg.tags.positions import KIND, NAMES, POS, POSITIONS
from morphcfg.tags.tagsets import PDT, newer_pattern, pdtc_table

_SPEAK_FOR_THEMSELVES = {"en": (1, 2, 3, 4, 5, 9, 10, 11, 12, 13, 15), "cs": (1, 2, 5, 11, 15)}


class Meaning(NamedTuple):
    """One value of a position in words, and in Universal Dependencies: genitive, Case=Gen."""

    en: str
    cs: str
    feats: str = ""
    upos: str = ""


class Explanation(NamedTuple):
    """One position of a tag, in words."""

    position: int
    value: str
    name: str
    meaning: str


@cache
def _table() -> dict[str, dict[str, Meaning]]:
    table = shipped_table("morphcfg/tags/meanings.yaml")
    return {name: {v: Meaning(*m) for v, m in values.items()} for name, values in table.items()}


def _with_newer(is_pdtc: bool) -> dict[str, dict[str, Meaning]]:
    """ČNK's older tags have the aspect of PDT-C, and the kinds of PDT 2.0."""
    table = dict(_table())
    for name, values in pdtc_table()["meanings"].items():
        if is_pdtc or name not in table:
            table[name] = table.get(name, {}) | {value: Meaning(*m) for value, m in values.items()}
    return table


def values_of(name: str) -> dict[str, Meaning]:
    return {value: own for value, own in _table().get(name, {}).items() if value != "name"}


def meaning(name: str, value: str, language: str = "en") -> str:
    """One value in words. A subpos is given with its part of speech, as Vp."""
    return str(getattr(_table()[name].get(value, Meaning(value, value)), language))


def meanings(tag: str) -> dict[str, Meaning]:
    """The meaning of each position that a tag, or the start of one, fills."""
    keys = dict(zip(NAMES, tag, strict=False)) | ({"subpos": tag[KIND]} if tag[1:] else {})
    return {
        name: _table()[name].get(key, Meaning(key[-1], key[-1]))
        for name, key in keys.items()
        if name in _table() and (key[-1] not in "-?" or key in _table()[name])
    }


def explain_pattern(pattern: str, language: str = "en", tagset: str = PDT) -> list[Explanation]:
    """Each position that a tag or a pattern speaks of. Raises TagError for a malformed one."""
    newer = newer_pattern(pattern, tagset)
    table = _with_newer(newer.is_pdtc) if newer else _table()
    asked = (
        [own or POSITIONS[name] for name, own in zip(NAMES, newer.asked, strict=True)]
        if newer
        else read_pattern(pattern)
    )
    found = []
    for at, (name, values) in enumerate(zip(NAMES, asked, strict=True)):
        if values not in ("-", POSITIONS[name]) and name in table:
            keys = [p + v for p in asked[POS] for v in values] if name == "subpos" else list(values)
            words = [getattr(table[name][key], language) for key in keys if key in table[name]]
            title = getattr(table[name]["name"], language)
            found.append(Explanation(at + 1, values, title, " / ".join(words) or "?"))
    return found


def summary(tag: str, language: str = "en") -> str:
    """A tag on one line: noun, feminine, singular, locative."""
    parts = []
    for position, value, name, words in explain_pattern(tag, language):
        if value == "X" and position > 2:
            continue
        if position not in _SPEAK_FOR_THEMSELVES[language]:
            words = f"{name}: {words}"
        if (position, value) not in ((11, "A"), (12, "A")):
            parts.append(words)
    return ", ".join(dict.fromkeys(parts))
