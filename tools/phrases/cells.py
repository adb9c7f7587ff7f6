"""Training rows that ask whom or what a spreadsheet's cell names, as a salutation must know.

A row of the kind WHO is answered by a sex and a surname: NOVÁK, Jan gives `man novak`. One of the
kind GENDER is answered by man, woman, several, place or thing. Each function that draws at random
has a fixed seed, so every run yields the same rows.
"""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator
from pathlib import Path

from morphcfg import Morphology
from morphcfg.phrases.tables.reading import NOMINATIVE
from morphcfg.phrases.tables.salutations import SEVERAL, salutations_table
from morphcfg.phrases.tables.words import words_table
from morphcfg.tags.positions import ADJECTIVE, NOUN
from morphcfg.tags.traits import GIVEN, SURNAME
from morphcfg.text.cleaning import without_diacritics
from tools.phrases.bearers import NameDraw
from tools.phrases.composed import SEED, SEX_BY_GENDER, common_names
from tools.phrases.rows import GENDER, WHO, Row, read_table

# How lists write a name. A layout that is repeated is drawn more often.
_LAYOUTS = (
    *["{given} {surname}"] * 10,
    *["{surname} {given}"] * 6,
    *["{surname}, {given}"] * 2,
    "{capital_surname} {given}",
    "{given} {capital_surname}",
    "{capital_surname}, {given}",
    "{initial}. {surname}",
    "{surname} {initial}.",
    "{surname}",
    "{title} {surname}",
    "{title} {given} {surname}",
    "{degree} {given} {surname}",
    "{given} {surname}, {degree}",
    "{surname} {given} {degree}",
)
_LAYOUTS_WITH_THREE_NAMES = ("{given} {surname}", "{surname} {given}", "{surname}, {given}")
_BUSINESSES = """Hotel Penzion Salon Vila Apartmány Restaurace Kavárna Cukrárna Květinářství Butik
    Kadeřnictví Pneuservis Autoservis Autodoprava Pivovar Elektro Studio Ateliér Pekařství Lékárna
    Chata Pizzerie Bistro Klub Kino Domov Galerie Agentura Taxi Optika Kosmetika Vinotéka"""
_INVENTED_SHARES = {GIVEN: 1 / 25, SURNAME: 1 / 7}
# What the phrase of a row names, by the kind that a language model labelled the row with.
_ANSWER_BY_KIND = {
    "goods": "thing",
    "firm": "thing",
    "office": "thing",
    "locality": "place",
    "address": "place",
}


def who_answer(kind: str, surnames: Iterable[str]) -> str:
    """Return the answer to a WHO row: `man novak` for the kind man and the surname Novák."""
    return " ".join([kind, *(without_diacritics(surname).lower() for surname in surnames)])


def _gender_row(phrase: str, answer: str) -> Row:
    """Return a row that asks what kind of person or thing a phrase names."""
    return Row(GENDER, phrase, NOMINATIVE, (answer,))


def _as_typed(text: str, chance: random.Random) -> str:
    """Return the text as it is or as carelessly typed: without diacritics, or all in one case."""
    if chance.random() < 1 / 4:
        text = without_diacritics(text)
    return chance.choice((text, text, text, text, text.upper(), text.lower()))


def _who_row(layout: str, sex: str, given: str, surname: str, chance: random.Random) -> Row:
    """Return the WHO row of one person in one of the _LAYOUTS."""
    text = layout.format(
        given=given,
        surname=surname,
        capital_surname=surname.upper(),
        initial=given[0],
        title=salutations_table().titles[sex],
        degree=chance.choice(words_table().degrees),
    )
    return Row(WHO, _as_typed(text, chance), NOMINATIVE, (who_answer(sex, [surname]),))


def people(czech: Morphology, count: int) -> Iterator[Row]:
    """Yield WHO rows for `count` men and women, in the layouts of lists: Ing. Jan Novák, Novák J.

    A woman whose given name shows her sex may have a surname without the feminine ending. That is
    likeliest if the given name does not decline, as a foreigner's often does not: Ingrid Novák.
    """
    names, chance = common_names(czech), random.Random(SEED)
    for gender in "MF" * (count // 2):  # a man and a woman by turns
        sex = SEX_BY_GENDER[gender]
        given, layout = chance.choice(names.given_names[gender]), chance.choice(_LAYOUTS)
        is_foreign_woman = gender == "F" and bool(czech.generate(given, "NNFXX"))
        masculine_share = 2 / 3 if is_foreign_woman else 1 / 12
        takes_masculine_surname = "{given}" in layout and chance.random() < masculine_share
        surname = chance.choice(names.surnames["M" if takes_masculine_surname else gender])
        yield _who_row(layout, sex, given, surname, chance)


def counted_people(data_folder: Path, count: int) -> Iterator[Row]:
    """Yield WHO rows for `count` men and women, whose names are drawn as people bear them.

    Some names are invented, to stand for the many that are too rare to be counted.
    """
    chance = random.Random(SEED)
    draw = NameDraw(data_folder, chance)
    for gender in "MF" * (count // 2):
        given, surname = (
            (draw.invented if chance.random() < share else draw.counted)(kind, gender)
            for kind, share in _INVENTED_SHARES.items()
        )
        yield _who_row(chance.choice(_LAYOUTS), SEX_BY_GENDER[gender], given, surname, chance)


def people_with_three_names(data_folder: Path, count: int) -> Iterator[Row]:
    """Yield WHO rows with two given names or a double surname: Novák Jan Karel, Malá-Tichá Eva."""
    chance = random.Random(SEED)
    draw = NameDraw(data_folder, chance)
    for gender in "MF" * (count // 2):
        given, surname = draw.counted(GIVEN, gender), draw.counted(SURNAME, gender)
        if gender == "F" and chance.random() < 1 / 2:
            surname += f"-{draw.counted(SURNAME, gender)}"
        else:
            given += f" {draw.counted(GIVEN, gender)}"
        layout = chance.choice(_LAYOUTS_WITH_THREE_NAMES)
        yield _who_row(layout, SEX_BY_GENDER[gender], given, surname, chance)


def businesses(data_folder: Path, count: int) -> Iterator[Row]:
    """Yield GENDER rows for businesses that bear someone's name: Hotel Marie, Pivovar Bernard."""
    chance = random.Random(SEED)
    draw = NameDraw(data_folder, chance)
    for _ in range(count):
        name = draw.counted(*chance.choice(((GIVEN, "F"), (GIVEN, "M"), (SURNAME, "M"))))
        phrase = f"{chance.choice(_BUSINESSES.split())} {name}"
        yield _gender_row(_as_typed(phrase, chance), "thing")


def _plural_surname(czech: Morphology, surname: str) -> str | None:
    """Return the name of a man's family, if it can be made: Novákovi for Novák, Černí for Černý."""
    plural_endings = tuple(salutations_table().plural_surnames)
    for dative in czech.generate(surname, "NNMS3"):  # Novákovi is spelt like the man's dative
        if dative.form.endswith(plural_endings):
            return dative.form
    plurals = czech.generate(surname.lower(), "AAMP1????1A----")
    return plurals[0].form.title() if plurals else None


def couples(czech: Morphology, count: int) -> Iterator[Row]:
    """Yield up to `count` GENDER rows for couples: Jan a Eva Novákovi, Novákovi Eva a Jan."""
    names, chance = common_names(czech), random.Random(SEED)
    conjunction = f" {salutations_table().conjunction} "
    for surname in chance.sample(names.surnames["M"], count):
        genders = chance.sample("MF", 2)
        given_names = [chance.choice(names.given_names[gender]) for gender in genders]
        if plural_surname := _plural_surname(czech, surname):
            parts = chance.sample([conjunction.join(given_names), plural_surname], 2)
            yield _gender_row(" ".join(parts), SEVERAL)


def single_words(czech: Morphology, count: int) -> Iterator[Row]:
    """Yield GENDER rows of one word: `count` each of men, women and things.

    The people are given names. The things are in small letters, and are surnames too: mráz.
    """
    names, chance = common_names(czech), random.Random(SEED)
    for gender, sex in SEX_BY_GENDER.items():
        for given in chance.sample(names.given_names[gender], count):
            yield _gender_row(given, sex)
    lowered_surnames = (surname.lower() for surname in names.surnames["M"])
    nouns = [word for word in lowered_surnames if czech.generate(word, "NN[IFN]S1")]
    for noun in chance.sample(nouns, count):
        yield _gender_row(noun, "thing")


def things(czech: Morphology, treebank_rows: Iterable[Row]) -> Iterator[Row]:
    """Yield GENDER rows for some phrases of an adjective and a noun that is no man: nový dům."""
    for row in treebank_rows:
        words = row.phrase.split()
        if len(words) == 2 and row.phrase.islower() and row.is_one_in(8):
            first_tag, last_tag = (czech.analyze(word)[0].tag for word in words)
            if first_tag.pos == ADJECTIVE and last_tag.pos == NOUN and last_tag.gender != "M":
                yield _gender_row(row.phrase, "thing")


def things_and_places(labelled: Iterable[Row], data_folder: Path, count: int) -> Iterator[Row]:
    """Yield GENDER rows for `count` model-labelled phrases, and a third as many municipalities.

    The phrases are those of `labelled`, the rows whose answers a language model wrote.
    Half of the municipalities are drawn from those with several words, such as Karlovy Vary,
    because they look most like people.
    """
    chance = random.Random(SEED)
    labelled_rows = [
        _gender_row(row.phrase, _ANSWER_BY_KIND[row.kind])
        for row in labelled
        if row.kind in _ANSWER_BY_KIND
    ]
    municipalities = read_table(data_folder / "municipalities.tsv")
    towns = [_gender_row(row.phrase, "place") for row in municipalities]
    long_towns = [town for town in towns if " " in town.phrase]
    drawn_towns = chance.sample(towns, count // 6) + chance.sample(long_towns, count // 6)
    for row in chance.sample(labelled_rows, count) + drawn_towns:
        yield row._replace(phrase=_as_typed(row.phrase, chance))
