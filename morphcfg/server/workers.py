"""Every request is answered in a worker process, which can be stopped at the request's deadline."""

from __future__ import annotations

import signal
from collections.abc import Callable
from typing import TypeVar

import anyio
import anyio.to_process
from starlette.exceptions import HTTPException

SECONDS = 20  # the longest that a request may work, and the longest that it may wait in a queue
PARSE_SECONDS = 5  # for a parse by the visitor's own grammar
QUICK_SECONDS = 2  # for a short request's first try
_MOST_WAITING = 64
_Result = TypeVar("_Result")


def _run_ignoring_interrupts(work: Callable[[], _Result]) -> _Result:
    """Do the work in a worker process, and leave Ctrl-C for the server to handle."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return work()


class Lane:
    """A queue of requests, of which `width` run at a time, each for at most `seconds`."""

    def __init__(self, width: int, seconds: float, most_waiting: int = _MOST_WAITING) -> None:
        self.seconds = seconds
        # Requests queue at the semaphore, so that the wait does not count towards their deadline.
        self._places = anyio.Semaphore(width)
        self._processes = anyio.CapacityLimiter(width)  # in place of anyio's limit for all lanes
        self._most_waiting = most_waiting

    async def _take_place(self) -> None:
        """Wait for a free place. Refuse the request if the queue is full or moves too slowly."""
        if self._places.statistics().tasks_waiting < self._most_waiting:
            with anyio.move_on_after(SECONDS):
                return await self._places.acquire()
        raise HTTPException(503, "The server is busy.", {"Retry-After": str(SECONDS)})

    async def run(self, work: Callable[[], _Result]) -> _Result | None:
        """Return the result of `work` from a worker process, or None if its time ran out."""
        await self._take_place()
        try:
            with anyio.move_on_after(self.seconds):
                return await anyio.to_process.run_sync(
                    _run_ignoring_interrupts, work, cancellable=True, limiter=self._processes
                )
            return None
        except anyio.BrokenWorkerProcess:
            raise HTTPException(
                500, "The worker process died; it was killed, or ran out of memory."
            ) from None
        finally:
            self._places.release()


class Workers:
    """Three lanes, so that neither long texts nor students' grammars delay a short request.

    A short request that turns out to be slow is stopped, and starts again among the long ones.
    """

    def __init__(self) -> None:
        self._short = Lane(width=3, seconds=QUICK_SECONDS, most_waiting=1024)
        self._long = Lane(width=2, seconds=SECONDS)
        self._parses = Lane(width=2, seconds=PARSE_SECONDS)

    async def run(self, work: Callable[[], _Result], *, is_short: bool, is_parse: bool) -> _Result:
        """Return the result of `work`, which must not be None, or raise an HTTPException."""
        if is_parse:
            lanes = [self._parses]
        elif is_short:
            lanes = [self._short, self._long]
        else:
            lanes = [self._long]
        for lane in lanes:
            if (result := await lane.run(work)) is not None:
                return result
        message = f"The work was stopped at its limit of {lanes[-1].seconds} seconds."
        if is_parse:
            message += " Try the algorithm chart or earley."
        raise HTTPException(422, message)
