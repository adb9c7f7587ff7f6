"""Recipes that make a paradigm's named stems from the lemma, such as `lemma -a shorten`.

A recipe starts from the lemma, from another stem, or from fixed letters (`=lep`). Its steps are:

    -a, -et|ět   remove this ending, or the first of these that the stem has
    +uj          add these letters, through the paradigm's joins
    po+          add these letters in front
    shorten      apply the sound change of this name
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

from morphcfg.compiler.book import Book
from morphcfg.compiler.nodes import Node, unknown_name_message
from morphcfg.compiler.sounds import Joiner
from morphcfg.compiler.tables import DEFAULT_STEM

LEMMA = "lemma"  # the name under which the lemma stands among the stems
_FROM_ENTRY = "given"  # the recipe of a stem that exists only if the entry gives it
_LITERAL = "="  # before the letters that a recipe starts from

_Step = Callable[[str], str]


class Misfit(Exception):  # noqa: N818
    """An entry does not fit its paradigm. Whoever catches this adds the entry's file and line."""


@dataclass(frozen=True)
class Recipe:
    """The steps from one stem to another: `lemma -a` makes matk of matka."""

    source: str  # the recipe's first word: a stem's name, `lemma`, `given` or `=letters`
    steps: tuple[_Step, ...]

    def apply(self, stems: Mapping[str, str]) -> str | None:
        """Make the stem from the stems known so far. Return None if its source is not among them.

        That happens where a stem is left to the entry, and the entry does not give it.
        """
        if self.source.startswith(_LITERAL):
            stem = self.source.removeprefix(_LITERAL)
        elif self.source in stems:
            stem = stems[self.source]
        else:
            return None
        for step in self.steps:
            stem = step(stem)
        return stem


def read_recipe(node: Node, stem_names: list[str], book: Book, joiner: Joiner) -> Recipe:
    """Read one recipe of a paradigm that has stems of these names."""
    source, *step_words = node.words() or [""]
    if source not in (LEMMA, _FROM_ENTRY, *stem_names) and not source.startswith(_LITERAL):
        if source.replace("+", "-").partition("-")[0] in (LEMMA, *stem_names):
            raise node.error(f"unknown stem {source!r}; put a space before each step: lemma -a")
        raise node.error(unknown_name_message("stem", source, [LEMMA, *stem_names]))
    return Recipe(source, tuple(_read_step(word, node, book, joiner) for word in step_words))


def read_recipes(nodes: dict[str, Node], book: Book, joiner: Joiner) -> dict[str, Recipe]:
    """Read a paradigm's `stems`. Each recipe is returned after the one that it starts from."""
    stem_names = list(dict.fromkeys([DEFAULT_STEM, *nodes]))
    recipes = {DEFAULT_STEM: Recipe(LEMMA, steps=())}  # unless the paradigm has a recipe for it
    for name, node in nodes.items():
        recipes[name] = read_recipe(node, stem_names, book, joiner)
    ordered: dict[str, Recipe] = {}
    for name in recipes:
        path = [name]  # this stem, the stem that it starts from, and so on
        while (source := recipes[path[-1]].source) in recipes:
            if source in path:
                raise nodes[name].error(f"cycle of stems: {' → '.join([*path, source])}")
            path.append(source)
        for stem_name in reversed(path):
            ordered.setdefault(stem_name, recipes[stem_name])
    return ordered


def _read_step(word: str, node: Node, book: Book, joiner: Joiner) -> _Step:
    """Return the function for one step of the recipe at `node`."""
    if word.startswith("-"):
        return partial(_remove_ending, word.removeprefix("-").split("|"))
    if word.startswith("+"):
        suffix = word.removeprefix("+")
        return lambda stem: joiner.join(stem, suffix)
    if word.endswith("+"):
        prefix = word.removesuffix("+")
        return lambda stem: prefix + stem
    if word in book.changes:
        return book.changes[word].apply
    raise node.error(unknown_name_message("sound change", word, book.changes))


def _remove_ending(endings: list[str], stem: str) -> str:
    """Remove the first of the endings that the stem has, or raise Misfit if it has none."""
    for ending in endings:
        if stem.endswith(ending):
            return stem.removesuffix(ending)
    raise Misfit(f"{stem!r} does not end in -{' or -'.join(endings)}")
