"""From text to tagged sentences: abych is cut in two, and markup is passed over."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial

from morphcfg.memo import Memo
from morphcfg.tagging.accents import restored
from morphcfg.tagging.choice import Chooser
from morphcfg.tagging.conventions import conventions
from morphcfg.tagging.options import Option
from morphcfg.tagging.result import Token
from morphcfg.tagging.sentences import Splitter
from morphcfg.tagging.tokenizer import Piece, lines_of
from morphcfg.tags.positions import POS, UNKNOWN, Tag
from morphcfg.tags.tagsets import PDTC, to_pdtc
from morphcfg.tags.traits import aspect_of
from morphcfg.tags.universal import to_universal
from morphcfg.text.cleaning import capitalised_like
from morphcfg.text.markup import Markup
from morphcfg.words.analysis import Analyzer

_REMEMBERED_TOKENS = 1 << 15


def _shown(tagset: str, word: tuple[str, str, Tag, tuple[str, ...]]) -> tuple[str, Tag, str]:
    """The UPOS, the tag and the FEATS that the user sees."""
    form, lemma, tag, traits = word
    upos, feats = to_universal(lemma, tag, traits)
    if tagset == PDTC:
        tag = to_pdtc(form, lemma, tag, aspect_of(traits))
    return upos, tag, feats


def _as_markup(piece: Piece) -> Token:
    spacing = piece.spaces_before, piece.spaces_after, piece.start, piece.end
    return Token(piece.form, piece.form, "SYM", Tag(UNKNOWN), "_", False, (), *spacing)


class Tagger:
    """Turns text into sentences of tokens, each with the reading that its context suggests."""

    def __init__(self, analyzer: Analyzer, ignore_diacritics: bool, tagset: str) -> None:
        chooser = Chooser(analyzer, ignore_diacritics)
        self._ambiguity, self._choose = chooser.ambiguity, chooser.choose
        self._shown = Memo(partial(_shown, tagset), _REMEMBERED_TOKENS)
        self._words = Memo(self._split, _REMEMBERED_TOKENS).__getitem__
        self._splitter = Splitter(self._ambiguity)

    def _split(self, form: str) -> tuple[str, ...]:
        """The syntactic words of a token: most are one."""
        enclitic = conventions().enclitic
        first = self._ambiguity(form).options[0]
        words = conventions().fused.get(first.word)
        if (
            not words
            and first.word.endswith(enclitic["ending"])
            and re.match(enclitic["tag"], first.tag)
        ):
            words = [form.lower().removesuffix(enclitic["ending"]), enclitic["word"]]
        if not words:
            return (form,)
        return (
            capitalised_like(form, words[0]),
            *(w.upper() if form.isupper() else w for w in words[1:]),
        )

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
            whole = replace(options[0], guessed=False)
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
