"""Generates the forms of a lexeme: its stem with each cell that a tag pattern selects."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.tags.patterns import matcher, word_class_of
from morphcfg.tags.positions import BASIC, NEGATED, NEGATION, NOUN, POS, VARIANT, Tag, is_standard

_shared_tag = cache(Tag)  # one object for each tag, so that cached rewritings take little memory


class Rewriting(NamedTuple):
    """What stands around a stem in one form: nedělá has the prefix ne and the ending á."""

    prefixes: tuple[str, ...]
    ending: str
    tag: Tag


def usual_first(form: Rewriting | Analysis) -> tuple[bool, bool, bool]:
    """Return a sort key that puts the usual form first.

    Standard forms go before colloquial ones, then affirmative before negated, and then the basic
    variant before the others.
    """
    tag = form.tag
    return not is_standard(tag), tag[NEGATION] == NEGATED, tag[VARIANT] != BASIC


@lru_cache(maxsize=1 << 12)
def _select_rewritings(inflection: Inflection, pattern: str) -> Sequence[Rewriting]:
    """Return each pair of a chain of prefixes and a cell whose tag the pattern selects.

    The usual form comes first.
    """
    # An empty pattern selects every tag, even one of a declared tagset, which `matcher` refuses.
    selects = matcher(pattern) if pattern else bool
    rewritings = []
    for chain in inflection.chains:
        prefixes = tuple(prefix.form for prefix in chain)
        for cell in inflection.cells:
            # The tag is None if the cell does not take the chain.
            tag = inflection.tag_with_prefixes(chain, cell.tag)
            if tag and selects(tag):
                rewritings.append(Rewriting(prefixes, cell.ending, _shared_tag(tag)))
    return sorted(rewritings, key=usual_first)


def forms_of(lexeme: Lexeme, pattern: str = "") -> list[Analysis]:
    """Return the forms of a lexeme that a tag pattern selects, the usual one first."""
    rewritings = _select_rewritings(lexeme.inflection, pattern)
    return [Analysis(lexeme, prefixes, ending, tag) for prefixes, ending, tag in rewritings]


def forms_of_homonyms(lexemes: Sequence[Lexeme], pattern: str) -> list[Analysis]:
    """Return the forms of several lexemes that a pattern selects, each once, the usual first."""
    if len(lexemes) == 1:
        return forms_of(lexemes[0], pattern)
    all_forms: list[Analysis] = []
    for lexeme in lexemes:
        forms = forms_of(lexeme, pattern)
        is_supplement = not lexeme.inflection.lemma_tag  # such as r., the abbreviation of rok
        if all_forms and pattern and is_supplement:
            # Any case fits an abbreviation, but whoever asks for the genitive of rok wants roku.
            forms = [form for form in forms if is_standard(form.tag)]
        all_forms += forms
    return sorted(distinct_forms(all_forms), key=usual_first)


def distinct_forms(forms: Sequence[Analysis]) -> list[Analysis]:
    """Return the forms in order, without those that a user could not tell from an earlier one."""
    first_forms: dict[tuple[str, str, Tag, bool], Analysis] = {}
    for analysis in forms:
        key = (analysis.form(), analysis.lexeme.lemma, analysis.tag, analysis.lexeme.guessed)
        first_forms.setdefault(key, analysis)
    return list(first_forms.values())


def word_class_test(pattern: str) -> Callable[[Inflection], object]:
    """Return a function whose result is true for the inflections in a pattern's word class.

    The word class is the part of speech and, in a noun, the gender. Number and case are ignored,
    so that all forms of a guessed lemma come from one paradigm.
    """
    pos, gender = word_class_of(pattern)
    selects_noun = matcher(f"{pos}?{gender}")
    selects_other = matcher(pos)

    def is_in_word_class(inflection: Inflection) -> object:
        tag = inflection.lemma_tag or inflection.cells[0].tag  # a supplement has no lemma tag
        return selects_noun(tag) if tag[POS] == NOUN else selects_other(tag)

    return is_in_word_class
