"""The guesser's statistics: which inflections follow which last letters of a stem.

tails     a trie of keys: a letter for the kind of word, and up to TAIL letters of a stem
counts    key number → inflection numbers, each with its count of words
models    each inflection that may be guessed, with the particulars of an entry that has it
"""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

import marisa_trie

from morphcfg.compiler.expansion import Word
from morphcfg.guessing import COMMON, NAME, TAIL, is_open_class
from morphcfg.inflection import Inflection
from morphcfg.storage import pack_texts

_FEWEST_WORDS = 2  # an inflection that one word alone has is irregular


def basic_table(inflection: Inflection) -> frozenset[tuple[str, str]]:
    return frozenset((cell.ending, cell.tag) for cell in inflection.cells if cell.tag[-1] == "-")


def analogy_sections(words: Sequence[Word], numbers: Mapping[Inflection, int]) -> dict[str, bytes]:
    regular = [word for word in words if word.stem and "=" not in word.entry.extra]
    # Inflections with the same basic forms count as one, and the commonest stands for them.
    by_table: dict[object, tuple[Inflection, str]] = {}
    models: dict[Inflection, int] = {}
    for (inflection, extra), _ in Counter(
        (w.inflection, w.entry.extra) for w in regular
    ).most_common():
        if is_open_class(inflection) and inflection not in models:
            table = (inflection.citations[0], basic_table(inflection))
            models[inflection] = numbers[by_table.setdefault(table, (inflection, extra))[0]]

    ends = Counter(
        (NAME if word.entry.lemma[0].isupper() else COMMON, word.stem[-TAIL:].lower(), model)
        for word in regular
        if (model := models.get(word.inflection)) is not None
    )
    sizes = Counter(models.get(word.inflection) for word in regular)
    counts: dict[str, dict[int, int]] = defaultdict(dict)
    for (kind, tail, model), count in ends.items():
        for start in range(len(tail) + 1) if sizes[model] >= _FEWEST_WORDS else ():
            row = counts[kind + tail[start:]]
            row[model] = row.get(model, 0) + count
    trie = marisa_trie.Trie(counts)
    extras = {
        numbers[i]: extra for i, extra in by_table.values() if sizes[numbers[i]] >= _FEWEST_WORDS
    }
    return {
        "tails": trie.tobytes(),
        "counts": pack_texts(
            " ".join(f"{model} {count}" for model, count in counts[key].items())
            for key in sorted(counts, key=trie.key_id)
        ),
        "models": json.dumps(list(extras.items())).encode(),
    }
