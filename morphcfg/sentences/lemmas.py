"""A text with its lemmas in place of its words: Šel jsem domů. gives jít být domů."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache

from morphcfg.sentences.result import Token
from morphcfg.shipped import shipped_yaml
from morphcfg.tags.positions import NEGATED, NEGATION

_CODE = re.compile(r"\b(?:[A-Z]{1,4}[-/]\d|[A-Z]/[A-Z]\b)")  # AB-1234, N/A


def is_word(token: Token) -> bool:
    """Tell whether a token is a word, and no number in digits, punctuation, address or markup."""
    return token.upos not in ("PUNCT", "SYM") and any(map(str.isalpha, token.form))


@cache
def _negative_prefix() -> str:
    prefix: str = shipped_yaml("paradigms/search/terms.yaml")["negation"]
    return prefix


def lemma_with_negation(form: str, lemma: str, tag: str) -> str:
    """Return a form's lemma, with the negative prefix if the form is negated: není gives nebýt.

    A lemma may have the prefix already, as nezávislost does, or only begin with its letters, as
    nechat does. So nenechal gives nenechat, and nezávislost stays as it is.
    """
    if tag[NEGATION] != NEGATED:
        return lemma
    prefix = needed_in_form = _negative_prefix()
    while lemma.lower().startswith(needed_in_form):
        needed_in_form += prefix
    if needed_in_form not in form.lower():
        return lemma
    return (prefix + lemma).capitalize() if lemma.istitle() else prefix + lemma


def lemma_of(token: Token, *, guess: bool, keep_negation: bool) -> str:
    """Return a token's lemma. Without `guess`, an unknown word stays as it is."""
    if token.guessed and not guess:
        return token.form
    return lemma_with_negation(token.form, token.lemma, token.tag) if keep_negation else token.lemma


def with_lemmas(text: str, tokens: Iterable[Token], *, guess: bool, keep_negation: bool) -> str:
    """Return a text with the lemma of each word among its `tokens` in the word's place."""
    parts, done = [], 0
    in_codes = {at for code in _CODE.finditer(text) for at in range(*code.span())}
    for token in tokens:
        if is_word(token) and token.end is not None and token.start not in in_codes:
            lemma = lemma_of(token, guess=guess, keep_negation=keep_negation)
            parts += [text[done : token.start], lemma]
            done = token.end
    return "".join(parts) + text[done:]
