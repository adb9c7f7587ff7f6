"""From a list of unknown forms to entries for review: blafky and blafkou are one word, blafka."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from math import exp, log

from morphcfg.compiler.entries import Entry
from morphcfg.dictionary.analogies import COMMON, NAME
from morphcfg.errors import InflectionError
from morphcfg.maintenance.suggestion import SURE, Adviser
from morphcfg.tags.positions import word_class_in
from morphcfg.words.analysis import Analyzer, is_unknown

DOUBTFUL = "?"
_MOST_LEMMAS = 8
_NEW_WORD = 0.002  # how much less likely two words are than one that has the forms of both
_AS_LISTED = 3  # a list is likelier to hold a lemma than another form

_Word = tuple[str, str]  # a lemma, and the word class as a pattern


def _guesses(analyzer: Analyzer, form: str) -> dict[_Word, float]:
    """The probability of each word that a form may belong to."""
    odds: dict[_Word, float] = defaultdict(float)
    kinds = {NAME: 1, COMMON: 0.1} if form[0].isupper() else {COMMON: 1.0}
    for own in analyzer.guesser.by_analogy(form, kinds, _MOST_LEMMAS):
        word = (lemma := own.lexeme.lemma, word_class_in(own.lexeme.inflection.lemma_tag))
        odds[word] += 10 ** (own.score / 10) * (_AS_LISTED if lemma == form else 1)
    return {word: own / sum(odds.values()) for word, own in odds.items()}


def _groups(guesses: dict[str, dict[_Word, float]]) -> Iterator[tuple[_Word, list[str], float]]:
    """Each word with its forms and its probability. The word that explains most goes first."""
    forms_of: dict[_Word, list[str]] = defaultdict(list)
    for form, words in guesses.items():
        for word in words:
            forms_of[word].append(form)

    def odds(word: _Word, forms: list[str]) -> float:
        shares = (guesses[form].get(word, 0) or _NEW_WORD**2 for form in forms)
        return sum(log(share / _NEW_WORD) for share in shares)

    left = set(guesses)
    for word in sorted(forms_of, key=lambda own: -odds(own, forms_of[own])):
        if forms := [form for form in forms_of[word] if form in left]:
            left.difference_update(forms)
            rivals = {rival for form in forms for rival in guesses[form]}
            own = odds(word, forms)
            yield word, forms, 1 / sum(exp(odds(rival, forms) - own) for rival in rivals)


def entries_for(
    analyzer: Analyzer, adviser: Adviser, words: Iterable[str]
) -> tuple[list[Entry], list[str]]:
    """Entries for the unknown words, with their forms as a remark; and the words that got none.

    Blafka is taken for blafka if the list has a form of that in small letters.
    """
    unknown = [word for word in dict.fromkeys(words) if is_unknown(analyzer.analyze(word))]
    guesses = {word: _guesses(analyzer, word) for word in unknown if word.islower()}
    common = {word for own in guesses.values() for word in own}
    for word in (word for word in unknown if not word.islower()):
        lowered = _guesses(analyzer, word.lower())
        if common & lowered.keys():
            guesses[word.lower()] = lowered
        else:
            guesses[word] = {} if word.isupper() else _guesses(analyzer, word)
    entries, placed = [], set[str]()
    for (lemma, pattern), forms, share in _groups(
        {f: g for f, g in guesses.items() if f.isalpha()}
    ):
        if not placed.issuperset(map(str.lower, forms)):
            with suppress(InflectionError):
                best = adviser.suggest(lemma, forms, pattern)[0]
                is_sure = share * best.probability >= SURE and (forms[1:] or forms == [lemma])
                entries.append(
                    best.entry._replace(remark=" ".join([DOUBTFUL] * (not is_sure) + forms))
                )
                placed.update(map(str.lower, best.forms))
    return sorted(entries), [word for word in unknown if word.lower() not in placed]
