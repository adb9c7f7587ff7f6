"""Speech and old spellings, by paradigms/words/respellings.yaml: theorie is a form of teorie."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from morphcfg.dictionary.lookup import Analysis, Ranker, ranked
from morphcfg.dictionary.scores import NOT_STANDARD
from morphcfg.tags.positions import CASE, VARIANT, Tag, is_standard
from morphcfg.text.cleaning import spellings
from morphcfg.words.lexicon import Lexicon

_SHORTEST, _SHORTEST_WITH_CAPITAL = 5, 7  # a shorter word is likelier foreign, or a name
_APOSTROPHE = re.compile(r"(?<=\w{3})['’](?=[^\W\dA-Zs]\w{0,3}$)")  # before an ending
_SILENT_LETTER = re.compile(f"e?{_APOSTROPHE.pattern}")  # Google'u is Googlu
_MOST_SPELLINGS = 12


class _Style(NamedTuple):
    variant: str
    has_any: re.Pattern[str]
    changes: Sequence[tuple[re.Pattern[str], str]]


def without_apostrophe(word: str) -> str:
    """Facebook'u is Facebooku."""
    return _APOSTROPHE.sub("", word)


def _spellings(word: str, style: _Style) -> list[str]:
    """With each change made or not, the fewest changes first."""
    found = [word]
    for spelling in found:
        for pattern, new in style.changes:
            for own in pattern.finditer(spelling):
                changed = spelling[: own.start()] + own.expand(new) + spelling[own.end() :]
                if changed not in found and len(found) <= _MOST_SPELLINGS:
                    found.append(changed)
    return found[1:]


def _is_likely(own: Analysis) -> bool:
    """An English word is often spelt like a vocative or a bare genitive plural: visit, method."""
    is_bare_plural = own.tag.startswith(("NNFP2", "NNNP2")) and own.lexeme.lemma[:-1] == own.form()
    return own.tag[CASE] != "5" and not is_bare_plural


def _marked(own: Analysis, variant: str) -> Analysis:
    if not is_standard(own.tag):
        return own
    tag = Tag(own.tag[:VARIANT] + variant)
    score = own.score + (0 if is_standard(tag) else NOT_STANDARD)
    return Analysis(own.lexeme, own.prefixes, own.ending, tag, score)


class Respellings:
    """Looks a word up as it would be spelt in standard Czech today."""

    def __init__(self, lexicon: Lexicon, ranker: Ranker) -> None:
        self._ranker = ranker
        self._styles = [
            _Style(
                own["variant"],
                re.compile("|".join(pattern for pattern, _ in own["changes"])),
                [(re.compile(pattern), new) for pattern, new in own["changes"]],
            )
            for own in lexicon.builtin.dictionary.header["respellings"]
        ]

    def analyses(self, word: str) -> list[Analysis]:
        if (joined := without_apostrophe(word)) != word:
            shorter = _SILENT_LETTER.sub("", word)
            return self._ranker.analyses(joined, [*spellings(joined), *spellings(shorter)])
        if len(word) < (_SHORTEST if word.islower() else _SHORTEST_WITH_CAPITAL):
            return []
        word = word.lower()
        for style in self._styles:
            for spelling in _spellings(word, style) if style.has_any.search(word) else ():
                if found := list(filter(_is_likely, self._ranker.spelt(spelling))):
                    return ranked([_marked(own, style.variant) for own in found])
        return []
