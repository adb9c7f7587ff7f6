"""Recipes that make a stem from the lemma, such as `lemma -a shorten`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

from morphcfg.compiler.book import Book
from morphcfg.compiler.nodes import Node, unknown
from morphcfg.compiler.sounds import Joiner

LEMMA = "lemma"
GIVEN = "given"


class Misfit(Exception):  # noqa: N818
    """An entry does not fit its paradigm. The caller knows where the entry stands."""


@dataclass(frozen=True)
class Recipe:
    """The steps from one stem to another: `lemma -a` makes matk of matka."""

    source: str
    steps: tuple[Callable[[str], str], ...]

    def __call__(self, stems: Mapping[str, str]) -> str | None:
        """The stem, or None where it rests on one that the entry does not give."""
        stem = self.source[1:] if self.source.startswith("=") else stems.get(self.source)
        if stem is not None:
            for step in self.steps:
                stem = step(stem)
        return stem


def _strip(endings: list[str], stem: str) -> str:
    for ending in endings:
        if stem.endswith(ending):
            return stem.removesuffix(ending)
    raise Misfit(f"{stem!r} does not end in -{' or -'.join(endings)}")


def _append(join: Joiner, ending: str, stem: str) -> str:
    return join(stem, ending)


def read_recipe(node: Node, names: list[str], book: Book, join: Joiner) -> Recipe:
    source, *words = node.words() or [""]
    if source not in (LEMMA, GIVEN, *names) and not source.startswith("="):
        raise node.error(unknown("stem", source, [LEMMA, *names]))
    steps: list[Callable[[str], str]] = []
    for word in words:
        if word.startswith("-"):
            steps.append(partial(_strip, word[1:].split("|")))
        elif word.startswith("+"):
            steps.append(partial(_append, join, word[1:]))
        elif word.endswith("+"):
            steps.append(word[:-1].__add__)
        elif word in book.changes:
            steps.append(book.changes[word])
        else:
            raise node.error(unknown("sound change", word, book.changes))
    return Recipe(source, tuple(steps))


def read_recipes(nodes: dict[str, Node], book: Book, join: Joiner) -> dict[str, Recipe]:
    """The recipes of a paradigm, each after the one it starts from."""
    names = list(dict.fromkeys(["stem", *nodes]))
    recipes = {"stem": Recipe(LEMMA, ())}
    recipes |= {name: read_recipe(node, names, book, join) for name, node in nodes.items()}
    ordered: dict[str, Recipe] = {}
    for name in recipes:
        path = [name]
        while (source := recipes[path[-1]].source) in recipes:
            if source in path:
                raise nodes[name].error(f"cycle of stems: {' → '.join([*path, source])}")
            path.append(source)
        ordered |= {step: recipes[step] for step in reversed(path)}
    return ordered
