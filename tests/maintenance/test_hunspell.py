"""The hunspell export, read back by the rules of its format."""

from collections import defaultdict
from typing import NamedTuple

import pytest


class AffixRule(NamedTuple):
    """A prefix or suffix rule, with the flags of the prefixes that may go with it."""

    strip: str
    add: str
    prefix_flags: list[str]


def read_affix_file(text):
    """Return the flags that each alias stands for, and the rules of each flag."""
    lines = [line.split() for line in text.splitlines()]
    _count, *flag_sets = [fields[1] for fields in lines if fields[0] == "AF"]
    flags_by_alias = {"": []}
    for alias, flags in enumerate(flag_sets, 1):
        flags_by_alias[str(alias)] = flags.split(",")
    rules_by_flag = defaultdict(list)
    for fields in lines:
        is_rule = len(fields) == 5 and fields[-1] == "."  # such as: SFX 7 ka ce .
        if is_rule:
            _kind, flag, strip, addition, _condition = fields
            add, _, alias = addition.partition("/")
            # The format spells an empty string as 0.
            rule = AffixRule(strip.strip("0"), add.strip("0"), flags_by_alias[alias])
            rules_by_flag[flag].append(rule)
    return flags_by_alias, rules_by_flag


def read_dictionary_file(text):
    """Return the alias of each lemma's flags, which is empty if the lemma has none."""
    count, *lines = text.splitlines()
    alias_by_lemma = {}
    for line in lines:
        lemma, _, alias = line.partition("/")
        alias_by_lemma[lemma] = alias
    assert len(alias_by_lemma) == int(count)
    return alias_by_lemma


@pytest.fixture(scope="module")
def forms_of(run, tmp_path_factory):
    """Export the lexicon with blafka added, and return a function from a lemma to its forms."""
    folder = tmp_path_factory.mktemp("export")
    (folder / "own.tsv").write_text("blafka\tmatka\n", encoding="utf-8")
    run("export", "hunspell", folder / "cs", "--lexicon", folder / "own.tsv")
    flags_by_alias, rules_by_flag = read_affix_file((folder / "cs/morphcfg.aff").read_text("utf-8"))
    alias_by_lemma = read_dictionary_file((folder / "cs/morphcfg.dic").read_text("utf-8"))

    def exported_forms(lemma):
        forms = {lemma}
        for flag in flags_by_alias[alias_by_lemma[lemma]]:
            for rule in rules_by_flag[flag]:
                form = lemma.removesuffix(rule.strip) + rule.add
                forms.add(form)
                for prefix_flag in rule.prefix_flags:
                    (prefix_rule,) = rules_by_flag[prefix_flag]
                    forms.add(prefix_rule.add + form)
        return forms

    return exported_forms


@pytest.mark.parametrize("lemma", ["pes", "člověk", "být", "jít", "dobrý", "Praha", "stát", "já"])
def test_a_lemma_has_just_the_forms_of_the_grammar(czech, forms_of, lemma):
    generated = {reading.form for readings in czech.homonyms(lemma) for reading in readings}
    assert forms_of(lemma) == generated


def test_a_users_word_is_there(forms_of):
    assert {"blafce", "blafek"} < forms_of("blafka")


def test_a_folder_that_cannot_be_made_is_named(run, tmp_path):
    (tmp_path / "file").touch()
    assert "cannot write into" in run("export", "hunspell", tmp_path / "file/cs", status=1).stderr
