"""A phrase as the parser's input: its pieces, and the categories over each run of them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from morphcfg.cfg.weighted import Longer, Shape
from morphcfg.errors import InflectionError
from morphcfg.phrases.categories import Candidate, Categories, Setting
from morphcfg.phrases.forms import PhraseWord
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.numerals import Numerals, kind_of_number
from morphcfg.tags.traits import SURNAME
from morphcfg.text.markup import ADDRESS, ADDRESS_PATTERN, NAME, TAG, Markup, Span, is_markup
from morphcfg.words.analysis import Analyzer

LONGEST_PHRASE = 40  # words and marks; parsing takes time by the cube of that
_LONGEST_TEXT = 1000
_NUMBER = r"[-−]?\d+(?:[ \xa0]\d{3}(?!\d))*(?:[.,]\d+)*"
_DOMAIN = r"\w+\.[a-z]{2,4}"  # Alza.cz
_PIECE = re.compile(
    rf"""
    {ADDRESS_PATTERN} | {_DOMAIN}(?![\w.])
    | (?<![\w-]){_NUMBER}(?:%|\.|(?!\w))
    | \w{{1,6}}\.(?!\s*$) | \w+(?:['’]\w+)* | \S
    """,
    re.VERBOSE,
)
_DIGITS = re.compile(_NUMBER)
_REST_AFTER = {"Prep": -6, "Opening": -8, "Comma": -18, "Dash": -18}
UNPARSED = -40
_UNLIKELY = -15
_EACH_WORD_LEFT = -2
_ONE_WORD = 4  # for parts that the lexicon knows with their hyphen
_JOINING = ("Conj", "Comma", "Dash", "Given")  # after these, declension may go on


class Segment(NamedTuple):
    """A word, a number or a mark, with its place in the phrase."""

    start: int
    end: int
    text: str


_Placed: TypeAlias = tuple[int, int, Candidate]


class Choices(NamedTuple):
    """What a piece or a run of pieces may be. The parser sees only the shape."""

    shape: Shape
    words: tuple[PhraseWord, ...]
    names: dict[str, int]  # the best weight for each name of a category


class PhraseLattice(NamedTuple):
    """The segments of a phrase, and the choices for each run of them."""

    pieces: list[Segment]
    spans: dict[tuple[int, int], Choices]

    def shapes(self) -> tuple[tuple[Shape, ...], Longer]:
        words = tuple([self.spans[at, at + 1].shape for at in range(len(self.pieces))])
        return words, tuple([(i, j, c.shape) for (i, j), c in self.spans.items() if j > i + 1])


def pieces_of(phrase: str) -> list[Segment]:
    """A tag is passed over, and a placeholder, a path or code is one piece."""
    found, done, text = [], 0, phrase[: _LONGEST_TEXT + 1]
    for start, end, kind in (*Markup().spans(text), Span(len(text), len(text), TAG)):
        if kind not in (NAME, ADDRESS):
            found += [Segment(*own.span(), own[0]) for own in _PIECE.finditer(text, done, start)]
            found += [Segment(start, end, text[start:end])] * (kind != TAG)
            done = end
    if len(found) > LONGEST_PHRASE or len(phrase) > _LONGEST_TEXT:
        raise InflectionError(
            f"{phrase[:30]!r}… is too long: a phrase has at most {LONGEST_PHRASE} words and marks"
        )
    return found


class Lattices:
    """Makes the lattice of a phrase."""

    def __init__(self, analyzer: Analyzer, grammar: PhraseGrammar, numerals: Numerals) -> None:
        self._grammar, self._numerals = grammar, numerals
        self._categories = Categories(analyzer, grammar)
        self._options = lru_cache(maxsize=1 << 14)(self._options_of)

    def _options_of(self, text: str, setting: Setting) -> Choices:
        category, fixed = self._grammar.category, PhraseWord(text)
        if is_markup(text) or re.fullmatch(_DOMAIN, text):
            names = ("Noun[k=thing]", "Label[k=code]")
            options = [Candidate(category(name), 0, fixed) for name in names]
        elif _DIGITS.fullmatch(text):
            kind = kind_of_number(text)
            options = [
                Candidate(category(f"Num[k={kind}, -word]"), 0, fixed),
                Candidate(category("Label[k=number]"), 0, fixed),
            ]
        elif len(text) > 1 and text.endswith("."):
            options = [Candidate(category("Abbreviation"), 0, fixed)]
            if text[0].isdigit() or (text.isupper() and len(text) > 2):
                options.append(Candidate(category("Adj[k=plain]"), -3, fixed))
            whole = self._categories.of(text, setting._replace(guess=False))
            options += [
                o._replace(weight=o.weight - 8)
                for o in whole
                if o.word.lexeme and self._grammar.name(o.category) == "Noun"
            ]
        else:
            options = self._categories.of(text, setting)
        return self._choices(options)

    def _choices(self, options: Iterable[Candidate]) -> Choices:
        """Weights are rounded, so that more words have one shape."""
        ranked = sorted(options, key=itemgetter(1), reverse=True)
        shape = tuple([(category, round(weight)) for category, weight, _ in ranked])
        names = {self._grammar.name(category): weight for category, weight in shape[::-1]}
        return Choices(shape, tuple([option.word for option in ranked]), names)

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
                for category, weight, word in self._categories.of(
                    text, setting._replace(guess=False)
                ):
                    if word.lexeme and SURNAME not in word.lexeme.inflection.traits:
                        yield start, end, Candidate(category, weight + _ONE_WORD, word)
                    elif not word.lexeme:
                        yield start, end, Candidate(category, weight - _ONE_WORD, word)
            start = end

    def _spelt_numbers(self, pieces: list[Segment]) -> Iterator[_Placed]:
        """Runs such as dvě stě, which decline as a whole."""
        for start, end, value, case in self._numerals.runs([piece.text for piece in pieces]):
            word = PhraseWord(" ".join(piece.text for piece in pieces[start:end]), value=value)
            category = self._grammar.category(
                f"Num[k={self._numerals.kind(value)}, +word]", case=case
            )
            yield start, end, Candidate(category, _ONE_WORD * (end - start), word)

    def _rests(
        self, phrase: str, pieces: list[Segment], found: list[Choices], leniently: bool
    ) -> Iterator[_Placed]:
        """What may be left unparsed, from each piece to the end."""
        category, end = self._grammar.category, len(pieces)
        for at, (_, _, names) in enumerate(found[1:], 1):
            text, weight = phrase[pieces[at].start :], _EACH_WORD_LEFT * (end - at)
            if starts := [names[name] + own for name, own in _REST_AFTER.items() if name in names]:
                yield at, end, Candidate(category("Rest"), weight + max(starts), PhraseWord(text))
            if leniently:
                left = PhraseWord(text, doubt=f"{text!r} is not understood, and is left as it is")
                yield at, end, Candidate(category("Unparsed"), weight + UNPARSED, left)

    def _cut_short(self, phrase: str, pieces: list[Segment], found: list[Choices]) -> None:
        """What follows a noun and a preposition needs no parse, unless declension may go on."""
        has_noun = False
        for at, (_, _, names) in enumerate(found[:-1]):
            if (
                has_noun
                and names.get("Prep") == 0
                and names.keys().isdisjoint(("Noun", "Particle"))
            ):
                later = (
                    after.names.get(name, UNPARSED) for after in found[at:] for name in _JOINING
                )
                if max(later) < _UNLIKELY:
                    pieces[at:] = [
                        Segment(pieces[at].start, len(phrase), phrase[pieces[at].start :])
                    ]
                    found[at:] = [Choices((), (), names)]
                return
            has_noun |= "Noun" in names or "Given" in names

    def of(self, phrase: str, kind: str | None, *, guess: bool, leniently: bool) -> PhraseLattice:
        pieces = pieces_of(phrase)
        has_capitals = not phrase.islower() and not phrase.isupper()
        first = Setting(has_capitals, True, len(pieces) == 1, kind, guess)
        later = Setting(has_capitals, False, False, kind, guess)
        found = [
            self._options(piece.text, later if at else first) for at, piece in enumerate(pieces)
        ]
        self._cut_short(phrase, pieces, found)
        more = list(self._rests(phrase, pieces, found, leniently))
        if "-" in phrase:
            more += self._hyphenated(pieces, later)
        if any("Num" in choices.names for choices in found):
            more += self._spelt_numbers(pieces)
        spans = {(at, at + 1): choices for at, choices in enumerate(found)}
        for start, end, (category, weight, word) in more:
            shape, words, names = spans.get((start, end)) or Choices((), (), {})
            spans[start, end] = Choices((*shape, (category, round(weight))), (*words, word), names)
        return PhraseLattice(pieces, spans)
