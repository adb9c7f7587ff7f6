"""What the lexicon lists, what it ranks first, and where speech and old spellings lead."""

import pytest

from morphcfg import InputError


def test_what_no_text_attests_is_analysed_but_not_listed(czech):
    assert czech.analyze("překuckaně")[0].tag.pos == "D"
    assert list(czech.lemmas("překuckan[ěo]*")) == []
    assert list(czech.lemmas("pěkn[ěo]")) == ["pěkně"]
    assert czech.analyze("daně")[-1].tag.pos == "D"
    assert next(czech.tag("daně"))[0].lemma == "daň"


@pytest.mark.parametrize(
    ("form", "lemma"), [("nemoci", "nemoc"), ("lepší", "dobrý"), ("horší", "špatný")]
)
def test_the_usual_word_is_first(czech, form, lemma):
    assert czech.lemmatize(form) == lemma


@pytest.mark.parametrize(
    ("form", "lemma", "variant"),
    [
        ("vokno", "okno", "6"),
        ("mlíko", "mléko", "6"),
        ("hezkym", "hezký", "6"),
        ("klukum", "kluk", "6"),
        ("tati", "táta", "6"),
        ("přemejšlel", "přemýšlet", "6"),
        ("odpovědem", "odpověď", "6"),
        ("theorie", "teorie", "3"),
        ("Methodou", "metoda", "3"),
        ("hypothesa", "hypotéza", "3"),
        ("fysiologie", "fyziologie", "3"),
        ("filosofie", "filosofie", "-"),
        ("kurs", "kurs", "-"),
    ],
)
def test_speech_and_old_spellings_lead_to_todays_lemma(czech, form, lemma, variant):
    first = czech.analyze(form)[0]
    assert (first.lemma, first.tag.variant) == (lemma, variant)


def test_an_old_spelling_is_never_rewritten(czech):
    assert czech.restore_diacritics("theorie") == "theorie"
    assert czech.inflect("nová theorie", 7) == "novou theorií"


def test_the_commonest_neuters_like_a_word(run):
    query = ("lexicon", "list", "--paradigm", "štěně", "--sort", "frequency", "--limit", 5)
    rows = [line.split("\t") for line in run(*query, "--long").stdout.splitlines()]
    assert (len(rows), rows[0][:3]) == (5, ["zvíře", "NNN", "kuře"])
    assert float(rows[0][3]) > float(rows[-1][3]) > 0


def test_czech_order(czech):
    words = ["cena", "čaj", "hůl", "chata", "idea", "rada", "ráda", "rak", "řada"]
    listed = dict.fromkeys(own["lemma"] for own in czech.entries(tag="N", sort="czech"))
    assert [own for own in listed if own in words] == [own for own in words if own in listed]


def test_a_query_by_features_and_a_wrong_one(czech):
    assert [own["lemma"] for own in czech.entries("?aps?t", tag="Aspect=Perf", sort="czech")] == [
        "napsat",
        "zapsat",
    ]
    with pytest.raises(InputError, match="Did you mean kuře"):
        czech.entries(paradigm="kuřř")


def test_the_paradigms_are_listed(run):
    lines = run("lexicon", "paradigms").stdout.splitlines()
    (line,) = (line for line in lines if line.startswith("matka "))
    assert ("NNF" in line, "matka, matky, matce" in line, "possessive" in line) == (True,) * 3
    assert not any(line.startswith("e-verb") for line in lines)


def test_a_school_model_spans_paradigms(czech):
    assert [own["lemma"] for own in czech.entries("mat?a", paradigm="matka")] == ["matka"]
    assert "matka" in [own["lemma"] for own in czech.entries("mat?a", model="žena")]


@pytest.mark.parametrize("word", ["visit", "method", "bitte"])
def test_a_foreign_word_is_no_old_spelling(czech, word):
    assert czech.analyze(word)[0].tag.pos == "X"
