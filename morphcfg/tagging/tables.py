"""The tagger's files: a comment, sorted lines of a key and a value, and a closing line."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from morphcfg.errors import unreadable
from morphcfg.shipped import shipped_bytes, shipped_path

_END = b"\n...\n"
_SEARCHES = 6000  # take as long as reading a table whole


class SortedFile:
    """A short text needs few keys, so the first are found by bisection."""

    def __init__(self, name: str) -> None:
        self._name, self._data, self._searches = name, shipped_bytes(name), 0
        if b"\r" in self._data[:1000]:  # a checkout with the line ends of Windows
            self._data = self._data.replace(b"\r", b"")
        if not self._data.endswith(_END):
            raise unreadable(shipped_path(name), None)
        self._start, self._end = self._data.index(b"\n") + 1, len(self._data) - len(_END)
        self.get: Callable[[str], str | None] = self._search

    def _search(self, key: str) -> str | None:
        self._searches += 1
        if self._searches >= _SEARCHES and self.get == self._search:
            self.get = self._whole().get
        data, wanted, low, high = self._data, f"{key}\t".encode(), self._start, self._end
        while low < high:
            start = data.rindex(b"\n", 0, (low + high) // 2) + 1
            line = data[start : data.index(b"\n", start)]
            if line.startswith(wanted):
                return line.removeprefix(wanted).decode()
            low, high = (start + len(line) + 1, high) if line < wanted else (low, start)
        return None

    def _whole(self) -> dict[str, str]:
        try:
            text = self._data[self._start : self._end].decode()
            cells = iter(text.replace("\n", "\t").split("\t"))
            return dict(zip(cells, cells, strict=True))
        except ValueError:
            raise unreadable(shipped_path(self._name), None) from None


table_of = cache(SortedFile)
