"""Context-free grammars and their parsers. Nothing here knows of Czech, tags or files.

    the data          grammar, notation (reads a grammar), lattice (the input), tree, forest
    backtracking      top_down, left_corner and shift_reduce, which share search
    charts, tables    chart, earley, cyk (with normal_form) and ghr
    features          terms (unification), unifying (the chart), atomic (for the other parsers),
                      then unpacking and labelling (the trees)
    weights           weighted
    any of the above  workbench, with `parse`

The docstrings use the textbooks' notation. A, B and C are non-terminals, a is a terminal, α, β and
γ are sequences of symbols, and λ is the empty sequence. The *places* i, j and k lie between tokens,
counted from 0, and [i, j] is the *span* from i to j. The *dot* in A → α • β divides what has been
found from what is still needed.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from morphcfg.cfg.grammar import Grammar, Rule, Terminal
from morphcfg.cfg.tree import Tree

if TYPE_CHECKING:
    from morphcfg.cfg.notation import read_grammar
    from morphcfg.cfg.workbench import Parses, parse

__all__ = ["Grammar", "Parses", "Rule", "Terminal", "Tree", "parse", "read_grammar"]

# Analysis needs the chart parser alone, so the rest is imported at first use.
_MODULE_OF_LAZY_NAME = {"read_grammar": "notation", "parse": "workbench", "Parses": "workbench"}

if not TYPE_CHECKING:  # a type checker that saw __getattr__ would accept any misspelt name

    def __getattr__(name):
        if name not in _MODULE_OF_LAZY_NAME:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_MODULE_OF_LAZY_NAME[name]}"), name)
