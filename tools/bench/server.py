"""The server under 32 clients at once. They share the cores with it."""

from __future__ import annotations

import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from http.client import HTTPConnection
from itertools import cycle, islice
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from tools.bench.morphology import commonest
from tools.bench.timing import MORPHCFG

CLIENTS, REQUESTS = 32, 6400
ROOT = Path(__file__).parents[2]


def _rows(name: str) -> list[str]:
    lines = (ROOT / name).read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def _workloads() -> dict[str, list[str]]:
    sentences = [
        " ".join(word.partition("/")[0] for word in line.split())
        for line in _rows("tools/tagger/sentences.txt")
    ]
    phrases = [line.split("\t")[1] for line in _rows("tests/cases/phrases.tsv")]
    phrases = [phrase for phrase in phrases if phrase[0].isupper()]  # others need a preposition
    pages = [" ".join(sentences[at : at + 40]) for at in range(len(sentences) - 40)]

    def paths(method: str, texts: list[str], **more: str) -> list[str]:
        return [f"/{method}?{urlencode({'data': text, **more})}" for text in texts]

    return {
        "/analyze, a word": paths("analyze", commonest(REQUESTS)),
        "/inflect, a phrase": paths("inflect", phrases, case="7"),
        "/tag, a sentence": paths("tag", sentences),
        "/tag, 40 sentences": paths("tag", pages),
    }


def _client(address: str, paths: list[str]) -> None:
    connection = HTTPConnection(address)
    for path in paths:
        connection.request("GET", path)
        response = connection.getresponse()
        if response.read() and response.status != 200:
            raise SystemExit(f"{path}: status {response.status}")


def _megabytes(process: int) -> float:
    """Of a process and its children, with shared pages counted once."""
    folder = Path(f"/proc/{process}")
    own = int((folder / "smaps_rollup").read_text().partition("Pss:")[2].split()[0]) / 1024
    children = " ".join(path.read_text() for path in folder.glob("task/*/children"))
    return own + sum(_megabytes(int(child)) for child in children.split())


def server(_folder: Path, _rounds: int) -> None:
    print(f"\nThe server, {CLIENTS} clients")
    with subprocess.Popen([MORPHCFG, "serve", "--port", "0"], stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout
            client = partial(_client, urlsplit(process.stdout.readline().decode()).netloc)
            for name, paths in _workloads().items():
                requests = list(islice(cycle(paths), REQUESTS))
                started = time.perf_counter()
                with ThreadPoolExecutor(CLIENTS) as pool:
                    list(pool.map(client, [requests[at::CLIENTS] for at in range(CLIENTS)]))
                rate = REQUESTS / (time.perf_counter() - started)
                print(f"  {name:34}{rate:8.0f} a second{_megabytes(process.pid):6.0f} MB")
        finally:
            process.terminate()
