"""Import the verbs: each infinitive of the word list gets the paradigm and labels of its forms.

`verbs_fit` finds the paradigm and the labels that change forms, and `verbs_aspect` the aspect.
This module finds the infinitives, and adds the labels for derived words and for rarer forms.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.positions import BASIC
from tools.importer.choices import LEMMA_ENDING_BY_INFINITIVE_ENDING, VERBS
from tools.importer.evidence import Evidence
from tools.importer.flags import Flag, has_any, has_only, keep_only
from tools.importer.forms import VERB, all_forms, derived_lemmas, labels_of
from tools.importer.verbs_aspect import AspectJudge
from tools.importer.verbs_fit import PRESENT, VerbFitter, merge_labels, verb_forms
from tools.importer.wordlist import ListedWord, WordList

# A listed word that ends like an infinitive is taken for one if it has one of these flags.
_CONJUGATING_FLAGS = (
    Flag.CONJUGATION + Flag.CONJUGATION_IN_AM + Flag.PRESENT + Flag.IRREGULAR_INFINITIVE
)
# All flags that give a verb suffixes.
_VERB_FLAGS = (
    _CONJUGATING_FLAGS + Flag.PASSIVE + Flag.SOFTENED_PASSIVE + Flag.TRANSGRESSIVE + Flag.PARTICIPLE
)
# A run of letters counts as a prefix once this many verbs consist of it and another verb.
_MIN_PREFIX_USES = 20


def entries(evidence: Evidence) -> Iterator[Entry]:
    """Yield an entry for each verb of the word list that is not yet known."""
    return _VerbImporter(evidence).entries()


class _VerbImporter:
    """Fits all verbs first, since a verb's remaining labels depend on which other verbs exist."""

    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        forms_by_lemma = _listed_verbs(evidence.word_list)
        self._stray_forms = _stray_forms(evidence.word_list, set(forms_by_lemma))
        self._fitter = VerbFitter(evidence, self._stray_forms)
        self._verbs = _fit_verbs(self._fitter, forms_by_lemma)
        self._all_lemmas = set(self._verbs) | evidence.lemmas_of(VERB)
        self._prefixes = _find_prefixes(self._all_lemmas)
        self._aspect_judge = AspectJudge(self._all_lemmas, evidence)

    def entries(self) -> Iterator[Entry]:
        """Yield the entry of each new verb, with all its labels."""
        finished: dict[str, ExpandedEntry] = {}
        # Shorter verbs go first, so that a prefixed verb can order its variants as its base does.
        for lemma in sorted(self._verbs, key=len):
            bases = [finished[base] for base in self._without_prefix(lemma) if base in finished]
            word = self._fitter.order_variants(self._verbs[lemma], bases)
            finished[lemma] = word
            if not self._evidence.is_known(lemma, VERB) and not self._is_negation(lemma):
                yield merge_labels(word.entry, self._further_labels(word))

    def _without_prefix(self, lemma: str) -> list[str]:
        """Return what is left of the lemma after each prefix that it begins with."""
        return [lemma.removeprefix(prefix) for prefix in self._prefixes if lemma.startswith(prefix)]

    def _is_negation(self, lemma: str) -> bool:
        """Return whether the infinitive is only the negated form of another verb: nebýt."""
        positive = lemma.removeprefix(self._evidence.prefix("ne"))
        if positive == lemma:
            return False
        return positive in self._all_lemmas or lemma in self._evidence.known_forms

    def _further_labels(self, word: ExpandedEntry) -> list[str]:
        """Return the labels for the verb's derived words, aspect, future and impersonal passive."""
        labels = list(self._labels_for_derived_words(word))
        aspect = self._aspect_judge.aspect_of(
            word.entry.lemma,
            word.entry.paradigm,
            has_present_adjective="present-adjective" in labels,
        )
        labels.append(aspect)
        if self._has_prefixed_future(word):
            labels.append("future-po")
        if self._has_impersonal_passive(word):
            labels.append("impersonal-passive")
        return labels

    def _labels_for_derived_words(self, word: ExpandedEntry) -> Iterator[str]:
        """Yield the labels that make the verb derive just the words that exist.

        Two labels take away the noun (dělání) and the passive adjective (dělaný). Two others add
        the adjectives of the transgressives (dělající, udělavší), and are yielded only if the
        verb does not derive that word without them.
        """
        by_default = derived_lemmas(word)
        for label in ("no-noun", "no-adjective"):
            removed = by_default - self._derived_with_label(word, label)
            if not removed <= self._evidence.word_list.forms:
                yield label
        for label in ("present-adjective", "past-adjective"):
            added = self._derived_with_label(word, label) - by_default
            if any(self._fitter.is_attested(lemma) for lemma in added):
                yield label

    def _derived_with_label(self, word: ExpandedEntry, label: str) -> set[str]:
        """Return the lemmas that the verb would derive if it had one more label."""
        return derived_lemmas(self._evidence.expander.expand(merge_labels(word.entry, [label])))

    def _has_prefixed_future(self, word: ExpandedEntry) -> bool:
        """Return whether the verb forms its future with po-, as nést does ponesu.

        It does if the word list has all those forms, but no infinitive with po- to go with them.
        """
        prefix = self._evidence.prefix("po")
        if prefix + word.entry.lemma in self._all_lemmas:
            return False
        futures = {prefix + form for form in verb_forms(word, PRESENT, variants=BASIC)}
        return futures <= self._stray_forms

    def _has_impersonal_passive(self, word: ExpandedEntry) -> bool:
        """Return whether people write a neuter passive (vyhověno) of a verb that has no passive."""
        if "no-passive" not in labels_of(word):
            return False
        word_list = self._evidence.word_list
        with_passive = self._fitter.with_label(word, "impersonal-passive")
        for form in all_forms(with_passive) - all_forms(word):
            # A form that some flag gives belongs to another word: zpřísněno to zpřísnit.
            is_of_another_word = form in word_list.forms and not word_list.is_flagless(form)
            if form in self._evidence.frequencies and not is_of_another_word:
                return True
        return False


def _listed_verbs(word_list: WordList) -> dict[str, set[str]]:
    """Return the lemma of each listed word that may be an infinitive, with its flags' forms."""
    forms_by_lemma: dict[str, set[str]] = {}
    for word, flags in word_list.flags.items():
        # An irregular infinitive may have no flag but that of negation.
        may_be_verb = flags == Flag.NEGATION or has_any(flags, _CONJUGATING_FLAGS)
        if may_be_verb and word.islower() and word.endswith(VERBS.infinitive_endings):
            forms = _forms_as_verb(word_list, word, flags)
            forms_by_lemma.setdefault(_lemma_of(word), set()).update(forms)
    return forms_by_lemma


def _lemma_of(infinitive: str) -> str:
    """Return the lemma of an infinitive, which is mostly the infinitive itself. Moct gives moci."""
    for ending, lemma_ending in LEMMA_ENDING_BY_INFINITIVE_ENDING.items():
        if infinitive.endswith(ending):
            return infinitive.removesuffix(ending) + lemma_ending
    return infinitive


def _forms_as_verb(word_list: WordList, word: str, flags: str) -> set[str]:
    """Return a listed word's forms, without those of a noun that shares its line (obrat)."""
    return word_list.forms_of(ListedWord(word, keep_only(flags, _VERB_FLAGS)))


def _stray_forms(word_list: WordList, lemmas: set[str]) -> set[str]:
    """Return the forms that may be a verb's, but are entered apart from its lemma: dojdu, došel."""
    forms: set[str] = set()
    for word, flags in word_list.listed_words:
        may_be_verb = Flag.PRESENT in flags or has_only(flags, _VERB_FLAGS + Flag.NEGATION)
        if Flag.PARTICIPLE in flags or (may_be_verb and word not in lemmas):
            forms |= _forms_as_verb(word_list, word, flags)
    return forms


def _fit_verbs(fitter: VerbFitter, forms_by_lemma: dict[str, set[str]]) -> dict[str, ExpandedEntry]:
    """Return each verb that fits a paradigm, in its best paradigm, by lemma.

    Some infinitives shorten their vowel when negated. Such a form (neprat) is no verb of its own,
    so it is left out, and the positive verb (prát) gets the label that forms it.
    """
    verbs = {}
    for lemma, flag_forms in forms_by_lemma.items():
        if word := fitter.best_fit(lemma, flag_forms):
            verbs[lemma] = word
    for lemma, word in list(verbs.items()):
        with_short_negation = fitter.with_label(word, "negative-at")
        added_forms = all_forms(with_short_negation) - all_forms(word)
        for negation in added_forms & forms_by_lemma.keys():
            verbs.pop(negation, None)
            if lemma in verbs:
                verbs[lemma] = with_short_negation
    return verbs


def _find_prefixes(lemmas: set[str]) -> list[str]:
    """Return the runs of letters that make many of these verbs from others: vy, roz, pře."""
    uses: Counter[str] = Counter()
    for lemma in lemmas:
        for cut in range(1, len(lemma)):
            if lemma[cut:] in lemmas:
                uses[lemma[:cut]] += 1
    return sorted(prefix for prefix, count in uses.items() if count >= _MIN_PREFIX_USES)
