"""Tags in the terms of Universal Dependencies, as its Czech treebanks use them."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any

from morphcfg.shipped import shipped_table
from morphcfg.tags.meanings import meanings
from morphcfg.tags.positions import ABBREVIATION, KIND, NUMBER, POS, VARIANT
from morphcfg.text.markup import is_symbol

_SYMBOLS = ("So", "Sm", "Sc", "Sk")  # Unicode's categories, with emoji


def _table() -> Any:
    return shipped_table("morphcfg/tags/universal.yaml")


@cache
def _by_lemma() -> dict[str, list[tuple[str, str]]]:
    found: dict[str, list[tuple[str, str]]] = {}
    for start, statements in _table()["words"].items():
        for statement, lemmas in statements.items():
            for lemma in lemmas.split():
                found.setdefault(lemma, []).append((start, statement))
    return found


def _of_spelling(lemma: str, tag: str) -> str:
    """What a word's lemma says beyond its tag."""
    for start, statement in _by_lemma().get(lemma, ()):
        if tag.startswith(start):
            return statement
    if tag[POS] in "ZX":
        if is_symbol(lemma) or (lemma and unicodedata.category(lemma[0]) in _SYMBOLS):
            return "SYM"
        return "Foreign=Yes" if lemma.isalpha() else ""
    is_unit_or_title = tag[VARIANT] == ABBREVIATION and not lemma.isupper()  # Kč, MUDr
    return "PROPN" if tag[KIND] == "NN" and lemma[:1].isupper() and not is_unit_or_title else ""


@lru_cache(maxsize=1 << 14)
def _universal(tag: str, statement: str, traits: tuple[str, ...]) -> tuple[str, str]:
    stands_alone = tag[KIND] in ("PZ", "PW") and tag[NUMBER] == "-"  # nikdo, něco
    upos = "PRON" if stands_alone else meanings(tag)["subpos"].upos or "X"
    upos = next(filter(str.isupper, statement.split()), upos)
    stated = [feature for meaning in meanings(tag).values() for feature in meaning.feats.split()]
    found = dict(feature.split("=") for feature in stated)
    for trait in traits:
        kinds, features = _table()["traits"].get(trait, ("", ""))
        for name, value in (f.split("=") for f in features.split() if tag[POS] in kinds):
            is_second = name == "NameType" and name in found
            found[name] = ",".join(sorted([value, found[name]])) if is_second else value
    if tag == _table()["foreign"]:
        found["Foreign"] = "Yes"
    for word in statement.split():
        name, _, value = word.partition("=")
        found.pop(name.removeprefix("-"), None)
        found |= {name: value} if value else {}
    # A noun keeps its ne- in the lemma, and the name of a verbal noun is no longer verbal.
    for name in {"NOUN": ("Polarity", "NameType"), "PROPN": ("Polarity", "VerbForm")}.get(upos, ()):
        found.pop(name, None)
    return upos, "|".join(f"{name}={found[name]}" for name in sorted(found, key=str.lower)) or "_"


def universal(lemma: str, tag: str, traits: tuple[str, ...] = ()) -> tuple[str, str]:
    """The UPOS and the FEATS."""
    return _universal(tag, _of_spelling(lemma, tag), traits)


def adjective_of(participle: str) -> str:
    """The lemma that the treebanks give a passive participle."""
    for pattern, ending in _table()["passive-lemma"].items():
        if found := re.search(f"(?:{pattern})$", participle):
            return participle[: found.start()] + str(ending)
    return participle


def participles_of(adjective: str) -> list[str]:
    endings = _table()["passive-form"].items()
    return [
        adjective.removesuffix(long) + short for long, short in endings if adjective.endswith(long)
    ]


@cache
def mark_lemmas() -> dict[str, str]:
    return dict(_table()["mark-lemmas"])
