"""Bytes to lines, however they were saved. Every input of morphcfg passes through here."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from morphcfg.errors import InputError
from morphcfg.text.charsets import (
    BYTE_ORDER_MARKS,
    CODE_PAGES,
    ISO,
    UTF8,
    WINDOWS,
    IsWord,
    marked_encoding,
    possible_encodings,
)

LONGEST_LINE = 1_000_000
_ENOUGH_TO_JUDGE = 1 << 15  # bytes of a line, to tell its encoding
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")


class Batch(NamedTuple):
    """The lines that have arrived so far, and the number of the first."""

    number: int
    lines: list[str]


class Fragment(str):
    """Text cut at any place, which the next piece goes on from. It is no whole line."""

    __slots__ = ()


class Decoder:
    """Decodes a stream. The encoding stays open until the bytes settle it.

    `is_word` says whether a word is Czech, where the bytes make words in two code pages.
    """

    def __init__(
        self,
        name: str,
        encoding: str | None = None,
        *,
        notify: Callable[[str], None] | None = None,
        is_word: IsWord | None = None,
        remedy: str = "name its encoding with --encoding",
    ) -> None:
        self.encoding = encoding
        self.newline = ""
        self.has_mark = False  # a byte-order mark
        self._is_word = is_word
        self._name, self._notify, self._remedy = name, notify, remedy
        self._in_code_page = False
        self._number = 1

    def _error(self, before: str, cause: str) -> InputError:
        line = self._number + len(re.findall("\r\n?|\n", before))
        return InputError(f"{self._name}:{line}: {cause}")

    def _too_long(self) -> InputError:
        return self._error("", f"the line is longer than the limit of {LONGEST_LINE:,} characters")

    def _settle(self, data: bytes) -> str:
        """The encoding in which to read these whole lines."""
        if data.isascii() or b"\0" in data:  # binary data is refused once it is decoded
            return "latin-1"
        if not (
            found := possible_encodings(data, self._is_word, maybe_utf8=not self._in_code_page)
        ):
            before = re.split(b"[\x80-\xff]", data, maxsplit=1)[0].decode()
            known = f"{UTF8}, {', '.join(CODE_PAGES[:-1])} or {CODE_PAGES[-1]}"
            raise self._error(
                before, f"cannot tell the encoding: it is not {known}; {self._remedy}"
            )
        if found != [UTF8] and not self._in_code_page:
            self._in_code_page = True
            if self._notify:
                self._notify(f"{self._name}: not UTF-8, so read as {' or '.join(found)}")
        if len(found) == 1:
            self.encoding = found[0]
        return found[0]

    def saved_as(self) -> tuple[str, bool]:
        """The encoding of what has been read, and whether it began with a byte-order mark.

        Plain ASCII gets UTF-8 with the mark, without which Excel misreads what is added to it.
        """
        if self.encoding:
            return self.encoding.removesuffix("-sig"), self.has_mark or self.encoding.endswith(
                "-sig"
            )
        return (WINDOWS, False) if self._in_code_page else (UTF8, True)

    def _texts(self, chunks: Iterator[bytes]) -> Iterator[str]:
        held = b""
        for chunk in chunks:
            held += chunk
            if len(held) >= 4 or held.endswith((b"\n", b"\r")):
                break
        marked, self.has_mark = marked_encoding(held), held.startswith(tuple(BYTE_ORDER_MARKS))
        if not self.encoding or (marked and marked.startswith(codecs.lookup(self.encoding).name)):
            self.encoding = marked
        while not self.encoding:
            end = max(held.rfind(b"\n"), held.rfind(b"\r")) + 1
            if not end and len(held) > _ENOUGH_TO_JUDGE:
                end = held.rfind(b" ") + 1
            if end:
                lines, held = held[:end], held[end:]
                yield from self._decoded(codecs.getincrementaldecoder(self._settle(lines))(), lines)
            elif b"\0" in held:
                yield held.decode("latin-1")  # to be refused as binary
            elif len(held) > LONGEST_LINE:
                raise self._too_long()
            elif chunk := next(chunks, b""):
                held += chunk
            else:
                yield from self._decoded(
                    codecs.getincrementaldecoder(self._settle(held))(), held, True
                )
                return
        decoder = codecs.getincrementaldecoder(self.encoding)()
        yield from self._decoded(decoder, held)
        for chunk in chunks:
            yield from self._decoded(decoder, chunk)
        yield from self._decoded(decoder, b"", True)

    def _decoded(
        self, decoder: codecs.IncrementalDecoder, data: bytes, final: bool = False
    ) -> Iterator[str]:
        try:
            text = decoder.decode(data, final)
            if (
                self._in_code_page
                and self.encoding == ISO
                and (odd := re.search("[\x80-\x9f]", text))
            ):
                raise UnicodeDecodeError(ISO, data, odd.start(), odd.end(), "a control code")
            yield text
        except UnicodeDecodeError as error:
            encoding = self.encoding or WINDOWS
            yield error.object[: error.start].decode(encoding, "replace")
            byte = error.object[error.start]
            raise self._error(
                "", f"the byte 0x{byte:02X} is not {encoding}; {self._remedy}"
            ) from None
        except UnicodeError as error:
            raise self._error("", f"{error}; {self._remedy}") from None

    def _binary(self, control: str) -> InputError:
        return self._error("", f"this is binary data, not text: it holds {control!r}")

    def fragments(self, chunks: Iterable[bytes], *, is_table: bool = False) -> Iterator[Fragment]:
        """The text as it arrives, with its own line ends, and lines of any length.

        A cell of a table may hold any character but the null.
        """
        last, binary = "", re.compile("\0") if is_table else _CONTROL
        for text in filter(None, self._texts(iter(chunks))):
            if not last and self._number == 1:
                text = text.removeprefix("\ufeff")
            control = binary.search(text)
            text = text[: control.start() if control else None]
            yield Fragment(text)
            self._number += len(re.findall("\r\n?|\n", text)) - (last + text[:1] == "\r\n")
            last = text[-1:]
            if control:
                raise self._binary(control[0])

    def batches(self, chunks: Iterable[bytes]) -> Iterator[Batch]:
        """Lines as soon as they are whole. Those before a fault come out before it is raised."""
        partial, after_return = "", False
        for text in filter(None, self._texts(iter(chunks))):
            if self._number == 1 and not partial:
                text = text.removeprefix("\ufeff")
            if not self.newline and (newline := re.search("\r\n?|\n", text)):
                self.newline = newline[0]
            if after_return:
                text = text.removeprefix("\n")
            after_return = text.endswith("\r")
            control = _CONTROL.search(text)
            text = partial + text[: control.start() if control else None]
            if "\r" in text:
                text = text.replace("\r\n", "\n").replace("\r", "\n")
            lines = text.split("\n")
            partial = lines.pop()
            if lines and len(lines[0]) > LONGEST_LINE:
                raise self._too_long()
            if lines:
                yield Batch(self._number, lines)
                self._number += len(lines)
            if control:
                raise self._binary(control[0])
            if len(partial) > LONGEST_LINE:
                raise self._too_long()
        if partial:
            yield Batch(self._number, [partial])


class Decoded(NamedTuple):
    """A file's text, and how it was saved."""

    text: str
    encoding: str
    newline: str


def decode_whole(data: bytes, name: str) -> Decoded:
    """A file's text with plain line ends, and how it was saved."""
    used: list[str] = []
    decoder = Decoder(name, notify=used.append, remedy="save the file as UTF-8")
    text = "\n".join(line for batch in decoder.batches([data]) for line in batch.lines)
    return Decoded(text, decoder.encoding or (WINDOWS if used else UTF8), decoder.newline or "\n")
