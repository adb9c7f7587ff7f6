"""Exporting the lexicon as lexc, from which foma and HFST compile a finite-state analyser.

The lower side is a form, and the upper side its lemma and tag: matce and matka+NNFS3-----A----.
A word goes through these continuation classes:

    Root      an optional chain of prefixes, which sets the flag diacritic PREFIX
    Stems     the stem, which leads to its inflection
    Matka     any repeats of an infix, and then a test of the flag, which leads to the endings
    Matka/    the endings without a prefix. Matka/ne has those after ne, with their own tags.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from morphcfg.dictionary.inflection import Inflection
from morphcfg.maintenance.omissions import omitted_from_all_exports
from morphcfg.tags.declared import SEPARATOR
from morphcfg.words.lexicon import Lexicon

_SPECIAL = re.compile(r'[\s!"#%:;<>0@]')  # the characters that lexc needs a % before
_KEYWORDS = ("END", "LEXICON", "Lexicon", "Definitions", "Multichar_Symbols")
_NO_PREFIX = "@D.PREFIX@"
_CZECH_NOTICE = (
    "! The Czech grammar of morphcfg.\n"
    "! The built-in words are under the GNU GPL 2; see LICENSES/DATA.md of morphcfg.\n"
)


def _escaped(text: str) -> str:
    return f"%{text}" if text in _KEYWORDS else _SPECIAL.sub(r"%\g<0>", text)


def _entry(upper: str, lower: str, continuation: str) -> str:
    """Return a line of a continuation class. Both sides are escaped already."""
    pair = upper if upper == lower else f"{upper or 0}:{lower or 0}"
    return f"{pair} {continuation} ;\n".lstrip()


class Lexc:
    """Writes a lexicon as lexc. It holds what the lookup finds for a word just as it is spelt."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._lexemes = sorted(lexicon.all_lexemes(), key=lambda lexeme: lexeme.lemma)
        inflections = dict.fromkeys(lexeme.inflection for lexeme in self._lexemes)
        self._names = {
            inflection: re.sub(r"\W", "_", f"{inflection.name}_{number}")
            for number, inflection in enumerate(inflections, 1)
        }
        prefixes = {prefix for inflection in inflections for prefix in inflection.chains_by_form}
        # A flag's value cannot be escaped, so a prefix with other characters gets a number.
        self._flag_values = {
            prefix: prefix if prefix.isalpha() else f"P{_as_letters(number)}"
            for number, prefix in enumerate(sorted(prefixes - {""}))
        }
        self._tag_symbols: dict[str, None] = {}
        self._ending_classes: dict[str, str] = {}  # the name of each by its lines, which many share

    def _tag(self, tag: str) -> str:
        """Return a tag as symbols: +NNFS3-----A----, or +N+ABL+SG in a declared tagset."""
        written = self._lexicon.written(tag)
        values = written.split(SEPARATOR) if self._lexicon.declared_tagset else [written]
        symbols = [_escaped(f"+{value}") for value in values]
        self._tag_symbols.update(dict.fromkeys(symbols))
        return "".join(symbols)

    def _endings(self, inflection: Inflection, prefix: str) -> str:
        """Return the lines of the endings that may follow a prefix, which may be empty."""
        citation = _escaped(inflection.citation)
        lines = [
            _entry(citation + self._tag(tag), _escaped(cell.ending), "#")
            for chain in inflection.chains_by_form[prefix]
            for cell in inflection.cells
            if (tag := inflection.tag_with_prefixes(chain, cell.tag))
        ]
        return "".join(dict.fromkeys(lines))

    def _inflection_classes(self, inflection: Inflection) -> Iterator[str]:
        """Yield the class of an inflection, and a class that loops for each of its infixes.

        The classes of its endings are added to `_ending_classes`.
        """
        name, to_endings = self._names[inflection], ""
        for prefix in inflection.chains_by_form:
            if endings := self._endings(inflection, prefix):
                value = self._flag_values.get(prefix, "")
                continuation = self._ending_classes.setdefault(endings, f"{name}/{value}")
                flag = f"@R.PREFIX.{value}@" if prefix else _NO_PREFIX
                to_endings += _entry(flag, flag, continuation)
        loops = {
            f"{name}/loop{number}": _escaped(infix.form)
            for number, infix in enumerate(inflection.infixes, 1)
        }
        to_loops = {loop: _entry(infix, infix, loop) for loop, infix in loops.items()}
        yield f"\nLEXICON {name}\n{''.join(to_loops.values())}{to_endings}"
        for loop, to_itself in to_loops.items():
            yield f"\nLEXICON {loop}\n{to_itself}{to_endings}"

    def texts(self) -> Iterator[str]:
        """Yield the file in parts. Its head lists the symbols, so the endings are made first."""
        classes = [
            text for inflection in self._names for text in self._inflection_classes(inflection)
        ]
        # The operator P sets a flag, R requires it, and D requires that it is not set.
        flags = [
            f"@{kind}.PREFIX.{value}@" for value in self._flag_values.values() for kind in "PR"
        ]
        yield "" if self._lexicon.own_grammar else _CZECH_NOTICE
        yield "Multichar_Symbols\n"
        yield "".join(f"{symbol}\n" for symbol in (_NO_PREFIX, *flags, *self._tag_symbols))
        yield "\nLEXICON Root\nStems ;\n"
        for prefix, value in self._flag_values.items():
            flag = f"@P.PREFIX.{value}@"
            yield _entry(flag, flag + _escaped(prefix), "Stems")
        yield "\nLEXICON Stems\n"
        for lexeme in self._lexemes:
            stem = _escaped(lexeme.stem)
            yield _entry(stem, stem, self._names[lexeme.inflection])
        yield from classes
        for endings, name in self._ending_classes.items():
            yield f"\nLEXICON {name}\n{endings}"

    def omissions(self) -> Iterator[str]:
        yield from omitted_from_all_exports(self._lexicon)
        yield "the order of readings, and other letter cases than the lexicon's"


def _as_letters(number: int) -> str:
    """Return a number with the letters a to j for its digits, since 0 means nothing in lexc."""
    return "".join(chr(ord("a") + int(digit)) for digit in str(number))
