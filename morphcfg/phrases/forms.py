"""The words of a phrase in their new forms, chosen by paradigms/phrases/forms.yaml."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.phrases.doubts import RefusalError
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.tables.forms import forms_table
from morphcfg.tags.positions import (
    ABBREVIATION,
    AGREEMENT,
    CASE,
    DETAILED_POS,
    GENDER,
    MERGED,
    NUMBER,
    POS,
    VARIANT,
    VOICE,
    Tag,
    is_standard,
)
from morphcfg.tags.traits import GIVEN
from morphcfg.text.cleaning import capitalised_like
from morphcfg.words.forms import Rewriting, usual_first

# The positions of a tag that declension leaves alone: possessor, person, degree, negation, ….
_UNCHANGED = slice(CASE + 1, VOICE + 1)
_ANY_OR_NONE = "X-"  # at a position of a tag, these agree with everything
_DUAL = "D"  # rukama, očima


class PhraseWord(NamedTuple):
    """A leaf of a phrase's tree. One with neither a lexeme nor a value never changes."""

    text: str
    lexeme: Lexeme | None = None
    tag: str = ""  # of the reading in which the word was given
    value: int | None = None  # of a number that is spelt in several words
    plural_lexeme: Lexeme | None = None  # if the plural is another lexeme: pan, pánové
    is_bare: bool = False  # the lexeme has diacritics that the text lacks

    @property
    def traits(self) -> tuple[str, ...]:
        """The traits of the lexeme, such as its kinds of name."""
        return self.lexeme.inflection.traits if self.lexeme else ()

    @property
    def is_person(self) -> bool:
        """Whether the word is masculine animate or a given name."""
        return (bool(self.tag) and self.tag[GENDER] == "M") or GIVEN in self.traits


class WordChange(NamedTuple):
    """A word, its span of pieces, and the gender, number and case that it is to get."""

    start: int
    end: int
    word: PhraseWord
    goal: Agreement
    role: str  # the word's Role, or what its rule says that it Stays as


def covered_values(position: str, value: str) -> str:
    """Return the plain values that a tag's value stands for: the gender Y gives MI.

    The answer is empty for a value that agrees with everything. The dual counts as a plural.
    """
    if value in _ANY_OR_NONE:
        return ""
    return MERGED[position].get(value, value).replace(_DUAL, "P")


@cache
def covers(tag: str, goal: Agreement) -> bool:
    """Return whether a form with this tag has the goal's gender, number and case, where set."""
    for position, value, goal_value in zip(Agreement._fields, tag[AGREEMENT], goal, strict=True):
        values = covered_values(position, value)
        if values and goal_value and goal_value not in values:
            return False
    return True


def _is_declined_form(tag: str, other_tag: str) -> bool:
    """Return whether declension alone leads from one tag to another, which is no abbreviation."""
    personal = forms_table().personal_pronouns
    pos, other_pos = tag[DETAILED_POS], other_tag[DETAILED_POS]
    if pos != other_pos and not (pos in personal and other_pos in personal):
        return False
    return tag[_UNCHANGED] == other_tag[_UNCHANGED] and other_tag[VARIANT] != ABBREVIATION


def _rewritings_in_cases(inflection: Inflection, cases: str) -> list[Rewriting]:
    """Return an inflection's rewritings in these cases (or in all, for none), the usual first."""
    tag_cases = cases + _ANY_OR_NONE
    rewritings = [
        Rewriting(tuple(prefix.form for prefix in chain), cell.ending, Tag(tag))
        for cell in inflection.cells
        if not cases or cell.tag[CASE] in tag_cases
        for chain in inflection.chains
        if (tag := inflection.tag_with_prefixes(chain, cell.tag))
    ]
    return sorted(rewritings, key=usual_first)


@lru_cache(maxsize=1 << 15)
def rewritings_for(inflection: Inflection, tag: str, goal: Agreement) -> list[Rewriting]:
    """Return the rewritings that put a word with this tag into the goal, the usual one first.

    If there is none, a stand-in case is tried. A noun then tries any gender, because it may
    change its gender with its number: dítě, děti.
    """
    stand_in = forms_table().stand_in_cases.get(goal.case, "")
    in_case = _rewritings_in_cases(inflection, goal.case + stand_in)
    declined = [rewriting for rewriting in in_case if _is_declined_form(tag, rewriting.tag)]
    attempts = [goal, goal._replace(case=stand_in)] if stand_in else [goal]
    if tag[POS] == "N":
        attempts += [attempt._replace(gender="") for attempt in attempts]
    for attempt in attempts:
        if fitting := [rewriting for rewriting in declined if covers(rewriting.tag, attempt)]:
            return fitting
    return []


def _spell(text: str, lexeme: Lexeme, rewriting: Rewriting) -> str:
    """Return a lexeme's form in the letter case of `text`, the form that was typed.

    The letters that stay keep their case (McDonaldu), and a word in capitals goes on in them.
    """
    stem = "".join((*rewriting.prefixes, lexeme.stem, *lexeme.infixes))
    form = stem + rewriting.ending
    if len(text) > 1 and text.isupper():
        return form.upper()
    if stem and text.startswith(stem):
        return form
    shared = 0
    for old_letter, new_letter in zip(text.lower(), form.lower(), strict=False):
        if old_letter != new_letter:
            break
        shared += 1
    return text[:shared] + form[shared:] if shared else capitalised_like(text, form)


def _personal_pronoun(rewritings: list[Rewriting], after_preposition: bool) -> Rewriting:
    """Choose among jemu, mu and němu."""
    table = forms_table()
    order = table.personal_pronouns
    if after_preposition:
        order = (table.after_preposition, *order)
    return min(rewritings, key=lambda rewriting: order.index(rewriting.tag[DETAILED_POS]))


def _possessive_pronoun(word: PhraseWord, rewritings: list[Rewriting], is_dual: bool) -> Rewriting:
    """Choose the form nearest in length to the word: tvá goes on as tvé, and tvoje as tvojí."""

    def difference_in_length(rewriting: Rewriting) -> int:
        assert word.lexeme
        return abs(len(_spell(word.text, word.lexeme, rewriting)) - len(word.text))

    fitting = [
        rewriting
        for rewriting in rewritings
        if is_standard(rewriting.tag) and (rewriting.tag[NUMBER] == _DUAL) == is_dual
    ]
    return min(fitting or rewritings, key=difference_in_length)


def _shortest(rewritings: list[Rewriting]) -> Rewriting:
    """Choose the shortest ending, a standard one if there is any: Petru and not Petrovi."""
    standard = [rewriting for rewriting in rewritings if is_standard(rewriting.tag)]
    return min(standard or rewritings, key=lambda rewriting: len(rewriting.ending))


def _usual(rewritings: list[Rewriting], is_dual: bool) -> Rewriting:
    """Choose the first form that is a dual, or is none, as asked. Failing that, take the first."""
    for rewriting in rewritings:
        if (rewriting.tag[NUMBER] == _DUAL) == is_dual:
            return rewriting
    return rewritings[0]


def _may_take_short_ending(word: PhraseWord, goal: Agreement) -> bool:
    """Return whether the rule `short-ending` speaks of this word in this form."""
    rule = forms_table().short_ending
    is_such_a_form = goal.number == rule.number and goal.case in rule.cases
    return is_such_a_form and word.tag.startswith(rule.tag_start)


def _takes_short_ending(change: WordChange, goal: Agreement, following: WordChange) -> bool:
    """Return whether the next word goes on naming the same man: the panu of panu Novákovi."""
    if not _may_take_short_ending(change.word, goal):
        return False
    if following.goal != goal or following.start != change.end:
        return False
    word, next_word = change.word, following.word
    is_indeclinable = bool(next_word.tag) and next_word.tag[CASE] == "X"
    is_noun_or_name = next_word.tag.startswith("N") or next_word.text[0].isupper()
    rule = forms_table().short_ending
    is_exempt = (
        rule.exempt_name_kind in word.traits
        and rule.exempt_before_name_kind not in word.traits
        and rule.exempt_before_name_kind in next_word.traits
    )
    return is_noun_or_name and not is_indeclinable and not is_exempt


def _with_plural_gender(word: PhraseWord, lexeme: Lexeme, goal: Agreement) -> Agreement:
    """Return a noun's goal with the gender that `plural-genders` gives it there, if any."""
    rule = forms_table().plural_genders.get(lexeme.lemma)
    if rule and goal.number == "P" and word.tag[NUMBER] in rule.given_numbers:
        return goal._replace(gender=rule.by_case.get(goal.case, goal.gender))
    return goal


def _goals_after_nouns(changes: Sequence[WordChange]) -> tuple[list[Agreement], set[Agreement]]:
    """Return each word's goal, and those of the goals whose noun has a dual.

    A noun may take another gender or the dual in its plural, and the words that agree with it
    follow it: malé dítě gives malé děti, and modré oko gives modrýma očima.
    """
    goals, dual_goals = [change.goal for change in changes], set()
    for index, change in enumerate(changes):
        word, goal = change.word, change.goal
        if not word.lexeme or word.tag[POS] != "N" or word.tag[NUMBER] == goal.number == "S":
            continue
        noun_goal = _with_plural_gender(word, word.lexeme, goal)
        rewritings = rewritings_for(word.lexeme.inflection, word.tag, noun_goal)
        if rewritings and (gender := rewritings[0].tag[GENDER]) not in ("X", goal.gender):
            goals = [other._replace(gender=gender) if other == goal else other for other in goals]
        if any(rewriting.tag[NUMBER] == _DUAL for rewriting in rewritings):
            dual_goals.add(goals[index])
    return goals, dual_goals


def inflect_words(changes: Sequence[WordChange], *, after_preposition: bool) -> list[str]:
    """Return the new forms of words that change together. Raises InflectionError if one has none.

    `after_preposition` says that a preposition will stand before the first of them.
    """
    table, forms = forms_table(), []
    goals, dual_goals = _goals_after_nouns(changes)
    for index, (change, goal) in enumerate(zip(changes, goals, strict=True)):
        word = change.word
        # A personal pronoun may have to change although it has the case: jí, but k ní.
        is_personal = word.tag[DETAILED_POS] in table.personal_pronouns
        if not word.lexeme or (covers(word.tag, goal) and not is_personal):
            forms.append(word.text)
            continue
        lexeme = word.plural_lexeme if word.plural_lexeme and goal.number == "P" else word.lexeme
        rewritings = rewritings_for(lexeme.inflection, word.tag, goal)
        if not rewritings:
            raise RefusalError("no-form", word.text)
        if is_personal:
            rewriting = _personal_pronoun(rewritings, after_preposition and index == 0)
        elif word.tag[DETAILED_POS] in table.possessive_pronouns:
            rewriting = _possessive_pronoun(word, rewritings, is_dual=goal in dual_goals)
        elif index + 1 < len(changes) and _takes_short_ending(change, goal, changes[index + 1]):
            rewriting = _shortest(rewritings)
        else:
            rewriting = _usual(rewritings, is_dual=goal in dual_goals)
        forms.append(_spell(word.text, lexeme, rewriting))
    return forms


def effect_on_text(change: WordChange) -> tuple[Hashable, ...]:
    """Return a key that is equal for two changes that do the same to the text of any phrase.

    It is empty for a change that does nothing. Raises InflectionError if the word has no such form.
    """
    start, _, word, goal, _ = change
    if word.value is not None:
        return (start, goal)
    form = _form_alone(word, goal)
    return () if form == word.text else (start, form, _may_take_short_ending(word, goal))


@lru_cache(maxsize=1 << 14)
def _form_alone(word: PhraseWord, goal: Agreement) -> str:
    """Return the form that a word would get with no other word beside it."""
    change = WordChange(start=0, end=1, word=word, goal=goal, role="")
    (form,) = inflect_words([change], after_preposition=False)
    return form
