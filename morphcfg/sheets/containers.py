"""What a file is by its first bytes: text, compressed text, a workbook, or something else."""

from __future__ import annotations

import io
import re
import zlib
from collections.abc import Callable, Iterator
from importlib import import_module
from typing import TYPE_CHECKING, Any

from morphcfg.errors import InputError
from morphcfg.sheets.delimited import joined

if TYPE_CHECKING:
    from morphcfg.sheets.workbooks import Workbook

CHUNK = 1 << 16
_TAB = "\t"
_ZIP = b"PK\x03\x04"
_COMPRESSED = {rb"\x1f\x8b": "gzip", rb"BZh\d(?:1AY&SY|\x17rE8P)": "bz2", rb"\xfd7zXZ\0": "lzma"}
_AS_TEXT, _UNPACK = "save it as plain text", "unpack it first"
_FOREIGN = {
    rb"%PDF-\d": "a PDF; take its text out first, for example with pdftotext",
    rb"\xd0\xcf\x11\xe0": "an old Word or Excel file (.doc, .xls); save it as text, CSV or .xlsx",
    rb"\{\\rtf1": f"an RTF document; {_AS_TEXT}",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture",
    rb"\x28\xb5\x2f\xfd": f"compressed by Zstandard; {_UNPACK}",
    rb"7z\xbc\xaf|Rar!\x1a": f"an archive; {_UNPACK}",
    rb"(?s).{257}ustar[\0 ]{1,2}(?:00|\0)": f"a tar archive; {_UNPACK}",
}


def is_packed(start: bytes) -> bool:
    return start.startswith(_ZIP) or any(re.match(magic, start) for magic in _COMPRESSED)


def workbooks() -> Any:
    """The module for .xlsx files. With zipfile, importing it is a seventh of a cold start."""
    return import_module("morphcfg.sheets.workbooks")


class Contents:
    """The bytes of the text in a file, as they arrive. A workbook gives tab-separated UTF-8."""

    def __init__(
        self,
        file: io.BufferedReader,
        name: str,
        notify: Callable[[str], None],
        sheet: str | None = None,
    ) -> None:
        self._file, self._name, self._notify, self._sheet = file, name, notify, sheet
        self._start = file.peek(CHUNK)
        self.is_workbook = self._start.startswith(_ZIP)

    def workbook(self) -> Workbook:
        found: Workbook = workbooks().Workbook(
            self._file.read(), self._name, self._sheet, self._notify
        )
        return found

    def __iter__(self) -> Iterator[bytes]:
        module = next((m for magic, m in _COMPRESSED.items() if re.match(magic, self._start)), "")
        if self.is_workbook:
            chunks = self._as_lines()
        elif module:
            chunks = self._decompressed(module)
        else:
            chunks = iter(lambda: self._file.read1(CHUNK), b"")
        if first := next(chunks, b""):
            for magic, what in _FOREIGN.items():
                if re.match(magic, first):
                    raise InputError(f"{self._name}: this is {what}")
            yield first
            yield from chunks

    def _decompressed(self, module: str) -> Iterator[bytes]:
        import lzma

        try:
            with import_module(module).open(self._file) as file:
                yield from iter(lambda: file.read1(CHUNK), b"")
        except (EOFError, OSError, lzma.LZMAError, zlib.error) as error:
            raise InputError(f"{self._name}: the compressed data is damaged: {error}") from None

    def _as_lines(self) -> Iterator[bytes]:
        held = bytearray()
        for row in self.workbook().rows():
            held += f"{joined(row.cells, _TAB)}\n".encode()
            if len(held) > CHUNK:
                yield bytes(held)
                held.clear()
        yield bytes(held)
