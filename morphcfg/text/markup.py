"""Finding what in a text is not prose: HTML tags, placeholders, code, paths and addresses.

All commands share this one definition. The tagger makes such a span an unknown token,
`diacritics` leaves it alone, and a phrase is declined around it.

The patterns use bounded and possessive repeats (`{0,500}+`, `++`) and atomic groups (`(?>…)`), so
that no input makes them backtrack for long. They stay strings until first use, for a quick start.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

# The kinds of spans.
TAG, PLACEHOLDER, CODE, PATH, ADDRESS = "tag", "placeholder", "code", "path", "address"
NAME = "name"  # looks like the name of a file or a variable, but may be prose: a/nebo


def _any_of(*patterns: str) -> str:
    """Return a pattern that tries the patterns in order. It is not enclosed in a group."""
    return "|".join(patterns)


ADDRESS_PATTERN = _any_of(
    # A web address. The punctuation after it belongs to the sentence.
    r"(?:(?:https?|ftp)://|www\.)[^\s<>\"„“”»«]*[^\s<>\"„“”»«.,;:!?…)\]'’]",
    r"[\w.+-]{1,64}@[\w-]++(?:\.[\w-]++)+",  # jan@firma.cz
)
EMOTICON = _any_of(
    r"(?:[:;=]-|(?<!\S)[:;=]'?)(?:\)+|\(+|D+|[POop/*])(?![\w/])",  # :-) anywhere, ;P after a space
    r"(?<=[^\W\d]):(?:\)+|\(+|D+)(?![\w/])",  # right after a word: díky:)
    r"(?<!\S)(?:<3|[xX]D+|\^_?\^)(?!\w)",  # <3, xD, ^_^
)

_TEMPLATE = _any_of(
    r"\{\{(?s:.){0,500}?\}\}(?!\})",  # {{ name }}
    r"\{%(?s:.){0,500}?%\}",  # {% if x %}
    r"\{#[^{}]{0,500}#\}",  # {# comment #}
    r"<%(?s:.){0,500}?%>",  # <%= name %>
)
_ELEMENT_NAME = r"[A-Za-z][\w:.-]{0,40}+"
# An attribute's value in quotes. A template inside it may have quotes of its own.
_QUOTED_VALUE = _any_of(
    rf'''\"(?:(?>{_TEMPLATE})|[^"]){{0,2000}}+"''',
    rf"""'(?:(?>{_TEMPLATE})|[^']){{0,2000}}+'""",
)
_ATTRIBUTE = (
    r"""(?:\s++|(?<=["'}])|(?=\{))"""  # a space, which may be left out by a quote or a template
    rf"(?:(?>{_TEMPLATE})|[\w:@.#*()\[\]-]++"  # a template, or a name such as class or (click)
    rf"""(?:\s*+=\s*+(?:{_QUOTED_VALUE}|(?>{_TEMPLATE})|[^\s"'<>]++))?)"""  # the name's value
)
_FILE_EXTENSIONS = (
    "txt|pdf|docx?|xlsx?|pptx?|od[ts]|csv|tsv|rtf|md|html?|xml|json|ya?ml|ini|cfg|log|zip|rar|gz"
    "|exe|bat|sh|py|js|css|php|sql|jpe?g|png|gif|svg|mp[34]|wav|avi"
)

# For each kind, the spans that lie within one line. Of two at one place, the earlier kind wins.
_INLINE_PATTERNS = {
    TAG: _any_of(
        rf"</?{_ELEMENT_NAME}(?:{_ATTRIBUTE}){{0,50}}+\s*+/?>",  # <a href="x">, </a>, <br/>
        r"<[!?][A-Za-z][^<>]{0,500}+>",  # <!DOCTYPE html>, <?xml …?>
        r"&(?:[A-Za-z]\w{1,30}|#\d{1,7}|#[xX][\da-fA-F]{1,6});",  # &nbsp;, &#160;, &#xA0;
        r"\\[nrt](?![a-z])|(?<=[.,:!?])\\n",  # a line break as a program's strings write it: \n
        r"\x1b(?:\[[\d;:?]{0,40}+[A-Za-z]|\(B)",  # a terminal's code for a colour
        r"<(?:\d{1,4}:)?\d\d:\d\d\.\d{3}>",  # the time of a word in a subtitle
        r"\{\\[^{}]{1,80}+\}",  # the place or the style of a subtitle: {\an8}
    ),
    PLACEHOLDER: _any_of(
        _TEMPLATE,
        r"\$?\{[\w.:!<>\[\]]{0,80}+\}",  # {name}, {0:>5}, ${name}
        r"%\(\w{1,80}+\)[sd]",  # %(name)s
        r"(?<![\w%])%(?:\d\$)?\d{0,3}(?:\.\d\d?)?l{0,2}[sdifux]\b",  # %s, %1$d, %.2f
        r"(?<![\w%])%L?[1-9]\b",  # %1
        # ICU: {n, number}, and the parts of {n, plural, =0 {…} other {…}} around its texts.
        r"\{\w{1,80}+, ?(?:(?:number|date|time)\b[^{}]{0,80}+\}|(?:plural|select\w*+),)",
        r"(?<![\w=])(?:=\d{1,9}|zero|one|two|few|many|other|male|female)(?= ?\{)",
        r"%[A-Za-z_]\w{0,80}+%",  # %NAME%
        r"(?<!\w)\$[A-Za-z_]\w*+",  # $name
        r"\*\|\w{1,80}+\|\*",  # *|NAME|*
        r"\[\[[^\[\]]{1,200}+\]\]",  # [[name]]
        r"<<\w{1,80}+>>",  # <<name>>
    ),
    CODE: _any_of(
        r"``(?:[^`]|`(?!`)){1,1000}+``",  # ``code with a ` in it``
        r"(?<![\w`])`[^`]{1,1000}+`",  # `code`
        r"""(?<=[{,]) ?"[\w.-]{1,80}+" ?:(?= ?(?:["\[{\d]|true|false|null))""",  # a key of JSON
    ),
    ADDRESS: rf"(?<![\w.+-])(?:{ADDRESS_PATTERN})",
    PATH: _any_of(
        r"(?<=\]\()(?:[^\s()]|\([^\s()]{0,200}+\)){1,2000}+(?=[ )])",  # the target in [a](target)
        r"(?<=\])\[[^\[\]]{1,200}+\]",  # the label in Markdown's [a][label]
        r"\[\^[\w-]{1,40}+\]",  # a footnote's label: [^1]
        r"^ {0,3}\[[^\[\]^]{1,200}+\]:\s*+\S++(?=\s*+(?:$|[\"'(]))",  # [label]: target
        # C:\My folder\file, \\server\file
        r"(?<!\w)(?:[A-Za-z]:|\\)\\(?:[^\\\r\n\t<>\"|?*,;]{1,80}+\\)*+[\w.~$-]{0,255}(?<!\.)",
        r"(?<![\w/.:<])(?:~|\.\.?|/[A-Za-z_.][\w.-]*+)(?:/[\w.-]*\w)++/?",  # /home/jan, ~/a, ../a
        rf"(?<![\w./\\-])\w[\w./\\-]{{0,255}}\.(?i:{_FILE_EXTENSIONS})(?!\.?\w)",  # report.pdf
    ),
    NAME: _any_of(
        r"(?<![\w-])(?:[@#/\\]|--)[A-Za-z][\w/\\-]*+",  # @user, #topic, /help, --option
        # Words, which may have hyphens, joined by _ / \ @ or by a dot before a small letter.
        r"(?<![\w-])[^\W_][^\W_]*+(?:-[^\W_]++)*+"
        r"(?:(?:[_/@]|\\(?![nrt](?![a-z]))|\.(?=[a-z]))[^\W_]++(?:-[^\W_]++)*+)++",
    ),
}


class _Block(NamedTuple):
    """Markup that may run over several lines: the patterns that open and close it, and its kind."""

    opening: str
    closing: str
    kind: str


# A tag that is talked about among words, and never closed, opens no block: "use <pre> for code".
_MENTIONED_TAG = r"(?<=\w )<\w+> \w(?!.*</)"
_BLANK_LINE = r"^\s*$"  # closes a block whose opening may have been an accident
_BLOCKS = (
    # Markdown's fenced code. The first kind may stand in a quotation.
    _Block(r"^[ >]{0,12}+```[^`]*+$", r"(?m)^[ >]{0,12}+```+\s*$", CODE),
    _Block(r"^ {0,3}~~~", r"(?m)^ {0,3}~~~+\s*$", CODE),
    # The elements of HTML whose content is code, and its comments.
    *(
        _Block(rf"(?i:(?!{_MENTIONED_TAG})<{name}\b[^<>]{{0,500}}+>)", rf"(?i)</{name}\s*>", CODE)
        for name in ("script", "style", "pre")
    ),
    _Block(
        rf"(?i:(?!{_MENTIONED_TAG})<code\b[^<>]{{0,500}}+>)",
        _any_of(r"(?i)</code\s*>", _BLANK_LINE),
        CODE,
    ),
    _Block(r"<!--", r"-->", TAG),
    # A tag that its line leaves open, after an attribute or right after its name.
    _Block(
        _any_of(rf"<{_ELEMENT_NAME}(?=\s[^<>=]{{0,80}}=)(?=[^<>]*+$)", r"<[a-z]{1,10}\s*+$"),
        _any_of(">", _BLANK_LINE),
        TAG,
    ),
    # A {{ or {% that its line leaves open.
    _Block(r"\{[{%](?=[^{}]*+$)", _any_of(r"[}%]\}", _BLANK_LINE), PLACEHOLDER),
)
_BLOCK_OF_GROUP = {f"block{index}": block for index, block in enumerate(_BLOCKS)}
# The name of the group that matches is a key of _BLOCK_OF_GROUP, or else the span's kind.
_ANY_MARKUP = _any_of(
    *(f"(?P<{group}>{block.opening})" for group, block in _BLOCK_OF_GROUP.items()),
    *(f"(?P<{kind}>{pattern})" for kind, pattern in _INLINE_PATTERNS.items()),
)
# All markup holds one of these, so a line of plain prose is spared the large pattern.
_may_have_markup = re.compile(r'[<&{%$|\[\]`~@#/\\_\x1b]|--|\.[A-Za-z]|" ?:').search


class Span(NamedTuple):
    """The stretch `line[start:end]`, which is not prose, and its kind, such as TAG or PATH."""

    start: int
    end: int
    kind: str


class Markup:
    """Finds markup in a text line by line, and remembers an open block, such as fenced code."""

    def __init__(self) -> None:
        self._open_block: _Block | None = None

    def spans(self, line: str) -> Iterator[Span]:
        """Yield the markup in the text's next line, from left to right."""
        if not self._open_block and not _may_have_markup(line):
            return
        start = position = 0  # where the current span starts, and how far the line has been read
        while self._open_block or position < len(line):
            if block := self._open_block:
                closing = re.compile(block.closing).search(line, position)
                position = closing.end() if closing else len(line)
                yield Span(start, position, block.kind)
                if not closing:
                    return
                self._open_block = None
            elif match := re.compile(_ANY_MARKUP).search(line, position):
                start, position = match.span()
                group = match.lastgroup or ""
                if group in _BLOCK_OF_GROUP:
                    self._open_block = _BLOCK_OF_GROUP[group]
                else:
                    yield Span(start, position, kind=group)
            else:
                return


def without_tags(text: str) -> str:
    """Return a text with a space in place of each HTML tag, and with its entities decoded."""
    if "<" not in text and "&" not in text:
        return text
    from html import unescape  # its table of entities is slow to load

    def replacement(match: re.Match[str]) -> str:
        return unescape(match[0]) if match[0].startswith("&") else " "

    return re.sub(_INLINE_PATTERNS[TAG], replacement, text)


def is_markup(token: str) -> bool:
    """Say whether a whole token is one span that is surely not prose: <p>, {name}, www.cuni.cz."""
    span = next(Markup().spans(token), None)
    return span is not None and (span.start, span.end) == (0, len(token)) and span.kind != NAME


def is_smiley(text: str) -> bool:
    """Say whether a whole text is one emoticon, such as :-)."""
    return bool(re.fullmatch(EMOTICON, text))


def is_symbol(text: str) -> bool:
    """Say whether a whole text is one piece of markup or one emoticon."""
    return is_markup(text) or is_smiley(text)
