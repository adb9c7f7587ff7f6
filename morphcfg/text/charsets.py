"""Telling the encodings of Czech text apart."""

from __future__ import annotations

import codecs
import re

UTF8, WINDOWS, ISO = "utf-8", "windows-1250", "iso-8859-2"
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: UTF8,
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}

# What text in a code page may be expected to hold beside ASCII. The letters are those that both
# code pages have in one place, but for the few that hardly occur, and then š, ť and ž.
_LETTERS = "áčďéěíňóřúůýäöüôëßłç" + "šťž"
_EXPECTED = frozenset(_LETTERS + _LETTERS.upper() + "\xa0\xad§°×„“”‚‘’–—…€•")
_LETTER = rb"[A-Za-z\xc0-\xff]"
# š and ž anywhere, Š and Ž before a letter or after a capital, ť and Ť inside a word.
_ISO_LETTER = rb"[\xb9\xbe]|[\xa9\xae]%b|[A-Z\xc0-\xde][\xa9\xae]|%b[\xab\xbb]%b" % ((_LETTER,) * 3)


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


def _unexpected_share(data: bytes, encoding: str) -> float:
    marked = [letter for letter in data.decode(encoding, "replace") if letter > "\x7f"]
    return sum(letter not in _EXPECTED for letter in marked) / len(marked)


def _is_utf8(data: bytes) -> bool:
    text = data.decode(UTF8, "replace")
    marked = len(text) - len(text.encode("ascii", "ignore"))
    if text.count("\ufffd") - data.count("\ufffd".encode()) > marked / 2:
        return False
    # The ŮŽ of MŮŽE in a code page is valid UTF-8, but for a letter of another script.
    stray = len(re.findall("[A-Za-z][\u0310-\u07ff]|[\u0310-\u07ff][A-Za-z]", text))
    return not (
        stray * 2 >= marked and min(_unexpected_share(data, e) for e in (WINDOWS, ISO)) == 0
    )


def possible_encodings(data: bytes, *, maybe_utf8: bool) -> list[str]:
    """The encodings that some lines beyond ASCII are likely to be in. Empty if none is."""
    if maybe_utf8 and _is_utf8(data):
        return [UTF8]
    has_final_t = re.search(rb"%b\xbb" % _LETTER, data) and b"\xab" not in data  # not a lone »
    if re.search(rb"[\x80-\x9f]", data):  # control codes in ISO-8859-2
        found = [WINDOWS]
    elif has_final_t or re.search(_ISO_LETTER, data):
        found = [ISO]
    else:
        found = [WINDOWS, ISO]
    return found if any(_unexpected_share(data, e) <= 0.2 for e in found) else []
