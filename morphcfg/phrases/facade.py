"""Answering the requests of options.py: a case, a preposition, a count, a subject, a greeting."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import timedelta
from functools import lru_cache, partial

from morphcfg.errors import InflectionError
from morphcfg.phrases.amounts import Counter
from morphcfg.phrases.answers import Answer
from morphcfg.phrases.dates import Calendar, DateStyle
from morphcfg.phrases.declension import Decliner
from morphcfg.phrases.doubts import Doubt, RefusalError, Reply
from morphcfg.phrases.forms import PhraseWord
from morphcfg.phrases.grammar import phrase_grammar
from morphcfg.phrases.letter_options import NUMERIC, DateRequest, MoneyRequest
from morphcfg.phrases.money import MoneyStyle, money
from morphcfg.phrases.options import (
    AgreeRequest,
    CountRequest,
    InflectRequest,
    PhraseRequest,
    SalutationRequest,
    readings_of,
)
from morphcfg.phrases.prepositions import Prepositions
from morphcfg.phrases.roots import LEAST_SHARE, PhraseParser
from morphcfg.phrases.salutations import Greeter
from morphcfg.phrases.subjects import Subject, subjects_of
from morphcfg.phrases.tables.kinds import PLACE
from morphcfg.phrases.tables.reading import NOMINATIVE
from morphcfg.text.cleaning import normalize_unicode, text_of
from morphcfg.words.analysis import Analyzer

_REMEMBERED_REQUESTS, _REMEMBERED_SUBJECTS = 1 << 8, 1 << 12


def _single_spaced(text: str) -> str:
    """Return a text with composed accents and one space between its words."""
    return " ".join(normalize_unicode(text_of(text)).split())


class Phrases:
    """Holds the parser and the parts that use it, and answers Morphology's phrase methods."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.parser = PhraseParser(analyzer, phrase_grammar())
        self.decliner = Decliner(self.parser)
        self.prepositions = Prepositions(analyzer, self.parser.numerals)
        self.counter = Counter(analyzer, self.decliner)
        self.calendar = Calendar(self.parser.numerals)
        self._greeter = Greeter(self.decliner)
        self.subjects = lru_cache(_REMEMBERED_SUBJECTS)(self._subjects)
        # These build requests, with this lexicon's prepositions. They remember them, because
        # every row of a table comes with the same options. Unless `typed`, 1 would equal True.
        remember = lru_cache(_REMEMBERED_REQUESTS, typed=True)
        analyze = partial(readings_of, analyzer)
        self.inflect_request = remember(partial(InflectRequest, analyze=analyze))
        self.count_request = remember(partial(CountRequest, analyze=analyze))
        self.agree_request = remember(AgreeRequest)
        self.salutation_request = remember(SalutationRequest)

    def inflect(self, phrase: object, request: InflectRequest) -> Reply:
        """Return the phrase in the requested case, after the requested preposition if any."""
        if moment := self.calendar.moment(phrase, request.phrase_request.case, in_words=False):
            return self._with_preposition("", request, lambda _: moment)
        phrase = normalize_unicode(text_of(phrase))
        return self._with_preposition(phrase, request, partial(self._decline, phrase))

    def count(self, number: object, phrase: str, request: CountRequest) -> Reply:
        """Return the number with the phrase that it counts, after any requested preposition."""
        phrase = normalize_unicode(phrase).strip()

        def count_phrase(phrase_request: PhraseRequest) -> Reply:
            # The number stands between the preposition and the phrase.
            phrase_request = phrase_request._replace(after_preposition=False)
            case, in_words = phrase_request.case, request.words
            return self.calendar.counted(
                number, phrase, case, in_words=in_words
            ) or self.counter.count(number, phrase, phrase_request, in_words)

        return self._with_preposition(phrase, request.inflection, count_phrase)

    def date(self, value: object, request: DateRequest) -> Reply:
        """Return a date, or a text that spells one, in the requested style."""
        day, doubts = self.calendar.read(value)
        try:
            day += timedelta(days=request.days)
        except OverflowError:
            raise RefusalError("no-date", f"{day} {request.days:+}") from None
        style = DateStyle(request.words, request.style == NUMERIC, request.weekday)
        text = self.calendar.date(day, request.inflection.phrase_request.case, style)
        return self._with_preposition("", request.inflection, lambda _: Reply(text, doubts))

    def money(self, number: object, request: MoneyRequest) -> Reply:
        """Return a sum of money in the requested style."""
        style = MoneyStyle(_single_spaced(request.currency or ""), request.words, request.joined)
        write = partial(money, self.counter, number, style=style)
        return self._with_preposition("", request.inflection, write)

    def _subjects(self, phrase: str, kind: str | None) -> list[Answer[Subject]]:
        """Return what a phrase may be as a subject, the likeliest first, or raise its refusal."""
        return subjects_of(self.parser, phrase, kind, LEAST_SHARE)[1]

    def kind_of(self, name: str) -> Reply:
        """Return the kind of what a name names. The text is empty if that is not known."""
        return self._greeter.kind_of(_single_spaced(name))

    def salutation(self, name: str, request: SalutationRequest) -> Reply:
        """Return the greeting with which a letter to this name begins."""
        return self._greeter.salutation(_single_spaced(name), request)

    def name_order(self, names: Iterable[str]) -> str | None:
        """Return the order of given name and surname in a list, if it has one."""
        return self._greeter.order_of_list(map(_single_spaced, names))

    def _decline(self, phrase: str, request: PhraseRequest) -> Reply:
        declined = self.decliner.decline(phrase, request)
        return Reply(declined.text, declined.doubts)

    def _with_preposition(
        self, phrase: str, request: InflectRequest, decline: Callable[[PhraseRequest], Reply]
    ) -> Reply:
        """Return what `decline` makes of the phrase, after the request's preposition if it has one.

        A choice of prepositions may change the case: do/na gives do Brna, but na Moravu.
        """
        phrase_request = request.phrase_request
        if not request.checked_preposition:
            return decline(phrase_request)
        preposition, is_choice = request.checked_preposition
        doubts: tuple[Doubt, ...] = ()
        if is_choice:
            phrase_request = self._assume_place(phrase, phrase_request)
            nominative, head = self._nominative_and_head(phrase, phrase_request)
            preposition, case, doubts = self.prepositions.choose(preposition, nominative, head)
            phrase_request = phrase_request._replace(case=case)
        reply = decline(phrase_request._replace(after_preposition=True))
        text = self.prepositions.put_before(preposition, reply.text, phrase_request.case)
        return Reply(text, reply.doubts + doubts)

    def _assume_place(self, phrase: str, request: PhraseRequest) -> PhraseRequest:
        """Return the request with the kind `place`, which a choice such as v/na implies.

        So Pankrác is taken for a place. The request is unchanged if it has a kind already, or if
        the phrase is a person's name of several words, such as Petr Dvořák.
        """
        if request.kind:
            return request
        if " " in phrase.strip():
            with suppress(InflectionError):
                head = self.decliner.decline(phrase, request).head
                if head and head.is_person:
                    return request
        return request._replace(kind=PLACE)

    def _nominative_and_head(
        self, phrase: str, request: PhraseRequest
    ) -> tuple[str, PhraseWord | None]:
        """Return the phrase in the nominative, which is how places.yaml lists it, and its head."""
        if not phrase:
            return phrase, None
        declined = self.decliner.decline(phrase, request)
        given_case = declined.agreement.case
        if given_case in ("", NOMINATIVE):
            return phrase, declined.head
        to_nominative = request._replace(case=NOMINATIVE, from_case=given_case)
        nominative = self.decliner.decline(phrase, to_nominative)
        return nominative.text, nominative.head


@lru_cache(maxsize=8)
def phrases_of(analyzer: Analyzer) -> Phrases:
    """Return an analyser's Phrases, so that Morphology objects with one lexicon share a cache."""
    return Phrases(analyzer)
