"""What in a text is no prose: tags, placeholders, code, paths and addresses.

Every command asks here. The tagger makes such a span an unknown token, `diacritics` leaves it
alone, and a phrase is declined around it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

TAG, PLACEHOLDER, CODE, PATH, ADDRESS = "tag", "placeholder", "code", "path", "address"
NAME = "name"  # it looks like the name of a file or a variable, but it may be prose: a/nebo

ADDRESS_PATTERN = (
    r"(?:(?:https?|ftp)://|www\.)[^\s<>\"„“”»«]*[^\s<>\"„“”»«.,;:!?…)\]'’]"
    r"|[\w.+-]{1,64}@[\w-]++(?:\.[\w-]++)+"
)
EMOTICON = (
    r"(?:[:;=]-|(?<!\S)[:;=]'?)(?:\)+|\(+|D+|[POop/*])(?![\w/])"
    r"|(?<=[^\W\d]):(?:\)+|\(+|D+)(?![\w/])"  # after a word: díky:)
    r"|(?<!\S)(?:<3|[xX]D+|\^_?\^)(?!\w)"
)
_ELEMENT = r"[A-Za-z][\w:.-]{0,40}+"
_TEMPLATE = (
    r"\{\{(?s:.){0,500}?\}\}(?!\})|\{%(?s:.){0,500}?%\}|\{#[^{}]{0,500}#\}|<%(?s:.){0,500}?%>"
)
_QUOTED = rf"""\"(?:(?>{_TEMPLATE})|[^"]){{0,2000}}+"|'(?:(?>{_TEMPLATE})|[^']){{0,2000}}+'"""
_ATTRIBUTE = (
    rf"""(?:\s++|(?<=["'}}])|(?=\{{))(?:(?>{_TEMPLATE})|[\w:@.#*()\[\]-]++"""
    rf"""(?:\s*+=\s*+(?:{_QUOTED}|(?>{_TEMPLATE})|[^\s"'<>]++))?)"""
)
_ENDINGS = (
    "txt|pdf|docx?|xlsx?|pptx?|od[ts]|csv|tsv|rtf|md|html?|xml|json|ya?ml|ini|cfg|log|zip|rar|gz"
    "|exe|bat|sh|py|js|css|php|sql|jpe?g|png|gif|svg|mp[34]|wav|avi"
)
_PATTERNS = {
    TAG: rf"</?{_ELEMENT}(?:{_ATTRIBUTE}){{0,50}}+\s*+/?>|<[!?][A-Za-z][^<>]{{0,500}}+>"
    r"|&(?:[A-Za-z]\w{1,30}|#\d{1,7}|#[xX][\da-fA-F]{1,6});",
    PLACEHOLDER: _TEMPLATE + r"|\$?\{[\w.:!<>\[\]]{0,80}+\}|%\(\w{1,80}+\)[sd]"
    r"|(?<![\w%])%(?:\d\$)?[sd]\b|%[A-Za-z_]\w{0,80}+%"
    r"|(?<!\w)\$[A-Za-z_]\w*+|\*\|\w{1,80}+\|\*|\[\[[^\[\]]{1,200}+\]\]|<<\w{1,80}+>>",
    CODE: r"``(?:[^`]|`(?!`)){1,1000}+``|(?<![\w`])`[^`]{1,1000}+`",
    ADDRESS: rf"(?<![\w.+-])(?:{ADDRESS_PATTERN})",
    PATH: r"(?<=\]\()(?:[^\s()]|\([^\s()]{0,200}+\)){1,2000}+(?=[ )])"  # a link of Markdown
    r"|(?<=\])\[[^\[\]]{1,200}+\]|^ {0,3}\[[^\[\]^]{1,200}+\]:\s*+\S++(?=\s*+(?:$|[\"'(]))"
    r"|(?<!\w)(?:[A-Za-z]:|\\)\\(?:[^\\\r\n\t<>\"|?*,;]{1,80}+\\)*+[\w.~$-]{0,255}(?<!\.)"
    r"|(?<![\w/.:<])(?:~|\.\.?|/[A-Za-z_.][\w.-]*+)(?:/[\w.-]*\w)++/?"
    rf"|(?<![\w./\\-])\w[\w./\\-]{{0,255}}\.(?i:{_ENDINGS})(?!\.?\w)",
    NAME: r"(?<![\w-])(?:[@#/\\]|--)[A-Za-z][\w/\\-]*+"
    r"|(?<![\w-])[^\W_][^\W_]*+(?:-[^\W_]++)*+(?:(?:[_/\\@]|\.(?=[a-z]))[^\W_]++(?:-[^\W_]++)*+)++",
}
_MENTION = r"(?<=\w )<\w+> \w(?!.*</)"  # of a tag among words, which opens no block
# How what may run over several lines begins, and how it ends.
_BLOCKS = (
    (r"^[ >]{0,12}+```[^`]*+$", r"(?m)^[ >]{0,12}+```+\s*$", CODE),
    (r"^ {0,3}~~~", r"(?m)^ {0,3}~~~+\s*$", CODE),
    *(
        (rf"(?i:(?!{_MENTION})<{name}\b[^<>]{{0,500}}+>)", rf"(?i)</{name}\s*>", CODE)
        for name in ("script", "style", "pre")
    ),
    (r"(?i:<code\b[^<>]{0,500}+>)", r"(?i)</code\s*>|^\s*$", CODE),
    (r"<!--", r"-->", TAG),
    (rf"<{_ELEMENT}(?=\s[^<>=]{{0,80}}=)(?=[^<>]*+$)|<[a-z]{{1,10}}\s*+$", r">|^\s*$", TAG),
    (r"\{[{%](?=[^{}]*+$)", r"[}%]\}|^\s*$", PLACEHOLDER),
)
_SPAN = "|".join(
    [
        *(f"(?P<block{number}>{start})" for number, (start, _, _) in enumerate(_BLOCKS)),
        *(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items()),
    ]
)
_MAY_HAVE_SPAN = re.compile(r"[<&{%$|\[\]`~@#/\\_]|--|\.[A-Za-z]").search


class Span(NamedTuple):
    """A stretch of a line that is no prose, and its kind."""

    start: int
    end: int
    kind: str


class Markup:
    """Reads a text line by line, and remembers a block that is open, such as fenced code."""

    def __init__(self) -> None:
        self._open: tuple[str, str] | None = None  # the pattern that ends it, and its kind

    def spans(self, line: str) -> Iterator[Span]:
        start = at = 0
        while self._open or (at < len(line) and (at or _MAY_HAVE_SPAN(line))):
            if self._open:
                ending, kind = self._open
                closed = re.compile(ending).search(line, at)
                at = closed.end() if closed else len(line)
                yield Span(start, at, kind)
                if not closed:
                    return
                self._open = None
            elif found := re.compile(_SPAN).search(line, at):
                (start, at), kind = found.span(), found.lastgroup or ""
                if kind.startswith("block"):
                    self._open = _BLOCKS[int(kind.removeprefix("block"))][1:]
                else:
                    yield Span(start, at, kind)
            else:
                return


def without_tags(text: str) -> str:
    """With a space for each tag of HTML, and a character for each entity."""
    if "<" not in text and "&" not in text:
        return text
    from html import unescape  # its table of entities is slow to load

    return re.sub(_PATTERNS[TAG], lambda own: unescape(own[0]) if own[0][0] == "&" else " ", text)


def is_markup(token: str) -> bool:
    """Whether a token is one span, and surely no prose: <p>, {name}, www.cuni.cz."""
    first = next(Markup().spans(token), None)
    return bool(first and (first.start, first.end) == (0, len(token)) and first.kind != NAME)


def is_smiley(text: str) -> bool:
    return bool(re.fullmatch(EMOTICON, text))


def is_symbol(text: str) -> bool:
    """Markup, or a smiley."""
    return is_markup(text) or is_smiley(text)
