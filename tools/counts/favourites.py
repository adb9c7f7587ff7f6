"""Choosing favourites: readings that go first for a form, although the model prefers another.

The model gives all words the same tag weights, so it cannot know the habits of a single form.
Each public function here returns the favourites that one kind of evidence calls for, by form.
Names never become favourites.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping

from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.dictionary.inflection import Inflection
from morphcfg.tags.positions import NUMBER, POS, WITHOUT_VARIANT
from morphcfg.words.analysis import Analyzer
from tools.counts.model import Model
from tools.counts.readings import Candidate, LemmaAndTag, Word, find_candidates, tags_of
from tools.counts.votes import MIN_VOTES, LemmaAndPos, Votes, sum_by_lemma

# A favourite needs a multiple of the votes of the model's choice, and a lead on top of that.
_READING_VOTE_RATIO = 1.5  # where the votes for single readings are compared
_LEMMA_VOTE_RATIO = 2  # where the votes for whole lemmas are compared
_VOTE_LEAD = 8
# A reading with more than this share of the best reading's frequency is a close rival.
_CLOSE_RIVAL_SHARE = 0.5

# How these tags begin.
_POSSESSIVE_ADJECTIVE = "AU"
_FEMININE_LOCATIVE_SINGULAR = "NNFS6"
_MASCULINE_ANIMATE_NOUN = "NNM"


def _find_candidates_without_names(analyzer: Analyzer, form: str) -> list[Candidate]:
    candidates = find_candidates(analyzer, form)
    return [candidate for candidate in candidates if candidate.word.lemma.islower()]


def _predict_frequencies(analyzer: Analyzer, form: str, model: Model) -> dict[LemmaAndTag, float]:
    """Return the frequency that the model gives to each reading of a form, names left out."""
    inflections: dict[Word, Inflection] = {}
    frequencies = {}
    for candidate in _find_candidates_without_names(analyzer, form):
        word, tag = candidate.word, candidate.tag
        # As in fitting, a word that has several inflections is represented by the first.
        inflection = inflections.setdefault(word, candidate.inflection)
        tag_mass = sum(model.tag_weights[word_tag] for word_tag in tags_of(inflection))
        frequency = model.word_frequencies.get(word, 0) * model.tag_weights[tag] / tag_mass
        frequencies[LemmaAndTag(word.lemma, tag)] = frequency
    return frequencies


def _most_frequent(
    readings: Iterable[LemmaAndTag], frequencies: Mapping[LemmaAndTag, float]
) -> LemmaAndTag:
    return max(readings, key=lambda reading: frequencies[reading])


def _most_voted(
    votes: Mapping[LemmaAndTag, int], frequencies: Mapping[LemmaAndTag, float]
) -> LemmaAndTag:
    """Return the reading with the most votes. The predicted frequencies break a tie."""
    return max(votes, key=lambda reading: (votes[reading], frequencies[reading]))


def _choose_by_reading_votes(
    frequencies: Mapping[LemmaAndTag, float], form_votes: Counter[LemmaAndTag]
) -> LemmaAndTag | None:
    """Return the form's most voted reading, if it clearly beats the model's choice."""
    votes = {
        reading: form_votes[LemmaAndTag(reading.lemma, reading.tag[WITHOUT_VARIANT])]
        for reading in frequencies
    }
    winner = _most_voted(votes, frequencies)
    opponent = _most_frequent(frequencies, frequencies)
    if opponent == winner:
        # The model agrees, but its weights are stored rounded, which may let a close rival of
        # another lemma go first.
        close_rivals = [
            reading
            for reading, frequency in frequencies.items()
            if reading.lemma != winner.lemma
            and frequency > _CLOSE_RIVAL_SHARE * frequencies[winner]
        ]
        if not close_rivals:
            return None
        opponent = _most_frequent(close_rivals, frequencies)
    is_clear_win = votes[winner] >= _READING_VOTE_RATIO * votes[opponent] + _VOTE_LEAD
    return winner if is_clear_win else None


def favour_voted_readings(
    analyzer: Analyzer, treebank_votes: Votes, model: Model
) -> dict[str, LemmaAndTag]:
    """Return the forms for which the treebanks clearly prefer another reading than the model."""
    favourites = {}
    for form, form_votes in treebank_votes.items():
        if form_votes.total() < _VOTE_LEAD:
            continue
        frequencies = _predict_frequencies(analyzer, form, model)
        if frequencies and (favourite := _choose_by_reading_votes(frequencies, form_votes)):
            favourites[form] = favourite
    return favourites


def _choose_by_lemma_votes(
    frequencies: Mapping[LemmaAndTag, float], form_votes: Counter[LemmaAndTag]
) -> LemmaAndTag | None:
    """Return the likeliest reading of the most voted lemma, if that clearly beats the model's."""
    lemma_votes = sum_by_lemma(form_votes)
    votes = {
        reading: lemma_votes[LemmaAndPos(reading.lemma, reading.tag[POS])]
        for reading in frequencies
    }
    winner = _most_voted(votes, frequencies)
    opponent = _most_frequent(frequencies, frequencies)
    is_clear_win = votes[winner] >= _LEMMA_VOTE_RATIO * votes[opponent] + _VOTE_LEAD
    return winner if is_clear_win else None


def favour_voted_lemmas(analyzer: Analyzer, votes: Votes, model: Model) -> dict[str, LemmaAndTag]:
    """Return the forms for which text clearly prefers another lemma than the model.

    For example, "nemoci" is nearly always a form of the noun "nemoc", and must not go to the verb
    "moci" merely because that is the commoner word.
    """
    favourites = {}
    for form, form_votes in votes.items():
        if form_votes.total() < MIN_VOTES:
            continue
        frequencies = _predict_frequencies(analyzer, form, model)
        if frequencies and (favourite := _choose_by_lemma_votes(frequencies, form_votes)):
            favourites[form] = favourite
    return favourites


def favour_datives_of_women(
    analyzer: Analyzer, lexemes: Iterable[ExpandedEntry], forms: Iterable[str], model: Model
) -> dict[str, LemmaAndTag]:
    """Return the forms such as "matce", which name a woman and which the model takes for locatives.

    Most feminine nouns name things, which are in the locative more often than in the dative.
    Persons are not, so these forms get the case that is commonest for masculine animate nouns.
    A noun is taken for a person if the lexicon derives a possessive from it, such as "matčin".
    """
    persons = {
        lexeme.origin.base
        for lexeme in lexemes
        if lexeme.origin and lexeme.detailed_pos == _POSSESSIVE_ADJECTIVE
    }

    def rough_frequency(candidate: Candidate) -> float:
        return model.word_frequencies.get(candidate.word, 0) * model.tag_weights[candidate.tag]

    def weight_if_masculine(tag: str) -> float:
        return model.tag_weights.get(_MASCULINE_ANIMATE_NOUN + tag[NUMBER:], 0)

    favourites = {}
    for form in forms:
        candidates = _find_candidates_without_names(analyzer, form)
        if not candidates:
            continue
        best = max(candidates, key=rough_frequency)
        if best.word.lemma in persons and best.tag.startswith(_FEMININE_LOCATIVE_SINGULAR):
            tags = [candidate.tag for candidate in candidates if candidate.word == best.word]
            favourites[form] = LemmaAndTag(best.word.lemma, max(tags, key=weight_if_masculine))
    return favourites
