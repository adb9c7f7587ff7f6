"""Parsing a training row into its rivals: the answers that compete for it, with their features.

Míša in the dative has the rivals Míše and Míšovi. Many trees may give one answer, so the answer's
features are those of its trees, averaged by the trees' probabilities.
"""

from __future__ import annotations

from collections import defaultdict
from functools import partial
from typing import NamedTuple

from morphcfg import InflectionError, Morphology
from morphcfg.cfg.grammar import Rule
from morphcfg.cfg.weighted import WeightedNode
from morphcfg.phrases.answers import Answer, regroup
from morphcfg.phrases.declension import Decliner
from morphcfg.phrases.features import RULE, Feature, Weights
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.options import FORMAL, PhraseRequest
from morphcfg.phrases.outcomes import Outcome, WayToOutcome
from morphcfg.phrases.people import Named
from morphcfg.phrases.roots import PhraseParser
from morphcfg.phrases.salutations import Greeter
from morphcfg.phrases.subjects import subjects_of
from morphcfg.sentences.rewriting.predicates import predicates_of
from tools.phrases.cells import who_answer
from tools.phrases.rows import AGREE, BEFORE_SUBJECT, GENDER, SALUTE, WHO, Row

# The search is wider than the library's, because a right answer must be found before it can rise.
_LEAST_SHARE = 1e-6
_BEAMS = (76, 96)
_MOST_RIVALS = 6  # a right answer is kept even if it ranks lower
_LEAST_MASS = 0.03  # a lighter branch of the forest gives its mass to its sisters
_LEAST_DIFFERENCE = 0.02  # between two answers' counts of a feature


class Rival(NamedTuple):
    """One of the answers that compete for a row."""

    is_right: bool
    share: float  # of the probability of all the row's answers
    features: dict[Feature, float]  # how much more of each it has than the likeliest answer has


class ParsedRow(NamedTuple):
    """The readings of a row's words, and the row's answers with the likeliest first."""

    lattice: PhraseLattice
    answers: list[Answer[str]]


class _Leaf(NamedTuple):
    """One reading at the bottom of a tree: a span of the lattice, and a candidate of that span."""

    start: int
    end: int
    candidate_index: int


def _heavy_ways(node: WeightedNode, outcome: Outcome | None, mass: float) -> list[WayToOutcome]:
    """Return the ways to build a node that are worth following with this much probability.

    They are the ways that lead to the outcome. A node that the case does not reach has no
    outcome, so all of its ways count.
    """
    if outcome and outcome.ways:
        ways = outcome.ways
    else:
        ways = []
        for way in node.ways:
            odds, *_ = way
            # A rule has at most two children, and here neither has an outcome.
            ways.append(WayToOutcome(odds, way, children=(None, None)))
    best = max(way.share for way in ways)
    heavy = [way for way in ways if way.share == best or way.share * mass >= _LEAST_MASS * best]
    return heavy if mass >= _LEAST_MASS else heavy[:1]


def _expected_counts(
    grammar: PhraseGrammar, lattice: PhraseLattice, answer: Answer[str]
) -> dict[Feature, float]:
    """Return how often each feature occurs, on average, in the trees that give an answer.

    A probability mass of 1 is shared among the roots and flows down to the words. Each root,
    rule and word counts its features by the mass that reaches it.
    """
    counts: dict[Feature, float] = defaultdict(float)
    mass_by_leaf: dict[_Leaf, float] = defaultdict(float)

    def pass_down(node: WeightedNode, start: int, outcome: Outcome | None, mass: float) -> None:
        """Share the mass among the ways to build the node, whose first word is at `start`."""
        ways = _heavy_ways(node, outcome, mass)
        total_share = sum(way.share for way in ways)
        for way in ways:
            way_mass = mass * way.share / total_share
            # The parser's ways are plain tuples, for speed. A word's has no children.
            _odds, rule_or_index, *children = way.way
            if not children:
                mass_by_leaf[_Leaf(start, start + node.length, rule_or_index)] += way_mass
                continue
            rule: Rule = rule_or_index
            counts[RULE, grammar.names[rule]] += way_mass
            child_start = start
            for child, child_outcome in zip(children, way.children, strict=False):
                pass_down(child, child_start, child_outcome, way_mass)
                child_start += child.length

    groups = sorted(answer.sources, key=lambda group: group.odds, reverse=True)
    groups = [group for group in groups if group.odds >= _LEAST_MASS * groups[0].odds]
    total_odds = sum(group.odds for group in groups)
    for group in groups:
        root_mass = group.odds / total_odds
        pass_down(group.root.node, 0, group.outcome, root_mass)
        for feature, _ in grammar.root_scorer.features(group.root.facts):
            counts[feature] += root_mass
    for leaf, leaf_mass in mass_by_leaf.items():
        candidate = lattice.spans[leaf.start, leaf.end].candidates[leaf.candidate_index]
        facts = candidate.facts + lattice.facts[leaf.start]
        for feature, amount in grammar.word_scorer.features(facts, candidate.amounts):
            counts[feature] += leaf_mass * amount
    return counts


def _differences(
    counts: dict[Feature, float], baseline: dict[Feature, float]
) -> dict[Feature, float]:
    """Return each feature's count minus its count in the baseline, unless they are nearly equal."""
    differences = {
        feature: counts.get(feature, 0) - baseline.get(feature, 0) for feature in counts | baseline
    }
    return {
        feature: difference
        for feature, difference in differences.items()
        if abs(difference) > _LEAST_DIFFERENCE
    }


class Learner:
    """A learner answers training rows as the library would if it had the given weights."""

    def __init__(self, czech: Morphology, weights: Weights) -> None:
        """Build a parser with these weights, over the words that `czech` knows."""
        self._parser = PhraseParser(czech._analyzer, PhraseGrammar(weights), _BEAMS)
        self._decliner = Decliner(self._parser)
        self._greeter = Greeter(self._decliner)
        self._predicates = predicates_of(czech._analyzer)

    def parse(self, row: Row) -> ParsedRow:
        """Return the answers to what the row's kind asks, or raise InflectionError."""
        if row.kind == AGREE:
            predicate, subject = row.phrase.split(BEFORE_SUBJECT)
            lattice, subjects = subjects_of(self._parser, subject, None, _LEAST_SHARE)
            reply_for = partial(self._predicates.for_subject, predicate, subject, None)
            return ParsedRow(lattice, regroup(subjects, lambda features: reply_for(features).text))
        if row.kind in (WHO, GENDER, SALUTE):
            lattice, readings = self._greeter.readings(row.phrase, None, _LEAST_SHARE)
            return ParsedRow(lattice, regroup(readings, partial(self._answer_about_addressee, row)))
        request = PhraseRequest(row.case, kind=row.hint)
        return ParsedRow(*self._decliner.answers(row.phrase, request, _LEAST_SHARE))

    def _answer_about_addressee(self, row: Row, named: Named) -> str:
        """Return the answer to a WHO, GENDER or SALUTE row, if its phrase names `named`."""
        if row.kind == WHO:
            return who_answer(named.kind, (person.surname for person in named.people))
        if row.kind == GENDER:
            return named.kind
        return self._greeter.greeting(named.people, FORMAL, row.phrase).text

    def rivals(self, row: Row) -> list[Rival]:
        """Return the row's likely answers and its right ones, the likeliest first.

        The list is empty if the grammar cannot answer the row.
        """
        try:
            parsed = self.parse(row)
        except InflectionError:
            return []
        answers = [
            answer
            for rank, answer in enumerate(parsed.answers)
            if rank < _MOST_RIVALS or answer.value in row.answers
        ]
        if len(answers) < 2:  # nothing competes, so no feature can matter
            return [Rival(answer.value in row.answers, share=1, features={}) for answer in answers]
        grammar = self._parser.grammar
        all_counts = [_expected_counts(grammar, parsed.lattice, answer) for answer in answers]
        return [
            Rival(answer.value in row.answers, answer.share, _differences(counts, all_counts[0]))
            for answer, counts in zip(answers, all_counts, strict=True)
        ]
