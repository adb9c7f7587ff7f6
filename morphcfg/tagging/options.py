"""The readings that a token may have, and the features that need no neighbour's tag."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from morphcfg.language import Analysis, Language
from morphcfg.tagging import syntax
from morphcfg.tagging.conventions import conventions
from morphcfg.tags import UNKNOWN, Tag
from morphcfg.text import LONGEST_WORD, tidy
from morphcfg.universal import upos

_STEP = 5  # points of score that make one step of rarity
_RAREST = 8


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
    form: str
    shape: str
    kind: str
    cases: str


@lru_cache(maxsize=1 << 13)
def _word(tag: str, detail: str) -> syntax.Word:
    roles = conventions().roles
    role = roles.get(detail) if tag[0] == "Z" else None
    role = role or roles.get(tag[:2]) or roles.get(tag[0], syntax.OTHER)
    if role == syntax.MODIFIER and tag[2:5] == "---":
        role = syntax.OTHER
    elif role == syntax.MODIFIER and tag[0] == "P" and tag[3] == "-":  # někdo, nic
        role = syntax.NOUN
    return syntax.Word(tag[:2], tag[2], tag[3], tag[4], tag[7], role, detail)


def _detail(lemma: str, tag: str) -> str:
    if tag[0] in "RJZ":
        return lemma[:8]
    if tag[0] == "N":
        return "short" if tag[14] == "8" else "name" if lemma[:1].isupper() else ""
    return "aux" if tag[0] == "V" and upos(lemma, tag) == "AUX" else ""


def _adjective(participle: str) -> str:
    for pattern, ending in conventions().passive_lemma.items():
        if found := re.search(f"(?:{pattern})$", participle):
            return participle[: found.start()] + ending
    return participle


def _rarity(points: float) -> int:
    return min(_RAREST, max(0, -int(-points // _STEP)))


def _options(form: str, analyses: Sequence[Analysis]) -> tuple[Option, ...]:
    lower, top = form.lower(), analyses[0][0]
    found: dict[tuple[str, str], Option] = {}
    best: dict[tuple[str, str], float] = {}
    for score, stem, derivation, _, guessed in analyses:
        lemma, tag = stem + derivation.lemma_ending, derivation.skeleton.tag
        if tag.startswith("Vs"):
            lemma = _adjective("".join((stem, *derivation.skeleton.infixes, derivation.ending)))
        if (lemma, tag[:12]) in found:
            continue
        word = _word(tag, _detail(lemma, tag))
        of_word = best.setdefault((lemma, tag[:3] if tag[0] == "N" else tag[0]), score)
        source = "guessed" if guessed else "known"
        features = (
            *(f"rarer word {source} {step}" for step in range(_rarity(top - of_word))),
            *(f"rarer form {step}" for step in range(_rarity(of_word - score))),
            f"source {source} {analyses[0][4]} {tag[:2]} {tag[4] == 'X'}",
            f"variant {tag[14]}",
            f"tag {tag[:5]}",
            f"ending {lower[-2:]} {tag[0]}{tag[3:5]}",
            f"lemma {lemma} {tag[:2]}",
            f"form {lower} {tag[:5]}",
        )
        name = " name" if lemma[:1].isupper() else ""
        attributes = (tag[:2] + name, f"{word.role} {tag[4]}")
        found[lemma, tag[:12]] = Option(lemma, tag, guessed, word, features, attributes)
    return tuple(found.values())


def _shape(form: str) -> str:
    if not form[:1].isupper():
        return "a" if form[:1].isalpha() else "1" if form[:1].isdigit() else "."
    return "A" if len(form) == 1 else "AA" if form.isupper() else "Aa"


def ambiguity(language: Language, token: str) -> Ambiguity:
    form = token if token.isalpha() else " ".join(tidy(token).split()) or token
    if len(form) > LONGEST_WORD or conventions().is_address(form):
        options: tuple[Option, ...]
        options = (Option(form, Tag(UNKNOWN), False, _word(UNKNOWN, ""), (), ("", "")),)
    else:
        options = _options(form, language.analyze(form, guess=True, ignore_diacritics=False))
    first = options[0].tag
    cases = {option.tag[4] for option in options if option.tag[14] < "5"}
    return Ambiguity(options, form.lower(), _shape(form), first[:2], "".join(sorted(cases)))


OUTSIDE = Ambiguity((Option("", Tag(UNKNOWN), False, syntax.EDGE, (), ("", "")),), "", "", "##", "")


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
            f"verb {before or ahead}",
            f"verbs {bool(before)} {bool(ahead)}",
        )
        if len(own.options) > 1
        else ()
        for last, own, following, after, before, ahead in zip(
            padded, tokens, padded[2:], padded[3:], left, right, strict=False
        )
    ]
