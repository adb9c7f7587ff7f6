"""Counts lexicon/tagger/spellings.bin."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from math import log10
from pathlib import Path

from wordfreq import get_frequency_dict

from morphcfg.beam import number_of
from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.features.weights import PLAIN, pack_weights
from morphcfg.tagging.spellings import SPELLINGS, known_spellings
from morphcfg.text.cleaning import without_diacritics
from morphcfg.words.analysis import Analyzer, is_unknown
from morphcfg.words.lexicon import Lexicon
from tools.treebank import read_text

PATH = Path(__file__).parents[2] / SPELLINGS
SOURCE = "Made by tools/tagger/spellings.py from wordfreq and raw text; see LICENSES/DATA.md."
FORMS = 400_000
PRIOR = 2  # occurrences, shared out as the spellings are overall, that each neighbour starts with
LEAST_POINTS = 3
LEAST_PAIRS = 2
HELD_OUT = "news"  # to try the weight of the neighbours on


def lines(folder: Path) -> Iterator[list[str]]:
    for path in sorted(folder.glob("*.txt.xz")):
        if not path.name.startswith(HELD_OUT):
            yield from (
                re.findall(r"\w+|\S", line) for line in read_text(path).lower().splitlines()
            )


def points(ratio: float) -> int:
    return round(10 * log10(ratio))


def count(folder: Path) -> None:
    analyzer, plain = Analyzer(Lexicon(builtin_dictionary())), cache(without_diacritics)
    texts = list(lines(folder))
    counts = Counter(word for line in texts for word in line)
    listed, total = get_frequency_dict("cs", "large"), counts.total()
    rivals: dict[str, list[str]] = defaultdict(list)
    for word in dict.fromkeys([*list(listed)[:FORMS], *counts]):
        if word.isalpha():
            found = analyzer.analyze(word.capitalize())
            if not is_unknown(found):
                rivals[plain(word)].append(word)
    rows: dict[str, int] = {}
    for key, words in rivals.items():
        if len(words) > 1 or (key.isascii() and len(known_spellings(analyzer, key)) > 1):
            marked = sum(listed.get(word, 0) for word in words if word != key)
            for word in words:
                # wordfreq counts text typed bare too, about one word in thirty.
                own = listed.get(word, 0)
                own = max(own - marked / 30, own / 30) if word == key else own
                rows[word] = (
                    points(1e9 * (0.75 * own + 0.25 * counts[word] / total)) or 1
                )  # 0 is none
    pairs: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for line in texts:
        for last, word, following in zip(["", *line], line, [*line[1:], ""], strict=False):
            if word in rows:
                pairs[f"{plain(last)} >{{}}", plain(word)][word] += 1
                pairs[f"{{}}< {plain(following)}", plain(word)][word] += 1
    for (template, key), seen in pairs.items():
        overall = sum(counts[word] + 0.5 for word in rivals[key])
        for word in rivals[key] if seen.total() >= LEAST_PAIRS else ():
            share = (counts[word] + 0.5) / overall
            favour = points((seen[word] + PRIOR * share) / (seen.total() + PRIOR) / share)
            if abs(favour) >= LEAST_POINTS and (favour > 0 or share > 0.05):
                rows[template.replace("{}", word)] = favour
    PATH.write_bytes(pack_weights({(number_of(key), PLAIN): rows[key] for key in rows}, SOURCE))
