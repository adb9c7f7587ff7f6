"""Helpers that read the forms of a word, and add labels to its entry.

A "word" is an `ExpandedEntry`: an entry with its stem and endings worked out. A label is an
option of a paradigm, such as `genitive-a`. An entry keeps its labels in `particulars`.
"""

from __future__ import annotations

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.positions import BASIC, VARIANT

# Values of a word's `detailed_pos`, which is the first two positions of its lemma's tag.
NOUN = "NN"
ADJECTIVE = "AA"
POSSESSIVE = "AU"
VERB = "Vf"
# Every adjective's tag begins with this letter, possessives and verbal adjectives included.
ANY_ADJECTIVE = "A"

# Values of a tag's gender.
ANIMATE, INANIMATE, FEMININE, NEUTER = "M", "I", "F", "N"

# The cells of a noun are named by number and case.
GENITIVE = "S2"
DATIVE = "S3"
VOCATIVE = "S5"
LOCATIVE = "S6"
INSTRUMENTAL = "S7"
NOMINATIVE_PLURAL = "P1"
LOCATIVE_PLURAL = "P6"

# The values of a tag's variant that mark a form as neither colloquial nor abbreviated.
STANDARD_VARIANTS = "-1234"


def all_forms(word: ExpandedEntry) -> set[str]:
    """Return the word's forms without prefixes, variants included."""
    return {word.stem + cell.ending for cell in word.inflection.cells}


def basic_forms(word: ExpandedEntry) -> set[str]:
    """Return the word's forms without prefixes, leaving out the second variants of a cell."""
    return {word.stem + cell.ending for cell in word.inflection.cells if cell.tag[VARIANT] == BASIC}


def form_of(word: ExpandedEntry, cell_name: str) -> str:
    """Return the first form of a cell (S3 of matka is matce), or "" if the word lacks the cell."""
    for cell in word.inflection.cells:
        if cell.name == cell_name:
            return word.stem + cell.ending
    return ""


def derived_lemmas(word: ExpandedEntry) -> set[str]:
    """Return the lemmas that the word's paradigm derives from it, such as Novákův from Novák."""
    return {entry.lemma for entry in word.derived}


def labels_of(word: ExpandedEntry) -> list[str]:
    """Return the labels in the word's entry."""
    return word.entry.particulars.split()


def append_label(entry: Entry, label: str) -> Entry:
    """Return the entry with one more label at the end, unless it has that label already."""
    if label in entry.particulars.split():
        return entry
    return entry._replace(particulars=f"{entry.particulars} {label}".strip())


def entry_with_trait(word: ExpandedEntry, trait: str) -> Entry:
    """Return the word's entry, with a trait such as `place` as a label if its paradigm lacks it."""
    return word.entry if trait in word.inflection.traits else append_label(word.entry, trait)
