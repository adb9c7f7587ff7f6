"""The overview of all paradigms that `morphcfg lexicon paradigms` prints."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expander
from morphcfg.maintenance.listing import LexiconEntry, word_class_of_lemma
from morphcfg.maintenance.ranking import basic_forms

_MAX_EXAMPLE_FORMS = 4


class ParadigmRow(NamedTuple):
    """One line of the overview. Every field is text, ready to be printed as a column."""

    name: str
    word_class: str  # the start of a tag: NNF
    word_count: str  # how many words of the lexicon have the paradigm
    example: str  # a few forms: "matka, matky, matce, matku"
    labels: str  # the words that an entry may have in its third column to adjust the paradigm


def paradigm_rows(expander: Expander, entries: Iterable[LexiconEntry]) -> Iterator[ParadigmRow]:
    """Yield a row for each paradigm that the expander knows, counting its words among `entries`.

    Most paradigms are named for a word, and that word's forms are the example. For any other, the
    example is its commonest word. A paradigm with neither exists only to be extended by others,
    and gets no row.
    """
    entries_by_paradigm: dict[str, list[LexiconEntry]] = defaultdict(list)
    for entry in sorted(entries, key=lambda entry: -entry["frequency"]):
        entries_by_paradigm[entry["paradigm"]].append(entry)
    for name in expander.book.paradigms:
        members = entries_by_paradigm[name]
        namesake = expander.expand_if_fits(Entry(lemma=name, paradigm=name))
        if namesake and namesake.inflection.lemma_tag:
            lemma_tag = namesake.inflection.lemma_tag
            if tagset := expander.book.notation.tagset:
                lemma_tag = tagset.written(lemma_tag)
            forms = list(dict.fromkeys([name, *basic_forms(namesake).values()]))
        elif members:
            commonest = members[0]
            lemma_tag = commonest["tag"]
            forms = [commonest["lemma"]]
        else:
            continue
        yield ParadigmRow(
            name=name,
            word_class=word_class_of_lemma(lemma_tag),
            word_count=str(len(members)),
            example=", ".join(forms[:_MAX_EXAMPLE_FORMS]),
            labels=" ".join(expander.labels(name)),
        )
