"""A parse with its steps and its first trees, as plain data for the page to draw."""

from __future__ import annotations

from itertools import islice

from morphcfg.cfg import workbench
from morphcfg.cfg.grammar import Grammar
from morphcfg.errors import ParseError
from morphcfg.formats.trees import nested

MOST_STEPS = 3000
MOST_TREES = 12
_LONGEST_STEP = 2000


def traced_parse(grammar: Grammar, tokens: list[str], algorithm: str) -> dict[str, object]:
    steps: list[str] = []

    def trace(line: str) -> None:
        if len(steps) < MOST_STEPS:
            steps.append(line[:_LONGEST_STEP])

    found: dict[str, object] = {"steps": steps, "trees": [], "count": "0", "error": None}
    try:
        parses = workbench.parse(grammar, tokens, algorithm=algorithm, trace=trace)
        found["trees"] = list(map(nested, islice(parses, MOST_TREES)))
        found["count"] = str(parses.count())
    except ParseError as error:  # the steps show why
        found["error"] = str(error)
    except RecursionError:
        found["error"] = "the tree is too deep to draw"
    return found | {"is_cut": len(steps) == MOST_STEPS}
