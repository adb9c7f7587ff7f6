"""Productive compounds, which the lexicon need not list: 20letý, růžovobílý, cyklopás.

Such a word has one or more first parts (růžovo) and then a head (bílý), which is a known word
and carries the inflection. The rules are the `formations` of the paradigm files. What they allow
counts as known, and is not marked as a guess.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Lexeme, Ranker
from morphcfg.dictionary.productive import Formation
from morphcfg.dictionary.scores import FORMATION, UNATTESTED
from morphcfg.memo import Memo
from morphcfg.tags.patterns import matcher
from morphcfg.tags.positions import UNKNOWN
from morphcfg.words.lexicon import Lexicon

_SHORTEST_HEAD = 3  # letters
_MOST_FIRST_PARTS = 3  # česko-německo-polský has two
_REMEMBERED_ENDINGS = 1 << 12
_NEVER_MATCHES = "(?!)"  # as a regular expression


class _Rule(NamedTuple):
    """A formation, with the regular expression of its first part compiled."""

    formation: Formation
    first_part: re.Pattern[str]


class _RuleSet(NamedTuple):
    """Some rules, and a pattern for how a word must begin if any of them fits it.

    Most unknown words fail that one test, which saves trying each rule at each place.
    """

    rules: list[_Rule]
    quick_test: re.Pattern[str]


class _Cut(NamedTuple):
    """A place in a word where the head may begin, and the formation of each part before it."""

    head_start: int
    formations: tuple[Formation, ...]


def with_first_part(first_part: str, head: Analysis, *, guessed: bool = False) -> Analysis:
    """Return the analysis of a compound, given that of its head: růžovo and bílý."""
    word = head.lexeme
    compound = Lexeme(first_part + word.stem, word.inflection, word.infixes, word.weight, guessed)
    return Analysis(compound, head.prefixes, head.ending, head.tag, head.score)


def formed_from(known: Analysis, stem: str, inflection: Inflection) -> Analysis:
    """Return the analysis of a word that a rule makes, which inflects as a known one does."""
    weight = max(known.lexeme.weight + FORMATION, UNATTESTED + 1)
    lexeme = Lexeme(stem, inflection, known.lexeme.infixes, weight)
    return Analysis(lexeme, known.prefixes, known.ending, known.tag, known.score + FORMATION)


def _may_be_head(lexeme: Lexeme, formation: Formation) -> bool:
    """Return whether a known word is what a formation asks of its head."""
    if not matcher(formation.head)(lexeme.inflection.lemma_tag or UNKNOWN):
        return False
    if not formation.head_lemma:
        return True
    return lexeme.weight != UNATTESTED and bool(re.fullmatch(formation.head_lemma, lexeme.lemma))


@lru_cache(maxsize=1 << 10)  # Inflections are compared by identity, so each is made once.
def _compound_inflection(head: Inflection, is_negatable: bool, drops: frozenset[str]) -> Inflection:
    """Return the inflection of a compound, which may lack its head's prefixes and traits."""
    prefixes = [prefix for prefix in head.prefixes if is_negatable and not prefix.before]
    traits = [trait for trait in head.traits if trait not in drops]
    return replace(head, prefixes=tuple(prefixes), traits=tuple(traits))


def _compound(first_part: str, head: Analysis, formations: Iterable[Formation]) -> Analysis:
    """Return the analysis of a compound whose first parts follow these formations."""
    is_negatable = all(formation.is_negatable for formation in formations)
    drops = frozenset(trait for formation in formations for trait in formation.drops)
    inflection = _compound_inflection(head.lexeme.inflection, is_negatable, drops)
    return formed_from(head, first_part + head.lexeme.stem, inflection)


class Formations:
    """Cuts a word into first parts that the rules allow, and a head that the lexicon knows."""

    def __init__(self, lexicon: Lexicon, ranker: Ranker) -> None:
        self._ranker = ranker
        formations = [Formation(*fields) for fields in lexicon.section("formations")]
        self._rules = [_Rule(formation, re.compile(formation.first)) for formation in formations]
        self._prefixes = lexicon.free_prefixes
        # For each pattern of a head, the compiler has listed the last letters of such forms.
        head_endings = lexicon.builtin.dictionary.header["head_endings"]
        any_ending = [""]  # for a user's pattern, which the compiler has not seen
        self._head_endings = [
            tuple(head_endings.get(formation.head) or any_ending) for formation in formations
        ]
        self._rule_sets = Memo(self._rule_set)
        self._rules_by_ending = Memo(self._rules_for, _REMEMBERED_ENDINGS)

    def _rules_for(self, last_letters: str) -> _RuleSet:
        """Return the rules whose heads can end in these two letters."""
        return self._rule_sets[tuple(map(last_letters.endswith, self._head_endings))]

    def _rule_set(self, is_chosen: tuple[bool, ...]) -> _RuleSet:
        """Return some of the rules with their quick test. Many endings have the same ones."""
        rules = list(compress(self._rules, is_chosen))
        first_parts = "|".join(rule.formation.first for rule in rules) or _NEVER_MATCHES
        prefixes = "|".join(self._prefixes)
        return _RuleSet(
            rules, re.compile(f"(?:{prefixes})?(?:{first_parts}){'.' * _SHORTEST_HEAD}")
        )

    def _has_first_tag(self, formation: Formation, part: str) -> bool:
        """Return whether a first part is the known form that a formation asks for, if it asks.

        růžovo passes because růžový is an adjective.
        """
        if not formation.first_tag:
            return True
        part = part.lower().rstrip("-")
        for form in [part[:-1] + ending for ending in formation.stands_for] or [part]:
            tags = self._ranker.tags(form)
            if tags and any(map(matcher(formation.first_tag), tags)):
                return True
        return False

    def _cuts_after_one_part(self, word: str, start: int, rules: list[_Rule]) -> list[_Cut]:
        """Return the cut after each first part that begins at `start`.

        They come in the order of the rules, and within a rule the shortest part is first.
        """
        cuts: list[_Cut] = []
        for formation, first_part in rules:
            first_of_rule = len(cuts)
            limit = len(word) - _SHORTEST_HEAD
            # A regular expression gives only one match, so the limit is moved in each time.
            while limit > start and (part := first_part.match(word, start, limit)):
                if part.group() and self._has_first_tag(formation, part.group()):
                    cuts.insert(first_of_rule, _Cut(part.end(), (formation,)))
                limit = part.end() - 1
        return cuts

    def _cuts(self, word: str, start: int, rules: list[_Rule], most_parts: int) -> list[_Cut]:
        """Return the cuts after one first part from `start`, and then those after several."""
        cuts = self._cuts_after_one_part(word, start, rules)
        if cuts and most_parts > 1:
            # Where several rules cut at one place, only the last of them is continued.
            formations_by_place = {cut.head_start: cut.formations for cut in cuts}
            for place, formations in formations_by_place.items():
                for later in self._cuts(word, place, rules, most_parts - 1):
                    cuts.append(_Cut(later.head_start, formations + later.formations))
        return cuts

    def _analyses_after(self, prefix: str, word: str, rules: list[_Rule]) -> list[Analysis]:
        """Return the analyses from the first cut that leaves a known head.

        The word begins with `prefix`, which inflects the head: ne + ko + financuje is looked up
        as nefinancuje.
        """
        for head_start, formations in self._cuts(word, len(prefix), rules, _MOST_FIRST_PARTS):
            analyses = [
                _compound(word[len(prefix) : head_start], head, formations)
                for head in self._ranker.analyses_as_spelt(prefix + word[head_start:])
                if "".join(head.prefixes) == prefix
                and all(_may_be_head(head.lexeme, formation) for formation in formations)
            ]
            if analyses:
                return analyses
        return []

    def analyses(self, word: str, *, has_capital: bool = False) -> list[Analysis]:
        """Return the analyses of a word, just as it is spelt, as a compound.

        `has_capital` says that it was typed with one, so that it may be a name.
        """
        rules, quick_test = self._rules_by_ending[word[-2:]]
        if not quick_test.match(word):
            return []
        if has_capital:
            rules = [rule for rule in rules if rule.formation.allows_capitals]
        if word.startswith(self._prefixes):
            negatable_rules = [rule for rule in rules if rule.formation.is_negatable]
            for prefix in filter(word.startswith, self._prefixes):
                if analyses := self._analyses_after(prefix, word, negatable_rules):
                    return analyses
        return self._analyses_after("", word, rules)
