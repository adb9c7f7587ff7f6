"""Turning a list of unknown forms into lexicon entries for a person to review.

The forms of one word must give one entry: blafky and blafkou are both blafka. So we guess the
possible lemmas of each form, prefer the lemmas that explain several forms at once, and then
choose a paradigm that produces those forms.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from math import exp, log
from typing import NamedTuple, TypeAlias

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.dictionary.analogies import COMMON, NAME
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InflectionError, SourceError
from morphcfg.maintenance.known_words import (
    KnownWords,
    expand_with_derived_words,
    find_shadowed_word,
)
from morphcfg.maintenance.ranking import SURE_PROBABILITY, Suggestion
from morphcfg.maintenance.suggestion import Adviser
from morphcfg.shipped import shipped_yaml
from morphcfg.tags.positions import word_class_in
from morphcfg.words.analysis import Analyzer, is_unknown

DOUBT_MARK = "?"  # begins the remark of an entry that the user should check

_SPELLINGS_FILE = "lexicon/tagger/conventions.yaml"  # how foreign words and acronyms are spelt
_SHORTEST_TELLING_LEMMA = 7  # letters that a lemma needs to be trusted without another form
_MAX_LEMMAS_PER_FORM = 8
# How much the analogies with names and with common words count, by the form's first letter.
_ODDS_IF_CAPITALISED = {NAME: 1.0, COMMON: 0.1}
_ODDS_IF_LOWER_CASE = {COMMON: 1.0}
_LEMMA_BONUS = 3  # a list is this many times likelier to hold a lemma than another form
# The odds that two forms belong to two new words, against their belonging to one that has both.
_SEPARATE_WORD_ODDS = 0.002
# The probability that a form belongs to a word that was not among the guesses for that form.
_UNGUESSED_PROBABILITY = _SEPARATE_WORD_ODDS**2


class _Candidate(NamedTuple):
    """A word that some of the listed forms may belong to."""

    lemma: str
    word_class: str  # a tag pattern, such as NNF or V


# The candidates for one form, each with its probability.
_Guesses: TypeAlias = dict[_Candidate, float]


class _FormGroup(NamedTuple):
    """The listed forms that are taken to belong to one candidate, and how likely that is."""

    candidate: _Candidate
    forms: list[str]
    probability: float  # the candidate's share among all that these forms may belong to


class Proposal(NamedTuple):
    """The entries proposed for a word list, and the unknown words that none of them covers."""

    entries: list[Entry]
    shadowing_words: dict[str, str]  # each with the built-in lemma that its entry would shadow
    uncovered_words: list[str]  # those that no paradigm fits


def propose_entries(
    analyzer: Analyzer, adviser: Adviser, words: Iterable[str], known: KnownWords
) -> Proposal:
    """Return sorted entries for the words that the analyser does not know.

    An entry's remark names the listed forms that it was made for, after DOUBT_MARK if it is unsure.
    No entry is one that `lexicon check` would report in the file whose words are `known`.
    """
    unknown_words = [word for word in dict.fromkeys(words) if is_unknown(analyzer.analyze(word))]
    guesses = _guess_for_all(analyzer, unknown_words)
    acronyms = [
        _FormGroup(_Candidate(word, word_class=""), [word], probability=1)
        for word in unknown_words
        if word.isupper() and word.isalnum() and word.lower() not in guesses
    ]
    entries = []
    covered_forms: set[str] = set()  # all forms of the entries so far
    shadowed_lemmas: dict[str, str] = {}  # by form
    for group in [*_group_forms(guesses), *acronyms]:
        if all(_is_among(form, covered_forms) for form in group.forms):
            continue
        candidate = group.candidate
        try:
            best = adviser.suggest(candidate.lemma, group.forms, candidate.word_class)[0]
            word, *_derived = expand_with_derived_words(adviser.expander, best.entry)
        except (InflectionError, SourceError):
            continue  # No paradigm has all these forms, so they are reported as uncovered.
        if shadowed := find_shadowed_word(known.builtin, word, known.removed_lemmas):
            shadowed_lemmas |= dict.fromkeys(group.forms, shadowed.lemma)
        elif not known.users_entry(Lexeme(word.stem, word.inflection)):
            known.add(word)
            entries.append(best.entry._replace(remark=_remark_for(group, best, word)))
            covered_forms.update(form for form, _tag in word.forms())
    shadowing = {
        form: lemma for form, lemma in shadowed_lemmas.items() if not _is_among(form, covered_forms)
    }
    reported_forms = covered_forms.union(shadowing)
    uncovered_words = [word for word in unknown_words if not _is_among(word, reported_forms)]
    return Proposal(sorted(entries), shadowing, uncovered_words)


def _is_among(word: str, forms: Set[str]) -> bool:
    """Return whether the analyser would find a word among these forms: PRAHA may be Praha."""
    return not forms.isdisjoint({word, word.lower(), word[:1] + word[1:].lower()})


def _remark_for(group: _FormGroup, suggestion: Suggestion, word: ExpandedEntry) -> str:
    """Return the group's forms as an entry's remark, after DOUBT_MARK if the entry is unsure."""
    forms = " ".join(group.forms)
    spellings = shipped_yaml(_SPELLINGS_FILE)
    lemma = group.candidate.lemma
    if lemma.isupper():  # A word with more vowels than an acronym has may only be shouted.
        is_sure = bool(re.fullmatch(spellings["acronym"], lemma.lower()))
    elif re.search(spellings["foreign"], lemma.lower()):
        return f"{DOUBT_MARK} {forms} (foreign spelling)"
    else:
        is_probable = group.probability * suggestion.probability >= SURE_PROBABILITY
        # Any letters can be a noun without an ending, and a short word has one by chance.
        is_telling_lemma = (
            group.forms == [lemma]
            and bool(word.inflection.citation)
            and len(lemma) >= _SHORTEST_TELLING_LEMMA
        )
        is_sure = is_probable and (len(group.forms) > 1 or is_telling_lemma)
    return forms if is_sure else f"{DOUBT_MARK} {forms}"


def _guess_for_all(analyzer: Analyzer, words: Sequence[str]) -> dict[str, _Guesses]:
    """Return the guesses for each word that consists of letters only.

    A word with capitals is put into lower case if it may be a form of the same word as a
    lower-case one in the list: beside blafky, Blafce is taken for blafce. Otherwise it keeps its
    capitals, and a word in all capitals is taken for an acronym and gets no guess.
    """
    guesses = {word: _guess_candidates(analyzer, word) for word in words if word.islower()}
    lower_case_candidates = {
        candidate for candidates in guesses.values() for candidate in candidates
    }
    for word in words:
        if word.islower():
            continue
        guesses_in_lower_case = _guess_candidates(analyzer, word.lower())
        if not lower_case_candidates.isdisjoint(guesses_in_lower_case):
            guesses[word.lower()] = guesses_in_lower_case
        elif not word.isupper():
            guesses[word] = _guess_candidates(analyzer, word)
    return {form: candidates for form, candidates in guesses.items() if form.isalpha()}


def _guess_candidates(analyzer: Analyzer, form: str) -> _Guesses:
    """Return the words that a form may belong to, with probabilities that add up to one."""
    odds_by_group = _ODDS_IF_CAPITALISED if form[0].isupper() else _ODDS_IF_LOWER_CASE
    odds_by_candidate: dict[_Candidate, float] = defaultdict(float)
    for analysis in analyzer.guesser.by_analogy(form, odds_by_group, _MAX_LEMMAS_PER_FORM):
        lexeme = analysis.lexeme
        odds = 10 ** (analysis.score / 10)  # A score is ten times a decimal logarithm.
        if lexeme.lemma == form:
            odds *= _LEMMA_BONUS
        candidate = _Candidate(lexeme.lemma, word_class_in(lexeme.inflection.lemma_tag))
        odds_by_candidate[candidate] += odds
    total = sum(odds_by_candidate.values())
    return {candidate: odds / total for candidate, odds in odds_by_candidate.items()}


def _group_forms(guesses: Mapping[str, _Guesses]) -> Iterator[_FormGroup]:
    """Yield the forms in groups that each belong to one candidate. No form is in two groups.

    The method is greedy: the candidate with the most evidence takes all its forms, the next one
    takes those of its forms that are left, and so on.
    """
    forms_by_candidate: dict[_Candidate, list[str]] = defaultdict(list)
    for form, candidates in guesses.items():
        for candidate in candidates:
            forms_by_candidate[candidate].append(form)
    best_first = sorted(
        forms_by_candidate,
        key=lambda candidate: -_log_odds(candidate, forms_by_candidate[candidate], guesses),
    )
    ungrouped_forms = set(guesses)
    for candidate in best_first:
        forms = [form for form in forms_by_candidate[candidate] if form in ungrouped_forms]
        if forms:
            ungrouped_forms.difference_update(forms)
            yield _FormGroup(candidate, forms, _probability_among_rivals(candidate, forms, guesses))


def _log_odds(
    candidate: _Candidate, forms: Sequence[str], guesses: Mapping[str, _Guesses]
) -> float:
    """Return the log odds that the forms all belong to the candidate, and not to separate words."""
    probabilities = (guesses[form].get(candidate) or _UNGUESSED_PROBABILITY for form in forms)
    return sum(log(probability / _SEPARATE_WORD_ODDS) for probability in probabilities)


def _probability_among_rivals(
    candidate: _Candidate, forms: Sequence[str], guesses: Mapping[str, _Guesses]
) -> float:
    """Return the candidate's share of the odds of all candidates that any of the forms has."""
    rivals = {rival for form in forms for rival in guesses[form]}  # the candidate is among them
    log_odds = _log_odds(candidate, forms, guesses)
    return 1 / sum(exp(_log_odds(rival, forms, guesses) - log_odds) for rival in rivals)
