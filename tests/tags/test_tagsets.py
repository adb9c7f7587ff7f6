"""Tags of PDT-C, of the Czech National Corpus and of Universal Dependencies."""

import re
import subprocess
import sys

import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st

from morphcfg import TagError
from morphcfg.compiler.loading import builtin_dictionary
from morphcfg.tags.universal import to_universal

# The words of the tagger's example sentences, without the annotation that follows a slash.
SENTENCES = [
    [word.partition("/")[0] for word in line.split()]
    for line in (ROOT / "tools/tagger/sentences.txt").read_text(encoding="utf-8").splitlines()
    if line and not line.startswith("#")
]
# A passive, a negated noun, guesses and symbols: words whose lemma is not that of a plain lexeme.
UNUSUAL_WORDS = (
    "Dům byl postaven pro nezaměnitelnost , kolikátý blafoun to nezblafoval ? 🙂 a@b.cz XQZ"
)


@pytest.mark.parametrize(
    ("lemma", "tag", "form"),
    [
        ("dělat", "VB-S---3P-AAI--", "dělá"),
        ("dělat", "VB-S---3P-AA---I", "dělá"),
        ("udělat", "VpFS---3R-AA---P", "udělala"),
        ("udělat", "VpYS----R-AAP--", "udělal"),
        ("on-1", "PEYS1--3-------", "on"),
        ("být", "Vc----------Ic-", "bych"),
        ("někdo", "PK--3----------", "někomu"),
        ("k-1", "RR--3----------", "k"),
        ("těšit_:T", "VB-S---1P-AA---", "těším"),
        ("stát-1_^(státní_útvar)", "NNIS2-----A----", "státu"),
        ("postavený", "VsYS---XX-AP---", "postaven"),
        ("v", "AdpType=Voc|Case=Loc", "ve"),
    ],
)
def test_generate_reads_other_tags_and_lemmas(czech, lemma, tag, form):
    assert [reading.form for reading in czech.generate(lemma, tag)] == [form]


def test_a_wrong_aspect_finds_nothing(czech):
    assert czech.generate("dělat", "VB-S---3P-AAP--") == []


def test_the_tagset_decides_where_a_tag_is_of_both(czech):
    assert czech.generate("on", "P5ZS3")[0].form == "němu"
    assert czech.generate("on", "P5ZS3", tagset="pdtc")[0].form == "mu"
    with pytest.raises(TagError, match="unknown tagset"):
        czech.analyze("on", tagset="brno")


def test_a_reading_in_pdtc_is_still_a_whole_reading(czech):
    reading = czech.analyze("napsal", tagset="pdtc")[0]
    assert (reading.tag, reading.upos) == ("VpYS----R-AAP--", "VERB")
    assert reading.inflect(number="Plur", gender="M").tag == "VpMP----R-AAP--"


def test_the_commands_read_and_write_the_newer_tags(run):
    assert "personal" in run("explain", "PEYS1--3-------").stdout
    assert "imperfective" in run("explain", "VB-S---3P-AA---I").stdout
    assert "VB-S---3P-AAI--" in run("analyze", "dělá", "--tagset", "pdtc").stdout
    assert "P7--4" in run("tag", "Směje se.", "--tagset", "pdtc").stdout
    assert run("generate", stdin="těšit_:T\tVB-S---3P-AAI--\n").stdout.startswith("těší\t")


@pytest.mark.parametrize(
    ("word", "upos", "feature"),
    [
        ("napsal", "VERB", "Aspect=Perf"),
        ("Praha", "PROPN", "NameType=Geo"),
        ("dělání", "NOUN", "VerbForm=Vnoun"),
        ("nikdy", "ADV", "PronType=Neg"),
        ("každý", "DET", "PronType=Tot"),
        ("spojený", "ADJ", "Voice=Pass"),
        ("привет", "X", "Foreign=Yes"),
        ("🙂", "SYM", "_"),
        ("https://example.org/a", "SYM", "_"),
    ],
)
def test_a_word_has_its_universal_part_of_speech_and_feature(czech, word, upos, feature):
    (token,) = czech.tag_tokens([word])
    assert token.upos == upos
    assert feature in token.feats.split("|")


def test_a_noun_keeps_its_negation_in_the_lemma(czech):
    (token,) = czech.tag_tokens(["nezaměnitelnosti"])
    assert (token.lemma, "Polarity" in token.feats) == ("nezaměnitelnost", False)


@given(
    st.sampled_from([UNUSUAL_WORDS.split(), ["„", "10 000", "“", "–"], *SENTENCES]),
    st.sampled_from(["pdt", "pdtc"]),
)
def test_what_tag_writes_generate_reads(czech, words, tagset):
    for token in czech.tag_tokens(words, tagset=tagset):
        for word in token.parts or [token]:
            if word.guessed and word.upos == "PROPN":
                continue  # generation may guess another paradigm for a name
            for request in (word.tag, word.feats):
                forms = czech.generate(word.lemma, request, guess=True, tagset=tagset)
                assert word.form.lower() in [reading.form.lower() for reading in forms], request


def conllu_of_every_tag():
    """Return a sentence of one dummy word for each tag, UPOS and FEATS that the lexicon gives."""
    # CoNLL-U writes naň, abych, kdes and tys as two words each, so only the tagger can give them.
    two_words = "P[0Y]|J,-[SP]|Db-S|PP......P"
    analyses = {
        (*to_universal(lemma, tag, inflection.traits), tag)
        for inflection in builtin_dictionary().all_inflections()
        for _, tag in inflection.forms("")
        for lemma in ("a", "A")  # a capital makes a noun a proper one
        if not re.match(two_words, tag)
    }
    sentences = []
    for number, (upos, feats, tag) in enumerate(sorted(analyses)):
        lemma = "být" if upos == "AUX" else "a"  # the validator knows the Czech auxiliaries
        row = f"1\ta\t{lemma}\t{upos}\t{tag}\t{feats}\t0\troot\t_\t_"
        sentences.append(f"# sent_id = t{number}\n# text = a\n{row}\n\n")
    return "".join(sentences)


def test_the_official_validator_accepts_every_tag(run, tmp_path):
    conllu = conllu_of_every_tag()
    conllu += run("tag", stdin="\n".join(map(" ".join, [UNUSUAL_WORDS.split(), *SENTENCES]))).stdout
    for word in ("abych", "naň", "oč", "tys", "kdes", "žes"):
        untagged = f"# sent_id = {word.encode().hex()}\n# text = {word}\n1\t{word}" + "\t_" * 8
        conllu += run("tag", "--from", "conllu", stdin=untagged).stdout
    (tmp_path / "a.conllu").write_text(conllu, encoding="utf-8")
    command = [sys.executable, "-c", "from udtools.cli import main; main()", "--lang", "cs"]
    validator = subprocess.run(
        [*command, "--max-err", "0", tmp_path / "a.conllu"], capture_output=True, encoding="utf-8"
    )
    report = validator.stdout + validator.stderr
    assert "PASSED" in report or "FAILED" in report, report
    # Above level 2 the validator also judges the parses, so only the other kinds of error count.
    assert [line for line in report.splitlines() if " MORPHO " in line or " FORMAT " in line] == []
