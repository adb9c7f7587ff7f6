"""Counting which readings a form has in running text.

A vote is one occurrence of a form with one reading. The reading is the treebank's annotation or,
in raw text, the tagger's choice. Forms are in lower case, and tags are cut before the variant.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple, TypeAlias

from morphcfg import Morphology
from morphcfg.tags.positions import POS, WITHOUT_VARIANT
from tools.counts.readings import LemmaAndTag
from tools.treebank import GoldToken, read_text

Votes: TypeAlias = dict[str, Counter[LemmaAndTag]]  # for each form, the votes for its readings

MIN_VOTES = 10  # a form needs this many votes before they may decide between its lemmas
_SAMPLE_LENGTH = 2_500_000  # about this many characters of each raw text are tagged, at most


class LemmaAndPos(NamedTuple):
    """A lemma with its part of speech, which tells the noun "stát" from the verb."""

    lemma: str
    pos: str


def sum_by_lemma(form_votes: Counter[LemmaAndTag]) -> Counter[LemmaAndPos]:
    """Return the votes of one form, summed for each lemma and part of speech."""
    sums: Counter[LemmaAndPos] = Counter()
    for reading, count in form_votes.items():
        sums[LemmaAndPos(reading.lemma, reading.tag[POS])] += count
    return sums


def count_treebank_votes(gold_tokens: Iterable[GoldToken]) -> Votes:
    """Return the votes of the treebanks' annotation."""
    votes: Votes = defaultdict(Counter)
    for token in gold_tokens:
        votes[token.form.lower()][LemmaAndTag(token.lemma, token.tag[WITHOUT_VARIANT])] += 1
    return votes


def _tag_sample(path: Path) -> Votes:
    """Tag evenly spaced lines of one raw text, and return the votes of the words not guessed."""
    text = read_text(path)
    line_step = len(text) // _SAMPLE_LENGTH + 1
    votes: Votes = defaultdict(Counter)
    for sentence in Morphology().tag(text.splitlines()[::line_step]):
        for token in sentence:
            if not token.guessed:
                votes[token.form.lower()][LemmaAndTag(token.lemma, token.tag[WITHOUT_VARIANT])] += 1
    return votes


def count_tagger_votes(text_folder: Path) -> Votes:
    """Return the votes of the tagger on the raw texts in a folder, which are tagged in parallel."""
    votes: Votes = defaultdict(Counter)
    with ProcessPoolExecutor() as pool:
        for text_votes in pool.map(_tag_sample, sorted(text_folder.glob("*.txt.xz"))):
            for form, form_votes in text_votes.items():
                votes[form].update(form_votes)
    return votes


def prefer_treebank_votes(treebank_votes: Votes, tagger_votes: Votes) -> Votes:
    """Return the treebanks' votes for each form that has enough of them, and else the tagger's."""
    votes = dict(tagger_votes)
    for form, form_votes in treebank_votes.items():
        if form_votes.total() >= MIN_VOTES:
            votes[form] = form_votes
    return votes
