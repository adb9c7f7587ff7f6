"""A text with its lemmas in place of its words: Šel jsem domů. gives jít být domů."""

from __future__ import annotations

from collections.abc import Iterable

from morphcfg.tagging.result import Token


def is_word(token: Token) -> bool:
    """Numbers in digits, punctuation, addresses and markup are none."""
    return token.upos not in ("PUNCT", "SYM") and any(map(str.isalpha, token.form))


def lemma_of(token: Token, guess: bool) -> str:
    return token.form if token.guessed and not guess else token.lemma


def with_lemmas(text: str, sentences: Iterable[list[Token]], guess: bool) -> str:
    parts, done = [], 0
    for token in (token for sentence in sentences for token in sentence):
        if is_word(token) and token.end is not None:
            parts += [text[done : token.start], lemma_of(token, guess)]
            done = token.end
    return "".join(parts) + text[done:]
