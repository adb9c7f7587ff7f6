"""Common nouns. The flags name a declension, and the word list picks the paradigm within it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphcfg.compiler.expansion import Word
from morphcfg.compiler.lexicon import Entry
from tools.importer.evidence import Evidence, all_forms, basic_forms
from tools.importer.nouns_labels import Labeller, standard_forms
from tools.importer.wordlist import Headword


class Declension(NamedTuple):
    """The paradigms that some flags allow. Of two that fit equally well, the earlier wins."""

    needs: str  # one of these flags
    unless: str  # and none of these
    reads: str  # the flags whose forms belong to this declension
    paradigms: str


DECLENSIONS = (
    Declension("P", "", "PIVD", "hoch svědek pán osel turista kolega předseda impresário gigolo"),
    Declension("U", "P", "UIVD", "učitel otec soudce muž vězeň"),
    Declension("D", "PUS", "D", "génius dinosaurus"),
    Declension("HL", "", "HLRS", "vlak domek hrad účet tepláky šaty software kámen chmel"),
    Declension("Q", "ZMHLD", "QR", "balíček domek účet realismus abakus rádius cyklus"),
    Declension("S", "HL", "S", "stavení konec stroj stupeň moře"),
    Declension(
        "Z",
        "",
        "ZQI",
        "idea tibia matka banka žena barva houba sója artritis kalhoty nůžky"
        " země růže ulice dlaň píseň",
    ),
    Declension("K", "Z", "K", "kost myš noc nemoc ves loď kuře téma"),
    Declension(
        "M",
        "",
        "MQR",
        "studio letadlo kolečko středisko tango město okno jméno muzeum antibiotikum album centrum"
        " moře letiště dvířka vrata kamna",
    ),
    Declension("C", "MSI", "C", "stavení město housle příušnice"),
)
# A word without flags may be a noun whose forms the list spells out one by one.
SPELT_OUT = "stůl sníh domek účet nůž konec stupeň svědek osel otec píseň kolečko okno město"
OTHER_CLASSES = set("YyABJTXOEW")
NEGATION = "N"

_UNCONFIRMED_COST = 1.5
_LEAST_SPELT_OUT = 4


def entries(evidence: Evidence) -> Iterable[Entry]:
    labeller = Labeller(evidence)
    for headword in evidence.word_list.headwords:
        lemma, flags = headword
        if not lemma.islower() or OTHER_CLASSES & set(flags):
            continue
        for word in _declined(evidence, headword) if flags else _spelt_out(evidence, lemma):
            entry = labeller.labelled(word, flags)
            found = _with_negation(evidence, entry) if NEGATION in flags else [entry]
            yield from (e for e in found if (e.lemma, "NN") not in evidence.lemmas)


def _declined(evidence: Evidence, headword: Headword) -> Iterator[Word]:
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
        if scores and scores[best := max(scores, key=scores.__getitem__)] > -1:
            yield best


def _spelt_out(evidence: Evidence, lemma: str) -> Iterator[Word]:
    if lemma in evidence.covered:
        return
    flags = evidence.word_list.flags
    for word in _fitting(evidence, lemma, SPELT_OUT):
        loose = {form for form in all_forms(word) - evidence.covered if flags.get(form) == ""}
        if len(loose) >= _LEAST_SPELT_OUT and len(basic_forms(word) - evidence.word_list.forms) < 2:
            yield word
            return


def _fitting(evidence: Evidence, lemma: str, paradigms: str) -> Iterator[Word]:
    return filter(None, (evidence.fit(lemma, paradigm) for paradigm in paradigms.split()))


def _with_negation(evidence: Evidence, entry: Entry) -> list[Entry]:
    """Nouns of action and quality are negated by rule. Others make a new word: nesmysl."""
    if entry.paradigm in ("stavení", "kost"):
        return [entry._replace(extra=f"{entry.extra} negatable".strip())]
    negated = evidence.word_list.prefixed(Headword(entry.lemma, NEGATION))
    return [entry, *(entry._replace(lemma=lemma) for lemma in negated)]
