"""Analyses words with any parsing algorithm of morphcfg.cfg, in place of the lookup.

This serves `--algorithm` and `--trace`. It is slow, and finds the same analyses as the lookup.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial

from morphcfg.cfg.search import Search
from morphcfg.cfg.trace import Trace
from morphcfg.cfg.tree import Tree
from morphcfg.cfg.workbench import ALGORITHMS, Parses, parse_lattice
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Finder, Lexeme
from morphcfg.dictionary.parsing import (
    Derivation,
    PlacedStem,
    derivation_of,
    grammar_for,
    lattice_for,
)
from morphcfg.dictionary.rules import FORM
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon


def _may_follow_stem(inflection: Inflection, rest: str) -> bool:
    """Return whether `rest` is an ending of the inflection, or begins with one of its infixes."""
    is_ending = rest in inflection.tags_by_ending or rest in inflection.citations
    return is_ending or any(rest.startswith(infix.form) for infix in inflection.infixes)


def _candidate_stems(dictionary: Dictionary, word: str) -> Iterator[tuple[PlacedStem, int]]:
    """Yield the stems at the start of a word or after a prefix, each with its lexeme's weight.

    A stem is left out if the rest of the word cannot follow it, so that a trace stays short.
    """
    for prefix in ("", *filter(word.startswith, dictionary.prefixes)):
        unprefixed = word[len(prefix) :]
        for stem, inflection_number, weight in dictionary.stems.lexemes_at_start_of(unprefixed):
            inflection = dictionary.inflections[inflection_number]
            if _may_follow_stem(inflection, unprefixed[len(stem) :]):
                yield PlacedStem(len(prefix), stem, inflection), weight


def _stem_and_ending(
    word: str, tree: Tree, derivation: Derivation, inflections: Mapping[str, Inflection]
) -> tuple[PlacedStem, str]:
    """Return the stem and the ending into which a parse tree cuts a word.

    The root has one child, such as FormMatka, whose last child covers the ending. `inflections`
    gives the inflection for that child's symbol.
    """
    (form_node,) = tree.children
    assert isinstance(form_node, Tree)
    suffix_node = form_node.children[-1]
    assert isinstance(suffix_node, Tree)
    ending = "".join(suffix_node.leaves())
    start = len("".join(derivation.prefixes))
    text = word[start:].removesuffix("".join(derivation.infixes) + ending)
    return PlacedStem(start, text, inflections[form_node.symbol]), ending


def _parse_word(algorithm: str, trace: Trace, finder: Finder, word: str) -> list[Analysis]:
    """Return what `finder.analyses(word)` would look up, by parsing the whole word."""
    weights = dict(_candidate_stems(finder.dictionary, word))
    if not weights:
        return []
    stems = list(weights)
    grammar = grammar_for(word, stems)
    search = Search(trace=trace)
    forest = parse_lattice(grammar, lattice_for(word, stems, grammar), algorithm, search)
    inflections = {FORM + stem.inflection.name: stem.inflection for stem in stems}
    # The algorithms give their trees in different orders. The lookup goes stem by stem.
    analyses_by_stem: dict[PlacedStem, list[Analysis]] = {stem: [] for stem in stems}
    # Parses lists the trees. It also carries the counts of the parser's steps, unused here.
    for tree in Parses(forest, stats=search.work):
        derivation = derivation_of(tree, finder.dictionary.tag_weights)
        stem, ending = _stem_and_ending(word, tree, derivation, inflections)
        if stem.text + stem.inflection.citation not in finder.removed:
            lexeme = Lexeme(stem.text, stem.inflection, derivation.infixes, weights[stem])
            score = lexeme.weight + derivation.weight
            analysis = Analysis(lexeme, derivation.prefixes, ending, derivation.tag, score)
            analyses_by_stem[stem].append(analysis)
    return [analysis for analyses in analyses_by_stem.values() for analysis in analyses]


def with_algorithm(lexicon: Lexicon, algorithm: str, trace: Trace) -> Analyzer:
    """Return an analyser that parses each word with `algorithm`, and passes the steps to `trace`.

    Raise ValueError if there is no such algorithm.
    """
    if algorithm not in ALGORITHMS:
        raise ValueError(f"{algorithm!r} is not one of {', '.join(ALGORITHMS)}")
    parsers = [partial(_parse_word, algorithm, trace, finder) for finder in lexicon.finders]
    return Analyzer(lexicon, parsers)
