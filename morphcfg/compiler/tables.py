"""A paradigm's tables of endings: a tag with open slots, and the endings for each way to fill them.

The tag NNF..-----A---- has two slots. The *key* S3 fills them, and so names the cell of the
dative singular. A cell has any number of *variants*: `ami ama/6` is two.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from morphcfg.compiler.nodes import Node, optional_mapping
from morphcfg.compiler.notation import Notation
from morphcfg.compiler.sounds import EMPTY_SPELLINGS
from morphcfg.tags.positions import BASIC, VARIANT

MAIN = "main"  # the name of the table whose keys stand directly in the paradigm
DEFAULT_STEM = "stem"  # the name of the stem that endings join, unless another is named
WHOLE = "="  # In place of a stem's name, this says that the ending is the whole form.
TABLE_KEYS = ("like", "tag", "stem", "endings", "forms", "after", "if")

STANDARD_MARKS = "-1234"  # the values of a tag's last position for standard variants, in order
_VARIANT = re.compile(
    r"""
    (?: (?P<equals_sign> = ) | (?P<stem> [^+=/]+ ) \+ )?   # =lidé, or short+ám
    (?P<ending> [^+=/]+ )
    (?: / (?P<mark> [-1-9] ) )?                            # ama/6
    """,
    re.VERBOSE,
)


class Variant(NamedTuple):
    """One way to make a cell's form."""

    stem: str | None  # a stem's name, or WHOLE, or None for the table's stem
    ending: str
    mark: str | None  # the last position of its tag, if the file gives it: the 6 of ama/6


class Filling(NamedTuple):
    """The variants that a file puts into one cell, and where it does so."""

    variants: tuple[Variant, ...]
    node: Node


@dataclass(frozen=True)
class Table:
    """A tag with open slots, such as NNF..-----A----, and the filling of each cell, such as S3."""

    node: Node  # where an error in the table as a whole points
    tag: str = ""
    stem: str = DEFAULT_STEM  # the name of the stem that the endings join
    after: str = ""  # letters that follow every ending: the to of ten-to
    conditions: tuple[str, ...] = ()  # labels that an entry needs, or must lack: -label
    cells: dict[str, Filling] = field(default_factory=dict)  # by key


def read_variants(words: list[str], node: Node, *, whole: bool) -> tuple[Variant, ...]:
    """Read the words of a cell, such as `ě u`, `ama/6`, `short+ám`, `=lidé`, `0` or `none`.

    With `whole`, a word that names no stem is a whole form, even without an equals sign.
    """
    if not words:
        raise node.error(
            "a cell is empty; write 0 for no ending, or none for no form,"
            " and no comma between variants"
        )
    if words == ["none"]:
        return ()
    variants = []
    for word in words:
        match = _VARIANT.fullmatch(word)
        if not match:
            raise node.error(f"cannot read the ending {word!r}")
        equals_sign, stem, ending, mark = match.groups()
        if not stem and (whole or equals_sign):
            stem = WHOLE
        variants.append(Variant(stem, "" if ending in EMPTY_SPELLINGS else ending, mark))
    return tuple(variants)


def amend_table(table: Table, fields: dict[str, Node], notation: Notation) -> Table:
    """Return the table as a child paradigm or a label changes it with these YAML fields."""
    tag = notation.template(fields["tag"]) if "tag" in fields else table.tag
    endings = _read_cells(optional_mapping(fields, "endings"), tag, notation, whole=False)
    forms = _read_cells(optional_mapping(fields, "forms"), tag, notation, whole=True)
    return replace(
        table,
        node=fields.get("tag") or fields.get("stem") or table.node,
        tag=tag,
        stem=fields["stem"].text() if "stem" in fields else table.stem,
        after=fields["after"].text() if "after" in fields else table.after,
        conditions=tuple(fields["if"].words()) if "if" in fields else table.conditions,
        cells=table.cells | endings | forms,
    )


def _read_cells(
    nodes: dict[str, Node], template: str, notation: Notation, *, whole: bool
) -> dict[str, Filling]:
    """Read the mapping under `endings` or `forms`, and return the filling of each cell by key."""
    cells: dict[str, Filling] = {}
    for keys, node in nodes.items():
        filling = Filling(read_variants(node.words(), node, whole=whole), node)
        for key in notation.keys(keys, template, node):
            if key in cells:
                raise node.error(f"the cell {notation.cell_name(key)} is stated twice")
            cells[key] = filling
    return cells


def fillings(table: Table, notation: Notation) -> dict[str, Filling]:
    """Return the table's cells by key.

    A table without cells or slots is that of a word that does not inflect. It gets one cell,
    whose key and ending are empty.
    """
    if table.cells or notation.has_slots(table.tag):
        return table.cells
    bare_stem = Variant(stem=None, ending="", mark=None)
    return {"": Filling((bare_stem,), table.node)}


def variant_tags(tag: str, filling: Filling) -> list[str]:
    """Return the tag of each variant in a cell that has this tag.

    The variants differ in the tag's last position. Those without a mark get the standard marks
    that are free, in order, and then all the last one. If the cell's tag itself has a mark other
    than the basic one, they all keep that.
    """
    if tag[VARIANT] == BASIC:
        taken_marks = {variant.mark for variant in filling.variants}
        free_marks = iter([mark for mark in STANDARD_MARKS if mark not in taken_marks])
        default_mark = STANDARD_MARKS[-1]
    else:
        free_marks, default_mark = iter([]), tag[VARIANT]
    marks = [variant.mark or next(free_marks, default_mark) for variant in filling.variants]
    return [tag[:VARIANT] + mark for mark in marks]
