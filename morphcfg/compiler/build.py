"""From expanded words to the bytes of a dictionary."""

from __future__ import annotations

import gc
import json
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any

import marisa_trie

from morphcfg.compiler.analogies import analogy_sections
from morphcfg.compiler.book import Book, read_book
from morphcfg.compiler.counts import Counts, read_counts
from morphcfg.compiler.expansion import Expander, Word
from morphcfg.compiler.lexicon import read_folder
from morphcfg.compiler.paradigm import check_book
from morphcfg.compiler.vocabulary import vocabulary
from morphcfg.dictionary import LOOKAHEAD
from morphcfg.inflection import Inflection
from morphcfg.storage import pack, pack_numbers, pack_texts


def project_words(root: Path) -> tuple[Book, list[Word]]:
    """Read the folders paradigms/ and lexicon/."""
    book = read_book(root / "paradigms")
    check_book(book)
    curated, imported = (read_folder(root / "lexicon" / rank) for rank in ("curated", "imported"))
    return book, vocabulary(Expander(book), curated, imported)


def compile_project(root: Path, fingerprint: str = "") -> bytes:
    was_collecting = gc.isenabled()
    gc.disable()  # millions of objects arise and none is garbage
    try:
        book, words = project_words(root)
        return compile_builtin(book, words, read_counts(root / "lexicon/counts"), fingerprint)
    finally:
        if was_collecting:
            gc.enable()


def compile_builtin(book: Book, words: list[Word], counts: Counts, fingerprint: str = "") -> bytes:
    """A dictionary that can also rank and guess."""
    header = {
        "fingerprint": fingerprint,
        "shapes": list(book.shapes.values()),
        "compounds": [pattern for group in book.compounds.values() for pattern in group],
        "tags": counts.tags,
        "favourites": counts.favourites,
    }
    return compile_words(words, counts.weigh(words), header, guessing=True)


def _names(words: Sequence[Word]) -> dict[Inflection, str]:
    """Name each inflection: Matka for the model word's, Matka_ňka for another of its paradigm."""
    models = [word.inflection for word in words if word.entry.lemma == word.entry.paradigm]
    by_size = [inflection for inflection, _ in Counter(w.inflection for w in words).most_common()]
    names: dict[Inflection, str] = {}
    uses: Counter[str] = Counter()
    for inflection in dict.fromkeys([*models, *by_size]):
        name = inflection.name
        if uses[name]:
            name += f"_{inflection.citations[0]}"
        uses[name] += 1
        names[inflection] = name if uses[name] == 1 else f"{name}_{uses[name]}_"
    return names


def _lookaheads(inflection: Inflection) -> list[str]:
    """The first letters of everything that can follow the stem."""
    endings = {*inflection.citations, *(cell.ending for cell in inflection.cells)}
    runs = [infix.form * n for infix in inflection.infixes for n in range(1, LOOKAHEAD + 1)]
    return sorted({(run + ending)[:LOOKAHEAD] for run in ("", *runs) for ending in endings})


def _layout(inflection: Inflection) -> str:
    names, _, tags = zip(*inflection.cells, strict=True)
    shared = [inflection.paradigm, inflection.lemma_tag, names, tags]
    layout = [*shared, inflection.prefixes, inflection.infixes]
    return json.dumps(layout, ensure_ascii=False, separators=(",", ":"))


def compile_words(
    words: Sequence[Word], weights: Sequence[int], header: Mapping[str, Any], *, guessing: bool
) -> bytes:
    names = _names(words)
    numbers = {inflection: number for number, inflection in enumerate(names)}
    stems: dict[str, dict[int, int]] = {}
    for word, weight in zip(words, weights, strict=True):
        stems.setdefault(word.stem, {})[numbers[word.inflection]] = weight
    trie = marisa_trie.Trie(stems, num_tries=1, cache_size=marisa_trie.HUGE_CACHE)  # for speed
    by_number = [stems[stem] for stem in sorted(stems, key=trie.key_id)]
    groups: dict[tuple[int, ...], int] = {}
    stem_groups = [groups.setdefault(tuple(members), len(groups)) for members in by_number]

    layouts: dict[str, int] = {}
    inflections = []
    for inflection, name in names.items():
        layout = layouts.setdefault(_layout(inflection), len(layouts))
        citations = "\t".join(inflection.citations)
        endings = "\t".join(cell.ending for cell in inflection.cells)
        inflections.append(f"{name}\n{layout}\n{citations}\n{endings}")

    chains = {
        "".join(prefix.form for prefix in chain)
        for inflection in names
        for chain in inflection.chains[1:]
    }
    lookaheads = list(map(_lookaheads, names))
    return pack(
        {**header, "prefixes": sorted(chains), "alphabet": "".join(sorted(set("".join(stems))))},
        {
            "trie": trie.tobytes(),
            "stem_groups": pack_numbers(stem_groups),
            "stem_weights": pack_numbers(accumulate(map(len, by_number), initial=0)),
            "weights": bytes(weight for members in by_number for weight in members.values()),
            "groups": pack_texts(" ".join(map(str, group)) for group in groups),
            "inflections": pack_texts(inflections),
            "layouts": pack_texts(layouts),
            "lookaheads": pack_texts(map("\t".join, lookaheads)),
            "all_expected": "\t".join(sorted(set().union(*lookaheads))).encode(),
            **(analogy_sections(words, numbers) if guessing else {}),
        },
    )
