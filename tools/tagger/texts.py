"""The raw texts, cut into clauses of tokens whose readings are not chosen."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.tagging.contexts import clauses
from morphcfg.tagging.options import Ambiguity, ambiguity
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon
from tools.treebank import read_text


def raw_clauses(folder: Path) -> Iterator[list[Ambiguity]]:
    token_of = cache(partial(ambiguity, Analyzer(Lexicon(builtin_dictionary()))))
    for path in sorted(folder.glob("*.txt.xz")):
        for line in read_text(path).splitlines():
            tokens = list(map(token_of, re.findall(r"\w+|\S", line.lower().replace(".", ";"))))
            yield from (tokens[start:end] for start, end in clauses(tokens))
