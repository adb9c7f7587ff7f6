"""Normalising words as people type or paste them: invisible characters, accents and capitals."""

from __future__ import annotations

import re
import unicodedata

from morphcfg.errors import InputError
from morphcfg.memo import Memo
from morphcfg.messages import message

LONGEST_WORD = 256  # characters
# Soft hyphen, zero-width space and non-joiner, direction marks, word joiner, byte-order mark.
# The zero-width joiner counts only after a letter: between emoji it is part of the picture.
_INVISIBLE = re.compile(r"[\xad\u200b\u200c\u200e\u200f\u2060\ufeff]|\u200d(?<=\w.)")
_LIGATURE = re.compile("[\ufb00-\ufb06]")  # ff, fi, fl and others, in text copied from a PDF
_SURROGATE = re.compile("[\ud800-\udfff]")  # what Python makes of undecodable bytes in arguments
# A table for str.translate, from a character's code to its base letter: ř to r.
_BASE_LETTERS: Memo[int, str] = Memo(lambda code: unicodedata.normalize("NFD", chr(code))[0])
_MISSING_VALUES = ("None", "nan", "NaN", "<NA>", "NaT")  # as Python, NumPy and pandas print them


class LongWordError(InputError):
    """A word has over LONGEST_WORD characters. `start` is its first few, for the message."""

    def __init__(self, start: str, length: int) -> None:
        super().__init__(start, length)
        self.start, self.length = start, length

    def __str__(self) -> str:
        return self.worded("en")

    def worded(self, language: str) -> str:
        return message(
            "long-word", language, start=self.start, length=self.length, limit=LONGEST_WORD
        )


def without_invisible(text: str) -> str:
    """Return a text without soft hyphens, zero-width spaces and the like."""
    return _INVISIBLE.sub("", text)


def normalize_unicode(text: str) -> str:
    """Return a text with accents composed, ligatures spelt out and invisible characters dropped."""
    text = _LIGATURE.sub(lambda ligature: unicodedata.normalize("NFKC", ligature[0]), text)
    return unicodedata.normalize("NFC", without_invisible(text))


def text_of(cell: object) -> str:
    """Return a table's cell as text. A missing value, such as None or NaN, gives empty text."""
    if isinstance(cell, str):
        return cell
    return "" if str(cell) in _MISSING_VALUES else str(cell)


def tidy(text: str) -> str:
    """Return a text with its Unicode normalised, and plain spaces for the non-breaking ones."""
    return normalize_unicode(text).replace("\xa0", " ")


def is_clean(word: str) -> bool:
    """Say whether a word is all letters and already normalised, so that `tidy` may be skipped."""
    return word.isalpha() and unicodedata.is_normalized("NFKC", word)


def check_text(text: str) -> None:
    """Raise InputError if a text holds a surrogate, which cannot be encoded as UTF-8."""
    if surrogate := _SURROGATE.search(text):
        excerpt = text[max(0, surrogate.start() - 20) : surrogate.end() + 20]
        raise InputError(f"{excerpt!a} holds bytes that are not text")


def without_diacritics(text: str) -> str:
    """Return a text without diacritics and of the same length: Říjen gives Rijen."""
    return text if text.isascii() else text.translate(_BASE_LETTERS)


def fold_case_and_diacritics(text: str) -> str:
    """Return a text in small letters and without diacritics: Říjen gives rijen."""
    return without_diacritics(text).lower()


def clean_word(word: str) -> str:
    """Return a caller's word ready for lookup: tidied, stripped, and with single spaces inside.

    Raise TypeError if it is no string, and InputError if it is too long or is not valid text.
    """
    if type(word) is not str:
        if not isinstance(word, str):
            raise TypeError(f"a word is a str, not {type(word).__name__}")
        word = str.__str__(word)  # the trie takes no subclass, such as NumPy's str
    if not is_clean(word):
        word = " ".join(tidy(word).split())
        check_text(word)
    if len(word) > LONGEST_WORD:
        raise LongWordError(word[:20], len(word))
    return word


def capitalisations(word: str) -> tuple[str, ...]:
    """Return the ways that the lexicon may capitalise a word: PRAHA gives PRAHA, praha, Praha."""
    lower = word.lower()
    if lower == word:
        return (word,)
    return tuple(dict.fromkeys([word, lower, word[0] + lower[1:]]))


def capitalised_like(model: str, word: str) -> str:
    """Return `word` capitalised as `model` is: Matka and matky give Matky."""
    if len(model) > 1 and model.isupper():
        return word.upper()
    return word[:1].upper() + word[1:] if model[:1].isupper() else word
