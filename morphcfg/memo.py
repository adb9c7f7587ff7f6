"""A cache of a function's results that is as quick to read as a dict."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Generic, TypeVar

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


class Memo(dict[_Key, _Value], Generic[_Key, _Value]):
    """A dict in which `memo[key]` is `function(key)`, computed when it is first asked for.

    It empties itself when it has `size` items. That keeps no record of use, so a hit is cheaper
    than in `lru_cache`. Threads may share it: at worst, two of them compute the same value, and
    both get the one that was stored first.
    """

    __slots__ = ("_function", "_size")

    def __init__(self, function: Callable[[_Key], _Value], size: int = sys.maxsize) -> None:
        self._function, self._size = function, size

    def __missing__(self, key: _Key) -> _Value:
        if len(self) >= self._size:
            self.clear()
        return self.setdefault(key, self._function(key))
