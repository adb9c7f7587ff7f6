"""Brings the training part of CAC, which is of UD 2.2, to the conventions of today's treebanks.

Each rule was found by comparing it with the newer files that may be learned from.
"""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from morphcfg.tags.positions import CASE, DETAILED_POS, GENDER, POS, TAG_LENGTH, overlay
from tools.tagger.trees import Node, children, promote, subtree

# A lemma and the start of its tag, with the lemma and the part of a tag that it has today
_NEWER_READINGS = {
    ("druhý", "AA"): ("druhý", "Cr.......--"),
    ("včetně", "Db"): ("včetně", "RR..2"),
    ("stále", "Dg"): ("stále", "Db.......--"),
    ("dále", "Dg"): ("dále", "Db.......--"),
    ("více", "Dg"): ("hodně", ""),
}
_RELATIVE_KINDS = ("P4", "P9", "PJ", "P1", "PE", "PQ", "PK")
_RELATIVE_ADVERBS = ("kde", "kdy", "kam", "odkud", "kudy")
_VERB_OF_BEING = "být"
_COMPARING_MARK = "jako"
_AUXILIARIES = ("cop", "aux", "aux:pass")
_QUANTIFIERS = ("nummod:gov", "det:numgov")
_CLAUSAL = {"obj": "ccomp", "obl:arg": "ccomp", "obl": "advcl", "amod": "acl", "nsubj": "csubj"}


def _is_clause(nodes: Sequence[Node], node: Node) -> bool:
    """Tell whether a word that is no verb heads a clause, as a participle with its "byl" does."""
    return bool(children(nodes, node, *_AUXILIARIES))


def _is_relative(nodes: Sequence[Node], clause: Node) -> bool:
    """Tell whether a clause has a relative word before its head, and no conjunction."""
    words = subtree(nodes, clause)
    return not children(nodes, clause, "mark") and any(
        word.tag[DETAILED_POS] in _RELATIVE_KINDS or word.lemma in _RELATIVE_ADVERBS
        for word in words[: words.index(clause)]
    )


def _newer_relation(nodes: Sequence[Node], node: Node) -> str:
    """Return the relation that a word has today, where its head stays the same."""
    relation, case = node.relation, node.tag[CASE : CASE + 1]
    if relation in _CLAUSAL and _is_clause(nodes, node):
        relation = _CLAUSAL[relation]
    if relation == "acl" and _is_relative(nodes, node):
        return "acl:relcl"
    if relation in ("obj", "iobj"):
        is_counted = case == "2" and children(nodes, node, *_QUANTIFIERS)
        is_oblique = case in ("2", "3", "6", "7") and not is_counted
        return "obl:arg" if is_oblique or children(nodes, node, "case") else relation
    if relation == "obl:agent":
        return "obl:arg"
    marks = [mark.lemma for mark in children(nodes, node, "mark")]
    if relation == "xcomp" and _COMPARING_MARK in marks:
        return "advcl:pred"
    if relation == "case" and node.lemma == "až":
        return "advmod:emph"
    if relation in ("det", "amod") and node.upos == "DET" and children(nodes, node, "case"):
        return "nmod"
    return relation


def _make_copula(nodes: Sequence[Node], verb: Node) -> None:
    """Make být a copula wherever it has a predicate of place or manner: je v Praze."""
    if children(nodes, verb, *_AUXILIARIES[:1]):
        return
    predicates = children(nodes, verb, "obl") or children(nodes, verb, "advmod")
    if predicates:
        following = [node for node in predicates if nodes.index(node) > nodes.index(verb)]
        promote(nodes, following[0] if following else predicates[-1], "cop")


def _make_title_head(nodes: Sequence[Node], name: Node) -> None:
    """Make a title the head of the name that follows it: ředitel Novák."""
    titles = [
        node
        for node in children(nodes, name, "nmod")
        if node.upos == "NOUN"
        and nodes.index(node) < nodes.index(name)
        and node.tag[GENDER] == name.tag[GENDER]
        and node.tag[CASE] in (name.tag[CASE], "X")
    ]
    if titles:
        promote(nodes, titles[0], "flat")
        for title in titles[1:]:
            title.relation = "flat"


def modernise(nodes: Sequence[Node]) -> None:
    """Change a sentence's readings, heads and relations to those of today's treebanks."""
    for node in nodes:
        if node.lemma == _VERB_OF_BEING and node.upos == "VERB":
            _make_copula(nodes, node)
        elif node.upos == "PROPN" and node.tag[GENDER] in "MF" and node.relation != "flat":
            _make_title_head(nodes, node)
    for node, relation in [(node, _newer_relation(nodes, node)) for node in nodes]:
        node.relation = relation
    # The conjunction "a to" was two conjunctions.
    for node, following in itertools.pairwise(nodes):
        is_pair = node.relation == following.relation == "cc" and following.tag[POS] == "P"
        if is_pair and node.head is following.head:
            following.head, following.relation = node, "fixed"


def update_reading(node: Node) -> None:
    """Give a word the lemma and the tag that the newer treebanks give it."""
    newer = _NEWER_READINGS.get((node.lemma, node.tag[DETAILED_POS]))
    if newer and len(node.tag) == TAG_LENGTH:
        node.lemma = newer[0]
        node.tag = overlay(node.tag, newer[1].ljust(TAG_LENGTH, "."))
