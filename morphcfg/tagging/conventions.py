"""What lexicon/tagger/conventions.yaml says."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from morphcfg.shipped import shipped_yaml


class Conventions(NamedTuple):
    """Where the treebanks treat words otherwise than the lexicon does: abych is two words."""

    fused: dict[str, list[str]]
    enclitic: dict[str, str]
    never_final: frozenset[str]
    also_short: frozenset[str]
    cut_off: re.Pattern[str]
    acronym: re.Pattern[str]
    foreign: re.Pattern[str]
    amounts: list[tuple[str, re.Pattern[str]]]
    not_only_units: frozenset[str]
    roles: dict[str, str]
    auxiliaries: dict[str, str]
    bare_endings: list[str]


@cache
def conventions() -> Conventions:
    found = shipped_yaml("lexicon/tagger/conventions.yaml")
    return Conventions(
        {token: words.split() for token, words in found["fused"].items()},
        found["enclitic"],
        frozenset(found["never-final"].split()),
        frozenset(found["also-short"].split()),
        re.compile(found["cut-off"]),
        re.compile(found["acronym"]),
        re.compile(found["foreign"]),
        [(name, re.compile(pattern)) for name, pattern in found["amounts"].items()],
        frozenset(found["not-only-units"].split()),
        {key: role for role, keys in found["roles"].items() for key in keys.split()},
        {lemma: kind for kind, lemmas in found["auxiliaries"].items() for lemma in lemmas.split()},
        found["bare-endings"].split(),
    )
