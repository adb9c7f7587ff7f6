"""Word families: what a word derives from, what derives from it, and its aspect partners."""

import pytest
from conftest import ROOT

from morphcfg import Morphology, SourceError
from morphcfg.compiler.family_links import read_family_lists


@pytest.mark.parametrize(
    ("word", "bases"),
    [
        ("učitelka", ["učitel", "učit"]),
        ("učitelkami", ["učitel", "učit"]),
        ("podepisování", ["podepisovat", "podepsat", "psát"]),
        ("pražský", ["Praha"]),
        ("prohřát", ["hřát"]),
        ("pes", []),
        ("xyzzy", []),
    ],
)
def test_a_word_has_its_bases(czech, word, bases):
    assert czech.bases(word) == bases


@pytest.mark.parametrize(
    ("word", "relation", "other"),
    [
        ("učitel", "feminine", "učitelka"),
        ("učitel", "possessive", "učitelův"),
        ("Paprskář", "feminine", "Paprskářová"),
        ("psát", "aspect", "napsat"),
        ("napsat", "aspect", "psát"),
        ("kýchnout", "aspect", "kýchat"),
        ("Francouz", "feminine", "Francouzka"),
        ("vzít", "aspect", "brát"),
        ("psát", "verbal-noun", "psaní"),
        ("Brno", "adjective", "brněnský"),
        ("Brno", "inhabitant", "Brňan"),
        ("rychlý", "adverb", "rychle"),
        ("dům", "diminutive", "domek"),
    ],
)
def test_a_relation_is_named(czech, word, relation, other):
    assert czech.related(word)[relation][0] == other


@pytest.mark.parametrize(
    ("man", "woman"),
    [
        ("upír", "upírka"),
        ("druid", "druidka"),
        ("vlastník", "vlastnice"),
        ("objednatel", "objednatelka"),
        ("zákonodárce", "zákonodárkyně"),
        ("stratég", "stratéžka"),
        ("bůh", "bohyně"),
        ("zabiják", "zabijačka"),
    ],
)
def test_a_person_has_a_feminine(czech, man, woman):
    assert czech.related(man)["feminine"] == [woman]


@pytest.mark.parametrize(
    ("man", "thing"),
    [("zabiják", "zabíjačka"), ("herec", "herka"), ("střelec", "střelka"), ("míchač", "míchačka")],
)
def test_a_thing_is_no_feminine(czech, man, thing):
    assert thing not in czech.related(man).get("feminine", [])


def test_every_listed_feminine_has_its_masculine(czech):
    lines = (ROOT / "lexicon/curated/feminines.tsv").read_text(encoding="utf-8").splitlines()[1:]
    for woman in (line.split("\t")[0] for line in lines):
        man, *_ = czech.bases(woman)
        assert woman in czech.related(man)["feminine"]


def test_nobody_is_offered_what_no_text_has(czech):
    assert "adverb" not in czech.related("překuckaný")
    assert "aspect" not in czech.related("mít")


def test_the_commonest_verbs_have_their_partners(czech):
    lines = (ROOT / "tests/cases/aspects.tsv").read_text(encoding="utf-8").splitlines()[1:]
    rows = [line.split("\t") for line in lines]
    right = 0
    for verb, accepted in rows:
        first_partner, *_ = czech.related(verb).get("aspect", ["-"])  # the table has - for none
        if first_partner in accepted.split("|"):
            right += 1
    assert right >= 0.95 * len(rows)


def test_a_users_words_have_a_family(tmp_path):
    (tmp_path / "mine.tsv").write_text("xafovat\tkupovat\nxafovatel\tučitel\nučit\tnone\n")
    czech = Morphology(lexicons=tmp_path / "mine.tsv")
    assert czech.related("xafovat")["participle"] == ["xafovaný", "xafující"]
    assert (czech.bases("xafovatel"), czech.bases("učitelka")) == (["xafovat"], ["učitel"])


def test_the_command_draws_the_way_to_the_word(run):
    lines = run("family", "učitelkou", "--depth", 0, "--language", "cs").stdout.splitlines()
    assert lines == ["učit", "└─ učitel (osoba či činitel)", "   └─ učitelka (přechýlení) ◀"]
    assert "not in the lexicon" in run("family", "xyzzy", status=1).stderr


def test_a_verbs_table_names_its_partner(czech):
    (table,) = czech.tables("psát")
    assert table["partners"] == ["napsat"]
    assert table["description"].endswith("napsat")


def test_an_exception_names_only_known_words(tmp_path):
    (tmp_path / "exceptions.tsv").write_text("blafka\tnone\t-\n")
    with pytest.raises(SourceError, match="lacks 'blafka'"):
        read_family_lists(tmp_path, {"matka"})
