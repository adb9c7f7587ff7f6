"""What is released stays: the public names, and the files that users stored."""

import io
import pickle
import subprocess
import sys
from dataclasses import fields
from inspect import signature

import click
import pytest
from conftest import ROOT
from jinja2 import Environment
from jinja2.defaults import DEFAULT_FILTERS

import morphcfg
import morphcfg.cfg
import morphcfg.jinja
from morphcfg.cli import main
from morphcfg.compiler.book import builtin_book
from morphcfg.compiler.inheritance import describe
from morphcfg.compiler.paradigm import known_labels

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
                *known_labels(book, found),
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
    yield "import morphcfg.jinja", morphcfg.jinja.__all__
    yield (
        "filters",
        list(
            Environment(extensions=[morphcfg.jinja.Czech]).filters.keys() - DEFAULT_FILTERS.keys()
        ),
    )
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


@pytest.fixture(params=["pickles", "pickles-3629907", "pickles-ec630df"])
def pickles(request):
    """What each release wrote."""
    return FORMAT_1 / request.param


@pytest.fixture
def unpickled(pickles):
    return lambda name: pickle.loads((pickles / f"{name}.pickle").read_bytes())


def test_a_stored_morphology_has_its_words(unpickled):
    assert unpickled("morphology").lemmatize("bladze") == "blada"


def test_stored_readings_still_inflect(czech, unpickled):
    noun, verb, guess, number = unpickled("readings")
    assert (noun, noun.tag.case, noun.morphs) == (czech.analyze("Matek")[0], "2", ("mat", "ek"))
    assert noun.inflect(case=3).form == "Matkám"
    assert verb.inflect(person=2).form == "neděláváš"
    assert (guess.inflect(case=2).form, guess.guessed) == ("blafek", True)
    assert (number.paradigm, number.upos, str(number.tree)) == (None, "NUM", "C=(7)")


def test_stored_tokens_are_whole(unpickled):
    fused, verb, _ = unpickled("tokens")
    assert ([part.form for part in fused.parts], fused.spaces_before) == (["Aby", "bych"], " ")
    assert (verb.lemma, verb.tag.subpos, verb.spaces_after) == ("spát", "p", "")


def test_a_stored_grammar_keeps_its_features(unpickled):
    grammar, tree = unpickled("grammar")
    assert list(morphcfg.cfg.parse(grammar, "aa")) == [tree]
    assert morphcfg.cfg.parse(grammar, "ab").count() == 0


def test_a_stored_pickle_opens_in_a_new_process(czech, pickles):
    code = "import pickle, sys; print(pickle.load(sys.stdin.buffer)[0].inflect(case=4).form)"
    stored = (pickles / "readings.pickle").read_bytes()
    assert subprocess.check_output([sys.executable, "-c", code], input=stored).strip() == b"Matky"


@pytest.mark.parametrize("folder", ["pickles-3629907", "pickles-ec630df"])
def test_stored_parses_and_a_reading_in_pdtc_are_whole(folder):
    parses, reading = (
        pickle.loads((FORMAT_1 / folder / f"{name}.pickle").read_bytes())
        for name in ("parses", "pdtc")
    )
    assert list(map(str, parses)) == ["S(A[n=1](a) A[n=1](a))"]
    assert reading.inflect(person=2).tag == "VB-S---2P-AAI--"


def test_new_pickles_name_one_module(czech, unpickled):
    named = set()

    class Watcher(pickle.Unpickler):
        def find_class(self, module, name):
            named.add((module, name))
            return super().find_class(module, name)

    things = [czech, czech.analyze("nedělávám"), next(czech.tag("Abych")), unpickled("readings")]
    _, (verb,), *_ = Watcher(io.BytesIO(pickle.dumps(things))).load()
    assert named == {("morphcfg._pickles", "blank"), ("morphcfg._pickles", "tag")}
    assert verb.inflect(person=2).form == "neděláváš"


def test_a_stored_spacy_pipeline_loads_and_then_carries_its_words(tmp_path, monkeypatch):
    import spacy

    monkeypatch.chdir(FORMAT_1)
    nlp = spacy.load("spacy-pipeline")
    assert nlp("bladze")[0].lemma_ == "blada"
    nlp.to_disk(tmp_path / "saved")
    monkeypatch.chdir(tmp_path)
    assert spacy.load("saved")("bladze")[0].lemma_ == "blada"


@pytest.mark.parametrize("folder", ["pickles", "pickles-ec630df"])
def test_a_stored_spacy_component_has_its_words(folder):
    import spacy

    component = pickle.loads((FORMAT_1 / folder / "spacy-component.pickle").read_bytes())
    assert component(spacy.blank("cs")("bladze"))[0].lemma_ == "blada"
