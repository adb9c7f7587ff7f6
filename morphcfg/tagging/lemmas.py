"""A text with its lemmas in place of its words: Šel jsem domů. gives jít být domů."""

from __future__ import annotations

import re
from collections.abc import Iterable

from morphcfg.tagging.result import Token

_CODE = re.compile(r"\b(?:[A-Z]{1,4}[-/]\d|[A-Z]/[A-Z]\b)")  # AB-1234, N/A


def is_word(token: Token) -> bool:
    """Numbers in digits, punctuation, addresses and markup are none."""
    return token.upos not in ("PUNCT", "SYM") and any(map(str.isalpha, token.form))


def lemma_of(token: Token, guess: bool) -> str:
    return token.form if token.guessed and not guess else token.lemma


def with_lemmas(text: str, sentences: Iterable[list[Token]], guess: bool) -> str:
    parts, done = [], 0
    in_codes = {at for code in _CODE.finditer(text) for at in range(*code.span())}
    for token in (token for sentence in sentences for token in sentence):
        if is_word(token) and token.end is not None and token.start not in in_codes:
            parts += [text[done : token.start], lemma_of(token, guess)]
            done = token.end
    return "".join(parts) + text[done:]
