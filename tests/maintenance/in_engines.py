"""The exports in the programs that read them. `make engine-test` installs those and runs this."""

import re
import subprocess
from glob import glob
from pathlib import Path

import pytest
from conftest import ROOT
from test_own_grammars import VERBS

from morphcfg import Morphology
from tools.compare_foma import compile_with_foma, look_up
from tools.postgres import temporary_postgres

# Forms, and the lemma that an engine must find for each, in lower case.
LEMMAS = {
    "psů": "pes",
    "je": "být",
    "není": "být",
    "šli": "jít",
    "nejsem": "být",
    "nešel": "jít",
    "půjdu": "jít",
    "nejlepší": "dobrý",
    "nejlépe": "dobře",
    "lidé": "člověk",
    "nedělá": "dělat",
    "nedělat": "dělat",
    "nejlepšími": "dobrý",
    "nejnepříjemnější": "příjemný",
    "Praze": "praha",
    "mě": "já",
    "blafce": "blafka",
}


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    """Return a folder with the export of the built-in words and a user's word, blafka."""
    folder = tmp_path_factory.mktemp("export")
    (folder / "own.tsv").write_text("blafka\tmatka\n", encoding="utf-8")
    Morphology(lexicons=folder / "own.tsv").export_hunspell(folder)
    return folder


def run_on_forms(*command):
    """Return the output of a command that gets each form of LEMMAS on a line of its input."""
    forms = "".join(f"{form}\n" for form in LEMMAS)
    return subprocess.check_output(command, input=forms, encoding="utf-8")


def assert_lemmas_are_found(answers):
    """Assert that an engine's answer for each form of LEMMAS has the right lemma as a word."""
    misses = [
        (lemma, answer)
        for lemma, answer in zip(LEMMAS.values(), answers, strict=True)
        if lemma not in re.findall(r"\w+", answer.lower())
    ]
    assert misses == []


def test_hunspell(export):
    output = run_on_forms("env", "LC_ALL=C.UTF-8", "hunspell", "-s", "-d", export / "morphcfg")
    # Each form gets a block of lines "form stem", so every second word is a stem.
    blocks = output.strip().split("\n\n")
    assert_lemmas_are_found([" ".join(block.split()[1::2]) for block in blocks])


def test_lucene(export):
    jars = ":".join(glob("/usr/share/java/lucene-[ac]*-8*.jar"))  # the analyzers and the core
    java = ("java", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-cp", jars)
    output = run_on_forms(*java, Path(__file__).with_name("Stems.java"), export)
    assert_lemmas_are_found(output.splitlines())


def test_postgresql_by_the_recipe_in_the_docs(export):
    page = (ROOT / "docs/search.md").read_text(encoding="utf-8")
    (recipe,) = re.findall(r"```sql\n(.*?)```", page, re.S)  # the page's one block of SQL
    with temporary_postgres(export) as query:
        assert query(recipe) == "Šel jsem se psem do města.\n"
        statements = "".join(f"SELECT ts_lexize('czech_lemmas', '{form}');" for form in LEMMAS)
        assert_lemmas_are_found(query(statements).splitlines())


def test_foma_gives_the_readings_of_a_grammar_with_awkward_letters(tmp_path):
    (tmp_path / "verbs.yaml").write_text(VERBS, encoding="utf-8")
    lemmas = ["amo", "o", "ENDo", "k0:!%o", "a;<@o", 'q"#o', "Lexicono"]
    lexicon = "".join(f"{lemma}\tweak\n" for lemma in lemmas)
    (tmp_path / "verbs.tsv").write_text(lexicon, encoding="utf-8")
    grammar = Morphology(grammar=tmp_path)
    words = [reading.form for lemma in lemmas for reading in grammar.generate(lemma)]
    words += ["unamititas", "unamat", "ununamo", "ami"]
    assert look_up(compile_with_foma(grammar, tmp_path), words) == {
        word: {
            f"{reading.lemma}+{reading.tag.replace(';', '+')}"
            for reading in grammar.analyze(word)
            if reading.paradigm
        }
        for word in words
    }
