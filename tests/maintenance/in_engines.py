"""The export in the programs that read it. `make engine-test` installs them and runs this file."""

import re
import subprocess
from glob import glob
from pathlib import Path

import pytest
from conftest import ROOT

from morphcfg import Morphology
from tools.postgres import postgres_with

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
    folder = tmp_path_factory.mktemp("export")
    (folder / "own.tsv").write_text("blafka\tmatka\n", encoding="utf-8")
    Morphology(lexicons=folder / "own.tsv").export_hunspell(folder)
    return folder


def said(*command):
    words = "".join(f"{word}\n" for word in LEMMAS)
    return subprocess.check_output(command, input=words, encoding="utf-8")


def check(stems):
    pairs = zip(LEMMAS.values(), stems, strict=True)
    assert [
        (lemma, own) for lemma, own in pairs if lemma not in re.findall(r"\w+", own.lower())
    ] == []


def test_hunspell(export):
    stems = said("env", "LC_ALL=C.UTF-8", "hunspell", "-s", "-d", export / "morphcfg")
    check([" ".join(block.split()[1::2]) for block in stems.strip().split("\n\n")])


def test_lucene(export):
    jars = ":".join(glob("/usr/share/java/lucene-[ac]*-8*.jar"))
    java = ("java", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-cp", jars)
    check(said(*java, Path(__file__).with_name("Stems.java"), export).splitlines())


def test_postgresql_by_the_recipe_in_the_docs(export):
    page = (ROOT / "docs/search.md").read_text(encoding="utf-8")
    (recipe,) = re.findall(r"```sql\n(.*?)```", page, re.S)
    with postgres_with(export) as query:
        assert query(recipe) == "Šel jsem se psem do města.\n"
        check(
            query("".join(f"SELECT ts_lexize('czech_lemmas', '{w}');" for w in LEMMAS)).splitlines()
        )
