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
