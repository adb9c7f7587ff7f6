"""Writing annotated text in the three formats of MorphoDiTa's service: xml, json and vertical."""

from __future__ import annotations

from typing import NamedTuple, TypedDict
from xml.sax.saxutils import escape


class Analysis(TypedDict):
    """A lemma and a tag, both already in the form that the client has asked for."""

    lemma: str
    tag: str


class AnnotatedToken(NamedTuple):
    """A token of the client's text with its analyses, of which `tokenize` gives none."""

    space_before: str  # all that stands between the previous token and this one
    text: str  # as the client sent it
    form: str  # as the tagger read it
    analyses: list[Analysis]


class AnnotatedText(NamedTuple):
    """The sentences of the client's text, and the white space after its last token.

    With `lists_analyses`, as for `analyze`, each token is written with a list of analyses.
    Otherwise it has at most one, whose lemma and tag are written as the token's.
    """

    sentences: list[list[AnnotatedToken]]
    space_after: str
    lists_analyses: bool


def as_xml(text: AnnotatedText) -> str:
    """Return the client's text with <sentence> and <token> elements put in, and its spaces kept."""
    parts = []
    for sentence in text.sentences:
        for index, token in enumerate(sentence):
            parts.append(_escape_xml(token.space_before))
            if index == 0:
                parts.append("<sentence>")
            attributes = list(map(_xml_attributes, token.analyses))
            if text.lists_analyses:
                parts += ["<token>", *(f"<analysis{pair}/>" for pair in attributes)]
            else:
                parts.append(f"<token{''.join(attributes)}>")
            parts += [_escape_xml(token.text), "</token>"]
        parts.append("</sentence>")
    return "".join(parts) + _escape_xml(text.space_after)


def _xml_attributes(analysis: Analysis) -> str:
    return f' lemma="{_escape_xml(analysis["lemma"])}" tag="{_escape_xml(analysis["tag"])}"'


def _escape_xml(text: str) -> str:
    """Escape text or an attribute. XML forbids form feeds and vertical tabs, so they become LF."""
    return escape(text, {'"': "&quot;", "\f": "\n", "\v": "\n"})


def as_json(text: AnnotatedText) -> list[list[dict[str, object]]]:
    """Return a list of objects for each sentence. A token's `space` is what follows the token."""
    sentences = []
    previous: dict[str, object] = {}  # this first one takes the text's leading space, and is lost
    for sentence in text.sentences:
        objects = []
        for token in sentence:
            if token.space_before:
                previous["space"] = token.space_before
            current: dict[str, object] = {"token": token.text}
            if text.lists_analyses:
                current["analyses"] = token.analyses
            elif token.analyses:
                current.update(token.analyses[0])
            objects.append(current)
            previous = current
        sentences.append(objects)
    if text.space_after:
        previous["space"] = previous["spaces"] = text.space_after
    return sentences


def as_vertical(text: AnnotatedText) -> str:
    """Return a line for each token, with its lemmas and tags, and a blank line after a sentence."""
    lines = []
    for sentence in text.sentences:
        for token in sentence:
            cells = [token.form]
            for analysis in token.analyses:
                cells += [analysis["lemma"], analysis["tag"]]
            lines.append("\t".join(cells) + "\n")
        lines.append("\n")
    return "".join(lines)
