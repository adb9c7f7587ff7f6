"""Choose the labels of an adjective: whether it is negated and compared, and what it derives.

A label is an option of a paradigm that adds forms or derived words. An adjective gets a label if
there is evidence for what the label adds.
"""

from __future__ import annotations

from collections.abc import Iterable
from math import fsum

from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.tags.positions import VARIANT
from tools.importer.evidence import Evidence
from tools.importer.flags import COMPARATIVE_FLAGS, Flag, has_any
from tools.importer.forms import ADJECTIVE, basic_forms

NEGATABLE = "negatable"
# The labels for each way to form a comparative: mladší, hezčí, and the regular novější.
_SHORT_COMPARISONS = ("compared comparative-ší", "compared comparative-čí")
_REGULAR_COMPARISON = "compared"
# The tag of the form by which the word list enters a comparative: mladší.
_COMPARATIVE_TAG = "AAMS1----2A----"
# The tag of the form that stands before a hyphen: česko in česko-německý.
_COMBINING_TAG = "A2--------A----"
# A negated adjective becomes a lemma if this many of its forms are in use, and together they are
# this many times more frequent than the positive forms.
_MIN_NEGATED_FORMS = 3
_MIN_NEGATIVE_RATIO = 1.5


class AdjectiveLabeller:
    """Labels adjectives one after another, and remembers which comparatives they have claimed."""

    def __init__(self, evidence: Evidence, curated: Iterable[ExpandedEntry]) -> None:
        # A comparative belongs to the first adjective that claims it: lepší to dobrý, not to lepý.
        self.claimed_comparatives = {
            form
            for word in curated
            for form, tag in word.forms()
            if tag.startswith(_COMPARATIVE_TAG[:VARIANT])
        }
        self._evidence = evidence
        self._word_list = evidence.word_list
        self._negation = evidence.prefix("ne")

    def choose_labels(self, word: ExpandedEntry, flags: str) -> list[str]:
        """Return the labels for an adjective that has none yet, and claim its comparatives.

        `flags` are those of the adjective's listed word in the word list.
        """
        offered_labels = self._evidence.expander.labels(word.entry.paradigm)
        comparatives = self._find_comparatives(word, offered_labels)
        self.claimed_comparatives.update(comparatives)
        labels = [NEGATABLE] if self._is_negatable(word, flags, comparatives) else []
        labels += self._comparison_labels(comparatives)
        labels += [label for label in offered_labels if self._has_derivative(word, label, flags)]
        if "combining" in offered_labels and self._has_combining_form(word, flags):
            labels.append("combining")
        return labels

    def lexicalised_negative(self, word: ExpandedEntry) -> str | None:
        """Return the negated lemma if it is used more than the positive one (neotřelý), or None."""
        if word.detailed_pos != ADJECTIVE:
            return None
        forms = basic_forms(word)
        negated_forms = {self._negation + form for form in forms}
        if len(negated_forms & self._evidence.frequencies.keys()) < _MIN_NEGATED_FORMS:
            return None
        positive_frequency = fsum(map(self._evidence.frequency, forms))
        negated_frequency = fsum(map(self._evidence.frequency, negated_forms))
        if negated_frequency > _MIN_NEGATIVE_RATIO * positive_frequency:
            return self._negation + word.entry.lemma
        return None

    def _is_negatable(self, word: ExpandedEntry, flags: str, comparatives: Iterable[str]) -> bool:
        """Return whether the word list negates the adjective or a comparative, or people do."""
        if Flag.NEGATION in flags:
            return True
        for comparative in comparatives:
            if Flag.SUPERLATIVE_AND_NEGATION in self._word_list.flags_of(comparative):
                return True
        return any(self._is_used_but_unlisted(self._negation + form) for form in basic_forms(word))

    def _find_comparatives(self, word: ExpandedEntry, offered_labels: list[str]) -> dict[str, str]:
        """Return each comparative that the adjective has, with the labels that form it."""
        comparatives = {}
        for labels in (*_SHORT_COMPARISONS, _REGULAR_COMPARISON):
            if not set(labels.split()).issubset(offered_labels):
                continue
            form = self._form_with_labels(word, labels, _COMPARATIVE_TAG)
            if labels == _REGULAR_COMPARISON:
                exists = self._is_regular_comparative(form)
            else:
                exists = self._is_short_comparative(form)
            if exists:
                comparatives[form] = labels
        return comparatives

    def _is_short_comparative(self, form: str) -> bool:
        """Return whether a form in -ší or -čí is an unclaimed comparative.

        Other words end so too, and therefore the word list must flag the form as a comparative.
        """
        is_flagged = has_any(self._word_list.flags_of(form), COMPARATIVE_FLAGS)
        return is_flagged and form not in self.claimed_comparatives

    def _is_regular_comparative(self, form: str) -> bool:
        """Return whether a form in -ější is listed, perhaps negated, or is in use."""
        if form in self._word_list.forms or self._negation + form in self._word_list.forms:
            return True
        superlative = self._evidence.prefix("nej") + form
        return self._is_used_but_unlisted(form) or self._is_used_but_unlisted(superlative)

    def _comparison_labels(self, comparatives: dict[str, str]) -> list[str]:
        """Return the labels of the most frequent comparative, and the stem of the next if any."""
        if not comparatives:
            return []
        usual, *rarer = sorted(comparatives, key=self._evidence.frequency, reverse=True)
        labels = comparatives[usual].split()
        if rarer:
            stem = rarer[0][:-1]  # hrubější without its ending -í
            labels.append(f"second-comparative={stem}")
        return labels

    def _has_derivative(self, word: ExpandedEntry, label: str, flags: str) -> bool:
        """Return whether the label derives an adverb or a noun, and that word exists."""
        if label == "adverb-o":
            # If a verb derives the adjective, the form in -o is a passive participle: říznuto.
            is_verbal = self._evidence.is_known(word.entry.lemma, word.detailed_pos)
            return Flag.FORM_IN_O in flags and not is_verbal
        if label == "adverb":
            adverb = self._derived_lemma(word, label)
            is_listed = Flag.ADVERB in flags or self._word_list.is_flagless(adverb)
            return is_listed or self._is_used_but_unlisted(adverb)
        if label == "noun-ost":
            noun = self._derived_lemma(word, label)
            return Flag.NOUN_IN_OST in flags or self._is_used_but_unlisted(noun)
        if label == "noun-čnost":
            noun = self._derived_lemma(word, label)
            return Flag.NOUN_IN_CNOST in flags and noun in self._word_list.forms
        return False

    def _has_combining_form(self, word: ExpandedEntry, flags: str) -> bool:
        """Return whether the adjective has a form like česko in česko-německý."""
        if Flag.FORM_IN_O in flags and Flag.NOUN_IN_OST not in flags:
            return True
        form = self._form_with_labels(word, "combining", _COMBINING_TAG)
        # A country is spelt like the combining form of its adjective (Rakousko, rakousko-), so
        # here a capitalised listed word does not explain the form away.
        is_place = form.capitalize() in self._word_list.flags and form not in self._word_list.forms
        if is_place:
            return form in self._evidence.frequencies
        return self._is_used_but_unlisted(form)

    def _is_used_but_unlisted(self, form: str) -> bool:
        """Return whether people write the form, and no word of the word list accounts for that."""
        return (
            form in self._evidence.frequencies
            and form not in self._word_list.forms
            and form.capitalize() not in self._word_list.forms
        )

    def _with_labels(self, word: ExpandedEntry, labels: str) -> ExpandedEntry:
        return self._evidence.expander.expand(word.entry._replace(particulars=labels))

    def _derived_lemma(self, word: ExpandedEntry, label: str) -> str:
        """Return the word that a label derives: `adverb` derives pěkně from pěkný."""
        return self._with_labels(word, label).derived[0].lemma

    def _form_with_labels(self, word: ExpandedEntry, labels: str, tag: str) -> str:
        """Return the form with this tag that the adjective would have with these labels."""
        labelled = self._with_labels(word, labels)
        ending = next(cell.ending for cell in labelled.inflection.cells if cell.tag == tag)
        return labelled.stem + ending
