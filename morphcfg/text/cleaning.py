"""Words as people type them."""

from __future__ import annotations

import re
import unicodedata

from morphcfg.errors import InputError

LONGEST_WORD = 256
# Soft hyphen, zero-width space and joiners, direction marks, word joiner, byte-order mark.
# A joiner between emoji is part of the picture, and stays.
_INVISIBLE = re.compile(r"[\xad\u200b\u200c\u200e\u200f\u2060\ufeff]|\u200d(?<=\w.)")


def tidy(text: str) -> str:
    """Compose accents, and drop the characters that nobody sees."""
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text).replace("\xa0", " "))


def clean_word(word: str) -> str:
    if not isinstance(word, str):
        raise TypeError(f"a word is a str, not {type(word).__name__}")
    if not word.isalpha():
        word = " ".join(tidy(word).split())
        if any(0xD800 <= ord(letter) < 0xE000 for letter in word):
            raise InputError(f"{word[:40]!a} holds bytes that are not text")
    if len(word) > LONGEST_WORD:
        raise InputError(
            f"the word {word[:20]!r}… has {len(word)} characters; the limit is {LONGEST_WORD}"
        )
    return word


def spellings(word: str) -> tuple[str, ...]:
    """The ways that the lexicon may spell a word: PRAHA is also praha and Praha."""
    lower = word.lower()
    return (word,) if lower == word else tuple(dict.fromkeys([word, lower, word[0] + lower[1:]]))


def in_case_of(model: str, word: str) -> str:
    """A word with the capitals of another: Matka and matky give Matky."""
    if len(model) > 1 and model.isupper():
        return word.upper()
    return word[:1].upper() + word[1:] if model[:1].isupper() else word
