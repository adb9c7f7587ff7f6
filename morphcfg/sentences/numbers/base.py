"""What the writers of the several kinds of expression share."""

from __future__ import annotations

from collections.abc import Callable

from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.facade import Phrases
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.spelling import Speller
from morphcfg.phrases.tables.reading import CASES, GENDERS, NOMINATIVE
from morphcfg.sentences.candidates import Candidate
from morphcfg.sentences.numbers.context import Case
from morphcfg.sentences.numbers.expressions import Expression
from morphcfg.sentences.numbers.rules import number_rules
from morphcfg.tags.positions import CASE, GENDER, NUMBER


def agreement_of(reading: Candidate, case: str = "") -> Agreement:
    """Return what a word takes from a noun's reading. An unknown gender counts as inanimate."""
    gender, number = reading.tag[GENDER], "P" if reading.tag[NUMBER] in "PD" else "S"
    case = case or (reading.tag[CASE] if reading.tag[CASE] in CASES else NOMINATIVE)
    return Agreement(gender if gender in GENDERS else "I", number, case)


class Writer:
    """Writes one kind of expression in words. A method raises InflectionError if it has none."""

    def __init__(self, phrases: Phrases) -> None:
        self._phrases, self._numerals = phrases, phrases.parser.numerals
        self._speller, self._calendar = Speller(self._numerals), phrases.calendar
        self._rules = number_rules()

    def _in_case(self, expression: Expression, case: Case, write: Callable[[str], Reply]) -> Reply:
        """Return what `write` gives for a case, with a doubt if its rival gives other words."""
        reply = write(case.value)
        if case.rival and (rival := write(case.rival).text) != reply.text:
            doubt = Doubt("number-case", expression.text, repr(rival))
            return Reply(reply.text, (*reply.doubts, doubt))
        return reply
