"""The lemma and the tag in a line for `generate`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from html import unescape
from typing import NamedTuple

from morphcfg.text.cleaning import clean_word, tidy
from morphcfg.text.rows import is_structure, split_cells

_CSTS = re.compile(r"(?:<f[^>]*>[^<]*)?<l>([^<]*)(?:<t>([^<]*))?")


class GenerationLine(NamedTuple):
    """A line of a batch: matka, NNFS6, and any other cells."""

    lemma: str
    tag: str
    remarks: Sequence[str] = ()


def request_in(line: str) -> GenerationLine | None:
    """The lemma of a line for `generate`, and its tag or features. None if it holds no request."""
    has_tab, line = "\t" in line.lstrip(), tidy(line).strip()
    if csts := _CSTS.fullmatch(line):
        return GenerationLine(clean_word(unescape(csts[1])), unescape(csts[2] or "").strip())
    if is_structure(line) or re.fullmatch(r"(?:;;+|,,+)?", line):
        return None
    if has_tab or line.startswith('"'):
        lemma, *rest = split_cells(line, "\t" if has_tab else None)
    else:  # a tag may hold a comma: J,
        lemma, *rest = re.split(r" *[;,](?!\d) *| +", line[1:], maxsplit=1)
        lemma, rest = line[0] + lemma, [cell.strip('"; ') for cell in "".join(rest).split(";")]
    asked = [cell for at, cell in enumerate(rest) if at == 0 or "=" in cell]
    remarks = [cell for cell in rest if cell not in asked and any(map(str.isalpha, cell))]
    return GenerationLine(clean_word(lemma), " ".join(" ".join(asked).split()), remarks)


def header_lines(lines: Sequence[str]) -> int:
    """How many lines stand before the requests: a header, and a title above it."""
    header = re.compile(r"\W*lemm?a\W+(?:tag|značka|features)\b.*|sep=.", re.IGNORECASE)
    return max((at for at, line in enumerate(lines[:10], 1) if header.fullmatch(line)), default=0)
