"""Czech words through any algorithm of the workbench."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from functools import partial

from morphcfg.cfg.grammar import Grammar, Rule
from morphcfg.cfg.search import Search
from morphcfg.cfg.trace import Trace
from morphcfg.cfg.tree import Tree
from morphcfg.cfg.workbench import ALGORITHMS, Parses, run
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.rules import FORM, form_rules, stem_symbol
from morphcfg.words.analysis import Analyzer, read_off
from morphcfg.words.language import Language
from morphcfg.words.parses import Match, Parse, Skeleton
from morphcfg.words.trees import lattice_of


class _WorkbenchAnalyzer(Analyzer):
    """Parses the whole word at once. So that a trace stays short, the grammar holds only the
    stems that pass the look-ahead, and the cells whose ending could follow them."""

    def __init__(
        self, algorithm: str, trace: Trace, dictionary: Dictionary, tags: Mapping[str, int]
    ) -> None:
        super().__init__(dictionary, tags)
        self._algorithm, self._trace = algorithm, trace

    def matches(self, word: str) -> list[Match]:
        weights = {
            (len(start), stem, inflection): weight
            for start in ("", *filter(word.startswith, self.dictionary.prefixes))
            for stem, inflection, weight in self.dictionary.candidates(word[len(start) :])
        }
        if not weights:
            return []
        rules: list[Rule] = []
        for at, stem, inflection in weights:
            rest = word[at + len(stem) :]
            fits = rest.endswith if inflection.infixes else rest.__eq__
            cells = [cell for cell in inflection.cells if fits(cell.ending)]
            rules += form_rules(inflection, cells, inflection.chains_by_form.get(word[:at], []))
            rules += [] if stem else [Rule(stem_symbol(inflection), ())]
        grammar = Grammar(FORM, rules)
        lattice = lattice_of(word, [(at, stem, i) for at, stem, i in weights if stem], grammar)
        search = Search(trace=self._trace)
        by_symbol = {FORM + inflection.name: inflection for _, _, inflection in weights}

        found: dict[tuple[int, str, Inflection], list[tuple[Skeleton, str]]] = defaultdict(list)
        for tree in Parses(run(grammar, lattice, self._algorithm, search), search.work):
            (form,), skeleton = tree.children, read_off(tree)
            assert isinstance(form, Tree)
            suff = form.children[-1]
            assert isinstance(suff, Tree)
            at, ending = len("".join(skeleton.before)), "".join(suff.leaves())
            stem = word[at : len(word) - len("".join(skeleton.infixes) + ending)]
            found[at, stem, by_symbol[form.symbol]].append((skeleton, ending))
        return [
            (stem, w, Parse(i, *self.weighed(i.citation, found[at, stem, i])))
            for (at, stem, i), w in weights.items()
            if (at, stem, i) in found
        ]


def with_algorithm(language: Language, algorithm: str, trace: Trace) -> Language:
    if algorithm not in ALGORITHMS:
        raise ValueError(f"{algorithm!r} is not one of {', '.join(ALGORITHMS)}")
    user = language.dictionaries[0] if len(language.dictionaries) > 1 else None
    return Language(language.builtin, user, partial(_WorkbenchAnalyzer, algorithm, trace))
