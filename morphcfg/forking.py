"""Keeping a forked process from waiting for a lock that a thread of its parent held.

Only the thread that forks lives on in the child, so such a lock is never released there. morphcfg
loads much at its first use, and three kinds of lock could be held then: that of
`functools.cached_property` in Python 3.11, the phrase parser's, and that of an import.
"""

from __future__ import annotations

import importlib
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Generic, TypeVar

_Value = TypeVar("_Value")
_IMPORTED_LATE = ("morphcfg", "numpy", "yaml")

# A fork waits until this is free, so that what it guards is whole in the child.
FORK_SAFE_LOCK = threading.RLock()


class cached_property(Generic[_Value]):  # noqa: N801
    """Like that of functools, but with no lock. Two threads may compute it, and share one value."""

    def __init__(self, compute: Callable[[Any], _Value]) -> None:
        self._compute, self.__doc__ = compute, compute.__doc__

    def __get__(self, instance: object, owner: type | None = None) -> _Value:
        if instance is None:
            return self  # type: ignore[return-value]
        value: _Value = vars(instance).setdefault(self._compute.__name__, self._compute(instance))
        return value


def _before_fork() -> None:
    """Wait for the imports that other threads have begun, and then take the lock."""
    under_way = getattr(getattr(importlib, "_bootstrap", None), "_module_locks", {})
    awaited: set[str] = set()
    while names := {name for name in list(under_way) if name.startswith(_IMPORTED_LATE)} - awaited:
        for name in names:
            with suppress(ImportError):
                importlib.import_module(name)  # it returns when the other thread has finished
        awaited |= names
    FORK_SAFE_LOCK.acquire()


if hasattr(os, "register_at_fork"):  # Windows does not fork
    os.register_at_fork(
        before=_before_fork,
        after_in_parent=FORK_SAFE_LOCK.release,
        after_in_child=FORK_SAFE_LOCK.release,
    )
