"""Text in, lemmas out."""

import pytest


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("Šel jsem do města.", "jít být do město."),
        ("  „Psi“ –\tštěkali!\r\n\nSpali. ", "  „pes“ –\tštěkat!\r\n\nspát. "),
        ("matce,", "matka,"),
        ("<b>Psům</b> dal 1 250 Kč na www.psi.cz", "<b>pes</b> dát 1 250 Kč na www.psi.cz"),
        (" matce ", "matka"),
        ("e-mailem", "e-mail"),
        ("blafkami", "blafkami"),
        ("s blafkami", "s blafka"),
        ("Kód AB-1234 nejde, cena N/A.", "kód AB-1234 jít, cena N/A."),
        ("Šaty jsou krásné.", "šaty být krásný."),
        ("", ""),
    ],
)
def test_each_word_gives_way_to_its_lemma(czech, text, lemmas):
    assert czech.lemmatize(text) == lemmas


def test_guessing_may_be_refused(czech):
    assert czech.lemmatize("se psy a blafkami", guess=False) == "s pes a blafkami"


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_line_for_a_line_in_many_files(run, tmp_path, jobs):
    (tmp_path / "a.txt").write_text("Psi štěkali. Spal.\n\nmatce", encoding="utf-8")
    (tmp_path / "b.txt").write_bytes("Šel do města\r\n".encode("cp1250"))
    done = run("lemmatize", "a.txt", "b.txt", "--jobs", jobs, cwd=tmp_path)
    assert done.stdout == "pes štěkat. spát.\n\nmatka\njít do město\n"


def test_a_table_gets_a_column(run):
    done = run("lemmatize", "--column", "Text", stdin='Id;Text\n1;"Psi;\nkočky"\n2;\n')
    assert done.stdout == 'Id;Text;Text (lemma)\n1;"Psi;\nkočky";"pes;\nkočka"\n2;;\n'


def test_counts_of_some_word_classes(run):
    done = run("lemmatize", "--counts", "--pos", "noun,A", stdin="Pes viděl psy.\nA malou kočku.\n")
    assert done.stdout == "pes\t2\nkočka\t1\nmalý\t1\n"


def test_bare_text(run):
    assert run("lemmatize", "--ignore-diacritics", "sel s detmi").stdout == "jít s dítě\n"


def test_mistakes_are_named(run):
    assert "Did you mean NOUN?" in run("lemmatize", "--pos", "NOUNS", "psi", status=2).stderr
    assert "cannot read missing.txt" in run("lemmatize", "missing.txt", status=1).stderr


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("Nefunguje", "nefungovat"),
        ("funguje", "fungovat"),
        ("není", "nebýt"),
        ("nejsem", "nebýt"),
        ("nemá", "nemít"),
        ("nepůjdu", "nejít"),
        ("nefungující", "nefungující"),
        ("nefunkčnímu", "nefunkční"),
        ("nejnezajímavější", "nezajímavý"),
        ("nejlepší", "dobrý"),
        ("nejneochotněji", "neochotně"),
        ("nechal", "nechat"),
        ("NENECHAL", "nenechat"),
        ("nenávidím", "nenávidět"),
        ("nenenávidím", "nenenávidět"),
        ("nezbytného", "nezbytný"),
        ("nezávislosti", "nezávislost"),
    ],
)
def test_negation_is_kept_once_alone_and_in_a_text(czech, word, lemma):
    assert czech.lemmatize(word, keep_negation=True) == lemma
    assert czech.lemmatize(f"a {word}!", keep_negation=True) == f"a {lemma}!"


def test_negation_is_kept_in_participles_and_in_bare_and_guessed_words(czech):
    assert czech.lemmatize("nepostaven") == "postavit"
    assert czech.lemmatize("nepostaven", keep_negation=True) == "nepostavit"
    assert czech.lemmatize("byl nepostaven", keep_negation=True) == "být nepostavený"
    assert czech.lemmatize("nepujdu", keep_negation=True, ignore_diacritics=True) == "nejít"
    assert czech.lemmatize("on nezblafoval", keep_negation=True) == "on nezblafovat"
    assert czech.lemmatize("on nezblafoval", keep_negation=True, guess=False) == "on nezblafoval"


def test_negation_is_kept_in_counts_classes_and_tables(run):
    def output(*options):
        table = "Id;Text\n1;Nefunguje, nefungoval a funguje.\n"
        return run("lemmatize", "--keep-negation", "--column", "Text", *options, stdin=table).stdout

    assert output().endswith(";nefungovat, nefungovat a fungovat.\n")
    assert output("--pos", "V").endswith(";nefungovat nefungovat fungovat\n")
    assert output("--counts", "--pos", "V") == "nefungovat\t2\nfungovat\t1\n"


@pytest.mark.parametrize("jobs", [1, 2])
def test_terms_of_lines_and_of_a_column(run, jobs):
    done = run("lemmatize", "--terms", "--jobs", jobs, stdin="Psů!\n\n?\npsovi\n")
    assert done.stdout == "pes pes0\n\n\npes pes0\n"
    done = run("lemmatize", "--terms", "--jobs", jobs, "--column", "Text", stdin="Id;Text\n1;Psů\n")
    assert done.stdout == "Id;Text;Text (terms)\n1;Psů;pes pes0\n"


@pytest.mark.parametrize("option", ["--counts", "--pos=N", "--keep-negation", "--no-guess"])
def test_terms_refuse_the_options_for_lemmas(run, option):
    assert "--terms does not go with" in run("lemmatize", "--terms", option, "psi", status=2).stderr


def test_sentences_saved_as_csv_are_counted_whole(run, tmp_path):
    (tmp_path / "q.csv").write_text("Psi štěkali, kočky spaly.\n", encoding="utf-8")
    done = run("lemmatize", "--counts", "q.csv", cwd=tmp_path)
    assert done.stdout == "kočka\t1\npes\t1\nspát\t1\nštěkat\t1\n"


@pytest.mark.parametrize("options", [["--counts"], []])
def test_columns_are_not_left_out_in_silence(run, tmp_path, options):
    (tmp_path / "q.csv").write_text("Text;Autor\nPsi;Jan\n", encoding="utf-8")
    done = run("lemmatize", "--header", *options, "q.csv", cwd=tmp_path)
    assert "q.csv has 2 columns, and only the first is read" in done.stderr
