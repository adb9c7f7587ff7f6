"""Generating a word again with other features, in the style in which it was written."""

from __future__ import annotations

from functools import lru_cache
from os.path import commonprefix
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Lexeme
from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.rewriting.changes import (
    SINGULAR,
    THIRD,
    Change,
    cases_of,
    genders_and_numbers,
    matching_genders_and_numbers,
    person_of,
)
from morphcfg.sentences.rewriting.rules import DECLINED, FINITE, PERSONAL, rules
from morphcfg.tags.positions import (
    DETAILED_POS,
    NUMBER,
    PERSON,
    POS,
    POSSESSOR_GENDER,
    POSSESSOR_NUMBER,
    SUBPOS,
    TENSE,
    VARIANT,
    VOICE,
    is_standard,
    plain_values,
)
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of

_REMEMBERED_FORMS = 1 << 13
_KEPT = slice(TENSE, VOICE + 1)  # the tense, the degree, the negation and the voice
# Of these words' variants, the one that begins like the old form is taken: svém, své; myslil,
# myslila. They are possessive pronouns and past participles.
_WITH_RIVAL_STEMS = ("PS", "P8", "Vp")
_IMPERATIVE, _GENITIVE = "Vi", "2"
# The kinds of personal pronoun, by the second position of their tags: tebe, tě, and něj
STRESSED, CLITIC, AFTER_PREPOSITION = "P", "H", "5"


class Goal(NamedTuple):
    """The plain values that a form must show. An empty one does not matter."""

    gender: str
    number: str
    case: str = ""
    person: str = ""
    possessor_gender: str = ""
    possessor_number: str = ""
    subtypes: str = ""  # of a personal pronoun, in the order in which they are preferred


def current_values(reading: Candidate, change: Change | None = None) -> Goal:
    """Return the values of a reading. If it is ambiguous, the change's old features choose."""
    tag = reading.tag
    gender, number = (
        matching_genders_and_numbers(tag, change.old) if change else genders_and_numbers(tag)
    )[0]
    kind = rules().kinds[tag[DETAILED_POS]]
    case = cases_of(tag)[0] if kind in (DECLINED, PERSONAL) else ""
    if kind in (FINITE, PERSONAL):
        return Goal(gender, number, case, person_of(tag))
    possessor_gender = plain_values("possessor_gender", tag[POSSESSOR_GENDER])[0].strip("-")
    possessor_number = tag[POSSESSOR_NUMBER].strip("-")
    person = tag[PERSON].strip("-") if possessor_number else ""
    return Goal(gender, number, case, person, possessor_gender, possessor_number)


def changed_goal(goal: Goal, reading: Candidate, change: Change) -> Goal:
    """Return the values that a word has after the change of what it agrees with."""
    new, kind = change.new, rules().kinds[reading.tag[DETAILED_POS]]
    goal = goal._replace(gender=new.gender or goal.gender)
    if kind in (FINITE, PERSONAL):
        keeps_number = bool(change.old.verb_number)  # an addressee's, unless ty or vy is asked for
        number = new.verb_number or ("" if keeps_number else new.number) or goal.number
        return goal._replace(number=number, person=new.person or goal.person)
    if kind == DECLINED and new.counted_gender:  # pět žen je připravených
        return goal._replace(gender=new.counted_gender, number="P", case=_GENITIVE)
    return goal._replace(number=new.number or goal.number)


def with_possessor(goal: Goal, change: Change) -> Goal:
    """Return the values of a possessive pronoun after the change of its possessor."""
    new = change.new
    number = new.verb_number or ("" if change.old.verb_number else new.number)
    goal = goal._replace(person=new.person or goal.person)
    goal = goal._replace(possessor_number=number or goal.possessor_number)
    shows_gender = goal.person == THIRD and goal.possessor_number == SINGULAR
    gender = (new.gender or goal.possessor_gender) if shows_gender else ""
    return goal._replace(possessor_gender=gender)


def _meets_goal(tag: str, goal: Goal) -> bool:
    """Tell whether a form with this tag shows the values of a goal. A dual never does."""
    if (goal.gender, goal.number) not in genders_and_numbers(tag) or tag[NUMBER] == "D":
        return False
    if not goal.person:
        has_fused_auxiliary = tag[PERSON] == "2"  # as `byls` has
        return goal.case in cases_of(tag) and not has_fused_auxiliary
    possessor_genders = plain_values("possessor_gender", tag[POSSESSOR_GENDER])
    return (
        goal.case in cases_of(tag)
        and person_of(tag) == goal.person
        and goal.possessor_gender in possessor_genders
        and goal.possessor_number in tag[POSSESSOR_NUMBER]
    )


class Forms:
    """Generates the forms of words that are known by their readings."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self.changed = lru_cache(_REMEMBERED_FORMS)(self._changed)

    def _analysis_of(self, reading: Candidate) -> Analysis | None:
        """Return the analysis that a reading was made from.

        If no lemma matches, the tag decides, since the tagger gives a passive participle another
        lemma than the dictionary does.
        """
        analyses = self._analyzer.analyze(reading.form, guess=True)
        analyses = [analysis for analysis in analyses if analysis.tag == reading.tag]
        with_lemma = (analysis for analysis in analyses if analysis.lexeme.lemma == reading.lemma)
        return next(with_lemma, analyses[0] if analyses else None)

    def _lexemes(self, analysis: Analysis, goal: Goal) -> list[Lexeme]:
        """Return the lexemes that hold a word's forms. A pronoun has one for each person."""
        lemma = analysis.lexeme.lemma
        for by_person in (rules().personal, rules().possessive):
            if lemma in by_person.values() and goal.person:
                return list(self._analyzer.lexicon.lexemes(by_person[goal.person]))
        if analysis.lexeme.inflection.lemma_tag:
            return [analysis.lexeme]
        return [analysis.lexeme, *self._analyzer.lexicon.lexemes(lemma)]  # a supplement: du, jít

    def _forms_meeting(self, analysis: Analysis, goal: Goal) -> list[Analysis]:
        """Return the forms that meet a goal. The subtypes of a pronoun are tried in their order."""
        tag = analysis.tag
        for subtype in goal.subtypes or tag[SUBPOS]:
            forms = [
                form
                for lexeme in self._lexemes(analysis, goal)
                for form in forms_of(lexeme, tag[POS] + subtype)
                if _kept_values(form.tag) == _kept_values(tag) and _meets_goal(form.tag, goal)
            ]
            if forms:
                return forms
        return []

    def _changed(self, reading: Candidate, old: Goal, new: Goal) -> str | None:
        """Return the form that a word takes with new values, or None if it has none.

        A standard possessive pronoun or past participle takes the variant that begins most like it.
        Any other declined word, and an imperative, keeps its variant if it can: pojďte gives pojď.
        If several forms share the new tag, the one at the old form's index is taken: sám gives
        sama, and samý gives samá.
        """
        analysis = self._analysis_of(reading)
        if not analysis or not (options := self._forms_meeting(analysis, new)):
            return None
        tag = reading.tag
        kind = rules().kinds[tag[DETAILED_POS]]
        new_spellings = [form.form() for form in options if form.tag[VARIANT] == tag[VARIANT]]
        standard = [form.form() for form in options if is_standard(form.tag)]
        if standard and is_standard(tag) and tag[DETAILED_POS] in _WITH_RIVAL_STEMS:
            return max(standard, key=lambda form: _shared_start(form, reading.form.lower()))
        if not new_spellings or not (kind == DECLINED or tag[DETAILED_POS] == _IMPERATIVE):
            return options[0].form() if is_standard(options[0].tag) or new_spellings else None
        old_options = self._forms_meeting(analysis, old)
        old_spellings = [form.form() for form in old_options if form.tag[VARIANT] == tag[VARIANT]]
        place = old_spellings.index(analysis.form()) if analysis.form() in old_spellings else 0
        return new_spellings[place if len(old_spellings) == len(new_spellings) else 0]

    def auxiliary(self, person: str, number: str) -> str:
        """Return the auxiliary of the past tense: jsme."""
        lexeme = self._analyzer.lexicon.lexemes(rules().auxiliary_lemma)[0]
        return forms_of(lexeme, f"VB?{number}???{person}P?A")[0].form()


def _shared_start(word: str, other: str) -> int:
    return len(commonprefix([word, other]))  # noqa: RUF071 (these are not paths)


def _kept_values(tag: str) -> str:
    """Return the values that agreement never changes. Byl and byls differ in their tense."""
    return tag[_KEPT][1:] if tag[DETAILED_POS] == "Vp" else tag[_KEPT]
