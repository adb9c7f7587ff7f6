"""Writing one expression of a sentence in words, by the writer for its shape."""

from __future__ import annotations

from collections.abc import Callable

from morphcfg.errors import InflectionError
from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.facade import Phrases
from morphcfg.sentences.numbers.abbreviations import Abbreviations
from morphcfg.sentences.numbers.amounts import Amounts
from morphcfg.sentences.numbers.codes import Codes
from morphcfg.sentences.numbers.compounds import Compounds
from morphcfg.sentences.numbers.context import Context
from morphcfg.sentences.numbers.expressions import Expression, Shape
from morphcfg.sentences.numbers.ordinals import Ordinals
from morphcfg.sentences.numbers.times import Times


class Wording:
    """Writes expressions out, by the phrase grammar's words for numbers."""

    def __init__(self, phrases: Phrases) -> None:
        self._codes = codes = Codes(phrases)
        times, compounds, amounts = Times(phrases), Compounds(phrases), Amounts(phrases)
        self._by_shape: dict[Shape, Callable[[Expression, Context], Reply]] = {
            Shape.DATE: times.date,
            Shape.VERSION: lambda expression, _: Reply(expression.text),
            Shape.GROUPS: lambda expression, _: codes.in_groups(expression.text),
            Shape.PAIR: times.time_or_score,
            Shape.SIZE: amounts.size,
            Shape.TIMES: compounds.times,
            Shape.COMPOUND: compounds.compound,
            Shape.ORDINAL: Ordinals(phrases).ordinal,
            Shape.AMOUNT: amounts.amount,
            Shape.ABBREVIATION: Abbreviations(phrases).abbreviation,
            Shape.CODE: codes.code,
        }

    def words_for(self, expression: Expression, context: Context) -> Reply:
        """Return an expression in words, or as it is and with a doubt if it has none."""
        if self._codes.is_section(expression, context):
            return self._codes.in_groups(expression.text)
        try:
            reply = self._by_shape[expression.shape](expression, context)
        except InflectionError:  # such as a number too large to have words
            return Reply(expression.text, (Doubt("number-left", expression.text),))
        if expression.is_part_of_more and reply.text != expression.text and not reply.doubts:
            return Reply(reply.text, (Doubt("number-form", expression.text),))
        return reply
