"""What a paradigm says once its ancestors and an entry's labels are taken into account.

A paradigm, each of its ancestors and each label is a *layer*: a YAML mapping with keys such as
`stems` and `endings`. The layers are applied in turn, and a later one overrides an earlier one.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from morphcfg.compiler.book import Book
from morphcfg.compiler.nodes import Node, optional_mapping, optional_words, unknown_name_message
from morphcfg.compiler.tables import MAIN, TABLE_KEYS, Table, amend_table

_MOST_GENERATIONS = 200  # More would overflow Python's stack.
_MAIN_TABLE_KEYS = ("like", "tag", "endings", "forms", "after")  # written without `tables: main:`
_LAYER_KEYS = (
    *_MAIN_TABLE_KEYS,
    "fits",
    "stems",
    "tables",
    "joins",
    "prefixes",
    "infixes",
    "derives",
    "traits",
)
_PARADIGM_KEYS = ("extends", "labels", "supplement", *_LAYER_KEYS)


@dataclass
class Description:
    """A paradigm with all its layers applied, but still mostly as YAML.

    The fields are the keys that docs/paradigms.md explains. In `joins`, `prefixes` and `traits`
    only the names matter, and the nodes say where each was listed.
    """

    fits: Node | None = None
    supplement: bool = False
    stems: dict[str, Node] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    joins: dict[str, Node] = field(default_factory=dict)
    prefixes: dict[str, Node] = field(default_factory=dict)
    infixes: dict[str, Node] = field(default_factory=dict)
    traits: dict[str, Node] = field(default_factory=dict)
    derives: dict[str, Node] = field(default_factory=dict)
    # Each label's layers, one from each ancestor that defines it, whether applied or not
    labels: dict[str, list[Node]] = field(default_factory=dict)


def lineage(book: Book, name: str, descendants: tuple[str, ...] = ()) -> list[str]:
    """Return a paradigm's ancestors, the eldest first, and then the paradigm itself.

    `descendants` are the paradigms by which the recursion came here. They reveal a cycle.
    """
    if name in book.lineages:
        return book.lineages[name]
    extends = book.paradigms[name].mapping(_PARADIGM_KEYS).get("extends")
    if len(descendants) > _MOST_GENERATIONS:
        cause = f"paradigms extend each other over {_MOST_GENERATIONS} deep"
        raise book.paradigms[name].error(cause)
    ancestors: list[str] = []
    if extends:
        path = (*descendants, name)
        for parent in extends.words():
            if parent not in book.paradigms:
                raise extends.error(unknown_name_message("parent", parent, book.paradigms))
            if parent in path:
                raise extends.error(f"cycle of paradigms: {' → '.join((*path, parent))}")
            ancestors += lineage(book, parent, path)
    return book.lineages.setdefault(name, list(dict.fromkeys([*ancestors, name])))


def describe(
    book: Book, name: str, labels: Sequence[str] = (), copying: tuple[str, ...] = ()
) -> Description:
    """Return what a paradigm says for an entry that has these labels.

    The ancestors apply first, then the labels of the whole book, and last the paradigm's.
    `copying` names the paradigms that wait for a table of this one, and so reveals a cycle.
    """
    description = Description()
    path = (*copying, name)
    for ancestor in lineage(book, name):
        fields = book.paradigms[ancestor].mapping(_PARADIGM_KEYS)
        _apply_layer(book, description, fields, path)
        if "supplement" in fields:
            description.supplement = fields["supplement"].text() == "yes"
        for label, layer in optional_mapping(fields, "labels").items():
            description.labels.setdefault(label, []).append(layer)
    label_layers = [layer for label, layer in book.labels.items() if label in labels]
    for label, layers in description.labels.items():
        if label in labels:
            label_layers += layers
    for layer in label_layers:
        _apply_layer(book, description, layer.mapping(_LAYER_KEYS), path)
    return description


def _is_none(node: Node) -> bool:
    """Return whether the value is the word `none`, which drops what was inherited."""
    return node.raw is not None and node.raw.value == "none"


def _apply_layer(
    book: Book, description: Description, fields: dict[str, Node], path: tuple[str, ...]
) -> None:
    """Change the description by one layer's fields. `path` names the paradigms being described."""
    description.fits = fields.get("fits", description.fits)
    description.stems |= optional_mapping(fields, "stems")
    _update_definitions(description.infixes, optional_mapping(fields, "infixes"))
    _update_definitions(description.derives, optional_mapping(fields, "derives"))
    _update_names(description.joins, fields, "joins")
    _update_names(description.prefixes, fields, "prefixes")
    _update_names(description.traits, fields, "traits")
    if main_fields := {key: fields[key] for key in _MAIN_TABLE_KEYS if key in fields}:
        _update_table(book, description, MAIN, main_fields, path)
    for name, node in optional_mapping(fields, "tables").items():
        if _is_none(node):
            description.tables.pop(name, None)
        elif table_fields := node.mapping(TABLE_KEYS):
            _update_table(book, description, name, table_fields, path)


def _update_definitions(definitions: dict[str, Node], changes: dict[str, Node]) -> None:
    """Add or replace definitions by name. `name: none` drops one."""
    for name, node in changes.items():
        if _is_none(node):
            definitions.pop(name, None)
        else:
            definitions[name] = node


def _update_names(names: dict[str, Node], fields: dict[str, Node], key: str) -> None:
    """Add the names that a layer lists under `key`. `-name` drops one."""
    for word in optional_words(fields, key):
        if word.startswith("-"):
            names.pop(word.removeprefix("-"), None)
        else:
            names[word] = fields[key]


def _update_table(
    book: Book, description: Description, name: str, fields: dict[str, Node], path: tuple[str, ...]
) -> None:
    """Create or change the table of this name. With `like`, it starts from another's cells."""
    first_field = next(iter(fields.values()))  # where an error in a new table will point
    table = description.tables.get(name) or Table(first_field)
    if like := fields.get("like"):
        model = _table_named_by(like, book, description, path)
        table = replace(table, tag=table.tag or model.tag, cells=model.cells)
    description.tables[name] = amend_table(table, fields, book.notation)


def _table_named_by(
    like: Node, book: Book, description: Description, path: tuple[str, ...]
) -> Table:
    """Return the table that the value of `like` names.

    `jarní` is the main table of that paradigm, and `nést.past` is its table `past`. `.past` is
    a table of the paradigm that is being described.
    """
    paradigm, _dot, table_name = like.text().partition(".")
    table_name = table_name or MAIN
    if paradigm and paradigm not in book.paradigms:
        raise like.error(unknown_name_message("paradigm", paradigm, book.paradigms))
    if paradigm in path:
        raise like.error(f"cycle of tables: {' → '.join((*path, paradigm))}")
    if paradigm and paradigm not in book.tables:
        book.tables[paradigm] = describe(book, paradigm, copying=path).tables
    tables = book.tables[paradigm] if paradigm else description.tables
    if table_name not in tables:
        raise like.error(unknown_name_message("table", table_name, tables))
    return tables[table_name]
