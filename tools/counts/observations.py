"""Turning a list of form frequencies into the data that the frequency model is fitted to."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container, Mapping
from typing import NamedTuple

from morphcfg.dictionary.inflection import Inflection
from morphcfg.tags.positions import POS
from morphcfg.words.analysis import Analyzer
from tools.counts.readings import Candidate, LemmaAndTag, Word, find_candidates
from tools.counts.votes import MIN_VOTES, LemmaAndPos, Votes, sum_by_lemma

_CORPUS_SIZE = 1e9  # frequencies are occurrences in this many words


class Observation(NamedTuple):
    """Occurrences of one form, and the readings among which the model has to share them."""

    frequency: float
    candidates: list[Candidate]


class TrainingData(NamedTuple):
    """All observations, and the inflection of each word that the observed forms may belong to."""

    observations: list[Observation]
    inflections: dict[Word, Inflection]


def _split_by_votes(
    observation: Observation, form_votes: Counter[LemmaAndTag]
) -> list[Observation]:
    """Split a form's occurrences between its lemmas, in proportion to their votes in text.

    For example, "lepší" belongs to "dobrý" far more often than to "lepšit". A form with one lemma,
    or with too few votes, is left whole.
    """
    candidates_by_lemma: dict[LemmaAndPos, list[Candidate]] = defaultdict(list)
    for candidate in observation.candidates:
        candidates_by_lemma[LemmaAndPos(candidate.word.lemma, candidate.tag[POS])].append(candidate)
    lemma_votes = {
        lemma: count
        for lemma, count in sum_by_lemma(form_votes).items()
        if lemma in candidates_by_lemma
    }
    vote_count = sum(lemma_votes.values())
    if len(candidates_by_lemma) < 2 or vote_count < MIN_VOTES:
        return [observation]

    # One extra vote stays open to all candidates, so that a lemma without votes is not ruled out.
    total = vote_count + 1
    parts = [Observation(observation.frequency / total, observation.candidates)]
    for lemma, count in lemma_votes.items():
        parts.append(Observation(observation.frequency * count / total, candidates_by_lemma[lemma]))
    return parts


def collect_training_data(
    analyzer: Analyzer,
    form_shares: Mapping[str, float],
    votes: Votes,
    unattested_words: Container[Word],
) -> TrainingData:
    """Analyse each form, and return the observations of those that an attested word explains.

    `form_shares` gives the share of all running words that each form makes up. `votes` counts
    the occurrences of each form with each reading, in the treebanks or by the tagger.
    """
    data = TrainingData(observations=[], inflections={})
    for form, share in form_shares.items():
        candidates = find_candidates(analyzer, form)
        for candidate in candidates:
            data.inflections.setdefault(candidate.word, candidate.inflection)
        attested = [candidate for candidate in candidates if candidate.word not in unattested_words]
        if attested:
            observation = Observation(share * _CORPUS_SIZE, attested)
            data.observations.extend(_split_by_votes(observation, votes.get(form, Counter())))
    return data
