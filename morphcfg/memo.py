"""A table of what a function has said."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Generic, TypeVar

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


class Memo(dict[_Key, _Value], Generic[_Key, _Value]):
    """It starts anew when it has `size` items. A hit costs less than one in `lru_cache`.

    Threads may share it: at worst, two of them work out one value, and both get the first.
    """

    __slots__ = ("_function", "_size")

    def __init__(self, function: Callable[[_Key], _Value], size: int = sys.maxsize) -> None:
        self._function, self._size = function, size

    def __missing__(self, key: _Key) -> _Value:
        if len(self) >= self._size:
            self.clear()
        return self.setdefault(key, self._function(key))
