"""The parse tree behind a reading, for people to look at."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from morphcfg.analysis import parsing_problem, read_off
from morphcfg.cfg import chart
from morphcfg.cfg.tree import Tree
from morphcfg.language import Analysis


def trees_of(analyses: Iterable[Analysis]) -> Iterator[Tree]:
    """The tree of each reading that has one. Numbers and unknown words have none."""
    for analysis in analyses:
        if (match := analysis.match) and (derivation := analysis.derivation):
            prefix = "".join(derivation.before)
            word = "".join((prefix, match.stem, *derivation.infixes, derivation.ending))
            problem = parsing_problem(word, [(len(prefix), match.stem, match.inflection)])
            trees = chart.parse(*problem).trees()
            yield next(tree for tree in trees if read_off(tree, match.inflection) == derivation)
