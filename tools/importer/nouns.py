"""Common nouns. The flags name a declension, and the word list picks the paradigm within it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded
from tools.importer.choices import NOUNS
from tools.importer.evidence import Evidence, basic_forms
from tools.importer.nouns_labels import Labeller, gender_of, standard_forms
from tools.importer.wordlist import Headword


class Declension(NamedTuple):
    """The paradigms that some flags allow. Of two that fit equally well, the earlier wins."""

    needs: str  # one of these flags
    unless: str  # and none of these
    reads: str  # the flags whose forms belong to this declension
    paradigms: str


DECLENSIONS = [Declension(**row) for row in NOUNS["declensions"]]
ADJECTIVE = "Y"
QUALITY = "K"
ACTION = "S"
VERB_FLAGS = set("ABJTXO")
BESIDE_VERB = "HRZQPV"
NEGATION = "N"

_UNCONFIRMED_COST = 1.5  # of a basic form that the list lacks, where a listed form earns 1
_COMMON = 1e-7  # one word in ten million


def entries(evidence: Evidence) -> Iterable[Entry]:
    labeller = Labeller(evidence)
    found: dict[tuple[str, str], Entry] = {}
    for headword in _headwords(evidence):
        opposites = _opposites(evidence, headword)
        if all((lemma, "NN") in evidence.lemmas for lemma in (headword.word, *opposites)):
            continue
        for word in _declined(evidence, headword):
            entry = labeller.labelled(word, headword.flags)
            for lemma in opposites:
                found.setdefault((lemma, gender_of(word)), entry._replace(lemma=lemma))
            if _is_negated_by_rule(headword):
                entry = entry._replace(extra=f"{entry.extra} negatable".strip())
            found.setdefault((entry.lemma, gender_of(word)), entry)
    return (entry for entry in found.values() if (entry.lemma, "NN") not in evidence.lemmas)


def _headwords(evidence: Evidence) -> Iterator[Headword]:
    """The lines of the word list that may be nouns, and the nouns of quality that are in use."""
    for word, flags in evidence.word_list.headwords:
        if not word.islower():
            continue
        if ADJECTIVE in flags:
            # The shortest of the forms that the flag adds is the nominative.
            forms = evidence.word_list.forms_of(Headword(word, QUALITY * (QUALITY in flags)))
            noun = min(forms - {word}, key=len, default="")
            if noun in evidence.frequency:
                yield Headword(noun, QUALITY + NEGATION * (NEGATION in flags))
        elif VERB_FLAGS & set(flags):
            # One line for two words, as obrat is a noun and a verb. The verb has the negation.
            yield Headword(word, "".join(flag for flag in flags if flag in BESIDE_VERB))
        else:
            yield Headword(word, flags)


def _is_negated_by_rule(headword: Headword) -> bool:
    """Whether this is a noun of action or quality that takes the prefix."""
    return set(headword.flags) in ({NEGATION, ACTION}, {NEGATION, QUALITY})


def _opposites(evidence: Evidence, headword: Headword) -> list[str]:
    """The negated noun, where it is a word of its own: nesmysl, nezávislost."""
    if NEGATION not in headword.flags:
        return []
    lemmas = evidence.word_list.prefixed(Headword(headword.word, NEGATION))
    if _is_negated_by_rule(headword):
        return [lemma for lemma in lemmas if evidence.frequency.get(lemma, 0) > _COMMON]
    return list(lemmas)


def _declined(evidence: Evidence, headword: Headword) -> Iterator[Expanded]:
    """The best paradigm of each declension that the flags name."""
    lemma, flags = headword
    known = evidence.word_list.forms
    for needs, unless, reads, paradigms in DECLENSIONS:
        if not set(needs) & set(flags) or set(unless) & set(flags):
            continue
        own = evidence.word_list.forms_of(Headword(lemma, "".join(set(flags) & set(reads))))
        scores = {
            word: len(own & standard_forms(word))
            - _UNCONFIRMED_COST * len(basic_forms(word) - known)
            for word in _fitting(evidence, lemma, paradigms)
        }
        best = max(scores, key=scores.__getitem__, default=None)
        if best and (scores[best] >= 0 or own <= standard_forms(best)):
            yield best


def _fitting(evidence: Evidence, lemma: str, paradigms: str) -> Iterator[Expanded]:
    return filter(None, (evidence.fit(lemma, paradigm) for paradigm in paradigms.split()))
