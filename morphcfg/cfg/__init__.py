"""Context-free grammars and their parsers. Nothing here knows of Czech, tags or files."""

from importlib import import_module
from typing import TYPE_CHECKING

from morphcfg.cfg.grammar import Grammar, Rule, Terminal
from morphcfg.cfg.tree import Tree

if TYPE_CHECKING:
    from morphcfg.cfg.notation import read_grammar
    from morphcfg.cfg.workbench import Parses, parse

__all__ = ["Grammar", "Parses", "Rule", "Terminal", "Tree", "parse", "read_grammar"]

# Analysis needs the chart parser alone, so the rest is imported at first use.
_LATER = {"read_grammar": "notation", "parse": "workbench", "Parses": "workbench"}

if not TYPE_CHECKING:

    def __getattr__(name):
        if name not in _LATER:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_LATER[name]}"), name)
