"""How often each feature occurs in the trees that give an answer, on average."""

from __future__ import annotations

from collections import defaultdict

from morphcfg.cfg.weighted import WeightedNode
from morphcfg.phrases.answers import Answer
from morphcfg.phrases.features import RULE, Feature
from morphcfg.phrases.grammar import PhraseGrammar
from morphcfg.phrases.lattice import PhraseLattice
from morphcfg.phrases.outcomes import Outcome, WayToOutcome

_LEAST = 0.03  # a lighter branch gives its mass to its sisters


def expected(
    grammar: PhraseGrammar, lattice: PhraseLattice, answer: Answer[str]
) -> dict[Feature, float]:
    counts: dict[Feature, float] = defaultdict(float)
    leaves: dict[tuple[int, int, int], float] = defaultdict(float)

    def walk(node: WeightedNode, start: int, outcome: Outcome | None, mass: float) -> None:
        ways = (
            outcome.ways
            if outcome and outcome.ways
            else [WayToOutcome(way[0], way, (None, None)) for way in node.ways]
        )
        best = max(own[0] for own in ways)
        ways = [own for own in ways if own[0] == best or own[0] * mass >= _LEAST * best]
        ways = ways if mass >= _LEAST else ways[:1]
        total = sum(own[0] for own in ways)
        for share, (_, source, *children), parts in ways:
            own, at = mass * share / total, start
            if not children:
                leaves[start, start + node.length, source] += own
                continue
            counts[RULE, grammar.names[source]] += own
            for child, part in zip(children, parts, strict=False):
                walk(child, at, part, own)
                at += child.length

    sources = sorted(answer.sources, key=lambda own: -own[0].odds * own[1].share)
    masses = [root.odds * outcome.share for root, outcome in sources]
    masses = [mass for mass in masses if mass >= _LEAST * masses[0]]
    for (root, outcome), mass in zip(sources, masses, strict=False):
        walk(root.node, 0, outcome, mass / sum(masses))
        for feature, _ in grammar.root_scorer.features(root.facts):
            counts[feature] += mass / sum(masses)
    for (start, end, place), mass in leaves.items():
        leaf = lattice.spans[start, end].candidates[place]
        facts = leaf.facts + lattice.facts[start]
        for feature, amount in grammar.word_scorer.features(facts, leaf.amounts):
            counts[feature] += mass * amount
    return counts
