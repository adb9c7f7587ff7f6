"""What the library is asked of phrases: a case, a preposition or a number before it, a greeting."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial

from morphcfg.errors import InflectionError, TagError
from morphcfg.messages import LANGUAGES, in_language
from morphcfg.phrases.amounts import Counter
from morphcfg.phrases.declension import Decliner
from morphcfg.phrases.doubts import Doubt, RefusalError, Said
from morphcfg.phrases.forms import PhraseWord
from morphcfg.phrases.grammar import phrase_grammar
from morphcfg.phrases.predicates import Predicates
from morphcfg.phrases.prepositions import Prepositions, choice_in, is_person
from morphcfg.phrases.roots import PhraseParser, PhraseRequest, kind_named
from morphcfg.phrases.salutations import Greeter, check_style
from morphcfg.phrases.subjects import Subject
from morphcfg.tags.features import read_request, value_of
from morphcfg.tags.patterns import word_class_of
from morphcfg.text.cleaning import composed, text_of
from morphcfg.words.analysis import Analyzer

_KINDS = {"M": "man", "F": "feminine", "I": "inanimate", "N": "neuter"}


def _spaced(text: str) -> str:
    return " ".join(composed(text_of(text)).split())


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
        self.parser = PhraseParser(analyzer, phrase_grammar())
        self.decliner = Decliner(self.parser)
        self._prepositions = Prepositions(analyzer, self.parser.numerals)
        self._counter, self._greeter = Counter(analyzer, self.decliner), Greeter(self.decliner)
        self._predicates = Predicates(analyzer, self.parser)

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

    @staticmethod
    def told(
        answer: Callable[[], Said], warn: Callable[[str], object] | None, language: str
    ) -> str:
        """Its text. Its doubts go to `warn`, and they and a refusal are in the language."""
        in_language(LANGUAGES, language)  # a wrong one fails at once
        try:
            said = answer()
        except RefusalError as error:
            raise InflectionError(error.cause.said(language)) from None
        if warn:
            for doubt in dict.fromkeys(said.doubts):
                warn(doubt.said(language))
        return said.text

    def _as_place(self, phrase: str, request: PhraseRequest) -> PhraseRequest:
        """Pankrác is then a place, but Petr Dvořák is still a man."""
        if request.kind:
            return request
        with suppress(InflectionError):
            head = self.decliner.decline(phrase, request).head if " " in phrase.strip() else None
            if head and is_person(head):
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
        declined: Callable[[PhraseRequest], Said],
    ) -> Said:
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
        return Said(text, answer.doubts + doubts)

    def _declined(self, phrase: str, request: PhraseRequest) -> Said:
        return Said(*self.decliner.decline(phrase, request)[:2])

    def inflect(self, phrase: str, request: PhraseRequest, preposition: str | None) -> Said:
        phrase = composed(text_of(phrase))
        return self._after(preposition, phrase, request, partial(self._declined, phrase))

    def count(
        self,
        number: object,
        phrase: str,
        request: PhraseRequest,
        preposition: str | None,
        words: bool,
    ) -> Said:
        def counted(request: PhraseRequest) -> Said:
            plain = request._replace(after_preposition=False)
            return self._counter.count(number, phrase, plain, words)

        phrase = composed(phrase).strip()
        return self._after(preposition, phrase, request, counted)

    def agree(self, words: str, subject: str, kind: str | None) -> Said:
        words, subject, kind = composed(text_of(words)), _spaced(subject), kind_named(kind)
        said = self._predicates.agreeing(words, subject, kind)
        if not kind and not subject.islower() and not said.doubts:
            doubts = self._greeter.kind_of(subject).doubts
            if Doubt("sex", subject) in doubts and self._is_gendered(words):
                return said._replace(doubts=doubts)
        return said

    def _is_gendered(self, words: str) -> bool:
        texts = (self._predicates.text_for(words, Subject(own, "S"), "", None) for own in "MF")
        return len(set(texts)) > 1

    def kind_of(self, name: str) -> Said:
        return self._greeter.kind_of(_spaced(name))

    def salutation(self, name: str, style: str, kind: str | None) -> Said:
        check_style(style)
        return self._greeter.salutation(_spaced(name), style, kind_named(kind))


@lru_cache(maxsize=8)
def phrases_of(analyzer: Analyzer) -> Phrases:
    return Phrases(analyzer)
