"""Answering batches in several processes, in order."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from multiprocessing.connection import wait
from queue import Queue
from typing import Any, TypeVar

from morphcfg.errors import MorphcfgError

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_work: Callable[[Any], Any]


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(1)


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _answer(batch: object) -> Any:
    return _work(batch)


def in_parallel(
    work: Callable[[_Item], _Result], batches: Iterable[_Item], jobs: int
) -> Iterator[_Result]:
    """A thread reads ahead, so that an answer is written even while the input is idle."""
    pending: Queue[Future[_Result] | BaseException | None] = Queue(maxsize=3 * jobs)
    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(work,))

    def read() -> None:
        try:
            for batch in batches:
                pending.put(pool.submit(_answer, batch))
            pending.put(None)
        except Exception as error:
            pending.put(error)

    try:
        pool.submit(int).result()  # fork before there is a second thread
        threading.Thread(target=read, daemon=True).start()
        while item := pending.get():
            if isinstance(item, BaseException):
                raise item
            yield item.result()
    except BrokenExecutor:
        raise MorphcfgError("a worker process died; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)
