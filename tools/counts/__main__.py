"""Rewrite the files of lexicon/counts/: python -m tools.counts GOLD_FOLDER

    tags.tsv     the weight of each tag
    lemmas.tsv   the frequency of each word, by its lemma and paradigm
    forms.tsv    the forms whose first reading is not the one that those two files would give

The evidence is the package wordfreq, which lists how frequent each Czech form is, the treebanks in
GOLD_FOLDER, and the raw texts in data/text/ beside that folder. model.py explains the estimate.
"""

from __future__ import annotations

import sys
from collections.abc import Container, Iterable, Mapping
from itertools import islice
from math import log10
from pathlib import Path

from wordfreq import get_frequency_dict

from morphcfg.compiler.build import project_words
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.dictionary.scores import RARE_TAG, UNCOUNTED
from morphcfg.tags.positions import TAG_LENGTH, is_standard
from morphcfg.words.analysis import Analyzer
from morphcfg.words.lexicon import Lexicon
from tools.counts.attested import collect_forms, find_unattested_words
from tools.counts.corrections import votes_for_usual_lemmas, with_todays_lemmas
from tools.counts.favourites import (
    favour_datives_of_women,
    favour_voted_lemmas,
    favour_voted_readings,
)
from tools.counts.model import correct_plural_only_nouns, estimate_tag_weights, fit_model
from tools.counts.observations import collect_training_data
from tools.counts.readings import Word, identify_word, tags_of
from tools.counts.votes import count_tagger_votes, count_treebank_votes, prefer_treebank_votes
from tools.treebank import GoldToken, learnable_sentences

ROOT = Path(__file__).parents[2]
OUTPUT_FOLDER = ROOT / "lexicon/counts"
HEADER = (
    "# Made by tools/counts from wordfreq, UD Czech treebanks and the raw texts (CC BY-SA 4.0).\n"
)
# How many of the commonest forms the model is fitted to, and how many are searched for datives.
FITTED_FORMS = 400_000
FORMS_SEARCHED_FOR_DATIVES = 100_000
MIN_LISTED_WEIGHT = UNCOUNTED + 11  # rarer words are left out, to keep lemmas.tsv small


def _read_gold_tokens(gold_folder: Path) -> list[GoldToken]:
    """Return the tokens that have a whole tag, from the treebanks that may be learned from."""
    return [
        token
        for sentence in learnable_sentences(gold_folder)
        for token in sentence
        if len(token.tag) == TAG_LENGTH
    ]


def _list_all_tags() -> list[str]:
    """Return every tag that a form of a built-in word has, in alphabetical order."""
    inflections = builtin_dictionary().all_inflections()
    return sorted({tag for inflection in inflections for tag in tags_of(inflection)})


def _to_stored_weight(frequency: float) -> int:
    """Return a frequency on the logarithmic scale of the files, where 1,000 is 30."""
    return round(10 * log10(frequency))


def _write_table(name: str, rows: Iterable[Iterable[object]]) -> None:
    """Write the rows, sorted, as a file of the output folder."""
    lines = sorted("\t".join(map(str, row)) + "\n" for row in rows)
    OUTPUT_FOLDER.mkdir(exist_ok=True)
    (OUTPUT_FOLDER / name).write_text(HEADER + "".join(lines), encoding="utf-8")


def _write_tags(tag_weights: Mapping[str, float]) -> None:
    """Write tags.tsv, in which the commonest standard tag has 0 and the rarest are left out."""
    # The weight of a colloquial tag may grow without bound in fitting. As the top of the scale,
    # it would push all the other tags to the bottom.
    top_weight = max(weight for tag, weight in tag_weights.items() if is_standard(tag))
    rows = []
    for tag, weight in tag_weights.items():
        stored_weight = min(0, _to_stored_weight(weight / top_weight))
        if stored_weight > RARE_TAG:
            rows.append((tag, stored_weight))
    _write_table("tags.tsv", rows)


def _write_lemmas(
    frequencies: Mapping[Word, float],
    lexemes: Iterable[ExpandedEntry],
    unattested_words: Container[Word],
) -> None:
    """Write lemmas.tsv, with the common words and all attested derived words.

    A derived word is listed however rare it is, because the compiler takes its presence in the
    file to mean that it is attested.
    """
    weights = {
        identify_word(lexeme.entry.lemma, lexeme.inflection): UNCOUNTED
        for lexeme in lexemes
        if lexeme.origin  # the word is derived
    }
    for word, frequency in frequencies.items():
        weight = _to_stored_weight(frequency)
        if weight >= MIN_LISTED_WEIGHT:
            weights[word] = weight
    rows = [
        (word.lemma, word.paradigm, weight)
        for word, weight in weights.items()
        if word not in unattested_words
    ]
    _write_table("lemmas.tsv", rows)


def main(gold_folder: Path) -> None:
    """Gather the evidence, fit the model to it, and write the three files."""
    analyzer = Analyzer(Lexicon(builtin_dictionary()))
    _paradigm_book, (lexemes, _former_words) = project_words(ROOT)
    text_folder = gold_folder / "../data/text"
    gold_tokens = list(with_todays_lemmas(analyzer, _read_gold_tokens(gold_folder)))
    treebank_votes = count_treebank_votes(gold_tokens)
    usual_votes = votes_for_usual_lemmas(analyzer)
    votes = prefer_treebank_votes(treebank_votes, count_tagger_votes(text_folder)) | usual_votes
    for form in usual_votes:
        treebank_votes.pop(form, None)
    form_shares = get_frequency_dict("cs", "large")  # the commonest form comes first
    seen_forms = collect_forms(text_folder) | form_shares.keys()
    unattested_words = find_unattested_words(analyzer, lexemes, seen_forms, gold_tokens)

    fitted_shares = dict(islice(form_shares.items(), FITTED_FORMS))
    data = collect_training_data(analyzer, fitted_shares, votes, unattested_words)
    model = fit_model(data, estimate_tag_weights(gold_tokens, _list_all_tags()))
    correct_plural_only_nouns(analyzer, data.inflections, model.word_frequencies)
    _write_tags(model.tag_weights)
    _write_lemmas(model.word_frequencies, lexemes, unattested_words)

    # Where two kinds of evidence choose a favourite for the same form, the later one wins.
    common_forms = islice(form_shares, FORMS_SEARCHED_FOR_DATIVES)
    favourites = favour_datives_of_women(analyzer, lexemes, common_forms, model)
    favourites |= favour_voted_lemmas(analyzer, votes, model)
    favourites |= favour_voted_readings(analyzer, treebank_votes, model)
    rows = [(form, reading.lemma, reading.tag) for form, reading in favourites.items()]
    _write_table("forms.tsv", rows)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
