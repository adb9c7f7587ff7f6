"""A change of the features of a person or a thing, and the readings that show those features."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from morphcfg.phrases.doubts import Doubt
from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.rewriting.rules import FINITE, PERSONAL, rules
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import (
    CASE,
    DETAILED_POS,
    GENDER,
    NUMBER,
    PERSON,
    fits_qw,
    plain_values,
)

SINGULAR, PLURAL = "S", "P"
MASCULINE, FEMININE, NEUTER = "M", "F", "N"  # M is the gender of men and of male animals
FIRST, SECOND, THIRD = "1", "2", "3"
NOMINATIVE, ACCUSATIVE, VOCATIVE, INSTRUMENTAL = "1", "4", "5", "7"
_GENDERS, _NUMBERS, _CASES = "MFIN", "SP", "1234567"


class Features(NamedTuple):
    """What words agree with. A field may list several values, and an empty one allows all."""

    gender: str = ""
    number: str = ""
    person: str = ""
    # The number of finite verbs and pronouns, where it differs: the polite vy of byla jste
    verb_number: str = ""
    # The gender of the noun after a number such as 5. Adjectives take it, in the genitive plural.
    counted_gender: str = ""


class Change(NamedTuple):
    """The features that a person or a thing has in the text, and those that it is to have.

    An empty field of `new` keeps each word's value. The `doubt` is reported only if the change
    makes a word differ. If it `is_withheld`, that word then stays as it is.
    """

    old: Features
    new: Features
    doubt: Doubt | None = None
    is_withheld: bool = False

    def limited_to(self, names: Collection[str]) -> Change:
        """Return the change of only the named features: gender, number or person."""
        blanks = {name: "" for name in ("gender", "number", "person") if name not in names}
        if "number" in blanks:
            blanks |= {"verb_number": "", "counted_gender": ""}
        return self._replace(old=self.old._replace(**blanks), new=self.new._replace(**blanks))

    def has_same_effect(self, other: Change) -> bool:
        return (self.old, self.new) == (other.old, other.new)

    def doubted(self, doubt: Doubt, *, withhold: bool = False) -> Change:
        """Return a copy that reports a doubt. With `withhold`, the words stay as they are."""
        return self._replace(doubt=doubt, is_withheld=self.is_withheld or withhold)


@cache
def genders_and_numbers(tag: str) -> list[tuple[str, str]]:
    """Return each pair of a plain gender and number that a form serves for: byla gives FS, NP."""
    genders = plain_values("gender", tag[GENDER]).strip("-") or _GENDERS
    numbers = plain_values("number", tag[NUMBER].replace("D", PLURAL)).strip("-") or _NUMBERS
    return [
        (gender, number)
        for number in _NUMBERS
        for gender in _GENDERS
        if gender in genders and number in numbers
        if tag[GENDER] != "Q" or fits_qw(gender, number)  # Q is feminine singular or neuter plural
    ]


def cases_of(tag: str) -> str:
    """Return the cases that a form serves for. One that has no case serves for all."""
    return plain_values("case", tag[CASE]).strip("-") or _CASES


def person_of(tag: str) -> str:
    """Return the person of a finite verb or a pronoun. `by` has none, and counts as third."""
    return tag[PERSON].replace("-", THIRD)


def matching_genders_and_numbers(tag: str, features: Features) -> list[tuple[str, str]]:
    """Return those of a form's genders and numbers that the features allow, singular first."""
    numbers = features.number
    if rules().kinds.get(tag[DETAILED_POS]) in (FINITE, PERSONAL):
        if features.person and person_of(tag) != features.person:
            return []
        numbers = features.verb_number or numbers
    return [
        (gender, number)
        for gender, number in genders_and_numbers(tag)
        if gender in (features.gender or _GENDERS) and number in (numbers or _NUMBERS)
    ]


def agreeing_reading(word: Node, features: Features, cases: str = "") -> Candidate | None:
    """Return a reading in which a word agrees with the features, and has one of the cases.

    The chosen reading comes first. The others of its lemma are tried too, since the network may
    confuse forms that look alike: nový is animate or not, and nemocný is a noun or an adjective.
    """
    others = [other for other in word.readings if other.lemma == word.lemma]
    others.sort(key=lambda other: other.tag[CASE] != word.tag[CASE])
    for reading in (word.reading, *others):
        tag = reading.tag
        has_case = not cases or not set(cases).isdisjoint(cases_of(tag))
        if (
            has_case
            and tag[DETAILED_POS] in rules().kinds
            and matching_genders_and_numbers(tag, features)
        ):
            return reading
    return None


def features_of(word: Node) -> Features:
    """Return the features that a noun or a pronoun has in the text."""
    pairs = genders_and_numbers(word.tag)
    return Features(
        "".join(dict.fromkeys(gender for gender, _ in pairs)),
        "".join(dict.fromkeys(number for _, number in pairs)),
        person_of(word.tag) if word.kind == PERSONAL else THIRD,
    )


def may_be_same(one: Features, other: Features) -> bool:
    """Tell whether two sets of features have a gender and a number in common."""
    genders = set(one.gender or _GENDERS) & set(other.gender or _GENDERS)
    return bool(genders and set(one.number or _NUMBERS) & set(other.number or _NUMBERS))
