"""Productive compounds, which the lexicon need not list: 20letý, růžovobílý, e-shop.

Such a word has one or more first parts (růžovo) and then a head (bílý), which is a known word
and carries the inflection. The rules are the `formations` of the paradigm files. What they allow
counts as known, and is not marked as a guess.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme, Ranker
from morphcfg.memo import Memo
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import UNKNOWN
from morphcfg.words.lexicon import Lexicon

_SHORTEST_HEAD = 3  # letters
_REMEMBERED_ENDINGS = 1 << 12
_NEVER_MATCHES = "(?!)"  # as a regular expression
_MOST_FIRST_PARTS = 3  # česko-německo-polský has two


class _Rule(NamedTuple):
    """One of the `formations` of the paradigm files.

    `first_part` is how the first part is spelt. If `first_tag` is not empty, the first part must
    also be a known form that this tag pattern selects, once its last letter is replaced by one of
    the endings `stands_for`, if there are any. `head_tag` is a pattern for the head's lemma.
    """

    first_part: re.Pattern[str]
    first_tag: str
    head_tag: str
    stands_for: tuple[str, ...]


class _RuleSet(NamedTuple):
    """Some rules, and a pattern for how a word must begin if any of them fits it.

    Most unknown words fail that one test, which saves trying each rule at each place.
    """

    rules: tuple[_Rule, ...]
    quick_test: re.Pattern[str]


class _Cut(NamedTuple):
    """A place in a word where the head may begin.

    `head_tags` has one tag pattern for each first part before it. The head must fit them all.
    """

    head_start: int
    head_tags: tuple[str, ...]


def with_first_part(first_part: str, head: Analysis, *, guessed: bool = False) -> Analysis:
    """Return the analysis of a compound, given that of its head: růžovo and bílý."""
    word = head.lexeme
    compound = Lexeme(first_part + word.stem, word.inflection, word.infixes, word.weight, guessed)
    return Analysis(compound, head.prefixes, head.ending, head.tag, head.score)


def _lemma_fits_all(patterns: Iterable[str], inflection: Inflection) -> bool:
    """Return whether every tag pattern selects the tag of an inflection's lemma."""
    return all(matcher(pattern)(inflection.lemma_tag or UNKNOWN) for pattern in patterns)


class Formations:
    """Cuts a word into first parts that the rules allow, and a head that the lexicon knows."""

    def __init__(self, lexicon: Lexicon, ranker: Ranker) -> None:
        self._ranker = ranker
        self._rules = [
            _Rule(re.compile(first_part), first_tag, head_tag, tuple(stands_for))
            for first_part, first_tag, head_tag, stands_for in lexicon.section("formations")
        ]
        # For each pattern of a head, the compiler has listed the last letters of such forms.
        self._head_endings = lexicon.builtin.dictionary.header["head_endings"]
        self._rules_by_ending = Memo(self._rules_for, _REMEMBERED_ENDINGS)

    def _rules_for(self, last_letters: str) -> _RuleSet:
        """Return the rules whose heads can end in these two letters."""
        any_ending = [""]  # for a user's pattern, which the compiler has not seen
        rules = tuple(
            rule
            for rule in self._rules
            if last_letters.endswith(tuple(self._head_endings.get(rule.head_tag) or any_ending))
        )
        first_parts = "|".join(rule.first_part.pattern for rule in rules) or _NEVER_MATCHES
        return _RuleSet(rules, re.compile(f"(?:{first_parts}){'.' * _SHORTEST_HEAD}"))

    def _has_first_tag(self, rule: _Rule, part: str) -> bool:
        """Return whether a first part is the known form that the rule asks for, if it asks.

        růžovo passes because růžový is an adjective.
        """
        if not rule.first_tag:
            return True
        part = part.lower().rstrip("-")
        for form in [part[:-1] + ending for ending in rule.stands_for] or [part]:
            tags = self._ranker.tags(form)
            if tags and any(map(matcher(rule.first_tag), tags)):
                return True
        return False

    def _cuts_after_one_part(self, word: str, start: int, rules: Iterable[_Rule]) -> list[_Cut]:
        """Return the cut after each first part that begins at `start`.

        They come in the order of the rules, and within a rule the shortest part is first.
        """
        cuts: list[_Cut] = []
        for rule in rules:
            first_of_rule = len(cuts)
            limit = len(word) - _SHORTEST_HEAD
            # A regular expression gives only its longest match, so the limit is moved in each time.
            while limit > start and (part := rule.first_part.match(word, start, limit)):
                if part.group() and self._has_first_tag(rule, part.group()):
                    cuts.insert(first_of_rule, _Cut(part.end(), (rule.head_tag,)))
                limit = part.end() - 1
        return cuts

    def _cuts(self, word: str, start: int, rules: Iterable[_Rule], most_parts: int) -> list[_Cut]:
        """Return the cuts after one first part from `start`, and then those after several."""
        cuts = self._cuts_after_one_part(word, start, rules)
        if cuts and most_parts > 1:
            # Where several rules cut at one place, only the last of them is continued.
            tags_by_place = {cut.head_start: cut.head_tags for cut in cuts}
            for place, head_tags in tags_by_place.items():
                for later in self._cuts(word, place, rules, most_parts - 1):
                    cuts.append(_Cut(later.head_start, head_tags + later.head_tags))
        return cuts

    def _analyses_as_spelt(self, word: str) -> list[Analysis]:
        """Return the analyses from the first cut that leaves a known head without a prefix."""
        rules, quick_test = self._rules_by_ending[word[-2:]]
        if not quick_test.match(word):
            return []
        for cut in self._cuts(word, 0, rules, _MOST_FIRST_PARTS):
            analyses = [
                with_first_part(word[: cut.head_start], head)
                for head in self._ranker.analyses_as_spelt(word[cut.head_start :])
                if not head.prefixes and _lemma_fits_all(cut.head_tags, head.lexeme.inflection)
            ]
            if analyses:
                return analyses
        return []

    def analyses(self, word: str) -> list[Analysis]:
        """Return the analyses of a word as a compound, in small letters or else as it is typed."""
        lower = word.lower()
        analyses = self._analyses_as_spelt(lower)
        if not analyses and lower != word:
            return self._analyses_as_spelt(word)
        return analyses

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """Return the compounds that have this lemma, for generating their forms.

        They lose the prefixes of their heads, such as ne- and nej-, which do not fit a compound.
        """
        compounds = dict.fromkeys(analysis.lexeme for analysis in self._analyses_as_spelt(lemma))
        return [
            Lexeme(compound.stem, replace(compound.inflection, prefixes=()), (), compound.weight)
            for compound in compounds
            if compound.lemma == lemma and not compound.infixes
        ]
