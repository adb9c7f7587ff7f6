"""Telling the encodings of Czech text apart, by whether the result is Czech or Slovak text."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable

UTF8, WINDOWS, ISO, DOS = "utf-8", "windows-1250", "iso-8859-2", "cp852"
CODE_PAGES = (WINDOWS, ISO, DOS)  # the commonest first
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: UTF8,
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}

_LETTERS = "áčďéěíňóřšťúůýž" + "äľô"
_NEIGHBOURS = "ĺŕöüëßłçąćęńśźżőű"  # rare in Slovak, or in German, Polish and Hungarian names
_SIGNS = "\xa0\xad§°×„“”‚‘’–—…€•«»©®™±µ·"
# A capital after a small letter; a sign in a word, or where it does not stand.
_MISPLACED = (
    rf"(?<=[a-z{_LETTERS}])[{_LETTERS.upper()}]|(?<=[{_LETTERS}])[A-Z]"
    r"|(?<=[^\W\d])[„‚«§€•±·×©](?=[^\W\d]|\b)|[“”»®™©…°](?=[^\W\dCF])(?<=[^\W\d].)"
    r"|[®©™](?=[^\W\d])|(?<=[^\W\d])‚|ľ(?=[eiíěř])"
)
_FOREIGN, _ODD = 0.5, 3  # what a letter of a neighbouring language counts, and any other surprise
_MOST_ODDNESS = {WINDOWS: 0.6, ISO: 0.6, DOS: 0.1}  # for each character beyond ASCII
_MOST_WORDS = 200  # that the lexicon is asked about
IsWord = Callable[[str], bool]


def marked_encoding(start: bytes) -> str | None:
    """The encoding that the first bytes give away: by a mark, or by the zeros of UTF-16."""
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    for high, low, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        highs, lows = start[high:256:2], start[low:256:2]
        if 0 in highs and set(highs) <= {0, 1, 2, 3, 0x20} and lows.count(0) * 4 < len(lows):
            return encoding
    return None


def _oddness(text: str) -> float:
    """How far a text is from Czech or Slovak, for each of its characters beyond ASCII."""
    marked = re.findall("[^\0-\x7f]", text.lower())
    unusual = [letter for letter in marked if letter not in _LETTERS + _SIGNS]
    total = sum(_FOREIGN if letter in _NEIGHBOURS else _ODD for letter in unusual)
    total += _ODD * len(re.findall(_MISPLACED, text))
    total += _ODD * ("«" not in text) * len(re.findall(r"[^\W\d]»", text))
    return total / max(len(marked), 1)


def _known_words(text: str, is_word: IsWord) -> int:
    words = dict.fromkeys(word for word in re.findall(r"[^\W\d_]{2,}", text) if not word.isascii())
    return sum(map(is_word, list(words)[:_MOST_WORDS]))


def _is_utf8(data: bytes) -> bool:
    text = data.decode(UTF8, "replace")
    marked = len(text) - len(text.encode("ascii", "ignore"))
    invalid = text.count("\ufffd") - data.count("\ufffd".encode())
    # The ŮŽ of MŮŽE in a code page is valid UTF-8, but for a letter of another script.
    stray = len(re.findall("[A-Za-z][\u0310-\u07ff]|[\u0310-\u07ff][A-Za-z]", text))
    if invalid or stray * 2 >= marked:
        oddness = (_oddness(data.decode(encoding, "replace")) for encoding in CODE_PAGES)
        return invalid <= marked / 2 and min(oddness) > 0
    return True


def possible_encodings(data: bytes, is_word: IsWord | None, *, maybe_utf8: bool) -> list[str]:
    """The likeliest encoding of some lines beyond ASCII, and any that read them just the same.

    Empty if none is likely. Some bytes make a word in two code pages: Kráľ is Kráž, and muž is
    muľ. Then `is_word` decides, or without it the commoner letter.
    """
    if maybe_utf8 and _is_utf8(data):
        return [UTF8]
    texts = {encoding: data.decode(encoding, "replace") for encoding in CODE_PAGES}
    oddness = {encoding: _oddness(text) for encoding, text in texts.items()}
    likely = [
        own for own in CODE_PAGES if oddness[own] <= min(_MOST_ODDNESS[own], *oddness.values())
    ]
    if len({texts[encoding] for encoding in likely}) > 1:
        if is_word:
            likely.sort(key=lambda encoding: -_known_words(texts[encoding], is_word))
        else:
            likely.sort(key=lambda encoding: len(re.findall("[ľĽ]", texts[encoding])))
    return [encoding for encoding in likely if texts[encoding] == texts[likely[0]]]
