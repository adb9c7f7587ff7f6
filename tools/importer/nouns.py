"""Common nouns. The flags name a declension, and the word list picks the paradigm within it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from morphcfg.compiler.expansion import Word
from morphcfg.compiler.lexicon import Entry
from tools.importer.evidence import Evidence, basic_forms
from tools.importer.nouns_labels import Labeller, standard_forms
from tools.importer.wordlist import Headword


class Declension(NamedTuple):
    """The paradigms that some flags allow. Of two that fit equally well, the earlier wins."""

    needs: str  # one of these flags
    unless: str  # and none of these
    reads: str  # the flags whose forms belong to this declension
    paradigms: str


DECLENSIONS = (
    Declension(
        "P", "", "PIVD", "hoch svědek pán osel turista kolega předseda impresário dingo gigolo guru"
    ),
    Declension("U", "P", "UIVD", "učitel otec soudce ibis muž vězeň gay"),
    Declension("D", "PUS", "D", "génius dinosaurus"),
    Declension("HL", "", "HLRS", "vlak domek hrad účet tepláky šaty software pramen chmel"),
    Declension("Q", "ZMHLDP", "QR", "balíček domek účet realismus abakus rádius cyklus reagens"),
    Declension("S", "HL", "S", "stavení konec cíl stroj stupeň moře"),
    Declension(
        "Z",
        "",
        "ZQI",
        "trachea tibia matka banka žena barva houba sója artritis kalhoty nůžky"
        " země růže ulice zem dlaň píseň",
    ),
    Declension("K", "", "K", "kost myš noc nemoc ves kuře téma"),
    Declension(
        "M",
        "",
        "MQR",
        "video studio pončo letadlo kolečko středisko tango město okno jméno"
        " muzeum antibiotikum album centrum moře letiště dvířka vrata kamna",
    ),
    Declension("C", "MSI", "C", "stavení město housle příušnice"),
)
OTHER_CLASSES = set("YyABJTXOEW")
NEGATION = "N"

_UNCONFIRMED_COST = 1.5


def entries(evidence: Evidence) -> Iterable[Entry]:
    labeller = Labeller(evidence)
    for headword in evidence.word_list.headwords:
        lemma, flags = headword
        if not lemma.islower() or OTHER_CLASSES & set(flags):
            continue
        for word in _declined(evidence, headword):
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
        best = max(scores, key=scores.__getitem__, default=None)
        if best and (scores[best] >= 0 or own <= standard_forms(best)):
            yield best


def _fitting(evidence: Evidence, lemma: str, paradigms: str) -> Iterator[Word]:
    return filter(None, (evidence.fit(lemma, paradigm) for paradigm in paradigms.split()))


def _with_negation(evidence: Evidence, entry: Entry) -> list[Entry]:
    """Nouns of action and quality are negated by rule. Others make a new word: nesmysl."""
    if entry.paradigm in ("stavení", "kost"):
        return [entry._replace(extra=f"{entry.extra} negatable".strip())]
    negated = evidence.word_list.prefixed(Headword(entry.lemma, NEGATION))
    return [entry, *(entry._replace(lemma=lemma) for lemma in negated)]
