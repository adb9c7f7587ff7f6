"""Suggestions of how a new word inflects, and the ways to narrow and rank a list of them.

A ranked list has the likeliest suggestion first, and its probabilities add up to one.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from morphcfg.compiler.entries import Entry
from morphcfg.compiler.expansion import ExpandedEntry
from morphcfg.dictionary.lookup import Lexeme
from morphcfg.errors import InflectionError
from morphcfg.tags.positions import BASIC, VARIANT, WITHOUT_VARIANT, is_standard, word_class_in
from morphcfg.text.cleaning import without_diacritics

SURE_PROBABILITY = 0.95  # from here up, we neither ask the user nor mark a choice as doubtful

# A form that the user names is more likely the basic one than a variant. So a suggestion's
# probability is multiplied by this for each named form that it has only as a variant.
_VARIANT_PENALTY = 0.05
# A suggestion resembles an example word if its likeness is within the tolerance of the best
# suggestion's likeness, or of the benchmark if that is higher. See `_likeness` for the scale.
_LIKENESS_BENCHMARK = 0.8
_LIKENESS_TOLERANCE = 0.22


@dataclass(frozen=True)
class Suggestion:
    """One way in which a new word could inflect: blafka like matka, with the resulting forms."""

    entry: Entry  # the lexicon line that would make it inflect so
    probability: float
    word_class: str  # the start of its tags, such as NNF or V
    table: dict[str, str]  # from each tag to its basic form, as `basic_forms` returns it
    forms: frozenset[str]  # all forms, also the variants and those with a prefix
    standard_forms: frozenset[tuple[str, str]]  # pairs of a tag without its variant, and a form

    @classmethod
    def of(cls, word: ExpandedEntry, probability: float) -> Suggestion:
        """Return the suggestion that the word should inflect as its expanded entry does."""
        tagged_forms = list(word.forms())
        return cls(
            entry=word.entry,
            probability=probability,
            word_class=word_class_in(word.inflection.lemma_tag or word.inflection.cells[0].tag),
            table=basic_forms(word),
            forms=frozenset(form for form, _tag in tagged_forms),
            standard_forms=frozenset(
                (tag[WITHOUT_VARIANT], form) for form, tag in tagged_forms if is_standard(tag)
            ),
        )

    def allows(self, tag: str, form: str) -> bool:
        """Return whether the form is standard for the tag, as the basic form or as a variant."""
        return (tag[WITHOUT_VARIANT], form) in self.standard_forms


def basic_forms(word: ExpandedEntry) -> dict[str, str]:
    """Return the word's form for each tag, leaving out variants and forms with a prefix."""
    table: dict[str, str] = {}
    for cell in word.inflection.cells:
        if cell.tag[VARIANT] == BASIC:
            table.setdefault(cell.tag, word.stem + cell.ending)
    return table


def total_probability(suggestions: Iterable[Suggestion]) -> float:
    return sum(suggestion.probability for suggestion in suggestions)


def rank(suggestions: Sequence[Suggestion]) -> list[Suggestion]:
    """Return the suggestions with their probabilities scaled to a sum of one, likeliest first."""
    total = total_probability(suggestions)
    scaled = [
        replace(suggestion, probability=suggestion.probability / total)
        for suggestion in suggestions
    ]
    return sorted(scaled, key=lambda suggestion: -suggestion.probability)


def select_having_forms(
    suggestions: Sequence[Suggestion], forms: Sequence[str]
) -> list[Suggestion]:
    """Return the suggestions that produce all these forms, ranked again."""
    fitting = []
    for suggestion in suggestions:
        if suggestion.forms.issuperset(forms):
            variant_count = len(set(forms) - set(suggestion.table.values()))
            probability = suggestion.probability * _VARIANT_PENALTY**variant_count
            fitting.append(replace(suggestion, probability=probability))
    return rank(fitting)


def group_equivalents(suggestions: Sequence[Suggestion]) -> Iterator[list[Suggestion]]:
    """Yield the ranked suggestions in groups, each its likeliest member and that one's equivalents.

    Two suggestions are equivalent if a user could not choose between them by naming a form.
    """
    while suggestions:
        leader, *others = suggestions
        group = [leader]
        ungrouped = []
        for other in others:
            if _are_equivalent(leader, other):
                group.append(other)
            else:
                ungrouped.append(other)
        yield group
        suggestions = ungrouped


def _are_equivalent(first: Suggestion, second: Suggestion) -> bool:
    """Return whether each suggestion allows the other's basic forms, at least as variants.

    Only the tags that both have are compared, since one of two verbs may lack a passive. Those
    tags must make up more than half of the smaller table.
    """
    shared_tags = first.table.keys() & second.table.keys()
    if len(shared_tags) <= min(len(first.table), len(second.table)) / 2:
        return False
    return all(
        first.allows(tag, second.table[tag]) and second.allows(tag, first.table[tag])
        for tag in shared_tags
    )


def select_resembling(suggestions: Sequence[Suggestion], example: Lexeme) -> list[Suggestion]:
    """Return the suggestions whose forms end about as the example word's do, ranked again.

    The example's own paradigm is not required, because people name a school's model: blafka
    "like žena" still has blafek, as matka has matek. `suggestions` must not be empty. Raises
    InflectionError if none resembles the example.
    """
    lemma = suggestions[0].entry.lemma
    example_letters = _last_letters(example)
    same_class = [
        suggestion for suggestion in suggestions if example.inflection.lemma_tag in suggestion.table
    ]
    likenesses = [_likeness(suggestion, example_letters) for suggestion in same_class]
    threshold = max([_LIKENESS_BENCHMARK, *likenesses]) - _LIKENESS_TOLERANCE
    resembling = [
        suggestion
        for suggestion, likeness in zip(same_class, likenesses, strict=True)
        if likeness >= threshold
    ]
    if not resembling:
        raise InflectionError(f"{lemma!r} cannot inflect like {example.lemma!r}")
    return rank(resembling)


def _last_letters(lexeme: Lexeme) -> dict[str, str]:
    """Return for each tag the last letter of the lexeme's basic form, without diacritics."""
    letters: dict[str, str] = {}
    for cell in lexeme.inflection.cells:
        if cell.tag[VARIANT] == BASIC:
            letters.setdefault(cell.tag, without_diacritics(lexeme.stem + cell.ending)[-1:])
    return letters


def _likeness(suggestion: Suggestion, example_letters: Mapping[str, str]) -> float:
    """Return the share, from 0 to 1, of forms that end in the same letter as the example's do.

    `example_letters` comes from `_last_letters`. Only the tags that both words have are counted.
    """
    shared_tags = suggestion.table.keys() & example_letters.keys()
    if not shared_tags:
        return 0
    agreeing_tags = [
        tag
        for tag in shared_tags
        if without_diacritics(suggestion.table[tag][-1]) == example_letters[tag]
    ]
    return len(agreeing_tags) / len(shared_tags)
