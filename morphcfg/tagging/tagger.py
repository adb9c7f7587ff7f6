"""One reading for each token of a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from math import inf

from morphcfg.errors import unreadable
from morphcfg.tagging.conventions import conventions
from morphcfg.tagging.model import FEW_OPTIONS, Model, Weights, Width, option_of, prefixes
from morphcfg.tagging.options import OUTSIDE, Ambiguity, Option, ambiguity, attributes_of, contexts
from morphcfg.tagging.result import Token
from morphcfg.tagging.sentences import Splitter
from morphcfg.tagging.tokenizer import Piece
from morphcfg.tags.positions import POS
from morphcfg.tags.universal import feats, upos
from morphcfg.text.cleaning import check_text, in_case_of
from morphcfg.text.shipped import shipped_path, shipped_text
from morphcfg.words.language import Language

_REMEMBERED_TOKENS = 1 << 15
_HOPELESS = 500  # context seldom makes up for so much less than a token's best score
_WIDTH = Width(paths=5, among_paths=500, among_options=550)


@cache
def _weights() -> Weights:
    name = "lexicon/tagger/weights.tsv"
    *lines, last = shipped_text(name).splitlines()[1:] or [""]
    weights: Weights = {}
    if last != "...":
        raise unreadable(shipped_path(name), None)
    for line in lines:
        context, attribute, weight = line.split("\t")
        weights.setdefault(context, {})[attribute] = int(weight)
    return weights


def _token(piece: Piece, option: Option, parts: tuple[Token, ...] = ()) -> Token:
    lemma, tag, guessed = option.lemma, option.tag, option.guessed
    form, after, before, _, _ = piece
    return Token(form, lemma, upos(lemma, tag), tag, feats(tag), guessed, parts, before, after)


class Tagger:
    def __init__(self, language: Language) -> None:
        self._language, self._model = language, Model(_weights(), _WIDTH)
        self._scored = lru_cache(maxsize=_REMEMBERED_TOKENS)(self._score)
        self._words = lru_cache(maxsize=_REMEMBERED_TOKENS)(self._split)
        self._splitter = Splitter(self._ambiguity)

    def _score(self, form: str) -> tuple[Ambiguity, list[float]]:
        check_text(form)
        token = ambiguity(self._language, form)
        scores = self._model.own_scores(token) if len(token.options) > 1 else [0]
        floor = max(scores) - _HOPELESS if len(scores) > FEW_OPTIONS else -inf
        kept = [at for at, score in enumerate(scores) if at == 0 or score >= floor]
        # The features have done their work, and would fill the memory.
        options = tuple(
            Option(o.lemma, o.tag, o.guessed, o.word, (), o.attributes)
            for o in map(token.options.__getitem__, kept)
        )
        token = token._replace(options=options, attributes=attributes_of(options))
        return token, [scores[at] for at in kept]

    def _ambiguity(self, form: str) -> Ambiguity:
        token, _ = self._scored(form)
        return token

    def _split(self, form: str) -> tuple[str, ...]:
        """The syntactic words of a token: most are one."""
        enclitic = conventions().enclitic
        words = conventions().fused.get(form.lower())
        if not words and re.match(enclitic["tag"], self._ambiguity(form).options[0].tag):
            words = [form.lower().removesuffix(enclitic["ending"]), enclitic["word"]]
        if not words:
            return (form,)
        return (
            in_case_of(form, words[0]),
            *(w.upper() if form.isupper() else w for w in words[1:]),
        )

    def _choose(self, words: Sequence[str]) -> list[Option]:
        scored = list(map(self._scored, words))
        around = contexts([token for token, _ in scored])
        columns = [self._model.column(*own, c) for own, c in zip(scored, around, strict=True)]
        best = self._model.search([*columns, [(0, OUTSIDE.options[0])]])[-1]
        return [option_of(prefix) for prefix in prefixes(best)[:-1]]

    def _tag(self, pieces: Sequence[Piece]) -> list[Token]:
        split = [self._words(piece.form) for piece in pieces]
        options = iter(self._choose([word for words in split for word in words]))
        tokens = []
        for piece, words in zip(pieces, split, strict=True):
            if len(words) == 1:
                tokens.append(_token(piece, next(options)))
                continue
            parts = tuple(map(_token, (Piece(word, "") for word in words), options))
            whole = self._ambiguity(piece.form).options[0]
            if whole.guessed or whole.tag[POS] == "N":  # the lexicon lacks žes
                whole = whole._replace(lemma=parts[0].lemma, tag=parts[0].tag, guessed=False)
            tokens.append(_token(piece, whole, parts))
        return tokens

    def tag_forms(self, forms: Iterable[str]) -> list[Token]:
        return [
            token
            for sentence in self._splitter.regrouped(forms)
            for token in self._tag([Piece(piece.form, " ") for piece in sentence])
        ]

    def tag_text(self, fragments: Iterable[str]) -> Iterator[list[Token]]:
        return map(self._tag, self._splitter.sentences(fragments))


@lru_cache(maxsize=8)
def tagger_of(language: Language) -> Tagger:
    return Tagger(language)
