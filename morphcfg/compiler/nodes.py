"""YAML as text with line numbers.

Every scalar stays a string, because `on`, `no` and `0` are Czech words and endings here.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property

import yaml

from morphcfg.errors import SourceError
from morphcfg.text.cleaning import bare

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def unknown(kind: str, name: str, known: Collection[str]) -> str:
    """Word the complaint about an unknown name, with the nearest known ones."""
    same = [one for one in known if bare(one.lower()) == bare(name.lower())]
    near = same or get_close_matches(name, known)
    if near:
        return f"unknown {kind} {name!r}; did you mean {' or '.join(near)}?"
    listed = f"; there are: {', '.join(known)}" if 0 < len(known) <= 20 else ""
    return f"unknown {kind} {name!r}{listed}"


@dataclass(frozen=True)
class Node:
    """A YAML value that knows where it stands."""

    file: str
    line: int
    raw: yaml.Node | None

    def error(self, cause: str) -> SourceError:
        return SourceError(f"{self.file}:{self.line}: {cause}")

    def text(self) -> str:
        if not isinstance(self.raw, yaml.ScalarNode):
            raise self.error("expected text here, not a list or a mapping")
        return str(self.raw.value).strip()

    def letters(self) -> str:
        if not (text := self.text()):
            raise self.error("expected at least one letter here")
        return text

    def items(self) -> list[Node]:
        """The members of a list; a single value is a list of one."""
        if isinstance(self.raw, yaml.SequenceNode):
            return [Node(self.file, raw.start_mark.line + 1, raw) for raw in self.raw.value]
        return [self]

    def words(self) -> list[str]:
        return [word for item in self.items() for word in item.text().split()]

    def mapping(self, allowed: Collection[str] | None = None) -> dict[str, Node]:
        for key, node in self._pairs.items():
            if allowed is not None and key not in allowed:
                raise node.error(unknown("key", key, allowed))
        return self._pairs

    @cached_property
    def _pairs(self) -> dict[str, Node]:
        if not isinstance(self.raw, yaml.MappingNode):
            raise self.error("expected `name: value` pairs here")
        found: dict[str, Node] = {}
        for raw_key, raw in self.raw.value:
            node = Node(self.file, raw_key.start_mark.line + 1, raw)
            key = Node(self.file, node.line, raw_key).text()
            if key in found:
                raise node.error(f"duplicate key {key!r}, first at line {found[key].line}")
            found[key] = node
        return found


def read_yaml(text: str, file: str) -> Node:
    try:
        return Node(file, 1, yaml.compose(text, Loader=_LOADER))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise SourceError(f"{file}:{line}: not valid YAML: {error.problem}") from None
    except yaml.YAMLError as error:
        raise SourceError(f"{file}: not valid YAML: {error}") from None


def section(fields: dict[str, Node], key: str) -> dict[str, Node]:
    """The mapping under an optional key."""
    return fields[key].mapping() if key in fields else {}
