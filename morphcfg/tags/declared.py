"""A tagset that a user's grammar declares: named categories, with values as in UniMorph.

People write N;ABL;SG. The compiler and the lookup get a *stored* tag, which is shaped like a
Prague tag: a character for each category, a hyphen where a form has no value, and the variant
last. Its characters are none of the Prague tagset's, so no rule about Czech can apply to it.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from morphcfg.errors import TagError, nearest_names
from morphcfg.tags.positions import TAG_LENGTH, UNKNOWN, VARIANT, Tag

MOST_CATEGORIES = VARIANT  # the positions before the variant
SEPARATOR, ALTERNATIVE = ";", "|"  # GEN|DAT;SG is the genitive or the dative singular
NO_VALUE, OPEN = "-", "."  # in a stored tag; and in a fragment, which says nothing of a position
_FIRST_CODE = 0x100  # the code point that stands for the first value of each category
_BETWEEN_VALUES = re.compile(r"[;\s]+")


class AskedValues(NamedTuple):
    """A request for forms: for some positions of a stored tag, the characters that it allows."""

    codes: Mapping[int, str]

    def allows(self, tag: str) -> bool:
        return all(tag[position] in codes for position, codes in self.codes.items())

    def names_all_categories_of(self, tag: str) -> bool:
        """Tell whether the request names every category in which a tag has a value."""
        filled = (position for position in range(VARIANT) if tag[position] != NO_VALUE)
        return all(position in self.codes for position in filled)


class DeclaredTagset:
    """Converts between written and stored tags. No value belongs to two of the `categories`."""

    def __init__(self, categories: Mapping[str, Sequence[str]]) -> None:
        self.categories = {name: list(values) for name, values in categories.items()}
        self._places = {
            value: (position, chr(_FIRST_CODE + index))
            for position, values in enumerate(self.categories.values())
            for index, value in enumerate(values)
        }
        self._values = {place: value for value, place in self._places.items()}

    def place_of(self, value: str, category: str = "") -> tuple[int, str]:
        """Return the position and the character of a value, which must be of `category` if given.

        The value may be in another letter case, if that leaves no doubt.
        """
        if category and category not in self.categories:
            raise TagError(
                f"unknown category {category!r}; there are: {', '.join(self.categories)}"
            )
        known = self.categories[category] if category else list(self._places)
        alike = [other for other in known if other.lower() == value.lower()]
        if value in known or len(alike) == 1:
            return self._places[value if value in known else alike[0]]
        nearest = nearest_names(value.upper(), known)
        hint = f"did you mean {nearest[0]}?" if nearest else f"there are: {' '.join(known)}"
        if set(re.split(r"\W", value)) <= set(self._places) and not category:
            hint = f"put {SEPARATOR} between the values"
        raise TagError(f"the tagset has no {category or 'value'} {value!r}; {hint}")

    def request(self, text: str, features: Mapping[str, object] | None = None) -> AskedValues:
        """Read values in any order, such as `N;GEN|DAT` or `case=GEN PL`, and named `features`."""
        items = [item.rpartition("=")[::2] for item in _BETWEEN_VALUES.split(text) if item]
        items += [(name, str(value)) for name, value in (features or {}).items()]
        names = {name.lower(): name for name in self.categories}
        codes: dict[int, str] = {}
        for name, values in items:
            category = names.get(name.lower(), name)
            places = [self.place_of(value, category) for value in values.split(ALTERNATIVE)]
            position, *others = {position for position, _code in places}
            if others:
                raise TagError(f"the alternatives {values} are not of one category")
            if position in codes:
                category = list(self.categories)[position]
                raise TagError(f"bad tag {text!r}: it has two values of {category}")
            codes[position] = "".join(code for _position, code in places)
        return AskedValues(codes)

    def fragments(self, text: str) -> list[str]:
        """Return a partial stored tag for each combination of alternatives: GEN|DAT gives two."""
        fragments = [OPEN * TAG_LENGTH]
        for position, codes in self.request(text).codes.items():
            fragments = [
                fragment[:position] + code + fragment[position + 1 :]
                for fragment in fragments
                for code in codes
            ]
        return fragments

    def features(self, tag: str) -> dict[str, str]:
        """Return the value of each category that a stored tag or a fragment fills."""
        return {
            name: self._values[position, tag[position]]
            for position, name in enumerate(self.categories)
            if (position, tag[position]) in self._values
        }

    def written(self, tag: str) -> Tag:
        """Return a stored tag as people write it. That of an unknown word stays as it is."""
        return Tag(tag if tag == UNKNOWN else SEPARATOR.join(self.features(tag).values()))


Tagset = str | DeclaredTagset  # a string is the name of a Prague tagset
