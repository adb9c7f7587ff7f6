"""Answering batches in several processes, in order."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from multiprocessing.connection import wait
from queue import Queue

from morphcfg.batch.answers import Answerer, Answers, LineCache
from morphcfg.errors import MorphcfgError
from morphcfg.text.decoding import Batch

_cache: LineCache


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(1)


def _start(answerer: Answerer) -> None:
    global _cache
    _cache = LineCache(answerer)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _answer(batch: Batch) -> Answers:
    return _cache(batch)


def in_parallel(answerer: Answerer, batches: Iterable[Batch], jobs: int) -> Iterator[Answers]:
    """A thread reads ahead, so that an answer is written even while the input is idle."""
    pending: Queue[Future[Answers] | BaseException | None] = Queue(maxsize=3 * jobs)
    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(answerer,))

    def read() -> None:
        try:
            for batch in batches:
                pending.put(pool.submit(_answer, batch))
            pending.put(None)
        except Exception as error:
            pending.put(error)

    try:
        pool.submit(_answer, Batch(0, [])).result()  # fork before there is a second thread
        threading.Thread(target=read, daemon=True).start()
        while item := pending.get():
            if isinstance(item, BaseException):
                raise item
            yield item.result()
    except BrokenExecutor:
        raise MorphcfgError("a worker process died; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)
