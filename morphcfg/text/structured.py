"""Finding the text for people in JSON, in a gettext catalogue (.po) and in subtitles (.srt, .vtt).

A format is told by how the text begins. The text is then cut into sections, which can be worked on
one by one, and each section gives its prose and takes changed prose back.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from morphcfg.text.edits import edited
from morphcfg.text.prose import Prose

_HEAD = 1 << 14  # the characters by which a format is told
_SECTION = 1 << 15  # a section is cut at the first chance after so many characters
_TEXTS_AT_ONCE = 500  # JSON on one line is one section, however long
_STRING = r'"(?:[^"\\\r\n]|\\.)*+"'
_ESCAPE = re.compile(r"\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u[0-9a-fA-F]{4}|.)")

_JSON_COMMENT = r"//.*+|/\*(?s:.*?)(?:\*/|\Z)"
_JSON_TOKEN = rf"{_STRING}|[\[\]{{}}:,\s]|[-+.\deE]++|true|false|null|NaN|{_JSON_COMMENT}"
# The last token of the head may be cut short.
_JSON_START = rf'\s*+(?=[\[{{][^"]*+"|[\[{{]\s*+\Z)(?:{_JSON_TOKEN})++(?:"[^\r\n]*+|\w{{1,4}})?\Z'
_JSON_STRING = rf"(?P<string>{_STRING})(?P<colon>\s*+:)?|{_JSON_COMMENT}"
# A value of one word is for a program if it stands under such a key: "role": "system".
_TECHNICAL_WORDS = (
    "id|ids|uuid|key|code|type|kind|class|role|status|state|mode|level|format|lang|language|locale"
    "|slug|icon|url|href|src|path|file|ref|action|event|method|theme|style|typ|kod|stav"
    "|user|username|login|password|token|classname|color|version|date|time|width|height"
)
_TECHNICAL_KEY = rf"(?:^|[\W_]|(?<=[a-z])(?=[A-Z]))(?i:{_TECHNICAL_WORDS})$"

_PO_START = rf"(?:\s++|#.*+)*+msg(?:id|ctxt)[ \t]++{_STRING}\s++(?:\"|msg)"
_PO_FIELD = rf"(?m)^[ \t]*+(?P<keyword>msg\w++)(?:\[\d++\])?(?P<strings>(?:\s*+{_STRING})++)"

# The header's line that names an encoding other than the one in which all text is written.
_PO_CHARSET = r'(?m)^("Content-Type: text/plain; ?charset=)(?!(?i:utf-8))[\w-]++'

_TIME = r"(?:\d++:)?\d\d?:\d\d[,.]\d{1,3}"
_TIMING = rf"{_TIME} *--> *{_TIME}"
_SUBTITLES_START = rf"\s*+(?:WEBVTT\b|\d++[ \t]*+\r?\n{_TIMING})"
# The lines after a timing, up to a blank one or to the next cue.
_CUE = rf"{_TIMING}.*+\n(?P<lines>(?:(?!(?:\d++[ \t]*+\r?\n)?{_TIMING})[ \t]*+\S.*+\n?)++)"
_ENDS_SENTENCE = r"[.!?…♪][\"“”'»«)\]]*(?:<[^<>]*>|\s)*\Z"
_LONGEST_JOINED_CUES = 500  # characters, for subtitles that have no punctuation


def _unescape(escape: str) -> str:
    """Return the character of an escape in JSON or in a .po file. An unknown one gives a space."""
    try:
        character: str = json.loads(f'"{escape}"')
        character.encode()  # half a surrogate pair is no text
    except ValueError:
        return " "
    return character if character.isprintable() or character in "\n\t\r" else " "


def _add_string(prose: Prose, string: str, start: int) -> None:
    """Append what stands between the quotes of a string that begins at `start`."""
    prose.add_escaped(string[1:-1], start + 1, _ESCAPE, _unescape)


def _prose_in_json(section: str) -> Iterator[Prose]:
    """Yield each string that is no key, and no name for a program."""
    key = ""
    for match in re.finditer(_JSON_STRING, section):
        if match["colon"]:
            key = match["string"][1:-1]
        elif match["string"] and (" " in match["string"] or not re.search(_TECHNICAL_KEY, key)):
            _add_string(prose := Prose(), match["string"], match.start())
            yield prose


def _prose_in_catalogue(section: str) -> Iterator[Prose]:
    """Yield each translation. That of the empty message is the catalogue's header."""
    is_header = False
    for field in re.finditer(_PO_FIELD, section):
        prose = Prose()
        for string in re.finditer(_STRING, field["strings"]):
            _add_string(prose, string[0], field.start("strings") + string.start())
        if field["keyword"] == "msgid":
            is_header = not prose.text
        elif field["keyword"] == "msgstr" and not is_header:
            yield prose


def _prose_in_subtitles(section: str) -> Iterator[Prose]:
    """Yield the text of each cue, or of several cues that a sentence runs through."""
    prose = Prose()
    for cue in re.finditer(_CUE, section):
        start, text = cue.start("lines"), cue["lines"].rstrip()
        prose.add("\n" if prose.text else "", start, end=start)
        prose.add(text, start)
        if re.search(_ENDS_SENTENCE, text) or len(prose.text) > _LONGEST_JOINED_CUES:
            yield prose
            prose = Prose()
    yield prose


class Format(NamedTuple):
    """A kind of structured text. The patterns are compiled at first use, for a quick start."""

    start: str  # matches the head of such a text
    cut: str  # matches up to a place where a section may end
    find_prose: Callable[[str], Iterator[Prose]]
    has_escapes: bool


_FORMATS = (
    Format(_JSON_START, r"[,\]}][ \t]*\r?\n", _prose_in_json, has_escapes=True),
    Format(_PO_START, r'"[ \t]*\r?\n\s*\n(?=#|msgid |msgctxt|\Z)', _prose_in_catalogue, True),
    Format(_SUBTITLES_START, r"[.!?](?:</\w+>)*[ \t]*\r?\n[ \t]*\r?\n", _prose_in_subtitles, False),
)


class Section(NamedTuple):
    """A stretch of a structured text that cuts through none of its prose."""

    format: Format
    source: str
    offset: int  # in the whole text

    def prose(self) -> list[Prose]:
        """Return each text for people. Their places count from the start of the section."""
        found = self.format.find_prose(self.source)
        return [prose for prose in found if any(map(str.isalnum, prose.text))]

    def changed(self, change: Callable[[list[str]], Sequence[str]]) -> str:
        """Return the section after `change` has given a new text for each of its texts."""
        found = self.prose()
        texts, new_texts = [prose.text for prose in found], list[str]()
        for start in range(0, len(texts), _TEXTS_AT_ONCE):
            new_texts += change(texts[start : start + _TEXTS_AT_ONCE])
        # JSON that escapes its letters stays ASCII.
        is_ascii = self.source.isascii() and not "".join(texts).isascii()

        def escape(text: str) -> str:
            return (
                json.dumps(text, ensure_ascii=is_ascii)[1:-1] if self.format.has_escapes else text
            )

        if not self.format.has_escapes:  # a blank line would end a subtitle
            new_texts = [re.sub(r"(?<=\n)[ \t]*\r?\n", "", text) for text in new_texts]
        pairs = zip(found, new_texts, strict=True)
        edits = (edit for prose, new in pairs for edit in prose.edits(new, escape))
        return re.sub(_PO_CHARSET, r"\1UTF-8", edited(self.source, edits), count=1)


def format_of(head: str) -> Format | None:
    """Return the format of a text that begins so, or None for plain text."""
    head = head[:_HEAD].removeprefix("\ufeff")
    if not re.match(r"\s*[\[{#\dmW]", head):  # this spares most texts the large patterns
        return None
    return next((known for known in _FORMATS if re.match(known.start, head)), None)


def whole_section(text: str) -> Section | None:
    """Return a text as one section, or None if it is plain."""
    text_format = format_of(text)
    return Section(text_format, text, offset=0) if text_format else None


def recognise(fragments: Iterable[str]) -> tuple[Iterator[Section] | None, Iterator[str]]:
    """Return a text's sections if it is structured, and its fragments. Only one may be read.

    The first fragment decides, so that a pipe is never kept waiting.
    """
    fragments = iter(fragments)
    head = next(filter(None, fragments), "")
    fragments, text_format = chain([head], fragments), format_of(head)
    return _sections(text_format, fragments) if text_format else None, fragments


def _sections(text_format: Format, fragments: Iterable[str]) -> Iterator[Section]:
    """Yield a text in sections, each as soon as it has arrived."""
    held, offset, searched = "", 0, 0
    for fragment in fragments:
        held += fragment
        start = 0
        ends = [cut.end() for cut in re.compile(text_format.cut).finditer(held, searched)]
        for end in ends:
            if end - start >= _SECTION or end == ends[-1]:
                yield Section(text_format, held[start:end], offset + start)
                start = end
        held, offset = held[start:], offset + start
        searched = max(0, len(held) - _HEAD)
    if held:
        yield Section(text_format, held, offset)
