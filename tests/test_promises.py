"""What is released stays: the public names, and the files that users stored."""

from dataclasses import fields
from inspect import signature

import click
import pytest
from conftest import ROOT

import morphcfg
import morphcfg.cfg
from morphcfg.cli import main
from morphcfg.compiler.inheritance import describe
from morphcfg.compiler.paradigm import known_labels
from morphcfg.compiler.user import builtin_book

FORMAT_1 = ROOT / "tests/format-1"


def book_names():
    """Each name that a user's file can refer to."""
    book = builtin_book()
    for section in ("letters", "changes", "joins", "prefixes"):
        yield section, list(getattr(book, section))
    for name in book.paradigms:
        found = describe(book, name)
        yield (
            name,
            [
                *known_labels(found),
                *(f"{stem}=" for stem in found.stems),
                *(f"{table}." for table in found.tables),
                *(f"+{derived}" for derived in found.derives),
            ],
        )


def command_names(command=main, name="morphcfg"):
    options = [option for param in command.params for option in param.opts + param.secondary_opts]
    choices = [
        f"{param.opts[0]}={choice}"
        for param in command.params
        for choice in getattr(param.type, "choices", ())
    ]
    yield name, [option for option in options if option.startswith("-")] + choices
    if isinstance(command, click.Group):
        for own in command.list_commands(None):
            yield from command_names(command.get_command(None, own), f"{name} {own}")


def python_names():
    yield "import morphcfg", morphcfg.__all__
    yield "import morphcfg.cfg", morphcfg.cfg.__all__
    for kind in (morphcfg.Reading, morphcfg.Token):
        yield kind.__name__, [field.name for field in fields(kind)]
    methods = [
        method
        for name, method in vars(morphcfg.Morphology).items()
        if name == "__init__" or not name.startswith("_")
    ]
    for function in (*methods, morphcfg.cfg.parse, morphcfg.cfg.read_grammar):
        yield function.__qualname__, list(signature(function).parameters)


@pytest.mark.parametrize(
    ("file", "names"),
    [
        ("format-1/names.tsv", book_names),
        ("released/commands.tsv", command_names),
        ("released/python.tsv", python_names),
    ],
)
def test_no_released_name_is_gone(file, names):
    """Add to these files at each release, and never take from them."""
    present = dict(names())
    for line in (ROOT / "tests" / file).read_text(encoding="utf-8").splitlines():
        owner, released = line.split("\t")
        assert set(released.split()) <= set(present[owner]), owner


@pytest.fixture(scope="module")
def stored():
    return morphcfg.Morphology(lexicons=FORMAT_1 / "words.tsv", paradigms=FORMAT_1 / "paradigms")


@pytest.mark.parametrize(
    ("lemma", "tag", "forms"),
    [
        ("blada", "??????????A", "blada bladze blád bladami bladušo bladinku bladí bladama"),
        ("blada", "NNFS1-----N", "neblada"),
        ("bladový", "AAFS1----1A----", "bladová"),
        ("xaba", "??????????A", "xaba xabě xabu xabou"),
        ("xoda", "NNFS1-----A", "xoda xodaž"),
        ("xívívat", "", "xívívat"),
        ("blafka", "NNFS5", "blafci"),
        ("blafka", "NNFXX", "blf"),
        ("xaf", "NNIS6-----A----", "xafě"),
        ("xaf", "NNIP2", "xafí"),
        ("matka", "", ""),
        ("#blaf", "NN", "#blaf"),
    ],
)
def test_files_in_format_1_mean_what_they_meant(stored, lemma, tag, forms):
    assert {reading.form for reading in stored.generate(lemma, tag)} == set(forms.split())


def test_a_users_first_part_makes_a_compound(stored):
    assert stored.lemmatize("blafkoněm", guess=True) == "blafkůň"
