"""What the library is asked of phrases: a case, a preposition before it, a number before it."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache, partial

from morphcfg.errors import InflectionError, TagError
from morphcfg.phrases.declension import Declined, Decliner, PhraseRequest
from morphcfg.phrases.doubts import Doubt
from morphcfg.phrases.forms import PhraseWord
from morphcfg.phrases.grammar import Agreement, phrase_grammar
from morphcfg.phrases.numerals import LARGEST, kind_of_number
from morphcfg.phrases.prepositions import Prepositions, choice_in, is_person
from morphcfg.tags.features import read_request, value_of
from morphcfg.tags.patterns import word_class_of
from morphcfg.words.analysis import Analyzer

_KINDS = {"M": "man", "F": "feminine", "I": "inanimate", "N": "neuter"}
_NUMBER = re.compile(r"(-?\d+)(?:[.,](\d+))?")


def digits_of(number: object) -> str:
    """A number with a decimal comma. Text keeps its zeros: 2,50."""
    if isinstance(number, float) and math.isfinite(number):
        text = format(Decimal(repr(number)).normalize(), "f")
    elif isinstance(number, Decimal):
        text = format(number, "f")
    else:
        text = re.sub(r"(?<=\d)\s(?=\d{3})", "", str(number).strip().replace("−", "-"))
    if not (found := _NUMBER.fullmatch(text)):
        raise InflectionError(f"{number!r} is not a number such as 5 or 2,5")
    return ",".join(filter(None, found.groups()))


def kind_by_tag(tag: str) -> str | None:
    """For a phrase, a tag can only tell the gender of its head."""
    if not tag:
        return None
    pos, gender = word_class_of(read_request(tag))
    if pos not in ("N", "?") or gender not in _KINDS:
        raise TagError("for a phrase, --tag takes a noun's gender, such as NNF; or use --kind")
    return _KINDS[gender]


class Phrases:
    """The library's way into declining and counting."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.decliner = Decliner(analyzer, phrase_grammar())
        self._prepositions = Prepositions(analyzer, self.decliner.numerals)

    @staticmethod
    @lru_cache(maxsize=1 << 8, typed=True)
    def request(
        case: str | int,
        number: str | None,
        from_case: str | int | None,
        kind: str | None,
        guess: bool,
    ) -> PhraseRequest:
        """A request from values as a user names them: genitiv, Plur."""
        given = None if from_case is None else value_of("case", from_case)
        wanted = value_of("number", number) if number else None
        return PhraseRequest(value_of("case", case), wanted, given, kind, guess).checked()

    def _as_place(self, phrase: str, request: PhraseRequest) -> PhraseRequest:
        """Pankrác is then a place, but Petr Dvořák is still a man."""
        if request.kind:
            return request
        untold = self._has(phrase, request) if " " in phrase.strip() else None
        if untold and untold.head and is_person(untold.head):
            return request
        return request._replace(kind="place")

    def _cited(self, phrase: str, request: PhraseRequest) -> tuple[str, PhraseWord | None]:
        """The phrase in the nominative, and its head."""
        if not phrase:
            return phrase, None
        given = self.decliner.decline(phrase, request)
        if given.agreement.case in ("", "1"):
            return phrase, given.head
        back = request._replace(case="1", from_case=given.agreement.case)
        nominative = self.decliner.decline(phrase, back)
        return nominative.text, nominative.head

    def _after(
        self,
        preposition: str | None,
        phrase: str,
        request: PhraseRequest,
        declined: Callable[[PhraseRequest], Declined],
    ) -> Declined:
        """The answer after its preposition. A choice of one may change the case: na Moravu."""
        if not preposition:
            return declined(request)
        doubts: tuple[Doubt, ...] = ()
        if choice := choice_in(preposition, request.case):
            request = self._as_place(phrase, request)
            nominative, head = self._cited(phrase, request)
            preposition, case, doubts = self._prepositions.chosen(choice, nominative, head)
            request = request._replace(case=case)
        answer = declined(request._replace(after_preposition=True))
        text = self._prepositions.before(preposition, answer.text, request.case)
        return answer._replace(text=text, doubts=answer.doubts + doubts)

    def inflect(self, phrase: str, request: PhraseRequest, preposition: str | None) -> Declined:
        return self._after(preposition, phrase, request, partial(self.decliner.decline, phrase))

    def _has(self, phrase: str, request: PhraseRequest) -> Declined | None:
        try:
            return self.decliner.decline(phrase, request)
        except InflectionError:
            return None

    def _counted(self, digits: str, phrase: str, request: PhraseRequest, words: bool) -> Declined:
        numerals, kind, case = self.decliner.numerals, kind_of_number(digits), request.case
        is_whole = kind != "fraction" and len(digits) <= len(str(LARGEST))
        if words and is_whole:
            kind = numerals.kind(abs(int(digits)))
        singular = self._has(phrase, request._replace(case="2", number="S"))
        if not singular:  # dveře
            plural = self.decliner.decline(phrase, request._replace(number="P"))
            if (
                sets := words
                and is_whole
                and numerals.of_sets(int(digits), plural.agreement.gender, case)
            ):
                return plural._replace(text=f"{sets} {plural.text}")
            kind = {"one": "few", "fraction": "noun"}.get(kind, kind)
        noun = self.decliner.decline(phrase, request._replace(counted_by=kind))
        if words:
            digits = numerals.spell_digits(digits, noun.agreement.gender or "I", case)
        return noun._replace(text=f"{digits} {noun.text}")

    def count(
        self,
        number: object,
        phrase: str,
        request: PhraseRequest,
        preposition: str | None,
        words: bool,
    ) -> Declined:
        digits = digits_of(number)

        def counted(request: PhraseRequest) -> Declined:
            if phrase:
                return self._counted(
                    digits, phrase, request._replace(after_preposition=False), words
                )
            # With nothing to agree with, one is feminine and two masculine: jedna, dva.
            gender = "F" if kind_of_number(digits) == "one" else "I"
            spell = self.decliner.numerals.spell_digits
            text = spell(digits, gender, request.case) if words else digits
            return Declined(text, (), Agreement(gender, "", request.case))

        return self._after(preposition, phrase, request, counted)


@lru_cache(maxsize=8)
def phrases_of(analyzer: Analyzer) -> Phrases:
    return Phrases(analyzer)
