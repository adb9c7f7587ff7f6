"""Running text: tokens, sentences, and the reading that the context asks for."""

import pickle
import subprocess
import unicodedata

import conllu
import pytest
import spacy
from conftest import COMMAND
from hypothesis import given
from hypothesis import strategies as st


def cut(czech, text):
    return " | ".join(" ".join(token.form for token in tokens) for tokens in czech.tag(text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Prší. Jdu domů!", "Prší . | Jdu domů !"),
        ("Přijel prof. Černý, tzv. Velký.", "Přijel prof . Černý , tzv . Velký ."),
        ("T. G. Masaryk tu byl.", "T . G . Masaryk tu byl ."),
        ("Ovoce, maso atd. Potom šel.", "Ovoce , maso atd . | Potom šel ."),
        ("Bylo 5. května.", "Bylo 5 . května ."),
        ("Dne 1. 1. 2020 a 2.3.2021.", "Dne 1 . 1 . 2020 a 2 . 3 . 2021 ."),
        ("Bylo to roku 1990. Praha spala.", "Bylo to roku 1990 . | Praha spala ."),
        ("Karel IV. Lucemburský", "Karel IV . Lucemburský"),
        ("Stojí 3,50 Kč.", "Stojí 3,50 Kč ."),
        ("„Kam jdeš?“ ptal se. „Domů.“", "„ Kam jdeš ? “ ptal se . | „ Domů . “"),
        ("Viz https://example.org/a?b=1. Nebo ne.", "Viz https://example.org/a?b=1 . | Nebo ne ."),
        ("Piš na (jan.novak@example.org).", "Piš na ( jan.novak@example.org ) ."),
        ("Je-li česko-německý e-mail", "Je - li česko - německý e-mail"),
        ("O'Connor 👩‍👧 🇨🇿", "O'Connor 👩‍👧 🇨🇿"),
        ("Nadpis\nPrvní věta.", "Nadpis | První věta ."),
        ("Bydlím v\nPraze a\nspím.", "Bydlím v Praze a spím ."),
        ("bez tečky\n\nbez konce", "bez tečky | bez konce"),
        (" \n", ""),
    ],
)
def test_tokens_and_sentences(czech, text, expected):
    assert cut(czech, text) == expected


@given(st.text(st.one_of(st.sampled_from("ab Aá1.-,\n„“'_\u00ad\u0301@"), st.characters())))
def test_no_character_is_lost(czech, text):
    text = text.encode(errors="replace").decode()
    tokens = [token for sentence in czech.tag(text) for token in sentence]
    spelt = "".join(t.spaces_before + t.form + t.spaces_after for t in tokens)
    assert all(token.lemma for token in tokens)
    assert (
        unicodedata.normalize("NFC", spelt).rstrip() == unicodedata.normalize("NFC", text).rstrip()
    )


@pytest.mark.parametrize(
    ("text", "form", "lemma", "upos", "tag"),
    [
        ("Šli k matce.", "matce", "matka", "NOUN", "NNFS3"),
        ("Mluvili o matce.", "matce", "matka", "NOUN", "NNFS6"),
        ("Bez nové knihy nejdu.", "nové", "nový", "ADJ", "AAFS2"),
        ("Koupil nové auto.", "nové", "nový", "ADJ", "AANS4"),
        ("Přišel se svou ženou.", "se", "s", "ADP", "RV--7"),
        ("Stal se ředitelem.", "se", "se", "PRON", "P7-X4"),
        ("Pes se vrátil.", "se", "se", "PRON", "P7-X4"),
        ("Náš stát je malý.", "stát", "stát", "NOUN", "NNIS1"),
        ("Nemohl tam stát.", "stát", "stát", "VERB", "Vf"),
        ("Mluvil o něm.", "něm", "on", "PRON", "P5ZS6"),
        ("Cena nebyla udávána.", "udávána", "udávaný", "ADJ", "VsQW"),
        ("Dům byl postaven.", "postaven", "postavený", "ADJ", "VsYS"),
        ("Dům byl postaven.", "byl", "být", "AUX", "VpYS"),
        ("Žije v Praze.", "Praze", "Praha", "PROPN", "NNFS6"),
        ("Dal 5 Kč.", "Kč", "Kč", "NOUN", "NNFXX"),
        ("Vzrostl o 5 %.", "%", "%", "SYM", "Z:"),
        ("Vládl Karel IV.", "IV", "IV", "NUM", "C}"),
        ("Každý to ví.", "Každý", "každý", "DET", ""),
        ("Přišel s blafkami.", "blafkami", "blafka", "NOUN", "NNFP7"),
    ],
)
def test_context_chooses(czech, text, form, lemma, upos, tag):
    (token,) = (token for token in next(czech.tag(text)) if token.form == form)
    assert (token.lemma, token.upos, token.tag[: len(tag)]) == (lemma, upos, tag)


@pytest.mark.parametrize(
    ("form", "words"),
    [("Abych", "Aby bych"), ("KDYBY", "KDYŽ BY"), ("dělals", "dělal jsi"), ("dělal", "")],
)
def test_a_fused_token_has_parts(czech, form, words):
    (token,) = czech.tag_tokens([form])
    assert [part.form for part in token.parts] == words.split()


def test_the_conllu_package_reads_the_output(run):
    first, second = conllu.parse(run("tag", stdin="Chci, abych  spal.\n\nAno_ano").stdout)
    assert first.metadata == {"sent_id": "1", "text": "Chci, abych spal."}
    assert [word["id"] for word in first] == [1, 2, (3, "-", 4), 3, 4, 5, 6]
    assert [word["lemma"] for word in first] == ["chtít", ",", "_", "aby", "být", "spát", "."]
    assert first[0]["misc"] == {"SpaceAfter": "No"}
    assert first[2]["misc"] == {"SpacesAfter": r"\s\s"}
    assert first[0]["feats"]["Person"] == "1"
    assert [word["form"] for word in second] == ["Ano", "_", "ano"]


def test_conllu_keeps_all_but_the_four_columns(run):
    lines = [
        "# sent_id = x",
        "1\tK\told\tX\told\t_\t2\tcase\t2:case\tA=b",
        "2\tmatce\t_\t_\t_\t_\t0\troot\t_\t_",
        "2.1\tje\tbýt\t_\t_\t_\t_\t_\t2:cop\t_",
        "3-4\taby\t_\t_\t_\t_\t_\t_\t_\t_",
        "3\taby\t_\t_\t_\t_\t2\tmark\t_\t_",
        "4\tby\t_\t_\t_\t_\t2\taux\t_\t_",
    ]
    output = run("tag", "--from", "conllu", stdin="\r\n".join(lines)).stdout.split("\n")
    assert output[len(lines) :] == ["", ""]
    for old, new in zip(lines, output, strict=False):
        before, after = old.split("\t"), new.split("\t")
        assert before[:2] + before[6:] == after[:2] + after[6:]
        assert before[0].isdigit() or old == new
    assert output[2].split("\t")[2:5] == ["matka", "NOUN", "NNFS3-----A----"]


def test_bad_conllu_names_its_line_after_the_good_sentences(run):
    text = "1\tAno" + "\t_" * 8 + "\n\n1 matce _\n"
    done = run("tag", "--from", "conllu", stdin=text, status=1)
    assert "<stdin>:3: not CoNLL-U" in done.stderr
    assert done.stdout.startswith("1\tAno\t")


VERTICAL = '<doc id="1">\n<s>\no\textra\nmatce\n<g/>\n<\n</s>\n\nabych\n'


def test_a_vertical_keeps_its_lines(run):
    lines = run("tag", "--from", "vertical", "--format", "vertical", stdin=VERTICAL).stdout
    assert lines.split("\n") == [
        *('<doc id="1">', "<s>", "o\to\tRR--6----------", "matce\tmatka\tNNFS6-----A----"),
        *("<g/>", "<\t<\tZ:-------------", "</s>", "", "abych\taby\tJ,-S---1-------", ""),
    ]


def test_a_vertical_becomes_conllu(run):
    output = run("tag", "--from", "vertical", stdin=VERTICAL).stdout
    assert output.startswith("# newdoc id = 1\n")
    assert [sentence.metadata["text"] for sentence in conllu.parse(output)] == ["o matce<", "abych"]


def test_a_finished_sentence_is_written_while_the_input_is_idle(czech):
    command = [*COMMAND, "tag", "--format", "vertical"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write("Prší.\n".encode())
        process.stdin.flush()
        assert process.stdout.readline().decode().startswith("Prší\tpršet\t")
        process.stdin.close()


def test_endless_sentences_and_tokens_are_bounded(czech):
    assert [len(sentence) for sentence in czech.tag("a " * 2500)] == [1000, 1000, 500]
    (token,) = next(czech.tag("a" * 100_000))
    assert (len(token.form), token.upos) == (100_000, "X")
    assert czech.restore_diacritics("a" * 300) == "a" * 300


def test_an_empty_ready_token_gets_an_answer(czech):
    assert len(czech.tag_tokens(["Je", "to", "5", ".", ""])) == 5


def test_a_smiley_before_digits_keeps_its_spaces(czech):
    tokens = next(czech.tag("cena <3 000 Kč"))
    assert "".join(token.form + token.spaces_after for token in tokens) == "cena <3 000 Kč"


def test_a_file_gives_what_its_lines_do(czech, tmp_path):
    lines = ["Mluvil s panem", "Novákem. Pak", "šel domů."]
    (tmp_path / "text").write_text("\n".join(lines), encoding="utf-8")
    with open(tmp_path / "text", encoding="utf-8") as file:
        assert list(czech.tag(file)) == list(czech.tag(lines)) == list(czech.tag(iter(lines)))


@pytest.mark.parametrize(
    ("input_format", "sentence"),
    [("vertical", "<s>\nPrší\n</s>\n"), ("conllu", "1\tPrší" + "\t_" * 8 + "\n\n")],
)
def test_a_corpus_is_answered_while_its_input_is_idle(czech, input_format, sentence):
    command = [*COMMAND, "tag", "--from", input_format, "--format", "jsonl"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(sentence.encode())
        process.stdin.flush()
        assert "pršet" in process.stdout.readline().decode()
        process.stdin.close()


def test_lines_are_read_as_they_are_needed(czech):
    lines = iter(["Prší.", "Sněží."])
    assert next(czech.tag(lines))[0].lemma == "pršet"
    assert list(lines) == ["Sněží."]


def test_the_users_words_are_tagged(run, tmp_path):
    (tmp_path / "mine.tsv").write_text("xorka\tmatka\n", encoding="utf-8")
    output = run("tag", "--lexicon", tmp_path / "mine.tsv", "bez xorek").stdout
    assert "\txorek\txorka\tNOUN\tNNFP2" in output
    assert "Guessed" not in output


def test_spacy_finds_the_component_and_keeps_it(czech, tmp_path):
    nlp = spacy.blank("cs")
    nlp.add_pipe("morphcfg")
    nlp.to_disk(tmp_path)
    for pipeline in (nlp, spacy.load(tmp_path), pickle.loads(pickle.dumps(nlp))):
        doc = pipeline("Šli  k matce.")
        assert [word.lemma_ for word in doc] == ["jít", " ", "k", "matka", "."]
        assert [word.pos_ for word in doc] == ["VERB", "SPACE", "ADP", "NOUN", "PUNCT"]
        assert (doc[3].tag_, doc[3].morph.get("Case")) == ("NNFS3-----A----", ["Dat"])
        assert str(doc[4].morph) == ""
    assert len(nlp("")) == 0


def test_spacys_abbreviations_keep_their_stop(czech):
    nlp = spacy.blank("cs")
    nlp.add_pipe("morphcfg")
    doc = nlp(spacy.tokens.Doc(nlp.vocab, words=["např.", "5.", "května"]))
    assert [(w.lemma_, w.pos_) for w in doc][:2] == [("například", "ADV"), ("5", "NUM")]


def test_ready_tokens_are_tagged_sentence_by_sentence(czech):
    first, second = ["Přišel", "prof", ".", "Černý", "."], ["Černý", "pes", "štěká", "."]
    assert czech.tag_tokens(first + second) == czech.tag_tokens(first) + czech.tag_tokens(second)
    assert czech.tag_tokens([]) == []
