"""Writing an ordinal, in Arabic or Roman numerals: ve druhém patře, Karla Čtvrtého."""

from __future__ import annotations

from functools import partial

from morphcfg.phrases.amounts import read_amount
from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.tables.calendar import calendar_table
from morphcfg.phrases.tables.reading import CASES, GENITIVE, NOMINATIVE
from morphcfg.sentences.numbers.base import Writer, agreement_of
from morphcfg.sentences.numbers.context import Context
from morphcfg.sentences.numbers.expressions import Expression
from morphcfg.sentences.rewriting.tree import Node
from morphcfg.tags.positions import CASE, GENDER
from morphcfg.tags.traits import GIVEN


def _may_be_given_name(word: Node) -> bool:
    is_capital_noun = word.is_noun and word.form[0].isupper()
    return is_capital_noun and any(GIVEN in reading.traits for reading in word.readings)


class Ordinals(Writer):
    """Writes ordinals in the form that their nouns need."""

    def ordinal(self, expression: Expression, context: Context) -> Reply:
        """Return an ordinal that agrees with the noun after it, or with a name before it."""
        spell = partial(self._speller.ordinal, read_amount(expression.text).number.values[0].whole)
        is_roman, name = not expression.text[0].isdigit(), context.previous
        if is_roman and name and context.follows(self._rules.sections, distance=1):
            return Reply(spell(agreement_of(name.reading)))
        if is_roman and name and _may_be_given_name(name):
            after = context.noun_after()
            is_initial = len(expression.text) == len("V.") and after and after.form[0].isupper()
            form = agreement_of(name.reading)
            return Reply(expression.text if is_initial else spell(form).title())
        noun = context.noun_after(across_numbers=True)
        if is_roman and (not noun or not expression.text.endswith(".") or context.is_initial(noun)):
            return Reply(expression.text)
        if not noun:
            return self.lone_ordinal(expression, context)
        may_be_marker = not context.has_word_before and not context.has_verb  # 1. mouka
        is_sure = not may_be_marker or noun.lemma in calendar_table().months
        words = spell(self._agreement_of_ordinal(context, noun))
        return Reply(words, () if is_sure else (Doubt("number-form", expression.text),))

    def _agreement_of_ordinal(self, context: Context, noun: Node) -> Agreement:
        """Return the form of an ordinal before a noun. Its preposition may give another case."""
        preposition = context.preposition
        if noun.lemma in calendar_table().months:
            case = context.case_of_time(noun.tag[CASE])
            is_own_month = noun is context.noun_after()
            case = noun.tag[CASE] if is_own_month else self._calendar.case_of_day(case)
            return agreement_of(noun.reading, case if case in CASES else GENITIVE)
        if noun.tag[CASE] not in CASES or (preposition and noun is not context.noun_after()):
            return agreement_of(noun.reading, context.case(noun).value)
        return agreement_of(noun.reading)

    def lone_ordinal(self, expression: Expression, context: Context) -> Reply:
        """Return an ordinal without a noun, which is of the subject or is a day: skončila 3."""
        verbs = (word for word in reversed(context.words[: context.first]) if word.is_past)
        gender = "F" if (verb := next(verbs, None)) and verb.tag[GENDER] in "FQ" else "I"
        case = context.case_of_time(NOMINATIVE)
        number = read_amount(expression.text).number.values[0].whole
        is_sure = context.follows(self._rules.ranks, context.first) and not context.preposition
        words = self._speller.ordinal(number, Agreement(gender if is_sure else "I", "S", case))
        return Reply(words, () if is_sure else (Doubt("number-form", expression.text),))
