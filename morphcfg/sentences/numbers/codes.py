"""Writing a number that is dictated and not counted: a phone number, a code, a section."""

from __future__ import annotations

import re

from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.sentences.numbers.base import Writer
from morphcfg.sentences.numbers.context import Context
from morphcfg.sentences.numbers.expressions import Expression

_LONGEST_WHOLE_GROUP = 4  # digits of a code that are read as one number
_DIGITS_OF_PHONE = 9
_LONGEST_COUNT = 12  # digits; a longer number is a code


class Codes(Writer):
    """Writes numbers in groups."""

    def in_groups(self, text: str) -> Reply:
        """Return a code as it is dictated, with its marks: 89/2012, +420 602 123 456, 370 01."""
        words = []
        for part in re.findall(r"\d+|[^\W\d]+|[+/]", text):
            if not part.isdecimal():
                words.append(self._rules.marks.get(part, part))
                continue
            size = len(part) if len(part) <= _LONGEST_WHOLE_GROUP else 2 if len(part) % 3 else 3
            for group in (part[start : start + size] for start in range(0, len(part), size)):
                digits = group.lstrip("0")
                words += [self._speller.label(0)] * (len(group) - len(digits))
                words += [self._speller.label(int(digits))] if digits else []
        return Reply(" ".join(words))

    def code(self, expression: Expression, _context: Context) -> Reply:
        """Return a name such as D1. One in which letters and digits take turns is doubtful."""
        is_simple = re.fullmatch(r"[^\W\d]*\d+|\d+[^\W\d]", expression.text)
        doubts = () if is_simple else (Doubt("number-form", expression.text),)
        return Reply(self.in_groups(expression.text).text, doubts)

    def is_section(self, expression: Expression, context: Context) -> bool:
        """Return whether 4.1 or 4.1. numbers a section, and is neither a date nor a decimal."""
        if not re.fullmatch(r"\d\d?\.\d\d?\.?", expression.text):
            return False
        is_heading = not expression.text.endswith(".") and not context.has_word_before
        return is_heading or context.is_after_label or context.follows(self._rules.sections, 1)

    def is_code(self, expression: Expression, context: Context) -> bool:
        """Return whether a number that counts nothing is a phone number or a code."""
        digits = re.sub(r"\s", "", expression.text)
        if not digits.isdecimal() or len(digits) <= _LONGEST_WHOLE_GROUP:
            return False
        is_phone = len(digits) == _DIGITS_OF_PHONE and not digits.endswith("000")
        return is_phone or len(digits) > _LONGEST_COUNT or context.follows(self._rules.codes)
