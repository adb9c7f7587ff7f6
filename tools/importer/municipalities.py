"""Import the names of Czech municipalities.

The official locative tells the gender, the number and the paradigm. A name of several words is
taken apart, and each of its declined nouns becomes an entry: Kostelec nad Orlicí gives Kostelec.
"""

from __future__ import annotations

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.positions import GENDER, NUMBER
from morphcfg.tags.traits import PLACE
from tools.importer.choices import ADJECTIVE_ENDINGS, PLACES
from tools.importer.evidence import Evidence
from tools.importer.forms import (
    ANIMATE,
    LOCATIVE,
    LOCATIVE_PLURAL,
    all_forms,
    append_label,
    entry_with_trait,
    form_of,
)
from tools.importer.lists import Municipality
from tools.importer.names_choice import NameJudge
from tools.importer.names_places import decline_place, with_case_label

# Spaces and hyphens separate the words of a name: Brandýs nad Labem-Stará Boleslav.
_WORD_SEPARATOR = re.compile("[ -]+")
_PLURAL = "P"  # as the number of a tag
# Two locatives that differ only in this many last letters are taken to have the same stem.
_ENDING_LENGTH = 2


class _NamePart(NamedTuple):
    """One word of a municipality's name, with the form that it has in the name's locative."""

    nominative: str
    locative: str


class _Clue(NamedTuple):
    """What one municipality's name shows about a noun in it."""

    locative: str
    # A regular expression for the gender and number of its adjective, or "" if there is none.
    agreement: str


def entries(evidence: Evidence) -> Iterator[Entry]:
    """Yield an entry for each noun of a municipality's name that the lexicon needs."""
    judge = NameJudge(evidence)
    municipalities = evidence.lists.municipalities
    whole_names = {municipality.name for municipality in municipalities}
    for noun, clue_counts in _collect_clues(municipalities).items():
        clue = _best_clue(clue_counts)
        word = _decline(judge, noun, clue)
        if not word:
            print(f"no paradigm gives {noun}, {clue.locative}", file=sys.stderr)
            continue
        # A common noun that is only a part of names needs no second entry: Ves in Nová Ves.
        if noun not in whole_names and _is_common_noun(evidence, noun, clue.locative):
            continue
        entry = entry_with_trait(word, PLACE)
        if not evidence.is_known_name(entry):
            yield entry


def _collect_clues(municipalities: list[Municipality]) -> dict[str, Counter[_Clue]]:
    """Return each noun that declines in some name, with how many names give each clue about it."""
    clue_counts: dict[str, Counter[_Clue]] = defaultdict(Counter)
    for municipality in municipalities:
        parts = _declined_parts(municipality)
        adjectives = [part for part in parts if _adjective_agreement(part)]
        if len(parts) == 1:
            adjectives = []  # a word that stands alone is a noun, whatever its endings: Slaný
        agreement = _adjective_agreement(adjectives[0]) if adjectives else ""
        # If all the words look like adjectives, the last one is the noun: Horní Jelení.
        nouns = [part for part in parts if part not in adjectives] or adjectives[-1:]
        for noun in nouns:
            clue_counts[noun.nominative][_Clue(noun.locative, agreement)] += 1
    return clue_counts


def _declined_parts(municipality: Municipality) -> list[_NamePart]:
    """Return the capitalised words that decline in a name: not Orlicí in Kostelec nad Orlicí."""
    nominatives = _WORD_SEPARATOR.split(municipality.name)
    locatives = _WORD_SEPARATOR.split(municipality.locative)
    parts = [
        _NamePart(nominative, alternatives.partition("/")[0])
        for nominative, alternatives in zip(nominatives, locatives, strict=False)
        if nominative.istitle()
    ]
    # The first word and a word in -í decline even if they look the same in the locative.
    return [
        part
        for part in parts
        if part.nominative != part.locative or part == parts[0] or _adjective_agreement(part)
    ]


def _adjective_agreement(part: _NamePart) -> str:
    """Return a regular expression for the gender and number of a part that is an adjective.

    Nová with the locative Nové gives FS. Return "" if no adjective has these two endings.
    """
    for endings in ADJECTIVE_ENDINGS:
        if part.nominative.endswith(endings.nominative):
            stem = part.nominative.removesuffix(endings.nominative)
            if part.locative == stem + endings.locative:
                return endings.agreement
    return ""


def _best_clue(clue_counts: Counter[_Clue]) -> _Clue:
    """Return the commonest clue's locative, with the first agreement that is seen beside it."""
    commonest = max(clue_counts, key=clue_counts.__getitem__)
    for clue in clue_counts:
        if clue.locative == commonest.locative and clue.agreement:
            return clue
    return commonest


def _is_common_noun(evidence: Evidence, name: str, locative: str) -> bool:
    """Return whether a known noun in lower case has this lemma and this locative."""
    common_nouns = evidence.common_nouns.get(name.lower(), ())
    return any(_locative_of(noun) == locative.lower() for noun in common_nouns)


def _decline(judge: NameJudge, name: str, clue: _Clue) -> ExpandedEntry | None:
    """Return the name in the likeliest paradigm that gives its official locative, or None.

    Failing that, take a paradigm that has the form in another place, or else one that differs in
    the ending alone, and spell the locative out in the entry.
    """
    candidates = _ranked_candidates(judge, name, clue.agreement)
    for word in candidates:
        if _locative_of(word) == clue.locative:
            return word
    stem = clue.locative[:-_ENDING_LENGTH]
    near_misses = [word for word in candidates if clue.locative in all_forms(word)]
    near_misses += [word for word in candidates if _locative_of(word)[:-_ENDING_LENGTH] == stem]
    for word in near_misses:
        if _locative_of(word):
            entry = append_label(word.entry, f"{_locative_cell(word)}={clue.locative}")
            return judge.evidence.expander.expand(entry)
    return None


def _ranked_candidates(judge: NameJudge, name: str, agreement: str) -> list[ExpandedEntry]:
    """Return the ways to decline the name, the likeliest first.

    First come those that its ending makes sure, and then those that agree with its adjective.
    """
    agreeing, disagreeing = [], []
    for word in _candidates(judge, name):
        if re.match(agreement, word.inflection.lemma_tag[GENDER : NUMBER + 1]):
            agreeing.append(word)
        else:
            disagreeing.append(word)
    candidates = agreeing + disagreeing
    for ending_pattern, paradigms in PLACES.sure_by_ending.items():
        if re.search(f"(?:{ending_pattern})$", name):
            candidates = judge.evidence.all_fits(name, paradigms) + candidates
    return candidates


def _candidates(judge: NameJudge, name: str) -> Iterator[ExpandedEntry]:
    """Yield the name in each paradigm that it may follow, plain and with each locative label.

    The order is: paradigms that are sure wherever they fit, those of a common noun that is spelt
    alike, the one that the word list suggests, and all the other paradigms of municipalities.
    """
    evidence = judge.evidence
    words = [
        *evidence.all_fits(name, PLACES.sure),
        *_decline_like_common_nouns(evidence, name),
        decline_place(judge, judge.with_flags(name)),
        *evidence.all_fits(name, PLACES.municipal),
    ]
    for word in words:
        if not word or word.inflection.lemma_tag[GENDER] == ANIMATE:
            continue
        yield word
        for label in evidence.expander.labels(word.entry.paradigm):
            if label.startswith("locative") and (variant := with_case_label(judge, word, label)):
                yield variant


def _decline_like_common_nouns(evidence: Evidence, name: str) -> Iterator[ExpandedEntry]:
    """Yield the name with the paradigm and labels of each common noun that is spelt alike: Most."""
    for noun in evidence.common_nouns.get(name.lower(), ()):
        # An entry with "=" spells out stems or forms in lower case, which a name cannot share.
        if "=" in noun.entry.particulars:
            continue
        if word := evidence.fit(name, noun.entry.paradigm, noun.entry.particulars):
            yield word


def _locative_cell(word: ExpandedEntry) -> str:
    """Return the name of the locative's cell in the number of the word's lemma."""
    return LOCATIVE_PLURAL if word.inflection.lemma_tag[NUMBER] == _PLURAL else LOCATIVE


def _locative_of(word: ExpandedEntry) -> str:
    """Return the word's first locative in the number of its lemma, or "" if it has none."""
    return form_of(word, _locative_cell(word))
