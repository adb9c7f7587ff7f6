"""Reading and writing the small XML parts of a workbook, so that what is not edited stays.

minidom is used because it keeps every prefix and every declaration of a namespace, on which Excel
depends. Elements are found by their local names, whatever prefix the writing program chose.
"""

from __future__ import annotations

import re
from typing import NamedTuple
from xml.dom import minidom
from xml.dom.minidom import Document, Element

_DECLARATION = re.compile(r"\A\ufeff?<\?xml[^>]*>")
_RANGE = re.compile(r"([A-Z]{1,3})(\d+)(?::([A-Z]{1,3})(\d+))?")
_LETTERS = 26
# White space in an attribute survives only as a reference, and minidom writes it as it is. So each
# such character is hidden behind a control character, which no XML can contain.
_STAND_INS = {"\t": "\x01", "\n": "\x02", "\r": "\x03"}


def column_number(letters: str) -> int:
    """Return the number of a column, from 1: AB gives 28."""
    number = 0
    for letter in letters:
        number = number * _LETTERS + ord(letter) - ord("A") + 1
    return number


def column_letters(number: int) -> str:
    """Return the letters of a column: 28 gives AB."""
    letters = ""
    while number:
        number, remainder = divmod(number - 1, _LETTERS)
        letters = chr(ord("A") + remainder) + letters
    return letters


class CellRange(NamedTuple):
    """A rectangle of cells. Rows and columns count from 1, and the last ones belong to it."""

    first_column: int
    first_row: int
    last_column: int
    last_row: int

    def __str__(self) -> str:
        first, last = column_letters(self.first_column), column_letters(self.last_column)
        return f"{first}{self.first_row}:{last}{self.last_row}"


def range_of(element: Element) -> CellRange | None:
    """Return the range in an element's attribute `ref`, such as A1:C20, if it has one."""
    match = _RANGE.fullmatch(element.getAttribute("ref").replace("$", "").upper())
    if not match:
        return None
    first = (column_number(match[1]), int(match[2]))
    return CellRange(*first, *((column_number(match[3]), int(match[4])) if match[3] else first))


def as_utf8(part: bytes) -> bytes:
    """Return a part in UTF-8 and without its declaration. The standard also allows UTF-16."""
    if part.startswith((b"\xff\xfe", b"\xfe\xff")):
        return _DECLARATION.sub("", part.decode("utf-16")).encode()
    return part


def parse_part(part: bytes) -> Element:
    """Return the root element of a part."""
    root = minidom.parseString(part).documentElement
    assert root is not None  # or else the parser would have raised an error
    return root


def _document_of(element: Element) -> Document:
    assert element.ownerDocument is not None
    return element.ownerDocument


def part_bytes(root: Element) -> bytes:
    """Return the part that has this root element, which is of no further use afterwards."""
    hide = str.maketrans(_STAND_INS)
    for element in _document_of(root).getElementsByTagName("*"):
        for name, value in element.attributes.items():
            element.setAttribute(name, value.translate(hide))
    part = _document_of(root).toxml("UTF-8", standalone=True)
    for character, stand_in in _STAND_INS.items():
        part = part.replace(stand_in.encode(), b"&#%d;" % ord(character))
    return part


def children(parent: Element, *path: str) -> list[Element]:
    """Return the elements at the end of a path of local names, such as "cols", "col"."""
    elements = [parent]
    for name in path:
        elements = [
            node
            for element in elements
            for node in element.childNodes
            if isinstance(node, Element) and node.localName == name
        ]
    return elements


def new_element(relative: Element, name: str, /, **attributes: object) -> Element:
    """Return a new element with the namespace and the prefix of another. It has no place yet."""
    prefix = f"{relative.prefix}:" if relative.prefix else ""
    element = _document_of(relative).createElementNS(relative.namespaceURI, prefix + name)
    for attribute, value in attributes.items():
        element.setAttribute(attribute, str(value))
    return element


def copy_of(element: Element, **attributes: object) -> Element:
    """Return a deep copy of an element with some attributes changed."""
    copy = element.cloneNode(deep=True)
    assert copy is not None
    for attribute, value in attributes.items():
        copy.setAttribute(attribute, str(value))
    return copy


def append_counted(parent: Element, element: Element) -> int:
    """Append an element to a list that states its `count`, and return the element's index."""
    parent.appendChild(element)
    count = len(children(parent, element.localName or ""))
    parent.setAttribute("count", str(count))
    return count - 1


def is_true(element: Element, attribute: str) -> bool:
    """Return whether an element has a Boolean attribute that is set."""
    return element.getAttribute(attribute) in ("1", "true")
