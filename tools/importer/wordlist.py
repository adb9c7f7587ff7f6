"""The word list of hunspell-cs: its listed words, their flags, and the forms they stand for.

cs_CZ.dic has lines such as `zima/ZQ`: a *listed word* and its flags. cs_CZ.aff has the rules by
which each flag adds prefixes or suffixes. tools/importer/flags.py says what the flags mean.
"""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

FOLDER = Path(os.environ.get("HUNSPELL_DIR", "/usr/share/hunspell"))

# No suffix rule looks at more than this many letters at the end of a word.
_LONGEST_CONDITION = 8
# A rule is a line such as `SFX K ý ost ý`. A shorter line is the heading of a flag's rules.
_FIELDS_OF_RULE = 5
_PREFIX_RULE, _SUFFIX_RULE = "PFX", "SFX"
# A rule has this in place of the letters to strip or to add, if there are none.
_NO_LETTERS = "0"
# The line of the affix file that names the encoding of both files: SET UTF-8.
_ENCODING_LINE = re.compile(rb"^SET (?P<encoding>\S+)", re.MULTILINE)


class ListedWord(NamedTuple):
    """A line of the word list: a word, and its flags as one letter each."""

    word: str
    flags: str


class Affix(NamedTuple):
    """A rule that replaces the letters `strip` by `add` in a word that matches `condition`."""

    strip: str
    add: str
    flags: str  # the flags that the new form gains, by which it may take a further affix
    condition: re.Pattern[str]


@dataclass(frozen=True)
class WordList:
    """The listed words, and the prefix and suffix rules of each flag."""

    listed_words: list[ListedWord]
    prefixes: dict[str, list[Affix]]
    suffixes: dict[str, list[Affix]]
    # The suffix rules that apply, by flag and by the last letters of a word.
    _suffix_cache: dict[tuple[str, str], list[Affix]] = field(default_factory=dict)

    @cached_property
    def forms(self) -> frozenset[str]:
        """Return every form of every listed word, without prefixes."""
        return frozenset(
            form.word
            for listed_word in self.listed_words
            for form in self._suffixed_forms(listed_word)
        )

    @cached_property
    def flags(self) -> dict[str, str]:
        """Return the flags of each listed word. Those of lines with the same word are joined."""
        flags_by_word: dict[str, str] = defaultdict(str)
        for word, flags in self.listed_words:
            flags_by_word[word] += flags
        return dict(flags_by_word)

    def flags_of(self, word: str) -> str:
        """Return the flags of a word, or "" if it has none or is not a listed word."""
        return self.flags.get(word, "")

    def is_flagless(self, word: str) -> bool:
        """Return whether the word is a listed word without flags, which stands only for itself."""
        return self.flags.get(word) == ""

    def forms_of(self, listed_word: ListedWord) -> set[str]:
        """Return the listed word and the forms that its flags give it, without prefixes."""
        return {form.word for form in self._suffixed_forms(listed_word)}

    def prefixed_forms(self, listed_word: ListedWord) -> Iterator[str]:
        """Yield the listed word's forms that have a prefix: ne-, nej-, jedena- and the like."""
        for form, flags in self._suffixed_forms(listed_word):
            for flag in set(flags) & self.prefixes.keys():
                for affix in self.prefixes[flag]:
                    if form.startswith(affix.strip) and affix.condition.match(form):
                        yield affix.add + form.removeprefix(affix.strip)

    def _suffixed_forms(self, listed_word: ListedWord) -> Iterator[ListedWord]:
        """Yield the listed word and its forms with one or two suffixes, each with all its flags."""
        word, flags = listed_word
        yield listed_word
        for flag in flags:
            for first in self._suffixes_for(word, flag):
                form = word.removesuffix(first.strip) + first.add
                yield ListedWord(form, flags + first.flags)
                for gained_flag in first.flags:
                    for second in self._suffixes_for(form, gained_flag):
                        longer_form = form.removesuffix(second.strip) + second.add
                        yield ListedWord(longer_form, flags + first.flags + second.flags)

    def _suffixes_for(self, word: str, flag: str) -> list[Affix]:
        """Return the suffix rules of a flag that apply to the word."""
        tail = word[-_LONGEST_CONDITION:]
        key = (flag, tail)
        if key not in self._suffix_cache:
            self._suffix_cache[key] = [
                affix
                for affix in self.suffixes.get(flag, [])
                if tail.endswith(affix.strip) and affix.condition.search(tail)
            ]
        return self._suffix_cache[key]


def read_word_list(folder: Path = FOLDER) -> WordList:
    """Read cs_CZ.dic and cs_CZ.aff from a folder. Exit with advice if the first is missing."""
    if not (folder / "cs_CZ.dic").is_file():
        raise SystemExit(f"{folder} has no cs_CZ.dic: install hunspell-cs, or set HUNSPELL_DIR")
    affix_bytes = (folder / "cs_CZ.aff").read_bytes()
    declaration = _ENCODING_LINE.search(affix_bytes)
    encoding = declaration["encoding"].decode() if declaration else "utf-8"
    affix_text = affix_bytes.decode(encoding)
    return WordList(
        _parse_listed_words((folder / "cs_CZ.dic").read_text(encoding)),
        prefixes=_parse_affixes(affix_text, _PREFIX_RULE),
        suffixes=_parse_affixes(affix_text, _SUFFIX_RULE),
    )


def _parse_listed_words(text: str) -> list[ListedWord]:
    """Return the listed words of a .dic file, whose first line holds only their number."""
    listed_words = []
    for line in text.splitlines()[1:]:
        if line.strip():
            word, _, flags = line.strip().partition("/")
            listed_words.append(ListedWord(word, flags))
    return listed_words


def _parse_affixes(text: str, rule_type: str) -> dict[str, list[Affix]]:
    """Return the rules of an .aff file that are of one type, PFX or SFX, by their flag."""
    affixes: dict[str, list[Affix]] = {}
    for line in text.splitlines():
        fields = line.partition("#")[0].split()
        if len(fields) < _FIELDS_OF_RULE:
            continue
        line_type, flag, strip, addition, condition = fields[:_FIELDS_OF_RULE]
        if line_type == rule_type:
            add, _, gained_flags = addition.partition("/")
            pattern = re.compile(f"{condition}$" if rule_type == _SUFFIX_RULE else condition)
            affix = Affix(strip.strip(_NO_LETTERS), add.strip(_NO_LETTERS), gained_flags, pattern)
            affixes.setdefault(flag, []).append(affix)
    return affixes
