"""Reading documents for a corpus: XML, plain or structured text, and the rows of a table.

Each is read as a row of blocks. A block is a text that no sentence leaves, with the structure tags
that stand before it and within it. What is no XML gets the tags <doc> and <p>.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Generator, Iterable, Iterator, Mapping
from html import escape, unescape
from itertools import chain
from typing import NamedTuple

from morphcfg.formats.corpora import XML_ENTITY
from morphcfg.text.cleaning import fold_case_and_diacritics
from morphcfg.text.prose import Prose
from morphcfg.text.structured import Section

_NAME = r"[^\W\d][\w:.-]*+"
_ATTRIBUTE = re.compile(rf"""({_NAME})\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|([^\s"'<>]++))""")
_MARKUP = re.compile(
    rf"""<!\[CDATA\[(?P<literal>.*?)\]\]>
    | <!--.*?--> | <\?.*?\?> | <![A-Za-z](?:[^>\[]|\[.*?\])*+>
    | <(?P<code>script|style)\b[^<>]*+(?<!/)>.*?</(?P=code)\s*>
    | <(?!(?:script|style)\b[^<>]*+(?<!/)>)(?P<closes>/?)(?P<name>{_NAME})
      (?P<attributes>(?:\s++(?:{_NAME}(?:\s*+=\s*+(?:"[^"]*+"|'[^']*+'|[^\s"'<>]+?(?=/?>|\s)))?)?)*+)
      (?P<is_empty>/?)>
    | (?P<unfinished><(?=[!?/]|[^\W\d]|\Z))""",
    re.VERBOSE | re.DOTALL,
)
_LONGEST_MARKUP = 1 << 20  # characters; a < that is still open after so many is just a character
_LONG_BLOCK = 1 << 15
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n\s*")
_LINE_END = re.compile(r"[\r\n]")
_LONGEST_ATTRIBUTE = 200  # a longer cell of a table is a text, and no metadata

SENTENCE, DOCUMENT, PARAGRAPH = "s", "doc", "p"
# Elements of HTML and TEI. One that is in neither list is inline if it opens in mid-text.
_INLINE = re.compile(
    "a|abbr|b|cite|code|date|del|em|emph|font|foreign|g|hi|i|ins|lb|mark|name|num|orgName|pb"
    "|persName|placeName|q|ref|rs|small|span|strong|sub|sup|term|u|w"
)
_NEVER_INLINE = re.compile(
    r"s|p|doc|text|div|head|body|h\d|title|li|item|ul|ol|list|table|tr|td|th|row|cell|note|section"
)
_BREAKS = ("br", "lb")  # they part words
_HOLDING_PLAIN_TEXT = ("", DOCUMENT, "text")  # in these a line end means what it does in a .txt


class StructureTag(NamedTuple):
    """An XML tag, as one line of a vertical. An inline one lies within a sentence."""

    line: str
    offset: int = 0  # in the text of its block
    is_inline: bool = False

    @property
    def closes(self) -> bool:
        return self.line.startswith("</")


class Block(NamedTuple):
    """A text and its tags, in order. With `is_sentence`, the input says that it is one sentence."""

    prose: Prose
    tags: list[StructureTag]
    offset: int = 0  # from which the places of the prose count
    is_sentence: bool = False
    document: str | None = None  # the id of the <doc> that it lies in


def _opening(name: str, attributes: Mapping[str, str], *, is_empty: bool = False) -> str:
    """Return a tag on one line and with double quotes, which is all that corpus tools read."""
    listed = ""
    for key, value in attributes.items():
        escaped = escape(" ".join(value.split()), quote=False).replace('"', "&quot;")
        listed += f' {key}="{escaped}"'
    return f"<{name}{listed}{'/' if is_empty else ''}>"


def _decode_entities(text: str) -> str:
    return XML_ENTITY.sub(lambda entity: unescape(entity[0]), text)


def _plain_prose(text: str) -> Prose:
    prose = Prose()
    prose.add(text, 0)
    return prose


def plain_blocks(parts: Iterable[tuple[str, int]]) -> Iterator[Block]:
    """Yield the blocks of a plain text, which comes in parts with their offsets.

    A blank line parts two paragraphs.
    """
    spaces, is_open = "", False  # the white space after the last word so far
    for text, offset in parts:
        if not text.strip():
            spaces += text
            continue
        first, last = len(text) - len(text.lstrip()), len(text.rstrip())
        starts = [blank.end() for blank in _BLANK_LINE.finditer(text, first, last)]
        if not is_open or _BLANK_LINE.search(spaces + text[:first]):
            starts.insert(0, first)
        tags = []
        for start in starts:
            tags += [StructureTag(f"</{PARAGRAPH}>", start)] if is_open else []
            tags.append(StructureTag(f"<{PARAGRAPH}>", start))
            is_open = True
        spaces = text[last:]
        yield Block(_plain_prose(text), tags, offset)
    if is_open:
        yield Block(Prose(), [StructureTag(f"</{PARAGRAPH}>")])


def section_blocks(section: Section) -> Iterator[Block]:
    """Yield a block for each text for people in a section of JSON, a catalogue or subtitles."""
    for prose in section.prose():
        tags = [StructureTag(f"<{PARAGRAPH}>"), StructureTag(f"</{PARAGRAPH}>", len(prose.text))]
        yield Block(prose, tags, section.offset)


def as_document(blocks: Iterable[Block], attributes: Mapping[str, str]) -> Iterator[Block]:
    """Yield the blocks between <doc> with these attributes and </doc>."""
    yield Block(Prose(), [StructureTag(_opening(DOCUMENT, attributes))])
    yield from (block._replace(document=attributes["id"]) for block in blocks)
    yield Block(Prose(), [StructureTag(f"</{DOCUMENT}>")])


def in_document(blocks: Iterator[Block], file_name: str) -> Iterator[Block]:
    """Yield the blocks of one among several XML files, as a document unless they begin one."""
    first = next(blocks)
    blocks = chain([first], blocks)
    has_own = any(re.match(rf"<{DOCUMENT}[ >]", tag.line) for tag in first.tags)
    return blocks if has_own else as_document(blocks, {"id": file_name})


def attributes_of_row(row_id: str, cells_by_header: Mapping[str, str]) -> dict[str, str]:
    """Return a row's other cells as the attributes of its document: Rok vydání gives rok_vydani."""
    attributes, names = {"id": row_id}, set()
    for header, cell in cells_by_header.items():
        name = "_".join(re.findall("[a-z0-9]+", fold_case_and_diacritics(header)))
        if not name[:1].isalpha():  # no name in XML begins with a digit
            name = f"column_{name}"
        while name in names:
            name += "_"
        names.add(name)
        if cell.strip() and len(cell) <= _LONGEST_ATTRIBUTE:
            attributes[name] = cell
    return attributes


class XmlReader:
    """Reads XML as corpora have it: there may be many roots, and a bare & or < is a character."""

    def __init__(self) -> None:
        self._prose, self._tags = Prose(), list[StructureTag]()
        self._open_blocks, self._open_inline = list[str](), Counter[str]()
        self._has_text = False
        self._document: str | None = None

    def blocks(self, fragments: Iterable[str]) -> Iterator[Block]:
        """Yield the blocks of a text, each as soon as it has ended."""
        held, offset = "", 0
        for fragment in fragments:
            held += fragment
            done = yield from self._read(held, offset, is_last=False)
            held, offset = held[done:], offset + done
        yield from self._read(held, offset, is_last=True)
        yield self._end_block()

    def _read(self, text: str, offset: int, *, is_last: bool) -> Generator[Block, None, int]:
        """Read as much of a text as is sure to be whole, and return its length."""
        done = 0
        for match in _MARKUP.finditer(text):
            if match["unfinished"]:
                if is_last or len(text) - match.start() > _LONGEST_MARKUP:
                    continue
                break
            yield from self._add_text(text[done : match.start()], offset + done)
            done = match.end()
            if match["literal"]:
                self._prose.add(match["literal"], offset + match.start("literal"))
                self._has_text = True
            elif match["name"]:
                yield from self._add_tag(match, offset + match.start())
        else:
            end = len(text) if is_last else max(done, text.rfind("\n") + 1)  # no entity is cut
            yield from self._add_text(text[done:end], offset + done)
            done = end
        return done

    def _add_text(self, text: str, start: int) -> Iterator[Block]:
        """Add text to the open block. A very long block is ended at a line that ends a sentence."""
        innermost = self._open_blocks[-1] if self._open_blocks else ""
        is_cut = self._prose.length > _LONG_BLOCK and innermost != SENTENCE
        if is_cut and (cut := re.search(r"[.!?]\r?\n", text)):
            self._append(text[: cut.end()], start, innermost)
            yield self._end_block()
            text, start = text[cut.end() :], start + cut.end()
        self._append(text, start, innermost)

    def _append(self, text: str, start: int, innermost: str) -> None:
        if innermost not in _HOLDING_PLAIN_TEXT:
            text = _LINE_END.sub(" ", text)
        self._prose.add_escaped(text, start, XML_ENTITY, unescape)
        self._has_text = self._has_text or bool(text.strip())

    def _add_tag(self, match: re.Match[str], start: int) -> Iterator[Block]:
        """Note a tag at its place. One that is not inline ends the block, if that has any text."""
        name, closes, is_empty = match["name"], bool(match["closes"]), bool(match["is_empty"])
        values: dict[str, str] = {}
        if closes:
            line, is_inline = f"</{name}>", self._open_inline[name] > 0
            self._open_inline[name] -= 1 if is_inline else 0
        else:
            attributes = _ATTRIBUTE.findall(match["attributes"])
            values = {key: _decode_entities("".join(value)) for key, *value in attributes}
            line = _opening(name, values, is_empty=is_empty or name in _BREAKS)
            is_inline = self._is_inline(name)
            self._open_inline[name] += 1 if is_inline and not line.endswith("/>") else 0
        if name in _BREAKS and values.get("break") != "no":  # which TEI has within a word
            self._prose.add(" ", start, end=start)
        if not is_inline:
            if self._has_text:
                yield self._end_block()
            if name == DOCUMENT:
                self._document = values.get("id")
            if closes and name in self._open_blocks:
                del self._open_blocks[-1 - self._open_blocks[::-1].index(name) :]
            elif not closes and not line.endswith("/>"):
                self._open_blocks.append(name)
        self._tags.append(StructureTag(line, self._prose.length, is_inline))

    def _is_inline(self, name: str) -> bool:
        if _NEVER_INLINE.fullmatch(name):
            return False
        return self._has_text or SENTENCE in self._open_blocks or bool(_INLINE.fullmatch(name))

    def _end_block(self) -> Block:
        is_sentence = SENTENCE in self._open_blocks
        block = Block(self._prose, self._tags, 0, is_sentence, self._document)
        self._prose, self._tags, self._has_text = Prose(), [], False
        return block
