"""kinds.yaml: what a caller may say that a phrase names, such as a man or a place."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from morphcfg.compiler.nodes import Node
from morphcfg.phrases.tables.reading import (
    GENDERS,
    check_known,
    read_fields,
    read_one_of,
    read_some_of,
    shipped_node,
)

MAN, WOMAN, PERSON, PLACE, THING = "man", "woman", "person", "place", "thing"
NO_GENDER = "X"  # among a kind's genders: a phrase that does not decline


class KindsTable(NamedTuple):
    """The kinds, and the other names that a caller may give them."""

    genders: dict[str, tuple[str, ...]]  # those that a phrase of each kind may have
    by_gender: dict[str, str]  # the kind that a tag's gender stands for
    by_czech_name: dict[str, str]
    by_other_name: dict[str, str]  # in small letters: ž, paní, mrs
    initials: tuple[str, ...]  # the other names that an error message offers


def read_kinds(root: Node) -> KindsTable:
    """Check kinds.yaml and return its record."""
    fields = read_fields(root, "genders by-gender czech-names other-names initials")
    kinds = fields["genders"].mapping()
    for kind in (MAN, WOMAN, PERSON, PLACE, THING):
        if kind not in kinds:
            raise fields["genders"].error(f"missing key {kind!r}")
    by_other_name = {
        name: check_known(names, "kind", kind, kinds)
        for kind, names in fields["other-names"].mapping().items()
        for name in names.words()
    }
    for initial in fields["initials"].words():
        check_known(fields["initials"], "name of a kind", initial.lower(), by_other_name)
    return KindsTable(
        genders={
            kind: read_some_of(genders, "gender", (*GENDERS, NO_GENDER))
            for kind, genders in kinds.items()
        },
        by_gender={
            gender: read_one_of(kind, "kind", kinds)
            for gender, kind in fields["by-gender"].mapping(GENDERS).items()
        },
        by_czech_name={
            name: read_one_of(kind, "kind", kinds)
            for name, kind in fields["czech-names"].mapping().items()
        },
        by_other_name=by_other_name,
        initials=tuple(fields["initials"].words()),
    )


@cache
def kinds_table() -> KindsTable:
    """Return the record of the shipped kinds.yaml."""
    return read_kinds(shipped_node("kinds.yaml"))
