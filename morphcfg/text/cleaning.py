"""Words as people type them."""

from __future__ import annotations

import re
import unicodedata

from morphcfg.errors import InputError
from morphcfg.memo import Memo

LONGEST_WORD = 256
# Soft hyphen, zero-width space and joiners, direction marks, word joiner, byte-order mark.
# A joiner between emoji is part of the picture, and stays.
_INVISIBLE = re.compile(r"[\xad\u200b\u200c\u200e\u200f\u2060\ufeff]|\u200d(?<=\w.)")
_LIGATURE = re.compile("[\ufb00-\ufb06]")
_BARE: Memo[int, str] = Memo(lambda code: unicodedata.normalize("NFD", chr(code))[0])
_SURROGATE = re.compile("[\ud800-\udfff]")


def composed(text: str) -> str:
    """Compose accents, part ligatures, and drop the characters that nobody sees."""
    text = _LIGATURE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text))


def text_of(cell: object) -> str:
    """An empty cell of pandas, such as NaN, is empty text."""
    if isinstance(cell, str):
        return cell
    return "" if str(cell) in ("None", "nan", "NaN", "<NA>", "NaT") else str(cell)


def tidy(text: str) -> str:
    """The same, and a non-breaking space is a space."""
    return composed(text).replace("\xa0", " ")


def is_clean(word: str) -> bool:
    """Whether it is all letters, with nothing for `tidy` to do."""
    return word.isalpha() and unicodedata.is_normalized("NFKC", word)


def check_text(text: str) -> None:
    if found := _SURROGATE.search(text):
        around = text[max(0, found.start() - 20) : found.end() + 20]
        raise InputError(f"{around!a} holds bytes that are not text")


def bare(text: str) -> str:
    """Strip the diacritics, letter for letter."""
    return text if text.isascii() else text.translate(_BARE)


def folded(text: str) -> str:
    """In small letters and without diacritics, as people type into a search box."""
    return bare(text).lower()


def clean_word(word: str) -> str:
    if type(word) is not str:
        if not isinstance(word, str):
            raise TypeError(f"a word is a str, not {type(word).__name__}")
        word = str.__str__(word)  # the trie takes no subclass, such as NumPy's str
    if not is_clean(word):
        word = " ".join(tidy(word).split())
        check_text(word)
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
