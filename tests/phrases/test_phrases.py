"""Names and noun phrases."""

import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st

from morphcfg import InflectionError
from tools import score_phrases

# What the library gets wrong in tests/cases/phrases.tsv: the input, the case asked for, and the
# right answer. Each of these is a row's way back to the nominative. Delete one when it passes.
KNOWN_MISSES = {
    ("Sofii", "1", "Sofia"),
    ("Volodymyrem Zelenským", "1", "Volodymyr Zelenskyj"),
    ("Yulií Ivanovou", "1", "Yulia Ivanova"),
}


def test_the_table_of_phrases_has_exactly_the_known_misses():
    lines = score_phrases.score_table(ROOT / "tests/cases/phrases.tsv").misses
    columns = (line.split("\t") for line in lines)
    misses = {(phrase, case, right): got for phrase, case, right, got in columns}
    new_misses = {miss: got for miss, got in misses.items() if miss not in KNOWN_MISSES}
    assert new_misses == {}
    assert KNOWN_MISSES - misses.keys() == set(), "these pass now, so take them off the list"


@pytest.mark.parametrize(
    ("phrase", "case", "settings", "declined"),
    [
        ("Karlově univerzitě", 1, {}, "Karlova univerzita"),
        ("nové verze", 1, {"from_case": 2}, "nová verze"),
        ("nové verze", 1, {}, "nové verze"),
        ("Masarykova 12", 6, {}, "Masarykově 12"),
        ("Havlíčkova", 6, {}, "Havlíčkově"),
        ("Ivanova", 3, {"kind": "woman"}, "Ivanové"),
        ("Eva von Bergová", 2, {}, "Evy von Bergové"),
        ("Nikola", 3, {"kind": "man"}, "Nikolovi"),
        ("Nikola", 3, {"kind": "žena"}, "Nikole"),
        ("Stůl", 5, {"kind": "muž"}, "Stůle"),
        ("vážený pan", 5, {"number": "Plur"}, "vážení pánové"),
        ("modré oko", 7, {"number": "Plur"}, "modrýma očima"),
        ("Eva Malá; Petr Malý", 3, {}, "Evě Malé; Petru Malému"),
        ("Novák Jan", 3, {}, "Novákovi Janovi"),
        ("_nová zpráva_", 7, {}, "_novou zprávou_"),
        ("Nováková Jana", 3, {}, "Novákové Janě"),
        ("Pham Duc Anh", 7, {}, "Pham Duc Anhem"),
        ("Tran Thi Lan", 3, {}, "Tran Thi Lan"),
        ("Andrii Shevchuk", 2, {}, "Andriie Shevchuka"),
        ("Yuliia Savchenko", 7, {}, "Yuliiou Savchenko"),
        ("Dubnica", 6, {"kind": "place"}, "Dubnici"),
        ("Hlavatce", 2, {"kind": "place"}, "Hlavatec"),
        ("Újezd", 2, {"kind": "place"}, "Újezda"),
        ("Jana Masaryka", 6, {"kind": "place"}, "Jana Masaryka"),
        ("Ceske Budejovice", 6, {"preposition": "v/na"}, "v Ceskych Budejovicich"),
        ("Třebíč", 6, {"preposition": "v"}, "v Třebíči"),
        ("jan novák", 3, {}, "janu novákovi"),
        ("pan a paní Novákovi", 7, {}, "panem a paní Novákovými"),
        ("těch pět žen", 7, {}, "těmi pěti ženami"),
        ("dvou set korun", 1, {}, "dvě stě korun"),
        ("půl hodiny", 7, {}, "půl hodinou"),
        ("něco nového", 3, {}, "něčemu novému"),
        ("slovo vítr", 7, {}, "slovem vítr"),
        ("úředník přijímající telegram", 7, {}, "úředníkem přijímajícím telegram"),
        ("dům, který stojí u řeky", 2, {}, "domu, který stojí u řeky"),
        ("malé dítě", 1, {"number": "Plur"}, "malé děti"),
        ("Hradec Králové", 6, {"preposition": "ve"}, "v Hradci Králové"),
        ("ona", 3, {"preposition": "k"}, "k ní"),
        ("já", 7, {"preposition": "před"}, "přede mnou"),
    ],
)
def test_a_phrase_declines(czech, phrase, case, settings, declined):
    assert czech.inflect(phrase, case, **settings) == declined


@given(st.text(alphabet="Janově ák5.,-(á ", max_size=25))
def test_any_text_is_declined_or_refused(czech, text):
    try:
        assert czech.inflect(text, 3).count(" ") == text.count(" ")
    except InflectionError as error:
        assert str(error)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda czech: czech.inflect("dům " * 41, 2), "at most 40"),
        (lambda czech: czech.inflect("dům", 3, preposition="v"), "takes case 4 or 6"),
        (lambda czech: czech.inflect("dům", 3, preposition="pes"), "no preposition"),
        (lambda czech: czech.inflect("dům", 3, kind="dog"), "unknown kind"),
        (lambda czech: czech.inflect("dům", 3, from_case=7), "in case 7"),
        (lambda czech: czech.inflect("blafxka", 3, guess=False), "no name or noun phrase"),
        (lambda czech: czech.count(float("nan"), "dům"), "not a number"),
        (lambda czech: czech.count(10**12, words=True), "at most"),
    ],
)
def test_a_refusal_names_its_cause(czech, call, cause):
    with pytest.raises(InflectionError, match=cause):
        call(czech)


@pytest.mark.parametrize(
    ("phrase", "language", "warning"),
    [
        ("Míša", "en", "it may also be 'Míš"),
        ("Míša", "cs", "může to být i 'Míš"),
        ("Nikola Krejčí", "en", "it may also be 'Nikol"),
        ("nová vlpračka", "en", "guessed"),
    ],
)
def test_a_doubt_is_told(czech, phrase, language, warning):
    doubts = []
    czech.inflect("Jan Novák", 3, warn=doubts.append)
    assert doubts == []
    czech.inflect(phrase, 3, warn=doubts.append, language=language)
    assert warning in doubts[0]


def test_the_command_takes_a_kind_and_tells_a_doubt_in_czech(run):
    assert run("inflect", "Míša", "--case", "3", "--kind", "žena").stdout == "Míše\n"
    assert "může to být" in run("inflect", "Míša", "--case", "3", "--language", "cs").stderr


def test_lines_are_declined_blank_for_blank(run):
    done = run("inflect", "--case", "5", stdin="Petr\n\nrychle běžet\nJana\n")
    assert done.stdout == "Petře\n\nrychle běžet\nJano\n"
    assert "<stdin>:3: left as it is" in done.stderr


def test_a_table_gains_a_column(run, tmp_path):
    path = tmp_path / "contacts.csv"
    path.write_bytes(
        'Id;Jméno;Pozn\n1;"Dvořák, Pavel";"a\nb"\n2;Jiří Černý\n3;=1+1;x\n'.encode("cp1250")
    )
    done = run("inflect", "--case", "3", "--input", path, "--column", "Jméno")
    assert done.stdout.splitlines() == [
        "Id;Jméno;Pozn;Jméno (3)",
        '1;"Dvořák, Pavel";"a',
        'b";Dvořákovi, Pavlovi',
        "2;Jiří Černý;;Jiřímu Černému",
        "3;=1+1;x;'=1+1",
    ]
    assert "contacts.csv:5:" in done.stderr


def test_the_commands(run):
    assert run("count", "5", "nová zpráva", "--case", "7").stdout == "5 novými zprávami\n"
    assert run("count", "-1", "stupeň").stdout == "-1 stupeň\n"
    assert run("inflect", "Sobotka", "--case", "6", "--tag", "NNF").stdout == "Sobotce\n"
    assert "Tail" in run("inflect", "čaj bez cukru", "--tree").stdout
    assert "námi" in run("inflect", "my").stdout
    assert "našeho" in run("inflect", "náš").stdout


def test_a_reflexive_verb(czech, run):
    assert czech.generate("smát se", "VB-S---1P-A")[0].form == "směji se"
    table = run("inflect", "smát se").stdout
    assert all(
        form in table for form in ("imperfective", "smál ses", "budeme se smát", "smál by ses")
    )
    assert "budu" not in run("inflect", "napsat").stdout
    assert "budu" not in run("inflect", "jít").stdout


def test_a_street_that_begins_with_a_preposition_is_no_man(czech):
    assert czech.inflect("U Lesa 12", 6) == "U Lesa 12"
