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


@pytest.mark.parametrize(
    ("form", "lemma"), [("Facebook'u", "Facebook"), ("Google'u", "Google"), ("Google’em", "Google")]
)
def test_an_apostrophe_before_an_ending_is_ignored_with_its_silent_e(czech, form, lemma):
    assert czech.lemmatize(form) == lemma


def test_an_old_spelling_is_never_rewritten(czech):
    assert czech.restore_diacritics("theorie") == "theorie"
    assert czech.inflect("nová theorie", 7) == "novou theorií"


def test_the_commonest_neuters_like_a_word(run):
    query = ("lexicon", "list", "--paradigm", "štěně", "--sort", "frequency", "--limit", 5)
    rows = [line.split("\t") for line in run(*query, "--long").stdout.splitlines()]
    assert len(rows) == 5
    assert rows[0][:3] == ["zvíře", "NNN", "kuře"]
    frequencies = [float(frequency) for _lemma, _tag, _paradigm, frequency, *_ in rows]
    assert frequencies[0] > frequencies[-1] > 0


def test_entries_sort_in_the_order_of_the_czech_alphabet(czech):
    words = ["cena", "čaj", "hůl", "chata", "idea", "rada", "ráda", "rak", "řada"]
    listed = dict.fromkeys(entry["lemma"] for entry in czech.entries(tag="N", sort="czech"))
    assert [word for word in listed if word in words] == [word for word in words if word in listed]


def test_a_query_by_features_and_a_wrong_one(czech):
    entries = czech.entries("?aps?t", tag="Aspect=Perf", sort="czech")
    assert [entry["lemma"] for entry in entries] == ["napsat", "zapsat"]
    with pytest.raises(InputError, match="Did you mean kuře"):
        czech.entries(paradigm="kuřř")


def test_the_paradigms_are_listed(run):
    lines = run("lexicon", "paradigms").stdout.splitlines()
    (line,) = (line for line in lines if line.startswith("matka "))
    assert "NNF" in line
    assert "matka, matky, matce" in line
    assert "possessive" in line
    assert not any(line.startswith("e-verb") for line in lines)


def test_a_school_model_spans_paradigms(czech):
    assert [entry["lemma"] for entry in czech.entries("mat?a", paradigm="matka")] == ["matka"]
    assert "matka" in [entry["lemma"] for entry in czech.entries("mat?a", model="žena")]


@pytest.mark.parametrize("word", ["visit", "method", "bitte"])
def test_a_foreign_word_is_no_old_spelling(czech, word):
    assert czech.analyze(word)[0].tag.pos == "X"
