"""What the raw texts show: which forms occur, and which readings the tagger chooses for them."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import TypeAlias

from morphcfg import Morphology
from morphcfg.tags.positions import WITHOUT_VARIANT
from tools.treebank import text_of

Votes: TypeAlias = dict[str, Counter[tuple[str, str]]]  # form → lemma and tag, counted
_TAGGED = 2_500_000  # characters of each text


def forms_in(folder: Path) -> set[str]:
    texts = (text_of(path).lower() for path in folder.glob("*.txt.xz"))
    return {form for text in texts for form in re.findall(r"[^\W\d_]+", text)}


def _votes_in(path: Path) -> list[tuple[str, str, str]]:
    lines = (text := text_of(path)).splitlines()
    sample = lines[:: len(text) // _TAGGED + 1]
    tokens = (token for sentence in Morphology().tag(sample) for token in sentence)
    return [(t.form.lower(), t.lemma, t.tag[WITHOUT_VARIANT]) for t in tokens if not t.guessed]


def tagged(folder: Path) -> Votes:
    votes: Votes = defaultdict(Counter)
    with ProcessPoolExecutor() as pool:
        for tokens in pool.map(_votes_in, sorted(folder.glob("*.txt.xz"))):
            for form, lemma, tag in tokens:
                votes[form][lemma, tag] += 1
    return votes
