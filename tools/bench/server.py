"""A benchmark of `morphcfg serve` under many clients at once, which share the cores with it."""

from __future__ import annotations

import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from http import HTTPStatus
from http.client import HTTPConnection
from itertools import cycle, islice
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from tools.bench.inputs import ROOT, commonest_words
from tools.bench.timing import MORPHCFG

CLIENTS = 32
REQUESTS = 6400  # in each workload, from all clients together
SENTENCES_PER_PAGE = 40


def _read_data_lines(path: Path) -> list[str]:
    """Return the lines of a file that are neither blank nor comments."""
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def _read_sentences() -> list[str]:
    """Return the tagger's extra training sentences, without the label after a word's slash."""
    return [
        " ".join(word.partition("/")[0] for word in line.split())
        for line in _read_data_lines(ROOT / "tools/tagger/sentences.txt")
    ]


def _read_capitalised_phrases() -> list[str]:
    """Return the test phrases that begin with a capital. Some of the others need a preposition."""
    rows = (line.split("\t") for line in _read_data_lines(ROOT / "tests/cases/phrases.tsv"))
    return [phrase for _kind, phrase, *_ in rows if phrase[0].isupper()]


def _make_urls(route: str, texts: list[str], **parameters: str) -> list[str]:
    """Return a URL without a host for each text, such as /analyze?data=matce."""
    return [f"/{route}?{urlencode({'data': text, **parameters})}" for text in texts]


def _make_workloads() -> dict[str, list[str]]:
    """Return the URLs to request for each row of the table, by the row's label."""
    sentences = _read_sentences()
    pages = [
        " ".join(sentences[start : start + SENTENCES_PER_PAGE])
        for start in range(len(sentences) - SENTENCES_PER_PAGE)
    ]
    return {
        "/analyze, a word": _make_urls("analyze", commonest_words(REQUESTS)),
        "/inflect, a phrase": _make_urls("inflect", _read_capitalised_phrases(), case="7"),
        "/tag, a sentence": _make_urls("tag", sentences),
        f"/tag, {SENTENCES_PER_PAGE} sentences": _make_urls("tag", pages),
    }


def _run_client(address: str, urls: list[str]) -> None:
    """Request the URLs one after another over one connection. Exit if the server refuses one."""
    connection = HTTPConnection(address)
    for url in urls:
        connection.request("GET", url)
        response = connection.getresponse()
        body = response.read()
        if body and response.status != HTTPStatus.OK:
            raise SystemExit(f"{url}: status {response.status}")


def _measure_request_rate(address: str, urls: list[str]) -> float:
    """Return the requests answered per second. The URLs repeat until there are enough of them."""
    requests = list(islice(cycle(urls), REQUESTS))
    urls_by_client = [requests[client::CLIENTS] for client in range(CLIENTS)]
    started = time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as pool:
        list(pool.map(partial(_run_client, address), urls_by_client))  # raises a client's error
    return REQUESTS / (time.perf_counter() - started)


def _measure_megabytes(process_id: int) -> float:
    """Return the memory of a process and its descendants, with shared pages counted once."""
    process_folder = Path(f"/proc/{process_id}")
    # The proportional set size (Pss) divides each shared page among the processes that share it.
    _, _, after_label = (process_folder / "smaps_rollup").read_text().partition("Pss:")
    kilobytes = int(after_label.split()[0])
    child_ids = [
        int(child_id)
        for path in process_folder.glob("task/*/children")
        for child_id in path.read_text().split()
    ]
    return kilobytes / 1024 + sum(map(_measure_megabytes, child_ids))


def time_server(_folder: Path, _rounds: int) -> None:
    """Start a server, and print its speed and memory under each workload, which runs once."""
    print(f"\nThe server, {CLIENTS} clients")
    # With port 0 the server takes a free port. Its first line of output is its URL.
    with subprocess.Popen([MORPHCFG, "serve", "--port", "0"], stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout
            address = urlsplit(server.stdout.readline().decode()).netloc
            for label, urls in _make_workloads().items():
                rate = _measure_request_rate(address, urls)
                print(f"  {label:34}{rate:8.0f} a second{_measure_megabytes(server.pid):6.0f} MB")
        finally:
            server.terminate()
