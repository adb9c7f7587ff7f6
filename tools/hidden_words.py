"""python -m tools.hidden_words: measure how well unseen words inflect.

A tenth of the lower-case nouns, adjectives and verbs of the lexicon's files is hidden, with
what they derive. The rest is compiled, and then asked about the hidden words.

guess    The share of the hidden nouns' cells whose first guessed form is the true basic form.
         The request gives number and case, and not gender.
suggest  How often `lexicon suggest` puts the true table first, once it is told two of the word's
         forms, each chosen to rule out as much as possible. A suggestion is right if it has the
         true form in every cell of the true table. It is exact if it has no further cells either,
         such as a passive or a comparative that the word lacks.
"""

from __future__ import annotations

import argparse
import random
import zlib
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from morphcfg.compiler.build import compile_builtin, project_words
from morphcfg.compiler.counts import read_counts
from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry, Expander
from morphcfg.compiler.family_links import FamilyLists
from morphcfg.dictionary.compiled import Dictionary
from morphcfg.maintenance.ranking import Suggestion, basic_forms, select_having_forms
from morphcfg.maintenance.suggestion import Adviser
from morphcfg.tags.positions import CASE, NUMBER
from morphcfg.words.analysis import Analyzer
from morphcfg.words.forms import forms_of
from morphcfg.words.generation import Generator
from morphcfg.words.lexicon import Lexicon

ROOT = Path(__file__).parents[1]
NOUN = "NN"
# The word classes that are measured, by the first two positions of their lemma's tag.
CLASS_NAMES = {NOUN: "nouns", "AA": "adjectives", "Vf": "verbs"}
# One lemma in this many is hidden.
HIDE_ONE_IN = 10
# How many of a word's true forms `lexicon suggest` is told at most.
FORMS_REVEALED = 2


class Split(NamedTuple):
    """The words to compile, and the hidden words to ask about. Derived words are not asked."""

    kept: list[ExpandedEntry]
    hidden: list[ExpandedEntry]


def split_lexicon(words: list[ExpandedEntry]) -> Split:
    """Hide a tenth of the words. Keep no word that they derive, and none with the same lemma."""
    # A derived word has the file and line of its source, and comes after it.
    word_by_line: dict[tuple[str, int], ExpandedEntry] = {}
    for word in words:
        word_by_line.setdefault(_source_line(word), word)
    hidden = [word for word in word_by_line.values() if _should_hide(word)]
    hidden_lines = {_source_line(word) for word in hidden}
    hidden_lemmas = {word.entry.lemma for word in hidden}
    kept = [
        word
        for word in words
        if _source_line(word) not in hidden_lines and word.entry.lemma not in hidden_lemmas
    ]
    return Split(kept, hidden)


def _source_line(word: ExpandedEntry) -> tuple[str, int]:
    """Return the file and the line number of the entry that the word comes from."""
    return word.entry.file, word.entry.line


def _should_hide(word: ExpandedEntry) -> bool:
    """Return whether to hide the word. A checksum decides, so every run hides the same words."""
    lemma = word.entry.lemma
    is_measured = word.detailed_pos in CLASS_NAMES and lemma.islower()
    return is_measured and zlib.crc32(lemma.encode()) % HIDE_ONE_IN == 0


def score_guesses(analyzer: Analyzer, nouns: list[ExpandedEntry], misses: Counter[str]) -> float:
    """Return the percentage of the nouns' cells that are guessed right.

    Each wrong cell is counted in `misses`, under the true and the guessed paradigm.
    """
    right_count = cell_count = 0
    for noun in nouns:
        lexemes = Generator(analyzer).lexemes(noun.entry.lemma, NOUN, guess=True)
        for tag, true_form in basic_forms(noun).items():
            pattern = f"{NOUN}?{tag[NUMBER]}{tag[CASE]}"  # the ? allows any gender
            guessed_forms = [
                analysis.form() for lexeme in lexemes for analysis in forms_of(lexeme, pattern)
            ]
            cell_count += 1
            if guessed_forms and guessed_forms[0] == true_form:
                right_count += 1
            else:
                guessed_paradigm = lexemes[0].inflection.paradigm if lexemes else "-"
                misses[f"{noun.entry.paradigm} guessed as {guessed_paradigm}"] += 1
    return 100 * right_count / cell_count


def score_suggestions(adviser: Adviser, words: list[ExpandedEntry], misses: Counter[str]) -> str:
    """Return the percentages of right and of exact suggestions, as text for the report.

    Each wrong suggestion is counted in `misses`, under the true and the suggested paradigm.
    """
    right_count = exact_count = 0
    for word in words:
        true_table = basic_forms(word)
        best = _best_suggestion(adviser, word.entry.lemma, true_table)
        if best and true_table.items() <= best.table.items():
            right_count += 1
            if best.table == true_table:
                exact_count += 1
        else:
            suggested = _paradigm_and_labels(best.entry) if best else "-"
            misses[f"{_paradigm_and_labels(word.entry)} suggested as {suggested}"] += 1
    return f"right={100 * right_count / len(words):.2f} exact={100 * exact_count / len(words):.2f}"


def _best_suggestion(adviser: Adviser, lemma: str, true_table: dict[str, str]) -> Suggestion | None:
    """Return the first suggestion for a lemma after revealing some true forms, or None.

    `true_table` has the word's form for each tag. A form is revealed only while the first
    suggestion differs from that table.
    """
    suggestions = adviser.options(lemma)
    for _ in range(FORMS_REVEALED):
        if suggestions and suggestions[0].table != true_table:
            suggestions = select_having_forms(
                suggestions, [_most_telling_form(suggestions, true_table)]
            )
    return suggestions[0] if suggestions else None


def _most_telling_form(suggestions: list[Suggestion], true_table: dict[str, str]) -> str:
    """Return the true form that the suggestions expect least, and which so rules out the most."""

    def probability_of(form: str) -> float:
        return sum(
            suggestion.probability
            for suggestion in suggestions
            if form in suggestion.table.values()
        )

    return min(true_table.values(), key=probability_of)


def _paradigm_and_labels(entry: Entry) -> str:
    return f"{entry.paradigm} {entry.particulars}"


def main() -> None:
    """Compile the lexicon without the hidden words, and print the scores of each word class."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "--sample", type=int, default=500, help="how many words of each class to ask suggest about"
    )
    parser.add_argument("--errors", type=int, default=0, metavar="N", help="list N common misses")
    args = parser.parse_args()

    book, (all_words, _former_words) = project_words(ROOT)
    split = split_lexicon(all_words)
    compiled = compile_builtin(
        book, split.kept, read_counts(ROOT / "lexicon/counts"), FamilyLists()
    )
    analyzer = Analyzer(Lexicon(Dictionary(memoryview(compiled))))
    adviser = Adviser(Expander(book), analyzer.guesser.analogies)
    for detailed_pos, class_name in CLASS_NAMES.items():
        misses: Counter[str] = Counter()
        words = [word for word in split.hidden if word.detailed_pos == detailed_pos]
        if detailed_pos == NOUN:
            percentage = score_guesses(analyzer, words, misses)
            print(f"guess {class_name}: n={len(words)} cells={percentage:.2f}")
        sample = random.Random(1).sample(words, min(args.sample, len(words)))
        print(f"suggest {class_name}: n={len(sample)} {score_suggestions(adviser, sample, misses)}")
        for miss, count in misses.most_common(args.errors):
            print(f"{count}\t{miss}")


if __name__ == "__main__":
    main()
