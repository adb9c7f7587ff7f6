"""Sound changes at the end of a stem, and joins between a stem and its ending."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from morphcfg.compiler.nodes import Node, unknown

Letters = Mapping[str, Sequence[str]]

# A join sees this many letters of the stem, so that its results can be remembered.
JOIN_WINDOW = 4
_CLASS = re.compile(r"([A-Z])(\*?)|(.)")


def _expression(pattern: str, letters: Letters, seen: Counter[str], node: Node) -> str:
    """CeC as a regular expression with the groups C1 and C2."""
    parts = []
    for name, star, literal in _CLASS.findall(pattern):
        if not name:
            parts.append("^" if literal == "^" else re.escape(literal))
            continue
        if name not in letters:
            raise node.error(unknown("letter class", name, letters))
        seen[name] += 1
        choices = "|".join(map(re.escape, sorted(letters[name], key=len, reverse=True)))
        parts.append(f"(?P<{name}{seen[name]}>(?:{choices}){star})")
    return "".join(parts)


def _template(result: str, matched: Counter[str], node: Node) -> str:
    """CC as a format string that repeats the groups C1 and C2."""
    parts = []
    seen: Counter[str] = Counter()
    for name, _, literal in _CLASS.findall("" if result in ("0", "λ") else result):
        if name:
            seen[name] += 1
            if seen[name] > matched[name]:
                raise node.error(f"{name} stands after the arrow more often than before it")
        parts.append(f"{{{name}{seen[name]}}}" if name else re.sub("[{}]", r"\g<0>\g<0>", literal))
    return "".join(parts)


def _sides(node: Node) -> tuple[str, str]:
    sides = [side.strip() for side in re.split("→|->", node.text())]
    if len(sides) != 2 or not all(sides) or any(" " in side for side in sides):
        raise node.error(f"expected one rule such as `ou → u`, not {node.text()!r}")
    return sides[0], sides[1]


def _at_end(expression: str) -> re.Pattern[str]:
    return re.compile(f"(?:{expression})$", re.IGNORECASE)


def read_endings(node: Node, letters: Letters) -> list[re.Pattern[str]]:
    """Patterns for the end of a word, such as `Cka Cko`."""
    return [_at_end(_expression(word, letters, Counter(), node)) for word in node.words()]


def _keep_capital(old: str, new: str) -> str:
    return new[:1].upper() + new[1:] if old[:1].isupper() else new


@dataclass(frozen=True)
class SoundChange:
    """Rules for the end of a stem. The first that matches applies: matk gives matek."""

    rules: tuple[tuple[re.Pattern[str], str], ...]

    def __call__(self, stem: str) -> str:
        for pattern, template in self.rules:
            if match := pattern.search(stem):
                return _keep_capital(stem, stem[: match.start()] + template.format_map(match))
        return stem


def read_change(node: Node, letters: Letters) -> SoundChange:
    rules = []
    for item in node.items():
        before, after = _sides(item)
        seen: Counter[str] = Counter()
        pattern = _at_end(_expression(before, letters, seen, item))
        rules.append((pattern, _template(after, seen, item)))
    return SoundChange(tuple(rules))


@dataclass(frozen=True)
class Join:
    """What becomes of the letters on both sides of a boundary: k+ě gives ce."""

    left: re.Pattern[str]
    right: re.Pattern[str]
    template: str


def read_joins(node: Node, letters: Letters) -> tuple[Join, ...]:
    joins = []
    for item in node.items():
        before, after = _sides(item)
        left, plus, right = before.partition("+")
        if not (plus and left and right) or "*" in before or "^" in before:
            raise item.error(f"expected a join such as `k+ě → ce`, not {item.text()!r}")
        if len(left) > JOIN_WINDOW:
            raise item.error(f"a join sees at most {JOIN_WINDOW} letters of the stem")
        seen: Counter[str] = Counter()
        stem_end = _at_end(_expression(left, letters, seen, item))
        ending_start = re.compile(_expression(right, letters, seen, item))
        joins.append(Join(stem_end, ending_start, _template(after, seen, item)))
    return tuple(joins)


class Joiner:
    """Attaches endings to stems by the first join that matches."""

    def __init__(self, joins: Sequence[Join]) -> None:
        self._joins = joins
        self._reaches: dict[str, int] = {}
        self._matches: dict[str, list[tuple[Join, re.Match[str]]]] = {}

    def _candidates(self, stem: str) -> list[tuple[Join, re.Match[str]]]:
        end = stem[-JOIN_WINDOW:]
        if end not in self._matches:
            self._matches[end] = [(j, m) for j in self._joins if (m := j.left.search(end))]
        return self._matches[end]

    def reach(self, stem: str) -> int:
        """How many of the stem's last letters some join looks at."""
        end = stem[-JOIN_WINDOW:]
        if end not in self._reaches:
            self._reaches[end] = max((len(m[0]) for _, m in self._candidates(end)), default=0)
        return self._reaches[end]

    def __call__(self, stem: str, ending: str) -> str:
        for join, left in self._candidates(stem):
            if right := join.right.match(ending):
                middle = join.template.format_map(left.groupdict() | right.groupdict())
                return _keep_capital(stem, stem[: -len(left[0])] + middle + ending[right.end() :])
        return stem + ending
