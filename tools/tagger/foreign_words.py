"""Writes lexicon/tagger/foreign-words.tsv, by which a sentence in another language is recognised.

A common word of another language is `foreign` if it is far rarer in Czech, in all its spellings
with diacritics together. It is `shared` if it is about as common in both, and so tells nothing.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import islice
from pathlib import Path

from wordfreq import get_frequency_dict

from morphcfg.sentences.conventions import FOREIGN, FOREIGN_WORDS, SHARED
from morphcfg.text.cleaning import without_diacritics

_PATH = Path(__file__).parents[2] / FOREIGN_WORDS
_HEADER = "# Made by tools/tagger/foreign_words.py from wordfreq; see LICENSES/DATA.md.\n"
# How many of each language's commonest words are compared. Slovak and Polish are left out, since
# without diacritics so many of their words are Czech words too.
_COMPARED = {"en": 3000, "de": 600, "fr": 400, "es": 400, "it": 400}
_LEAST_FOREIGN_RATIO, _LEAST_SHARED_RATIO = 10, 0.5


def write_foreign_words() -> None:
    """Compare the frequencies of wordfreq, and write the table."""
    in_czech: dict[str, float] = defaultdict(float)
    for word, frequency in get_frequency_dict("cs", "large").items():
        in_czech[without_diacritics(word)] += frequency
    abroad: dict[str, float] = defaultdict(float)
    for language, count in _COMPARED.items():
        for word, frequency in islice(get_frequency_dict(language).items(), count):
            if word.isascii() and word.isalpha():
                abroad[word] = max(abroad[word], frequency)
    lines = [_HEADER]
    for word, frequency in sorted(abroad.items()):
        if frequency >= _LEAST_FOREIGN_RATIO * in_czech[word] and len(word) > 1:
            lines.append(f"{word}\t{FOREIGN}\n")
        elif frequency >= _LEAST_SHARED_RATIO * in_czech[word]:
            lines.append(f"{word}\t{SHARED}\n")
    _PATH.write_text("".join(lines), encoding="utf-8")
