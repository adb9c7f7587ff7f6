"""A real server for the tests."""

import subprocess
from contextlib import contextmanager

from conftest import COMMAND


@contextmanager
def serving(*arguments):
    """Run `morphcfg serve` with these arguments on a free port, and yield its URL."""
    command = [*COMMAND, "serve", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()
