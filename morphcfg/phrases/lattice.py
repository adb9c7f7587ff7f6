"""A phrase as the parser's input: its pieces, and the categories over each run of them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from morphcfg.cfg.weighted import Leaf
from morphcfg.errors import InflectionError
from morphcfg.phrases.categories import Categories, Option, Setting
from morphcfg.phrases.forms import Word
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.numerals import Numerals, kind_of_number
from morphcfg.tags.traits import SURNAME
from morphcfg.words.language import Language

LONGEST_PHRASE = 40  # words and marks; parsing takes time by the cube of that
_LONGEST_TEXT = 1000
_NUMBER = r"[-−]?\d+(?:[ \xa0]\d{3}(?!\d))*(?:[.,]\d+)*"
_PIECE = re.compile(
    rf"""
    [\w.+-]+@[\w.-]*\w | \w+\.[a-z]{{2,4}}(?![\w.])      # an address, Alza.cz
    | (?<![\w-]){_NUMBER}(?:%|\.|(?!\w))
    | \w{{1,6}}\.(?!\s*$) | \w+(?:['’]\w+)* | \S
    """,
    re.VERBOSE,
)
_DIGITS = re.compile(_NUMBER)
_REST_AFTER = {"Prep": -6, "Opening": -8, "Comma": -18, "Dash": -18}
_UNPARSED = -50
_EACH_WORD_LEFT = -2
_ONE_WORD = 4  # for parts that the lexicon knows with their hyphen
_JOINING = ("Conj", "Comma", "Dash", "Given")  # after these, declension may go on


class Piece(NamedTuple):
    start: int
    end: int
    text: str


def pieces_of(phrase: str) -> list[Piece]:
    found = [Piece(*m.span(), m[0]) for m in _PIECE.finditer(phrase[: _LONGEST_TEXT + 1])]
    if len(found) > LONGEST_PHRASE or len(phrase) > _LONGEST_TEXT:
        raise InflectionError(
            f"{phrase[:30]!r}… is too long: a phrase has at most {LONGEST_PHRASE} words and marks"
        )
    return found


class Lattices:
    def __init__(self, language: Language, grammar: PhraseGrammar, numerals: Numerals) -> None:
        self._grammar, self._numerals = grammar, numerals
        self._categories = Categories(language, grammar)
        self._options = lru_cache(maxsize=1 << 14)(self._options_of)

    def _options_of(self, text: str, setting: Setting) -> tuple[list[Option], dict[str, float]]:
        """The options of a piece, and the best weight for each name of a category."""
        category, fixed = self._grammar.category, Word(text)
        if _DIGITS.fullmatch(text):
            kind = kind_of_number(text)
            options = [
                Option(category(f"Num[k={kind}, -word]"), 0, fixed),
                Option(category("Label[k=number]"), 0, fixed),
            ]
        elif len(text) > 1 and text.endswith("."):
            options = [Option(category("Abbreviation"), 0, fixed)]
            if text[0].isdigit() or (text.isupper() and len(text) > 2):
                options.append(Option(category("Adj[k=plain]"), -3, fixed))
            whole = self._categories.of(text, setting._replace(guess=False))
            options += [
                o._replace(weight=o.weight - 8)
                for o in whole
                if o.word.lexeme and self._grammar.name(o.category) == "Noun"
            ]
        else:
            options = self._categories.of(text, setting)
            if re.search(r"[@.]\w", text):
                options = [
                    Option(category(name), 0, fixed) for name in ("Noun[k=thing]", "Label[k=code]")
                ]
        names: dict[str, float] = {}
        for option in sorted(options, key=lambda option: option.weight):
            names[self._grammar.name(option.category)] = option.weight
        return options, names

    def _hyphenated(self, pieces: list[Piece], setting: Setting) -> Iterator[Leaf]:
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
                        yield Leaf(start, end, category, weight + _ONE_WORD, word)
                    elif not word.lexeme:
                        yield Leaf(start, end, category, weight - _ONE_WORD, word)
            start = end

    def _spelt_numbers(self, pieces: list[Piece]) -> Iterator[Leaf]:
        """Runs such as dvě stě, which decline as a whole."""
        for start, end, value, case in self._numerals.runs([piece.text for piece in pieces]):
            word = Word(" ".join(piece.text for piece in pieces[start:end]), value=value)
            category = self._grammar.category(
                f"Num[k={self._numerals.kind(value)}, +word]", case=case
            )
            yield Leaf(start, end, category, _ONE_WORD * (end - start), word)

    def of(self, phrase: str, kind: str | None, guess: bool) -> tuple[list[Piece], list[Leaf]]:
        pieces, category = pieces_of(phrase), self._grammar.category
        has_capitals = not phrase.islower() and not phrase.isupper()
        first, later = (Setting(has_capitals, is_first, kind, guess) for is_first in (True, False))
        found = [
            self._options(piece.text, later if at else first) for at, piece in enumerate(pieces)
        ]
        for at, (_, names) in enumerate(found):
            # What follows a sure preposition needs no parse, unless declension may go on there.
            if at and names.get("Prep") == 0 and "Noun" not in names and at + 1 < len(pieces):
                if not any(
                    after.get(name, _UNPARSED) > -15 for _, after in found[at:] for name in _JOINING
                ):
                    pieces[at:] = [Piece(pieces[at].start, len(phrase), phrase[pieces[at].start :])]
                    found[at:] = [([], names)]
                break
        leaves = [
            Leaf(at, at + 1, *option) for at, (options, _) in enumerate(found) for option in options
        ]
        for at, (_, names) in enumerate(found[1:], 1):
            text, weight = phrase[pieces[at].start :], _EACH_WORD_LEFT * (len(pieces) - at)
            if starts := [names[name] + own for name, own in _REST_AFTER.items() if name in names]:
                leaves.append(
                    Leaf(at, len(pieces), category("Rest"), weight + max(starts), Word(text))
                )
            left = Word(text, doubt=f"{text!r} is not understood, and is left as it is")
            leaves.append(Leaf(at, len(pieces), category("Unparsed"), weight + _UNPARSED, left))
        if "-" in phrase:
            leaves += self._hyphenated(pieces, later)
        if any("Num" in names for _, names in found):
            leaves += self._spelt_numbers(pieces)
        return pieces, leaves
