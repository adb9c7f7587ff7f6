"""Writing a date or a time, and what is spelt like one: a score, a ratio, a section."""

from __future__ import annotations

import re

from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.tables.calendar import calendar_table
from morphcfg.phrases.tables.reading import DATIVE, GENITIVE, NOMINATIVE
from morphcfg.sentences.numbers.base import Writer
from morphcfg.sentences.numbers.context import Context
from morphcfg.sentences.numbers.expressions import Expression
from morphcfg.text.dates import read_clock
from morphcfg.text.numbers import TypedNumber, Value

_LAST_HOUR = 24


class Times(Writer):
    """Writes dates, times, scores and ratios."""

    def date(self, expression: Expression, context: Context) -> Reply:
        match, case = expression.match, context.case_of_time(GENITIVE)
        if match["iso"]:
            return self._calendar.moment(match["iso"], case, in_words=True) or Reply(match[0])
        day, month = int(match["day"]), int(match["month"])
        words = [self._calendar.day_in_words(day, case), self._calendar.month(month, case)]
        words += [self._speller.label(int(match["year"]))] if match["year"] else []
        return Reply(" ".join(words))

    def time_or_score(self, expression: Expression, context: Context) -> Reply:
        """Return 14:30 as a time, and 3:1 as a score. A word of sport makes 21:15 a score too."""
        match = expression.match
        if context.follows(self._rules.ratios) and re.fullmatch(r"\d+:[\d\s]+", match[0]):
            first, second = (int("".join(side.split())) for side in match[0].split(":"))
            dative = self._speller.spell_alone(TypedNumber("", (Value(second),)), DATIVE)
            return Reply(f"{self._speller.label(first)} {self._rules.marks[':']} {dative}")
        ends = [read_clock(end, may_have_stop=True) for end in match.group("first", "last") if end]
        clocks = [clock for clock in ends if clock and clock[0] <= _LAST_HOUR]
        is_of_sport = context.follows(self._rules.scores, distance=context.first)
        is_announced = match["hours"] or match["last"] or context.preposition
        is_time_here = is_announced and not (is_of_sport and self._is_score_after(context))
        if len(clocks) < len(ends) or (is_of_sport and not is_time_here):
            numbers = map(int, re.findall(r"\d+", match[0]))
            is_sure = is_of_sport or not all(ends)
            doubts = () if is_sure else (Doubt("number-form", match[0]),)
            return Reply(" ".join(map(self._speller.label, numbers)), doubts)
        if len(clocks) > 1:
            return Reply(self._range_of_times(clocks, context))
        return Reply(self.time(clocks[0], context))

    def _is_score_after(self, context: Context) -> bool:
        """Return whether the preposition is one that a score has too: zvýšil na 12:10."""
        preposition = context.preposition
        return bool(preposition and preposition.lemma in self._rules.scores)

    def time(self, clock: tuple[int, ...], context: Context) -> str:
        case, preposition = context.case_of_time(NOMINATIVE), context.preposition
        hour, *rest = clock
        if (
            preposition
            and preposition.lemma in self._rules.ordinal_hours
            and hour
            and not any(rest)
        ):
            request = PhraseRequest(case)
            return self._phrases.counter.count(
                f"{hour}.", calendar_table().clock[0], request, True
            ).text
        return self._calendar.time_in_words(clock, case)

    def _range_of_times(self, clocks: list[tuple[int, ...]], context: Context) -> str:
        """Return two times. Without a preposition they get their own: od osmi do deseti hodin."""
        case = context.case_of_time(GENITIVE)
        start, end = (self._calendar.time_in_words(clock, case) for clock in clocks)
        if not any(part for clock in clocks for part in clock[1:]):
            start = start.rpartition(" ")[0]  # whole hours are named once
        since, until = self._rules.hour_range
        if not context.preposition:
            return f"{since} {start} {until} {end}"
        link = until if context.preposition.lemma == since else self._rules.marks["–"]
        return f"{start} {link} {end}"
