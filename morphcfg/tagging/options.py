"""The readings that a token may have, with the facts that need no neighbour.

lexicon/tagger/features.yaml explains the facts, and makes features of them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from string import digits
from sys import intern
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.dictionary.scores import UNATTESTED
from morphcfg.features.shapes import shape_of
from morphcfg.tagging import syntax
from morphcfg.tagging.casing import in_any_case
from morphcfg.tagging.conventions import conventions
from morphcfg.tagging.spellings import known_spellings, likely_spellings
from morphcfg.tags.positions import (
    ABBREVIATION,
    AGREEMENT,
    CASE,
    DETAILED_POS,
    NEGATION,
    NUMBER,
    PERSON,
    POS,
    SUBPOS,
    UNKNOWN,
    UP_TO_CASE,
    UP_TO_GENDER,
    VARIANT,
    WITHOUT_VARIANT,
    Tag,
    is_standard,
)
from morphcfg.tags.traits import NATION, name_kind_of
from morphcfg.tags.universal import adjective_of, mark_lemmas
from morphcfg.text.cleaning import LONGEST_WORD, is_clean, tidy
from morphcfg.text.markup import is_symbol
from morphcfg.words.analysis import Analyzer, without_listed_negatives
from morphcfg.words.reading import traits_of

_STEP = 5  # points of score that make one step of rarity
_SPELLING_STEP = 2.5
_RAREST = 8
_SHORTEST_RESTORED = 4
_SHORT = "short"
_KNOWN, _GUESSED, _RECASED = "known", "guessed", "recased"


class Profile(NamedTuple):
    """The facts of an option that its tag and its lemma's kind decide. Many words share one."""

    mark: str  # of a name or an abbreviation
    kind: str
    word_class: str
    cell: str
    inflection: str
    variant: str
    is_uninflected: bool


@dataclass(slots=True, eq=False)
class Option:
    """One reading that the tagger may choose for a token: matce as the dative of matka."""

    form: str  # with the diacritics of this reading
    lemma: str
    tag: Tag
    guessed: bool
    traits: tuple[str, ...]
    outlines: tuple[syntax.Outline, ...]  # for each automaton; the first is whole
    attributes: tuple[str, ...]  # what the features of its context are paired with
    profile: Profile
    word: str = ""
    ending: str = ""
    shape: str = ""
    source: str = ""
    first_source: str = ""
    rarer_word: int = 0
    rarer_form: int = 0
    rarer_spelling: int = 0


class Ambiguity(NamedTuple):
    """A token's options, the likeliest first, and what it looks like to its neighbours."""

    options: tuple[Option, ...]
    word: str
    initial: str
    ending: str
    shape: str
    lemma: str
    kind: str
    role: str
    detail: str
    cases: str
    sort: str
    finite: str  # what a finite verb says of its subject
    may_govern: bool


def _outline(tag: str, detail: str) -> syntax.Outline:
    roles = conventions().roles
    role = roles.get(detail) if tag[POS] == "Z" else None
    role = role or roles.get(tag[DETAILED_POS]) or roles.get(tag[POS], syntax.OTHER)
    if role == syntax.MODIFIER and tag[AGREEMENT] == "---":
        role = syntax.OTHER
    elif role == syntax.MODIFIER and tag[POS] == "P" and tag[NUMBER] == "-":  # někdo, nic
        role = syntax.NOUN
    person = tag[PERSON] if tag[PERSON] in "12" else "3"
    return syntax.outline_of(tag[DETAILED_POS], tag[AGREEMENT], tag[CASE], person, role, detail)


def _detail(lemma: str, tag: str, traits: tuple[str, ...]) -> str:
    if (pos := tag[POS]) in "RJZ":
        return lemma[:8]
    if pos == "V":
        return conventions().auxiliaries.get(lemma, "")
    if pos == "C":
        return next(
            (name for name, pattern in conventions().amounts if pattern.fullmatch(lemma)), ""
        )
    if tag[VARIANT] == ABBREVIATION:
        return syntax.NAME * lemma[:1].isupper() + _SHORT
    if not lemma[:1].isupper():
        return ""
    kind = name_kind_of(traits)
    return kind if kind and kind != NATION else syntax.NAME


@lru_cache(maxsize=1 << 13)
def _shared(tag: str, detail: str) -> tuple[tuple[syntax.Outline, ...], tuple[str, ...], Profile]:
    """The outlines, the attributes and the profile of an option."""
    outline = _outline(tag, detail)
    is_name = tag[POS] not in "RJZVC" and detail not in ("", _SHORT)
    mark = syntax.NAME * is_name + _SHORT * detail.endswith(_SHORT)
    role = f"{outline.role} {tag[CASE]}"
    is_animate = outline.is_animate and outline.role in (syntax.NOUN, syntax.MODIFIER)
    attributes = tag[DETAILED_POS] + mark, role, f"{role} {tag[NUMBER]} {is_animate}"
    profile = Profile(
        mark,
        tag[DETAILED_POS],
        tag[UP_TO_GENDER] if tag[POS] == "N" else tag[DETAILED_POS],
        tag[UP_TO_CASE],
        tag[POS] + tag[NUMBER] + tag[CASE],
        tag[VARIANT],
        tag[CASE] == "X",
    )
    return syntax.views_of(outline), tuple(map(intern, attributes)), profile


def _is_unattested(lexeme: Lexeme) -> bool:
    return lexeme.weight == UNATTESTED and not lexeme.guessed and bool(lexeme.inflection.cells)


def _treebank_lemma(analysis: Analysis, kind: str) -> str:
    lexeme = analysis.lexeme
    if kind == "Vs":
        return adjective_of("".join((lexeme.stem, *lexeme.infixes, analysis.ending)))
    if kind == "NN" and analysis.tag[NEGATION] == "N":
        return "".join(analysis.prefixes[:1]) + lexeme.lemma
    return mark_lemmas().get(lexeme.lemma, lexeme.lemma) if kind == "Z:" else lexeme.lemma


def _steps(points: float) -> int:
    return -int(-points // _STEP) if points < _STEP * _RAREST else _RAREST


def _options(form: str, shape: str, analyses: Sequence[Analysis], spelling: int) -> list[Option]:
    """`spelling` is how many steps this one is behind the likeliest."""
    if len(analyses) > 1 and analyses[0].lexeme.weight != UNATTESTED:  # daně is no adverb
        analyses = [own for own in analyses if not _is_unattested(own.lexeme)]
    if len(analyses) > 1 and any(own.prefixes for own in analyses):
        analyses = without_listed_negatives(analyses)
    top, first_source, word = analyses[0].score, "", form.lower()
    ending, is_small = intern(word[-2:]), word == form
    found: dict[tuple[str, str], Option] = {}
    best: dict[tuple[str, str], float] = {}
    for analysis in analyses:
        lexeme, tag, score = analysis.lexeme, analysis.tag, analysis.score
        kind, guessed = tag[DETAILED_POS], lexeme.guessed
        lemma = _treebank_lemma(analysis, kind) or form
        if (key := (lemma, tag[WITHOUT_VARIANT])) in found:
            continue
        word_class = tag[UP_TO_GENDER] if kind == "NN" else tag[POS]
        of_word, traits = best.setdefault((lemma, word_class), score), traits_of(lexeme, tag)
        source = _GUESSED if guessed else _RECASED if is_small and lemma[0].isupper() else _KNOWN
        first_source = first_source or source
        outlines, attributes, profile = _shared(tag, _detail(lemma, tag, traits))
        found[key] = Option(
            *(form, lemma, tag, guessed, traits, outlines, attributes, profile),
            *(word, ending, shape, source, first_source),
            *(_steps(top - of_word), _steps(of_word - score), spelling),
        )
    return list(found.values())


def _with_diacritics(analyzer: Analyzer, form: str, shape: str) -> list[Option]:
    """An unknown word is likelier a known one without its marks than a new one: prijdu."""
    if not (form.isalpha() and form.islower() and len(form) >= _SHORTEST_RESTORED):
        return []
    return [
        replace(option, guessed=True)
        for spelling, analyses in known_spellings(analyzer, form).items()
        for option in _options(spelling, shape, analyses, 0)
    ]


def _unknown(form: str) -> Option:
    return Option(form, form, Tag(UNKNOWN), False, (), *_shared(UNKNOWN, ""), form.lower())


def _ambiguity(options: Sequence[Option], shape: str) -> Ambiguity:
    first = options[0]
    word, tag, outline = first.word, first.tag, first.outlines[0]
    cases = intern("".join(sorted({o.tag[CASE] for o in options if is_standard(o.tag)})))
    return Ambiguity(
        tuple(options),
        word,
        intern(word[:1]),
        first.ending,
        f"{shape}?" if first.guessed else shape,
        first.lemma,
        outline.kind,
        outline.role,
        outline.detail,
        cases,
        intern(outline.kind + cases),
        f"{tag[SUBPOS:CASE]}{tag[PERSON]}{outline.detail}" if outline.role == syntax.FINITE else "",
        "R" in [o.tag[POS] for o in options],
    )


def _shape(form: str, has_capitals: bool) -> str:
    if len(form) == 1 and form.isupper():  # a word or an initial, and no acronym
        return "capital"
    shape = shape_of(form, has_capitals)
    may_be_name = shape in ("title", "all-lower")
    return (
        f"foreign {shape}" if may_be_name and conventions().foreign.search(form.lower()) else shape
    )


def ambiguity(
    analyzer: Analyzer, token: str, *, has_capitals: bool = True, ignore_diacritics: bool = False
) -> Ambiguity:
    """`has_capitals` is said of the token's sentence."""
    form = token if is_clean(token) else " ".join(tidy(token).split()) or token
    shape = _shape(form, has_capitals)
    if len(form) > LONGEST_WORD or ((shape == "mixed" or not form.isalpha()) and is_symbol(form)):
        return _ambiguity([_unknown(form)], shape)
    options: list[Option] = []
    if ignore_diacritics and form.lstrip(digits).replace("-", "").isalpha():
        for spelling, behind, analyses in likely_spellings(analyzer, form, has_capitals):
            options += _options(spelling, shape, analyses, round(behind / _SPELLING_STEP))
    if not options:
        # Other tokenisers leave the spaces in 10 000, and the stop on např. and on 5.
        word = "".join(form.split()) if form[:1].isdigit() else form
        word = word[:-1] if word.endswith(".") and word[:-1].isalnum() else word
        found = in_any_case(analyzer, word, has_capitals, True)
        if not ignore_diacritics and all(own.lexeme.guessed for own in found):
            options = _with_diacritics(analyzer, form, shape)
        options = options or _options(form, shape, found, 0)
        if " " in form:
            options = [replace(option, lemma=form.rstrip(".")) for option in options]
    return _ambiguity(options, shape)


def unambiguous(form: str, analysis: Analysis) -> Ambiguity:
    shape = _shape(form, has_capitals=True)
    return _ambiguity(_options(form, shape, [analysis], 0), shape)


OUTSIDE = _ambiguity([replace(_unknown(""), outlines=syntax.views_of(syntax.EDGE))], "")
