import dataclasses
import doctest
import enum
import inspect
import pickle
import pkgutil
from importlib import import_module
from itertools import cycle

import pytest
from conftest import ROOT

import morphcfg
from morphcfg import DataError, InflectionError, Morphology, TagError
from morphcfg.compiler import loading


def test_the_docstrings_are_true():
    names = [own.name for own in pkgutil.walk_packages(morphcfg.__path__, "morphcfg.")]
    modules = [import_module(name) for name in names if not name.endswith("__main__")]
    results = [doctest.testmod(module) for module in modules]
    written = sum(path.read_bytes().count(b">>> ") for path in (ROOT / "morphcfg").rglob("*.py"))
    assert sum(failed for failed, _ in results) == 0
    assert sum(tried for _, tried in results) == written


@pytest.mark.parametrize("name", ["Morphology", "Reading", "Tag", "Token"])
def test_a_public_class_shows_its_source(name):
    assert f"class {name}" in inspect.getsource(getattr(morphcfg, name))


@pytest.mark.parametrize("tagset", ["pdt", "pdtc"])
def test_a_replaced_reading_is_whole(czech, tagset):
    (reading,) = czech.analyze("píšeme", tagset=tagset)
    twin = dataclasses.replace(reading, form="PÍŠEME")
    assert (twin.aspect, twin.tree, twin.feats) == ("imperfective", reading.tree, reading.feats)
    assert twin.inflect(person=2) == dataclasses.replace(reading.inflect(person=2), form="PÍŠETE")
    assert " ".join(dataclasses.asdict(twin)) == "form lemma tag guessed paradigm morphs"


def test_a_reading_replaced_with_another_word_forgets_the_first(czech):
    reading = czech.analyze("matce", tagset="pdtc")[0]
    assert dataclasses.replace(reading, form="ženě", lemma="žena").inflect(case=7) is None
    other_case = dataclasses.replace(reading, tag=morphcfg.Tag("NNFP7-----A----"))
    assert (other_case.feats, str(other_case.tree)) == (
        "Case=Ins|Gender=Fem|Number=Plur",
        "NN(matce)",
    )


def test_a_subclass_of_str_is_a_word():
    word = enum.StrEnum("Words", ["medveda"]).medveda
    assert Morphology().lemmatize(word, ignore_diacritics=True) == "medvěd"


def test_a_reading_is_immutable_and_its_tag_has_names(czech):
    (reading,) = czech.analyze("matek")
    assert (reading.tag.case, reading.tag.number, str(reading.tag)) == ("2", "P", "NNFP2-----A----")
    with pytest.raises(dataclasses.FrozenInstanceError):
        reading.lemma = "otec"


@pytest.mark.parametrize(
    ("word", "features", "form"),
    [
        ("MATEK", {"number": "Sing"}, "MATKY"),
        ("nejmladšího", {"gender": "Fem"}, "nejmladší"),
        ("mladého", {"degree": "Cmp"}, "mladšího"),
        ("nesu", {"person": 3, "number": "Plur"}, "nesou"),
        ("nenesla", {"gender": "Masc", "number": "Sing"}, "nenesl"),
        ("neseš", {"tense": "Past", "gender": "Fem"}, "nesla"),
        ("dělávávám", {"person": 2}, "děláváváš"),
        ("našeho", {"case": "Dat"}, "našemu"),
    ],
)
def test_a_reading_inflects_and_keeps_the_rest(czech, word, features, form):
    assert czech.analyze(word)[0].inflect(**features).form == form


def test_a_form_that_does_not_exist_is_none(czech):
    assert czech.analyze("matek")[0].inflect(tense="Past") is None
    with pytest.raises(TagError, match="unknown feature"):
        czech.analyze("matek")[0].inflect(colour="red")


@pytest.mark.parametrize(
    ("phrase", "case", "declined"),
    [
        ("Jana Nováková", 2, "Jany Novákové"),
        ("pan Petr Novák", "Voc", "pane Petře Nováku"),
        ("pan Petr Novák", 3, "panu Petru Novákovi"),
        ("Karlova univerzita", 6, "Karlově univerzitě"),
        ("Petra Černá", 4, "Petru Černou"),
        ("Ing. Jiří Svoboda", 7, "Ing. Jiřím Svobodou"),
        ("T. G. Masaryk", 2, "T. G. Masaryka"),
        ("Karel IV.", 2, "Karla IV."),
        ("JAN NOVÁK", 2, "JANA NOVÁKA"),
        ("Xaver Blafounek", 2, "Xavera Blafounka"),
        ("Eva Blafounová-Malá", 3, "Evě Blafounové-Malé"),
        ("Eva Novák", 3, "Evě Novák"),
        ("Ústí nad Labem", 7, "Ústím nad Labem"),
        ("České Budějovice", 6, "Českých Budějovicích"),
        ("majitelka restaurace", 3, "majitelce restaurace"),
        ("ministr financí", 5, "ministře financí"),
        ("náš nový dům", 6, "našem novém domě"),
        ("velmi starý pes", 2, "velmi starého psa"),
        ("Jan a Marie", 7, "Janem a Marií"),
    ],
)
def test_a_phrase_declines_in_agreement(czech, phrase, case, declined):
    assert czech.inflect(phrase, case) == declined


def test_a_phrase_goes_into_the_plural(czech):
    assert czech.inflect("velký pes", "Nom", "Plur") == "velcí psi"
    with pytest.raises(InflectionError, match="no such form"):
        czech.inflect("dveře", "Nom", "Sing")


def test_a_batch_is_lazy(czech):
    assert next(czech.analyze_many(cycle(["matek"])))[0].lemma == "matka"


def test_a_pickle_is_a_few_bytes_and_carries_the_users_words(tmp_path):
    assert len(pickle.dumps(Morphology())) < 100
    (path := tmp_path / "mine.tsv").write_text("blafka\tmatka\n")
    pickled = pickle.dumps(Morphology(lexicons=[path]))
    path.unlink()
    (reading,) = pickle.loads(pickled).analyze("blafek")
    assert pickle.loads(pickle.dumps(reading)).inflect(case=3).form == "blafkám"


@pytest.mark.parametrize(
    "damage", [lambda d: d[:-9], lambda d: d[:999] + bytes([d[999] ^ 1]) + d[1000:], lambda d: b""]
)
def test_damaged_data_says_how_to_repair_it(czech, tmp_path, monkeypatch, damage):
    with open(loading._COMPILED, "rb") as file:
        (tmp_path / "czech.bin").write_bytes(damage(file.read()))
    monkeypatch.setattr(loading, "_COMPILED", str(tmp_path / "czech.bin"))
    with pytest.raises(DataError, match="pip install --force-reinstall"):
        loading._open_compiled()


@pytest.mark.parametrize("call", [Morphology.analyze, lambda czech, text: list(czech.tag(text))])
def test_undecoded_bytes_are_an_input_error(czech, call):
    with pytest.raises(morphcfg.InputError, match="not text"):
        call(czech, "mat\udc80")
