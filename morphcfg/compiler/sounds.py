"""Sound changes at the end of a stem, and joins between a stem and its ending.

A paradigm file writes a change as `CC → CeC`, and a join as `k+ě → ce`. A capital stands for any
letter of a class, such as the consonants, and repeats that letter after the arrow. `C*` is any
number of them, `^` is the start of the word, and `0` is nothing.

The left side of a rule becomes a regular expression, and the right side a format string.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from morphcfg.compiler.nodes import Node, unknown_name_message

Letters = Mapping[str, Sequence[str]]  # the letters of each class: V → a, á, e, ou, …

EMPTY_SPELLINGS = ("0", "λ")  # how a paradigm file writes no letters at all
# A join sees at most this many letters of the stem, so that its matches can be cached by them.
_JOIN_WINDOW = 4
# One symbol of a rule: either a class with an optional star, or any other character
_SYMBOL = re.compile(r"([A-Z])(\*?)|(.)")
_ARROW = re.compile("→|->")


@dataclass(frozen=True)
class SoundChange:
    """Rules for the end of a stem, each as a regular expression and a format string."""

    rules: tuple[tuple[re.Pattern[str], str], ...]

    def apply(self, stem: str) -> str:
        """Return the stem as the first rule that matches changes it: matk gives matek."""
        for pattern, template in self.rules:
            if match := pattern.search(stem):
                return _keep_capital(stem, stem[: match.start()] + template.format_map(match))
        return stem


@dataclass(frozen=True)
class Join:
    """What becomes of the letters on both sides of a boundary: k+ě gives ce."""

    stem_end: re.Pattern[str]
    ending_start: re.Pattern[str]
    template: str  # a format string for what replaces both matches


class Joiner:
    """Attaches endings to stems by the first of its joins that matches."""

    def __init__(self, joins: Sequence[Join]) -> None:
        self._joins = joins
        # Both caches go by the last letters of a stem.
        self._reaches: dict[str, int] = {}
        self._matches: dict[str, list[tuple[Join, re.Match[str]]]] = {}

    def join(self, stem: str, ending: str) -> str:
        """Return the stem with the ending attached: matk and ě give matce."""
        for join, stem_match in self._joins_matching(stem):
            if ending_match := join.ending_start.match(ending):
                kept_stem = stem[: -len(stem_match.group())]
                middle = join.template.format_map(stem_match.groupdict() | ending_match.groupdict())
                return _keep_capital(stem, kept_stem + middle + ending[ending_match.end() :])
        return stem + ending

    def reach(self, stem: str) -> int:
        """Return how many of the stem's last letters a join may replace, with any ending."""
        window = stem[-_JOIN_WINDOW:]
        if window not in self._reaches:
            lengths = [len(match.group()) for _join, match in self._joins_matching(window)]
            self._reaches[window] = max(lengths, default=0)
        return self._reaches[window]

    def _joins_matching(self, stem: str) -> list[tuple[Join, re.Match[str]]]:
        """Return the joins that fit the end of the stem, each with its match."""
        window = stem[-_JOIN_WINDOW:]
        if window not in self._matches:
            self._matches[window] = [
                (join, match) for join in self._joins if (match := join.stem_end.search(window))
            ]
        return self._matches[window]


def _keep_capital(original: str, changed: str) -> str:
    """Return the changed word, with a capital first letter if the original had one."""
    return changed[:1].upper() + changed[1:] if original[:1].isupper() else changed


def read_end_patterns(node: Node, letters: Letters) -> list[re.Pattern[str]]:
    """Read patterns for the end of a word, such as `Cka Cko`."""
    return [_compile_at_end(_to_regex(word, letters, Counter(), node)) for word in node.words()]


def read_change(node: Node, letters: Letters) -> SoundChange:
    """Read a sound change, which is one rule or a list: `[áC → aC, ouC → uC]`."""
    rules = []
    for rule in node.items():
        before, after = _split_at_arrow(rule)
        class_counts: Counter[str] = Counter()
        pattern = _compile_at_end(_to_regex(before, letters, class_counts, rule))
        rules.append((pattern, _to_template(after, class_counts, rule)))
    return SoundChange(tuple(rules))


def read_joins(node: Node, letters: Letters) -> tuple[Join, ...]:
    """Read a group of joins, which is one rule or a list: `[k+ě → ce, r+ě → ře]`."""
    joins = []
    for rule in node.items():
        before, after = _split_at_arrow(rule)
        stem_side, _plus, ending_side = before.partition("+")
        looks_beyond_window = "*" in before or "^" in before
        if not stem_side or not ending_side or looks_beyond_window:
            raise rule.error(f"expected a join such as `k+ě → ce`, not {rule.text()!r}")
        if len(stem_side) > _JOIN_WINDOW:
            raise rule.error(f"a join sees at most {_JOIN_WINDOW} letters of the stem")
        class_counts: Counter[str] = Counter()
        stem_end = _compile_at_end(_to_regex(stem_side, letters, class_counts, rule))
        ending_start = re.compile(_to_regex(ending_side, letters, class_counts, rule))
        joins.append(Join(stem_end, ending_start, _to_template(after, class_counts, rule)))
    return tuple(joins)


def _split_at_arrow(rule: Node) -> tuple[str, str]:
    """Return the two sides of a rule, each of which must be one word."""
    sides = [side.strip() for side in _ARROW.split(rule.text())]
    if len(sides) != 2 or any(not side or " " in side for side in sides):
        raise rule.error(f"expected one rule such as `ou → u`, not {rule.text()!r}")
    before, after = sides
    return before, after


def _compile_at_end(regex: str) -> re.Pattern[str]:
    """Compile an expression so that it matches only at the end of a word, in any letter case."""
    return re.compile(f"(?:{regex})$", re.IGNORECASE)


def _to_regex(pattern: str, letters: Letters, class_counts: Counter[str], node: Node) -> str:
    """Translate a pattern into a regular expression: CeC gets the named groups C1 and C2.

    Each use of a class is added to `class_counts`, so that all groups of a rule differ in name.
    """
    parts = []
    for class_name, star, literal in _SYMBOL.findall(pattern):
        if literal:
            parts.append("^" if literal == "^" else re.escape(literal))
            continue
        if class_name not in letters:
            raise node.error(unknown_name_message("letter class", class_name, letters))
        class_counts[class_name] += 1
        group_name = f"{class_name}{class_counts[class_name]}"
        longest_first = sorted(letters[class_name], key=len, reverse=True)  # ou goes before o
        alternatives = "|".join(map(re.escape, longest_first))
        parts.append(f"(?P<{group_name}>(?:{alternatives}){star})")
    return "".join(parts)


def _to_template(replacement: str, matched_counts: Counter[str], node: Node) -> str:
    """Translate the right side of a rule into a format string: CeC gives "{C1}e{C2}".

    `matched_counts` says how often each class stands on the left side.
    """
    if replacement in EMPTY_SPELLINGS:
        return ""
    parts = []
    class_counts: Counter[str] = Counter()
    for class_name, _star, literal in _SYMBOL.findall(replacement):
        if literal:
            parts.append(literal.replace("{", "{{").replace("}", "}}"))
            continue
        class_counts[class_name] += 1
        if class_counts[class_name] > matched_counts[class_name]:
            raise node.error(f"{class_name} stands after the arrow more often than before it")
        parts.append("{" + f"{class_name}{class_counts[class_name]}" + "}")
    return "".join(parts)
