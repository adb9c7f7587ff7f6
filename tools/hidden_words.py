"""python -m tools.hidden_words: how well unseen words inflect.

A tenth of the lower-case nouns, adjectives and verbs of the lexicon's files is hidden, with
what they derive. The rest is compiled, and then asked about them.

guess    Of the hidden nouns' cells, the share whose first guessed form is the hidden basic form.
         The request gives number and case, and not gender.
suggest  The best suggestion, given two forms, each the one that rules out most of the others.
         It is right if it has the hidden form in every cell of the hidden table, and exact if it
         has no further cells either, such as a passive or a comparative that the word lacks.
"""

from __future__ import annotations

import argparse
import random
import zlib
from collections import Counter
from pathlib import Path

from morphcfg.compiler.build import compile_builtin, project_words
from morphcfg.compiler.counts import read_counts
from morphcfg.compiler.expansion import Expanded, Expander
from morphcfg.compiler.family_links import Listed
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.maintenance.suggestion import Adviser, Suggestion, basic_forms, having_forms
from morphcfg.tags.positions import CASE, NUMBER
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of
from morphcfg.words.generation import Generator
from morphcfg.words.lexicon import Lexicon

ROOT = Path(__file__).parents[1]
KINDS = {"NN": "nouns", "AA": "adjectives", "Vf": "verbs"}


def split(words: list[Expanded]) -> tuple[list[Expanded], list[Expanded]]:
    """The words that stay, and the hidden ones that a file lists."""
    listed: dict[tuple[str, int], Expanded] = {}
    for word in words:  # a derived word comes after its source, and has its place
        listed.setdefault((word.entry.file, word.entry.line), word)
    hidden = {
        place: word
        for place, word in listed.items()
        if word.kind in KINDS
        and word.entry.lemma.islower()
        and zlib.crc32(word.entry.lemma.encode()) % 10 == 0
    }
    lemmas = {word.entry.lemma for word in hidden.values()}
    kept = [
        w
        for w in words
        if (w.entry.file, w.entry.line) not in hidden and w.entry.lemma not in lemmas
    ]
    return kept, list(hidden.values())


def guessed_share(analyzer: Analyzer, nouns: list[Expanded], misses: Counter[str]) -> float:
    right = cells = 0
    for noun in nouns:
        words = Generator(analyzer).lexemes(noun.entry.lemma, "NN", guess=True)
        for tag, form in basic_forms(noun).items():
            found = [
                own.form()
                for word in words
                for own in forms_of(word, f"NN?{tag[NUMBER : CASE + 1]}")
            ]
            cells += 1
            right += found[:1] == [form]
            if found[:1] != [form]:
                guess = words[0].inflection.paradigm if words else "-"
                misses[f"{noun.entry.paradigm} guessed as {guess}"] += 1
    return 100 * right / cells


def most_telling(found: list[Suggestion], table: dict[str, str]) -> str:
    """The word's form that the least probable share of the suggestions has."""
    return min(
        table.values(),
        key=lambda form: sum(s.probability for s in found if form in s.table.values()),
    )


def suggested_shares(adviser: Adviser, words: list[Expanded], misses: Counter[str]) -> str:
    right = exact = 0
    for word in words:
        table, found = basic_forms(word), adviser.options(word.entry.lemma)
        for _ in range(2):
            if found and found[0].table != table:
                found = having_forms(found, [most_telling(found, table)])
        if found and found[0].table.items() >= table.items():
            right += 1
            exact += found[0].table == table
        else:
            got = f"{found[0].entry.paradigm} {found[0].entry.extra}" if found else "-"
            misses[f"{word.entry.paradigm} {word.entry.extra} suggested as {got}"] += 1
    return f"right={100 * right / len(words):.2f} exact={100 * exact / len(words):.2f}"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--sample", type=int, default=500, help="words of each class for suggest")
    parser.add_argument("--errors", type=int, default=0, metavar="N")
    args = parser.parse_args()

    book, words = project_words(ROOT)
    kept, hidden = split(words)
    data = compile_builtin(book, kept, read_counts(ROOT / "lexicon/counts"), Listed())
    analyzer = Analyzer(Lexicon(Dictionary(memoryview(data))))
    adviser = Adviser(Expander(book), analyzer.guesser.analogies)
    for kind, name in KINDS.items():
        misses: Counter[str] = Counter()
        own = [word for word in hidden if word.kind == kind]
        if kind == "NN":
            print(f"guess {name}: n={len(own)} cells={guessed_share(analyzer, own, misses):.2f}")
        sample = random.Random(1).sample(own, min(args.sample, len(own)))
        print(f"suggest {name}: n={len(sample)} {suggested_shares(adviser, sample, misses)}")
        for miss, count in misses.most_common(args.errors):
            print(f"{count}\t{miss}")


if __name__ == "__main__":
    main()
