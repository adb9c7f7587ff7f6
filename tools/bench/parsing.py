"""The chart and Earley parsers beside NLTK's and lark's. Each builds its packed chart or forest."""

from __future__ import annotations

import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import lark
import nltk

from morphcfg.cfg import Grammar, Terminal, parse, read_grammar

EXAMPLES = Path(__file__).parents[2] / "examples"
WORKLOADS = {
    "English, 30 prepositional phrases": (
        (EXAMPLES / "english.cfg").read_text(encoding="utf-8"),
        ("she saw stars" + " with a telescope" * 30).split(),
    ),
    "arithmetic, 401 characters": (
        (EXAMPLES / "arithmetic.cfg").read_text(encoding="utf-8"),
        list("(12+3)*45-" * 40 + "6"),
    ),
    "S → S S | a, 40 letters": ("S -> S S | 'a'", ["a"] * 40),
}


def _in_larks_notation(grammar: Grammar) -> str:
    lines = [f"start: {grammar.start.lower()}", '%ignore " "']
    for lhs, rules in grammar.by_lhs.items():
        sides = (
            " ".join(f'"{s.text}"' if isinstance(s, Terminal) else s.lower() for s in rule.rhs)
            for rule in rules
        )
        lines.append(f"{str(lhs).lower()}: {' | '.join(sides)}")
    return "\n".join(lines)


def _seconds(job: Callable[[], object]) -> float:
    started = time.perf_counter()
    job()
    return time.perf_counter() - started


def parsing(_folder: Path, rounds: int) -> None:
    for title, (text, tokens) in WORKLOADS.items():
        ours, theirs = read_grammar(text), nltk.CFG.fromstring(text)
        assert parse(ours, tokens).count()
        larks = lark.Lark(_in_larks_notation(ours), lexer="basic", ambiguity="forest")
        jobs: dict[str, Callable[[], object]] = {
            "morphcfg chart": partial(parse, ours, tokens, algorithm="chart"),
            "morphcfg earley": partial(parse, ours, tokens, algorithm="earley"),
            "NLTK ChartParser": partial(nltk.ChartParser(theirs).chart_parse, tokens),
            "NLTK EarleyChartParser": partial(nltk.EarleyChartParser(theirs).chart_parse, tokens),
            "lark Earley": partial(larks.parse, " ".join(tokens)),
        }
        runs = [{name: _seconds(job) for name, job in jobs.items()} for _ in range(rounds)]
        best = {name: min(run[name] for run in runs) for name in jobs}
        print(f"\nParsing: {title}")
        for name, seconds in best.items():
            print(f"  {name:34}{seconds:8.4f} s{seconds / best['morphcfg chart']:7.2f}×")
