"""A typo in a file of paradigms/phrases is an error that names the file and the line."""

import ast
import re
from string import Formatter

import pytest
from conftest import ROOT

from morphcfg import DataError, SourceError
from morphcfg.compiler.nodes import read_yaml
from morphcfg.messages import has_message
from morphcfg.phrases.tables import reading
from morphcfg.phrases.tables.agreement import read_agreement
from morphcfg.phrases.tables.calendar import read_calendar
from morphcfg.phrases.tables.features import read_features
from morphcfg.phrases.tables.forms import read_forms
from morphcfg.phrases.tables.grammar import read_grammar_table
from morphcfg.phrases.tables.kinds import read_kinds
from morphcfg.phrases.tables.numerals import read_numerals
from morphcfg.phrases.tables.prepositions import read_places, read_prepositions
from morphcfg.phrases.tables.salutations import read_salutations
from morphcfg.phrases.tables.words import read_words_table
from morphcfg.shipped import shipped_yaml

FOLDER = ROOT / "paradigms/phrases"
READERS = {
    "agreement": read_agreement,
    "calendar": read_calendar,
    "features": read_features,
    "forms": read_forms,
    "grammar": read_grammar_table,
    "kinds": read_kinds,
    "numerals": read_numerals,
    "places": read_places,
    "prepositions": read_prepositions,
    "salutations": read_salutations,
    "words": read_words_table,
}


def text_of(name):
    return (FOLDER / f"{name}.yaml").read_text(encoding="utf-8")


def error_of(name, text):
    with pytest.raises(SourceError) as raised:
        READERS[name](read_yaml(text, f"{name}.yaml"))
    return str(raised.value)


def line_at(text, offset):
    return text.count("\n", 0, offset) + 1


def test_every_file_has_a_reader():
    assert {path.stem for path in FOLDER.glob("*.yaml")} == set(READERS)


@pytest.mark.parametrize("name", READERS)
def test_any_misspelt_or_missing_top_key_is_an_error(name):
    text = text_of(name)
    # A key, and the indented lines, comments and blank lines that follow it.
    for entry in re.finditer(r"^([\w-]+):.*\n(?:[ #].*\n|\n)*", text, re.M):
        key, (start, end) = entry[1], entry.span()
        misspelt = error_of(name, text[:start] + "x" + text[start:])
        assert misspelt.startswith(f"{name}.yaml:{line_at(text, start)}: unknown key 'x{key}'")
        assert error_of(name, text[:start] + text[end:]) == f"{name}.yaml:1: missing key {key!r}"


@pytest.mark.parametrize(
    ("name", "right", "wrong", "cause"),
    [
        ("grammar", "-> Pronoun[AGR]", "-> Pronuon[AGR]", "'Pronuon'; did you mean Pronoun"),
        ("grammar", '"Brand -> Label"', '"Barnd -> Label"', "unknown category 'Barnd'"),
        ("grammar", "Day Month[c=3, n=S]", "Day Month[c=8, n=S]", "unknown value of c '8'"),
        ("grammar", "Day Month[c=6, n=S]", "Day Month[c=6, m=S]", "unknown feature of Month 'm'"),
        ("grammar", "-> Prep[c=?c]", "-> Prep[c=?x]", "unknown value of c '?x'"),
        ("grammar", "-> Prep[c=?c]", "-> Prep[c=2, c=3]", "given twice"),
        ("grammar", "Label[k=foreign]", "Label[k=plain]", "unknown value of k 'plain'"),
        ("grammar", "Num[c=1, +word]", "Num[c=1, +wrod]", "did you mean word"),
        ("grammar", "Tail -> Rest", "Tail -> Rest Rest Rest", "expected a rule"),
        ("grammar", "Tail -> Rest", "Tail -> Closing", "duplicate rule"),
        ("grammar", "stays: middle", "stays: midle", "did you mean middle"),
        ("grammar", "from: -22", "form: -22", "unknown key 'form'"),
        ("grammar", "from: -22", "from: much", "expected a number"),
        ("grammar", 'rule: "Tail -> Rest"', "from: 1", "missing key 'rule'"),
        ("grammar", "start: NP Street", "start: NP Stret", "unknown category 'Stret'"),
        ("features", "role, after:", "role, aftr:", "unknown fact 'aftr'"),
        ("features", "kind, root_gender, size:", "kind, shape:", "unknown fact 'shape'"),
        ("features", "role × length", "role × lenght", "unknown amount 'lenght'"),
        ("features", "Unparsed: -45", "Unparsd: -45", "unknown category of words"),
        ("features", "{guess: -8", "{gues: -8", "unknown value of source 'gues'"),
        ("features", "{name / 5: 15", "{name: 15", "one value for each of kind, asked"),
        ("words", "is: Ordinal", "is: Ordinl", "unknown category of words 'Ordinl'"),
        ("words", "name: place,", "name: plaec,", "unknown kind of name 'plaec'"),
        ("words", "{tag: Cr, is", "{is", "missing key 'tag'"),
        ("words", '"D[gb]"', '"D[gb"', "not a regular expression"),
        ("words", "Noun[k=town]:", "Noun[k=twon]:", "unknown value of k 'twon'"),
        ("words", "Middle[g=F]", "Middle[g=F", "expected a category"),
        ("words", "thing, cell]", "thing, cel]", "unknown kind 'cel'"),
        ("forms", "cases: 3 6", "cases: 3 8", "unknown case '8'"),
        ("forms", "tag: NNM", "tag: NNW", "bad tag"),
        ("forms", "{2367: N}", "{2367: S}", "unknown gender 'S'"),
        ("kinds", "N: neuter}", "N: neutre}", "unknown kind 'neutre'"),
        ("numerals", "{145: dvě stě}", "{148: dvě stě}", "unknown case '8'"),
        ("numerals", "100: sto N", "100: sto", "expected a lemma and its gender"),
        ("numerals", "alone: {1:", "alone: {l:", "expected a whole number"),
        ("numerals", "fraction: noun", "fraction: nuon", "unknown kind of number"),
        ("numerals", "before-more: 100", "before-more: 10", "unknown scale '10'"),
        ("places", "on-alone:", "on-aloen:", "unknown key 'on-aloen'"),
        ("prepositions", "na 4}", "na 9}", "unknown case '9'"),
        ("prepositions", "od: {ode:", "od: {oed:", "'od' and a vowel"),
        ("salutations", "  place: (", "  plcae: (", "messages.yaml has no maybe-plcae"),
        ("salutations", ", woman: paní}", "}", "missing key 'woman'"),
        ("agreement", "{person: 1 2}", "{persn: 1 2}", "unknown key 'persn'"),
        ("agreement", "heads: Noun", "heads: Nuon", "unknown category of words 'Nuon'"),
    ],
)
def test_a_typo_is_reported_at_its_line(name, right, wrong, cause):
    text = text_of(name)
    error = error_of(name, text.replace(right, wrong, 1))
    assert error.startswith(f"{name}.yaml:{line_at(text, text.index(right))}: ")
    assert cause in error


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("Legal", "Firm", "category of words 'Legal'"), ("  counted:", "  count:", "key 'counted'")],
)
def test_a_name_that_the_code_uses_cannot_be_changed_in_the_grammar_alone(old, new, cause):
    assert cause in error_of("grammar", text_of("grammar").replace(old, new))


def test_a_file_that_was_cut_short_is_refused(monkeypatch):
    monkeypatch.setattr(reading, "shipped_text", lambda path: text_of("places")[:2000])
    with pytest.raises(DataError, match="cut short"):
        reading.shipped_node("places.yaml")


def message_keys_in_the_code():
    for path in (ROOT / "morphcfg/phrases").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            function = ast.unparse(node.func) if isinstance(node, ast.Call) else ""
            takes_key = function in ("Doubt", "RefusalError", "message")
            if takes_key and isinstance(node.args[0], ast.Constant):
                yield node.args[0].value


def test_every_message_of_the_code_exists_in_both_languages():
    def fields_of(text):
        return {field for _, field, _, _ in Formatter().parse(text) if field}

    keys = set(message_keys_in_the_code())
    assert {"rival", "no-form", "other-case"} <= keys
    for key in keys:
        assert has_message(key), key
        english, czech = shipped_yaml("morphcfg/messages.yaml")[key]
        assert fields_of(czech) <= fields_of(english), key
