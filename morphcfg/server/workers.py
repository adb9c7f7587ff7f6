"""Every request is answered in a worker process, which can be stopped at the request's deadline."""

from __future__ import annotations

import signal
from collections.abc import Callable
from typing import TypeVar

import anyio
import anyio.to_process
from starlette.exceptions import HTTPException

SECONDS = 20
PARSE_SECONDS = 5
QUICK_SECONDS = 2
_MOST_WAITING = 64
_Result = TypeVar("_Result")


def _without_interrupts(work: Callable[[], _Result]) -> _Result:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the server's to handle
    return work()


class Lane:
    """So many requests at a time, each for so many seconds. Others wait, but not for ever."""

    def __init__(self, width: int, seconds: float, most_waiting: int = _MOST_WAITING) -> None:
        self.seconds = seconds
        self._places, self._processes = anyio.Semaphore(width), anyio.CapacityLimiter(width)
        self._most_waiting = most_waiting

    async def _enter(self) -> None:
        if self._places.statistics().tasks_waiting < self._most_waiting:
            with anyio.move_on_after(SECONDS):
                return await self._places.acquire()
        raise HTTPException(503, "The server is busy.", {"Retry-After": str(SECONDS)})

    async def run(self, work: Callable[[], _Result]) -> _Result | None:
        """None if the time ran out."""
        await self._enter()
        try:
            with anyio.move_on_after(self.seconds):
                return await anyio.to_process.run_sync(
                    _without_interrupts, work, cancellable=True, limiter=self._processes
                )
            return None
        except anyio.BrokenWorkerProcess:
            raise HTTPException(
                500, "The worker process died; it was killed, or ran out of memory."
            ) from None
        finally:
            self._places.release()


class Workers:
    """Three lanes, so that neither long texts nor a class at the workbench delay a short request.

    A short request that turns out to be slow is stopped, and starts again among the long ones.
    """

    def __init__(self) -> None:
        self._short = Lane(3, QUICK_SECONDS, most_waiting=1024)
        self._long, self._grammars = Lane(2, SECONDS), Lane(2, PARSE_SECONDS)

    async def run(self, work: Callable[[], _Result], *, is_short: bool, is_parse: bool) -> _Result:
        lanes = [self._grammars] if is_parse else [self._short] * is_short + [self._long]
        for lane in lanes:
            if (result := await lane.run(work)) is not None:
                return result
        stopped = f"The work was stopped at its limit of {lane.seconds} seconds."
        raise HTTPException(422, stopped + " Try the algorithm chart or earley." * is_parse)
