"""Tables of endings: a tag with open slots, and the endings for each way to fill them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.errors import TagError
from morphcfg.tags.positions import BASIC, VARIANT, check_tag

MAIN = "main"
WHOLE = "="  # the stem of a form that is given whole
TABLE_KEYS = ("like", "tag", "stem", "endings", "forms", "after", "if")
_VARIANT = re.compile(r"(?:(=)|([^+=/]+)\+)?([^+=/]+)(?:/([-1-9]))?")


class Variant(NamedTuple):
    """One way to make a cell's form. Without a stem of its own it takes the table's."""

    stem: str | None
    ending: str
    mark: str | None


class Filling(NamedTuple):
    """What a paradigm file puts into one cell: `ě u` is two variants."""

    variants: tuple[Variant, ...]
    node: Node


@dataclass(frozen=True)
class Table:
    """A tag with open slots, such as NNF..-----A----, and the filling of each cell, such as S3."""

    node: Node
    tag: str = ""
    stem: str = "stem"
    after: str = ""
    needs: tuple[str, ...] = ()
    cells: dict[str, Filling] = field(default_factory=dict)


def cell_keys(text: str) -> list[str]:
    """Spell out `S3 P(14)` as S3, P1, P4."""
    return [
        "".join(values)
        for key in text.split()
        for values in product(*(group or one for group, one in re.findall(r"\((.+?)\)|(.)", key)))
    ]


def read_variants(words: list[str], node: Node, *, whole: bool) -> tuple[Variant, ...]:
    """Read `ě u`, `ama/6`, `short+ám`, `=lidé`, `0` or `none`."""
    if not words:
        raise node.error("a cell is empty; write 0 for no ending, or none for no form")
    if words == ["none"]:
        return ()
    variants = []
    for word in words:
        if not (match := _VARIANT.fullmatch(word)):
            raise node.error(f"cannot read the ending {word!r}")
        equals, stem, ending, mark = match.groups()
        ending = "" if ending in ("0", "λ") else ending
        variants.append(Variant(stem or (WHOLE if whole else equals), ending, mark))
    return tuple(variants)


def amend(table: Table, fields: dict[str, Node]) -> Table:
    """The table with what a child paradigm says of it."""
    cells = dict(table.cells)
    for kind in ("endings", "forms"):
        stated: set[str] = set()
        for keys, node in (fields[kind].mapping() if kind in fields else {}).items():
            filling = Filling(read_variants(node.words(), node, whole=kind == "forms"), node)
            for key in cell_keys(keys):
                if key in stated:
                    raise node.error(f"the cell {key} is stated twice")
                stated.add(key)
                cells[key] = filling
    return replace(
        table,
        node=fields.get("tag") or fields.get("stem") or table.node,
        tag=fields["tag"].text() if "tag" in fields else table.tag,
        stem=fields["stem"].text() if "stem" in fields else table.stem,
        after=fields["after"].text() if "after" in fields else table.after,
        needs=tuple(fields["if"].words()) if "if" in fields else table.needs,
        cells=cells,
    )


def fillings(table: Table) -> dict[str, Filling]:
    """The table's cells. A tag without slots is a word that does not inflect."""
    if table.cells or "." in table.tag:
        return table.cells
    return {"": Filling((Variant(None, "", None),), table.node)}


def tags_of(template: str, key: str, filling: Filling) -> list[str]:
    """The tag of each variant. Unmarked ones after the first are numbered 1, 2, 3, 4."""
    if len(key) != template.count("."):
        raise filling.node.error(
            f"the cell {key} has {len(key)} values, but the tag {template} has"
            f" {template.count('.')} slots"
        )
    values = iter(key)
    tag = "".join(next(values) if char == "." else char for char in template)
    try:
        check_tag(tag)
    except TagError as error:
        raise filling.node.error(str(error)) from None
    taken = {variant.mark for variant in filling.variants}
    free = iter([mark for mark in "-1234" if mark not in taken] if tag[VARIANT] == BASIC else [])
    last = "4" if tag[VARIANT] == BASIC else tag[VARIANT]
    return [tag[:VARIANT] + (variant.mark or next(free, last)) for variant in filling.variants]
