"""The export, read back by the rules of its format."""

from collections import defaultdict

import pytest


@pytest.fixture(scope="module")
def forms_of(run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    (folder / "own.tsv").write_text("blafka\tmatka\n", encoding="utf-8")
    run("export", "hunspell", folder / "cs", "--lexicon", folder / "own.tsv")
    affixes, words = ((folder / f"cs/morphcfg.{end}").read_text("utf-8") for end in ("aff", "dic"))
    lines = [line.split() for line in affixes.splitlines()]
    aliases = [[], *[line[1].split(",") for line in lines if line[0] == "AF"][1:]]
    rules = defaultdict(list)
    for _, flag, strip, add, _ in (line for line in lines if line[-1] == "." and len(line) == 5):
        add, _, alias = add.partition("/")
        rules[flag].append((strip.strip("0"), add.strip("0"), aliases[int(alias or 0)]))
    entries = dict(line.partition("/")[::2] for line in words.splitlines()[1:])
    assert len(entries) == int(words.partition("\n")[0])

    def forms_of(lemma):
        return {lemma} | {
            prefix + lemma.removesuffix(strip) + add
            for flag in aliases[int(entries[lemma] or 0)]
            for strip, add, prefixes in rules[flag]
            for prefix in ["", *(rules[own][0][1] for own in prefixes)]
        }

    return forms_of


@pytest.mark.parametrize("lemma", ["pes", "člověk", "být", "jít", "dobrý", "Praha", "stát", "já"])
def test_a_lemma_has_just_the_forms_of_the_grammar(czech, forms_of, lemma):
    generated = {own.form for forms in czech.homonyms(lemma) for own in forms}
    assert forms_of(lemma) == generated


def test_a_users_word_is_there(forms_of):
    assert {"blafce", "blafek"} < forms_of("blafka")


def test_a_folder_that_cannot_be_made_is_named(run, tmp_path):
    (tmp_path / "file").touch()
    assert "cannot write into" in run("export", "hunspell", tmp_path / "file/cs", status=1).stderr
