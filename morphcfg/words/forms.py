"""A lexeme's forms: its suffix is rewritten by each cell that a tag pattern selects."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.tags.patterns import matcher, word_class_of
from morphcfg.tags.positions import BASIC, NEGATION, POS, VARIANT, Tag, is_standard

_shared_tag = cache(Tag)  # so that the remembered rewritings take little memory


class Rewriting(NamedTuple):
    """A cell behind its prefixes: ne and á stand around the stem in the form VB-S---3P-NA---."""

    prefixes: tuple[str, ...]
    ending: str
    tag: Tag


def preference(form: Rewriting | Analysis) -> tuple[bool, bool, bool]:
    """Standard before colloquial, positive before negated, basic before variant."""
    tag = form.tag
    return not is_standard(tag), tag[NEGATION] == "N", tag[VARIANT] != BASIC


@lru_cache(maxsize=1 << 12)
def rewritings(inflection: Inflection, pattern: str) -> Sequence[Rewriting]:
    """The cells that a tag pattern selects, behind each run of prefixes that they take."""
    selects = matcher(pattern)
    found = [
        Rewriting(prefixes, cell.ending, _shared_tag(tag))
        for chain in inflection.chains
        for prefixes in [tuple(prefix.form for prefix in chain)]
        for cell in inflection.cells
        if (tag := inflection.prefixed(chain, cell.tag)) and selects(tag)
    ]
    return sorted(found, key=preference)


def forms_of(lexeme: Lexeme, pattern: str = "") -> list[Analysis]:
    """The usual form comes first."""
    found = rewritings(lexeme.inflection, pattern)
    return [Analysis(lexeme, prefixes, ending, tag) for prefixes, ending, tag in found]


def forms_of_homonyms(lexemes: Sequence[Lexeme], pattern: str) -> list[Analysis]:
    """The forms of several lexemes together, each once."""
    if len(lexemes) == 1:
        return forms_of(lexemes[0], pattern)
    found: list[Analysis] = []
    for lexeme in lexemes:
        forms = forms_of(lexeme, pattern)
        if found and pattern and not lexeme.inflection.lemma_tag:
            # Any case fits an abbreviation, but whoever asks for the genitive of rok wants roku.
            forms = [form for form in forms if is_standard(form.tag)]
        found += forms
    return sorted(each_once(found), key=preference)


def each_once(forms: Sequence[Analysis]) -> list[Analysis]:
    first: dict[object, Analysis] = {}
    for own in forms:
        first.setdefault((own.form(), own.lexeme.lemma, own.tag, own.lexeme.guessed), own)
    return list(first.values())


def steering(pattern: str) -> Callable[[Inflection], object]:
    """A test for inflections with a pattern's part of speech and, in a noun, its gender.

    Number and case have no say, so that all forms of a guessed lemma come from one paradigm.
    """
    pos, gender = word_class_of(pattern)
    noun, other = matcher(f"{pos}?{gender}"), matcher(pos)

    def allows(inflection: Inflection) -> object:
        tag = inflection.lemma_tag or inflection.cells[0].tag
        return (noun if tag[POS] == "N" else other)(tag)

    return allows
