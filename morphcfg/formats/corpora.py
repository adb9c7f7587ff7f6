"""Reading corpora that are already cut into tokens: verticals and CoNLL-U.

A vertical has one token on each line, perhaps with further columns, and XML tags on lines of their
own. CoNLL-U is the format of Universal Dependencies.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from html import unescape
from typing import NamedTuple

from morphcfg.errors import InputError
from morphcfg.sentences.splitter import LONG_SENTENCE
from morphcfg.sheets.layout import is_structure

# The columns of CoNLL-U. ANALYSIS is LEMMA, UPOS, XPOS and FEATS.
ID, FORM, ANALYSIS, HEAD, DEPREL, MISC = 0, 1, slice(2, 6), 6, 7, 9
BLANK = ("_", "")  # a cell without a value
_CONLLU_COLUMNS = 10
_CONLLU_ID = re.compile(r"\d+(?:[-.]\d+)?")  # of a word (3), a range (3-4) or an empty node (3.1)

_SENTENCE_BOUNDARY_TAG = re.compile(r"\s*</?(?:s|p|doc|text|head|opus|div|block)\b")
_GLUE_TAG = re.compile(r"\s*<g\s*/>\s*")  # there is no space between the tokens around it
_TAG_WITHOUT_INFORMATION = re.compile(r"\s*<(?:s|/\w+|g\s*/)>\s*")  # <s>, </p> or <g/>
_TAG_WITH_ID = re.compile(r"""\s*<(?:s|doc|p)\s(?:[^>]*\s)?id=(?P<id>"[^"]*"|'[^']*')[^>]*>\s*""")
_UNIT_TAG = re.compile(r"\s*<(?P<element>s|doc|p)[\s>]")
_UNIT_COMMENTS = {"s": "sent_id", "doc": "newdoc", "p": "newpar"}  # CoNLL-U's, by element
XML_ENTITY = re.compile(r"&(?:[a-zA-Z]+|#\d+|#[xX][\da-fA-F]+);")


class VerticalLine(NamedTuple):
    """A line of a vertical. Only a token's line has a `form`, and perhaps further `cells`."""

    text: str
    form: str = ""
    cells: Sequence[str] = ()


def vertical_sentences(lines: Iterable[str]) -> Iterator[list[VerticalLine]]:
    """Yield the lines of a vertical in groups that end at a blank line or a tag such as </s>.

    A group may have no token. Where nothing marks the sentences, a long group is cut, if possible
    after a mark that ends a sentence.
    """
    sentence: list[VerticalLine] = []
    for line in lines:
        first_cell, *cells = [""] if is_structure(line) else line.split("\t")
        form = " ".join(first_cell.split())
        sentence.append(VerticalLine(line, form, cells))
        is_boundary = not form and (not line.strip() or _SENTENCE_BOUNDARY_TAG.match(line))
        most_lines = LONG_SENTENCE // 5 if form in (".", "!", "?") else LONG_SENTENCE
        if is_boundary or len(sentence) >= most_lines:
            yield sentence
            sentence = []
    yield sentence


def complete_vertical_lines(lines: list[str]) -> int:
    """Return how many of a vertical's first lines hold only sentences that have ended.

    Markup after their last token, as <s id="7">, belongs to the next sentence and is not counted.
    """
    ended = list(vertical_sentences(lines))[:-1]
    counted = [line for sentence in ended for line in sentence]
    count = len(counted)
    for index in reversed(range(count)):
        line = counted[index]
        if line.form:
            break
        if line.text.strip() and not _TAG_WITHOUT_INFORMATION.fullmatch(line.text):
            count = index
    return count


def complete_conllu_lines(lines: list[str]) -> int:
    """Return how many of the first lines of CoNLL-U hold only sentences that have ended."""
    return next((count for count in range(len(lines), 0, -1) if not lines[count - 1].strip()), 0)


def unescape_token(text: str) -> str:
    """Replace XML entities such as &amp; by their characters, unless that leaves only space."""
    if "&" not in text:
        return text
    return " ".join(XML_ENTITY.sub(lambda entity: unescape(entity[0]), text).split()) or text


def add_comments_for_tag(comments: list[str], tag: str) -> None:
    """Add to a sentence's CoNLL-U comments those that keep what an XML tag before it says.

    A document, a paragraph and an id get CoNLL-U's own kinds of comment, of which a sentence may
    have one each. A tag that says more is also kept whole.
    """
    if _TAG_WITHOUT_INFORMATION.fullmatch(tag):
        return
    match, with_id = _UNIT_TAG.match(tag), _TAG_WITH_ID.fullmatch(tag)
    if match and (with_id or match["element"] != "s"):
        comment = f"# {_UNIT_COMMENTS[match['element']]}"
        comments[:] = [earlier for earlier in comments if not earlier.startswith(comment)]
        if with_id:
            value = "_".join(unescape_token(with_id["id"][1:-1]).split()) or "_"
            comment += f" = {value}" if match["element"] == "s" else f" id = {value}"
        comments.append(comment)
    if not match or tag.count("=") > (1 if with_id else 0):
        comments.append(f"# {tag.strip()}")


class SentenceMarkup(NamedTuple):
    """What the XML tags of a vertical say of one sentence, in the terms of CoNLL-U."""

    spaces: list[str]  # after each token: a space, or nothing
    comments: list[str]


class MarkupReader:
    """Reads the XML tags of a vertical, one sentence after another."""

    def __init__(self) -> None:
        # Tags after a sentence's last token, such as <doc id="2">, belong to the next sentence.
        self._waiting_comments: list[str] = []

    def read_sentence(self, lines: Iterable[VerticalLine]) -> SentenceMarkup:
        markup = SentenceMarkup([], [])
        for line in lines:
            if line.form:
                markup.spaces.append(" ")
                markup.comments.extend(self._waiting_comments)
                self._waiting_comments.clear()
            elif _GLUE_TAG.fullmatch(line.text) and markup.spaces:
                markup.spaces[-1] = ""
            elif line.text.strip():
                add_comments_for_tag(self._waiting_comments, line.text)
        return markup


def is_word_row(row: Sequence[str]) -> bool:
    """Tell whether a row of CoNLL-U is a word, and no comment, range of words or empty node."""
    return row[ID].isdigit()


def conllu_sentences(
    lines: Iterable[str], name: str, lines_before: int
) -> Iterator[list[list[str]]]:
    """Yield each sentence of CoNLL-U as rows of cells. A comment is a row of one cell.

    The file's `name` and the number of `lines_before` these are for the message of an InputError.
    """
    rows: list[list[str]] = []
    for number, line in enumerate(lines, lines_before + 1):
        if not line.strip():
            if rows:
                yield rows
            rows = []
            continue
        is_comment = line.startswith("#")
        row = [line] if is_comment else line.split("\t")
        if not is_comment and not _is_well_formed(row):
            raise InputError(
                f"{name}:{number}: not CoNLL-U: expected a number, a form and 8 more columns,"
                f" separated by tabs, and found {line[:40]!r}"
            )
        if len(rows) > 10 * LONG_SENTENCE:
            raise InputError(f"{name}:{number}: no blank line in {len(rows):,} lines")
        rows.append(row)
    if rows:
        yield rows


def _is_well_formed(row: Sequence[str]) -> bool:
    return len(row) == _CONLLU_COLUMNS and bool(_CONLLU_ID.fullmatch(row[ID]) and row[FORM].strip())
