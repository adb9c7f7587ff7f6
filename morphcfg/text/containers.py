"""What a file is by its first bytes: text, compressed text, a workbook, or something else."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator
from importlib import import_module

from morphcfg.errors import InputError

CHUNK = 1 << 16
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
_ZIPPED = {
    "word/document.xml": f"a Word document (.docx); {_AS_TEXT}",
    "ppt/presentation.xml": f"a PowerPoint file (.pptx); {_AS_TEXT}",
    "content.xml": "an OpenDocument file (.odt, .ods); save it as text, CSV or .xlsx",
    "META-INF/container.xml": f"an EPUB book; {_AS_TEXT}",
}


def is_packed(start: bytes) -> bool:
    return start.startswith(_ZIP) or any(re.match(magic, start) for magic in _COMPRESSED)


class Contents:
    """The bytes of the text in a file, as they arrive. A workbook gives tab-separated UTF-8."""

    def __init__(
        self, file: io.BufferedReader, name: str, notify: Callable[[str], None] | None = None
    ) -> None:
        self._file, self._name, self._notify = file, name, notify
        self._start = file.peek(CHUNK)
        self.is_workbook = self._start.startswith(_ZIP)

    def __iter__(self) -> Iterator[bytes]:
        module = next((m for magic, m in _COMPRESSED.items() if re.match(magic, self._start)), "")
        if self.is_workbook:
            chunks = self._workbook()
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
        import zlib

        try:
            with import_module(module).open(self._file) as file:
                yield from iter(lambda: file.read1(CHUNK), b"")
        except (EOFError, OSError, lzma.LZMAError, zlib.error) as error:
            raise InputError(f"{self._name}: the compressed data is damaged: {error}") from None

    def _workbook(self) -> Iterator[bytes]:
        import zipfile

        from morphcfg.text.workbooks import sheet_lines

        data = self._file.read()
        try:
            members = zipfile.ZipFile(io.BytesIO(data)).namelist()
        except zipfile.BadZipFile:
            raise InputError(f"{self._name}: this is a damaged .xlsx, .docx or zip file") from None
        if "xl/workbook.xml" not in members:
            kinds = (what for member, what in _ZIPPED.items() if member in members)
            raise InputError(f"{self._name}: this is {next(kinds, f'a zip archive; {_UNPACK}')}")
        held = bytearray()
        for line in sheet_lines(data, self._name, self._notify):
            held += line.encode()
            if len(held) > CHUNK:
                yield bytes(held)
                held.clear()
        yield bytes(held)
