"""Uvicorn's server and connections, changed so that no half-sent request holds anything up."""

from __future__ import annotations

import asyncio
import signal
import socket
import threading
from contextlib import suppress

import h11
import uvicorn
from starlette.applications import Starlette
from uvicorn.protocols.http.h11_impl import H11Protocol

from morphcfg.server.app import LONGEST_URL

READ_SECONDS = 20  # in which a request must arrive whole
_TIMEOUT_RESPONSE = (
    b"HTTP/1.1 408 Request Timeout\r\nContent-Type: text/plain\r\nConnection: close\r\n\r\n"
    b"The request did not arrive in time.\n"
)


class _Connection(H11Protocol):
    """A connection that is closed if a request is slow to arrive, or is arriving at a shutdown."""

    _deadline: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._watch()

    def data_received(self, data: bytes) -> None:
        super().data_received(data)
        self._watch()

    def connection_lost(self, exc: Exception | None) -> None:
        super().connection_lost(exc)
        self._watch()

    def shutdown(self) -> None:
        if self.conn.their_state is h11.SEND_BODY:
            self.transport.close()  # the application sees that the client has gone
        else:
            super().shutdown()

    def _watch(self) -> None:
        """Keep a deadline for as long as the client has more of a request to send."""
        is_reading = self.conn.their_state in (h11.IDLE, h11.SEND_BODY)
        if is_reading and not self.transport.is_closing():
            self._deadline = self._deadline or self.loop.call_later(READ_SECONDS, self._time_out)
        elif self._deadline:
            self._deadline.cancel()
            self._deadline = None

    def _time_out(self) -> None:
        if self.conn.our_state in (h11.IDLE, h11.SEND_RESPONSE):  # no response has begun
            self.transport.write(_TIMEOUT_RESPONSE)
        self.transport.close()


def _keep_interrupts_from_workers() -> None:
    """Block Ctrl-C in this thread, and so in the processes that it starts.

    A terminal sends it to them too, and one that is still starting would print a traceback. An idle
    thread takes the signal instead, and Python then runs the handler in this one.
    """
    if hasattr(signal, "pthread_sigmask"):
        threading.Thread(target=threading.Event().wait, daemon=True).start()
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])


def run(app: Starlette, listener: socket.socket) -> None:
    """Serve the application on a socket that is listening, until Ctrl-C or SIGTERM."""

    class Server(uvicorn.Server):
        """A server that stops the application's work first, so that shutting down is quick."""

        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            app.state.stop()
            await super().shutdown(sockets)

    config = uvicorn.Config(
        app,
        log_level="warning",
        http=_Connection,
        h11_max_incomplete_event_size=8 * LONGEST_URL,  # so that a longer one gets our own error
        timeout_graceful_shutdown=2,
    )
    _keep_interrupts_from_workers()
    with suppress(KeyboardInterrupt):
        Server(config).run([listener])
