"""A phrase as the parser's input: its pieces, and the weighted categories over each run of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from morphcfg.cfg.weighted import Longer, Shape
from morphcfg.phrases.categories import Candidate, Categories, Setting, Word
from morphcfg.phrases.features import NO_AMOUNTS, Amounts, ReadingFacts, WordFacts, odds
from morphcfg.phrases.forms import PhraseWord
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.numerals import Numerals
from morphcfg.phrases.pieces import Segment, pieces_of
from morphcfg.tags.traits import SURNAME
from morphcfg.words.analysis import Analyzer

_BEFORE_REST = ("Prep", "Opening", "Comma", "Dash")
_JOINING = ("Conj", "Comma", "Dash", "Given")  # after these, declension may go on

_Placed: TypeAlias = tuple[int, int, Candidate]


class Choices(NamedTuple):
    """What a piece or a run of pieces may be. The parser sees only the shape."""

    shape: Shape
    candidates: tuple[Candidate, ...]  # for each place in the shape
    best: float  # the weight that the odds of the shape are relative to


class PhraseLattice(NamedTuple):
    """The segments of a phrase, their facts, and the choices for each run of them."""

    text: str
    pieces: list[Segment]
    facts: list[WordFacts]
    spans: dict[tuple[int, int], Choices]

    def shapes(self) -> tuple[tuple[Shape, ...], Longer]:
        words = tuple([self.spans[at, at + 1].shape for at in range(len(self.pieces))])
        return words, tuple([(i, j, c.shape) for (i, j), c in self.spans.items() if j > i + 1])


def _facts(words: Sequence[Word], setting: Setting) -> list[WordFacts]:
    usual = ["", *(word.usual for word in words), ""]
    frame = "firm" if "Legal" in usual else "numbered" * (usual[-2] == "Label[k=number]")
    task = "cell" * setting.is_cell
    positions = ["first", *["inner"] * (len(words) - 2), "last"] if words[1:] else ["alone"]
    return [
        WordFacts(*word[1:], position, usual[at], usual[at + 2], setting.hint, frame, task)
        for at, (word, position) in enumerate(zip(words, positions, strict=False))
    ]


def _tail_at(words: Sequence[Word]) -> int:
    """What follows a noun and a preposition needs no parse, unless declension may go on."""
    for at, word in enumerate(words[1:-1], 1):
        if word.usual == "Prep" and any(own.usual.startswith("Noun") for own in words[:at]):
            goes_on = any(own.usual.startswith(_JOINING) for own in words[at:])
            goes_on |= any(own.usual == "Adj[k=plain]" for own in words[at + 2 :])
            return len(words) if goes_on else at
    return len(words)


class Lattices:
    """Makes the lattice of a phrase."""

    def __init__(self, analyzer: Analyzer, grammar: PhraseGrammar, numerals: Numerals) -> None:
        self._grammar, self._numerals = grammar, numerals
        self._categories = Categories(analyzer, grammar)
        self._word = lru_cache(maxsize=1 << 14)(self._categories.of)
        self._choices = lru_cache(maxsize=1 << 14)(self._choices_of)

    def _choices_of(self, text: str, setting: Setting, facts: WordFacts) -> Choices:
        weigh = self._grammar.of_word.weight
        candidates = self._word(text, setting).candidates
        weighed = [(weigh(own.facts + facts, own.amounts), own) for own in candidates]
        weighed.sort(key=itemgetter(0), reverse=True)
        return _added(Choices((), (), weighed[0][0] if weighed else 0), weighed)

    def _hyphenated(self, pieces: list[Segment], setting: Setting) -> Iterator[_Placed]:
        """Runs such as česko-německý, as one word."""
        start = 0
        while start < len(pieces) - 2:
            end = start + 1
            while (
                end + 1 < len(pieces)
                and pieces[end].text == "-"
                and pieces[end - 1].end + 1 == pieces[end + 1].start
            ):
                end += 2
            if end > start + 1:
                text = "".join(piece.text for piece in pieces[start:end])
                for own in self._word(text, setting._replace(guess=False)).candidates:
                    if own.facts.name != SURNAME:
                        yield start, end, own._replace(facts=own.facts._replace(source="run"))
            start = end

    def _spelt_numbers(self, pieces: list[Segment]) -> Iterator[_Placed]:
        """Runs such as dvě stě, which decline as a whole."""
        for start, end, value, case in self._numerals.runs([piece.text for piece in pieces]):
            word = PhraseWord(" ".join(piece.text for piece in pieces[start:end]), value=value)
            role = f"Num[k={self._numerals.kind(value)}, +word]"
            category = self._grammar.category(role, case=case)
            yield start, end, Candidate((category,), ReadingFacts(role, "run"), NO_AMOUNTS, word)

    def _rests(
        self, phrase: str, pieces: list[Segment], facts: list[WordFacts]
    ) -> Iterator[_Placed]:
        """What may be left unparsed, from each piece to the end."""
        for at in range(1, len(pieces)):
            text, own = phrase[pieces[at].start :], facts[at]
            roles = ["Unparsed", *["Rest"] * (own.usual in _BEFORE_REST)]
            if own.before.startswith(("Naming", "Prep")) and not text[0].islower():
                roles.append("Title")
            amounts = Amounts(length=len(pieces) - at)
            for role in roles:
                yield at, len(pieces), self._categories.fixed(text, role, "run", amounts)

    def of(self, phrase: str, hint: str, *, guess: bool, is_cell: bool) -> PhraseLattice:
        pieces = pieces_of(phrase)
        has_capitals = not phrase.islower() and not phrase.isupper()
        setting = Setting(has_capitals, hint, guess, is_cell, is_cell and phrase.isascii())
        words = [self._word(piece.text, setting) for piece in pieces]
        unknown = (
            p.text for p, word in zip(pieces, words, strict=True) if word.citable == "unknown"
        )
        if (
            phrase.isascii()
            and not is_cell
            and any(map(self._categories.lacks_diacritics, unknown))
        ):
            setting = setting._replace(is_bare=True)
            words = [self._word(piece.text, setting) for piece in pieces]
        facts, tail = _facts(words, setting), _tail_at(words)
        spans = {
            (at, at + 1): self._choices(pieces[at].text, setting, facts[at]) for at in range(tail)
        }
        if tail < len(pieces):
            pieces[tail:] = [Segment(pieces[tail].start, len(phrase), phrase[pieces[tail].start :])]
            spans[tail, tail + 1] = Choices((), (), 0)
        runs = list(self._rests(phrase, pieces, facts))
        if "-" in phrase:
            runs += self._hyphenated(pieces, setting)
        if any(word.usual.startswith(("Num", "Adj[k=few]")) for word in words):
            runs += self._spelt_numbers(pieces)
        for start, end, own in runs:
            rivals = sum(spans[at, at + 1].best for at in range(start, end))
            weight = self._grammar.of_word.weight(own.facts + facts[start], own.amounts)
            spans[start, end] = _added(
                spans.get((start, end), Choices((), (), rivals)), [(weight, own)]
            )
        return PhraseLattice(phrase, pieces, facts, spans)


def _added(choices: Choices, weighed: list[tuple[float, Candidate]]) -> Choices:
    """Weights are rounded, so that more words have one shape."""
    shape, candidates = list(choices.shape), list(choices.candidates)
    for weight, own in weighed:
        share = odds(round(weight - choices.best))
        shape += [(category, share) for category in own.categories]
        candidates += [own] * len(own.categories)
    return Choices(tuple(shape), tuple(candidates), choices.best)
