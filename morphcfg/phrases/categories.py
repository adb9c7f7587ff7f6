"""The categories that a word may have in a phrase, with their weights.

A weight is relative to the word's likeliest reading; ten points are a factor of ten.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import NOT_STANDARD
from morphcfg.lookup import Analysis, Lexeme
from morphcfg.phrases.forms import PhraseWord, agreeing_values
from morphcfg.phrases.grammar import Agreement, PhraseGrammar, table
from morphcfg.tags.positions import (
    ABBREVIATION,
    AGREEMENT,
    CASE,
    CELL,
    GENDER,
    KIND,
    NUMBER,
    POS,
    UNKNOWN,
    VARIANT,
)
from morphcfg.tags.traits import ADJECTIVAL, GIVEN, NATION, PLACE, SURNAME
from morphcfg.text.cleaning import clean_word
from morphcfg.words.analysis import Analyzer
from morphcfg.words.by_analogy import COMMON, NAME

_CELL_SHARE = 0.3  # how far the rarity of a case counts: each word that agrees repeats it
_RAREST = -28  # no word of the lexicon weighs less, so that agreement can still choose it
_RAREST_NAME = -12  # and a capital is good evidence for a name
_GUESS = -8
_SURNAME_BY_RULE = -7
_GIVEN_AS_SURNAME = -6
_NOT_NOMINATIVE = -40
_ACRONYM_AS_WORD = -25  # LED televize
_NAME_IN_LOWER_CASE = -20
_AS_TOLD = 22  # a place, where the user says that it is one
_LOWER_CASE_LABEL = -14
_NAME_IN_PLURAL = -20
_STREET = -14  # Jiráskova is a street before it is a woman
_ADJECTIVE_AS_PLACE = -4  # before a noun, Dobrá is seldom the village
_LONGEST_ACRONYM = 5
_PERSONAL_KINDS = ("man", "woman")


class Candidate(NamedTuple):
    """One category that a word may have, such as a given name in the nominative."""

    category: int
    weight: float
    word: PhraseWord


class Setting(NamedTuple):
    """What, beside its spelling, decides a word's categories."""

    has_capitals: bool  # the phrase is neither all in lower case nor all in capitals
    is_first: bool
    is_alone: bool
    kind: str | None
    guess: bool


class _Sense(NamedTuple):
    """A reading, with the weight of its lexeme and with its own."""

    word: PhraseWord
    lemma: str
    traits: tuple[str, ...]
    rarity: float
    weight: float


def _senses(text: str, analyses: Sequence[Analysis], base: float = 0) -> list[_Sense]:
    best: dict[Lexeme, float] = {}
    for own in analyses:
        best[own.lexeme] = max(own.score, best.get(own.lexeme, own.score))
    top, found = max(best.values(), default=0), []
    for own in analyses:
        lexeme, inflection = own.lexeme, own.lexeme.inflection
        rarity = max(best[lexeme] - top, _RAREST) + base
        weight = _CELL_SHARE * (own.score - best[lexeme])
        if own.score - best[lexeme] < NOT_STANDARD / 2:  # dobrý as a neuter
            continue
        doubt = _guess_doubt(text, inflection) if lexeme.guessed else ""
        word = PhraseWord(text, lexeme if inflection.cells else None, own.tag, doubt)
        traits = () if lexeme.guessed else inflection.traits
        found.append(_Sense(word, lexeme.lemma, traits, rarity, weight))
    return found


def _guess_doubt(text: str, inflection: Inflection) -> str:
    how = f"to decline like {inflection.paradigm}" if inflection.cells else "not to decline"
    return f"{text!r} is guessed {how}"


def _is_nominative(sense: _Sense) -> bool:
    return sense.word.tag[CASE] in "1X"


def _may_be_label(sense: _Sense) -> bool:
    """Novákové is a nominative too, but nothing is called so."""
    tag = sense.word.tag
    is_plural = tag[NUMBER] == "P" and (
        tag[GENDER] == "M" or tag[POS] == "A" or SURNAME in sense.traits
    )
    return (_is_nominative(sense) and not is_plural) or tag[POS] in "VDTI"


def _is_name_in_plural(sense: _Sense) -> bool:
    lexeme = sense.word.lexeme
    is_name = (
        not sense.lemma.islower() and NATION not in sense.traits and sense.word.tag[POS] == "N"
    )
    return bool(
        lexeme
        and is_name
        and lexeme.inflection.lemma_tag[NUMBER:CASE] + sense.word.tag[NUMBER] == "SP"
    )


def _is_thing(sense: _Sense) -> bool:
    return sense.word.tag[GENDER] != "M" and {GIVEN, SURNAME}.isdisjoint(sense.traits)


def _is_surname(sense: _Sense, gender: str) -> bool:
    is_name = SURNAME in sense.traits or GIVEN in sense.traits
    return is_name and sense.word.tag[GENDER] == gender


class Categories:
    """Gives a word its candidates: Jana is a woman's name, or a form of the man's name Jan."""

    def __init__(self, analyzer: Analyzer, grammar: PhraseGrammar) -> None:
        self._analyzer, self._grammar = analyzer, grammar
        words = table("words")
        self._by_tag = [(re.compile(tag).match, name) for tag, name in words["tags"].items()]
        self._by_lemma = {w: name for name, own in words["lemmas"].items() for w in own.split()}
        self._by_spelling: dict[str, list[str]] = defaultdict(list)
        for name, spellings in words["spellings"].items():
            for spelling in spellings.split():
                self._by_spelling[spelling].append(name)
        self._adjectival = tuple(words["adjectives"].split())
        self._models: dict[str, str] = words["surnames"]
        self._numbers = cache(self._numbers_of)

    def _known(self, text: str, setting: Setting) -> list[_Sense]:
        def analyses(spelling: str) -> list[Analysis]:
            found = self._analyzer.analyze(clean_word(spelling))
            return [analysis for analysis in found if analysis.tag != UNKNOWN]

        senses = _senses(text, analyses(text))
        if text.islower() and (not setting.has_capitals or not senses):
            is_told = setting.kind in _PERSONAL_KINDS or setting.kind == "place"
            base = _NAME_IN_LOWER_CASE if senses and not is_told else 0
            names = _senses(text, analyses(text.capitalize()), base)
            senses += [sense for sense in names if not sense.lemma.islower()]
        return senses

    def _names(self, sense: _Sense, is_capital: bool) -> Iterator[tuple[str, float]]:
        """Each category of a reading, and its weight."""
        tag, rarity = sense.word.tag, sense.rarity
        as_name = max(rarity, _RAREST_NAME) if is_capital else rarity
        if tag[KIND] != "NN":
            if name := (tag[POS] == "C" and self._by_lemma.get(sense.lemma)) or self._name_of(tag):
                yield name, as_name if tag[POS] == "A" else rarity
            if is_capital and re.match("AA[MF]S.....1", tag):
                yield "Surname[k=adjective]", as_name + _SURNAME_BY_RULE
        elif GIVEN in sense.traits or SURNAME in sense.traits:
            if GIVEN in sense.traits:
                yield "Given", as_name
            if SURNAME in sense.traits or tag[GENDER] == "M":
                kind = "adjective" if ADJECTIVAL in sense.traits else "noun"
                yield (
                    f"Surname[k={kind}]",
                    as_name + _GIVEN_AS_SURNAME * (SURNAME not in sense.traits),
                )
        elif sense.word.doubt and not sense.lemma.islower() and tag[GENDER] == "M":
            yield "Surname[k=noun]", rarity
            yield "Given", rarity + _GIVEN_AS_SURNAME
        else:
            kind = "place" if PLACE in sense.traits else "person" if tag[GENDER] == "M" else "thing"
            yield (
                self._by_lemma.get(sense.lemma.lower(), f"Noun[k={kind}]"),
                as_name,
            )
            if NATION in sense.traits:
                yield "Surname[k=noun]", as_name
            if sense.word.doubt and not sense.lemma.islower() and tag[GENDER] == "F":
                yield "Given", rarity

    def _as_lemma(self, text: str, lexeme: Lexeme, weight: float, doubt: str) -> _Sense:
        word = PhraseWord(text, lexeme, lexeme.inflection.lemma_tag, doubt)
        return _Sense(word, lexeme.lemma, () if doubt else (SURNAME,), weight, 0)

    def _by_model(self, text: str, name: str, weight: float) -> Iterator[_Sense]:
        """A surname whose ending leaves no doubt."""
        for ending, model in self._models.items():
            if name.endswith(ending) and len(name) > len(ending) + 1:
                like = next(
                    w
                    for w in self._analyzer.lexicon.lexemes(model)
                    if w.inflection.paradigm == model
                )
                stem = name[: len(name) - len(like.inflection.citation)]
                yield self._as_lemma(text, Lexeme(stem, like.inflection), weight, "")
                return

    def _guessed_lemma(self, text: str, name: str, pattern: str, weight: float) -> Iterator[_Sense]:
        allowed = re.compile(pattern).match
        if like := self._analyzer.guesser.lexeme(name, lambda i: allowed(i.lemma_tag)):
            yield self._as_lemma(text, like, weight, _guess_doubt(text, like.inflection))

    def _guesses(self, text: str, known: list[_Sense], setting: Setting) -> list[_Sense]:
        """Any word may be a surname, or the name of a place."""
        is_told = setting.kind in (*_PERSONAL_KINDS, "place")
        is_name = text[0].isupper() or (is_told and not setting.has_capitals and not known)
        name = clean_word(text.capitalize() if text.isupper() or text.islower() else text)
        found: list[_Sense] = []
        if not known and setting.guess:
            spelling = (
                name
                if is_name and not (text.isupper() and setting.has_capitals)
                else clean_word(text)
            )
            found = _senses(text, self._analyzer.analyze(spelling, guess=True), _GUESS)
            found = [sense for sense in found if sense.word.tag != UNKNOWN]
        if not (is_name or (not setting.has_capitals and not setting.is_first and not known)):
            return found
        may_be_man = setting.kind in _PERSONAL_KINDS or not (setting.kind or setting.is_alone)
        if not may_be_man and any(_is_thing(sense) and _is_nominative(sense) for sense in known):
            return found
        nominatives = [sense for sense in known or found if _is_nominative(sense)]
        weight = _SURNAME_BY_RULE + (
            0 if nominatives or (known and known[0].word.tag[POS] == "V") else _NOT_NOMINATIVE
        )
        by_model = list(self._by_model(text, name, weight if known else 0))
        if by_model and not any(s.word.tag[CELL] == by_model[0].word.tag[CELL] for s in known):
            found += by_model
        is_fixed = any(s.word.tag[CASE] == "X" for s in known[:1])
        if not setting.guess or by_model or (is_fixed and setting.is_first):
            return found
        if not any(_is_surname(s, "M") and _is_nominative(s) for s in known):
            is_other_name = any(not s.lemma.islower() for s in nominatives if known)
            found += self._guessed_lemma(
                text, name, "NNMS", weight + _SURNAME_BY_RULE * (is_other_name or not known)
            )
        if known and not setting.is_first and not any(_is_surname(s, "M") for s in known):
            men = [
                a
                for a in self._analyzer.guesser.by_analogy(name, {NAME: 1})
                if a.tag[GENDER] == "M"
            ]
            found += [s for s in _senses(text, men, 2 * _SURNAME_BY_RULE) if not _is_nominative(s)]
        if setting.kind in ("place", "thing") and not any(map(_is_thing, nominatives)):
            found += self._guessed_lemma(text, name, "NN[IFN]", weight + _GUESS)
        return found

    def _fixed(
        self, text: str, known: list[_Sense], setting: Setting
    ) -> Iterator[tuple[str, float]]:
        """The categories in which a word stays as it is."""
        for name in self._by_spelling.get(text.lower(), ()):
            yield name, 0
        is_word = bool(known) and known[0].word.tag[VARIANT] != ABBREVIATION
        if not text[0].isalnum():
            yield "Label[k=code]", _LOWER_CASE_LABEL
        elif (not text.replace("-", "").isalpha() and any(map(str.isdigit, text))) or (
            text.isupper()
            and (setting.has_capitals or not is_word or known[0].word.tag[POS] == "C")
        ):
            yield "Label[k=code]", 0
        if not text[0].isalpha():
            return
        fixed = [s.rarity for s in known if _may_be_label(s)]
        weight = max(fixed, default=_NOT_NOMINATIVE if known else 0)
        if not text.islower():
            declines = any(
                re.match("[NA][NA]FS1", s.word.tag)
                and (SURNAME in s.traits or s.word.tag[POS] == "A")
                for s in known
            )
            yield (
                "Label[k=name]",
                (max(weight, _RAREST_NAME) if fixed else weight) + _RAREST_NAME * declines,
            )
        if not known or any(s.word.tag[CASE] == "X" for s in known[:1]):
            yield "Label[k=foreign]", 0
        elif known[0].word.tag[POS] in "DT":
            yield "Label[k=word]", _LOWER_CASE_LABEL

    def _numbers_of(self, name: str, agreement: str) -> list[int]:
        """A category for each plain value that the tag covers."""
        values = [
            agreeing_values(*pair) or [""]
            for pair in zip(Agreement._fields, agreement, strict=True)
        ]
        if name.startswith("Num"):  # it has a case, and leaves the rest to its noun
            values[:2] = [""], [""]
        return [self._grammar.category(name, *plain) for plain in product(*values)]

    def _name_of(self, tag: str) -> str | None:
        return next((name for fits, name in self._by_tag if fits(tag)), None)

    def of(self, text: str, setting: Setting) -> list[Candidate]:
        known = self._known(text, setting) if text[0].isalnum() else []
        category = self._grammar.category
        is_first_letter = setting.is_first and len(text) == 1 and not setting.is_alone
        if is_first_letter and any(sense.word.tag[POS] == "R" for sense in known):
            return [Candidate(category("Prep"), 0, PhraseWord(text))]  # U Lesa is no man
        found = [
            Candidate(category(name), weight, PhraseWord(text))
            for name, weight in self._fixed(text, known, setting)
        ]
        is_acronym = setting.has_capitals and text.isupper() and 1 < len(text) <= _LONGEST_ACRONYM
        best: dict[tuple[int, Lexeme | None], Candidate] = {}
        is_adjective = any(sense.word.tag[POS] == "A" for sense in known)
        is_possessive = any(sense.word.tag[KIND] == "AU" for sense in known)
        is_street = is_possessive and setting.is_alone and setting.kind not in _PERSONAL_KINDS
        is_person = any(GIVEN in sense.traits for sense in known)
        senses = known + (self._guesses(text, known, setting) if text[-1].isalpha() else [])
        if (
            text[0].isupper()
            and not is_adjective
            and not is_person
            and text.lower().endswith(self._adjectival)
        ):
            analyses = self._analyzer.guesser.by_analogy(clean_word(text.lower()), {COMMON: 1})
            guessed = _senses(text, [a for a in analyses if a.tag[POS] == "A"], _GUESS)
            senses += guessed if setting.guess else []
        for sense in senses:
            tag = sense.word.tag
            for name, weight in self._names(sense, text[0].isupper()):
                if is_adjective and text[0].isupper() and name == "Noun[k=thing]":
                    name = "Noun[k=alone]"  # Krásná is a place, but not in Krásná Hora
                if is_adjective and name == "Noun[k=place]" and not setting.is_alone:
                    weight += _ADJECTIVE_AS_PLACE
                if is_street and name.startswith("Surname"):
                    weight += _STREET
                if _is_name_in_plural(sense):
                    weight += _NAME_IN_PLURAL
                is_of_place = PLACE in sense.traits or name.startswith("Adj")
                weight += sense.weight + _AS_TOLD * (setting.kind == "place" and is_of_place)
                if is_acronym and tag[CASE] != "X" and not name.startswith("Surname"):
                    weight += _ACRONYM_AS_WORD
                word = PhraseWord(text) if "k=half" in name else sense.word
                for number in self._numbers(name, tag[AGREEMENT]):
                    option = Candidate(number, weight, word)
                    key = (option.category, sense.word.lexeme)
                    if key not in best or weight > best[key].weight:
                        best[key] = option
        return [*found, *best.values()]
