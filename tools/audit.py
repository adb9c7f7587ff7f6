"""python -m tools.audit: hold the whole lexicon against the word list of hunspell-cs.

confirmed  Of the basic forms, not negated, of words imported from it and the attested words
           that they derive: the share that the word list has. A form counts once for each word.
analysed   Of the word list's forms, with and without prefixes: the share that has a reading.
"""

from __future__ import annotations

import argparse
import sys
from collections import Counter, defaultdict
from pathlib import Path

from morphcfg.compiler.build import project_words
from morphcfg.compiler.counts import read_counts
from morphcfg.compiler.expansion import Expanded
from morphcfg.dictionary.inflection import Inflection
from morphcfg.morphology import Morphology
from morphcfg.tags.positions import BASIC, NEGATION, UNKNOWN, VARIANT
from tools.importer.wordlist import WordList, read_word_list

ROOT = Path(__file__).parents[1]
FROM_OTHER_LISTS = ("municipalities", "world", "given-names", "names-given", "names-foreign")


def confirmed_share(words: list[Expanded], listed: set[str], rows: int) -> float:
    totals: Counter[str] = Counter()
    missing: dict[str, list[str]] = defaultdict(list)
    shapes = {inflection: _basic_shapes(inflection) for inflection in {w.inflection for w in words}}
    for word in words:
        path = Path(word.entry.file)
        if path.parent.name == "imported" and path.stem not in FROM_OTHER_LISTS:
            forms = {shape.format(word.stem) for shape in shapes[word.inflection]}
            totals[word.entry.paradigm] += len(forms)
            missing[word.entry.paradigm] += sorted(forms - listed)
    print("paradigm\tforms\tunconfirmed\tshare\texamples")
    for name in sorted(missing, key=lambda name: -len(missing[name]))[:rows]:
        gaps = missing[name]
        examples = " ".join(gaps[:: len(gaps) // 6 + 1])
        print(f"{name}\t{totals[name]}\t{len(gaps)}\t{len(gaps) / totals[name]:.1%}\t{examples}")
    return 100 - 100 * sum(map(len, missing.values())) / totals.total()


def _basic_shapes(inflection: Inflection) -> set[str]:
    return {
        form
        for form, tag in inflection.forms("{}")
        if tag[VARIANT] == BASIC and tag[NEGATION] != "N"
    }


def analysed_share(word_list: WordList, listed: set[str], step: int, rows: int) -> float:
    czech = Morphology()
    sample = sorted(listed)[::step]
    unknown = {form for form in sample if czech.analyze(form)[0].tag == UNKNOWN}
    by_flags: dict[str, list[str]] = defaultdict(list)
    for headword in word_list.headwords:
        forms = word_list.forms_of(headword).union(word_list.prefixed(headword))
        by_flags[headword.flags] += sorted(forms & unknown)
    print("flags\tunanalysed\texamples")
    for flags, gaps in sorted(by_flags.items(), key=lambda item: -len(item[1]))[:rows]:
        print(f"{flags or '-'}\t{len(gaps)}\t{' '.join(gaps[:: len(gaps) // 6 + 1])}")
    return 100 - 100 * len(unknown) / len(sample)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--rows", type=int, default=25, help="rows of each table")
    parser.add_argument("--step", type=int, default=1, help="analyse only every Nth form")
    parser.add_argument("--need-confirmed", type=float, default=0)
    parser.add_argument("--need-analysed", type=float, default=0)
    args = parser.parse_args()

    word_list = read_word_list()
    listed = {form for headword in word_list.headwords for form in word_list.prefixed(headword)}
    listed |= word_list.forms
    _, words = project_words(ROOT)
    attested = list(filter(read_counts(ROOT / "lexicon/counts").is_attested, words))
    confirmed = confirmed_share(attested, listed, args.rows)
    analysed = analysed_share(word_list, listed, args.step, args.rows)
    print(f"forms={len(listed)} confirmed={confirmed:.2f} analysed={analysed:.2f}")
    return int(confirmed < args.need_confirmed or analysed < args.need_analysed)


if __name__ == "__main__":
    sys.exit(main())
