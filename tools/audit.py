"""python -m tools.audit: compare the whole lexicon with the word list of hunspell-cs.

It prints two percentages, each after a table of where most forms fail.

confirmed  The share of our forms that the word list has. It covers the basic forms, not negated,
           of the words imported from that list and of the attested words that they derive.
           A form counts once for each word that has it. Transgressives are left out, since the
           list has them for few verbs.
analysed   The share of the word list's forms, with and without prefixes, that get a reading.
"""

from __future__ import annotations

import argparse
import sys
from collections import Counter, defaultdict
from pathlib import Path

from morphcfg.compiler.build import project_words
from morphcfg.compiler.counts import read_counts
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.dictionary.inflection import Inflection
from morphcfg.morphology import Morphology
from morphcfg.tags.positions import BASIC, NEGATION, UNKNOWN, VARIANT
from tools.importer.wordlist import WordList, read_word_list

ROOT = Path(__file__).parents[1]
# The files of lexicon/imported/ that do not come from hunspell-cs.
FROM_OTHER_LISTS = ("municipalities", "world", "given-names", "names-given", "names-foreign")
NEGATED = "N"  # as the negation of a tag
TRANSGRESSIVES = ("Ve", "Vm")  # the starts of their tags
MAX_EXAMPLES = 6  # in one row of a table


def audit_our_forms(words: list[ExpandedEntry], listed_forms: set[str], rows: int) -> float:
    """Return the percentage `confirmed`, and print the paradigms with most unconfirmed forms."""
    form_counts: Counter[str] = Counter()
    unconfirmed: dict[str, list[str]] = defaultdict(list)
    inflections = {word.inflection for word in words}
    templates = {inflection: _form_templates(inflection) for inflection in inflections}
    for word in filter(_comes_from_word_list, words):
        forms = {template.format(word.stem) for template in templates[word.inflection]}
        form_counts[word.entry.paradigm] += len(forms)
        unconfirmed[word.entry.paradigm] += sorted(forms - listed_forms)

    print("paradigm\tforms\tunconfirmed\tshare\texamples")
    for paradigm in _largest_groups(unconfirmed, rows):
        failures, total = unconfirmed[paradigm], form_counts[paradigm]
        share = len(failures) / total
        print(f"{paradigm}\t{total}\t{len(failures)}\t{share:.1%}\t{_examples(failures)}")
    unconfirmed_count = sum(len(failures) for failures in unconfirmed.values())
    return 100 - 100 * unconfirmed_count / form_counts.total()


def audit_listed_forms(word_list: WordList, listed_forms: set[str], step: int, rows: int) -> float:
    """Return the percentage `analysed`, and print the flags with most unanalysed forms.

    Only every `step`-th form in alphabetical order is analysed.
    """
    czech = Morphology()
    sample = sorted(listed_forms)[::step]
    unanalysed = {form for form in sample if czech.analyze(form)[0].tag == UNKNOWN}
    unanalysed_by_flags: dict[str, list[str]] = defaultdict(list)
    for listed_word in word_list.listed_words:
        forms = word_list.forms_of(listed_word).union(word_list.prefixed_forms(listed_word))
        unanalysed_by_flags[listed_word.flags] += sorted(forms & unanalysed)

    print("flags\tunanalysed\texamples")
    for flags in _largest_groups(unanalysed_by_flags, rows):
        failures = unanalysed_by_flags[flags]
        print(f"{flags or '-'}\t{len(failures)}\t{_examples(failures)}")
    return 100 - 100 * len(unanalysed) / len(sample)


def _comes_from_word_list(word: ExpandedEntry) -> bool:
    """Return whether the word, or the word that derives it, was imported from hunspell-cs."""
    path = Path(word.entry.file)
    return path.parent.name == "imported" and path.stem not in FROM_OTHER_LISTS


def _form_templates(inflection: Inflection) -> set[str]:
    """Return an inflection's audited forms, with {} for the stem: {}ce."""
    return {
        template
        for template, tag in inflection.forms("{}")
        if tag[VARIANT] == BASIC and tag[NEGATION] != NEGATED and not tag.startswith(TRANSGRESSIVES)
    }


def _largest_groups(groups: dict[str, list[str]], count: int) -> list[str]:
    """Return the keys of the `count` longest lists, the longest first."""
    return sorted(groups, key=lambda key: len(groups[key]), reverse=True)[:count]


def _examples(forms: list[str]) -> str:
    """Return a few of the forms, taken at even steps and joined by spaces."""
    step = len(forms) // MAX_EXAMPLES + 1
    return " ".join(forms[::step])


def main() -> int:
    """Print the audit. Return the exit status, which is 1 if a percentage is too low."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--rows", type=int, default=25, help="rows of each table")
    parser.add_argument("--step", type=int, default=1, help="analyse only every Nth form")
    parser.add_argument("--need-confirmed", type=float, default=0, help="the least percentage")
    parser.add_argument("--need-analysed", type=float, default=0, help="the least percentage")
    args = parser.parse_args()

    word_list = read_word_list()
    listed_forms = set(word_list.forms)
    for listed_word in word_list.listed_words:
        listed_forms.update(word_list.prefixed_forms(listed_word))
    _book, (words, _former_words) = project_words(ROOT)
    counts = read_counts(ROOT / "lexicon/counts")
    attested_words = [word for word in words if counts.is_attested(word)]
    confirmed = audit_our_forms(attested_words, listed_forms, args.rows)
    analysed = audit_listed_forms(word_list, listed_forms, args.step, args.rows)
    print(f"forms={len(listed_forms)} confirmed={confirmed:.2f} analysed={analysed:.2f}")
    return 1 if confirmed < args.need_confirmed or analysed < args.need_analysed else 0


if __name__ == "__main__":
    sys.exit(main())
