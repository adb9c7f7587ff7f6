"""The word list of hunspell-cs: its headwords, their flags, and the forms they stand for."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

FOLDER = Path(os.environ.get("HUNSPELL_DIR", "/usr/share/hunspell"))


class Headword(NamedTuple):
    word: str
    flags: str


class Affix(NamedTuple):
    strip: str
    add: str
    flags: str
    condition: re.Pattern[str]


@dataclass(frozen=True)
class WordList:
    headwords: list[Headword]
    prefixes: dict[str, list[Affix]]
    suffixes: dict[str, list[Affix]]

    @cached_property
    def _applicable(self) -> dict[tuple[str, str], list[Affix]]:
        return {}

    def _suffixes_for(self, word: str, flag: str) -> list[Affix]:
        key = (flag, word[-_LONGEST_CONDITION:])
        if key not in self._applicable:
            self._applicable[key] = [
                affix
                for affix in self.suffixes.get(flag, [])
                if key[1].endswith(affix.strip) and affix.condition.search(key[1])
            ]
        return self._applicable[key]

    def suffixed(self, headword: Headword) -> Iterator[Headword]:
        """The headword and its forms without prefixes, each with the flags it passes on."""
        word, flags = headword
        yield headword
        for flag in flags:
            for affix in self._suffixes_for(word, flag):
                form = word.removesuffix(affix.strip) + affix.add
                yield Headword(form, flags + affix.flags)
                for further in affix.flags:
                    for last in self._suffixes_for(form, further):
                        longer = form.removesuffix(last.strip) + last.add
                        yield Headword(longer, flags + affix.flags + last.flags)

    def prefixed(self, headword: Headword) -> Iterator[str]:
        """The forms with a prefix: ne-, nej-, jedena- and the like."""
        for form, flags in self.suffixed(headword):
            for flag in set(flags) & self.prefixes.keys():
                for affix in self.prefixes[flag]:
                    if form.startswith(affix.strip) and affix.condition.match(form):
                        yield affix.add + form.removeprefix(affix.strip)

    def forms_of(self, headword: Headword) -> set[str]:
        return {form.word for form in self.suffixed(headword)}

    @cached_property
    def forms(self) -> frozenset[str]:
        """Every form without a prefix."""
        return frozenset(f.word for headword in self.headwords for f in self.suffixed(headword))

    @cached_property
    def flags(self) -> dict[str, str]:
        """The flags of each headword; those of homonyms together."""
        found: dict[str, str] = defaultdict(str)
        for word, flags in self.headwords:
            found[word] += flags
        return dict(found)


_LONGEST_CONDITION = 8


def read_word_list(folder: Path = FOLDER) -> WordList:
    if not (folder / "cs_CZ.dic").is_file():
        raise SystemExit(f"{folder} has no cs_CZ.dic: install hunspell-cs, or set HUNSPELL_DIR")
    affix_file = (folder / "cs_CZ.aff").read_bytes()
    declared = re.search(rb"^SET (\S+)", affix_file, re.MULTILINE)
    encoding = declared[1].decode() if declared else "utf-8"
    affixes: dict[str, dict[str, list[Affix]]] = {"PFX": {}, "SFX": {}}
    for line in affix_file.decode(encoding).splitlines():
        cells = line.partition("#")[0].split()
        if len(cells) >= 5 and cells[0] in affixes:
            kind, flag, strip, addition, condition = cells[:5]
            add, _, flags = addition.partition("/")
            pattern = re.compile(condition + "$" * (kind == "SFX"))
            affix = Affix(strip.strip("0"), add.strip("0"), flags, pattern)
            affixes[kind].setdefault(flag, []).append(affix)
    lines = (folder / "cs_CZ.dic").read_text(encoding).splitlines()[1:]
    headwords = [Headword(*line.strip().partition("/")[::2]) for line in lines if line.strip()]
    return WordList(headwords, affixes["PFX"], affixes["SFX"])
