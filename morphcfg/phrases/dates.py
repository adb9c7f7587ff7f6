"""Dates and times in a case, in digits or in words: k 15. březnu, ve čtrnáct hodin třicet minut."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from typing import NamedTuple

from morphcfg.forking import cached_property
from morphcfg.phrases.doubts import Doubt, RefusalError, Reply
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.numerals import Numerals
from morphcfg.phrases.spelling import Speller
from morphcfg.phrases.tables.calendar import calendar_table
from morphcfg.phrases.tables.reading import ACCUSATIVE, GENITIVE, NOMINATIVE
from morphcfg.text.cleaning import text_of, without_diacritics
from morphcfg.text.dates import read_clock, read_date
from morphcfg.words.units import unit_of

_GENDER_OF_DAY, _GENDER_OF_CLOCK = "I", "F"  # den; hodina, minuta and sekunda
_ISO_DATE = re.compile(r"\s*\d{4}-\d\d-\d\d(?:[ T]00:00(?::00)?)?\s*")


class DateStyle(NamedTuple):
    """How a date is written. With none of these it is 15. března 2026."""

    in_words: bool = False
    is_numeric: bool = False  # 15. 3. 2026
    has_weekday: bool = False


class Calendar:
    """Writes dates and times."""

    def __init__(self, numerals: Numerals) -> None:
        self._numerals, self._speller, self._table = numerals, Speller(numerals), calendar_table()

    def _noun(self, lemma: str, case: str) -> str:
        return self._numerals.form(lemma, Agreement("", "S", case))

    @cached_property
    def months_by_name(self) -> dict[str, int]:
        """The number of each month by its nominative and genitive, also without diacritics."""
        return {
            spelling: number
            for number, lemma in enumerate(self._table.months, 1)
            for name in (lemma, self._noun(lemma, GENITIVE))
            for spelling in (name, without_diacritics(name))
        }

    def read(self, value: object) -> tuple[datetime.date, tuple[Doubt, ...]]:
        """Return the day that a date or a text stands for. Raises InflectionError for none."""
        text = text_of(value)  # that of a missing value, such as NaT, is empty
        if text and isinstance(value, datetime.date):
            return datetime.date(value.year, value.month, value.day), ()
        typed = read_date(text, self.months_by_name)
        if not typed:
            raise RefusalError("no-date", text)
        as_read = self.date(typed.date, NOMINATIVE, DateStyle())
        return typed.date, (Doubt("date-read-as", text, as_read),) if typed.is_ambiguous else ()

    def case_of_day(self, case: str) -> str:
        """Return the case that the day and the month have, when the date is in this one."""
        return case if case in self._table.declining_cases else GENITIVE

    def day_in_words(self, day: int, case: str) -> str:
        """Return the ordinal of a date in this case: patnáctého."""
        return self._speller.ordinal(day, Agreement(_GENDER_OF_DAY, "S", self.case_of_day(case)))

    def month(self, month: int, case: str) -> str:
        """Return the name of the month of a date in this case: března."""
        return self._noun(self._table.months[month - 1], self.case_of_day(case))

    def date(self, day: datetime.date, case: str, style: DateStyle) -> str:
        """Return a date in a case."""
        if style.has_weekday:
            weekday = self._noun(self._table.weekdays[day.weekday()], case)
            return f"{weekday} {self.date(day, GENITIVE, style._replace(has_weekday=False))}"
        if style.in_words:
            year = self._speller.label(day.year)
            return f"{self.day_in_words(day.day, case)} {self.month(day.month, case)} {year}"
        month = f"{day.month}." if style.is_numeric else self.month(day.month, case)
        return f"{day.day}. {month} {day.year}"

    def time_in_words(self, parts: Sequence[int], case: str, first_unit: int = 0) -> str:
        """Return hours, minutes and maybe seconds in a case. A later part that is 0 is left out."""
        words = []
        for index, (value, unit) in enumerate(
            zip(parts, self._table.clock[first_unit:], strict=False)
        ):
            if value or not index:
                is_plain_zero = not value and case == ACCUSATIVE  # v nula hodin
                own_case = NOMINATIVE if is_plain_zero else case
                words.append(self._numerals.spell(value, own_case, _GENDER_OF_CLOCK))
                words.append(self._numerals.noun_after(value, unit, _GENDER_OF_CLOCK, case))
        return " ".join(words)

    def moment(self, value: object, case: str, *, in_words: bool) -> Reply | None:
        """Return one of Python's dates or times, or a date as 2026-03-15, in a case.

        Any other value gives None.
        """
        if isinstance(value, str) and _ISO_DATE.fullmatch(value):
            value, _ = self.read(value)
        if not isinstance(value, datetime.date | datetime.time) or not text_of(value):
            return None
        texts = []
        if isinstance(value, datetime.date):
            texts.append(self.date(value, case, DateStyle(in_words)))
        if isinstance(value, datetime.datetime | datetime.time):
            parts = (value.hour, value.minute, value.second)
            if not texts or any(parts):
                digits = f"{value.hour}:{value:%M:%S}".removesuffix(":00")
                texts.append(self.time_in_words(parts, case) if in_words else digits)
        return Reply(" ".join(texts))

    def counted(self, number: object, phrase: str, case: str, *, in_words: bool) -> Reply | None:
        """Return what `count` makes of a date or a time, or None if the number is neither.

        14.30 is a time only before a word for hours, and 3:45 before one for minutes begins with
        those. In digits, what was typed stays.
        """
        if not phrase and (moment := self.moment(number, case, in_words=in_words)):
            return moment
        if isinstance(number, datetime.time):
            number = f"{number.hour}:{number:%M:%S}".removesuffix(":00")
        if not isinstance(number, str):
            return None
        if not phrase and read_date(number, self.months_by_name):
            day, doubts = self.read(number)
            return Reply(self.date(day, case, DateStyle(in_words)), doubts)
        digits, _, symbol = number.strip().partition(" ")
        counted = phrase or symbol
        unit = unit_of(counted)
        noun, units = unit.name if unit else counted, self._table.clock
        parts = read_clock(digits, may_have_stop=noun == units[0])
        if not parts or (noun and noun not in units[: len(units) - len(parts) + 1]):
            return None
        if in_words:
            return Reply(self.time_in_words(parts, case, units.index(noun) if noun else 0))
        if counted and not unit:  # v 1:30 hodin: a time is always followed by the genitive plural
            counted = self._numerals.form(noun, Agreement("", "P", GENITIVE))
        return Reply(f"{digits} {counted}".strip())
