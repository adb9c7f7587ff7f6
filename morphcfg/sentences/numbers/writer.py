"""Writing the numbers of a whole text in words, as its sentences arrive."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from morphcfg.phrases.doubts import Doubt, Reply
from morphcfg.phrases.facade import Phrases
from morphcfg.phrases.tables.reading import INSTRUMENTAL
from morphcfg.sentences.editing import EditedText, Passage
from morphcfg.sentences.numbers.context import Context
from morphcfg.sentences.numbers.expressions import Expression, Shape, expressions_in
from morphcfg.sentences.numbers.rules import number_rules
from morphcfg.sentences.numbers.wording import Wording
from morphcfg.sentences.rewriting.tree import Tree, trees_of
from morphcfg.sentences.tagger import Tagger
from morphcfg.sentences.tokenizer import Piece
from morphcfg.tags.positions import CASE, POS
from morphcfg.text.cleaning import capitalised_like
from morphcfg.text.edits import Edit
from morphcfg.text.markup import is_markup
from morphcfg.words.units import unit_of

_RIVAL_DISTANCE = 3  # words; another analysis of one further from any number is not tried
_DASHES = ("-", "–", "—", "‑")
_SPACE_ENTITY = re.compile(r"&(?:nbsp|thinsp|#160|#8239|#8201|#[xX]0*[aA]0);")
_EMPHASIS = re.compile(r"\*+|</?(?:b|i|u|em|strong|span|mark)\b[^<>]*>", re.IGNORECASE)


class _Sentence(NamedTuple):
    """A sentence with its expressions, and a plainer one for the network to analyse.

    In that one a few tokens stand in for each expression. They have its offsets.
    """

    pieces: list[Piece]  # without the marks of emphasis
    emphasis: list[Piece]
    expressions: list[Expression]
    plain_pieces: list[Piece]
    places: list[range]  # of each expression among the plain pieces


def _stand_ins(expression: Expression, pieces: Sequence[Piece]) -> list[str]:
    """Return tokens that the network knows well, and that have the syntax of an expression."""
    shape, groups, stand_ins = (
        expression.shape,
        expression.match.groupdict(),
        number_rules().stand_ins,
    )
    if shape in (Shape.ORDINAL, Shape.COMPOUND, Shape.ABBREVIATION, Shape.CODE):
        return [pieces[place].form for place in expression.tokens]
    if shape is not Shape.AMOUNT:
        return stand_ins.get(shape.name.lower(), stand_ins["number"]).split()
    number, symbol = groups["number"], groups["unit"] or groups["currency"]
    digits = (
        [number[:-1], "."]
        if number.endswith(".")
        else [number if number.isdecimal() else stand_ins["number"]]
    )
    if not symbol:
        return digits
    unit = unit_of(symbol.split()[-1])
    if unit and unit.name in number_rules().durations:
        return [*digits, stand_ins["duration"]]
    return [
        *digits,
        symbol if symbol == "%" else stand_ins["money" if unit and unit.hundredth else "unit"],
    ]


def _with_spaces_for_entities(text: str) -> str:
    """Return a text with non-breaking spaces for each &nbsp;, so many that offsets are kept."""
    return _SPACE_ENTITY.sub(lambda entity: "\xa0" * len(entity[0]), text)


def _without_emphasis(pieces: list[Piece]) -> tuple[list[Piece], list[Piece]]:
    """Return a sentence's other pieces, and the marks of emphasis, such as ** and <b>.

    A mark's spaces go to the piece before it. One between two digits stays, as in 2*3.
    """
    kept: list[Piece] = []
    emphasis = []
    for piece, following in zip(pieces, [*pieces[1:], None], strict=True):
        is_after_digit = bool(kept) and kept[-1].form[-1].isdigit()
        is_between_digits = is_after_digit and following and following.form[0].isdigit()
        if is_between_digits or not _EMPHASIS.fullmatch(piece.form):
            kept.append(piece)
            continue
        emphasis.append(piece)
        if kept and not kept[-1].spaces_after:
            kept[-1] = kept[-1]._replace(spaces_after=piece.spaces_after)
    return kept, emphasis


def _begins_with_list_marker(pieces: list[Piece]) -> bool:
    """Return whether a sentence begins as an item of a numbered list does: 2. Přidejte, 3) sůl."""
    number, mark, word = [*(piece.form for piece in pieces[:3]), "", "", ""][:3]
    is_marked = mark == ")" or (mark == "." and word[:1].isupper())
    return number.isdecimal() and len(number) <= 2 and is_marked


def _with_stand_ins(
    pieces: list[Piece], emphasis: list[Piece], expressions: list[Expression]
) -> _Sentence:
    plain, places, done = [], [], 0
    for expression in expressions:
        plain += pieces[done : expression.tokens.start]
        forms = _stand_ins(expression, pieces)
        places.append(range(len(plain), len(plain) + len(forms)))
        plain += [Piece(form, " ") for form in forms]
        done = expression.tokens.stop
    return _Sentence(pieces, emphasis, expressions, plain + pieces[done:], places)


class NumberWriter:
    """Writes the numbers, units and abbreviations of texts in words."""

    def __init__(self, tagger: Tagger, phrases: Phrases) -> None:
        self._tagger, self._prepositions = tagger, phrases.prepositions
        self._wording = Wording(phrases)

    def passages(self, fragments: Iterable[str]) -> Iterator[Passage]:
        """Yield a text with its numbers in words, in passages that end with sentences."""
        text, start = EditedText(), 0
        to_split = map(_with_spaces_for_entities, text.read(fragments))
        for batch in filter(None, self._tagger.splitter.sentences(to_split)):
            sentences = [self._sentence(text, pieces) for pieces in batch]
            to_parse = [sentence.plain_pieces for sentence in sentences if sentence.expressions]
            trees = iter(trees_of(self._tagger, to_parse))
            edits: list[Edit] = []
            doubts: list[tuple[int, Doubt]] = []
            for sentence in sentences:
                replies = self._replies(sentence, next(trees)) if sentence.expressions else []
                edits += self._edits(sentence, replies)
                found = [doubt for reply in replies for doubt in reply.doubts]
                if found := found + list(_doubts_of_digits_left(sentence)):
                    line = text.typed(start, sentence.pieces[0].start or 0).count("\n")
                    doubts += [(line, doubt) for doubt in dict.fromkeys(found)]
            last_piece = batch[-1][-1]
            start = (last_piece.end or 0) + len(last_piece.spaces_after)
            yield Passage(text.release(edits, start), doubts)
        yield Passage(text.release([]), [])

    def _sentence(self, text: EditedText, pieces: list[Piece]) -> _Sentence:
        """Return a sentence with its expressions. None lies in markup or in a name such as a_1."""
        pieces, emphasis = _without_emphasis(pieces)
        marker = pieces[0] if _begins_with_list_marker(pieces) else None

        def may_begin_at(piece: Piece) -> bool:
            start = piece.start or 0
            if (
                piece is marker
                or piece.is_markup
                or (len(piece.form) > 1 and is_markup(piece.form))
            ):
                return False
            is_first_of_name = start == pieces[0].start or not text.is_in_name(start - 1, start)
            return not text.is_in_name(start, start + 1) or (
                is_first_of_name and piece.form[0].isdigit()
            )

        expressions = list(expressions_in(pieces, may_begin_at, self._is_word))
        return _with_stand_ins(pieces, emphasis, expressions)

    def _is_word(self, symbol: str, rest: str) -> bool:
        """Return whether a unit's symbol is a preposition here: the s of 5 s námi."""
        readings_of = self._tagger.words.candidates
        cases = {reading.tag[CASE] for reading in readings_of(symbol) if reading.tag[POS] == "R"}
        following = rest.split(maxsplit=1)
        if not cases or not following or not rest[0].isspace() or not symbol.islower():
            return False
        word = following[0].rstrip(".,;:!?")
        return word[:1].isdigit() or any(
            reading.tag[CASE] == INSTRUMENTAL for reading in readings_of(word or following[0])
        )

    def _replies(self, sentence: _Sentence, trees: list[Tree]) -> list[Reply]:
        """Return the words for each expression, with a doubt where a rival analysis has others."""
        replies = []
        for expression, places in zip(sentence.expressions, sentence.places, strict=True):
            tree = next(tree for tree in trees if tree.words[-1].token >= places.start)
            own = [word.place for word in tree.words if word.token in places]
            context = Context(tree.words, own[0], own[-1])
            reply = self._wording.words_for(expression, context)
            near = range(own[0] - _RIVAL_DISTANCE, own[-1] + _RIVAL_DISTANCE + 1)
            for rival in (
                rival for rival in tree.rivals if rival.place in near and not reply.doubts
            ):
                with tree.with_rival(rival):
                    other = self._wording.words_for(expression, context).text
                if other != reply.text:
                    reply = Reply(reply.text, (Doubt("number-case", expression.text, repr(other)),))
            replies.append(reply)
        return replies

    def _edits(self, sentence: _Sentence, replies: list[Reply]) -> list[Edit]:
        """Return the edits for a sentence's expressions, their prepositions and their dashes."""
        pieces, edits = sentence.pieces, []
        for expression, (words, _) in zip(sentence.expressions, replies, strict=True):
            if words == expression.text:
                continue
            first, last = expression.tokens[0], expression.tokens[-1]
            if first and (edit := self._vocalised(pieces[first - 1], words)):
                edits.append(edit)
            start, end = pieces[first].start or 0, pieces[last].end or 0
            marks = _marks_between(sentence, start, end)
            edits.append(Edit(start, end, _fitted(words, pieces, expression) + marks))
        for one, other in pairwise(sentence.expressions):
            between = pieces[one.tokens.stop : other.tokens.start]
            if len(between) == 1 and between[0].form in _DASHES and one.is_range_with(other):
                start, end = pieces[one.tokens[-1]].end or 0, pieces[other.tokens[0]].start or 0
                marks = _marks_between(sentence, start, end)
                edits.append(Edit(start, end, f" {number_rules().marks['–']} {marks}"))
        return sorted(edits)

    def _vocalised(self, piece: Piece, following: str) -> Edit | None:
        """Return the edit that gives a preposition the form that it has before a new word."""
        reading = self._tagger.words.candidates(piece.form)[0]
        if reading.tag[POS] != "R" or not piece.spaces_after:
            return None
        plain = capitalised_like(piece.form[0], reading.lemma)
        form = self._prepositions.put_before(plain, following, reading.tag[CASE]).split()[0]
        is_longer = len(form) > len(piece.form)  # a vowel that the writer chose stays
        return Edit(piece.start or 0, piece.end or 0, form) if is_longer else None


def _marks_between(sentence: _Sentence, start: int, end: int) -> str:
    """Return the marks of emphasis in a stretch that is replaced, which then follow its words."""
    return "".join(mark.form for mark in sentence.emphasis if start <= (mark.start or 0) < end)


def _fitted(words: str, pieces: list[Piece], expression: Expression) -> str:
    """Return an expression's words with the sentence's capital and stop, and apart from others."""
    before, after = pieces[: expression.tokens.start], pieces[expression.tokens.stop :]
    words_after = [piece for piece in after if piece.form[0].isalnum() and not piece.is_markup]
    is_first = not any(piece.form[0].isalnum() and not piece.is_markup for piece in before)
    if is_first and words_after and not expression.text[0].islower():
        words = words[0].upper() + words[1:]
    has_own_end = any(piece.form in ".!?…,;:)" for piece in after)
    if expression.text.endswith(".") and not words_after and not has_own_end and not is_first:
        words += "."
    if after and after[0].form[0].isalnum() and not pieces[expression.tokens[-1]].spaces_after:
        words += " "  # §5, 2.pololetí
    return words


def _doubts_of_digits_left(sentence: _Sentence) -> Iterator[Doubt]:
    """Yield a doubt for each token with a digit that is in no expression and is no markup."""
    covered = {place for expression in sentence.expressions for place in expression.tokens}
    for place, piece in enumerate(sentence.pieces):
        has_digit = any(character.isnumeric() for character in piece.form)
        if has_digit and place not in covered and not piece.is_markup and not is_markup(piece.form):
            yield Doubt("number-left", piece.form)
