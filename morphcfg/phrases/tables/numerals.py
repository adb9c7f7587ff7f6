"""numerals.yaml: the words of numbers, and how a number counts its noun."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.phrases.roles import NumberKind, constants_of
from morphcfg.phrases.tables.reading import (
    CASES,
    GENDERS,
    PrepositionWithCase,
    check_known,
    read_by_case,
    read_fields,
    read_one_of,
    read_pattern,
    read_preposition_with_case,
    read_some_of,
    read_whole_number,
    read_words,
    shipped_node,
)

_KEYS = (
    "words kinds nouns without-singular plain-gender alone scales fixed-before-more irregular last"
    " after-many sets case-in-ordinal ordinals gender-of-parts whole zero-wholes-as parts half and"
    " signs range or-more per per-measure measures currency in-contracts symbols"
)
# The numbers under a hundred that are one word. The others are a multiple of ten and a unit.
_ONE_WORD_NUMBERS = (*range(20), *range(20, 100, 10))


class Scale(NamedTuple):
    """A noun such as milion, which is itself counted: pět milionů."""

    lemma: str
    gender: str


class NumeralsTable(NamedTuple):
    """The words of numbers. Most are lemmas, which decline as the lexicon says."""

    # How a number counts its noun
    kind_by_digits: dict[str, str]  # a NumberKind, for the numbers that are not MANY
    noun_numbers: tuple[int, ...]  # in words, these count as NumberKind.NOUN: nula, sto
    noun_multiple: int  # and so is every multiple of this
    kind_without_singular: dict[str, str]  # what a NumberKind becomes before a noun such as dveře
    # Whole numbers
    cardinals: dict[int, str]  # the lemma of each number that is one word
    plain_gender: str  # of a numeral with nothing to agree with
    gender_alone: dict[int, str]  # of those that differ when they are said alone
    scales: dict[int, Scale]  # the largest first
    fixed_before_more: tuple[int, ...]  # the scales that do not decline inside a number
    irregular_forms: dict[int, dict[str, str]]  # by the number and the case: dvě stě
    forms_at_end: dict[int, dict[str, str]]  # of a longer number: dvacet jedna
    scale_after_many: dict[str, str]  # what a scale's regular genitive plural becomes
    sets: dict[int, str]  # the lemmas for nouns that have no singular: dvoje dveře
    # Ordinals
    ordinals: dict[int, str]  # the lemma of each ordinal that is one word
    case_in_ordinal: str  # of the dvou in dvoustý
    # Decimals and fractions
    whole: str  # the celá of 1,5
    zero_wholes_as: int  # after zero, celá has the form that it has after this number
    parts: dict[int, str]  # the lemma for each denominator: desetina
    gender_of_parts: str  # the gender of celá and of the parts
    half: str  # půl
    cases_of_half: tuple[str, ...]  # those in which 1/2 alone is spelt as `half`
    conjunction: str  # between a whole number and a fraction
    # What stands around a number
    signs: dict[str, str]  # the word for each sign, such as the minus
    range_word: str  # between the ends of a range: až
    or_more: str  # for the plus of 99+
    usual_currency: str  # its symbol
    names_in_contracts: dict[str, str]  # by a currency's usual name
    per: PrepositionWithCase  # for the slash of km/h
    per_measure: PrepositionWithCase  # for that of kg/m3
    measures: tuple[str, ...]  # the units after a slash that call for `per_measure`
    unit_symbol: re.Pattern[str]  # an unknown word of this spelling is taken for a unit


def _by_number(node: Node) -> dict[int, Node]:
    return {read_whole_number(entry, key): entry for key, entry in node.mapping().items()}


def _read_numbers(node: Node) -> tuple[int, ...]:
    return tuple([read_whole_number(node, word) for word in node.words()])


def _read_lemmas(node: Node, required: Iterable[int] = ()) -> dict[int, str]:
    """Return the word for each number. There must be one for every number in `required`."""
    lemmas = {number: entry.letters() for number, entry in _by_number(node).items()}
    for number in required:
        if number not in lemmas:
            raise node.error(f"missing key '{number}'")
    return lemmas


def _read_forms_by_case(node: Node) -> dict[int, dict[str, str]]:
    return {number: read_by_case(entry) for number, entry in _by_number(node).items()}


def _read_texts(node: Node) -> dict[str, str]:
    return {key: entry.letters() for key, entry in node.mapping().items()}


def _read_scales(node: Node) -> dict[int, Scale]:
    scales = {}
    for size, entry in _by_number(node).items():
        lemma, gender = read_words(entry, "a lemma", "its gender")
        scales[size] = Scale(lemma, check_known(entry, "gender", gender, GENDERS))
    return dict(sorted(scales.items(), reverse=True))


def read_numerals(root: Node) -> NumeralsTable:
    """Check numerals.yaml and return its record."""
    fields = read_fields(root, _KEYS)
    nouns = read_fields(fields["nouns"], "numbers multiples-of")
    half = read_fields(fields["half"], "word cases")
    kinds, scales = constants_of(NumberKind), _read_scales(fields["scales"])
    fixed_scales = read_some_of(fields["fixed-before-more"], "scale", list(map(str, scales)))
    return NumeralsTable(
        kind_by_digits={
            str(number): kind
            for kind, numbers in fields["kinds"].mapping(kinds).items()
            for number in _read_numbers(numbers)
        },
        noun_numbers=_read_numbers(nouns["numbers"]),
        noun_multiple=read_whole_number(nouns["multiples-of"], nouns["multiples-of"].text()),
        kind_without_singular={
            kind: read_one_of(other, "kind of number", kinds)
            for kind, other in fields["without-singular"].mapping(kinds).items()
        },
        cardinals=_read_lemmas(fields["words"], _ONE_WORD_NUMBERS),
        plain_gender=read_one_of(fields["plain-gender"], "gender", GENDERS),
        gender_alone={
            number: read_one_of(gender, "gender", GENDERS)
            for number, gender in _by_number(fields["alone"]).items()
        },
        scales=scales,
        fixed_before_more=tuple(map(int, fixed_scales)),
        irregular_forms=_read_forms_by_case(fields["irregular"]),
        forms_at_end=_read_forms_by_case(fields["last"]),
        scale_after_many=_read_texts(fields["after-many"]),
        sets=_read_lemmas(fields["sets"]),
        ordinals=_read_lemmas(fields["ordinals"], (*_ONE_WORD_NUMBERS, *scales)),
        case_in_ordinal=read_one_of(fields["case-in-ordinal"], "case", CASES),
        whole=fields["whole"].letters(),
        zero_wholes_as=read_whole_number(fields["zero-wholes-as"], fields["zero-wholes-as"].text()),
        parts=_read_lemmas(fields["parts"]),
        gender_of_parts=read_one_of(fields["gender-of-parts"], "gender", GENDERS),
        half=half["word"].letters(),
        cases_of_half=read_some_of(half["cases"], "case", CASES),
        conjunction=fields["and"].letters(),
        signs=_read_texts(fields["signs"]),
        range_word=fields["range"].letters(),
        or_more=fields["or-more"].letters(),
        usual_currency=fields["currency"].letters(),
        names_in_contracts=_read_texts(fields["in-contracts"]),
        per_measure=read_preposition_with_case(fields["per-measure"]),
        measures=tuple(fields["measures"].words()),
        per=read_preposition_with_case(fields["per"]),
        unit_symbol=read_pattern(fields["symbols"]),
    )


@cache
def numerals_table() -> NumeralsTable:
    """Return the record of the shipped numerals.yaml."""
    return read_numerals(shipped_node("numerals.yaml"))
