"""Turning bytes into text, however it was saved. Every input of morphcfg passes through here."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sized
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

LONGEST_LINE = 1_000_000  # characters
_LONGEST_MARK = 4  # bytes of a byte-order mark, which are those of UTF-32
_ENOUGH_TO_JUDGE = 1 << 15  # bytes of an unfinished line from which its encoding is judged
_MARK = "\ufeff"  # a byte-order mark, once decoded
# Control characters that only binary data holds: all but tabs, line and page breaks, and the bell,
# the backspace and the escape of a terminal's log.
_CONTROL = re.compile("[\x00-\x06\x0e-\x1a\x1c-\x1f]")
_NULL = re.compile("\0")
_LINE_END = re.compile("\r\n?|\n")
_BYTE_BEYOND_ASCII = re.compile(b"[\x80-\xff]")
# ISO 8859-2 decodes these bytes as control codes. In Windows-1250 they are š, ť, ž and others.
_ISO_CONTROL = re.compile("[\x80-\x9f]")


_JOINED_CHARACTERS = 1 << 14


class Batch(NamedTuple):
    """Lines that arrived together, without their ends. `number` is that of the first, from 1."""

    number: int
    lines: list[str]


class Fragment(str):
    """A piece of text that may end in mid-line, so that no line end must be added after it."""

    __slots__ = ()


def joined_if_at_hand(source: Iterable[str], pieces: Iterable[str]) -> Iterator[str]:
    """Yield the pieces of a text, many joined into one if reading their source never waits.

    That holds for a list and for a file on disk, and not for a pipe or a generator.
    """
    if not isinstance(source, Sized) and not (isinstance(source, io.IOBase) and source.seekable()):
        yield from pieces
        return
    held, length = [], 0
    for piece in pieces:
        held.append(piece)
        length += len(piece)
        if length >= _JOINED_CHARACTERS:
            yield "".join(held)
            held, length = [], 0
    yield "".join(held)


def _count_line_ends(text: str) -> int:
    """Return the number of line ends in a text, where CR LF counts as one."""
    if "\r" not in text:
        return text.count("\n")
    return text.count("\n") + text.count("\r") - text.count("\r\n")


class Decoder:
    """Decodes one stream of bytes. Unless an encoding is named, it is guessed as lines arrive.

    `name` is the file's name for messages, and `remedy` is the advice that ends an error about
    the encoding. `notify` is told when the input turns out not to be UTF-8. `is_word` says
    whether a word is Czech, which decides between code pages that both make plausible words.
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
        self.encoding = encoding  # None for as long as the bytes fit several encodings
        self.newline = ""  # the first line end that `batches` has met
        self.has_mark = False  # whether the stream began with a byte-order mark
        self._name = name
        self._notify = notify
        self._is_word = is_word
        self._remedy = remedy
        self._in_code_page = False  # whether guessing has ruled UTF-8 out
        self._line_number = 1  # of the line that is being read

    def fragments(self, chunks: Iterable[bytes], *, is_table: bool = False) -> Iterator[Fragment]:
        """Yield the text as it arrives, with its line ends unchanged and lines of any length.

        A control character is refused as binary data, after the text before it has been yielded.
        With `is_table`, only the null is refused, because a cell may hold any other character.
        """
        forbidden = _NULL if is_table else _CONTROL
        last_character = ""
        for text in filter(None, self._decode_stream(iter(chunks))):
            if not last_character and self._line_number == 1:
                text = text.removeprefix(_MARK)
            if control := forbidden.search(text):
                text = text[: control.start()]
            yield Fragment(text)
            self._line_number += _count_line_ends(text)
            if last_character == "\r" and text.startswith("\n"):
                self._line_number -= 1  # a CR LF that was cut in two has been counted twice
            last_character = text[-1:]
            if control:
                raise self._binary_error(control[0])

    def batches(self, chunks: Iterable[bytes]) -> Iterator[Batch]:
        """Yield lines as soon as they are whole. An error comes after the lines before it."""
        unfinished_line = ""
        follows_return = False
        for text in filter(None, self._decode_stream(iter(chunks))):
            if self._line_number == 1 and not unfinished_line:
                text = text.removeprefix(_MARK)
            if not self.newline and (line_end := _LINE_END.search(text)):
                self.newline = line_end[0]
            if follows_return:
                text = text.removeprefix("\n")  # the second half of a CR LF that was cut in two
            follows_return = text.endswith("\r")
            if control := _CONTROL.search(text):
                text = text[: control.start()]
            text = unfinished_line + text
            if "\r" in text:
                text = text.replace("\r\n", "\n").replace("\r", "\n")
            lines = text.split("\n")
            unfinished_line = lines.pop()
            if lines:
                if len(lines[0]) > LONGEST_LINE:  # only the first can have grown over many chunks
                    raise self._long_line_error()
                yield Batch(self._line_number, lines)
                self._line_number += len(lines)
            if control:
                raise self._binary_error(control[0])
            if len(unfinished_line) > LONGEST_LINE:
                raise self._long_line_error()
        if unfinished_line:
            yield Batch(self._line_number, [unfinished_line])

    def saved_as(self) -> tuple[str, bool]:
        """Return the encoding in which to write the text back, and whether with a byte-order mark.

        Plain ASCII gets UTF-8 with the mark, without which Excel misreads what is added to it.
        """
        if self.encoding:
            has_mark = self.has_mark or self.encoding.endswith("-sig")
            return self.encoding.removesuffix("-sig"), has_mark
        return (WINDOWS, False) if self._in_code_page else (UTF8, True)

    def _decode_stream(self, chunks: Iterator[bytes]) -> Iterator[str]:
        """Yield the decoded text in pieces of any length, some of them empty."""
        pending = self._read_mark(chunks)
        # Until the encoding is certain, it is judged anew on each run of whole lines.
        while not self.encoding:
            if end := _end_of_judgeable(pending):
                lines, pending = pending[:end], pending[end:]
                yield from self._decode(self._guess_decoder(lines), lines)
            elif b"\0" in pending:
                yield pending.decode("latin-1")  # the caller refuses it as binary, and stops
            elif len(pending) > LONGEST_LINE:
                raise self._long_line_error()
            elif chunk := next(chunks, b""):
                pending += chunk
            else:
                yield from self._decode(self._guess_decoder(pending), pending, is_last=True)
                return
        decoder = codecs.getincrementaldecoder(self.encoding)()
        yield from self._decode(decoder, pending)
        for chunk in chunks:
            yield from self._decode(decoder, chunk)
        yield from self._decode(decoder, b"", is_last=True)

    def _read_mark(self, chunks: Iterator[bytes]) -> bytes:
        """Read enough to see a byte-order mark, take the encoding from it, and return the bytes."""
        start = b""
        for chunk in chunks:
            start += chunk
            if len(start) >= _LONGEST_MARK or start.endswith((b"\n", b"\r")):
                break  # a pipe must not be kept waiting after a whole line, however short
        self.has_mark = start.startswith(tuple(BYTE_ORDER_MARKS))
        marked = marked_encoding(start)
        # A mark does not overrule a named encoding, but it may refine it: utf-16 to utf-16-be.
        if not self.encoding or (marked and marked.startswith(codecs.lookup(self.encoding).name)):
            self.encoding = marked
        return start

    def _guess_decoder(self, lines: bytes) -> codecs.IncrementalDecoder:
        """Return a decoder for some whole lines. If only one encoding fits, set `self.encoding`."""
        if lines.isascii() or b"\0" in lines:  # binary data is refused once it is decoded
            return codecs.getincrementaldecoder("latin-1")()
        encodings = possible_encodings(lines, self._is_word, maybe_utf8=not self._in_code_page)
        if not encodings:
            known = f"{UTF8}, {', '.join(CODE_PAGES[:-1])} or {CODE_PAGES[-1]}"
            raise self._error(
                f"cannot tell the encoding: it is not {known}; {self._remedy}",
                text_before=_BYTE_BEYOND_ASCII.split(lines, maxsplit=1)[0].decode(),
            )
        if encodings != [UTF8] and not self._in_code_page:
            self._in_code_page = True
            if self._notify:
                self._notify(f"{self._name}: not UTF-8, so read as {' or '.join(encodings)}")
        if len(encodings) == 1:
            self.encoding = encodings[0]
        return codecs.getincrementaldecoder(encodings[0])()

    def _decode(
        self, decoder: codecs.IncrementalDecoder, data: bytes, *, is_last: bool = False
    ) -> Iterator[str]:
        """Yield the text of `data`. At a bad byte, yield the text before it and then raise.

        The caller has counted the lines of that text by then, so the error names the right one.
        """
        try:
            text = decoder.decode(data, is_last)
            is_guessed_iso = self._in_code_page and self.encoding == ISO
            if is_guessed_iso and (control := _ISO_CONTROL.search(text)):  # the guess was wrong
                raise UnicodeDecodeError(ISO, data, *control.span(), "a control code")
            yield text
        except UnicodeDecodeError as error:
            encoding = self.encoding or WINDOWS
            yield error.object[: error.start].decode(encoding, "replace")
            byte = error.object[error.start]
            raise self._error(f"the byte 0x{byte:02X} is not {encoding}; {self._remedy}") from None
        except UnicodeError as error:
            raise self._error(f"{error}; {self._remedy}") from None

    def _error(self, cause: str, text_before: str = "") -> InputError:
        """Return an error that names the file and the line. `text_before` is not yet counted."""
        line_number = self._line_number + _count_line_ends(text_before)
        return InputError(f"{self._name}:{line_number}: {cause}")

    def _long_line_error(self) -> InputError:
        return self._error(f"the line is longer than the limit of {LONGEST_LINE:,} characters")

    def _binary_error(self, control: str) -> InputError:
        return self._error(f"this is binary data, not text: it holds {control!r}")


def _end_of_judgeable(data: bytes) -> int:
    """Return where the whole lines end, or the whole words of a very long line, or else 0.

    A cut at such a place never falls inside a character of UTF-8.
    """
    end = max(data.rfind(b"\n"), data.rfind(b"\r")) + 1
    if not end and len(data) > _ENOUGH_TO_JUDGE:
        return data.rfind(b" ") + 1
    return end


class Decoded(NamedTuple):
    """A file's text with LF between its lines, and the encoding and line end it was saved with."""

    text: str
    encoding: str
    newline: str


def decode_whole(data: bytes, name: str) -> Decoded:
    """Decode a whole file, guessing its encoding. The text has no line end after its last line."""
    notices: list[str] = []  # there is one if the file is in a code page
    decoder = Decoder(name, notify=notices.append, remedy="save the file as UTF-8")
    text = "\n".join(line for batch in decoder.batches([data]) for line in batch.lines)
    encoding = decoder.encoding or (WINDOWS if notices else UTF8)
    return Decoded(text, encoding, decoder.newline or "\n")
