"""Declining a phrase: parse it, change the root's case, and generate the words that share it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from morphcfg.cfg.weighted import WeightedNode
from morphcfg.errors import InflectionError, InputError
from morphcfg.phrases.doubts import Doubt, RefusalError
from morphcfg.phrases.features import odds, table
from morphcfg.phrases.forms import PhraseWord, WordChange, effect_of, inflected
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.numerals import counted_form
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.outcomes import Outcome, Outcomes
from morphcfg.phrases.people import hides_sex
from morphcfg.phrases.roots import LEAST_SHARE, Answer, PhraseParser, answers_of, is_doubtful
from morphcfg.text.cleaning import bare, in_case_of

_UNPARSED = "unparsed"


class Declined(NamedTuple):
    """The answer, such as Jany Novákové, with what to warn the user of."""

    text: str
    doubts: tuple[Doubt, ...]
    agreement: Agreement  # of the phrase as it was given
    head: PhraseWord | None = None


def _word_doubts(changes: Sequence[WordChange]) -> Iterator[Doubt]:
    """A person's name is seldom guessed wrongly without a rival; another word often is."""
    for change in changes:
        lexeme, text = change.word.lexeme, change.word.text
        if change.role == _UNPARSED:
            yield Doubt("unparsed", text)
        elif lexeme and lexeme.guessed and change.role.startswith("Noun"):
            yield Doubt("guessed-like", text, lexeme.inflection.paradigm)


class Decliner:
    """Puts a name or a noun phrase into a case: pan Novák becomes pane Nováku."""

    def __init__(self, parser: PhraseParser) -> None:
        self.parser, self.grammar, self.numerals = parser, parser.grammar, parser.numerals
        self.decline = lru_cache(maxsize=1 << 14)(self._decline)

    def _text(
        self, phrase: str, lattice: PhraseLattice, outcome: Outcome, request: PhraseRequest
    ) -> str:
        parts, at = [], 0
        forms = inflected(outcome.changes, after_preposition=request.after_preposition)
        for (start, end, word, goal, _), form in zip(outcome.changes, forms, strict=True):
            if word.value is not None:
                form = in_case_of(
                    word.text, self.numerals.spell(word.value, goal.gender or "I", goal.case)
                )
            if form != word.text:
                parts += [phrase[at : lattice.pieces[start].start], form]
                at = lattice.pieces[end - 1].end
        text = "".join(parts) + phrase[at:]
        return bare(text) if any(change.word.is_bare for change in outcome.changes) else text

    def _goal(self, root: WeightedNode, request: PhraseRequest) -> int:
        case, number = request.case, request.number
        if request.counted_by:
            gender = self.grammar.agreement(root.category).gender
            _, number, case = counted_form(self.grammar, request.counted_by, gender, case)
        return self.grammar.changed(root.category, case, number)

    def answers(
        self, phrase: str, request: PhraseRequest, least: float = LEAST_SHARE
    ) -> tuple[PhraseLattice, list[Answer[str]]]:
        """The likeliest first. Raises InflectionError, with the cause, if there is none."""
        lattice, roots = self.parser.parsed(phrase, request, least)
        renumber = bool(request.number or request.counted_by)
        outcomes = Outcomes(self.grammar, lattice, least, effect_of, [_UNPARSED], renumber=renumber)
        sources = [
            (root, outcome)
            for root in roots
            for _, outcome in outcomes.of(root.node, 0, self._goal(root.node, request))
        ]
        if answers := answers_of(sources, lambda _, own: self._text(phrase, lattice, own, request)):
            return lattice, answers
        raise outcomes.failure or RefusalError("no-form", phrase)

    def probability(self, phrase: str, request: PhraseRequest) -> float:
        """The odds of the trees that leave no word unparsed, against the others and none."""
        try:
            _, answers = self.answers(phrase, request)
        except (InflectionError, InputError):
            return 0
        whole, rest = 0.0, odds(float(table("features")["no-phrase"]))
        for root, outcome in (source for answer in answers for source in answer.sources):
            if any(change.role == _UNPARSED for change in outcome.changes):
                rest += root.odds * outcome.share
            else:
                whole += root.odds * outcome.share
        return whole / (whole + rest)

    def _decline(self, phrase: str, request: PhraseRequest) -> Declined:
        _, (best, *rivals) = self.answers(phrase, request)
        root, outcome = best.sources[0]
        doubts = list(_word_doubts(outcome.changes))
        if not root.is_of_kind:
            doubts.append(Doubt("other-kind", phrase, request.kind or ""))
        if is_doubtful(best.share) or (rivals and not request.kind and hides_sex(outcome.changes)):
            doubts.append(Doubt("rival", rivals[0].value))
        words = [change.word for change in outcome.changes]
        head = next((word for word in words if word.tag[:1] == "N"), words[0] if words else None)
        return Declined(best.value, tuple(doubts), self.grammar.agreement(root.node.category), head)
