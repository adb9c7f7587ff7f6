"""A parse with its steps and its first trees, as plain data for the page to draw.

The parsers report their steps as lines of text, the same that `morphcfg parse --trace` prints.
"""

from __future__ import annotations

import re
from itertools import islice

from morphcfg.cfg import workbench
from morphcfg.cfg.grammar import Grammar
from morphcfg.cfg.trace import BACKBONE_FOUND, TREE_FOUND
from morphcfg.errors import ParseError
from morphcfg.formats.grammars import unknown_token_message, why_no_tree
from morphcfg.formats.trees import as_nested_lists
from morphcfg.messages import message, translate_parser_message, translate_step_words

MOST_STEPS = 10_000
MOST_TREES = 50
_LONGEST_STEP = 2000  # characters
_CYK_TABLE_ROW = re.compile(r"[ \d]{3} \| ")  # begins with a number and a bar
# A step that makes an edge, which is a rule over a span of tokens: "S2  NP → N •  [0, 2]  scan".
_EDGE = re.compile(
    r"(?!process (?!→))"  # a step that only takes an item off the agenda makes no edge
    r"\s*(?:S\d+ +(?![ →])|\w+ +(?=\[))?"  # an Earley state's name, or an action before the span
    r"(?P<before>.*?) *"  # most parsers write the rule before the span
    r"\[(?P<start>\d+), (?P<end>\d+)\]"
    r"(?P<after>[^;]*)"  # the unifying parser writes it after the span
)
# Only words in these places are translated, because a grammar's symbols may be English words too.
_LEADING_ACTION = re.compile(r"[a-z]+(?= +\[\d)|process(?= (?!→))")
_WORDS_IN_REASON = re.compile(
    r"^(?:a token|split at|[a-z]+)(?: again)?|(?<=, )back at(?= \d+;)|(?<=\d )waiting$"
)
_LAST_WORDS = re.compile(r"(?<=agenda: )empty$|does not unify$")


def _translated(line: str, language: str) -> str:
    """Return a step in a language. Its action stands first, or else in its last column."""

    def translate(words: re.Match[str]) -> str:
        return translate_step_words(words[0], language)

    if action := _LEADING_ACTION.match(line):
        rest = _LAST_WORDS.sub(translate, line[action.end() :])
        padding = len(rest) - len(rest.lstrip()) + len(action[0])  # the width of its column
        return f"{translate(action) + ' ':{padding}}{rest.lstrip()}"
    state, gap, reason = line.rpartition("  ")
    return state + gap + _WORDS_IN_REASON.sub(translate, reason)


def _describe_step(line: str, language: str) -> dict[str, object]:
    """Return a trace line's text, its edge as [label, start, end], and whether it ends a tree."""
    edge = None
    if match := _EDGE.match(line):
        label = (match["before"] or match["after"]).strip()
        edge = [label, int(match["start"]), int(match["end"])]
    success = next((ending for ending in (TREE_FOUND, BACKBONE_FOUND) if line.endswith(ending)), "")
    return {
        "text": _translated(line.removesuffix(success), language)
        + translate_parser_message(success, language),
        "edge": edge,
        "is_tree": bool(success),
    }


def traced_parse(
    grammar: Grammar, tokens: list[str], algorithm: str, language: str
) -> dict[str, object]:
    """Parse the tokens. Return the steps, with the trees, a `cause` for none, or an `error`."""
    steps: list[dict[str, object]] = []
    cyk_table: list[str] = []

    def record(line: str) -> None:
        if algorithm == "cyk" and _CYK_TABLE_ROW.match(line):
            cyk_table.append(line[:_LONGEST_STEP])
        elif len(steps) < MOST_STEPS:
            steps.append(_describe_step(line[:_LONGEST_STEP], language))

    result: dict[str, object] = {"tokens": tokens, "steps": steps, "table": cyk_table}
    if cause := unknown_token_message(grammar, tokens, language):  # a search could take for ever
        return result | {"trees": [], "count": "0", "cause": cause, "is_cut": False}
    try:
        parses = workbench.parse(grammar, tokens, algorithm=algorithm, trace=record)
        trees = list(map(as_nested_lists, islice(parses, MOST_TREES)))
        # The count is sent as text, because it may be too large for a number of JavaScript.
        result |= {"trees": trees, "count": str(parses.count())}
        if not trees:
            result["cause"] = cause = why_no_tree(grammar, tokens, language)
            steps.append({"text": f"✗ {cause}", "edge": None, "is_tree": False})
    except ParseError as error:  # the steps are still sent, because they show how it came about
        result["error"] = translate_parser_message(str(error), language)
    except RecursionError:
        result["error"] = message("too-deep", language)
    result["is_cut"] = len(steps) >= MOST_STEPS
    return result
