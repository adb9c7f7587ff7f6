"""Requests for forms, including those of headwords and of compound tenses."""

import pytest

from morphcfg import TagError


@pytest.mark.parametrize(
    ("lemma", "request_", "forms"),
    [
        ("stát", "VB-S---3P-A Aspect=Imp", "stojí"),
        ("stát", "VB-S---3P-A Aspect=Perf", "stane"),
        ("náš", "Case=Gen Gender=Fem Number=Sing", "naší"),
        ("její", "Case=Dat Gender=Masc Number=Sing", "jejímu"),
        ("my", "Case=Dat", "nám"),
        ("ona", "Case=Acc", "ji, ni"),
        ("to", "Case=Gen", "toho"),
        ("si", "Case=Ins", "sebou"),
        ("sám", "Case=Nom Gender=Fem Number=Sing", "sama"),
        ("dvě", "Case=Acc", "dvě"),
        ("lidé", "Case=Gen", "lidí"),
        ("děti", "Case=Dat", "dětem"),
        ("lepší", "Case=Gen", "lepšího, lepší, lepších"),
        ("lepší", "Case=Gen Degree=Sup Number=Plur", "nejlepších"),
        ("pan", "NNMP1", "páni, pánové"),
        ("rok", "Case=Gen Number=Plur", "let, roků"),
        ("rok", "Case=Nom Number=Plur", "roky, léta, leta"),
        ("dělat", "Tense=Fut Person=1 Number=Sing", "budu dělat"),
        ("dělat", "VB-P---2F-N", "nebudete dělat"),
        ("udělat", "Tense=Fut Person=1 Number=Sing", "udělám"),
        ("jít", "Tense=Fut Person=1 Number=Sing Polarity=Pos", "půjdu"),
        ("stát", "Tense=Fut Person=3 Number=Sing Aspect=Imp", "bude stát"),
        ("dělat", "Mood=Cnd Person=1 Number=Plur Gender=Fem", "dělaly bychom"),
        ("dělat", "Mood=Cnd Person=3 Number=Plur Gender=Neut Polarity=Neg", "nedělala by"),
        ("smát se", "Mood=Cnd Person=2 Number=Sing Gender=Fem", "smála by ses"),
        ("psát", "Tense=Past Person=1 Number=Sing Gender=Fem Polarity=Pos", "psala, psala jsem"),
        ("psát", "VB-S---1R", ""),
        ("psát", "VBFS---1R", "psala jsem"),
        ("psát", "VpFS---1R-A", "psala"),
        ("nést", "Tense=Fut Person=1 Number=Sing Polarity=Pos", "ponesu, budu nést"),
        ("pršet", "Tense=Fut Person=3 Number=Sing", "bude pršet"),
        ("táhnout", "Tense=Fut Person=1 Number=Sing Polarity=Pos", "potáhnu, budu táhnout"),
        ("psát", "VB-S---1F-AAI--", "budu psát"),
        ("stát", "VB-S---3P-A aspect=imperfective", "stojí"),
        ("scrollnout", "Vi-S---2--A", "scrollni"),
        ("vařit", "1. osoba množné číslo podmiňovací způsob ženský rod", "vařily bychom"),
        ("nový", "3. stupeň 1. pád jednotné ženský Polarity=Pos", "nejnovější"),
        ("stát se", "VB-S---3P-A", "stane se"),
        ("stát si", "VB-S---3P-A", "stojí si"),
        ("matka", "NN.S[23].*", "matky, matce"),
        ("matka", "N.{2}S[2-4].+", "matky, matce, matku"),
        ("matka", "2. pl.", "matek"),
        ("otec", "NNMS1", "otec"),
        ("doktor", "NNMS3", "doktorovi, doktoru"),
        ("dělat", "Vf--------A", "dělat"),
        ("psát", "VB-S---1P-A", "píšu"),
        ("ČR", "", "ČR"),
    ],
)
def test_a_request_has_these_standard_forms(czech, lemma, request_, forms):
    readings = czech.generate(lemma, request_, standard=True)
    assert ", ".join(dict.fromkeys(reading.form for reading in readings)) == forms
    assert len(czech.generate_rows(lemma, request_, standard=True)) == len(readings)


def test_colloquial_forms_and_abbreviations_come_last(czech):
    assert [reading.form for reading in czech.generate("otec", "NNMS1")] == ["otec", "votec"]
    assert [reading.form for reading in czech.generate("doktor", "NNMXX")] == ["dr", "dr."]
    assert [reading.form for reading in czech.generate("doktor", "NNMS3")] == [
        "doktorovi",
        "doktoru",
    ]
    assert not czech.generate("doktor")[-1].tag.endswith("-")


def test_the_plural_that_pan_and_pán_share_is_lemmatized_as_pán(czech):
    assert czech.lemmatize("pánové") == "pán"


def test_the_plural_of_a_feminine_past_is_feminine(czech):
    assert czech.analyze("Šla")[0].inflect(number="Plur").form == "Šly"


def test_all_forms_of_a_guessed_lemma_come_from_one_paradigm(czech):
    assert {reading.paradigm for reading in czech.generate("hejtit", guess=True)} == {"prosit"}


def test_a_headword_is_not_guessed_at(czech):
    assert [reading.form for reading in czech.generate("lidé", case=2, guess=True)] == ["lidí"]


def test_a_compound_form_is_a_whole_reading(czech):
    (reading,) = czech.generate("smát se", tense="Fut", person=1, number="Sing")
    assert (reading.tag, reading.aspect) == ("VB-S---1F-AA---", "imperfective")
    assert "".join(reading.morphs) == reading.tree.leaves()[0] == "budu se smát"


def test_a_star_inside_a_pattern_is_refused(czech):
    with pytest.raises(TagError, match="a dot for each position"):
        czech.generate("matka", "N.*2")


@pytest.mark.parametrize("arguments", [["--tag", "NN.P2.*"], ["Case=Gen", "Number=Plur"]])
def test_one_request_applies_to_a_list(run, arguments):
    word_list = "matka\t12\nxqz\t3\n\npes\t1\n"
    done = run("generate", *arguments, "--format", "vertical", stdin=word_list)
    forms = [line.partition("\t")[0] for line in done.stdout.splitlines()]
    assert forms == ["matek", "", "", "psů"]
    assert ":2: unknown lemma 'xqz'" in done.stderr


def test_a_list_may_hold_reflexive_verbs(run):
    done = run("generate", "--standard", "--tag", "VB-S---1P-A", stdin="bát se\n")
    assert done.stdout == "bojím se\tbát se\tVB-S---1P-AA---\n"
    assert run("generate", stdin="bát se\t\n").stdout.startswith("bát se\t")


def test_a_malformed_request_fails_before_the_list_is_read(run):
    assert "cannot be" in run("generate", "--tag", "NNW", stdin="matka\n", status=2).stderr
