"""YAML values that know their file and line, so that an error can point at its place.

Every scalar stays a string, because `on`, `no` and `0` are Czech words and endings here.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from difflib import get_close_matches

import yaml

from morphcfg.errors import SourceError
from morphcfg.forking import cached_property
from morphcfg.text.cleaning import without_diacritics

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # The quick C loader may be missing.
_MOST_NAMES_LISTED = 20  # in an error message


def unknown_name_message(noun: str, name: str, known: Collection[str]) -> str:
    """Return the message for an unknown name, such as "unknown parent 'zena'; did you mean žena?".

    `noun` is what the message calls the name. It suggests the known names that differ only in
    case and diacritics, or else the similar ones. If none is similar and there are few, it lists
    them all.
    """
    same_letters = [
        other
        for other in known
        if without_diacritics(other.lower()) == without_diacritics(name.lower())
    ]
    suggestions = same_letters or get_close_matches(name, known)
    if suggestions:
        return f"unknown {noun} {name!r}; did you mean {' or '.join(suggestions)}?"
    if 0 < len(known) <= _MOST_NAMES_LISTED:
        return f"unknown {noun} {name!r}; there are: {', '.join(known)}"
    return f"unknown {noun} {name!r}"


@dataclass(frozen=True)
class Node:
    """A YAML value with its place. Reading it as the wrong type of value raises SourceError."""

    file: str
    line: int
    raw: yaml.Node | None  # None for an empty file, or for a place that is not in YAML

    def error(self, cause: str) -> SourceError:
        """Return an error that points at this value's line, for the caller to raise."""
        return SourceError(f"{self.file}:{self.line}: {cause}")

    def text(self) -> str:
        """Return the value as a string, which may be empty."""
        if not isinstance(self.raw, yaml.ScalarNode):
            raise self.error("expected text here, not a list or a mapping")
        return str(self.raw.value).strip()

    def letters(self) -> str:
        """Return the value as a string that is not empty."""
        if not (text := self.text()):
            raise self.error("expected at least one letter here")
        return text

    def items(self) -> list[Node]:
        """Return the members of a list. A single value counts as a list of one."""
        if isinstance(self.raw, yaml.SequenceNode):
            return [Node(self.file, _line_number(member), member) for member in self.raw.value]
        return [self]

    def words(self) -> list[str]:
        """Return the words of a string, or of all strings in a list: `a b` equals `[a, b]`."""
        return [word for item in self.items() for word in item.text().split()]

    def mapping(self, allowed: Collection[str] | None = None) -> dict[str, Node]:
        """Return the values of a mapping by key. With `allowed`, any other key is an error."""
        for key, node in self._values_by_key.items():
            if allowed is not None and key not in allowed:
                raise node.error(unknown_name_message("key", key, allowed))
        return self._values_by_key

    @cached_property
    def _values_by_key(self) -> dict[str, Node]:
        """Return the mapping's values, each placed at the line of its key."""
        if not isinstance(self.raw, yaml.MappingNode):
            raise self.error("expected `name: value` pairs here")
        values: dict[str, Node] = {}
        for raw_key, raw_value in self.raw.value:
            line = _line_number(raw_key)
            key, value = Node(self.file, line, raw_key).text(), Node(self.file, line, raw_value)
            if key in values:
                raise value.error(f"duplicate key {key!r}, first at line {values[key].line}")
            values[key] = value
        return values


def _line_number(raw: yaml.Node) -> int:
    """Return the line where a value starts, counted from 1 and not from 0 as PyYAML does."""
    return int(raw.start_mark.line) + 1


def read_yaml(text: str, file: str) -> Node:
    """Return the root of a YAML document. Errors call the text `file`."""
    try:
        return Node(file, 1, yaml.compose(text, Loader=_LOADER))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise SourceError(f"{file}:{line}: not valid YAML: {error.problem}") from None
    except yaml.YAMLError as error:
        raise SourceError(f"{file}: not valid YAML: {error}") from None


def optional_mapping(fields: dict[str, Node], key: str) -> dict[str, Node]:
    """Return the mapping under a key, or an empty one if the key is missing."""
    return fields[key].mapping() if key in fields else {}


def optional_words(fields: dict[str, Node], key: str) -> list[str]:
    """Return the words under a key, or none if the key is missing."""
    return fields[key].words() if key in fields else []
