"""The paradigms that a new word may follow, each with an example and its labels."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expander
from morphcfg.own_words.suggestion import basic_forms
from morphcfg.tags.positions import word_class_in

_FORMS = 4


def paradigm_rows(
    expander: Expander, entries: Iterable[Mapping[str, Any]]
) -> Iterator[tuple[str, str, str, str, str]]:
    """One that no word follows, and that is not named for a word, is only there to be extended."""
    following = defaultdict(list)
    for entry in sorted(entries, key=lambda own: -own["frequency"]):
        following[entry["paradigm"]].append((entry["lemma"], entry["tag"]))
    for name in expander.book.paradigms:
        model = expander.fit(Entry(name, name))
        if model and model.kind:
            tag, example = model.inflection.lemma_tag, [name, *basic_forms(model).values()]
        elif following[name]:
            tag, example = following[name][0][1], [following[name][0][0]]
        else:
            continue
        forms = ", ".join(list(dict.fromkeys(example))[:_FORMS])
        labels = " ".join(expander.labels(name))
        yield name, word_class_in(tag), str(len(following[name])), forms, labels
