"""The categories that a word may have in a phrase, by paradigms/phrases/words.yaml."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from itertools import product

from morphcfg.phrases import facts
from morphcfg.phrases.bearers import bearers_of
from morphcfg.phrases.candidates import Candidate, PhraseContext, WordCandidates
from morphcfg.phrases.facts import NO_AMOUNTS, Amounts, Citable, ReadingFacts, Source
from morphcfg.phrases.forms import PhraseWord, covered_values
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.numerals import number_kind_of_digits
from morphcfg.phrases.pieces import is_legal_form, is_opaque
from morphcfg.phrases.roles import Role, numeral_role
from morphcfg.phrases.senses import Sense, Senses
from morphcfg.phrases.tables.forms import forms_table
from morphcfg.phrases.tables.kinds import THING
from morphcfg.phrases.tables.words import words_table
from morphcfg.tags.positions import (
    ABBREVIATION,
    AGREEMENT,
    CASE,
    GENDER,
    NUMBER,
    POS,
    UP_TO_CASE,
    VARIANT,
)
from morphcfg.tags.traits import GIVEN, PLACE, SURNAME
from morphcfg.text.cleaning import clean_word
from morphcfg.text.shapes import DIGITS, shape_of
from morphcfg.words.analysis import Analyzer

_PROPER_NAMES = {GIVEN, SURNAME, PLACE, facts.UNKNOWN_NAME}
# Values of the fact `shape`, which says what characters and letter case a piece has.
_MARK_SHAPE, _CODE_SHAPES = "mark", ("digits", "code", "acronym", "upper")
_NOUN_OR_NUMERAL, _ADVERB_OR_PARTICLE = "NC", "DT"  # as a tag's part of speech
_ROMAN_NUMERAL = "C}"  # the start of its tag
_ROLES_OF_NAMES = (Role.GIVEN_NAME, Role.SURNAME)
_ENDING_LENGTH = 2  # letters of the fact `ending`


def _citable(known: list[Sense]) -> str:
    """Return the fact `citable` of a word that has these senses in the lexicon."""
    if not known:
        return Citable.UNKNOWN
    if any(sense.is_nominative for sense in known):
        return Citable.NOMINATIVE
    has_no_case = any(sense.tag[CASE] == "-" for sense in known)
    return Citable.UNINFLECTED if has_no_case else Citable.OBLIQUE


def _amounts_in_role(sense: Sense, role: str, text: str) -> Amounts:
    """Return the amounts of a sense in a role. Those of a person's name count its bearers."""
    if not role.startswith(_ROLES_OF_NAMES):
        return sense.amounts
    # An adjective that is taken for a surname has a lemma in small letters, and maybe another sex.
    lemma, gender = sense.lexeme.lemma, sense.tag[GENDER]
    bearers = bearers_of(text.capitalize() if lemma.islower() else lemma)
    is_given = role == Role.GIVEN_NAME
    in_role = bearers.as_given_name(gender) if is_given else bearers.as_surname(gender)
    rarity, oddness, length, plurality, *_ = sense.amounts
    # Many bearers must not make Jana the genitive of Jan, so only a nominative gains by them.
    gained = in_role if sense.is_nominative else 0
    return Amounts(rarity, oddness, length, plurality, gained, minority=in_role - max(bearers))


class Categories:
    """Gives a word its candidates: Jana is a woman's name, or a form of the man's name Jan."""

    def __init__(self, analyzer: Analyzer, grammar: PhraseGrammar) -> None:
        self.senses, self._grammar, self._table = Senses(analyzer), grammar, words_table()
        self._plural_lexemes = {
            lemma: lexeme
            for lemma, paradigm in forms_table().plural_paradigms.items()
            for lexeme in analyzer.lexicon.lexemes(lemma)
            if lexeme.inflection.paradigm == paradigm
        }
        # These depend on a tag and not on the word, so they remember all their answers.
        self._roles_of_reading = cache(self._roles_of_reading_uncached)
        self._categories = cache(self._categories_uncached)
        self._categories_and_facts = cache(self._categories_and_facts_uncached)

    def candidates_of(self, text: str, context: PhraseContext) -> WordCandidates:
        """Return all the ways to take one piece of a phrase."""
        shape = shape_of(text, context.has_capitals)
        if roles := self._roles_of_non_word(text):
            return self._non_word(text, shape, roles, context)
        known = [] if shape == _MARK_SHAPE else self._known_senses(text, context)
        guesses = self._guessed_senses(text, known, context) if self._may_take_endings(text) else []
        listed_roles = self._table.roles_by_spelling.get(text.lower(), [])
        candidates = [
            *(self.fixed_candidate(text, role, Source.LISTED) for role in listed_roles),
            *self._label_candidates(text, shape, known, context),
            *self._sense_candidates(text, known + guesses, context),
        ]
        usual = listed_roles[0] if listed_roles else self._usual_role(known)
        ending = text[-_ENDING_LENGTH:].lower()
        return WordCandidates(candidates, shape, usual, _citable(known), ending)

    def fixed_candidate(
        self, text: str, role: str, source: str, amounts: Amounts = NO_AMOUNTS
    ) -> Candidate:
        """Return a candidate in which the text has this role and never changes its form."""
        categories = (self._grammar.category(role),)
        return Candidate(categories, ReadingFacts(role, source), amounts, PhraseWord(text))

    def _roles_of_non_word(self, text: str) -> list[str]:
        """Return the roles of a placeholder, a number or an abbreviation. A word gets none."""
        if text.isalpha() and not is_legal_form(text):
            return []
        if is_opaque(text):
            return [Role.THING, Role.CODE_LABEL]
        if DIGITS.fullmatch(text):
            return [Role.NUMBER_LABEL, numeral_role(number_kind_of_digits(text), in_words=False)]
        if is_legal_form(text):
            return [Role.LEGAL_FORM]
        if len(text) == 1 or not text.endswith("."):
            return []
        if text.lower() in self._table.roles_by_spelling:
            return self._table.roles_by_spelling[text.lower()]
        if text[0].isdigit():  # 24. is a day, a part of a name, or an ordinal
            return [Role.DAY, Role.ABBREVIATION, Role.ADJECTIVE]
        if text.isupper() and len(text) > len("X."):  # no initial, so maybe an ordinal: XIV.
            return [Role.ABBREVIATION, Role.ADJECTIVE]
        return [Role.ABBREVIATION]

    def _non_word(
        self, text: str, shape: str, roles: list[str], context: PhraseContext
    ) -> WordCandidates:
        """Return the candidates of a piece with these roles. An abbreviation may be a noun too."""
        candidates = [self.fixed_candidate(text, role, Source.LISTED) for role in roles]
        usual = roles[0]
        if usual == Role.ABBREVIATION and text not in self._table.degrees:
            nouns = [sense for sense in self._known_senses(text, context) if sense.tag[POS] == "N"]
            candidates += self._sense_candidates(text, nouns, context)
        return WordCandidates(candidates, shape, usual, Citable.UNINFLECTED, ending="")

    def _may_take_endings(self, text: str) -> bool:
        """Return whether a word ends in a letter that a Czech ending can follow."""
        return text[-1].isalpha() and text[-1].lower() not in self._table.last_letters_of_fixed

    def _known_senses(self, text: str, context: PhraseContext) -> list[Sense]:
        return self.senses.in_lexicon(
            text,
            has_capitals=context.has_capitals,
            is_addressee=context.is_addressee,
            is_bare=context.is_bare,
        )

    def _guessed_senses(self, text: str, known: list[Sense], context: PhraseContext) -> list[Sense]:
        """Return the senses that a word may have beside those that the lexicon knows."""
        if not context.is_addressee:
            # The word may be meant just as it is typed, so added diacritics do not stop a guess.
            known = [sense for sense in known if sense.source != Source.RESTORED]
        name = clean_word(text.capitalize() if text.isupper() or text.islower() else text)
        # In a phrase without capitals, any unknown word may be a name.
        may_be_name = context.may_be_capital(text) or (not context.has_capitals and not known)
        if len(text) > 1 and text.isupper() and known and known[0].tag.startswith(_ROMAN_NUMERAL):
            may_be_name = context.is_addressee and not context.has_capitals  # LI, but Karel IV
        guesses = self.senses.surname_by_ending(name, known) if may_be_name else []
        if not context.guess:
            return guesses
        lacks_common_sense = text.islower() and not any(
            sense.lexeme.lemma.islower() for sense in known
        )
        if not known or lacks_common_sense:
            is_name = text[0].isupper() or (may_be_name and context.hint not in ("", THING))
            is_acronym = text.isupper() and context.has_capitals
            spelling = name if is_name and not is_acronym else clean_word(text)
            settled_tag_starts = {sense.tag[UP_TO_CASE] for sense in guesses}
            for sense in self.senses.guess_word(spelling):
                if sense.tag[UP_TO_CASE] not in settled_tag_starts:
                    guesses.append(sense)
        if may_be_name:
            hint = context.hint or (facts.ADDRESSEE if context.is_addressee else "")
            guesses += self.senses.guess_names(name, known + guesses, hint)
        return guesses

    def _label_candidates(
        self, text: str, shape: str, known: list[Sense], context: PhraseContext
    ) -> Iterator[Candidate]:
        """Yield the ways in which a piece names something and does not decline: tarif Start."""
        best_tag = known[0].tag if known else None
        # In capitals, these are codes: an unknown word, an abbreviation and a Roman numeral.
        may_be_code = not best_tag or best_tag[VARIANT] == ABBREVIATION or best_tag[POS] == "C"
        if shape == _MARK_SHAPE:
            yield self.fixed_candidate(text, Role.MARK_LABEL, Source.LISTED)
        elif shape in _CODE_SHAPES or (text.isupper() and may_be_code):
            yield self.fixed_candidate(text, Role.CODE_LABEL, Source.LISTED)
        if not text[0].isalpha():
            return
        if not text.islower() or context.may_be_capital(text):
            rarities = (sense.amounts.rarity for sense in known if sense.is_nominative)
            amounts = Amounts(rarity=max(rarities, default=0))
            yield self.fixed_candidate(text, Role.NAME_LABEL, Source.LABEL, amounts)
            if not text.lower().endswith(self._table.feminine_endings):
                bearers = bearers_of(text.capitalize())
                women = bearers.surname_of_women
                amounts = Amounts(amounts.rarity, bearers=women, minority=women - max(bearers))
                yield self.fixed_candidate(text, Role.FIXED_SURNAME, Source.LABEL, amounts)
        if not best_tag or best_tag[CASE] == "X":  # unknown or indeclinable
            yield self.fixed_candidate(text, Role.FOREIGN_LABEL, Source.LABEL)
        elif best_tag[POS] in _ADVERB_OR_PARTICLE:
            yield self.fixed_candidate(text, Role.WORD_LABEL, Source.LABEL)

    def _sense_candidates(
        self, text: str, senses: list[Sense], context: PhraseContext
    ) -> Iterator[Candidate]:
        """Yield a candidate for each role of each sense, but none that only repeats another."""
        seen, may_be_capital = set(), context.may_be_capital(text)
        for sense in senses:
            lexeme, tag, name_kinds, source, _ = sense
            lemma, declining = lexeme.lemma, lexeme if lexeme.inflection.cells else None
            plural_lexeme = self._plural_lexemes.get(lemma)
            word = PhraseWord(text, declining, tag, None, plural_lexeme, source == Source.RESTORED)
            rare_roles = self._table.rare_roles_by_lemma.get(lemma, ())
            for role in (*self._roles_of_sense(sense, may_be_capital), *rare_roles):
                key = (role, tag[AGREEMENT], lexeme)
                if key in seen:
                    continue
                seen.add(key)
                categories, reading_facts = self._categories_and_facts(
                    role, tag, source, name_kinds[0], lexeme.inflection.lemma_tag
                )
                # A half does not decline before its noun: před půl hodinou.
                leaf = word._replace(lexeme=None) if role == Role.HALF else word
                amounts = _amounts_in_role(sense, role, text)
                yield Candidate(categories, reading_facts, amounts, leaf)

    def _roles_of_sense(self, sense: Sense, may_be_capital: bool) -> list[str]:
        """Return a sense's roles. A common noun or a numeral may have some by its lemma."""
        roles = self._roles_of_reading(sense.tag, sense.name_kinds, may_be_capital)
        if sense.tag[POS] not in _NOUN_OR_NUMERAL or sense.name_kinds[0] in _PROPER_NAMES:
            return roles
        lemma, table = sense.lexeme.lemma, self._table
        return [*table.roles_by_lemma.get(lemma, roles), *table.more_roles_by_lemma.get(lemma, ())]

    def _roles_of_reading_uncached(
        self, tag: str, name_kinds: tuple[str, ...], may_be_capital: bool
    ) -> list[str]:
        """Return the roles that the rows of `readings` give to a reading, each once."""
        rules = self._table.readings
        roles = [rule.role for rule in rules if rule.fits(tag, name_kinds, may_be_capital)]
        return list(dict.fromkeys(roles))

    def _categories_and_facts_uncached(
        self, role: str, tag: str, source: str, name_kind: str, lemma_tag: str
    ) -> tuple[tuple[int, ...], ReadingFacts]:
        """Return the categories and the facts of any word that has such a reading in this role."""
        has_singular = lemma_tag[NUMBER : NUMBER + 1] == "S"  # the lemma's tag may be empty
        is_odd_plural = name_kind in _PROPER_NAMES and has_singular and tag[NUMBER] == "P"
        form = facts.ODD_PLURAL if is_odd_plural else tag[NUMBER] + tag[CASE]
        reading_facts = ReadingFacts(role, source, name_kind, tag[GENDER], form)
        return self._categories(role, tag[GENDER], tag[NUMBER], tag[CASE]), reading_facts

    def _categories_uncached(
        self, role: str, gender: str, number: str, case: str
    ) -> tuple[int, ...]:
        """Return a role's category for each plain gender, number and case that a tag's cover."""
        left_open = [""]
        genders = covered_values("gender", gender) or left_open
        numbers = covered_values("number", number) or left_open
        cases = covered_values("case", case) or left_open
        if role.startswith(Role.NUMERAL):  # it has a case, and leaves the rest to its noun
            genders = numbers = left_open
        agreements = product(genders, numbers, cases)
        return tuple([self._grammar.category(role, *agreement) for agreement in agreements])

    def _usual_role(self, known: list[Sense]) -> str:
        """Return the fact `usual`: the role of the commonest sense, and a noun's gender after it.

        A nominative goes before any other sense.
        """
        if not known:
            return facts.USUAL_OF_UNKNOWN
        if known[0].tag[POS] == "R":
            return Role.PREPOSITION
        ranked = sorted(known, key=lambda sense: (not sense.is_nominative, -sense.amounts.rarity))
        for sense in ranked:
            if roles := self._roles_of_sense(sense, False):
                # A role that is added for just this lemma says more than that of its tag.
                has_added_role = sense.lexeme.lemma in self._table.more_roles_by_lemma
                role = roles[-1] if has_added_role else roles[0]
                return role + sense.tag[GENDER] if sense.tag[POS] == "N" else role
        return facts.USUAL_WITHOUT_ROLE
