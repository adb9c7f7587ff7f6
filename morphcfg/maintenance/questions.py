"""Choosing the forms that best tell suggested paradigms apart, to ask about them or show them.

The genitive plural is a good question for blafka: it is blafek under matka, and blafk under banka.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from math import log

from morphcfg.maintenance.ranking import Suggestion, rank, total_probability

# Entropies are rounded, so that floating-point noise does not choose between equally good tags.
_ENTROPY_DIGITS = 9


def group_by_form(
    suggestions: Sequence[Suggestion], tag: str
) -> dict[str | None, list[Suggestion]]:
    """Return the suggestions grouped by their form for the tag, the likeliest form first.

    Each group is ranked again by itself. Suggestions without such a form are under the key None.
    """
    groups: dict[str | None, list[Suggestion]] = defaultdict(list)
    for suggestion in suggestions:
        groups[suggestion.table.get(tag)].append(suggestion)
    forms = sorted(groups, key=lambda form: -total_probability(groups[form]))
    return {form: rank(groups[form]) for form in forms}


def most_informative_tag(suggestions: Sequence[Suggestion]) -> str | None:
    """Return the tag whose form is least certain, so that learning the form would help most.

    Of equally good tags, the first in the table is returned. The result is None if there are
    fewer than two suggestions, or if they have no basic forms.
    """
    tags = dict.fromkeys(tag for suggestion in suggestions for tag in suggestion.table)
    if len(suggestions) < 2 or not tags:
        return None
    return max(tags, key=lambda tag: _entropy_of_form(suggestions, tag))


def _entropy_of_form(suggestions: Sequence[Suggestion], tag: str) -> float:
    """Return the entropy of the forms that the ranked suggestions have for the tag."""
    probability_by_form: dict[str | None, float] = defaultdict(float)
    for suggestion in suggestions:
        probability_by_form[suggestion.table.get(tag)] += suggestion.probability
    entropy = -sum(probability * log(probability) for probability in probability_by_form.values())
    return round(entropy, _ENTROPY_DIGITS)


def distinguishing_tags(suggestions: list[Suggestion]) -> list[str]:
    """Return a few tags whose forms, taken together, tell all the suggestions apart."""
    tags = []
    # Each group holds suggestions that the tags chosen so far do not tell apart.
    groups = [suggestions]
    while groups:
        if tag := most_informative_tag(rank(groups[0])):
            tags.append(tag)
            groups = [part for group in groups for part in group_by_form(group, tag).values()]
        groups = [group for group in groups if len(group) > 1]
    return tags
