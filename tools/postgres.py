"""A temporary PostgreSQL server that can use morphcfg's Hunspell export as a search dictionary.

It needs Debian's package postgresql, and listens only on the loopback interface.
"""

from __future__ import annotations

import os
import shutil
import socket
import subprocess
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from glob import glob
from pathlib import Path
from tempfile import TemporaryDirectory

RunSql = Callable[[str], str]  # runs SQL in a new session, and returns the rows as text

_LOOPBACK = "127.0.0.1"
# The suffix of each exported file, and the suffix under which PostgreSQL looks for it.
_POSTGRES_SUFFIXES = {"aff": "affix", "dic": "dict"}
# These make psql print nothing but the rows, and fail at the first error.
_PSQL_OPTIONS = ("--no-psqlrc", "--quiet", "--no-align", "--tuples-only", "--set=ON_ERROR_STOP=1")


def _find_free_port() -> int:
    with socket.socket() as probe:
        probe.bind((_LOOPBACK, 0))  # port 0 lets the system choose
        _host, port = probe.getsockname()
        return int(port)


def _server_user() -> str | None:
    """Return the user to switch to, or None to stay. PostgreSQL refuses to run as root."""
    return "postgres" if os.geteuid() == 0 else None


def _run(program: Path, *arguments: str, stdin: str = "") -> str:
    """Run one of PostgreSQL's programs and return its output, or raise RuntimeError."""
    process = subprocess.run(
        [str(program), *arguments],
        input=stdin,
        user=_server_user(),
        cwd="/",  # the user postgres may have no access to the current folder
        capture_output=True,
        encoding="utf-8",
    )
    if process.returncode:
        raise RuntimeError(f"{program.name}: {process.stderr}")
    return process.stdout


@contextmanager
def _installed_dictionary(export: Path, version: str, name: str) -> Iterator[None]:
    """Keep copies of the exported files, under `name`, where that version of PostgreSQL looks."""
    folder = Path("/usr/share/postgresql", version, "tsearch_data")
    with ExitStack() as cleanup:
        for export_suffix, postgres_suffix in _POSTGRES_SUFFIXES.items():
            copy = folder / f"{name}.{postgres_suffix}"
            shutil.copyfile(export / f"morphcfg.{export_suffix}", copy)
            cleanup.callback(copy.unlink)
        yield


@contextmanager
def _running_server(programs: Path, port: str) -> Iterator[None]:
    """Keep a server with an empty database running on the port."""
    with TemporaryDirectory() as data:
        if user := _server_user():
            shutil.chown(data, user)
        _run(programs / "initdb", "--no-sync", "--encoding=UTF8", "--locale=C.UTF-8", data)
        settings = f"-h {_LOOPBACK} -p {port} -k {data}"  # -k is the folder for the Unix socket
        _run(programs / "pg_ctl", "start", "-D", data, "-l", f"{data}/log", "-o", settings)
        try:
            yield
        finally:
            _run(programs / "pg_ctl", "stop", "-D", data, "-m", "immediate")


@contextmanager
def temporary_postgres(export: Path) -> Iterator[RunSql]:
    """Start a server with the Hunspell files of the folder `export`, and yield a way to query it.

    The SQL refers to those files as `DictFile = morphcfg, AffFile = morphcfg`. PostgreSQL reads
    dictionaries only from a system folder, so the caller must be allowed to write there.
    """
    programs = Path(max(glob("/usr/lib/postgresql/*/bin")))
    version = programs.parent.name
    port = str(_find_free_port())
    # All servers share the system folder, so each process gives its copies a different name.
    dictionary_name = f"morphcfg_{os.getpid()}"

    def run_sql(sql: str) -> str:
        sql = sql.replace("= morphcfg", f"= {dictionary_name}")
        connection = ("--host", _LOOPBACK, "--port", port, "--dbname", "postgres")
        return _run(programs / "psql", *_PSQL_OPTIONS, *connection, stdin=sql)

    with _installed_dictionary(export, version, dictionary_name), _running_server(programs, port):
        yield run_sql
