"""The categories that a word may have in a phrase, by paradigms/phrases/words.yaml."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

from morphcfg.features.shapes import DIGITS, shape_of
from morphcfg.phrases.features import NO_AMOUNTS, Amounts, ReadingFacts, table
from morphcfg.phrases.forms import PhraseWord, agreeing_values
from morphcfg.phrases.grammar import Agreement, PhraseGrammar
from morphcfg.phrases.numerals import kind_of_number
from morphcfg.phrases.pieces import is_legal_form, is_opaque
from morphcfg.phrases.senses import RESTORED, UNKNOWN_NAME, Sense, Senses
from morphcfg.tags.positions import (
    ABBREVIATION,
    AGREEMENT,
    CASE,
    CELL,
    GENDER,
    NUMBER,
    POS,
    VARIANT,
)
from morphcfg.tags.traits import GIVEN, PLACE, SURNAME
from morphcfg.text.cleaning import clean_word
from morphcfg.words.analysis import Analyzer

_PROPER = {GIVEN, SURNAME, PLACE, UNKNOWN_NAME}


class Candidate(NamedTuple):
    """One way to take a word, such as a given name in the nominative."""

    categories: tuple[int, ...]  # one for each plain value that its tag covers
    facts: ReadingFacts
    amounts: Amounts
    word: PhraseWord


class Setting(NamedTuple):
    """What, beside its spelling, decides a word's candidates."""

    has_capitals: bool  # the phrase is neither all in lower case nor all in capitals
    hint: str
    guess: bool
    is_cell: bool  # of a list of people
    is_bare: bool  # it seems to be typed without diacritics

    def may_be_capital(self, text: str) -> bool:
        return text[0].isupper() or (self.is_cell and not self.has_capitals)


class Word(NamedTuple):
    """A word's candidates, with the facts of features.yaml that hold wherever it stands."""

    candidates: list[Candidate]
    shape: str
    usual: str
    citable: str
    ending: str


def _citable(known: list[Sense]) -> str:
    if any(sense.is_nominative for sense in known):
        return "nominative"
    if not known:
        return "unknown"
    return "uninflected" if any(sense.tag[CASE] == "-" for sense in known) else "oblique"


class Categories:
    """Gives a word its candidates: Jana is a woman's name, or a form of the man's name Jan."""

    def __init__(self, analyzer: Analyzer, grammar: PhraseGrammar) -> None:
        self._senses, self._grammar = Senses(analyzer), grammar
        self.lacks_diacritics = self._senses.lacks_diacritics
        words = table("words")
        self._readings = words["readings"]
        self._by_lemma, self._also, self._by_spelling = (
            _by_word(words[name]) for name in ("lemmas", "also", "spellings")
        )
        self._plurals = {
            lemma: lexeme
            for lemma, paradigm in words["plural-paradigms"].items()
            for lexeme in analyzer.lexicon.lexemes(lemma)
            if lexeme.inflection.paradigm == paradigm
        }
        self._by_reading = cache(self._roles_by_reading)
        self._numbers = cache(self._numbers_of)
        self._taken = cache(self._taken_as)

    def _roles_by_reading(self, tag: str, names: tuple[str, ...], is_capital: bool) -> list[str]:
        roles = [
            own["is"]
            for own in self._readings
            if re.match(own["tag"], tag)
            and own.get("name", names[0]) in names
            and own.get("not") not in names
            and (is_capital or "capital" not in own)
        ]
        return list(dict.fromkeys(roles))

    def _roles(self, sense: Sense, is_capital: bool) -> list[str]:
        roles = self._by_reading(sense.tag, sense.names, is_capital)
        if sense.tag[POS] not in "NC" or sense.names[0] in _PROPER:
            return roles
        lemma = sense.lexeme.lemma
        return [*self._by_lemma.get(lemma, roles), *self._also.get(lemma, ())]

    def _numbers_of(self, role: str, agreement: str) -> tuple[int, ...]:
        values = [
            agreeing_values(*pair) or [""]
            for pair in zip(Agreement._fields, agreement, strict=True)
        ]
        if role.startswith("Num"):  # it has a case, and leaves the rest to its noun
            values[:2] = [""], [""]
        return tuple([self._grammar.category(role, *plain) for plain in product(*values)])

    def fixed(self, text: str, role: str, source: str, amounts: Amounts = NO_AMOUNTS) -> Candidate:
        """In this category the word stays as it is."""
        categories = (self._grammar.category(role),)
        return Candidate(categories, ReadingFacts(role, source), amounts, PhraseWord(text))

    def _taken_as(
        self, role: str, tag: str, source: str, name: str, lemma_tag: str
    ) -> tuple[tuple[int, ...], ReadingFacts]:
        """The categories and the facts of any word with such a reading."""
        is_odd = name in _PROPER and lemma_tag[NUMBER:CASE] + tag[NUMBER] == "SP"
        form = "plural" if is_odd else tag[NUMBER] + tag[CASE]
        facts = ReadingFacts(role, source, name, tag[GENDER], form)
        return self._numbers(role, tag[AGREEMENT]), facts

    def _candidates(self, text: str, senses: list[Sense], setting: Setting) -> Iterator[Candidate]:
        seen, is_capital = set(), setting.may_be_capital(text)
        for sense in senses:
            lexeme, tag, names, source, amounts = sense
            declining = lexeme if lexeme.inflection.cells else None
            word = PhraseWord(
                text, declining, tag, None, self._plurals.get(lexeme.lemma), source == RESTORED
            )
            for role in self._roles(sense, is_capital):
                if (key := (role, tag[AGREEMENT], lexeme)) not in seen:
                    seen.add(key)
                    taken = self._taken(role, tag, source, names[0], lexeme.inflection.lemma_tag)
                    own = word._replace(lexeme=None) if "k=half" in role else word
                    yield Candidate(*taken, amounts, own)

    def _labels(
        self, text: str, shape: str, known: list[Sense], setting: Setting
    ) -> Iterator[Candidate]:
        """The ways in which a word names something, and does not decline."""
        is_word = bool(known) and known[0].tag[VARIANT] != ABBREVIATION
        if shape == "mark":
            yield self.fixed(text, "Label[k=mark]", "listed")
        elif shape in ("digits", "code", "acronym", "upper") or (
            text.isupper() and (not is_word or known[0].tag[POS] == "C")
        ):
            yield self.fixed(text, "Label[k=code]", "listed")
        if not text[0].isalpha():
            return
        if not text.islower() or setting.may_be_capital(text):
            rarity = max((s.amounts.rarity for s in known if s.is_nominative), default=0)
            yield self.fixed(text, "Label[k=name]", "label", Amounts(rarity))
        if not known or known[0].tag[CASE] == "X":
            yield self.fixed(text, "Label[k=foreign]", "label")
        elif known[0].tag[POS] in "DT":
            yield self.fixed(text, "Label[k=word]", "label")

    def _guesses(self, text: str, known: list[Sense], setting: Setting) -> list[Sense]:
        name = clean_word(text.capitalize() if text.isupper() or text.islower() else text)
        may_be_name = setting.may_be_capital(text) or not (setting.has_capitals or known)
        found = self._senses.by_ending(name, known) if may_be_name else []
        is_only_name = text.islower() and not any(s.lexeme.lemma.islower() for s in known)
        if setting.guess and (not known or is_only_name):
            is_name = text[0].isupper() or (may_be_name and setting.hint not in ("", "thing"))
            is_acronym = text.isupper() and setting.has_capitals
            guessed = self._senses.unknown(name if is_name and not is_acronym else clean_word(text))
            settled = {sense.tag[CELL] for sense in found}
            found += [sense for sense in guessed if sense.tag[CELL] not in settled]
        if setting.guess and may_be_name:
            found += self._senses.as_name(
                name, known + found, setting.hint or "cell" * setting.is_cell
            )
        return found

    def _roles_by_form(self, text: str) -> list[str]:
        """Of what is no word: a number, an abbreviation, a placeholder."""
        if is_opaque(text):
            return ["Noun[k=thing]", "Label[k=code]"]
        if DIGITS.fullmatch(text):
            return ["Label[k=number]", f"Num[k={kind_of_number(text)}, -word]"]
        if is_legal_form(text):
            return ["Legal"]
        if len(text) == 1 or not text.endswith("."):
            return []
        if text.lower() in self._by_spelling:
            return self._by_spelling[text.lower()]
        if text[0].isdigit():
            return ["Day", "Abbreviation", "Adj[k=plain]"]
        return ["Abbreviation", *["Adj[k=plain]"] * (text.isupper() and len(text) > 2)]

    def _usual(self, known: list[Sense]) -> str:
        """A role that the tables give to just this word says most of it."""
        for sense in sorted(known, key=lambda s: (not s.is_nominative, -s.amounts.rarity)):
            if roles := self._roles(sense, False):
                role = roles[-1 if sense.lexeme.lemma in self._also else 0]
                return role + sense.tag[GENDER] * (sense.tag[POS] == "N")
        return "other" if known else "unknown"

    def _known(self, text: str, setting: Setting) -> list[Sense]:
        return self._senses.known(
            text,
            has_capitals=setting.has_capitals,
            is_cell=setting.is_cell,
            is_bare=setting.is_bare,
        )

    def of(self, text: str, setting: Setting) -> Word:
        shape = shape_of(text, setting.has_capitals)
        if roles := self._roles_by_form(text):
            found = [self.fixed(text, role, "listed") for role in roles]
            if roles[0] == "Abbreviation":
                known = self._known(text, setting)
                found += self._candidates(text, [s for s in known if s.tag[POS] == "N"], setting)
            return Word(found, shape, roles[0], "uninflected", "")
        known = self._known(text, setting) if shape != "mark" else []
        roles = self._by_spelling.get(text.lower(), [])
        exact = [sense for sense in known if sense.source != RESTORED or setting.is_cell]
        guesses = self._guesses(text, exact, setting) if text[-1].isalpha() else []
        found = [
            *(self.fixed(text, role, "listed") for role in roles),
            *self._labels(text, shape, known, setting),
            *self._candidates(text, known + guesses, setting),
        ]
        usual = roles[0] if roles else self._usual(known)
        if known and known[0].tag[POS] == "R" and not roles:
            usual = "Prep"
        return Word(found, shape, usual, _citable(known), text[-2:].lower())


def _by_word(words_by_role: dict[str, str]) -> dict[str, list[str]]:
    found = defaultdict(list)
    for role, words in words_by_role.items():
        for word in words.split():
            found[word].append(role)
    return dict(found)
