"""The guesser's statistics: which inflections follow which last letters of a stem.

tails     a trie of keys: a letter for the kind of word, and up to TAIL letters of a stem
counts    key number → inflection numbers, each with its count of words
shares    for each of shared_endings, inflection numbers with the share of their forms that end so
models    each inflection that may be guessed, with the particulars of an entry that has it
"""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import chain

import marisa_trie

from morphcfg.compiler.expansion import Expanded
from morphcfg.dictionary.analogies import CITATION, COMMON, NAME, STEM, TAIL, is_open_class
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import RARE_TAG
from morphcfg.dictionary.storage import pack_numbers, pack_texts, pack_trie
from morphcfg.tags.positions import BASIC, VARIANT, is_standard

_FEWEST_WORDS = 2  # an inflection that one word alone has is irregular


def _basic_table(inflection: Inflection) -> frozenset[tuple[str, str]]:
    return frozenset(
        (cell.ending, cell.tag) for cell in inflection.cells if cell.tag[VARIANT] == BASIC
    )


def _kind(word: Expanded) -> str:
    return NAME if word.entry.lemma[0].isupper() else COMMON


def _particulars(_kind: str, inflection: Inflection, extra: str) -> tuple[bool, bool]:
    return _without_traits(inflection, extra) != extra, any(p.before for p in inflection.prefixes)


def _without_traits(inflection: Inflection, extra: str) -> str:
    """A verb keeps its aspect, which decides some of its forms."""
    dropped = () if inflection.lemma_tag.startswith("V") else inflection.traits
    return " ".join(label for label in extra.split() if label not in dropped)


def _models(words: Sequence[Expanded]) -> dict[tuple[str, Inflection], tuple[Inflection, str]]:
    """Inflections with the same basic forms count as one, and the commonest stands for them."""
    by_table: dict[object, tuple[Inflection, str]] = {}
    models, sizes = {}, Counter[Inflection]()
    uses = Counter((_kind(word), word.inflection, word.entry.extra) for word in words)
    # A guess should not claim to be a given name or a participle, so the plainest go first.
    plainest = sorted(uses.most_common(), key=lambda use: _particulars(*use[0]))
    for (kind, inflection, extra), count in plainest:
        if (kind, inflection) not in models:
            table = (kind, inflection.citation, _basic_table(inflection))
            models[kind, inflection] = by_table.setdefault(
                table, (inflection, _without_traits(inflection, extra))
            )
        model, _ = models[kind, inflection]
        sizes[model] += count
    return {
        key: (model, extra)
        for key, (model, extra) in models.items()
        if is_open_class(model) and sizes[model] >= _FEWEST_WORDS
    }


def _shares(models: Mapping[int, Inflection], tags: Mapping[str, int]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = defaultdict(list)
    for number, inflection in models.items():
        masses: dict[str, float] = defaultdict(float)
        for ending, tag in inflection.forms(STEM):
            if is_standard(tag):  # colloquial endings would claim too many foreign words
                masses[ending] += 10 ** (tags.get(tag, RARE_TAG) / 10)
        total = sum(masses.values())
        for ending, mass in masses.items():
            found[ending].append(f"{number} {mass / total:.6g}")
        found[CITATION + inflection.citation].append(f"{number} 1")
    return found


def analogy_sections(
    words: Sequence[Expanded], numbers: Mapping[Inflection, int], tags: Mapping[str, int]
) -> dict[str, bytes]:
    regular = [word for word in words if word.stem and "=" not in word.entry.extra]
    models = _models(regular)
    ends = Counter((_kind(word), word.stem[-TAIL:].lower(), word.inflection) for word in regular)
    counts: dict[str, dict[int, int]] = defaultdict(dict)
    for (kind, tail, inflection), count in ends.items():
        if (kind, inflection) in models:
            model, _ = models[kind, inflection]
            number = numbers[model]
            for start in range(len(tail) + 1):
                row = counts[kind + tail[start:]]
                row[number] = row.get(number, 0) + count
    trie = marisa_trie.Trie(counts)
    # Where names and common words share a model, its particulars are the common words'.
    extras = {
        numbers[m]: x for k in (NAME, COMMON) for (kind, _), (m, x) in models.items() if kind == k
    }
    inflections = {number: inflection for inflection, number in numbers.items()}
    shares = _shares({number: inflections[number] for number in extras}, tags)
    return {
        "shared_endings": "\t".join(shares).encode(),
        "shares": pack_texts(map(" ".join, shares.values())),
        **pack_trie("tails", trie),
        "counts": pack_texts(
            pack_numbers(chain.from_iterable(counts[key].items()))
            for key in sorted(counts, key=trie.key_id)
        ),
        "models": json.dumps(list(extras.items())).encode(),
    }
