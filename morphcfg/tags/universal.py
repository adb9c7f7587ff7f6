"""Converts tags to Universal Dependencies (UD), as its Czech treebanks use them.

UD describes a word by a part of speech (UPOS) and by features (FEATS). Most of both follow from
the tag, by meanings.yaml. The rest comes from the word's traits and lemma, by universal.yaml.

What a lemma adds is an override: a text such as "DET PronType=Tot -Degree", in which a word in
capitals replaces the UPOS, Name=Value sets a feature, and -Name drops one.
"""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from morphcfg.shipped import shipped_yaml
from morphcfg.tags.meanings import meanings
from morphcfg.tags.positions import ABBREVIATION, DETAILED_POS, NUMBER, POS, PUNCTUATION, VARIANT
from morphcfg.text.markup import is_symbol

_FILE = "morphcfg/tags/universal.yaml"
# Unicode's categories of symbols: other (with emoji), mathematical, currency and modifier.
_SYMBOL_CATEGORIES = ("So", "Sm", "Sc", "Sk")
_UNKNOWN_POS = "X"
_INDEFINITE_OR_NEGATIVE_PRONOUN = ("PZ", "PW")
# A noun keeps its ne- in the lemma, so it has no polarity. Only a proper noun has a kind of name,
# and a verbal noun that has become a name is no longer verbal.
_FEATURES_DROPPED_BY_UPOS = {"NOUN": ("Polarity", "NameType"), "PROPN": ("Polarity", "VerbForm")}


class UniversalTag(NamedTuple):
    """The columns UPOS and FEATS of CoNLL-U: NOUN and Case=Loc|Gender=Fem|Number=Sing."""

    upos: str
    feats: str


@cache
def _listed_overrides() -> dict[str, dict[str, str]]:
    """Return the overrides of universal.yaml, by the lemma and then by the start of the tag."""
    overrides: dict[str, dict[str, str]] = {}
    for tag_start, lemmas_by_override in shipped_yaml(_FILE)["words"].items():
        for override, lemmas in lemmas_by_override.items():
            for lemma in lemmas.split():
                overrides.setdefault(lemma, {}).setdefault(tag_start, override)
    return overrides


def _override_for(lemma: str, tag: str) -> str:
    """Return the override for a word: a listed one, one that its spelling implies, or none."""
    if listed := _listed_overrides().get(lemma):
        for tag_start, override in listed.items():
            if tag.startswith(tag_start):
                return override
    if tag[POS] in (PUNCTUATION, _UNKNOWN_POS):
        if is_symbol(lemma) or (lemma and unicodedata.category(lemma[0]) in _SYMBOL_CATEGORIES):
            return "SYM"
        return "Foreign=Yes" if lemma.isalpha() else ""
    is_capitalized_noun = tag[DETAILED_POS] == "NN" and lemma[:1].isupper()
    is_unit_or_title = tag[VARIANT] == ABBREVIATION and not lemma.isupper()  # Kč, MUDr
    return "PROPN" if is_capitalized_noun and not is_unit_or_title else ""


def _upos(tag: str, override: str) -> str:
    """Return the UPOS that the override names, or else the one that the tag implies."""
    for word in override.split():
        if word.isupper():
            return word
    # Without a number, such a pronoun stands alone (nikdo, něco). With one, it is a determiner.
    if tag[DETAILED_POS] in _INDEFINITE_OR_NEGATIVE_PRONOUN and tag[NUMBER] == "-":
        return "PRON"
    return meanings(tag)["subpos"].upos or "X"


def _features_of_tag(tag: str) -> dict[str, str]:
    """Return the features that follow from a tag alone."""
    features = {}
    for meaning in meanings(tag).values():
        for feature in meaning.feats.split():
            name, value = feature.split("=")
            features[name] = value
    if tag == shipped_yaml(_FILE)["foreign"]:
        features["Foreign"] = "Yes"
    return features


def _add_traits(features: dict[str, str], tag: str, traits: tuple[str, ...]) -> None:
    """Add to `features` those that the traits give to a word of this part of speech."""
    for trait in traits:
        parts_of_speech, added = shipped_yaml(_FILE)["traits"].get(trait, ("", ""))
        if tag[POS] not in parts_of_speech:
            continue
        for feature in added.split():
            name, value = feature.split("=")
            if name == "NameType" and name in features:  # a name of two kinds gets both: Giv,Sur
                value = ",".join(sorted([value, features[name]]))
            features[name] = value


def _apply_override(features: dict[str, str], override: str) -> None:
    """Set and drop the `features` that an override names."""
    for word in override.split():
        name, _, value = word.partition("=")
        if value:
            features[name] = value
        elif name.startswith("-"):
            features.pop(name.removeprefix("-"), None)


@lru_cache(maxsize=1 << 14)
def _convert(tag: str, override: str, traits: tuple[str, ...]) -> UniversalTag:
    """Do the work of `to_universal`. It takes no lemma, so that words share a cache entry."""
    upos = _upos(tag, override)
    features = _features_of_tag(tag)
    _add_traits(features, tag, traits)
    _apply_override(features, override)
    for name in _FEATURES_DROPPED_BY_UPOS.get(upos, ()):
        features.pop(name, None)
    feats = "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower))
    return UniversalTag(upos, feats or "_")


def to_universal(lemma: str, tag: str, traits: tuple[str, ...] = ()) -> UniversalTag:
    """Return the UPOS and the FEATS of a word that has a tag of PDT 2.0."""
    return _convert(tag, _override_for(lemma, tag), traits)


def adjective_of(participle: str) -> str:
    """Return the lemma that the treebanks give a passive participle: postavena gives postavený."""
    for pattern, ending in shipped_yaml(_FILE)["passive-lemma"].items():
        if match := re.search(f"(?:{pattern})$", participle):
            return participle[: match.start()] + str(ending)
    return participle


def participles_of(adjective: str) -> list[str]:
    """Return the passive participles that may have this lemma: dělaný gives dělán and dělan.

    They are made by changing the ending alone, so the caller must check which of them exist.
    """
    return [
        adjective.removesuffix(adjective_ending) + participle_ending
        for adjective_ending, participle_ending in shipped_yaml(_FILE)["passive-form"].items()
        if adjective.endswith(adjective_ending)
    ]


@cache
def mark_lemmas() -> dict[str, str]:
    """Return the lemma of each punctuation mark that is not its own lemma: – has the lemma -."""
    return dict(shipped_yaml(_FILE)["mark-lemmas"])
