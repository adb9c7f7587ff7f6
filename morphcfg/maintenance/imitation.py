"""Making a new word inflect exactly as a known one does, for `--like`: Pirát like pirát.

The compiled dictionary keeps a word's paradigm and its forms, but not its entry. So the labels are
found again by trying them, and the forms that no label explains are given outright.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry, Expander
from morphcfg.compiler.inheritance import describe
from morphcfg.compiler.loading import UserFiles
from morphcfg.compiler.tables import MAIN
from morphcfg.dictionary.inflection import Inflection, symbol_name
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.tags.positions import VARIANT
from morphcfg.tags.traits import ASPECTS, NAME_KINDS
from morphcfg.words.analysis import load_analyzer

_Variants = list[tuple[str, str]]  # the forms of one cell, each with its tag's last position


def imitate(lemma: str, example: Lexeme, expander: Expander) -> ExpandedEntry | None:
    """Return the lemma with the example's paradigm, labels and endings, or None if it is unfit."""
    paradigm = example.inflection.paradigm
    kept_traits = [*ASPECTS, *NAME_KINDS] if lemma[0].isupper() else [*ASPECTS]
    labels = labels_of(example, expander)
    labels += [
        trait for trait in example.inflection.traits if trait in kept_traits and trait not in labels
    ]
    word = expander.expand_if_fits(Entry(lemma, paradigm, " ".join(labels)))
    regular = expander.expand_if_fits(Entry(example.lemma, paradigm, " ".join(labels)))
    if not word or not regular:
        return None
    particulars = " ".join([*labels, *_irregular_cells(lemma, example, regular, expander)])
    return expander.expand_if_fits(word.entry._replace(particulars=particulars)) or word


def labels_of(example: Lexeme, expander: Expander) -> list[str]:
    """Return the labels with which the example's paradigm comes closest to its forms.

    Labels are taken one at a time, while one helps. A label that only derives a word, as
    `possessive` derives pirátův, helps if the lexicon has that word.
    """
    paradigm = example.inflection.paradigm
    lexicon = load_analyzer(UserFiles()).lexicon
    true_forms = set(example.inflection.forms(_whole_stem(example)))
    true_cells = {tag[:VARIANT] for _form, tag in true_forms}
    aspects = [trait for trait in example.inflection.traits if trait in ASPECTS]

    def distance(labels: list[str]) -> tuple[float, int, int]:
        particulars = " ".join([*labels, *aspects])
        word = expander.expand_if_fits(Entry(example.lemma, paradigm, particulars))
        if not word:
            return float("inf"), 0, 0
        derived_misses = sum(-1 if lexicon.lexemes(entry.lemma) else 1 for entry in word.derived)
        forms = set(word.forms())
        # Having the same cells counts first, since their forms may be irregular: dobrý, lepší.
        cells = {tag[:VARIANT] for _form, tag in forms}
        return len(true_cells ^ cells), len(true_forms ^ forms), derived_misses

    chosen: list[str] = []
    unused = [label for label in expander.labels(paradigm) if label not in ASPECTS]
    while True:
        best = min([chosen, *([*chosen, label] for label in unused)], key=distance)
        if best is chosen:
            return chosen
        chosen = best
        unused.remove(chosen[-1])


def _whole_stem(lexeme: Lexeme) -> str:
    return lexeme.stem + "".join(lexeme.infixes)


def _variants_by_cell(stem: str, inflection: Inflection) -> dict[str, _Variants]:
    variants: dict[str, _Variants] = defaultdict(list)
    for cell in inflection.cells:
        variants[cell.name].append((stem + cell.ending, cell.tag[VARIANT]))
    return variants


def _irregular_cells(
    lemma: str, example: Lexeme, regular: ExpandedEntry, expander: Expander
) -> Iterator[str]:
    """Yield particulars such as P2=blafů,blafí/1 for the cells where the example is irregular.

    An irregular ending passes to any word. An irregular stem passes only to a word that ends in
    the example: veletráva has veletrav, but not every word like pán has a vocative like pane.
    """
    is_compound = lemma.lower().endswith(example.lemma.lower())
    citation = example.lemma if is_compound else regular.inflection.citation
    if not is_compound and not lemma.endswith(citation):
        return
    old_start = example.lemma.removesuffix(citation)
    if is_compound:  # The example's first letter may have another case in the lemma.
        old_start, citation = example.lemma[0], example.lemma[1:]
    new_start = lemma[: len(lemma) - len(citation)]

    true_cells = _variants_by_cell(_whole_stem(example), example.inflection)
    regular_cells = _variants_by_cell(regular.stem, regular.inflection)
    labels = regular.entry.particulars.split()
    tables = describe(expander.book, regular.entry.paradigm, labels).tables
    for table_name, table in tables.items():
        address, symbol = (
            ("", "") if table_name == MAIN else (f"{table_name}.", symbol_name(table_name))
        )
        for key in table.cells:
            variants = true_cells[symbol + key]
            is_transferable = all(form.startswith(old_start) for form, _mark in variants)
            if variants != regular_cells[symbol + key] and is_transferable:
                forms = [f"{new_start}{form[len(old_start) :]}/{mark}" for form, mark in variants]
                yield f"{address}{key}={','.join(forms).replace('/-', '') or 'none'}"
