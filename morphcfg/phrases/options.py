"""The options of `inflect`, `count`, `agree` and `salutation`, as requests that check themselves.

A request needs no phrase, so a command can build one to refuse a wrong option before it reads any
input. Its fields have the names and the values of the method's arguments. This module loads
neither the phrase grammar nor its weights.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, InitVar, dataclass, field
from functools import partial
from typing import NamedTuple, TypeAlias, get_args

from morphcfg.compiler.loading import UserFiles
from morphcfg.errors import InflectionError, InputError, TagError
from morphcfg.messages import LANGUAGES, check_language, message
from morphcfg.phrases.literals import NameOrder, SalutationStyle
from morphcfg.phrases.tables.kinds import kinds_table
from morphcfg.phrases.tables.prepositions import IN, prepositions_table
from morphcfg.phrases.tables.reading import CASES
from morphcfg.tags.patterns import word_class_of
from morphcfg.tags.positions import CASE, DETAILED_POS, POS
from morphcfg.tags.requests import read_request, value_of
from morphcfg.text.cleaning import capitalised_like, text_of
from morphcfg.words.analysis import Analyzer, load_analyzer
from morphcfg.words.reading import Reading, reading_of

FORMAL, BY_GIVEN_NAME, BY_TITLE = STYLES = get_args(SalutationStyle)
GIVEN_FIRST, SURNAME_FIRST = ORDERS = get_args(NameOrder)
_PREPOSITION_TAGS = ("RR", "RV")  # plain and vocalised: v, ve
_DUAL, _PLURAL = "D", "P"

Analyze: TypeAlias = Callable[[str], Sequence[Reading]]  # such as Morphology.analyze


class PhraseRequest(NamedTuple):
    """What the parser is asked: the form that a phrase is to get, and what is known of it.

    Cases and numbers are values of a tag, such as 2 and P. Nothing here is checked.
    """

    case: str
    number: str | None = None  # None keeps the phrase's number
    from_case: str | None = None  # the case that the phrase is given in, if the caller knows it
    kind: str | None = None  # a kind of kinds.yaml
    guess: bool = True  # words that the lexicon lacks may be guessed at
    after_preposition: bool = False  # a preposition will precede it, so jemu becomes němu
    counted_by: str | None = None  # the NumberKind of a number before the phrase: one, few, …
    is_addressee: bool = (
        False  # it comes from a list of people, which may lack capitals and diacritics
    )


class Preposition(NamedTuple):
    """A checked preposition without its vowel (v for ve), or a choice of two, such as v/na."""

    text: str
    is_choice: bool


@dataclass(frozen=True)
class InflectRequest:
    """The options of `Morphology.inflect`. Building it raises the error of a wrong one.

    A preposition is looked up in the built-in lexicon. To accept a user's prepositions too, pass
    the `analyze` method of the user's Morphology.

    >>> InflectRequest("genitiv", "Plur").phrase_request.number
    'P'
    """

    case: str | int
    number: str | None = None
    _: KW_ONLY
    guess: bool = True
    from_case: str | int | None = None
    kind: str | None = None
    preposition: str | None = None
    language: str = "en"
    analyze: InitVar[Analyze | None] = None
    phrase_request: PhraseRequest = field(init=False, repr=False)
    checked_preposition: Preposition | None = field(init=False, repr=False)

    def __post_init__(self, analyze: Analyze | None) -> None:
        check_language(self.language)
        read_value = partial(_read_value, language=self.language)
        from_case = None if self.from_case is None else read_value("case", self.from_case)
        number = read_value("number", self.number) if self.number else None
        case = read_value("case", self.case)
        kind = kind_named(self.kind, self.language)
        # A tag has two more values of the case, X and -, which no phrase can be put into.
        if case not in CASES or (from_case and from_case not in CASES):
            raise InflectionError(message("no-case", self.language))
        if number == _DUAL:
            number = _PLURAL
        preposition = _read_preposition(self.preposition, case, self.language, analyze)
        guess = read_flag("guess", self.guess, self.language)
        set_field(self, "phrase_request", PhraseRequest(case, number, from_case, kind, guess))
        set_field(self, "checked_preposition", preposition)


@dataclass(frozen=True)
class CountRequest:
    """The options of `Morphology.count`. They are checked as those of InflectRequest are."""

    case: str | int = 1
    _: KW_ONLY
    words: bool = False
    guess: bool = True
    kind: str | None = None
    preposition: str | None = None
    language: str = "en"
    analyze: InitVar[Analyze | None] = None
    inflection: InflectRequest = field(init=False, repr=False)  # every option but `words`

    def __post_init__(self, analyze: Analyze | None) -> None:
        inflection = InflectRequest(
            self.case,
            guess=self.guess,
            kind=self.kind,
            preposition=self.preposition,
            language=self.language,
            analyze=analyze,
        )
        set_field(self, "inflection", inflection)
        set_field(self, "words", read_flag("words", self.words, self.language))


@dataclass(frozen=True, kw_only=True)
class AgreeRequest:
    """The options of `Morphology.agree`. Once it is built, `kind` is a kind's English name."""

    kind: str | None = None
    language: str = "en"

    def __post_init__(self) -> None:
        check_language(self.language)
        set_field(self, "kind", kind_named(self.kind, self.language))


@dataclass(frozen=True, kw_only=True)
class SalutationRequest:
    """The options of `Morphology.salutation`. Once it is built, `kind` is a kind's English name."""

    style: str = FORMAL
    kind: str | None = None
    order: str | None = None
    language: str = "en"

    def __post_init__(self) -> None:
        check_language(self.language)
        if self.style not in STYLES:
            style, styles = repr(self.style), ", ".join(STYLES)
            raise InputError(message("no-style", self.language, style=style, styles=styles))
        if self.order and self.order not in ORDERS:
            order, orders = repr(self.order), ", ".join(ORDERS)
            raise InputError(message("no-order", self.language, order=order, orders=orders))
        set_field(self, "kind", kind_named(self.kind, self.language))


def set_field(request: object, name: str, value: object) -> None:
    """Set a field of a frozen request while the request is being built."""
    object.__setattr__(request, name, value)


def read_flag(name: str, value: object, language: str) -> bool:
    """Return an option that is yes or no. A template or a cell may give it as text: ne is false."""
    if not isinstance(value, str):
        return bool(value)
    spelling = value.strip().lower()
    for key, meaning in (("true-words", True), ("false-words", False)):
        if any(spelling in message(key, any_language).split() for any_language in LANGUAGES):
            return meaning
    if spelling:
        raise InputError(message("no-flag", language, name=name, text=repr(value)))
    return False


def _read_value(feature: str, name: str | int, language: str) -> str:
    """Return the tag's value for a case or a number as a caller names it, or raise TagError."""
    try:
        return value_of(feature, name)
    except TagError as error:
        worded = message(f"unknown-{feature}", language, text=repr(name), cause=error)
        raise TagError(worded) from None


def kind_names() -> list[str]:
    """Return the names that a command's --kind offers: man, woman, … and then muž, žena, …."""
    by_czech_name = kinds_table().by_czech_name
    return [*by_czech_name.values(), *by_czech_name]


def kind_named(name: str | None, language: str = "en") -> str | None:
    """Return the kind that a caller or a column of genders names: Ž and paní give woman.

    An empty name, or one with only a dash, gives None. An unknown name raises InflectionError.
    """
    spelling = "" if name is None else text_of(name).strip(" -–").lower()
    if not spelling:
        return None
    table = kinds_table()
    kind = table.by_other_name.get(spelling) or table.by_czech_name.get(spelling, spelling)
    if kind not in table.genders:
        names = ", ".join([*table.genders, *table.by_czech_name, *table.initials])
        raise InflectionError(message("no-kind", language, text=repr(name), detail=names))
    return kind


def kind_by_tag(tag: str, language: str = "en") -> str | None:
    """Return the kind that a tag gives a phrase: NNF gives feminine, and no tag gives None.

    Of a phrase, a tag can tell only the gender of the head, so any other raises TagError.
    """
    if not tag:
        return None
    part_of_speech, gender = word_class_of(read_request(tag))
    by_gender = kinds_table().by_gender
    if part_of_speech not in ("N", "?") or gender not in by_gender:
        raise TagError(message("no-gender-in-tag", language))
    return by_gender[gender]


def readings_of(analyzer: Analyzer, word: str) -> list[Reading]:
    """Return a word's readings. With its analyser bound, this is a request's `analyze`."""
    return [reading_of(word, analysis) for analysis in analyzer.analyze(word)]


def _built_in_readings(word: str) -> list[Reading]:
    return readings_of(load_analyzer(UserFiles()), word)


def _read_preposition(
    text: str | None, case: str, language: str, analyze: Analyze | None
) -> Preposition | None:
    """Check the option `preposition`, and raise InflectionError unless it governs the case."""
    if not text:
        return None
    if "/" in text:
        return Preposition(_read_choice(text, case, language), is_choice=True)
    plain = _plain_preposition(text.strip(), case, language, analyze or _built_in_readings)
    return Preposition(plain, is_choice=False)


def _read_choice(text: str, case: str, language: str) -> str:
    """Return a choice such as V/na without any spaces. Its first preposition governs `case`."""
    choices, choice = prepositions_table().choices, text.replace(" ", "")
    if choice.lower() not in choices:
        names = f" {message('and', language)} ".join(choices)
        raise InflectionError(message("no-choice", language, text=repr(text), choices=names))
    _check_government(text, [choices[choice.lower()][IN].case], case, language)
    return choice


def _plain_preposition(text: str, case: str, language: str, analyze: Analyze) -> str:
    """Return a preposition without its vowel: Ve gives V.

    Of several words, the last one governs the case: vzhledem ke gives vzhledem k.
    """
    last_word = text.split()[-1] if text else ""
    readings = analyze(last_word.lower())
    lemmas = [
        reading.lemma for reading in readings if reading.tag[DETAILED_POS] in _PREPOSITION_TAGS
    ]
    if not lemmas:
        raise InflectionError(message("no-preposition", language, text=repr(text)))
    lemma = lemmas[0]
    governed_cases = {
        reading.tag[CASE]
        for reading in (*readings, *analyze(lemma))
        if reading.lemma == lemma and reading.tag[POS] == "R"
    }
    _check_government(text, sorted(governed_cases), case, language)
    return text.removesuffix(last_word) + capitalised_like(last_word, lemma)


def _check_government(text: str, governed_cases: list[str], case: str, language: str) -> None:
    """Raise InflectionError unless `case` is among those that the preposition `text` governs."""
    if case not in governed_cases:
        cases = f" {message('or', language)} ".join(governed_cases)
        raise InflectionError(
            message("other-case", language, text=repr(text), cases=cases, case=case)
        )
