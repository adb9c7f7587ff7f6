"""Rows for salutations and kinds: names as lists hold them, and what else a cell may name."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator
from pathlib import Path

from morphcfg import Morphology
from morphcfg.phrases.people import Named
from morphcfg.phrases.tables.salutations import SEVERAL, salutations_table
from morphcfg.phrases.tables.words import words_table
from morphcfg.text.cleaning import bare
from tools.phrases.composed import common_names
from tools.phrases.rows import Row, read

WHO = "who"  # a kind of row, whose answer is the sex and the surname
_LAYOUTS = (
    *["{given} {surname}", "{surname} {given}"] * 3,
    *["{surname}, {given}"] * 2,
    *("{capitals} {given}", "{given} {capitals}", "{capitals}, {given}", "{initial}. {surname}"),
    *("{surname} {initial}.", "{surname}", "{title} {surname}", "{title} {given} {surname}"),
    *("{degree} {given} {surname}", "{given} {surname}, {degree}", "{surname} {given} {degree}"),
)
_KINDS = {
    "goods": "thing",
    "firm": "thing",
    "office": "thing",
    "locality": "place",
    "address": "place",
}


def who(named: Named) -> str:
    return " ".join([named.kind, *(bare(own.surname).lower() for own in named.people)])


def _as_typed(text: str, chance: random.Random) -> str:
    text = bare(text) if chance.random() < 1 / 4 else text
    return chance.choice((text, text, text, text, text.upper(), text.lower()))


def people(czech: Morphology, count: int) -> Iterator[Row]:
    """A woman may have a surname without the feminine ending, above all a foreigner."""
    names, chance = common_names(czech), random.Random(1)
    for gender, sex in (("M", "man"), ("F", "woman")) * (count // 2):
        given, layout = chance.choice(names["given", gender]), chance.choice(_LAYOUTS)
        is_foreign = gender == "F" and bool(czech.generate(given, "NNFXX"))
        is_fixed = "{given}" in layout and chance.random() < (2 / 3 if is_foreign else 1 / 12)
        surname = chance.choice(names["surname", "M" if is_fixed else gender])
        text = layout.format(
            given=given,
            surname=surname,
            capitals=surname.upper(),
            initial=given[0],
            title=salutations_table().titles[sex],
            degree=chance.choice(words_table().degrees),
        )
        yield Row(WHO, _as_typed(text, chance), "1", (f"{sex} {bare(surname).lower()}",))


def couples(czech: Morphology, count: int) -> Iterator[Row]:
    """Two given names, with their family's name before or after them."""
    names, chance = common_names(czech), random.Random(1)
    families = tuple(salutations_table().families)
    for surname in chance.sample(names["surname", "M"], count):
        givens = [chance.choice(names["given", gender]) for gender in chance.sample("MF", 2)]
        forms = [
            own.form for own in czech.generate(surname, "NNMS3") if own.form.endswith(families)
        ]
        forms += [own.form.title() for own in czech.generate(surname.lower(), "AAMP1????1A----")]
        for family in forms[:1]:
            parts = [f" {salutations_table().conjunction} ".join(givens), family]
            yield Row("gender", " ".join(chance.sample(parts, 2)), "1", (SEVERAL,))


def single_words(czech: Morphology, count: int) -> Iterator[Row]:
    """A given name alone, and a thing in small letters that is a surname too."""
    names, chance = common_names(czech), random.Random(1)
    for gender, sex in (("M", "man"), ("F", "woman")):
        for given in chance.sample(names["given", gender], count):
            yield Row("gender", given, "1", (sex,))
    words = (name.lower() for name in names["surname", "M"])
    for word in chance.sample([own for own in words if czech.generate(own, "NN[IFN]S1")], count):
        yield Row("gender", word, "1", ("thing",))


def things(czech: Morphology, rows: Iterable[Row]) -> Iterator[Row]:
    """Of the treebanks' rows, some with two words that end in an inanimate noun."""
    for row in rows:
        words = row.phrase.split()
        if len(words) == 2 and row.phrase.islower() and row.lot % 8 == 0:
            first, last = (czech.analyze(word)[0].tag for word in words)
            if first.pos == "A" and last.pos == "N" and last.gender != "M":
                yield Row("gender", row.phrase, "1", ("thing",))


def others(labelled: Iterable[Row], data: Path, count: int) -> Iterator[Row]:
    """Some of the rows that teach declension, and municipalities, the longer names more often."""
    chance, towns = random.Random(1), read(data / "municipalities.tsv")
    rows = [(row.phrase, _KINDS[row.kind]) for row in labelled if row.kind in _KINDS]
    longer = [row for row in towns if " " in row.phrase]
    places = chance.sample(towns, count // 6) + chance.sample(longer, count // 6)
    for phrase, kind in chance.sample(rows, count) + [(row.phrase, "place") for row in places]:
        yield Row("gender", _as_typed(phrase, chance), "1", (kind,))
