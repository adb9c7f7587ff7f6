"""An .xlsx file as a package: a zip archive whose files, called parts, refer to each other.

The conventions are those of ECMA-376, part 2.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import unquote

from morphcfg.errors import InputError
from morphcfg.sheets.xml_parts import as_utf8, children, parse_part, part_bytes

# Against zip bombs: a workbook may always unpack to the first size in bytes, never to more than
# the second, and in between to so many times its packed size. Real ones grow 10 to 30 times.
_HARMLESS_SIZE, _LARGEST_SIZE, _MOST_GROWTH = 20 << 20, 1 << 30, 100
_CONTENT_TYPES = "[Content_Types].xml"
_OTHER_FORMATS = {  # that are zip archives too, each by a part that gives it away
    "word/document.xml": "a Word document (.docx); save it as plain text",
    "ppt/presentation.xml": "a PowerPoint file (.pptx); save it as plain text",
    "content.xml": "an OpenDocument file (.odt, .ods); save it as text, CSV or .xlsx",
    "META-INF/container.xml": "an EPUB book; save it as plain text",
    "xl/workbook.bin": "a binary workbook (.xlsb); save it as .xlsx",
}
# Excel refuses a file named .xlsx that calls itself a template, or that has macros.
_OTHER_WORKBOOK_TYPE = re.compile(rb"application/[\w.-]+\.(?:macroEnabled|template)\.main\+xml")
_WORKBOOK_TYPE = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_MACROS = "vbaProject"  # in the names of the parts that hold macros


class Relationship(NamedTuple):
    """A reference from one part to another."""

    id: str
    type: str  # the last word of its URL: worksheet, styles, table, …
    part: str


def _relationships_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


class Package:
    """The parts of a workbook. Raises InputError for another kind of archive, or a huge one."""

    def __init__(self, data: bytes, file_name: str) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        names = self._archive.namelist()
        for part, description in _OTHER_FORMATS.items():
            if part in names:
                raise InputError(f"{file_name}: this is {description}")
        if _CONTENT_TYPES not in names:
            raise InputError(f"{file_name}: this is a zip archive; unpack it first")
        size = sum(part.file_size for part in self._archive.infolist())
        if size > min(_LARGEST_SIZE, max(_HARMLESS_SIZE, _MOST_GROWTH * len(data))):
            raise InputError(
                f"{file_name}: the workbook unpacks to {size >> 20:,} MB, which is too much for"
                " its size; save the sheet as CSV"
            )
        self._names = {name.lower(): name for name in names}  # a part's name ignores letter case
        self.has_macros = any(_MACROS in name for name in names)

    def read(self, part: str) -> bytes:
        """Return the XML of a part."""
        return as_utf8(self._archive.read(part))

    def relationships(self, part: str) -> list[Relationship]:
        """Return the references of a part to others that exist. The package's own are of ""."""
        name = self._names.get(_relationships_part(part).lower())
        elements = children(parse_part(self.read(name)), "Relationship") if name else []
        relationships = []
        for element in elements:
            target = posixpath.join(posixpath.dirname(part), element.getAttribute("Target"))
            target = posixpath.normpath(target).lstrip("/").lower()
            if target_name := self._names.get(target) or self._names.get(unquote(target)):
                kind = element.getAttribute("Type").rpartition("/")[2]
                relationships.append(Relationship(element.getAttribute("Id"), kind, target_name))
        return relationships

    def related(self, part: str, kind: str) -> list[str]:
        """Return the parts of one type that a part refers to."""
        return [other.part for other in self.relationships(part) if other.type == kind]

    def _without_macros(self, part: str, xml: bytes) -> bytes:
        """Return a list of the package's parts without those that hold macros."""
        if not self.has_macros or not (part == _CONTENT_TYPES or part.endswith(".rels")):
            return xml
        root = parse_part(xml)
        for entry in children(root, "Relationship") + children(root, "Override"):
            if _MACROS in entry.getAttribute("Target") + entry.getAttribute("PartName"):
                root.removeChild(entry)
        return part_bytes(root)

    def with_parts(self, changed: Mapping[str, bytes]) -> bytes:
        """Return the file with some parts changed, and all others but macros as they were."""
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            for part in dict.fromkeys(self._archive.namelist()):
                content = changed.get(part) or self._archive.read(part)
                if part == _CONTENT_TYPES:
                    content = _OTHER_WORKBOOK_TYPE.sub(_WORKBOOK_TYPE, content)
                if _MACROS not in part:
                    archive.writestr(part, self._without_macros(part, content))
        return buffer.getvalue()
