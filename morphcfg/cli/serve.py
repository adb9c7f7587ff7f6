"""morphcfg serve: a web server for the page and the REST interface."""

from __future__ import annotations

import socket

import click

from morphcfg.cli import driver, options


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="The port to listen on. 0 takes any free port.",
)
@click.option(
    "--allow-origin",
    "origins",
    multiple=True,
    metavar="URL",
    help="Let pages from this origin call the server. Repeatable.",
)
@options.user_paths
def serve(
    host: str,
    port: int,
    origins: tuple[str, ...],
    user_paths: options.UserPaths,
) -> None:
    """Serve a page to look at Czech, and a REST interface.

    \b
    Example:
      morphcfg serve --port 8080
    """
    try:
        import python_multipart  # noqa: F401

        from morphcfg.server.app import application
        from morphcfg.server.connections import run
    except ImportError as error:
        raise click.ClickException(
            f"serve needs {error.name}; install it with `pip install 'morphcfg[serve]'`"
        ) from None
    czech = user_paths.morphology()
    listener = _listen(host, port)
    address, port, *_ = listener.getsockname()
    app = application(czech, address, origins)
    url_host = f"[{address}]" if listener.family == socket.AF_INET6 else address
    driver.write(f"http://{url_host}:{port}/\n")
    run(app, listener)


def _listen(host: str, port: int) -> socket.socket:
    """Open the server's socket here, so that a busy port is a clear error and not a log entry."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        raise click.ClickException(
            f"cannot listen on {host}, port {port}: {error.strerror}"
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # send small replies at once
    return listener
