"""Giving abbreviations and symbols the places in a tree that the nouns they stand for would have.

CAC hangs a unit on its number, and treats an abbreviation after a preposition as an adverb.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from morphcfg.sentences.conventions import conventions
from morphcfg.tags.positions import ABBREVIATION, DETAILED_POS, NOUN, POS, VARIANT
from morphcfg.words.units import listed_units
from tools.tagger.trees import Node, children, promote

_DIGITS = "C="
_SYMBOLS = ("*", "%")  # CAC has a star in place of each symbol
_WITHIN_NUMBER = ("compound", "conj")  # relations: 20 000, 10–20


def _is_unit(node: Node) -> bool:
    """Tell whether a word after a number is counted by it, unlike the odst. of § 5 odst. 2."""
    is_abbreviation = node.tag[POS] == NOUN and node.tag[VARIANT] == ABBREVIATION
    is_counted = is_abbreviation and node.form.lower() not in conventions().never_final
    return is_counted or node.form in _SYMBOLS or node.form in listed_units()


def attach_like_nouns(nodes: Sequence[Node]) -> None:
    """Make Kč the head of 200 Kč, and make v ČR an oblique."""
    for number, unit in pairwise(nodes):
        hangs_on_number = unit.head is number and unit.relation == "nmod"
        if hangs_on_number and number.tag[DETAILED_POS] == _DIGITS and _is_unit(unit):
            parts = children(nodes, number, *_WITHIN_NUMBER)
            promote(nodes, unit, "nummod")
            for part in parts:
                if nodes.index(part) < nodes.index(unit):
                    part.head = number
    for node in nodes:
        is_nominal = node.tag[POS] == NOUN or node.form in _SYMBOLS
        if is_nominal and node.relation == "advmod" and children(nodes, node, "case"):
            node.relation = "obl"
