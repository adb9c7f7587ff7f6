"""Rows composed from lists: pan and any surname, a given name and a surname, a municipality."""

from __future__ import annotations

import random
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from pathlib import Path

from morphcfg import Morphology
from morphcfg.dictionary.scores import UNCOUNTED
from morphcfg.phrases.tables.salutations import salutations_table
from morphcfg.tags.positions import GENDER
from tools.phrases.rows import ROOT, Row, read

_WOMAN_IN_A, _EASTERN_WOMAN = "Jana", "Ivanova"  # models of names that the lexicon may lack


@cache
def common_names(czech: Morphology) -> dict[tuple[str | None, str], list[str]]:
    """The names that have been counted in text, by their kind and gender."""
    found = defaultdict(list)
    for line in (ROOT / "lexicon/counts/lemmas.tsv").read_text("utf-8").splitlines()[1:]:
        lemma, *_, points = line.split("\t")
        if lemma.istitle() and lemma.isalpha() and int(points) > UNCOUNTED:
            for reading in czech.generate(lemma, "NN?S1"):
                found[reading.name_kind, reading.tag[GENDER]].append(lemma)
    return {key: list(dict.fromkeys(names)) for key, names in found.items()}


def _declined(czech: Morphology, words: list[str], gender: str, case: str) -> tuple[str, ...]:
    forms = [
        {own.form for own in czech.generate(word, f"NN{gender}S{case}?????A")} for word in words
    ]
    return tuple(sorted(map(" ".join, product(*forms))))


def _like(czech: Morphology, name: str, model: str, case: str) -> str:
    """A woman's name, with the ending of a model that has the same last letter."""
    form = czech.generate(model, f"NNFS{case}")[0].form
    return name[:-1] + form[len(model) - 1 :]


def people(czech: Morphology, count: int) -> Iterator[Row]:
    names, chance = common_names(czech), random.Random(1)
    for gender, hint in (("M", "man"), ("F", "woman")) * (count // 2):
        title = salutations_table().titles[hint]
        given, surname = (chance.choice(names[kind, gender]) for kind in ("given", "surname"))
        patterns = ([title, surname], [given, surname], [given, surname], [surname, given], [given])
        words, case = chance.choice(patterns), chance.choice("2345557")
        kind = hint if words == [given] or chance.random() < 1 / 3 else "person"
        if answers := _declined(czech, words, gender, case):
            yield Row(kind, " ".join(words), case, answers)
            others = _declined(czech, words, gender, chance.choice("237"))
            if others and words[1:] and chance.random() < 1 / 8:  # it need not be given in case 1
                yield Row(kind, others[0], case, answers)


def municipalities(data: Path, count: int) -> Iterator[Row]:
    """Half of them are not told to be places."""
    for at, row in enumerate(random.Random(1).sample(read(data / "municipalities.tsv"), count)):
        yield row._replace(kind="locality") if at % 2 else row


def rare_women(czech: Morphology, data: Path, count: int) -> Iterator[Row]:
    """A given name in -a that few bear, before a common surname."""
    lines = (data / "first-names.tsv").read_text("utf-8").splitlines()
    names = [line.split("\t")[0] for line in lines if re.fullmatch(r"\w+[klmnrtv]a\tF", line)]
    surnames, chance = common_names(czech)["surname", "F"], random.Random(1)
    for name in chance.sample(names, count):
        surname, case = chance.choice(surnames), chance.choice("2457")
        given, forms = _like(czech, name, _WOMAN_IN_A, case), _declined(czech, [surname], "F", case)
        answers = tuple(f"{given} {form}" for form in forms)
        yield Row("person", f"{name} {surname}", case, answers)
        yield Row("woman", name, case, (given,))


def eastern_women(czech: Morphology, count: int) -> Iterator[Row]:
    """Ivanova, which is also a street and a man's genitive."""
    chance, surnames = random.Random(1), common_names(czech)["surname", "M"]
    ending = _EASTERN_WOMAN[-3:]
    women = [name + ending[-1] for name in surnames if name.endswith(ending[:-1])]
    for name in chance.choices(women, k=count):
        case = chance.choice("2356")
        yield Row("woman", name, case, (_like(czech, name, _EASTERN_WOMAN, case),))


def lists(czech: Morphology, count: int) -> Iterator[Row]:
    """Given names in one cell. In half of them, each woman's is also a man's genitive."""
    common, chance = common_names(czech), random.Random(1)
    twofold = [
        own
        for own in common["given", "F"]
        if any(r.tag.startswith("NNMS2") and r.name_kind == "given" for r in czech.analyze(own))
    ]
    for at in range(count):
        names = common | {("given", "F"): twofold} if at % 2 else common
        genders, case = (
            chance.choice(("FF", "FFF", "MMM", "FM", "MFF", "FFMF")),
            chance.choice("2357"),
        )
        words = [chance.choice(names["given", gender]) for gender in genders]
        forms = [_declined(czech, [w], g, case) for w, g in zip(words, genders, strict=True)]
        if answers := tuple(map(_listed, product(*forms))):
            yield Row("several", _listed(words), case, answers)


def _listed(words: Sequence[str]) -> str:
    return f"{', '.join(words[:-1])} {salutations_table().conjunction} {words[-1]}"
