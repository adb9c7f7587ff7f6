"""Cutting a line into tokens, as the Czech treebanks do."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from morphcfg.tagging.conventions import ADDRESS

_UNSEEN = r"\xad\u200b-\u200f\u2060\ufeff"
_MARKS = rf"\u0300-\u036f\u20e3\ufe0f\U0001f3fb-\U0001f3ff{_UNSEEN}"  # they stay with their letter
_WORD = rf"[^\W_](?:[^\W_]|[{_MARKS}]|(?<=[^\W\d])['’](?=[^\W\d_]))*"
_TOKEN = re.compile(
    rf"""([{_UNSEEN}]*(?:
        {ADDRESS}
      | (?<![\d.])\d\d?(?=\.[01]?\d\.(?:\d{{4}})?(?!\d))     # the day of 1.1.2020
      | (?<=\d\.)[01]?\d(?=\.(?:\d{{4}})?(?!\d))             # its month
      | \d+(?:[.,]\d+)+(?![^\W_])
      | {_WORD}(?P<hyphenated>(?:-{_WORD})+)?
      | [\U0001f1e6-\U0001f1ff]{{2}}                         # a flag
      | \S(?:\u200d[^\w\s]|[{_MARKS}])*
    ))""",
    re.VERBOSE,
)


def tokens(text: str, is_known: Callable[[str], object]) -> Iterator[tuple[str, str]]:
    """Each token with the spaces after it. Only a known noun keeps its hyphen: e-mail."""
    for chunk, spaces in re.findall(r"(\S+)(\s*)", text):
        if chunk.isalpha():
            yield chunk, spaces
            continue
        forms = []
        for form, hyphenated in _TOKEN.findall(chunk):
            forms += re.split("(-)", form) if hyphenated and not is_known(form) else [form]
        yield from ((form, "") for form in forms[:-1])
        yield forms[-1], spaces
