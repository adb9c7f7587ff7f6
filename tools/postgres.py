"""A PostgreSQL of Debian's, started on loopback for a while, with an export as its dictionary."""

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

_LOOPBACK = "127.0.0.1"


def _free_port() -> int:
    with socket.socket() as own:
        own.bind((_LOOPBACK, 0))
        return int(own.getsockname()[1])


@contextmanager
def postgres_with(export: Path) -> Iterator[Callable[[str], str]]:
    """Gives a function that runs SQL, in which the export's files are named morphcfg.

    PostgreSQL reads dictionaries only from its own folder, so this must be allowed to write there.
    """
    programs = Path(max(glob("/usr/lib/postgresql/*/bin")))
    user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
    name, port = f"morphcfg_{os.getpid()}", str(_free_port())

    def run(program: str, *arguments: str, sql: str = "") -> str:
        command = [str(programs / program), *arguments]
        done = subprocess.run(
            command, input=sql, user=user, cwd="/", capture_output=True, encoding="utf-8"
        )
        if done.returncode:
            raise RuntimeError(f"{program}: {done.stderr}")
        return done.stdout

    def query(sql: str) -> str:
        options = f"-XqAt -v ON_ERROR_STOP=1 -h {_LOOPBACK} -p {port} postgres"
        return run("psql", *options.split(), sql=sql.replace("= morphcfg", f"= {name}"))

    with ExitStack() as stack:
        data = stack.enter_context(TemporaryDirectory())
        if user:
            shutil.chown(data, user)
        for ours, theirs in (("aff", "affix"), ("dic", "dict")):
            target = Path(
                f"/usr/share/postgresql/{programs.parent.name}/tsearch_data/{name}.{theirs}"
            )
            shutil.copyfile(export / f"morphcfg.{ours}", target)
            stack.callback(target.unlink)
        run("initdb", "--no-sync", "--encoding=UTF8", "--locale=C.UTF-8", data)
        settings = f"-h {_LOOPBACK} -p {port} -k {data}"
        run("pg_ctl", "start", "-D", data, "-l", f"{data}/log", "-o", settings)
        stack.callback(run, "pg_ctl", "stop", "-D", data, "-m", "immediate")
        yield query
