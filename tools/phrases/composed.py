"""Training rows of declension that are composed from lists of names: pan Novák, Jana a Petr.

The gender and the role of each word are known here, so declining word by word gives the right
answer. The grammar must learn to find it from the text alone. Each function draws with a fixed
seed, so every run yields the same rows.
"""

from __future__ import annotations

import random
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

from morphcfg import Morphology
from morphcfg.dictionary.scores import UNCOUNTED
from morphcfg.phrases.tables.reading import NOMINATIVE, VOCATIVE
from morphcfg.phrases.tables.salutations import salutations_table
from morphcfg.tags.positions import GENDER
from morphcfg.tags.traits import GIVEN, PLACE, SURNAME
from tools.phrases.bearers import NameDraw, name_counts
from tools.phrases.rows import ROOT, SOMEONE, Row, read_table
from tools.scoring.gold import read_rows

SEED = 1
SEX_BY_GENDER = {"M": "man", "F": "woman"}

# Names that the lexicon may lack are declined like these.
_MODEL_GIVEN_NAME, _MODEL_EASTERN_SURNAME = "Jana", "Ivanova"
_WOMAN_IN_A = re.compile(r"(\w+[klmnrtv]a)\tF")  # a line of first-names.tsv that is like Jana
_COUNTED_TOGETHER = (
    "rok měsíc týden den hodina minuta sekunda",
    "kilometr metr centimetr",
    "muž žena dítě pes",
    "soubor složka obrázek zpráva komentář",
    "gól asistence karta",
    "ložnice koupelna balkon garáž",
)
_AMOUNTS = (1, 1, 2, 3, 4, 5, 8, 12, 30, 45)
_GENDERS_OF_LISTS = ("FF", "FFF", "MMM", "FM", "MFF", "FFMF")


class CommonNames(NamedTuple):
    """Given names and surnames, each listed by gender: `surnames["F"]` has Nováková."""

    given_names: dict[str, list[str]]
    surnames: dict[str, list[str]]


@cache
def common_names(czech: Morphology) -> CommonNames:
    """Return the lexicon's names of people that have been counted in text."""
    names = CommonNames(defaultdict(list), defaultdict(list))
    names_by_kind = {"given": names.given_names, "surname": names.surnames}
    counts = (ROOT / "lexicon/counts/lemmas.tsv").read_text("utf-8")
    for lemma, *_, weight in read_rows(counts):
        if not (lemma.istitle() and lemma.isalpha() and int(weight) > UNCOUNTED):
            continue
        for reading in czech.generate(lemma, "NN?S1"):
            if reading.name_kind in names_by_kind:
                lemmas = names_by_kind[reading.name_kind][reading.tag[GENDER]]
                if lemma not in lemmas:
                    lemmas.append(lemma)
    return names


def _declined(czech: Morphology, words: list[str], gender: str, case: str) -> tuple[str, ...]:
    """Return every way to put a person's words into a case: Janu Novákovi, Janovi Novákovi, …"""
    forms_of_words = [
        {reading.form for reading in czech.generate(word, f"NN{gender}S{case}?????A")}
        for word in words
    ]
    return tuple(sorted(" ".join(forms) for forms in product(*forms_of_words)))


def _declined_like(czech: Morphology, name: str, model: str, case: str) -> str:
    """Return a woman's name in -a with the model's ending: Radana like Jana gives Radaně."""
    model_form = czech.generate(model, f"NNFS{case}")[0].form
    return name[:-1] + model_form[len(model) - 1 :]


def _joined(words: Sequence[str]) -> str:
    """Return two or more words as a Czech list: Jana, Petra a Pavla."""
    return f"{', '.join(words[:-1])} {salutations_table().conjunction} {words[-1]}"


def people(czech: Morphology, count: int) -> Iterator[Row]:
    """Yield rows for `count` men and women: pan Novák, Jan Novák, Novák Jan or Jan.

    The library is told the sex of a lone given name, and of a third of the others.
    """
    names, chance = common_names(czech), random.Random(SEED)
    for gender in "MF" * (count // 2):  # a man and a woman by turns
        sex = SEX_BY_GENDER[gender]
        title = salutations_table().titles[sex]
        given = chance.choice(names.given_names[gender])
        surname = chance.choice(names.surnames[gender])
        # What is repeated is drawn more often: the usual order, and the vocative.
        layouts = ([title, surname], [given, surname], [given, surname], [surname, given], [given])
        words, case = chance.choice(layouts), chance.choice("2345557")
        kind = sex if len(words) == 1 or chance.random() < 1 / 3 else "person"
        answers = _declined(czech, words, gender, case)
        if not answers:
            continue
        yield Row(kind, " ".join(words), case, answers)
        # A user's phrase need not be in the nominative.
        oblique_phrases = _declined(czech, words, gender, chance.choice("237"))
        if oblique_phrases and len(words) > 1 and chance.random() < 1 / 8:
            yield Row(kind, oblique_phrases[0], case, answers)


def counted_people(czech: Morphology, data_folder: Path, count: int) -> Iterator[Row]:
    """Yield rows for up to `count` men and women, whose names are drawn as people bear them.

    Of a lone name the library is told that it is someone's, unless the vocative says as much.
    """
    chance = random.Random(SEED)
    draw = NameDraw(data_folder, chance)
    for gender in "MF" * (count // 2):
        given, surname = draw.counted(GIVEN, gender), draw.counted(SURNAME, gender)
        words = chance.choice(([given, surname], [given, surname], [surname, given], [given]))
        case = chance.choice("2345557")
        is_told = case != VOCATIVE if len(words) == 1 else chance.random() < 1 / 6
        if answers := _declined(czech, words, gender, case):
            yield Row(SOMEONE if is_told else "person", " ".join(words), case, answers)


def people_like_places(czech: Morphology, data_folder: Path, count: int) -> Iterator[Row]:
    """Yield two rows for each of `count` men's names that are places too, such as Sobotka.

    The man is meant in both, since one asks for the vocative and one tells that it is someone.
    """
    counts, chance = name_counts(data_folder), random.Random(SEED)
    names = [
        name
        for name in sorted({*counts[GIVEN, "M"], *counts[SURNAME, "M"]})
        if name not in counts[GIVEN, "F"]
        and any(reading.name_kind == PLACE for reading in czech.generate(name, "NN??1"))
    ]
    for name in chance.sample(names, count):
        for kind, case in (("person", VOCATIVE), (SOMEONE, chance.choice("2346"))):
            if answers := _declined(czech, [name], "M", case):
                yield Row(kind, name, case, answers)


def lists_of_amounts(czech: Morphology, count: int) -> Iterator[Row]:
    """Yield rows for several amounts, all of which decline: 2 dny, 1 hodina a 5 minut."""
    chance = random.Random(SEED)
    for _ in range(count):
        nouns = chance.choice(_COUNTED_TOGETHER).split()
        start = chance.randrange(len(nouns) - 1)
        amounts = [(chance.choice(_AMOUNTS), noun) for noun in nouns[start : start + 3]]
        join, case = chance.choice((_joined, _joined, ", ".join, " ".join)), chance.choice("23677")
        phrase, answer = (
            join([czech.count(number, noun, in_case) for number, noun in amounts])
            for in_case in (NOMINATIVE, case)
        )
        yield Row("amounts", phrase, case, (answer,))


def rare_women(czech: Morphology, data_folder: Path, count: int) -> Iterator[Row]:
    """Yield two rows for each of `count` given names in -a: with a common surname, and alone.

    The names come from the official list, and most are so rare that the lexicon lacks them.
    """
    lines = (data_folder / "first-names.tsv").read_text("utf-8").splitlines()
    given_names = [match.group(1) for line in lines if (match := _WOMAN_IN_A.fullmatch(line))]
    surnames, chance = common_names(czech).surnames["F"], random.Random(SEED)
    for given in chance.sample(given_names, count):
        surname, case = chance.choice(surnames), chance.choice("2457")
        given_form = _declined_like(czech, given, _MODEL_GIVEN_NAME, case)
        answers = tuple(f"{given_form} {form}" for form in _declined(czech, [surname], "F", case))
        yield Row("person", f"{given} {surname}", case, answers)
        yield Row("woman", given, case, (given_form,))


def eastern_women(czech: Morphology, count: int) -> Iterator[Row]:
    """Yield rows for surnames such as Ivanova, which is also a street and a man's genitive."""
    chance = random.Random(SEED)
    surnames = [name + "a" for name in common_names(czech).surnames["M"] if name.endswith("ov")]
    for surname in chance.choices(surnames, k=count):
        case = chance.choice("2356")
        answer = _declined_like(czech, surname, _MODEL_EASTERN_SURNAME, case)
        yield Row("woman", surname, case, (answer,))


def _is_genitive_of_man(czech: Morphology, name: str) -> bool:
    """Return whether a name is also the genitive of a man's given name, as Petra is of Petr."""
    return any(
        reading.tag.startswith("NNMS2") and reading.name_kind == "given"
        for reading in czech.analyze(name)
    )


def lists_of_names(czech: Morphology, count: int) -> Iterator[Row]:
    """Yield rows for lists of given names, such as Jana, Petra a Pavla.

    In every other list, each woman's name is also a man's genitive.
    """
    all_names, chance = common_names(czech).given_names, random.Random(SEED)
    ambiguous_women = [name for name in all_names["F"] if _is_genitive_of_man(czech, name)]
    for index in range(count):
        names = all_names | {"F": ambiguous_women} if index % 2 else all_names
        genders, case = chance.choice(_GENDERS_OF_LISTS), chance.choice("2357")
        words = [chance.choice(names[gender]) for gender in genders]
        forms_of_words = [
            _declined(czech, [word], gender, case)
            for word, gender in zip(words, genders, strict=True)
        ]
        if answers := tuple(_joined(forms) for forms in product(*forms_of_words)):
            yield Row("several", _joined(words), case, answers)


def municipalities(data_folder: Path, count: int) -> Iterator[Row]:
    """Yield rows for municipalities with their official locatives: Abertamy, Abertamech.

    For every other one, the library is not told that it is a place.
    """
    rows = random.Random(SEED).sample(read_table(data_folder / "municipalities.tsv"), count)
    for index, row in enumerate(rows):
        yield row._replace(kind="locality") if index % 2 else row
