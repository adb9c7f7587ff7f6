"""Analysis: the chart parser over the letters of a word, with stems scanned from the trie."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from morphcfg.cfg import chart
from morphcfg.cfg.grammar import Grammar, Rule, Terminal
from morphcfg.cfg.lattice import Lattice, Token, scan
from morphcfg.cfg.tree import Tree
from morphcfg.dictionary import Dictionary
from morphcfg.inflection import Inflection
from morphcfg.rules import FORM, all_rules, form_rules, stem_symbol
from morphcfg.tags import Tag, overlay


class Derivation(NamedTuple):
    """What a tree says, apart from the letters of its stem."""

    tag: Tag
    lemma_ending: str
    before: tuple[str, ...]
    infixes: tuple[str, ...]
    ending: str


class Match(NamedTuple):
    """A stem found in a word, and the derivations that stand on it."""

    stem: str
    inflection: Inflection
    weight: float
    derivations: tuple[Derivation, ...]


def spellings(word: str) -> Sequence[str]:
    """The ways that the lexicon may spell a word: PRAHA is also praha and Praha."""
    lower = word.lower()
    if lower == word:
        return (word,)
    return tuple(dict.fromkeys([word, lower, word[0] + lower[1:]]))


def terminals(rules: Iterable[Rule]) -> Iterable[Terminal]:
    return dict.fromkeys(s for rule in rules for s in rule.rhs if isinstance(s, Terminal))


def read_off(tree: Tree, inflection: Inflection) -> Derivation:
    """The tag is the cell's, overwritten by the prefixes'. The lemma keeps the infixes."""
    form = tree.children[0]
    assert isinstance(form, Tree)
    parts = [part for part in form.children if isinstance(part, Tree)]
    at_stem = [part.rule for part in parts].index(None)
    *fragments, tag = (
        node.rule.label
        for node in form.walk()
        if isinstance(node, Tree) and node.rule and node.rule.label
    )
    for fragment in fragments:
        tag = overlay(tag, fragment)
    before = [leaf for part in parts[:at_stem] for leaf in part.leaves()]
    infixes = [leaf for part in parts[at_stem + 1 : -1] for leaf in part.leaves()]
    lemma_ending = "".join(infixes) + inflection.citations[0]
    ending = "".join(parts[-1].leaves())
    return Derivation(Tag(tag), lemma_ending, tuple(before), tuple(infixes), ending)


def around_stem(
    start: str, rules: list[Rule], prefix: str, stem_name: str, rest: str
) -> Iterator[Tree]:
    """Parse a prefix, one pre-terminal of whatever letters, and the rest of a word."""
    spelt = terminals(rules)
    end = len(prefix) + 1
    tokens = [*scan(prefix, spelt), Token(stem_name, end - 1, end, ""), *scan(rest, spelt, end)]
    return chart.parse(Grammar(start, rules), Lattice(tokens, end + len(rest))).trees()


@lru_cache(maxsize=1 << 16)
def derivations(prefix: str, inflection: Inflection, rest: str) -> tuple[Derivation, ...]:
    """The chart above a pre-terminal does not depend on the stem, so it is remembered."""
    cells = [cell for cell in inflection.cells if rest.endswith(cell.ending)]
    chains = [c for c in inflection.chains if "".join(p.form for p in c) == prefix]
    if not (cells and chains):
        return ()
    rules = list(form_rules(inflection, cells, chains))
    trees = around_stem(FORM, rules, prefix, stem_symbol(inflection), rest)
    return tuple(read_off(tree, inflection) for tree in trees)


def matches(dictionary: Dictionary, word: str) -> Iterator[Match]:
    """Parse a word. Only stems whose look-ahead fits reach the chart."""
    for prefix in ("", *filter(word.startswith, dictionary.prefixes)):
        text = word[len(prefix) :]
        for stem, inflection, weight in dictionary.candidates(text):
            if found := derivations(prefix, inflection, text[len(stem) :]):
                yield Match(stem, inflection, weight, found)


def parsing_problem(
    word: str, stems: Iterable[tuple[int, str, Inflection]]
) -> tuple[Grammar, Lattice]:
    """The whole grammar of some stems found in a word, and the word as its input."""
    stems = list(stems)
    inflections = dict.fromkeys(inflection for _, _, inflection in stems)
    grammar = Grammar(FORM, (rule for i in inflections for rule in all_rules(i)))
    tokens = [Token(stem_symbol(i), start, start + len(stem), stem) for start, stem, i in stems]
    return grammar, Lattice([*tokens, *scan(word, terminals(grammar.rules))], len(word))


def plain_trees(dictionary: Dictionary, word: str) -> Iterator[Tree]:
    """Parse a word with no memo and no filter: one chart, every stem at every place."""
    stems = (
        (start, stem, inflection)
        for start in range(len(word) + 1)
        for stem, inflection in dictionary.stems(word[start:])
    )
    return chart.parse(*parsing_problem(word, stems)).trees()
