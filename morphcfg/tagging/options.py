"""The readings that a token may have, and the features that need no neighbour's tag."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from string import digits
from typing import NamedTuple

from morphcfg.dictionary.scores import UNATTESTED
from morphcfg.lookup import Analysis, Lexeme
from morphcfg.tagging import syntax
from morphcfg.tagging.conventions import conventions
from morphcfg.tagging.spellings import likely_spellings
from morphcfg.tags.positions import (
    ABBREVIATION,
    AGREEMENT,
    CASE,
    CELL,
    GENDER,
    KIND,
    KIND_AND_GENDER,
    NEGATION,
    NUMBER,
    PERSON,
    POS,
    SUBPOS,
    UNKNOWN,
    VARIANT,
    WITHOUT_VARIANT,
    Tag,
    is_standard,
)
from morphcfg.tags.traits import NATION, name_kind_of
from morphcfg.tags.universal import adjective_of, mark_lemmas
from morphcfg.text.cleaning import LONGEST_WORD, is_clean, tidy
from morphcfg.text.markup import is_symbol
from morphcfg.words.analysis import Analyzer
from morphcfg.words.reading import traits_of

_STEP = 5  # points of score that make one step of rarity
_SPELLING_STEP = 2.5
_RAREST = 8
_SHORT = "short"


class Option(NamedTuple):
    """One reading that the tagger may choose for a token, with its features."""

    form: str  # with the diacritics of this reading
    lemma: str
    tag: Tag
    guessed: bool
    traits: tuple[str, ...]
    outline: syntax.Outline
    general: tuple[str, ...]  # the features that many words share
    attributes: tuple[str, str, str]  # what contexts are paired with


class Ambiguity(NamedTuple):
    """A token's options, the likeliest first, and what it looks like to its neighbours."""

    options: tuple[Option, ...]
    form: str
    shape: str
    lemma: str
    kind: str
    role: str
    cases: str
    sort: str  # its kind and cases
    finite: str  # what a finite verb says of its subject
    is_auxiliary: bool
    may_govern: bool
    as_last: tuple[str, ...]
    as_next: tuple[str, ...]


_shared_word = lru_cache(maxsize=1 << 13)(syntax.Outline)


def _word(tag: str, detail: str) -> syntax.Outline:
    roles = conventions().roles
    role = roles.get(detail) if tag[POS] == "Z" else None
    role = role or roles.get(tag[KIND]) or roles.get(tag[POS], syntax.OTHER)
    if role == syntax.MODIFIER and tag[AGREEMENT] == "---":
        role = syntax.OTHER
    elif role == syntax.MODIFIER and tag[POS] == "P" and tag[NUMBER] == "-":  # někdo, nic
        role = syntax.NOUN
    return _shared_word(tag[KIND], tag[AGREEMENT], tag[CASE], tag[PERSON], role, detail)


def _detail(lemma: str, tag: str, traits: tuple[str, ...]) -> str:
    if tag[POS] in "RJZ":
        return lemma[:8]
    if tag[POS] == "V":
        return conventions().auxiliaries.get(lemma, "")
    if tag[VARIANT] == ABBREVIATION:
        return syntax.NAME * lemma[:1].isupper() + _SHORT
    if not lemma[:1].isupper():
        return ""
    kind = name_kind_of(traits)
    return kind if kind and kind != NATION else syntax.NAME


def _rarity(points: float) -> int:
    return -int(-points // _STEP) if points < _STEP * _RAREST else _RAREST


@lru_cache(maxsize=1 << 15)
def _general(
    tag: Tag, detail: str, source: str, rarer_word: int, rarer_form: int, rarer_spelling: int
) -> tuple[syntax.Outline, tuple[str, ...], tuple[str, str, str]]:
    """The part of an option that many words share."""
    word = _word(tag, detail)
    features = (
        *(f"rarer word {source[0]} {step}" for step in range(rarer_word)),
        *(f"rarer form {step}" for step in range(rarer_form)),
        *(f"rarer spelling {step}" for step in range(rarer_spelling)),
        f"source {source} {tag[KIND]} {tag[CASE] == 'X'}",
        f"variant {tag[VARIANT]}",
        f"tag {tag[CELL]}",
    )
    is_name = tag[POS] not in "RJZV" and detail not in ("", _SHORT)
    mark = syntax.NAME * is_name + _SHORT * detail.endswith(_SHORT)
    role = f"{word.role} {tag[CASE]}"
    animacy = "M" * (tag[GENDER] == "M") if word.role in (syntax.NOUN, syntax.MODIFIER) else ""
    return word, features, (tag[KIND] + mark, role, f"{role} {tag[NUMBER]}{animacy}")


def own_features(option: Option) -> tuple[str, ...]:
    """The features that name the word."""
    lower, lemma, tag = option.form.lower(), option.lemma, option.tag
    inflection = tag[POS] + tag[NUMBER : CASE + 1]
    return (
        f"e {lower[-2:]} {inflection}",
        f"l {lemma} {tag[KIND_AND_GENDER] if tag[POS] == 'N' else tag[KIND]}",
        f"c {lemma} {inflection}",
        f"f {lower} {tag[CELL]}",
    )


def _is_unattested(lexeme: Lexeme) -> bool:
    return lexeme.weight == UNATTESTED and not lexeme.guessed and bool(lexeme.inflection.cells)


def _options(form: str, analyses: Sequence[Analysis], rarer_spelling: int = 0) -> list[Option]:
    if analyses[0].lexeme.weight != UNATTESTED:  # daně is no adverb
        analyses = [own for own in analyses if not _is_unattested(own.lexeme)]
    top, is_guess = analyses[0].score, analyses[0].lexeme.guessed
    sources = ("kg", "gg") if is_guess else ("kk", "gk")  # known or guessed, and the first
    found: dict[tuple[str, str], Option] = {}
    best: dict[tuple[str, str], float] = {}
    for analysis in analyses:
        lexeme, tag, score = analysis.lexeme, analysis.tag, analysis.score
        lemma, kind, guessed = lexeme.lemma or form, tag[KIND], lexeme.guessed
        if kind == "Vs":
            lemma = adjective_of("".join((lexeme.stem, *lexeme.infixes, analysis.ending)))
        elif kind == "NN" and tag[NEGATION] == "N":  # the treebanks keep a noun's ne-
            lemma = "".join(analysis.prefixes[:1]) + lemma
        elif kind == "Z:":
            lemma = mark_lemmas().get(lemma, lemma)
        if (key := (lemma, tag[WITHOUT_VARIANT])) in found:
            continue
        of_word = best.setdefault(
            (lemma, tag[KIND_AND_GENDER] if kind == "NN" else tag[POS]), score
        )
        traits = traits_of(lexeme, tag)
        rarity = _rarity(top - of_word), _rarity(of_word - score), rarer_spelling
        shared = _general(tag, _detail(lemma, tag, traits), sources[guessed], *rarity)
        found[key] = Option(form, lemma, tag, guessed, traits, *shared)
    return list(found.values())


def _shape(form: str) -> str:
    if not form[:1].isupper():
        return "a" if form[:1].isalpha() else "1" if form[:1].isdigit() else "."
    return "A" if len(form) == 1 else "AA" if form.isupper() else "Aa"


def _unknown(form: str, word: syntax.Outline) -> list[Option]:
    return [Option(form, form, Tag(UNKNOWN), False, (), word, (), ("", "", ""))]


def _ambiguity(options: Sequence[Option], shape: str) -> Ambiguity:
    first = options[0]
    form, tag, kind = first.form.lower(), first.tag, first.tag[KIND]
    cases = "".join(sorted({o.tag[CASE] for o in options if is_standard(o.tag)}))
    sort, detail = f"{kind}{cases}", first.outline.detail
    shape += "?" * first.guessed
    return Ambiguity(
        tuple(options),
        form,
        shape,
        first.lemma,
        kind,
        first.outline.role,
        cases,
        sort,
        f"{tag[SUBPOS:CASE]}{tag[PERSON]}{detail}",
        bool(detail),
        any(o.tag[POS] == "R" for o in options),
        (f"ls {sort}", f"lf {form}", f"le {form[-2:]} {kind}"),
        (f"ns {sort} {detail}", f"nf {form}", f"ne {form[-2:]} {kind}"),
    )


def ambiguity(analyzer: Analyzer, token: str, *, ignore_diacritics: bool = False) -> Ambiguity:
    form = token if is_clean(token) else " ".join(tidy(token).split()) or token
    if len(form) > LONGEST_WORD or (not form.isalpha() and is_symbol(form)):
        return _ambiguity(_unknown(form, _word(UNKNOWN, "")), _shape(form))
    options: list[Option] = []
    if ignore_diacritics and form.lstrip(digits).replace("-", "").isalpha():
        for spelling, behind, analyses in likely_spellings(analyzer, form):
            options += _options(spelling, analyses, round(behind / _SPELLING_STEP))
    if not options:
        # Other tokenisers leave the spaces in 10 000, and the stop on např. and on 5.
        word = "".join(form.split()) if form[:1].isdigit() else form
        word = word[:-1] if word.endswith(".") and word[:-1].isalnum() else word
        options = _options(form, analyzer.analyze(word, guess=True))
        if " " in form:
            options = [option._replace(lemma=form.rstrip(".")) for option in options]
    return _ambiguity(options, _shape(form))


OUTSIDE = _ambiguity(_unknown("", syntax.EDGE), "")._replace(kind="##", sort="##")
