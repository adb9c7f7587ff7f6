"""The Jinja templates of the columns that `morphcfg fill` adds to a table.

They run in a sandbox with limits. A mistake that shows without a row is refused before any is read.
"""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from jinja2 import StrictUndefined, TemplateSyntaxError, Undefined, meta, nodes, pass_context

from morphcfg.errors import InputError, MorphcfgError, Warn, nearest_names
from morphcfg.jinja import LANGUAGE, LETTER_REQUESTS, METHODS, ORDER_OF_COLUMN, WARN, Czech, number
from morphcfg.morphology import Morphology
from morphcfg.phrases.options import AgreeRequest, CountRequest, InflectRequest, SalutationRequest
from morphcfg.sentences.rewriting.request import rewrite_request
from morphcfg.template_limits import LimitedEnvironment
from morphcfg.text.cleaning import normalize_unicode
from morphcfg.text.numbers import format_number

ROW = "row"  # the variable that holds every cell, for a header such as row["Celé jméno"]
# The request that checks the options of each method of Morphology.
_REQUESTS: dict[str, Callable[..., object]] = {
    "inflect": InflectRequest,
    "count": CountRequest,
    "agree": AgreeRequest,
    "rewrite": rewrite_request,
    "salutation": SalutationRequest,
}
_CZECH_FILTERS = (*METHODS, *LETTER_REQUESTS)
_FILTERS_OF_NUMBERS = ("round", "abs", "max", "min", "sum")
_FILTERS_THAT_KEEP_TEXT = ("default", "d", "trim")
_FILTERS_TO_NUMBERS = ("number", "int", "float")
_FILTERS_OF_WHOLE_NAMES = ("salutation", "kind_of")
_ORDER_COMPARISONS = ("gt", "gteq", "lt", "lteq")  # Jinja's names for >, >=, < and <=


class GreetedNames:
    """The names that one column greets. They are noted in a trial, and then show their order."""

    def __init__(self) -> None:
        self._noted: list[str] | None = []  # None once the trial is over
        self._order: str | None = None

    def order_for(self, name: str) -> str | None:
        """Return the column's order. During the trial there is none, and the name is noted."""
        if self._noted is not None:
            self._noted.append(name)
        return self._order

    def end_trial(self, czech: Morphology) -> None:
        """Find the order of the names that were noted."""
        self._order = czech.name_order(self._noted) if self._noted else None
        self._noted = None


class NewColumn(NamedTuple):
    """A column to add to a table: its name, its template, and what that template refers to."""

    name: str
    template: Callable[[Mapping[str, object]], str]  # renders it with given variables
    variables: list[str]  # the columns that it reads as variables: Město
    row_keys: list[str]  # the columns that it reads through `row`: row["Celé jméno"]
    filtered_texts: list[str]  # the constants that it passes through a Czech filter
    greets: bool  # it uses the filter `salutation`

    def columns_read(self) -> list[str]:
        return [*self.variables, *self.row_keys]

    def render(self, row: Mapping[str, str], warn: Warn, language: str, names: GreetedNames) -> str:
        """Return the new cell of a row, which is given as its cells by their columns' names."""
        variables = {name: row[name] for name in self.variables}
        settings = {WARN: warn, LANGUAGE: language, ORDER_OF_COLUMN: names.order_for}
        return self.template({**variables, ROW: row, **settings})


def _as_cell_text(value: object) -> object:
    """Write the value of a template's expression in the Czech way: 2.5 as 2,5, None as nothing."""
    if callable(value) and not isinstance(value, Undefined):
        raise InputError("a method needs ( ) after its name")
    if isinstance(value, Iterator):
        raise InputError("a filter gives several values; put them together with `| join`")
    if isinstance(value, float):
        return format_number(value) or ""
    return "" if value is None else value


def _czech_conversion(number_type: Callable[[float], object]) -> Callable[..., object]:
    """Return a filter like Jinja's `int` or `float`, which would silently read 12,5 as 0.

    Its `default` stands for an empty cell only.
    """

    def convert(context: Any, value: object, default: object = None) -> object:
        if default is not None and not str(value).strip():
            return default
        return number_type(number(context, value))

    return pass_context(convert)


def _is_row(node: nodes.Node) -> bool:
    return isinstance(node, nodes.Name) and node.name == ROW


def _row_keys(tree: nodes.Template) -> Iterator[str]:
    """Yield the columns that a template reads as row["Jméno"] or row.Jméno."""
    for item in tree.find_all(nodes.Getitem):
        if _is_row(item.node) and isinstance(item.arg, nodes.Const):
            yield str(item.arg.value)
    for attribute in tree.find_all(nodes.Getattr):
        if _is_row(attribute.node):
            yield attribute.attr


def _is_number(node: nodes.Node) -> bool:
    if isinstance(node, nodes.Filter):
        return node.name in _FILTERS_TO_NUMBERS
    return isinstance(node, nodes.Const) and not isinstance(node.value, str | None)


def _computes_with_cell(tree: nodes.Template, variables: list[str]) -> bool:
    """Tell whether a template treats a cell, which is text, as a number.

    Python would not complain: the cell 5 times 2 would be 55, and the cell 1 would not equal 1.
    """

    cell_names = set(variables)

    def is_cell(node: nodes.Node) -> bool:
        if isinstance(node, nodes.Filter) and node.name in _FILTERS_THAT_KEEP_TEXT:
            return node.node is not None and is_cell(node.node)
        if isinstance(node, nodes.Or):
            return is_cell(node.left) or is_cell(node.right)
        if isinstance(node, nodes.Getitem | nodes.Getattr):
            return _is_row(node.node)
        return isinstance(node, nodes.Name) and node.name in cell_names

    def is_cell_or_cells(node: nodes.Node) -> bool:
        return any(map(is_cell, node.items)) if isinstance(node, nodes.List) else is_cell(node)

    def misuses_cell(*operands: nodes.Node, needs_numbers: bool) -> bool:
        return any(map(is_cell, operands)) and (needs_numbers or any(map(_is_number, operands)))

    for assignment in tree.find_all(nodes.Assign):
        if isinstance(assignment.target, nodes.Name) and is_cell(assignment.node):
            cell_names.add(assignment.target.name)
    for operation in tree.find_all(nodes.BinExpr):
        left, right = operation.left, operation.right
        # A cell plus other text joins them. The sum of two cells is more likely meant as a sum.
        may_join = isinstance(operation, nodes.Add) and not (is_cell(left) and is_cell(right))
        is_logical = isinstance(operation, nodes.And | nodes.Or)
        if not is_logical and misuses_cell(left, right, needs_numbers=not may_join):
            return True
    for comparison in tree.find_all(nodes.Compare):
        operand = comparison.ops[0]
        if misuses_cell(
            comparison.expr, operand.expr, needs_numbers=operand.op in _ORDER_COMPARISONS
        ):
            return True
    return any(
        call.name in _FILTERS_OF_NUMBERS and call.node and is_cell_or_cells(call.node)
        for call in tree.find_all(nodes.Filter)
    )


def _check_joined_names(tree: nodes.Template) -> None:
    """Refuse `Jméno ~ " " ~ Příjmení | salutation`, which would greet the last part alone."""
    for joined in tree.find_all(nodes.Concat):
        last = joined.nodes[-1]
        needs_whole_name = isinstance(last, nodes.Filter) and last.name in _FILTERS_OF_WHOLE_NAMES
        has_cell = any(isinstance(part, nodes.Name | nodes.Getitem) for part in joined.nodes)
        if needs_whole_name and has_cell:
            raise InputError("a filter takes only the last of the joined parts; put them in ( )")


class TemplateReader:
    """Reads and checks the values of --add, such as Oslovení={{ Jméno | salutation }}."""

    def __init__(self, czech: Morphology) -> None:
        self._czech = czech
        self._jinja = LimitedEnvironment(
            _as_cell_text, extensions=[Czech], undefined=StrictUndefined
        )
        self._jinja.czech = czech  # type: ignore[attr-defined]
        del self._jinja.filters["count"]  # Jinja's is a length, and would be taken for `counted`
        self._jinja.filters.update(int=_czech_conversion(int), float=_czech_conversion(float))
        self._jinja.limit_filters()

    def read_column(self, definition: str) -> NewColumn:
        """Return the column that NAME=TEMPLATE defines, or raise InputError for a mistake."""
        name, equals_sign, source = normalize_unicode(definition).partition("=")
        name = name.strip()
        if not equals_sign or not name or "{" in name:
            raise InputError(f"--add {definition!r}: write a column's name, =, and its template")
        try:
            return self._compile(name, source)
        except TemplateSyntaxError as error:
            may_be_spaced_name = "expected token" in str(error)
            hint = f'; for a name with spaces, write {ROW}["…"]' if may_be_spaced_name else ""
            raise InputError(f"--add {name}: {error.message}{hint}") from None
        except InputError as error:
            raise InputError(f"--add {name}: {error}") from None
        except (RecursionError, SyntaxError, MemoryError):  # of Python's own compiler too
            raise InputError(f"--add {name}: the template is nested too deeply") from None
        except ValueError:
            raise InputError(f"--add {name}: the template has a number that is too long") from None

    def _compile(self, name: str, source: str) -> NewColumn:
        if ("{" in source or "|" in source) and not re.search(r"\{[{%]", source):
            raise InputError("a template stands between {{ and }}")
        tree = self._jinja.parse(source)
        self._check_calls(tree)
        _check_joined_names(tree)
        variables = sorted(meta.find_undeclared_variables(tree) - {ROW, *self._jinja.globals})
        if _computes_with_cell(tree, variables):
            raise InputError("a cell is text; compute with `Cell | number`, and join with ~")
        filtered_texts = [
            str(call.node.value)
            for call in tree.find_all(nodes.Filter)
            if call.name in _CZECH_FILTERS and isinstance(call.node, nodes.Const)
        ]
        greets = any(call.name == "salutation" for call in tree.find_all(nodes.Filter))
        row_keys, template = list(_row_keys(tree)), self._jinja.compile_limited(tree)
        return NewColumn(name, template, variables, row_keys, filtered_texts, greets)

    def _check_calls(self, tree: nodes.Template) -> None:
        """Refuse an unknown filter or test, and wrong options of a Czech filter."""
        for call in tree.find_all((nodes.Filter, nodes.Test)):
            assert isinstance(call, nodes.Filter | nodes.Test)
            is_filter = isinstance(call, nodes.Filter)
            known_names = self._jinja.filters if is_filter else self._jinja.tests
            if call.name not in known_names:
                hint = "".join(
                    f". Did you mean {near}?" for near in nearest_names(call.name, known_names)
                )
                raise InputError(f"no {'filter' if is_filter else 'test'} {call.name!r}{hint}")
            if isinstance(call, nodes.Filter) and call.name in _CZECH_FILTERS and not call.dyn_args:
                try:
                    self._check_options(call)
                except (TypeError, MorphcfgError) as error:
                    raise InputError(f"{call.name}: {error}") from None

    def _check_options(self, call: nodes.Filter) -> None:
        """Build the request of a Czech filter from its constant arguments, which checks them.

        Raise TypeError if the arguments do not fit the filter at all.
        """
        keywords = {str(keyword.key): keyword.value for keyword in call.kwargs}
        if request_type := LETTER_REQUESTS.get(call.name):
            arguments = inspect.signature(request_type).bind(*call.args, **keywords).arguments
        else:
            method_signature = inspect.signature(getattr(self._czech, METHODS[call.name]))
            arguments = method_signature.bind(call.node, *call.args, **keywords).arguments
            request_type = _REQUESTS.get(METHODS[call.name])
        # Whether a preposition is right depends on the case, which may come from a cell.
        has_variable_case = "case" in arguments and not isinstance(arguments["case"], nodes.Const)
        if not request_type or has_variable_case:
            return
        constants = {
            name: argument.value
            for name, argument in arguments.items()
            if isinstance(argument, nodes.Const)
            and name in inspect.signature(request_type).parameters
        }
        if "preposition" in constants and call.name in METHODS:
            constants["analyze"] = self._czech.analyze  # the user's lexicon may have added it
        request_type(**constants)
