"""A grammar by itself: its tagset, its commands, and what it refuses."""

import json
import os
import pickle
import shutil
import subprocess
import sys

import pytest
from conftest import ROOT

from morphcfg import InputError, Morphology, SourceError, TagError
from morphcfg.cfg import parse, read_grammar
from morphcfg.cfg.workbench import ALGORITHMS

LATIN, CZECH = ROOT / "examples/latin", ROOT / "examples/czech"
VERBS = """\
format: 1
tagset: {pos: V V.PTCP, person: 1 2, number: SG PL, polarity: NEG}
prefixes:
  un: {needs: {pos: V, polarity: "-"}, sets: {polarity: NEG}}
shapes:
  digits: {pattern: '[0-9]+', tag: PL}
paradigms:
  weak:
    stems: {stem: lemma -o}
    prefixes: un
    infixes: {again: it}
    tag: V
    endings: {1;SG: o, SG;2: as az/6, 1|2;PL: "a'm"}
    tables:
      participle: {tag: V.PTCP, endings: {SG: at}}
"""


def grammar_in(folder, paradigms, lexicon):
    (folder / "paradigms.yaml").write_text(paradigms, encoding="utf-8")
    (folder / "words.tsv").write_text(lexicon, encoding="utf-8")
    return Morphology(grammar=folder)


def forms(morphology, *request, **features):
    return [reading.form for reading in morphology.generate(*request, **features)]


def readings(morphology, word):
    return {(reading.lemma, reading.tag) for reading in morphology.analyze(word)}


@pytest.fixture(scope="module")
def latin():
    return Morphology(grammar=LATIN)


@pytest.fixture
def verbs(tmp_path):
    return grammar_in(tmp_path, VERBS, "amo\tweak\ndo\tweak\tparticiple.SG=dut 1;PL=dom\n")


def test_no_czech_word_is_known():
    little_czech = Morphology(grammar=CZECH)
    assert len(list(little_czech.lemmas())) == 8
    assert forms(little_czech, "žena", "NNFP7") == ["ženami"]
    for word in ("pes", "12", "20letý", "theorie"):
        assert readings(little_czech, word) == {(word, "X@-------------")}


@pytest.mark.parametrize(
    ("lemma", "dative", "genitive"),
    [("žena", "ženě", "žen"), ("matka", "matce", "matek"), ("banka", "bance", "bank")],
)
def test_the_little_czech_grammar_agrees_with_the_whole_one(czech, lemma, dative, genitive):
    little_czech = Morphology(grammar=CZECH)
    assert forms(little_czech, lemma, "NNFS3") + forms(little_czech, lemma, "NNFP2") == [
        dative,
        genitive,
    ]
    assert set(little_czech.generate(lemma)) <= set(czech.generate(lemma))


def test_the_built_in_dictionary_is_not_opened():
    code = (
        "import morphcfg, morphcfg.compiler.loading as loading;"
        f"morphcfg.Morphology(grammar={str(LATIN)!r}).tables('rosa');"
        "print(loading.builtin_dictionary.cache_info().currsize)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True, cwd=ROOT) == "0\n"


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_parser_finds_what_the_lookup_finds(latin, algorithm):
    parser = latin.with_parser(algorithm)
    for word in ("rosae", "agrīs", "rēx", "urbium", "rosx"):
        assert readings(parser, word) == readings(latin, word)


def test_every_generated_form_is_analysed_back(latin, verbs):
    for grammar in (latin, verbs):
        for lemma in grammar.lemmas():
            for reading in grammar.generate(lemma):
                assert reading in grammar.analyze(reading.form)
                assert "".join(reading.tree.leaves()) == reading.form


@pytest.mark.parametrize("tag", ["N;GEN;PL", "PL;GEN", "gen pl", "case=GEN number=PL"])
def test_a_request_names_values_in_any_order(latin, tag):
    assert forms(latin, "rosa", tag) == ["rosārum"]


@pytest.mark.parametrize(
    ("tag", "cause"),
    [
        ("N;GEM", "no value 'GEM'; did you mean GEN"),
        ("GEN;DAT", "two values of case"),
        ("GEN|PL", "not of one category"),
        ("case=PL", "no case 'PL'"),
        ("mood=IND", "unknown category 'mood'"),
    ],
)
def test_a_bad_request_is_refused(latin, tag, cause):
    with pytest.raises(TagError, match=cause):
        latin.generate("rosa", tag)


def test_prefixes_infixes_variants_and_shapes_work_with_declared_tags(verbs):
    assert readings(verbs, "unamititas") == {("amitito", "V;2;SG;NEG")}
    assert readings(verbs, "unamat") == {("unamat", "X@-------------")}
    assert readings(verbs, "12") == {("12", "PL")}
    assert forms(verbs, "amo", "V;2;SG") == ["amas", "amaz"]
    assert forms(verbs, "amo", "V;2;SG", standard=True) == ["amas"]
    assert forms(verbs, "amo", "1;SG") == ["amo", "unamo"]
    assert forms(verbs, "do", "V.PTCP") + forms(verbs, "do", "V;1;PL") == ["dut", "dom"]


def test_readings_and_the_grammar_survive_a_pickle(latin):
    reading = pickle.loads(pickle.dumps(latin)).analyze("Rosam")[0]
    copy = pickle.loads(pickle.dumps(reading))
    assert copy == reading
    assert (copy.inflect(number="PL").form, copy.inflect(number="PL").tag) == ("Rosās", "N;ACC;PL")


@pytest.mark.parametrize("ask", [lambda reading: reading.upos, lambda reading: reading.tag.case])
def test_a_declared_tag_is_not_read_as_a_prague_tag(latin, ask):
    with pytest.raises(TagError, match="no Prague tag"):
        ask(latin.analyze("rosā")[0])


@pytest.mark.parametrize(
    "job",
    [
        lambda grammar: grammar.tag("rosa"),
        lambda grammar: grammar.inflect("rosa", 2),
        lambda grammar: grammar.count(2, "rosa"),
        lambda grammar: grammar.agree("est", "rosa"),
        lambda grammar: grammar.rewrite("rosa", speaker="man"),
        lambda grammar: grammar.salutation("Rosa"),
        lambda grammar: grammar.lemmatize("rosa est"),
        lambda grammar: grammar.restore_diacritics("rosa"),
        lambda grammar: grammar.search_terms("rosa"),
        lambda grammar: grammar.bases("rosa"),
        lambda grammar: grammar.analyze("rosa", guess=True),
        lambda grammar: grammar.generate("rosa", guess=True),
    ],
)
def test_what_exists_only_for_czech_says_so(latin, job):
    with pytest.raises(InputError, match="only for Czech"):
        job(latin)


@pytest.mark.parametrize(
    "command",
    [
        "tag",
        "diacritics",
        "lemmatize",
        "count 2",
        "family x",
        "inflect --case 2",
        "analyze --guess",
    ],
)
def test_so_do_the_commands(run, command):
    is_of_any_grammar = command.startswith(("inflect", "analyze"))
    done = run(*command.split(), "--grammar", LATIN, status=1 if is_of_any_grammar else 2)
    assert "only for Czech" in done.stderr


def test_a_dialect_imports_the_czech_paradigms_and_replaces_one(tmp_path):
    paradigms = """\
format: 1
import: paradigms
paradigms:
  ryba: {extends: matka, endings: {P7: ama}}
"""
    dialect = grammar_in(tmp_path, paradigms, "babka\tryba\nhrad\thrad\n")
    assert forms(dialect, "babka", "NNFP[27]") == ["babek", "babkama"]
    assert forms(dialect, "hrad", "NNIS7") == ["hradem"]
    assert forms(dialect, "matka") == []


@pytest.mark.parametrize(
    ("old", "new", "place_and_cause"),
    [
        ("1;SG: o", "1;SING: o", "paradigms.yaml:13: the tagset has no value 'SING'"),
        ("1;SG: o", "2;SG: o", "paradigms.yaml:13: the cell 2Sg is stated twice"),
        ("{SG: at}", "{V;SG: at}", "paradigms.yaml:15: the cell has V, but its table's tag V.PTCP"),
        ("tag: V\n", "tag: VERB\n", "paradigms.yaml:12: the tagset has no value 'VERB'"),
        ("polarity: NEG}\npre", "polarity: PL}\npre", "paradigms.yaml:2: PL is already a value"),
        ("{polarity: NEG}", "{mood: NEG}", "paradigms.yaml:4: unknown key 'mood'"),
        ("format: 1", "format: 1\nimport: paradigms", "paradigms.yaml:2: the Czech paradigms have"),
        ("format: 1", "format: 1\nimport: words", "paradigms.yaml:2: unknown section to import"),
        ("1;SG: o", "1 SG: o", "paradigms.yaml:13: '1 SG' would name several cells"),
        ("1;SG: o", "1.SG: o", "paradigms.yaml:13: .* put ; between the values"),
        ("1;SG: o", "1;SG: ∅", "paradigms.yaml:13: .* write 0 for no ending"),
        ("1;SG: o", "1;SG: o(m)", "paradigms.yaml:13: .* write each variant out"),
        (
            "format: 1",
            "format: 1\nchanges: {voice: t$ → d}",
            "paradigms.yaml:2: .* end of the stem",
        ),
        ("tagset:", "#", "paradigms.yaml:4: unknown key 'polarity'"),
        ("lemma -o", "lemma-o", "paradigms.yaml:9: .* put a space before each step"),
        ("lemma -o", "lemma -are", "words.tsv:1: 'amo' does not fit"),
    ],
)
def test_a_mistake_is_named_with_its_file_and_line(tmp_path, old, new, place_and_cause):
    assert old in VERBS
    with pytest.raises(SourceError, match=place_and_cause):
        grammar_in(tmp_path, VERBS.replace(old, new), "amo\tweak\n")


def test_an_entry_replaces_a_cell_that_it_names_by_the_whole_tag(tmp_path):
    verbs = grammar_in(tmp_path, VERBS, "do\tweak\tV;2;SG=des V.PTCP;SG=dut\n")
    assert forms(verbs, "do", "V;2;SG") + forms(verbs, "do", "V.PTCP") == ["des", "dut"]


def test_a_lexicon_with_a_slip_is_not_taken_for_a_table_of_forms(tmp_path):
    with pytest.raises(SourceError, match=r"words\.tsv:1: .*unknown label '1;SG'"):
        grammar_in(tmp_path, VERBS, "do\tweak\t1;SG\n")


def test_no_czech_code_page_is_guessed(tmp_path, verbs):
    (tmp_path / "words.tsv").write_text("amo\tweak\nbaño\tweak\n", encoding="cp1252")
    with pytest.raises(SourceError, match=r"words\.tsv:2: .*UTF-8"):
        Morphology(grammar=tmp_path)


def test_a_tagset_is_refused_among_additions_to_czech():
    with pytest.raises(SourceError, match="use --grammar"):
        Morphology(paradigms=LATIN)


def test_czech_words_of_the_environment_stay_out(run, tmp_path):
    (tmp_path / "mine.tsv").write_text("blafka\tmatka\n", encoding="utf-8")
    environment = os.environ | {"MORPHCFG_LEXICON": str(tmp_path / "mine.tsv")}
    assert "X@" in run("analyze", "--grammar", LATIN, "blafka", env=environment).stdout
    done = run("analyze", "--grammar", LATIN, "--lexicon", tmp_path / "mine.tsv", "x", status=1)
    assert "no other files" in done.stderr


@pytest.mark.parametrize("jobs", [1, 2])
def test_word_lists_and_requests(run, jobs):
    options = ("--grammar", LATIN, "--jobs", jobs)
    assert run("analyze", *options, stdin="rosā\nrēgum\n").stdout == (
        "rosā\trosa\tN;ABL;SG\nrēgum\trēx\tN;GEN;PL\n"
    )
    done = run("generate", *options, stdin="rosa N;GEN;PL\nrēx\tN;GEN;PL\nrēs,N;GEN;PL\n")
    assert (done.stdout.split()[::3], done.stderr) == (["rosārum", "rēgum", "rērum"], "")


def test_json_names_the_categories(run):
    line = run("analyze", "--grammar", LATIN, "--format", "jsonl", "rosā").stdout
    (reading,) = json.loads(line)["readings"]
    assert reading["features"] == {"pos": "N", "case": "ABL", "number": "SG"}


def test_a_table_has_a_section_for_each_kind_of_form(verbs):
    (table,) = verbs.tables("amo", standard=True)
    assert [section["title"] for section in table["sections"]] == ["V", "V;NEG", "V.PTCP;SG"]
    present = table["sections"][0]
    assert (present["columns"], [row["title"] for row in present["rows"]]) == (
        ["SG", "PL"],
        ["1", "2"],
    )
    assert [variant["form"] for variant in present["rows"][1]["cells"][0]] == ["amas"]


def test_the_lexicon_commands(run, tmp_path):
    folder = shutil.copytree(LATIN, tmp_path / "latin")

    def lexicon(*arguments, status=0):
        return run("lexicon", *arguments, "--grammar", folder, status=status)

    assert lexicon("list", "--paradigm", "bellum", "--sort", "czech").stdout == "bellum\ntemplum\n"
    assert lexicon("list", "--long", "mare").stdout == "mare\tN\tmare\t0\n"
    assert "rosa, rosae, rosam" in lexicon("paradigms").stdout
    assert "problems found: 0" in lexicon("check").stderr
    assert {"servus", "manus"} < set(lexicon("suggest", "lupus").stdout.split())
    assert "several paradigms fit" in lexicon("add", "lupus", status=1).stderr
    lexicon("add", "lupus", "--form", "lupōrum")
    assert "known already" in lexicon("add", "lupus", "--like", "servus").stderr
    assert forms(Morphology(grammar=folder), "lupus", "VOC;SG") == ["lupe"]


def test_the_complete_grammar_parses_each_form_once_for_each_reading(run, verbs, tmp_path):
    for folder in (LATIN, CZECH, tmp_path):
        morphology = Morphology(grammar=folder)
        grammar = read_grammar(run("grammar", "--complete", "--grammar", folder).stdout)
        words = {form for lemma in morphology.lemmas() for form in forms(morphology, lemma)}
        for word in words:
            assert parse(grammar, word).count() == len(morphology.analyze(word))
        assert not parse(grammar, "xyz").count()


def test_the_complete_grammar_of_some_czech_words(run):
    grammar = read_grammar(run("grammar", "--complete", "dělat", "být", "mladý").stdout)
    assert all(parse(grammar, word).count() for word in ("nedělávám", "jsem", "nejmladší"))
    assert not parse(grammar, "matce").count()


def test_a_paradigm_has_rules_before_any_word_follows_it(run, tmp_path):
    paradigms = "format: 1\nparadigms:\n  blafa: {extends: žena}\n  second: {extends: žena}\n"
    (tmp_path / "new.yaml").write_text(paradigms, encoding="utf-8")
    assert "BlafaS3 → 'ě'" in run("grammar", "--paradigms", tmp_path, "blafa").stdout
    done = run("grammar", "--paradigms", tmp_path, "second")
    assert "SecondS4 → 'u'" in done.stdout
    assert "no word follows second" in done.stderr
