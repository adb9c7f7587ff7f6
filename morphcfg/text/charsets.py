"""Guessing the encoding of some bytes, by which encoding turns them into Czech or Slovak text.

The "oddness" of a text measures how unlike these languages it is. Bytes that are not UTF-8 are
decoded in each Central European code page, and the least odd result wins.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable

IsWord = Callable[[str], bool]  # says whether the lexicon knows a word

UTF8, WINDOWS, ISO, DOS = "utf-8", "windows-1250", "iso-8859-2", "cp852"
CODE_PAGES = (WINDOWS, ISO, DOS)  # the commonest first
BYTE_ORDER_MARKS = {  # UTF-32 comes first, because its little-endian mark begins as UTF-16's does
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: UTF8,
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_UTF16_SAMPLE = 256  # bytes that are examined for UTF-16 without a mark
# In UTF-16, the high bytes of Latin letters, of combining accents, and of dashes and quotes.
_LATIN_HIGH_BYTES = {0x00, 0x01, 0x02, 0x03, 0x20}

_LETTERS = "áčďéěíňóřšťúůýž" + "äľô"  # Czech, and the common Slovak ones
_FOREIGN_LETTERS = "ĺŕöüëßłçąćęńśźżőű"  # rare in Slovak, or in German, Polish and Hungarian names
_SIGNS = "\xa0\xad§°×„“”‚‘’–—…€•«»©®™±µ·"  # that Czech text may well hold

# These patterns stay strings, so that only a run that meets such bytes pays for compiling them.
_ANY_LETTER = r"[^\W\d]"
# Plausible characters in implausible places, which is what a wrong code page makes of letters.
_MISPLACED = "|".join(
    [
        rf"(?<=[a-z{_LETTERS}])[{_LETTERS.upper()}]",  # an accented capital after a small letter
        rf"(?<=[{_LETTERS}])[A-Z]",  # a capital after an accented small letter
        rf"(?<={_ANY_LETTER})[„‚«§€•±·×©](?={_ANY_LETTER}|\b)",  # an opening sign inside a word
        rf"[“”»®™©…°](?=[^\W\dCF])(?<={_ANY_LETTER}.)",  # a closing sign inside a word, but for °C
        rf"[®©™](?={_ANY_LETTER})",  # a trademark sign before a word
        rf"(?<={_ANY_LETTER})‚",  # an opening quote after a word
        r"ľ(?=[eiíěř])",  # Slovak does not write ľ there, so it is a misread ž
    ]
)
# A character from the combining accents up to Arabic, next to an ASCII letter.
_OTHER_SCRIPT_IN_WORD = "[A-Za-z][\u0310-\u07ff]|[\u0310-\u07ff][A-Za-z]"

_FOREIGN_PENALTY = 0.5  # the oddness that one of _FOREIGN_LETTERS adds
_ODD_PENALTY = 3  # the oddness that any other unexpected or misplaced character adds
# A code page is ruled out above this oddness. That of DOS is the rarest today, and makes letters of
# many bytes of other code pages, so it is believed only for a text with next to nothing odd in it.
_MOST_ODDNESS = {WINDOWS: 0.6, ISO: 0.6, DOS: 0.1}
_MOST_WORDS = 200  # that the lexicon is asked about


def marked_encoding(start: bytes) -> str | None:
    """Return the encoding that a file's first bytes reveal by a byte-order mark, or as UTF-16."""
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    even_bytes, odd_bytes = start[0:_UTF16_SAMPLE:2], start[1:_UTF16_SAMPLE:2]
    if _is_latin_utf16(high_bytes=odd_bytes, low_bytes=even_bytes):
        return "utf-16-le"
    if _is_latin_utf16(high_bytes=even_bytes, low_bytes=odd_bytes):
        return "utf-16-be"
    return None


def _is_latin_utf16(high_bytes: bytes, low_bytes: bytes) -> bool:
    """Say whether these halves of 16-bit units look like text in the Latin script."""
    has_few_zeros = low_bytes.count(0) * 4 < len(low_bytes)  # binary data has many
    return 0 in high_bytes and set(high_bytes) <= _LATIN_HIGH_BYTES and has_few_zeros


def _oddness(text: str) -> float:
    """Return how unlike Czech or Slovak a text is: its penalties per character beyond ASCII."""
    beyond_ascii = re.findall("[^\0-\x7f]", text.lower())
    unexpected = [character for character in beyond_ascii if character not in _LETTERS + _SIGNS]
    penalty = sum(
        _FOREIGN_PENALTY if character in _FOREIGN_LETTERS else _ODD_PENALTY
        for character in unexpected
    )
    penalty += _ODD_PENALTY * len(re.findall(_MISPLACED, text))
    if "«" not in text:  # then a » after a letter is no quote, but the ť of ISO 8859-2
        penalty += _ODD_PENALTY * len(re.findall(f"{_ANY_LETTER}»", text))
    return penalty / max(len(beyond_ascii), 1)


def _count_known_words(text: str, is_word: IsWord) -> int:
    """Return how many of a text's first distinct words with diacritics the lexicon knows."""
    words = re.findall(r"[^\W\d_]{2,}", text)  # runs of two letters or more
    accented = list(dict.fromkeys(word for word in words if not word.isascii()))
    return sum(map(is_word, accented[:_MOST_WORDS]))


def _is_utf8(data: bytes) -> bool:
    """Say whether bytes were meant as UTF-8, even if a few of them are damaged."""
    text = data.decode(UTF8, "replace")
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    invalid = text.count("\ufffd") - data.count("\ufffd".encode())
    # The ŮŽ of MŮŽE in a code page is valid UTF-8, but spells a character of another script.
    of_other_scripts = len(re.findall(_OTHER_SCRIPT_IN_WORD, text))
    if not invalid and of_other_scripts * 2 < beyond_ascii:
        return True
    if invalid > beyond_ascii / 2:
        return False
    # In doubt it is UTF-8, unless some code page reads it flawlessly.
    return all(_oddness(data.decode(encoding, "replace")) > 0 for encoding in CODE_PAGES)


def possible_encodings(data: bytes, is_word: IsWord | None, *, maybe_utf8: bool) -> list[str]:
    """Return the likeliest encoding of lines beyond ASCII, and any others that give the same text.

    The list is empty if no encoding is likely. Some bytes make a word in two code pages: Kráľ is
    also Kráž, and muž is also muľ. Then `is_word` decides, or without it the commoner letter, ž.
    """
    if maybe_utf8 and _is_utf8(data):
        return [UTF8]
    texts = {encoding: data.decode(encoding, "replace") for encoding in CODE_PAGES}
    oddness = {encoding: _oddness(text) for encoding, text in texts.items()}
    least_oddness = min(oddness.values())
    likely = [
        encoding
        for encoding in CODE_PAGES
        if oddness[encoding] == least_oddness and least_oddness <= _MOST_ODDNESS[encoding]
    ]
    if len({texts[encoding] for encoding in likely}) > 1:
        if is_word:
            likely.sort(key=lambda encoding: -_count_known_words(texts[encoding], is_word))
        else:
            likely.sort(key=lambda encoding: len(re.findall("[ľĽ]", texts[encoding])))
    return [encoding for encoding in likely if texts[encoding] == texts[likely[0]]]
