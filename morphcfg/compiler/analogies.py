"""The guesser's statistics: which inflections follow which last letters of a stem.

morphcfg.dictionary.analogies reads them from these sections:

    tails            a trie of *tails*: a group's letter (COMMON or NAME), and a stem's last letters
    counts           tail number → inflection numbers, each with its count of such stems
    shared_endings   every ending, with a mark in place of the stem: |ce, ne|á, and =ka of a lemma
    shares           ending number → inflection numbers, each with the ending's share of its forms
    models           each inflection that may be guessed, with the labels of an entry that has it
"""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import chain
from typing import NamedTuple

import marisa_trie

from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.dictionary.analogies import CITATION, COMMON, NAME, STEM, TAIL, is_open_class
from morphcfg.dictionary.inflection import Inflection
from morphcfg.dictionary.scores import tag_frequency
from morphcfg.dictionary.storage import pack_numbers, pack_texts, pack_trie
from morphcfg.tags.positions import BASIC, VARIANT, is_standard

_FEWEST_WORDS = 2  # An inflection that one word alone has is irregular.
_VERB = "V"  # how a verb's tag begins


class _Model(NamedTuple):
    """An inflection that a guess may be given, and the labels that an entry needs to have it."""

    inflection: Inflection
    labels: str


class _Usage(NamedTuple):
    """How many entries of one group (COMMON or NAME) have this inflection and these labels."""

    group: str
    inflection: Inflection
    labels: str  # with spaces between them
    word_count: int


_Models = dict[tuple[str, Inflection], _Model]  # by the group and its real inflection


def analogy_sections(
    words: Sequence[ExpandedEntry],
    inflection_numbers: Mapping[Inflection, int],
    tag_weights: Mapping[str, int],
) -> dict[str, bytes]:
    """Return the sections with the statistics of the regular ones among these words."""
    # A word is irregular if its forms share no stem, or if its entry gives a stem or a form
    # outright, as in comparative=lepš.
    regular_words = [word for word in words if word.stem and "=" not in word.entry.particulars]
    models = _choose_models(regular_words)
    counts = _count_tails(regular_words, models, inflection_numbers)
    tails = marisa_trie.Trie(counts)
    labels = _labels_by_inflection(models)
    shares = _ending_shares({model: inflection_numbers[model] for model in labels}, tag_weights)
    numbered_labels = [(inflection_numbers[model], labels[model]) for model in labels]
    return {
        "shared_endings": "\t".join(shares).encode(),
        "shares": pack_texts(map(" ".join, shares.values())),
        **pack_trie("tails", tails),
        "counts": pack_texts(
            pack_numbers(chain.from_iterable(counts[tail].items()))
            for tail in sorted(counts, key=tails.key_id)
        ),
        "models": json.dumps(numbered_labels).encode(),
    }


def _group(word: ExpandedEntry) -> str:
    """Return NAME for a lemma with a capital, and COMMON for any other."""
    return NAME if word.entry.lemma[0].isupper() else COMMON


def _choose_models(words: Sequence[ExpandedEntry]) -> _Models:
    """Return the model that stands for each inflection of the words, if it may be guessed.

    Inflections that differ only in variant forms, prefixes or traits count as one. The
    plainest of them is their model, and of equally plain ones the commonest.
    """
    counts = Counter((_group(word), word.inflection, word.entry.particulars) for word in words)
    usages = [_Usage(*key, word_count) for key, word_count in counts.most_common()]
    models: _Models = {}
    models_by_forms: dict[object, _Model] = {}
    words_per_model: Counter[Inflection] = Counter()
    for group, inflection, labels, word_count in sorted(usages, key=_peculiarities):
        if (group, inflection) not in models:
            forms = (group, inflection.citation, _basic_cells(inflection))
            candidate = _Model(inflection, _without_traits(inflection, labels))
            models[group, inflection] = models_by_forms.setdefault(forms, candidate)
        words_per_model[models[group, inflection].inflection] += word_count
    return {
        key: model
        for key, model in models.items()
        if is_open_class(model.inflection) and words_per_model[model.inflection] >= _FEWEST_WORDS
    }


def _peculiarities(usage: _Usage) -> tuple[bool, bool]:
    """Return a sort key that puts plain words first.

    A guess should not claim to be a given name or a participle, nor take the v of v-okno.
    """
    has_trait_label = _without_traits(usage.inflection, usage.labels) != usage.labels
    has_prothetic_prefix = any(prefix.before for prefix in usage.inflection.prefixes)
    return has_trait_label, has_prothetic_prefix


def _basic_cells(inflection: Inflection) -> frozenset[tuple[str, str]]:
    """Return the ending and the tag of each cell that is not a variant of another."""
    return frozenset(
        (cell.ending, cell.tag) for cell in inflection.cells if cell.tag[VARIANT] == BASIC
    )


def _without_traits(inflection: Inflection, labels: str) -> str:
    """Drop the labels that name a trait. A verb keeps them, as its aspect decides some forms."""
    dropped = () if inflection.lemma_tag.startswith(_VERB) else inflection.traits
    return " ".join(label for label in labels.split() if label not in dropped)


def _count_tails(
    words: Sequence[ExpandedEntry], models: _Models, inflection_numbers: Mapping[Inflection, int]
) -> dict[str, dict[int, int]]:
    """Count the words by tail and by their model's number.

    The stem mat of matka counts for the tails mat, at, t and the empty one, each behind COMMON.
    """
    longest_tails = Counter(
        (_group(word), word.stem[-TAIL:].lower(), word.inflection) for word in words
    )
    counts: dict[str, dict[int, int]] = defaultdict(dict)
    for (group, letters, inflection), word_count in longest_tails.items():
        if (group, inflection) in models:
            number = inflection_numbers[models[group, inflection].inflection]
            for start in range(len(letters) + 1):
                tail_counts = counts[group + letters[start:]]
                tail_counts[number] = tail_counts.get(number, 0) + word_count
    return counts


def _labels_by_inflection(models: _Models) -> dict[Inflection, str]:
    """Return each model's labels. A model of both names and common words gets the latter's."""
    labels = {}
    for current_group in (NAME, COMMON):
        for (group, _inflection), model in models.items():
            if group == current_group:
                labels[model.inflection] = model.labels
    return labels


def _ending_shares(
    model_numbers: Mapping[Inflection, int], tag_weights: Mapping[str, int]
) -> dict[str, list[str]]:
    """Return, for each marked ending, the text "NUMBER SHARE" of each model that has it.

    The share says how many of the model's forms in running text have that ending, as estimated
    from the weights of their tags. A lemma's ending has the share 1.
    """
    shares: dict[str, list[str]] = defaultdict(list)
    for inflection, number in model_numbers.items():
        frequencies: dict[str, float] = defaultdict(float)
        for marked_ending, tag in inflection.forms(STEM):
            if is_standard(tag):  # Colloquial endings would claim too many foreign words.
                frequencies[marked_ending] += tag_frequency(tag, tag_weights)
        total = sum(frequencies.values())
        for marked_ending, frequency in frequencies.items():
            shares[marked_ending].append(f"{number} {frequency / total:.6g}")
        shares[CITATION + inflection.citation].append(f"{number} 1")
    return shares
