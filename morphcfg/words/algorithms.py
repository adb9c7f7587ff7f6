"""Czech words through any algorithm of the workbench, in place of the lookup."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from morphcfg.cfg.search import Search
from morphcfg.cfg.trace import Trace
from morphcfg.cfg.tree import Tree
from morphcfg.cfg.workbench import ALGORITHMS, Parses, run
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.lookup import Analysis, Finder, Lexeme, analysis_of
from morphcfg.dictionary.parsing import PlacedStem, grammar_for, lattice_for, read_off
from morphcfg.dictionary.rules import FORM
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon


def _may_follow(inflection: Inflection, rest: str) -> bool:
    """A look-ahead, so that a trace stays short."""
    is_ending = rest in inflection.tags_by_ending or rest in inflection.citations
    return is_ending or any(rest.startswith(infix.form) for infix in inflection.infixes)


def _stems(dictionary: Dictionary, word: str) -> Iterator[tuple[PlacedStem, int]]:
    """The stems at the start of a word or after a prefix, each with the weight of its lexeme."""
    stems = dictionary.stems
    for prefix in ("", *filter(word.startswith, dictionary.prefixes)):
        for stem, number in stems.trie.iter_prefixes_with_ids(word[len(prefix) :]):
            for at in stems.lexemes_of(number):
                inflection = dictionary.inflections[stems.inflection_of[at]]
                if _may_follow(inflection, word[len(prefix + stem) :]):
                    yield PlacedStem(len(prefix), stem, inflection), stems.weight_of[at]


def parsed(algorithm: str, trace: Trace, finder: Finder, word: str) -> list[Analysis]:
    """What `finder.analyses` looks up, found by parsing the whole word at once."""
    if not (weights := dict(_stems(finder.dictionary, word))):
        return []
    grammar, search = grammar_for(word, weights), Search(trace=trace)
    forest = run(grammar, lattice_for(word, weights, grammar), algorithm, search)
    inflections = {FORM + stem.inflection.name: stem.inflection for stem in weights}
    found: dict[PlacedStem, list[Analysis]] = {stem: [] for stem in weights}
    for tree in Parses(forest, search.work):
        (form,), derivation = tree.children, read_off(tree, finder.dictionary.tag_weights)
        assert isinstance(form, Tree)
        suffix = form.children[-1]
        assert isinstance(suffix, Tree)
        start, ending = len("".join(derivation.prefixes)), "".join(suffix.leaves())
        text = word[start:].removesuffix("".join(derivation.infixes) + ending)
        stem = PlacedStem(start, text, inflections[form.symbol])
        if text + stem.inflection.citation not in finder.removed:
            lexeme = Lexeme(text, stem.inflection, derivation.infixes, weights[stem])
            found[stem].append(analysis_of(lexeme, ending, derivation))
    return [analysis for own in found.values() for analysis in own]


def with_algorithm(lexicon: Lexicon, algorithm: str, trace: Trace) -> Analyzer:
    if algorithm not in ALGORITHMS:
        raise ValueError(f"{algorithm!r} is not one of {', '.join(ALGORITHMS)}")
    return Analyzer(lexicon, [partial(parsed, algorithm, trace, own) for own in lexicon.finders])
