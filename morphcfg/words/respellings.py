"""Analyses a word by changing it to today's standard spelling: theorie is a form of teorie.

This covers speech, old spellings, and an apostrophe before the ending of a foreign name. The
rules are in paradigms/words/respellings.yaml, which the compiler copies into the
dictionary's header.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from morphcfg.dictionary.lookup import Analysis, Ranker, rank_analyses
from morphcfg.dictionary.scores import NOT_STANDARD
from morphcfg.tags.positions import CASE, VARIANT, Tag, is_standard
from morphcfg.text.cleaning import capitalisations
from morphcfg.words.lexicon import Lexicon

# A shorter unknown word is likelier to be foreign, or a name, and is not respelt.
_SHORTEST_WORD = 5
_SHORTEST_WORD_WITH_CAPITAL = 7
_MOST_RESPELLINGS = 12  # that are tried for one word in one style

_VOCATIVE = "5"
_FEMININE_OR_NEUTER_GENITIVE_PLURAL = ("NNFP2", "NNNP2")


class _Change(NamedTuple):
    """Some letters, where they stand in the right context, and what they become in the standard."""

    old: str
    new: str
    in_context: re.Pattern[str]


class _Style(NamedTuple):
    """A way of writing that is not today's standard, such as speech."""

    variant: str  # what the last position of the tag becomes
    changes: Sequence[_Change]
    any_change: re.Pattern[str]  # the patterns of all the changes in one, as a quick first test
    needs: re.Pattern[str]  # what must be found in a word for the changes to be tried on it
    avoids_names: bool  # whether a word is left alone if it is a known name, but for its capital


def _read_changes(rule: dict[str, str]) -> Iterator[_Change]:
    """Yield a change for each pair of `from` and `to` in a rule of respellings.yaml."""
    for old, new in zip(rule["from"].split(), rule["to"].split(), strict=True):
        # The letters come first in the pattern, since a search then skips ahead to them.
        pattern = old
        if "after" in rule:
            pattern += f"(?<={rule['after']}{old})"
        if "before" in rule:
            pattern += f"(?={rule['before']})"
        yield _Change(old, new, re.compile(pattern))


def _read_style(section: dict[str, Any]) -> _Style:
    """Compile a section of respellings.yaml that has a variant and changes."""
    changes = [change for rule in section["changes"] for change in _read_changes(rule)]
    any_change = re.compile("|".join(change.in_context.pattern for change in changes))
    needs = re.compile(section.get("needs", "").replace(" ", ""))
    return _Style(section["variant"], changes, any_change, needs, "avoids-names" in section)


def _respell(word: str, style: _Style) -> list[str]:
    """Return the spellings that a style's changes make of a word, with the fewest changes first."""
    queue = [word]
    for spelling in queue:  # the loop also reaches what it appends: a breadth-first search
        if not style.any_change.search(spelling):
            continue
        for old, new, in_context in style.changes:
            if old not in spelling:
                continue
            for match in in_context.finditer(spelling):
                changed = spelling[: match.start()] + new + spelling[match.end() :]
                if changed not in queue and len(queue) <= _MOST_RESPELLINGS:
                    queue.append(changed)
    return queue[1:]


def _is_plausible(analysis: Analysis) -> bool:
    """Return whether the analysis of a respelt word can be trusted.

    A foreign word is often spelt like a vocative, or like a genitive plural that is just the lemma
    without its last vowel. The English method must not become metod, a form of metoda.
    """
    is_bare_genitive = (
        analysis.tag.startswith(_FEMININE_OR_NEUTER_GENITIVE_PLURAL)
        and analysis.form() == analysis.lexeme.lemma[:-1]
    )
    return analysis.tag[CASE] != _VOCATIVE and not is_bare_genitive


def _with_variant(analysis: Analysis, variant: str) -> Analysis:
    """Return an analysis with this variant in its tag, unless it is non-standard already."""
    if not is_standard(analysis.tag):
        return analysis
    tag = Tag(analysis.tag[:VARIANT] + variant)
    score = analysis.score if is_standard(tag) else analysis.score + NOT_STANDARD
    return Analysis(analysis.lexeme, analysis.prefixes, analysis.ending, tag, score)


class Respellings:
    """Looks a word up as it would be spelt in standard Czech today."""

    def __init__(self, lexicon: Lexicon, ranker: Ranker) -> None:
        self._ranker = ranker
        sections = lexicon.builtin.dictionary.header["respellings"]
        self._styles = [_read_style(sections[name]) for name in ("speech", "old")]
        self._any_change = re.compile("|".join(style.any_change.pattern for style in self._styles))
        foreign_names = sections["foreign-names"]
        apostrophe, silent_letter = foreign_names["apostrophe"], foreign_names["silent-letter"]
        self._apostrophe: re.Pattern[str] = re.compile(apostrophe)
        self._silent_letter_and_apostrophe = re.compile(f"(?:{silent_letter})?(?:{apostrophe})")

    def without_apostrophe(self, word: str) -> str:
        """Return a word without the apostrophe before its ending: Facebook'u gives Facebooku."""
        return self._apostrophe.sub("", word)

    def analyses(self, word: str) -> list[Analysis]:
        """Return the ranked analyses of the first respelling of a word that the lexicon knows."""
        joined = word if word.isalpha() else self.without_apostrophe(word)
        if joined != word:
            shortened = self._silent_letter_and_apostrophe.sub("", word)  # Google'u gives Googlu
            return self._ranker.analyses(
                joined, [*capitalisations(joined), *capitalisations(shortened)]
            )
        if len(word) < (_SHORTEST_WORD if word.islower() else _SHORTEST_WORD_WITH_CAPITAL):
            return []
        word = word.lower()
        if not self._any_change.search(word):
            return []
        for style in self._styles:
            if not style.needs.search(word):
                continue
            for spelling in _respell(word, style):
                analyses = self._ranker.analyses_as_spelt(spelling)
                if analyses and (analyses := list(filter(_is_plausible, analyses))):
                    if style.avoids_names and self._ranker.tags(word.title()):
                        return []
                    return rank_analyses(
                        [_with_variant(analysis, style.variant) for analysis in analyses]
                    )
        return []
