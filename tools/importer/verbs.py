"""Verbs: each infinitive of the word list gets the paradigm and labels that match its forms."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import Expanded
from tools.importer.choices import VERBS
from tools.importer.evidence import Evidence, all_forms
from tools.importer.verbs_aspect import Aspects
from tools.importer.verbs_fit import Fitter, forms_of, relabel
from tools.importer.wordlist import Headword

CONJUGATING = set("ABJI")
VERBAL = CONJUGATING | set("TCXO")
# A run of letters is a prefix once this many verbs are it plus another verb.
MIN_PREFIX_USES = 20


def entries(evidence: Evidence) -> Iterable[Entry]:
    return _Importer(evidence).entries()


def _cited(infinitive: str) -> str:
    for variant, ending in VERBS["lemmas"].items():
        if infinitive.endswith(variant):
            return f"{infinitive.removesuffix(variant)}{ending}"
    return infinitive


def _is_verbal(flags: str) -> bool:
    return "B" in flags or set(flags) <= {*VERBAL, "N"}


def _as_verb(word: str, flags: str) -> Headword:
    """The headword without the flags of a noun that is spelt alike."""
    return Headword(word, "".join(flag for flag in flags if flag in VERBAL))


@dataclass
class _Importer:
    evidence: Evidence

    def entries(self) -> Iterator[Entry]:
        ordered: dict[str, Expanded] = {}
        for lemma in sorted(self.fitted, key=len):
            bases = [ordered[base] for base in self.bases(lemma) if base in ordered]
            word = ordered[lemma] = self.fitter.ordered(self.fitted[lemma], bases)
            if (lemma, "Vf") not in self.evidence.lemmas and not self.is_negated(lemma):
                derivations = list(self.derivations(word))
                labels = [*derivations, *self.aspect(word, derivations), *self.future(word)]
                yield relabel(word.entry, [*labels, *self.impersonal(word)])

    @cached_property
    def fitter(self) -> Fitter:
        return Fitter(self.evidence, self.stray_forms)

    @cached_property
    def infinitives(self) -> dict[str, set[str]]:
        """Each possible lemma, with the forms that its own flags give."""
        word_list = self.evidence.word_list
        found: dict[str, set[str]] = {}
        for word, flags in word_list.flags.items():
            verbal = flags == "N" or CONJUGATING & set(flags)
            if verbal and word.islower() and word.endswith(tuple(VERBS["infinitives"].split())):
                lemma = _cited(word)
                found.setdefault(lemma, set()).update(word_list.forms_of(_as_verb(word, flags)))
        return found

    @cached_property
    def stray_forms(self) -> set[str]:
        """Verb forms entered apart from their infinitive: dojdu, došel."""
        word_list = self.evidence.word_list
        found: set[str] = set()
        for word, flags in word_list.headwords:
            if "O" in flags or (word not in self.infinitives and _is_verbal(flags)):
                found |= word_list.forms_of(_as_verb(word, flags))
        return found

    @cached_property
    def fitted(self) -> dict[str, Expanded]:
        best = (self.fitter.best(lemma, own) for lemma, own in self.infinitives.items())
        found = {word.entry.lemma: word for word in best if word}
        # Neprat is no verb of its own, but the negation of prát.
        for word in list(found.values()):
            short = self.fitter.labelled(word, "negative-at")
            for negation in (all_forms(short) - all_forms(word)) & self.infinitives.keys():
                found.pop(negation, None)
                if short.entry.lemma in found:
                    found[short.entry.lemma] = short
        return found

    @cached_property
    def lemmas(self) -> set[str]:
        return {*self.fitted, *(lemma for lemma, kind in self.evidence.lemmas if kind == "Vf")}

    def is_negated(self, lemma: str) -> bool:
        positive = lemma.removeprefix(self.evidence.expander.book.prefixes["ne"].form)
        return positive != lemma and (positive in self.lemmas or lemma in self.evidence.covered)

    @cached_property
    def prefixes(self) -> list[str]:
        uses = Counter(
            lemma[:cut]
            for lemma in self.lemmas
            for cut in range(1, len(lemma))
            if lemma[cut:] in self.lemmas
        )
        return sorted(prefix for prefix, count in uses.items() if count >= MIN_PREFIX_USES)

    def bases(self, lemma: str) -> list[str]:
        """The verbs that this one is made from by a prefix."""
        rests = (lemma[len(prefix) :] for prefix in self.prefixes if lemma.startswith(prefix))
        return [rest for rest in rests if rest in self.lemmas]

    def derivations(self, word: Expanded) -> Iterator[str]:
        """The labels that leave a verb with just its attested derivatives."""
        listed = self.evidence.word_list.forms
        plain = {entry.lemma for entry in word.derived}
        for label in ("no-noun", "no-adjective"):
            if plain - self.derived(word, label) - listed:
                yield label
        for label in ("present-adjective", "past-adjective"):
            if any(map(self.fitter.attested, self.derived(word, label) - plain)):
                yield label

    def derived(self, word: Expanded, label: str) -> set[str]:
        labelled = self.evidence.expander.expand(relabel(word.entry, add=[label]))
        return {entry.lemma for entry in labelled.derived}

    @cached_property
    def aspects(self) -> Aspects:
        return Aspects(self.lemmas, self.evidence.frequency, self.evidence.lists)

    def aspect(self, word: Expanded, derivations: list[str]) -> Iterator[str]:
        entry = word.entry
        yield self.aspects.of(entry.lemma, entry.paradigm, "present-adjective" in derivations)

    def impersonal(self, word: Expanded) -> Iterator[str]:
        """The word list gives an intransitive verb no passive, but people write vyhověno."""
        added = all_forms(self.fitter.labelled(word, "impersonal-passive")) - all_forms(word)
        # What a flag gives is a form of some other word: zpřísněno is of zpřísnit.
        listed = self.evidence.word_list
        own = {form for form in added if form not in listed.forms or listed.flags.get(form) == ""}
        if "no-passive" in word.entry.extra.split() and own & self.evidence.frequency.keys():
            yield "impersonal-passive"

    def future(self, word: Expanded) -> Iterator[str]:
        """A present with po- is a future unless it has an infinitive of its own."""
        prefix = self.evidence.expander.book.prefixes["po"].form
        futures = {prefix + form for form in forms_of(word, "B", "-")}
        if prefix + word.entry.lemma not in self.lemmas and futures <= self.stray_forms:
            yield "future-po"
