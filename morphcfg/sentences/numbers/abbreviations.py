"""Writing an abbreviation out: podle odstavce dva, takzvaná novela."""

from __future__ import annotations

import re

from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.tables.kinds import THING
from morphcfg.phrases.tables.reading import CASES, NOMINATIVE
from morphcfg.sentences.numbers import rules
from morphcfg.sentences.numbers.base import Writer, agreement_of
from morphcfg.sentences.numbers.context import Context
from morphcfg.sentences.numbers.expressions import Expression
from morphcfg.tags.positions import CASE
from morphcfg.text.cleaning import capitalised_like


class Abbreviations(Writer):
    """Writes the abbreviations of lexicon/abbreviations.tsv."""

    def abbreviation(self, expression: Expression, context: Context) -> Reply:
        """Return an abbreviation in words, or as it is where it may be something else."""
        typed = expression.text
        key = re.sub(
            r"\.\s?(?=\w)", ". ", typed.lower() if typed[1:].islower() or len(typed) < 3 else typed
        )
        entry = self._rules.abbreviations.get(key) or self._rules.abbreviations.get(typed)
        if not entry:
            return Reply(typed)
        is_before_number = context.is_before_label
        if entry.kind == rules.FIXED:
            return Reply(entry.words)
        if entry.kind == rules.ADJECTIVE:
            noun = context.noun_after()
            goal = agreement_of(noun.reading) if noun else Agreement("I", "S", NOMINATIVE)
            doubts = () if noun and noun.tag[CASE] in CASES else (Doubt("number-form", typed),)
            return Reply(capitalised_like(typed[0], self._numerals.form(entry.words, goal)), doubts)
        if entry.kind != rules.NOUN and not is_before_number:
            return Reply(typed)
        previous = context.previous
        if entry.kind == rules.CITED and previous and not context.preposition and previous.is_noun:
            return Reply(capitalised_like(typed[0], entry.words))  # v pokoji číslo dvanáct

        def write(case: str) -> Reply:
            return Reply(capitalised_like(typed[0], self._declined(entry.words, case)))

        return self._in_case(expression, context.case_of_reference(), write)

    def _declined(self, words: str, case: str) -> str:
        request = PhraseRequest(case, from_case=NOMINATIVE, kind=THING)
        return self._phrases.decliner.decline(words, request).text
