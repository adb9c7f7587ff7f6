"""The forms whose first reading is not the one that the weights would give."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from morphcfg.compiler.expansion import Expanded
from morphcfg.dictionary.inflection import Inflection
from morphcfg.tags.positions import POS
from morphcfg.words.analysis import Analyzer
from tools.counts.readings import LEAST_VOTES, Key, options
from tools.counts.texts import Votes

FAVOURITE_LEAD = 8  # occurrences by which the treebanks' reading must beat the model's


def modelled_scores(
    analyzer: Analyzer, form: str, weight: dict[Key, float], tags: dict[str, float]
) -> dict[Key, float]:
    """Of each lemma and tag of a form, names left out."""
    words: dict[Key, Inflection] = {}
    return {
        (key[0], tag): weight.get(key, 0)
        * tags[tag]
        / sum(tags[t] for _, t in words[key].forms(""))
        for key, tag in options(analyzer, form, words)
        if key[0].islower()
    }


def favourites(
    analyzer: Analyzer, seen: Votes, weight: dict[Key, float], tags: dict[str, float]
) -> dict[str, Key]:
    found = {}
    for form, counts in seen.items():
        is_common = counts.total() >= FAVOURITE_LEAD
        scores = modelled_scores(analyzer, form, weight, tags) if is_common else {}
        if scores:
            votes = {reading: counts[reading[0], reading[1][:12]] for reading in scores}
            modelled = max(scores, key=scores.__getitem__)
            preferred = max(scores, key=lambda reading: (votes[reading], scores[reading]))
            if modelled == preferred:  # rounding the weights may yet let a close rival win
                rivals = [
                    r for r in scores if r[0] != preferred[0] and 2 * scores[r] > scores[preferred]
                ]
                modelled = max(rivals, key=scores.__getitem__, default=modelled)
            if votes[preferred] >= 1.5 * votes[modelled] + FAVOURITE_LEAD:
                found[form] = preferred
    return found


def dative_first(
    analyzer: Analyzer,
    words: list[Expanded],
    forms: Iterable[str],
    weight: dict[Key, float],
    tags: dict[str, float],
) -> dict[str, Key]:
    """Women are in the dative as men are, and not in the locative as things are: matce.

    A feminine noun is taken for a person where the lexicon derives a possessive from it.
    """
    persons = {word.origin.base for word in words if word.origin and word.kind == "AU"}
    found = {}
    for form in forms:
        own = [(k, t) for k, t in options(analyzer, form, {}) if k[0].islower()]
        key, tag = max(own, key=lambda o: weight.get(o[0], 0) * tags[o[1]], default=(("", ""), ""))
        if key[0] in persons and tag.startswith("NNFS6"):
            same_word = (t for k, t in own if k == key)
            found[form] = (key[0], max(same_word, key=lambda t: tags.get(f"NNM{t[3:]}", 0)))
    return found


def by_lemma_votes(
    analyzer: Analyzer, votes: Votes, weight: dict[Key, float], tags: dict[str, float]
) -> dict[str, Key]:
    """The forms whose first reading is of a word that text seldom means by them: nemoci."""
    found = {}
    for form, counts in votes.items():
        scores = (
            modelled_scores(analyzer, form, weight, tags) if counts.total() >= LEAST_VOTES else {}
        )
        chosen = Counter[Key]()
        for (lemma, tag), times in counts.items():
            chosen[lemma, tag[POS]] += times
        if scores:
            first = max(scores, key=scores.__getitem__)
            best = max(scores, key=lambda r: (chosen[r[0], r[1][POS]], scores[r]))
            if (
                chosen[best[0], best[1][POS]]
                >= 2 * chosen[first[0], first[1][POS]] + FAVOURITE_LEAD
            ):
                found[form] = best
    return found
