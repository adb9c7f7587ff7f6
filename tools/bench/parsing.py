"""A benchmark of the chart and Earley parsers beside those of NLTK and lark, within one process.

Each parser only builds its packed chart or forest. None lists the trees, which are too many.
"""

from __future__ import annotations

import gc
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

import lark
import nltk

from morphcfg.cfg import Grammar, Terminal, parse, read_grammar
from tools.bench.inputs import ROOT


class Workload(NamedTuple):
    """A grammar, in the notation that morphcfg and NLTK share, and an input that it accepts."""

    title: str
    grammar_text: str
    tokens: list[str]


WORKLOADS = (
    Workload(
        "English, 30 prepositional phrases",
        (ROOT / "examples/english.cfg").read_text(encoding="utf-8"),
        ("she saw stars" + " with a telescope" * 30).split(),
    ),
    Workload(
        "arithmetic, 401 characters",
        (ROOT / "examples/arithmetic.cfg").read_text(encoding="utf-8"),
        list("(12+3)*45-" * 40 + "6"),
    ),
    Workload("S → S S | a, 40 letters", "S -> S S | 'a'", ["a"] * 40),
)
_BASELINE = "morphcfg chart"  # the parser whose time the others are divided by


def _to_lark_notation(grammar: Grammar) -> str:
    """Return a grammar as lark reads it, for input with spaces between the tokens.

    In that notation nonterminals are in lower case and terminals are in double quotes.
    """
    lines = [f"start: {grammar.start.lower()}", '%ignore " "']
    for nonterminal, rules in grammar.by_lhs.items():
        alternatives = []
        for rule in rules:
            symbols = [
                f'"{symbol.text}"' if isinstance(symbol, Terminal) else symbol.lower()
                for symbol in rule.rhs
            ]
            alternatives.append(" ".join(symbols))
        lines.append(f"{str(nonterminal).lower()}: {' | '.join(alternatives)}")
    return "\n".join(lines)


def _prepare_parsers(workload: Workload) -> dict[str, Callable[[], object]]:
    """Return a call that parses the input for each parser, with the grammar already loaded."""
    tokens = workload.tokens
    grammar = read_grammar(workload.grammar_text)
    assert parse(grammar, tokens).count(), "the grammar must accept the input"
    nltk_grammar = nltk.CFG.fromstring(workload.grammar_text)
    lark_parser = lark.Lark(_to_lark_notation(grammar), lexer="basic", ambiguity="forest")
    return {
        _BASELINE: partial(parse, grammar, tokens, algorithm="chart"),
        "morphcfg earley": partial(parse, grammar, tokens, algorithm="earley"),
        "NLTK ChartParser": partial(nltk.ChartParser(nltk_grammar).chart_parse, tokens),
        "NLTK EarleyChartParser": partial(nltk.EarleyChartParser(nltk_grammar).chart_parse, tokens),
        "lark Earley": partial(lark_parser.parse, " ".join(tokens)),
    }


def _measure_seconds(call: Callable[[], object]) -> float:
    gc.collect()  # so that no parser pays for the garbage of the one before
    started = time.perf_counter()
    call()
    return time.perf_counter() - started


def time_parsers(_folder: Path, rounds: int) -> None:
    """Print a table for each workload, with every parser's median time over `rounds` runs."""
    for workload in WORKLOADS:
        parsers = _prepare_parsers(workload)
        runs = [
            {label: _measure_seconds(call) for label, call in parsers.items()}
            for _ in range(rounds)
        ]
        medians = {label: median(run[label] for run in runs) for label in parsers}
        print(f"\nParsing: {workload.title}")
        for label, seconds in medians.items():
            print(f"  {label:34}{seconds:8.4f} s{seconds / medians[_BASELINE]:7.2f}×")
