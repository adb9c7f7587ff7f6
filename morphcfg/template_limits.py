"""A Jinja sandbox in which a template cannot run on for long or fill the memory.

Jinja's own sandbox keeps a template away from Python's insides, but lets it compute 9**9**9. Here
each operation is refused beforehand if its result could be huge, and each step is paid for from a
budget. The limits catch mistakes. They are not a defence against a hostile author.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from math import log10, prod
from typing import Any

from jinja2 import nodes, pass_context
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.visitor import NodeTransformer

from morphcfg.errors import LimitError

_MOST_DIGITS, _LARGEST_VALUE, _MOST_STEPS = 1000, 1_000_000, 100_000
_CHARACTERS_PER_STEP = 1000  # handling so much text counts as one step
_LARGEST_PRODUCT = 50 * _LARGEST_VALUE  # of the sizes of two arguments, as those of `replace`
# The filters and methods whose numeric arguments say how large their result is.
_SIZED_BY_NUMBERS = re.compile(
    "batch|center|expandtabs|indent|[lr]just|round|slice|to_bytes|tojson|zfill"
)
_HUGE_WIDTH = re.compile(r"(?:%|\{[^{}]*:)[^{}%a-zA-Z]*(?:\d{7}|\*|\{)")  # %9999999d, {:>9999999}
_SLOW_FILTER = "rewrite"  # it parses sentences, so each character counts as a step
_CHECKED, _COUNTED = "_checked", "_counted"  # filters that are put into each template


def _size_of(value: object, most: int = _LARGEST_VALUE) -> int:
    """Return the characters and items in a value. The counting may stop once it is over `most`."""
    if isinstance(value, str | bytes):
        return len(value)
    if not isinstance(value, list | tuple | dict):
        return 1
    size = 0
    for item in value.items() if isinstance(value, dict) else value:
        size += 1 + _size_of(item, most - size)
        if size > most:
            break
    return size


def _check_size(size: float, most: int = _LARGEST_VALUE) -> None:
    if size > most:
        raise LimitError(f"the template makes a value of over {_LARGEST_VALUE:,} characters")


def _check_digits(digits: float) -> None:
    if digits > _MOST_DIGITS:
        raise LimitError(f"the template makes a number of over {_MOST_DIGITS:,} digits")


def _check_arguments(name: str, value: object, arguments: Collection[object]) -> None:
    """Refuse to call a filter or a method on a value if the result could be huge."""
    sizes = list(map(_size_of, (value, *arguments)))
    if _SIZED_BY_NUMBERS.fullmatch(name):
        sizes += [abs(argument) for argument in arguments if isinstance(argument, int)]
        _check_size(max(sizes))
    _check_size(prod(sorted(sizes)[-2:]), _LARGEST_PRODUCT)
    if "format" in name and isinstance(value, str) and _HUGE_WIDTH.search(value):
        raise LimitError("the template's format asks for a width that is not a small constant")


class _CheckInserter(NodeTransformer):
    """Passes to our filters what the sandbox has no hook for: loops, joins and literal lists."""

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        node = super().generic_visit(node)
        if isinstance(node, nodes.For):
            node.iter = nodes.Filter(node.iter, _COUNTED, [], [], None, None)
        is_value = not isinstance(node, nodes.Tuple) or node.ctx == "load"
        if is_value and isinstance(node, nodes.Concat | nodes.List | nodes.Dict | nodes.Tuple):
            return nodes.Filter(node, _CHECKED, [], [], None, None)
        return node


class LimitedEnvironment(ImmutableSandboxedEnvironment):
    """Renders one template at a time, and raises LimitError if it goes too far."""

    intercepted_binops = frozenset(["+", "*", "**", "%"])

    def __init__(self, to_text: Callable[[object], object], **options: Any) -> None:
        """`to_text` turns an expression's value into what is written."""
        # The optimiser would compute constants while compiling, where nothing checks them.
        super().__init__(
            finalize=lambda value: to_text(self._checked(value)), optimized=False, **options
        )
        self._steps = 0.0
        del self.globals["lipsum"]

    def limit_filters(self) -> None:
        """Put the limits on all filters. This is called once they have been added."""
        self.filters = {name: self._limited(name, apply) for name, apply in self.filters.items()}
        self.filters[_CHECKED] = pass_context(lambda _context, value: self._checked(value))
        self.filters[_COUNTED] = pass_context(lambda _context, items: self._counted(items))

    def compile_limited(self, tree: nodes.Template) -> Callable[[Mapping[str, object]], str]:
        """Return a function that renders a template with given variables, on a fresh budget."""
        tree = _CheckInserter().visit(tree)
        template = self.from_string(tree.set_environment(self).set_lineno(1))

        def render(variables: Mapping[str, object]) -> str:
            self._steps = 0
            text = template.render(variables)
            _check_size(len(text))
            return text

        return render

    def _checked(self, value: Any) -> Any:
        """Return a value after paying for it. Raises LimitError if it is too large or too late."""
        size = _size_of(value)
        _check_size(size)
        if isinstance(value, int):
            _check_digits(value.bit_length() * log10(2))
        self._steps += 1 + (size / _CHARACTERS_PER_STEP if isinstance(value, str) else size / 10)
        if self._steps > _MOST_STEPS:
            raise LimitError(f"the template takes over {_MOST_STEPS:,} steps for one cell")
        return value

    def _counted(self, items: Iterable[object]) -> Iterator[object]:
        return map(self._checked, items)

    def _limited(self, name: str, apply: Callable[..., object]) -> Callable[..., object]:
        @pass_context
        def limited(context: Context, value: object, *args: object, **named: object) -> object:
            _check_arguments(name, value, (*args, *named.values()))
            if name == _SLOW_FILTER:
                self._steps += _size_of(value)
                self._checked(value)
            return self._checked(context.call(apply, value, *args, **named))

        return limited

    def call(self, context: Context, function: Any, /, *args: Any, **named: Any) -> Any:
        """Call a method, a macro or a function such as `range`, within the limits."""
        method = getattr(function, "__wrapped__", function)  # the sandbox wraps str.format
        owner = getattr(method, "__self__", None)
        if not isinstance(owner, LoopContext):
            _check_arguments(getattr(method, "__name__", ""), owner, (*args, *named.values()))
        try:
            return self._checked(super().call(context, function, *args, **named))
        except (OverflowError, RecursionError):  # a huge range, or a macro that calls itself
            raise LimitError(
                f"the template takes over {_MOST_STEPS:,} steps for one cell"
            ) from None

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        """Compute +, *, ** or %, unless the result would be huge."""
        if operator == "**" and isinstance(left, int) and isinstance(right, int) and abs(left) > 1:
            _check_digits(min(right, _LARGEST_VALUE) * log10(abs(left)))
        elif operator == "*" and isinstance(left, int) != isinstance(right, int):
            times, repeated = (left, right) if isinstance(left, int) else (right, left)
            if isinstance(repeated, str | bytes | list | tuple):
                _check_size(times * _size_of(repeated))
        elif operator == "%":
            _check_arguments("format", left, [right])
        return self._checked(super().call_binop(context, operator, left, right))
