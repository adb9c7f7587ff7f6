"""A parse with its steps and its first trees, as plain data for the page to draw."""

from __future__ import annotations

import re
from itertools import islice

from morphcfg.cfg import workbench
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.trace import BACKBONE_FOUND, TREE_FOUND
from morphcfg.errors import ParseError
from morphcfg.formats.grammars import why_no_tree
from morphcfg.formats.trees import nested
from morphcfg.messages import message, translated

MOST_STEPS = 3000
MOST_TREES = 50
_LONGEST_STEP = 2000
_TABLE_ROW = re.compile(r"[ \d]{3} \| ")  # of CYK's triangle
# A step names its span as [0, 2]. The edge stands before it, or else after it.
_EDGE = re.compile(r"(?!process )\s*(?:S\d+ +|\w+ +(?=\[))?(.*?) *\[(\d+), (\d+)\]([^;]*)")


def _step(line: str, language: str) -> dict[str, object]:
    edge = _EDGE.match(line)
    found = next((own for own in (TREE_FOUND, BACKBONE_FOUND) if line.endswith(own)), "")
    return {
        "text": line.removesuffix(found) + translated(found, language),
        "edge": edge and [(edge[1] or edge[4]).strip(), int(edge[2]), int(edge[3])],
        "is_tree": bool(found),
    }


def traced_parse(
    grammar: Grammar, tokens: list[str], algorithm: str, language: str
) -> dict[str, object]:
    steps: list[dict[str, object]] = []
    table: list[str] = []

    def trace(line: str) -> None:
        if algorithm == "cyk" and _TABLE_ROW.match(line):
            table.append(line[:_LONGEST_STEP])
        elif len(steps) < MOST_STEPS:
            steps.append(_step(line[:_LONGEST_STEP], language))

    found: dict[str, object] = {"tokens": tokens, "steps": steps, "table": table}
    try:
        parses = workbench.parse(grammar, tokens, algorithm=algorithm, trace=trace)
        trees = list(map(nested, islice(parses, MOST_TREES)))
        found |= {"trees": trees, "count": str(parses.count())}
        if not trees:
            found["cause"] = cause = why_no_tree(grammar, tokens, language)
            steps.append({"text": f"✗ {cause}", "edge": None, "is_tree": False})
    except ParseError as error:  # the steps show why
        found["error"] = translated(str(error), language)
    except RecursionError:
        found["error"] = message("too-deep", language)
    return found | {"is_cut": len(steps) >= MOST_STEPS}
