"""morphcfg serve"""

from __future__ import annotations

import socket
from contextlib import suppress

import click

from morphcfg.cli import options, streams
from morphcfg.morphology import Morphology


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="0 takes any free one.",
)
@click.option(
    "--allow-origin",
    "origins",
    multiple=True,
    metavar="URL",
    help="Let pages from there call the server. Repeatable.",
)
@options.user_files
def serve(
    host: str,
    port: int,
    origins: tuple[str, ...],
    lexicons: tuple[str, ...],
    paradigms: tuple[str, ...],
) -> None:
    """Serve a page to look at Czech, and a REST interface.

    \b
    Example:
      morphcfg serve --port 8080
    """
    try:
        import python_multipart  # noqa: F401
        import uvicorn

        from morphcfg.server.app import LONGEST_URL, application
    except ImportError as error:
        raise click.ClickException(
            f"serve needs {error.name}; install it with `pip install 'morphcfg[serve]'`"
        ) from None
    czech = Morphology(lexicons=lexicons, paradigms=paradigms)
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except OSError as error:
        raise click.ClickException(
            f"cannot listen on {host}, port {port}: {error.strerror}"
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    address, port, *_ = listener.getsockname()
    app = application(czech, address, origins)
    streams.write(f"http://{f'[{address}]' if ':' in address else address}:{port}/\n")
    config = uvicorn.Config(
        app,
        log_level="warning",
        http="h11",
        h11_max_incomplete_event_size=8 * LONGEST_URL,  # so that a longer one gets our own error
        timeout_graceful_shutdown=2,
    )

    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            app.state.stop()
            await super().shutdown(sockets)

    with suppress(KeyboardInterrupt):
        Server(config).run([listener])
