"""Requests check their options when they are built, and refuse in the caller's language."""

import dataclasses
import subprocess
import sys

import pytest
from conftest import ROOT

from morphcfg import InflectionError, InputError, Morphology, TagError
from morphcfg.phrases.options import (
    AgreeRequest,
    CountRequest,
    InflectRequest,
    PhraseRequest,
    SalutationRequest,
    kind_by_tag,
    kind_names,
)

WRONG_FOR_A_CASE = [
    ({"case": "X"}, "a case is one of 1 to 7", "pád je číslo od 1 do 7"),
    ({"case": 3, "kind": "dog"}, "unknown kind 'dog'; it is one of man, ", "neznámý druh 'dog'"),
    ({"case": 3, "preposition": "pes"}, "'pes' is no preposition", "'pes' není předložka"),
    ({"case": 3, "preposition": " "}, "'' is no preposition", "'' není předložka"),
    (
        {"case": 3, "preposition": "ve"},
        "'ve' takes case 4 or 6, not 3",
        "'ve' se pojí s pádem 4 nebo 6, nikoli 3",
    ),
    (
        {"case": 2, "preposition": "v/na"},
        "'v/na' takes case 6, not 2",
        "'v/na' se pojí s pádem 6, nikoli 2",
    ),
    (
        {"case": 2, "preposition": "z/od"},
        "'z/od' is no choice; there are v/na and do/na",
        "'z/od' není volba předložky; možnosti jsou v/na a do/na",
    ),
]


@pytest.mark.parametrize(("options", "english", "in_czech"), WRONG_FOR_A_CASE)
def test_a_wrong_option_is_refused_in_either_language(czech, options, english, in_czech):
    for language, expected in (("en", english), ("cs", in_czech)):
        for call, arguments in (
            (InflectRequest, ()),
            (CountRequest, ()),
            (czech.inflect, ("dům",)),
            (czech.count, (5, "dům")),
        ):
            with pytest.raises(InflectionError) as raised:
                call(*arguments, **options, language=language)
            assert str(raised.value).startswith(expected)


@pytest.mark.parametrize(
    ("build", "error", "cause"),
    [
        (lambda: InflectRequest(8), TagError, "8"),
        (lambda: InflectRequest(2, "many"), TagError, "many"),
        (lambda: InflectRequest(2, from_case="X"), InflectionError, "one of 1 to 7"),
        (lambda: InflectRequest(2, language="de"), InputError, "unknown language 'de'"),
        (lambda: CountRequest(language="de"), InputError, "unknown language 'de'"),
        (lambda: AgreeRequest(language="de"), InputError, "unknown language 'de'"),
        (lambda: AgreeRequest(kind="X", language="cs"), InflectionError, "neznámý druh 'X'"),
        (lambda: SalutationRequest(language="de"), InputError, "unknown language 'de'"),
        (lambda: SalutationRequest(kind="X"), InflectionError, "unknown kind 'X'"),
        (lambda: SalutationRequest(style="warm"), InputError, "there are: formal, given"),
        (lambda: SalutationRequest(style="warm", language="cs"), InputError, "neznámý styl"),
        (lambda: kind_by_tag("VB"), TagError, "takes a noun's gender"),
        (lambda: kind_by_tag("VB", "cs"), TagError, "rod podstatného jména"),
    ],
)
def test_a_request_names_its_wrong_option(build, error, cause):
    with pytest.raises(error, match=cause):
        build()


def test_a_request_reads_the_names_that_users_give():
    request = InflectRequest("genitiv", "Plur", from_case="Loc", kind="Ž", preposition="Ze")
    assert request.phrase_request == PhraseRequest("2", "P", "6", "woman")
    assert request.checked_preposition.text == "Z"
    assert SalutationRequest(kind="paní").kind == "woman"
    assert AgreeRequest(kind=" - ").kind is None
    assert kind_by_tag("NNF") == "feminine"
    assert kind_names() == "man woman person place thing muž žena osoba místo věc".split()  # noqa: SIM905


def test_a_request_cannot_be_changed():
    with pytest.raises(dataclasses.FrozenInstanceError):
        InflectRequest(2).case = 8


def test_a_preposition_of_a_users_lexicon_is_accepted(tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text("blízkopod\tna\tgenitive\n", encoding="utf-8")
    czech = Morphology(lexicons=path)
    assert czech.inflect("dům", 2, preposition="blízkopod") == "blízkopod domu"
    assert InflectRequest(2, preposition="blízkopod", analyze=czech.analyze)
    with pytest.raises(InflectionError, match="no preposition"):
        InflectRequest(2, preposition="blízkopod")


def test_a_request_does_not_load_the_grammar(czech):
    code = (
        "import sys; from morphcfg.phrases.options import InflectRequest;"
        " InflectRequest(6, kind='place', preposition='v'); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True, cwd=ROOT).split()
    assert "morphcfg.phrases.grammar" not in loaded
