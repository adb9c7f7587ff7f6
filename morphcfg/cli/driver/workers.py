"""Doing work in several processes, with the results in the order of the input.

What worker processes need is imported only when they are used: it is a quarter of a cold start.
"""

from __future__ import annotations

import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from morphcfg.errors import MorphcfgError

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_ITEMS_AHEAD_PER_WORKER = 3
# In a worker process, the function that it applies. It is sent once, and not with each item.
_work: Callable[[Any], Any]


def map_in_order(
    work: Callable[[_Item], _Result], items: Iterable[_Item], jobs: int
) -> Iterator[_Result]:
    """Apply `work` to each item as `map` does, in `jobs` processes. One job needs no worker."""
    return map(work, items) if jobs == 1 else _map_in_workers(work, items, jobs)


def _exit_with_parent() -> None:
    """Wait until the parent process ends, however it does, and then end this one."""
    import multiprocessing.connection

    if parent := multiprocessing.parent_process():
        multiprocessing.connection.wait([parent.sentinel])
        os._exit(1)


def _start_worker(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _apply_work(item: object) -> Any:
    return _work(item)


def _map_in_workers(
    work: Callable[[_Item], _Result], items: Iterable[_Item], jobs: int
) -> Iterator[_Result]:
    """Yield the results from a pool of processes.

    A second thread reads the items, so that a result is yielded even while the input is idle.
    """
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
    from queue import Queue

    # It holds the future results, and last either None or the error that stopped the reading.
    pending: Queue[Future[_Result] | Exception | None] = Queue(_ITEMS_AHEAD_PER_WORKER * jobs)
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(work,))

    def submit_items() -> None:
        try:
            for item in items:
                pending.put(pool.submit(_apply_work, item))
            pending.put(None)
        except Exception as error:
            pending.put(error)

    try:
        # An empty task makes the pool fork now. Forking is unsafe once there is a second thread.
        pool.submit(int).result()
        threading.Thread(target=submit_items, daemon=True).start()
        while future := pending.get():
            if isinstance(future, Exception):
                raise future
            yield future.result()
    except BrokenExecutor:
        raise MorphcfgError("a worker process died; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)
