"""Declining a phrase: parse it, change the root's case, and generate the words that share it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

from morphcfg.errors import InflectionError, InputError
from morphcfg.phrases.answers import Answer, TreeGroup, answers_of, is_doubtful
from morphcfg.phrases.doubts import Doubt, RefusalError
from morphcfg.phrases.features import odds
from morphcfg.phrases.forms import PhraseWord, WordChange, effect_on_text, inflect_words
from morphcfg.phrases.grammar import Agreement
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.numerals import counted_form
from morphcfg.phrases.options import PhraseRequest
from morphcfg.phrases.outcomes import Outcomes
from morphcfg.phrases.people import hides_sex
from morphcfg.phrases.roles import Role, Stays
from morphcfg.phrases.roots import LEAST_SHARE, PhraseParser, Root
from morphcfg.phrases.tables.features import features_table
from morphcfg.phrases.tables.kinds import MAN, PERSON, WOMAN
from morphcfg.text.cleaning import capitalised_like, without_diacritics

_REMEMBERED_PHRASES = 1 << 14


class Declined(NamedTuple):
    """A declined phrase, such as Jany Novákové, with what its best parse says of it."""

    text: str
    doubts: tuple[Doubt, ...]
    agreement: Agreement  # of the phrase as it was given
    head: PhraseWord | None  # the first noun that declines, or else the first word that does


def _doubts_about_words(changes: Sequence[WordChange]) -> Iterator[Doubt]:
    """Yield a doubt for an unparsed rest, and for each guessed noun.

    A guessed name of a person gets none: where it is wrong, a rival answer usually warns of it.
    """
    for change in changes:
        lexeme, text = change.word.lexeme, change.word.text
        if change.role == Stays.UNPARSED:
            yield Doubt("unparsed", text)
        elif lexeme and lexeme.guessed and change.role.startswith(Role.NOUN):
            yield Doubt("guessed-like", text, lexeme.inflection.paradigm)


def _head_of(changes: Sequence[WordChange]) -> PhraseWord | None:
    """Return the first noun among the words that decline, or else the first of those words."""
    for change in changes:
        if change.word.tag.startswith("N"):
            return change.word
    return changes[0].word if changes else None


class Decliner:
    """Puts a name or a noun phrase into a case: pan Novák becomes pane Nováku."""

    def __init__(self, parser: PhraseParser) -> None:
        self.parser, self.grammar, self.numerals = parser, parser.grammar, parser.numerals
        self.decline = lru_cache(_REMEMBERED_PHRASES)(self._decline)

    def _decline(self, phrase: str, request: PhraseRequest) -> Declined:
        """Return the likeliest answer, with its doubts. Raises InflectionError if there is none."""
        _, (best, *rivals) = self.answers(phrase, request)
        root, outcome = best.sources[0]
        doubts = list(_doubts_about_words(outcome.changes))
        if not root.is_of_kind:
            doubts.append(Doubt("other-kind", phrase, request.kind or ""))
        agreement = self.grammar.agreement(root.node.category)
        if is_doubtful(best.share):
            doubts.append(Doubt("rival", rivals[0].value))
        elif request.kind in (None, PERSON) and hides_sex(outcome.changes):
            other_sex = WOMAN if agreement.gender == "M" else MAN
            with suppress(InflectionError):
                rival = self.decline(phrase, request._replace(kind=other_sex)).text
                doubts += [Doubt("rival", rival)] if rival != best.value else []
        return Declined(best.value, tuple(doubts), agreement, _head_of(outcome.changes))

    def answers(
        self, phrase: str, request: PhraseRequest, least_share: float = LEAST_SHARE
    ) -> tuple[PhraseLattice, list[Answer[str]]]:
        """Return the phrase's lattice, and the texts that it may become, the likeliest first.

        Raises InflectionError, with the cause, if there is none.
        """
        lattice, roots = self.parser.parse(phrase, request, least_share)
        outcomes = Outcomes(
            self.grammar,
            lattice,
            least_share,
            effect_on_text,
            noted_stays=(Stays.UNPARSED,),
            may_change_number=bool(request.number or request.counted_by),
        )
        groups = [
            TreeGroup(root, outcome)
            for root in roots
            for outcome in outcomes.of_node(root.node, 0, self._goal(root, request))
        ]
        if answers := answers_of(groups, partial(self._declined_text, lattice, request)):
            return lattice, answers
        raise outcomes.failure or RefusalError("no-form", phrase)

    def probability(self, phrase: str, request: PhraseRequest) -> float:
        """Return how likely it is that a text is one phrase, with no word left unparsed.

        The trees that parse every word compete with the other trees, and with a fixed weight for
        the text being no phrase at all.
        """
        try:
            _, answers = self.answers(phrase, request)
        except (InflectionError, InputError):
            return 0
        odds_for, odds_against = 0.0, odds(features_table().no_phrase_weight)
        for answer in answers:
            for group in answer.sources:
                if any(change.role == Stays.UNPARSED for change in group.outcome.changes):
                    odds_against += group.odds
                else:
                    odds_for += group.odds
        return odds_for / (odds_for + odds_against)

    def _goal(self, root: Root, request: PhraseRequest) -> int:
        """Return the category that a root is to become. A number before it may change its case."""
        category = root.node.category
        if not request.counted_by:
            return self.grammar.with_form(category, request.case, request.number)
        gender = self.grammar.agreement(category).gender
        counted = counted_form(self.grammar, request.counted_by, gender, request.case)
        return self.grammar.with_form(category, counted.case, counted.number)

    def _declined_text(
        self, lattice: PhraseLattice, request: PhraseRequest, group: TreeGroup
    ) -> str:
        """Return the phrase with the changed words put in, and all else just as it was typed."""
        phrase, changes = lattice.text, group.outcome.changes
        forms = inflect_words(changes, after_preposition=request.after_preposition)
        parts, copied_to = [], 0
        for (start, end, word, goal, _), form in zip(changes, forms, strict=True):
            if word.value is not None:
                spelt = self.numerals.spell(word.value, goal.case, goal.gender)
                form = capitalised_like(word.text, spelt)
            if form != word.text:
                parts += [phrase[copied_to : lattice.pieces[start].start], form]
                copied_to = lattice.pieces[end - 1].end
        text = "".join(parts) + phrase[copied_to:]
        # What was typed without diacritics is answered without them.
        return without_diacritics(text) if any(change.word.is_bare for change in changes) else text
