"""One reading for each token of a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache, partial
from math import inf
from typing import TypeAlias

from morphcfg.memo import Memo
from morphcfg.tagging.accents import restored
from morphcfg.tagging.contexts import contexts
from morphcfg.tagging.conventions import conventions
from morphcfg.tagging.model import Model
from morphcfg.tagging.options import OUTSIDE, Ambiguity, Option, ambiguity, own_features
from morphcfg.tagging.result import Token
from morphcfg.tagging.search import Automata, Column, Width, option_of, prefixes, score_of
from morphcfg.tagging.sentences import Splitter
from morphcfg.tagging.spellings import company
from morphcfg.tagging.stops import is_abbreviation
from morphcfg.tagging.tokenizer import Piece, lines_of
from morphcfg.tags.positions import ABBREVIATION, POS, UNKNOWN, VARIANT, Tag
from morphcfg.tags.tagsets import PDTC, in_pdtc
from morphcfg.tags.traits import aspect_of
from morphcfg.tags.universal import universal
from morphcfg.text.cleaning import bare, check_text, in_case_of
from morphcfg.text.markup import Markup
from morphcfg.words.analysis import Analyzer

_REMEMBERED_TOKENS = 1 << 16
_WIDTH = Width(paths=8, among_paths=300, among_options=300, together=280)  # wider finds no more
_HOPELESS = 330  # context seldom makes up for so much less than a token's best score
_COMPANY = 8  # for each point by which the neighbours favour a spelling
_Scored: TypeAlias = tuple[Ambiguity, list[tuple[int, int, int, int, Option]]]


def _shown(tagset: str, word: tuple[str, str, Tag, tuple[str, ...]]) -> tuple[str, Tag, str]:
    """The UPOS, the tag and the FEATS that the user sees."""
    form, lemma, tag, traits = word
    upos, feats = universal(lemma, tag, traits)
    if tagset == PDTC:
        tag = in_pdtc(form, lemma, tag, aspect_of(traits))
    return upos, tag, feats


def _as_markup(piece: Piece) -> Token:
    spacing = piece.spaces_before, piece.spaces_after, piece.start, piece.end
    return Token(piece.form, piece.form, "SYM", Tag(UNKNOWN), "_", False, (), *spacing)


def _in_company(words: Sequence[str], columns: Iterable[Column]) -> Iterator[Column]:
    plain = ["", *(bare(word).lower() for word in words), ""]
    for last, column, following in zip(plain, columns, plain[2:], strict=False):
        own = [(s + _COMPANY * company(last, o.form.lower(), following), o) for s, o in column]
        yield sorted(own, key=score_of, reverse=True)


@cache
def _model() -> Model:
    return Model()


class Tagger:
    """Chooses among the readings of each token by context: in k matce, matce is a dative."""

    def __init__(self, analyzer: Analyzer, ignore_diacritics: bool, tagset: str) -> None:
        self._shown = Memo(partial(_shown, tagset), _REMEMBERED_TOKENS)
        self._analyzer, self._model, self._is_bare = analyzer, _model(), ignore_diacritics
        width = _WIDTH._replace(together=inf) if ignore_diacritics else _WIDTH  # more options
        self._automata = Automata(self._model.score, width)
        self._general = Memo(self._model.score, _REMEMBERED_TOKENS).__getitem__
        self._scored = Memo(self._score, _REMEMBERED_TOKENS).__getitem__
        self._words = Memo(self._split, _REMEMBERED_TOKENS).__getitem__
        self._splitter = Splitter(self._ambiguity)

    def _score(self, form: str) -> _Scored:
        """A token, and each option with its own score and the lanes of its attributes."""
        check_text(form)
        token, model = ambiguity(self._analyzer, form, ignore_diacritics=self._is_bare), self._model
        if len(token.options) == 1:
            return token, []
        scores = [self._general(o.general) + model.score(own_features(o)) for o in token.options]
        floor = max(scores) - _HOPELESS
        kept = ((score, o) for score, o in zip(scores, token.options, strict=True) if score > floor)
        return token, [(score, *model.lanes(o.attributes), o) for score, o in kept]

    def _ambiguity(self, form: str) -> Ambiguity:
        token, _ = self._scored(form)
        return token

    def _split(self, form: str) -> tuple[str, ...]:
        """The syntactic words of a token: most are one."""
        enclitic = conventions().enclitic
        first = self._ambiguity(form).options[0]
        words = conventions().fused.get(first.form.lower())
        if not words and re.match(enclitic["tag"], first.tag):
            words = [form.lower().removesuffix(enclitic["ending"]), enclitic["word"]]
        if not words:
            return (form,)
        return (
            in_case_of(form, words[0]),
            *(w.upper() if form.isupper() else w for w in words[1:]),
        )

    def _columns(self, words: Sequence[str]) -> Iterator[Column]:
        scored = list(map(self._scored, words))
        around, width = self._model.around, _WIDTH.among_options
        for (token, options), own in zip(
            scored, contexts([token for token, _ in scored]), strict=True
        ):
            if len(options) < 2:
                yield [(0, options[0][-1] if options else token.options[0])]
                continue
            sums = around(own)
            column = [
                (score + sums[a] + sums[b] + sums[c], option) for score, a, b, c, option in options
            ]
            column.sort(key=score_of, reverse=True)
            floor = score_of(column[0]) - width
            while score_of(column[-1]) < floor:
                column.pop()
            yield column

    def _as_abbreviations(
        self, words: Sequence[str], columns: Iterable[Column]
    ) -> Iterator[Column]:
        """A word whose full stop does not end the sentence is one, if it can be: 5 mil. Kč."""
        for at, column in enumerate(columns):
            if words[at + 1 : at + 2] == ["."] and "".join(words[at + 2 : at + 3]).isalnum():
                options = self._ambiguity(words[at]).options
                short = [own for own in options if own.tag[VARIANT] == ABBREVIATION]
                if short and is_abbreviation(words[at]):
                    column = [pair for pair in column if pair[1] in short] or [(0, short[0])]
            yield column

    def _choose(self, words: list[str]) -> list[Option]:
        columns = self._columns(words)
        if "." in words[:-2]:
            columns = self._as_abbreviations(words, columns)
        if self._is_bare:
            columns = _in_company(words, columns)
        best = self._automata.search([*columns, [(0, OUTSIDE.options[0])]])[-1]
        return list(map(option_of, prefixes(best)[:-1]))

    def _token(self, piece: Piece, option: Option, parts: tuple[Token, ...] = ()) -> Token:
        upos, tag, feats = self._shown[option.form, option.lemma, option.tag, option.traits]
        spacing = piece.spaces_before, piece.spaces_after, piece.start, piece.end
        return Token(piece.form, option.lemma, upos, tag, feats, option.guessed, parts, *spacing)

    def _chosen(self, pieces: Sequence[Piece]) -> Iterator[tuple[Piece, Sequence[Option]]]:
        """Each piece with the options of its words."""
        split = [self._words(piece.form) for piece in pieces]
        options = iter(self._choose([word for words in split for word in words]))
        return (
            (piece, [next(options) for _ in words])
            for piece, words in zip(pieces, split, strict=True)
        )

    def _fused(self, piece: Piece, options: Sequence[Option]) -> Token:
        parts = tuple(
            self._token(Piece(word, ""), o)
            for word, o in zip(self._words(piece.form), options, strict=True)
        )
        whole = self._ambiguity(piece.form).options[0]
        if whole.guessed or whole.tag[POS] == "N":  # the lexicon lacks žes
            whole = options[0]._replace(guessed=False)
        return self._token(piece, whole, parts)

    def _tag(self, pieces: Sequence[Piece]) -> list[Token]:
        if any(piece.is_markup for piece in pieces):
            prose = iter(self._tag([piece for piece in pieces if not piece.is_markup]))
            return [_as_markup(piece) if piece.is_markup else next(prose) for piece in pieces]
        forms = [piece.form for piece in pieces]
        if max(map(len, map(self._words, forms)), default=1) == 1:
            return list(map(self._token, pieces, self._choose(forms)))
        return [
            self._token(piece, options[0]) if len(options) == 1 else self._fused(piece, options)
            for piece, options in self._chosen(pieces)
        ]

    def restored(self, fragments: Iterable[str]) -> Iterator[str]:
        """A text with its diacritics."""
        return restored(fragments, self._spellings)

    def _spellings(self, fragments: Iterable[str]) -> Iterator[tuple[Piece, str]]:
        """Each token of a text, and how the reading that suits it is spelt."""
        for pieces in self._splitter.sentences(fragments):
            chosen = self._chosen([piece for piece in pieces if not piece.is_markup])
            for piece in pieces:
                if piece.is_markup:
                    yield piece, piece.form
                    continue
                _, options = next(chosen)
                whole = options[0] if len(options) == 1 else self._ambiguity(piece.form).options[0]
                yield piece, whole.form

    def tag_lines(self, fragments: Iterable[str]) -> Iterator[list[Token]]:
        held, offset, markup = "", 0, Markup()
        for part in lines_of(fragments, mending=False):
            held += part
            if held.endswith(("\n", "\r")):
                yield self._tag(self._splitter.as_one(held, offset, markup))
                held, offset = "", offset + len(held)
        if held:
            yield self._tag(self._splitter.as_one(held, offset, markup))

    def tag_forms(self, forms: Iterable[str]) -> list[Token]:
        return [
            token
            for sentence in self._splitter.regrouped(forms)
            for token in self._tag([Piece(piece.form, " ") for piece in sentence])
        ]

    def tag_text(self, fragments: Iterable[str]) -> Iterator[list[Token]]:
        return map(self._tag, self._splitter.sentences(fragments))


@lru_cache(maxsize=8)
def tagger_of(analyzer: Analyzer, ignore_diacritics: bool, tagset: str) -> Tagger:
    return Tagger(analyzer, ignore_diacritics, tagset)
