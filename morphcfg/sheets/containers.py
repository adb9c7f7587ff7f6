"""Telling by its first bytes what a file is (text, compressed text, a workbook), and opening it."""

from __future__ import annotations

import io
import re
import zlib
from collections.abc import Iterator
from importlib import import_module
from typing import TYPE_CHECKING

from morphcfg.errors import InputError, Warn
from morphcfg.sheets.delimited import join_cells

if TYPE_CHECKING:
    from morphcfg.sheets.workbooks import Workbook

CHUNK = 1 << 16  # bytes that are read at once
_ZIP_SIGNATURE = b"PK\x03\x04"  # a workbook is a zip archive
# The signature of each compression, and the standard module that unpacks it.
_COMPRESSIONS = {
    rb"\x1f\x8b": "gzip",
    rb"BZh\d(?:1AY&SY|\x17rE8P)": "bz2",
    rb"\xfd7zXZ\0": "lzma",
}
# The signatures of files that cannot be read, and what to tell the user about each.
_UNREADABLE_KINDS = {
    rb"%PDF-\d": "a PDF; take its text out first, for example with pdftotext",
    rb"\xd0\xcf\x11\xe0": "an old Word or Excel file (.doc, .xls); save it as text, CSV or .xlsx",
    rb"\{\\rtf1": "an RTF document; save it as plain text",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture",
    rb"\x28\xb5\x2f\xfd": "compressed by Zstandard; unpack it first",
    rb"7z\xbc\xaf|Rar!\x1a": "an archive; unpack it first",
    rb"(?s).{257}ustar[\0 ]{1,2}(?:00|\0)": "a tar archive; unpack it first",
}


def _compression_of(start: bytes) -> str | None:
    """Return the module that unpacks a file with these first bytes, or None if none is needed."""
    for signature, module in _COMPRESSIONS.items():
        if re.match(signature, start):
            return module
    return None


def is_packed(start: bytes) -> bool:
    """Tell whether a file with these first bytes is compressed or a workbook."""
    return start.startswith(_ZIP_SIGNATURE) or _compression_of(start) is not None


class Contents:
    """Iterates over the bytes of the text in a file, unpacked, in chunks as they arrive.

    A workbook gives tab-separated UTF-8, from the sheet that `sheet` names or the first visible
    one. `notify` is told what is assumed, and `name` is what messages call the file.
    """

    def __init__(
        self, file: io.BufferedReader, name: str, notify: Warn, sheet: str | None = None
    ) -> None:
        self._file, self._name, self._notify, self._sheet = file, name, notify, sheet
        self._start = file.peek(CHUNK)
        self.is_workbook = self._start.startswith(_ZIP_SIGNATURE)

    def workbook(self) -> Workbook:
        """Read the whole file as a workbook."""
        from morphcfg.sheets.workbooks import Workbook  # with zipfile, a seventh of a cold start

        return Workbook(self._file.read(), self._name, self._sheet, self._notify)

    def __iter__(self) -> Iterator[bytes]:
        if self.is_workbook:
            chunks = self._workbook_as_text()
        elif module := _compression_of(self._start):
            chunks = self._decompressed(module)
        else:
            chunks = iter(lambda: self._file.read1(CHUNK), b"")
        if first := next(chunks, b""):
            for signature, description in _UNREADABLE_KINDS.items():
                if re.match(signature, first):
                    raise InputError(f"{self._name}: this is {description}")
            yield first
            yield from chunks

    def _decompressed(self, module: str) -> Iterator[bytes]:
        import lzma

        try:
            with import_module(module).open(self._file) as file:
                yield from iter(lambda: file.read1(CHUNK), b"")
        except (EOFError, OSError, lzma.LZMAError, zlib.error) as error:
            raise InputError(f"{self._name}: the compressed data is damaged: {error}") from None

    def _workbook_as_text(self) -> Iterator[bytes]:
        chunk = bytearray()
        for row in self.workbook().rows():
            chunk += (join_cells(row.cells, "\t") + "\n").encode()
            if len(chunk) > CHUNK:
                yield bytes(chunk)
                chunk.clear()
        yield bytes(chunk)
