"""The readings that a token may have, and the features that need no neighbour's tag."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from morphcfg.tagging import syntax
from morphcfg.tagging.conventions import conventions
from morphcfg.tags.positions import (
    ABBREVIATION,
    AGREEMENT,
    CASE,
    CELL,
    KIND,
    KIND_AND_GENDER,
    NUMBER,
    PERSON,
    POS,
    UNKNOWN,
    VARIANT,
    WITHOUT_VARIANT,
    Tag,
    is_standard,
)
from morphcfg.tags.universal import upos
from morphcfg.text.cleaning import LONGEST_WORD, is_clean, tidy
from morphcfg.words.language import Analysis, Language

_STEP = 5  # points of score that make one step of rarity
_RAREST = 8
_SHORT = "short"


class Option(NamedTuple):
    lemma: str
    tag: Tag
    guessed: bool
    word: syntax.Word
    features: tuple[str, ...]
    attributes: tuple[str, str]  # what the features of the context are paired with


class Ambiguity(NamedTuple):
    """A token's options, the likeliest first, and what it looks like to its neighbours."""

    options: tuple[Option, ...]
    attributes: tuple[str, ...]
    form: str
    shape: str
    kind: str
    cases: str


_shared_word = lru_cache(maxsize=1 << 13)(syntax.Word)


def _word(tag: str, detail: str) -> syntax.Word:
    roles = conventions().roles
    role = roles.get(detail) if tag[POS] == "Z" else None
    role = role or roles.get(tag[KIND]) or roles.get(tag[POS], syntax.OTHER)
    if role == syntax.MODIFIER and tag[AGREEMENT] == "---":
        role = syntax.OTHER
    elif role == syntax.MODIFIER and tag[POS] == "P" and tag[NUMBER] == "-":  # někdo, nic
        role = syntax.NOUN
    return _shared_word(tag[KIND], tag[AGREEMENT], tag[CASE], tag[PERSON], role, detail)


def _detail(lemma: str, tag: str) -> str:
    if tag[POS] in "RJZ":
        return lemma[:8]
    if tag[POS] == "V":
        return "aux" if upos(lemma, tag) == "AUX" else ""
    return syntax.NAME * lemma[:1].isupper() + _SHORT * (tag[VARIANT] == ABBREVIATION)


def _adjective(participle: str) -> str:
    for pattern, ending in conventions().passive_lemma.items():
        if found := re.search(f"(?:{pattern})$", participle):
            return participle[: found.start()] + ending
    return participle


def _rarity(points: float) -> int:
    return -int(-points // _STEP) if points < _STEP * _RAREST else _RAREST


@lru_cache(maxsize=1 << 14)
def _general(
    tag: Tag, detail: str, source: str, rarer_word: int, rarer_form: int
) -> tuple[syntax.Word, tuple[str, ...], tuple[str, str]]:
    """The part of an option that many words share."""
    word = _word(tag, detail)
    features = (
        *(f"rarer word {source[0]} {step}" for step in range(rarer_word)),
        *(f"rarer form {step}" for step in range(rarer_form)),
        f"source {source} {tag[KIND]} {tag[CASE] == 'X'}",
        f"variant {tag[VARIANT]}",
        f"tag {tag[CELL]}",
    )
    mark = detail if detail in (syntax.NAME, _SHORT, syntax.NAME + _SHORT) else ""
    return word, features, (tag[KIND] + mark, f"{word.role} {tag[CASE]}")


def _options(form: str, analyses: Sequence[Analysis]) -> tuple[Option, ...]:
    lower, (top, *_, is_unknown) = form.lower(), analyses[0]
    sources = ("kg", "gg") if is_unknown else ("kk", "gk")  # known or guessed, and the first
    found: dict[tuple[str, str], Option] = {}
    best: dict[tuple[str, str], float] = {}
    for score, stem, (_, _, lemma_ending, ending, (tag, _, infixes)), _, guessed in analyses:
        lemma, kind = stem + lemma_ending, tag[KIND]
        if kind == "Vs":
            lemma = _adjective("".join((stem, *infixes, ending)))
        elif kind == "Z:":
            lemma = conventions().mark_lemmas.get(lemma, lemma)
        if (key := (lemma, tag[WITHOUT_VARIANT])) in found:
            continue
        of_word = best.setdefault(
            (lemma, tag[KIND_AND_GENDER] if kind == "NN" else tag[POS]), score
        )
        rarity = _rarity(top - of_word), _rarity(of_word - score)
        word, features, attributes = _general(tag, _detail(lemma, tag), sources[guessed], *rarity)
        features += (
            f"ending {lower[-2:]} {tag[POS]}{tag[NUMBER : CASE + 1]}",
            f"lemma {lemma} {kind}",
            f"form {lower} {tag[CELL]}",
        )
        found[key] = Option(lemma, tag, guessed, word, features, attributes)
    return tuple(found.values())


def _shape(form: str) -> str:
    if not form[:1].isupper():
        return "a" if form[:1].isalpha() else "1" if form[:1].isdigit() else "."
    return "A" if len(form) == 1 else "AA" if form.isupper() else "Aa"


def attributes_of(options: Sequence[Option]) -> tuple[str, ...]:
    return tuple({attribute: None for option in options for attribute in option.attributes})


def ambiguity(language: Language, token: str) -> Ambiguity:
    form = token if is_clean(token) else " ".join(tidy(token).split()) or token
    options: tuple[Option, ...]
    if len(form) > LONGEST_WORD or (not form.isalpha() and conventions().is_address(form)):
        options = (Option(form, Tag(UNKNOWN), False, _word(UNKNOWN, ""), (), ("", "")),)
    else:
        # Other tokenisers leave the spaces in 10 000, and the stop on např. and on 5.
        word = form.replace(" ", "") if form[:1].isdigit() else form
        word = word[:-1] if word.endswith(".") and word[:-1].isalnum() else word
        options = _options(form, language.analyze(word, guess=True, ignore_diacritics=False))
    first = options[0].tag
    cases = {option.tag[CASE] for option in options if is_standard(option.tag)}
    return Ambiguity(
        options,
        attributes_of(options),
        form.lower(),
        _shape(form),
        first[KIND],
        "".join(sorted(cases)),
    )


OUTSIDE = Ambiguity(
    (Option("", Tag(UNKNOWN), False, syntax.EDGE, (), ("", "")),), (), "", "", "##", ""
)


def _verbs(tokens: Sequence[Ambiguity]) -> list[str]:
    """For each token, the lemma of the last verb before it in its clause."""
    found, verb = [], ""
    for token in tokens:
        found.append(verb)
        first = token.options[0]
        if first.word.role in (syntax.FINITE, syntax.NON_FINITE):
            verb = first.lemma
        elif first.word.role in (syntax.BREAK, syntax.COMMA):
            verb = ""
    return found


def contexts(tokens: Sequence[Ambiguity]) -> list[tuple[str, ...]]:
    """For each token that has a choice, what stands around it."""
    left, right = _verbs(tokens), _verbs(tokens[::-1])[::-1]
    padded = [OUTSIDE, *tokens, OUTSIDE, OUTSIDE]
    return [
        (
            f"shape {own.shape} {last.shape}",
            f"shapes {own.shape} {following.shape}",
            f"last {last.options[0].lemma}",
            f"next {following.form}",
            f"next kind {following.kind} {following.cases}",
            f"next kinds {following.kind[0]} {after.kind[0]} {after.cases}",
            f"own {own.kind} {own.cases} {following.kind[0]}",
            f"word {own.form} {following.kind[0]}",
            f"word before {own.form} {following.cases}",
            f"word initial {own.form} {following.form[:1]}",  # se is a preposition before s or z
            f"verb {before or ahead}",
            f"verbs {bool(before)} {bool(ahead)}",
        )
        if len(own.options) > 1
        else ()
        for last, own, following, after, before, ahead in zip(
            padded, tokens, padded[2:], padded[3:], left, right, strict=False
        )
    ]
