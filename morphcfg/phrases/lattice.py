"""A phrase as the parser's input: its pieces, and the weighted categories over each span of them.

A span is a start and an end, counted in pieces. Most spans are one piece. A run is a span that is
taken as one word although it may have several pieces: česko-německý, dvě stě, or an unparsed rest.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from operator import itemgetter
from typing import NamedTuple

from morphcfg.cfg.weighted import LongerSpans, Profile
from morphcfg.phrases.candidates import Candidate, PhraseContext, WordCandidates
from morphcfg.phrases.categories import Categories
from morphcfg.phrases.facts import (
    ADDRESSEE,
    JOINED,
    NO_AMOUNTS,
    Amounts,
    Citable,
    Frame,
    Position,
    ReadingFacts,
    Source,
    WordFacts,
)
from morphcfg.phrases.features import odds
from morphcfg.phrases.forms import PhraseWord
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.numerals import Numerals
from morphcfg.phrases.pieces import Piece, pieces_of
from morphcfg.phrases.roles import Role, numeral_role
from morphcfg.tags.traits import SURNAME
from morphcfg.words.analysis import Analyzer

_REMEMBERED_WORDS = 1 << 14
_SIGNIFICANT_BITS = 4  # so -13 points are rounded to twos, and -50 to fours
# The usual roles of the words that …
_STARTING_REST = (Role.PREPOSITION, Role.OPENING, Role.COMMA, Role.DASH)  # may begin a Rest
_BEFORE_TITLE = (Role.NAMING_NOUN, Role.PREPOSITION)  # may stand before the title of a work
_RESUMING = (Role.CONJUNCTION, Role.COMMA, Role.DASH, Role.GIVEN_NAME)  # may resume declension
_NUMERALS = (Role.NUMERAL, Role.FEW)  # may be part of a number in words


class Choices(NamedTuple):
    """What a span may be. The parser sees only the `profile`: each category with its odds."""

    profile: Profile  # pairs of a category's number and its odds
    candidates: tuple[Candidate, ...]  # the one that each item of the profile comes from
    base_weight: float  # the odds of the profile are relative to this weight


class PhraseLattice(NamedTuple):
    """A phrase with its pieces, the facts of each piece, and the choices for each span."""

    text: str
    pieces: list[Piece]
    facts: list[WordFacts]
    spans: dict[tuple[int, int], Choices]  # by the start and the end

    def parser_input(self) -> tuple[tuple[Profile, ...], LongerSpans]:
        """Return the parser's input: the profile of each piece, and those of the longer spans."""
        of_pieces = [self.spans[index, index + 1].profile for index in range(len(self.pieces))]
        of_longer_spans = [
            (start, end, choices.profile)
            for (start, end), choices in self.spans.items()
            if end > start + 1
        ]
        return tuple(of_pieces), tuple(of_longer_spans)


class _Run(NamedTuple):
    """A candidate that takes a span of pieces as one word."""

    start: int
    end: int
    candidate: Candidate


def _word_facts(
    pieces: Sequence[Piece], words: Sequence[WordCandidates], context: PhraseContext
) -> list[WordFacts]:
    """Return the facts of each word in its place among the others."""
    usual_roles = [word.usual for word in words]
    if Role.LEGAL_FORM in usual_roles:
        frame = Frame.FIRM
    elif usual_roles[-1:] == [Role.NUMBER_LABEL]:
        frame = Frame.NUMBERED
    else:
        frame = Frame.NONE
    task, last = ADDRESSEE if context.is_addressee else "", len(words) - 1
    facts = []
    for index, (_, shape, usual, citable, ending) in enumerate(words):
        if index == 0:
            position = Position.ALONE if index == last else Position.FIRST
        else:
            position = Position.LAST if index == last else Position.INNER
        before = usual_roles[index - 1] if index > 0 else ""
        after = usual_roles[index + 1] if index < last else ""
        spacing = JOINED if index > 0 and pieces[index - 1].end == pieces[index].start else ""
        place = (position, spacing, before, after)
        facts.append(WordFacts(shape, usual, citable, ending, *place, context.hint, frame, task))
    return facts


def _start_of_tail(words: Sequence[WordCandidates]) -> int:
    """Return the index from which the words need no parse, or their number if all need one.

    From a preposition after a noun on, nothing declines: čaj bez cukru. That does not hold if a
    later word may agree with the noun again, or may begin another phrase.
    """
    for index, word in enumerate(words[1:-1], start=1):
        if word.usual != Role.PREPOSITION:
            continue
        if any(earlier.usual.startswith(Role.NOUN) for earlier in words[:index]):
            may_resume = any(later.usual.startswith(_RESUMING) for later in words[index:])
            # An adjective right after the preposition belongs to the preposition's own noun.
            may_agree = any(later.usual == Role.ADJECTIVE for later in words[index + 2 :])
            return len(words) if may_resume or may_agree else index
    return len(words)


def _end_of_hyphenated(pieces: list[Piece], start: int) -> int:
    """Return the end of the span from `start` whose pieces are joined by hyphens with no spaces."""
    end = start + 1
    while end + 1 < len(pieces):
        before, hyphen, after = pieces[end - 1 : end + 2]
        if hyphen.text != "-" or before.end + 1 != after.start:
            break
        end += 2
    return end


@cache
def _rounded_odds(points: int) -> float:
    """Return the odds of a weight, which is rounded the more the further it is under the best.

    That gives more words the same profile, by which the parser remembers its work. A weak candidate
    counts only where the strong ones fit no rule, and then a few points seldom matter.
    """
    step = 2 ** max(1, abs(points).bit_length() - _SIGNIFICANT_BITS)
    return odds(step * round(points / step))


def _with_candidates(choices: Choices, weighted: list[tuple[float, Candidate]]) -> Choices:
    """Return the choices with more candidates, which are given with their weights."""
    profile, candidates = list(choices.profile), list(choices.candidates)
    for weight, candidate in weighted:
        relative_odds = _rounded_odds(round(weight - choices.base_weight))
        for category in candidate.categories:
            profile.append((category, relative_odds))
            candidates.append(candidate)
    return Choices(tuple(profile), tuple(candidates), choices.base_weight)


class LatticeBuilder:
    """Builds the lattice of a phrase, and remembers the candidates of the words that it meets."""

    def __init__(self, analyzer: Analyzer, grammar: PhraseGrammar, numerals: Numerals) -> None:
        self._grammar, self._numerals = grammar, numerals
        self._categories = Categories(analyzer, grammar)
        self._candidates_of = lru_cache(_REMEMBERED_WORDS)(self._categories.candidates_of)
        self._choices = lru_cache(_REMEMBERED_WORDS)(self._choices_uncached)

    def build(self, phrase: str, hint: str, *, guess: bool, is_addressee: bool) -> PhraseLattice:
        """Return a phrase's lattice. The options are those of a PhraseContext."""
        pieces = pieces_of(phrase)
        has_capitals = not phrase.islower() and not phrase.isupper()
        is_bare = is_addressee and phrase.isascii()
        context = PhraseContext(has_capitals, hint, guess, is_addressee, is_bare)
        words = [self._candidates_of(piece.text, context) for piece in pieces]
        if not is_bare and phrase.isascii() and self._lacks_diacritics(pieces, words):
            context = context._replace(is_bare=True)
            words = [self._candidates_of(piece.text, context) for piece in pieces]
        facts, tail = _word_facts(pieces, words, context), _start_of_tail(words)
        spans = {
            (index, index + 1): self._choices(pieces[index].text, context, facts[index])
            for index in range(tail)
        }
        if tail < len(pieces):  # the tail becomes one piece, which only a run can cover
            offset = pieces[tail].start
            pieces[tail:] = [Piece(offset, len(phrase), phrase[offset:])]
            spans[tail, tail + 1] = Choices((), (), base_weight=0)
        lattice = PhraseLattice(phrase, pieces, facts, spans)

        runs = list(self._runs_to_the_end(lattice))
        if "-" in phrase:
            runs += self._hyphenated_words(pieces, context)
        if any(word.usual.startswith(_NUMERALS) for word in words):
            runs += self._numbers_in_words(pieces)
        for run in runs:
            self._add_run(lattice, run)
        return lattice

    def _lacks_diacritics(self, pieces: list[Piece], words: list[WordCandidates]) -> bool:
        """Return whether some unknown word would be known with diacritics: Ceske Budejovice."""
        return any(
            word.citable == Citable.UNKNOWN and self._categories.senses.lacks_diacritics(piece.text)
            for piece, word in zip(pieces, words, strict=True)
        )

    def _choices_uncached(self, text: str, context: PhraseContext, facts: WordFacts) -> Choices:
        """Return the choices for one piece, the best first and with odds relative to the best."""
        weigh = self._grammar.word_scorer.weight
        weighted = [
            # Adding the two tuples gives all the facts, in the order that the scorer expects.
            (weigh(candidate.facts + facts, candidate.amounts), candidate)
            for candidate in self._candidates_of(text, context).candidates
        ]
        if not weighted:
            return Choices((), (), base_weight=0)
        weighted.sort(key=itemgetter(0), reverse=True)
        best_weight, _ = weighted[0]
        return _with_candidates(Choices((), (), best_weight), weighted)

    def _add_run(self, lattice: PhraseLattice, run: _Run) -> None:
        """Add a run's candidate to the choices of its span."""
        start, end, candidate = run
        spans = lattice.spans
        choices = spans.get((start, end))
        if choices is None:
            # The run competes with its pieces, so its odds must have the same base as theirs.
            base_weight = sum(spans[index, index + 1].base_weight for index in range(start, end))
            choices = Choices((), (), base_weight)
        facts = candidate.facts + lattice.facts[start]
        weight = self._grammar.word_scorer.weight(facts, candidate.amounts)
        spans[start, end] = _with_candidates(choices, [(weight, candidate)])

    def _runs_to_the_end(self, lattice: PhraseLattice) -> Iterator[_Run]:
        """Yield the runs that leave all as it is, from any piece but the first to the end."""
        end = len(lattice.pieces)
        for start in range(1, end):
            text, facts = lattice.text[lattice.pieces[start].start :], lattice.facts[start]
            roles = [Role.UNPARSED]
            if facts.usual in _STARTING_REST:
                roles.append(Role.REST)
            if facts.before.startswith(_BEFORE_TITLE) and not text[0].islower():
                roles.append(Role.TITLE_OF_WORK)
            amounts = Amounts(length=end - start)
            for role in roles:
                candidate = self._categories.fixed_candidate(text, role, Source.RUN, amounts)
                yield _Run(start, end, candidate)

    def _hyphenated_words(self, pieces: list[Piece], context: PhraseContext) -> Iterator[_Run]:
        """Yield the runs such as česko-německý that the analyser knows as one word.

        A double surname is left to the grammar, because both of its parts decline.
        """
        start = 0
        while start < len(pieces):
            end = _end_of_hyphenated(pieces, start)
            if end > start + 1:
                text = "".join(piece.text for piece in pieces[start:end])
                word = self._candidates_of(text, context._replace(guess=False))
                for candidate in word.candidates:
                    if candidate.facts.name != SURNAME:
                        facts = candidate.facts._replace(source=Source.RUN)
                        yield _Run(start, end, candidate._replace(facts=facts))
            start = end

    def _numbers_in_words(self, pieces: list[Piece]) -> Iterator[_Run]:
        """Yield the runs such as dvě stě, which decline as a whole."""
        texts = [piece.text for piece in pieces]
        for start, end, value, case in self._numerals.find_numbers(texts):
            word = PhraseWord(" ".join(texts[start:end]), value=value)
            role = numeral_role(self._numerals.number_kind_in_words(value), in_words=True)
            categories = (self._grammar.category(role, case=case),)
            facts = ReadingFacts(role, Source.RUN)
            yield _Run(start, end, Candidate(categories, facts, NO_AMOUNTS, word))
