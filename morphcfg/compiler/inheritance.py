"""What a paradigm says once its ancestors and an entry's labels are laid over each other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from morphcfg.compiler.book import Book
from morphcfg.compiler.nodes import Node, section, unknown
from morphcfg.compiler.tables import MAIN, TABLE_KEYS, Table, amend

_DEEPEST = 200
_MAIN_KEYS = ("like", "tag", "endings", "forms", "after")
_LAYER_KEYS = (
    *_MAIN_KEYS,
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
    """A paradigm as stated, with nothing left to inherit."""

    fits: Node | None = None
    supplement: bool = False
    stems: dict[str, Node] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    joins: dict[str, Node] = field(default_factory=dict)
    prefixes: dict[str, Node] = field(default_factory=dict)
    infixes: dict[str, Node] = field(default_factory=dict)
    traits: dict[str, Node] = field(default_factory=dict)
    derives: dict[str, Node] = field(default_factory=dict)
    labels: dict[str, list[Node]] = field(default_factory=dict)


def lineage(book: Book, name: str, path: tuple[str, ...] = ()) -> list[str]:
    """A paradigm's ancestors, eldest first, and then itself."""
    if name in book.lineages:
        return book.lineages[name]
    node = book.paradigms[name].mapping(_PARADIGM_KEYS).get("extends")
    if len(path) > _DEEPEST:
        raise book.paradigms[name].error(f"paradigms extend each other over {_DEEPEST} deep")
    line: list[str] = []
    for parent in node.words() if node else []:
        assert node
        if parent not in book.paradigms:
            raise node.error(unknown("parent", parent, book.paradigms))
        if parent in (*path, name):
            raise node.error(f"cycle of paradigms: {' → '.join((*path, name, parent))}")
        line += lineage(book, parent, (*path, name))
    return book.lineages.setdefault(name, list(dict.fromkeys([*line, name])))


def describe(
    book: Book, name: str, labels: Sequence[str] = (), copying: tuple[str, ...] = ()
) -> Description:
    found = Description()
    for ancestor in lineage(book, name):
        fields = book.paradigms[ancestor].mapping(_PARADIGM_KEYS)
        _lay(book, found, fields, (*copying, name))
        if "supplement" in fields:
            found.supplement = fields["supplement"].text() == "yes"
        for label, node in section(fields, "labels").items():
            found.labels.setdefault(label, []).append(node)
    for label, node in book.labels.items():
        if label in labels:
            _lay(book, found, node.mapping(_LAYER_KEYS), (*copying, name))
    for label, nodes in found.labels.items():
        for node in nodes if label in labels else []:
            _lay(book, found, node.mapping(_LAYER_KEYS), (*copying, name))
    return found


def _is_none(node: Node) -> bool:
    return node.raw is not None and node.raw.value == "none"


def _lay(book: Book, found: Description, fields: dict[str, Node], path: tuple[str, ...]) -> None:
    found.fits = fields.get("fits", found.fits)
    found.stems |= section(fields, "stems")
    for key, named in (("infixes", found.infixes), ("derives", found.derives)):
        for name, node in section(fields, key).items():
            named[name] = node
            if _is_none(node):
                del named[name]
    for key, listed in (
        ("joins", found.joins),
        ("prefixes", found.prefixes),
        ("traits", found.traits),
    ):
        for word in fields[key].words() if key in fields else []:
            if word.startswith("-"):
                listed.pop(word[1:], None)
            else:
                listed[word] = fields[key]
    if main := {key: fields[key] for key in _MAIN_KEYS if key in fields}:
        _lay_table(book, found, MAIN, main, path)
    for name, node in section(fields, "tables").items():
        if _is_none(node):
            found.tables.pop(name, None)
        elif stated := node.mapping(TABLE_KEYS):
            _lay_table(book, found, name, stated, path)


def _lay_table(
    book: Book, found: Description, name: str, fields: dict[str, Node], path: tuple[str, ...]
) -> None:
    table = found.tables.get(name) or Table(next(iter(fields.values())))
    if like := fields.get("like"):
        model = _model_table(book, like, found, path)
        table = replace(table, tag=table.tag or model.tag, cells=model.cells)
    found.tables[name] = amend(table, fields)


def _model_table(book: Book, like: Node, found: Description, path: tuple[str, ...]) -> Table:
    """The table that `like: jarní`, `like: nést.past` or `like: .past` names."""
    paradigm, _, name = like.text().partition(".")
    if paradigm and paradigm not in book.paradigms:
        raise like.error(unknown("paradigm", paradigm, book.paradigms))
    if paradigm in path:
        raise like.error(f"cycle of tables: {' → '.join((*path, paradigm))}")
    if paradigm and paradigm not in book.tables:
        book.tables[paradigm] = describe(book, paradigm, copying=path).tables
    tables = book.tables[paradigm] if paradigm else found.tables
    if (name or MAIN) not in tables:
        raise like.error(unknown("table", name or MAIN, tables))
    return tables[name or MAIN]
