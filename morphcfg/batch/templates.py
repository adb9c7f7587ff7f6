"""The templates of new columns, in Jinja's sandbox. What can be found wrong ahead is found here."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from jinja2 import StrictUndefined, Template, TemplateSyntaxError, meta, nodes, pass_context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from morphcfg.errors import InputError, MorphcfgError, nearest
from morphcfg.jinja import METHODS, Czech, number
from morphcfg.morphology import Morphology
from morphcfg.text.cleaning import composed
from morphcfg.text.numbers import written

ROW = "row"
_SAMPLE = "1"  # every filter takes it
_OF_NUMBERS = ("round", "abs")
_ORDERING = ("gt", "gteq", "lt", "lteq")


class NewColumn(NamedTuple):
    """With the names that its template uses: as variables, and as row["Celé jméno"]."""

    name: str
    template: Template
    variables: list[str]
    keys: list[str]
    quoted: list[str]  # the constants that it declines or greets


def _shown(value: object) -> object:
    if isinstance(value, float):
        return written(value) or ""
    return "" if value is None else value


def _as_type(kind: Callable[[float], object]) -> Callable[..., object]:
    """Jinja's own would make 0 of 12,5 without a word."""

    def convert(context: Any, value: object) -> object:
        return kind(number(context, value))

    return pass_context(convert)


def _is_row(node: nodes.Node) -> bool:
    return isinstance(node, nodes.Name) and node.name == ROW


def _keys(tree: nodes.Template) -> Iterator[str]:
    for item in tree.find_all(nodes.Getitem):
        if _is_row(item.node) and isinstance(item.arg, nodes.Const):
            yield str(item.arg.value)
    yield from (own.attr for own in tree.find_all(nodes.Getattr) if _is_row(own.node))


def _computes_with_text(tree: nodes.Template, variables: list[str]) -> bool:
    """Python would make 55 of the cell 5 times 2, and find the cell 1 unequal to 1."""

    def is_cell(node: nodes.Node) -> bool:
        if isinstance(node, nodes.Getitem | nodes.Getattr):
            return _is_row(node.node)
        return isinstance(node, nodes.Name) and node.name in variables

    def is_number(node: nodes.Node) -> bool:
        if isinstance(node, nodes.Filter):
            return node.name in ("number", "int", "float")
        return isinstance(node, nodes.Const) and not isinstance(node.value, str | None)

    def is_arithmetic(node: nodes.BinExpr) -> bool:
        return not isinstance(node, nodes.Add) or (is_cell(node.left) and is_cell(node.right))

    pairs = [
        ((own.left, own.right), is_arithmetic(own))
        for own in tree.find_all(nodes.BinExpr)
        if not isinstance(own, nodes.And | nodes.Or)
    ]
    pairs += [
        ((own.expr, own.ops[0].expr), own.ops[0].op in _ORDERING)
        for own in tree.find_all(nodes.Compare)
    ]
    pairs += [
        ((f.node, f), True) for f in tree.find_all(nodes.Filter) if f.node and f.name in _OF_NUMBERS
    ]
    return any(
        any(map(is_cell, sides)) and (needs_numbers or any(map(is_number, sides)))
        for sides, needs_numbers in pairs
    )


class Templates:
    """Reads what --add says: Oslovení={{ Jméno | salutation }}."""

    def __init__(self, czech: Morphology) -> None:
        self._czech = czech
        self._jinja = ImmutableSandboxedEnvironment(
            extensions=[Czech], undefined=StrictUndefined, finalize=_shown
        )
        self._jinja.czech = czech  # type: ignore[attr-defined]
        del self._jinja.filters["count"]  # it is `length`, and would be taken for `counted`
        self._jinja.filters.update(int=_as_type(int), float=_as_type(float))

    def _try(self, call: nodes.Filter) -> None:
        """With the arguments that are constants."""
        method = getattr(self._czech, METHODS[call.name])
        first = call.node if isinstance(call.node, nodes.Const) else nodes.Const(_SAMPLE)
        named = {str(own.key): own.value for own in call.kwargs}
        given = inspect.signature(method).bind(first, *call.args, **named).arguments
        constants = {name: own.value for name, own in given.items() if isinstance(own, nodes.Const)}
        needed = inspect.signature(method).parameters.values()
        if all(own.name in constants for own in needed if own.default is own.empty) and (
            "case" in constants or "case" not in given
        ):
            method(**constants)

    def _check(self, tree: nodes.Template) -> None:
        for call in tree.find_all((nodes.Filter, nodes.Test)):
            assert isinstance(call, nodes.Filter | nodes.Test)
            is_filter = isinstance(call, nodes.Filter)
            if call.name not in (known := self._jinja.filters if is_filter else self._jinja.tests):
                hint = "".join(f". Did you mean {own}?" for own in nearest(call.name, list(known)))
                raise InputError(f"no {'filter' if is_filter else 'test'} {call.name!r}{hint}")
            if isinstance(call, nodes.Filter) and call.name in METHODS and not call.dyn_args:
                try:
                    self._try(call)
                except (TypeError, MorphcfgError) as error:
                    raise InputError(f"{call.name}: {error}") from None

        for joined in tree.find_all(nodes.Concat):
            last = joined.nodes[-1]
            is_greeted = isinstance(last, nodes.Filter) and last.name in ("salutation", "kind_of")
            if is_greeted and any(
                isinstance(own, nodes.Name | nodes.Getitem) for own in joined.nodes
            ):
                raise InputError(
                    "a filter takes only the last of the joined parts; put them in ( )"
                )

    def column(self, stated: str) -> NewColumn:
        name, equals, text = composed(stated).partition("=")
        if not equals or not (name := name.strip()) or "{" in name:
            raise InputError(f"--add {stated!r}: write a column's name, =, and its template")
        try:
            if re.search("[{|]", text) and not re.search(r"\{[{%]", text):
                raise InputError("a template stands between {{ and }}")
            self._check(tree := self._jinja.parse(text))
            used = meta.find_undeclared_variables(tree) - {ROW, *self._jinja.globals}
            if _computes_with_text(tree, variables := sorted(used)):
                raise InputError("a cell is text; compute with `Cell | number`, and join with ~")
            firsts = (own.node for own in tree.find_all(nodes.Filter) if own.name in METHODS)
            quoted = [str(own.value) for own in firsts if isinstance(own, nodes.Const)]
            template = self._jinja.from_string(tree)
            return NewColumn(name, template, variables, list(_keys(tree)), quoted)
        except TemplateSyntaxError as error:
            hint = f'; for a name with spaces, write {ROW}["…"]' * ("expected token" in str(error))
            raise InputError(f"--add {name}: {error.message}{hint}") from None
        except InputError as error:
            raise InputError(f"--add {name}: {error}") from None
