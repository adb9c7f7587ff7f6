"""The paradigm format, and how its mistakes are reported."""

import pytest

from morphcfg import SourceError
from morphcfg.compiler.book import book_of
from morphcfg.compiler.entries import entries_of
from morphcfg.compiler.expansion import Expander
from morphcfg.compiler.paradigm import check_book
from morphcfg.compiler.vocabulary import vocabulary

# A small paradigm file of twelve lines. Each test adds its paradigms from line 13 on.
BASE = """\
format: 1
letters: {C: b k n t v}
changes: {insert-e: CC → CeC}
joins: {soft: k+ě → ce}
prefixes: {ne: {needs: {negation: A}, sets: {negation: N}}}
paradigms:
  žena:
    stems: {stem: lemma -a, bare: stem}
    joins: soft
    tag: NNF..-----A----
    endings: {S1: a, S(36): ě, P2: bare+0, P7: ami ama/6}
    labels: {negatable: {prefixes: ne}}
"""


def words(paradigms, curated, imported=""):
    """Return the expanded words of two lexicon texts, with `paradigms` added to the base file."""
    book = book_of([(BASE + paradigms, "p.yaml")])
    check_book(book)
    return vocabulary(Expander(book), entries_of(curated, "c.tsv"), entries_of(imported, "i.tsv"))


def forms(paradigms, curated, imported=""):
    """Return the distinct forms of all those words, with spaces between them."""
    expanded = words(paradigms, curated, imported)
    return " ".join(dict.fromkeys(form for word in expanded for form, _tag in word.forms()))


def test_a_child_states_only_what_differs():
    matka = "  matka: {extends: žena, stems: {bare: stem insert-e}}"
    assert forms(matka, "matka\tmatka") == "matka matce matek matkami matkama"


def test_words_that_alternate_alike_share_their_endings():
    matka = "  matka: {extends: žena, stems: {bare: stem insert-e}}"
    first, second = words(matka, "matka\tmatka\nbabka\tmatka")
    assert (first.stem, second.stem) == ("mat", "bab")
    assert first.inflection is second.inflection


def test_on_and_no_are_words_and_not_yaml_booleans():
    assert forms("  on: {tag: PP.S1--3-------, forms: {Y: on, N: no}}", "on\ton") == "on no"


def test_an_entry_overrides_stems_and_cells():
    assert forms("", "tráva\tžena\tbare=trav P7=none S3=x,y/6") == "tráva x y trávě trav"


def test_a_stated_form_blocks_the_prefixed_one():
    paradigm = "  x: {prefixes: ne, tag: NNFS.-----.----, forms: {1A: je, 1N: není, 2A: jsi}}"
    assert forms(paradigm, "je\tx") == "je není jsi nejsi"


def test_curated_words_override_and_remove_imported_ones():
    curated, imported = "žena\tžena\tP(27)=none\nvana\tnone", "žena\tžena\nvana\tžena"
    assert forms("", curated, imported) == "žena ženě"


def test_a_derived_word_gets_the_labels_passed_on():
    paradigm = """\
  kuba: {extends: žena, derives: {f: {from: stem +ena, paradigm: žena, labels: "negatable?"}}}"""
    assert "nekubena" in forms(paradigm, "kuba\tkuba\tnegatable").split()
    assert "nekubena" not in forms(paradigm, "kuba\tkuba").split()


@pytest.mark.parametrize(
    ("paradigms", "lexicon", "message"),
    [
        ("  a: {extends: zena}", "", "p.yaml:13: unknown parent 'zena'; did you mean žena?"),
        ("  a: {extends: b}\n  b: {extends: a}", "", "p.yaml:14: cycle of paradigms: a → b → a"),
        ("  a: {tag: NNF}", "", "p.yaml:13: bad tag 'NNF': it has 3 positions"),
        ("  a:\n    extends: žena\n    endings: {S9: a}", "", "p.yaml:15: bad tag 'NNFS9"),
        ("  a: {extends: žena, endings: {S: a}}", "", "p.yaml:13: the cell S has 1 values"),
        ("  a: {extends: žena, endings: {S1: a, S(12): b}}", "", "p.yaml:13: the cell S1 is"),
        ("  žena: {}", "", "p.yaml:13: duplicate key 'žena', first at line 7"),
        ("  a: {extend: žena}", "", "p.yaml:13: unknown key 'extend'"),
        ("  a: {stems: {stem: lemma shorten}}", "", "p.yaml:13: unknown sound change"),
        ("  a: {stems: {x: y, y: x}}", "", "p.yaml:13: cycle of stems: x → y → x"),
        ("  a: {extends: žena, endings: {S1: x+a}}", "", "p.yaml:13: unknown stem 'x'"),
        ("  a: {like: a}", "", "p.yaml:13: cycle of tables"),
        ("  a: {prefixes: po}", "", "p.yaml:13: unknown prefix 'po'"),
        ("  a: {extends: žena, infixes: {iter: ''}}", "", "p.yaml:13: expected at least one"),
        ("  a: [", "", "not valid YAML"),
        ("", "# note\nhrad\tžena", "c.tsv:2: 'hrad' does not fit the paradigm žena"),
        ("", "vana\tzena", "c.tsv:1: unknown paradigm 'zena'"),
        ("", "vana", "c.tsv:1: expected a lemma, a tab and a paradigm"),
        ("", "vana\tžena\tnegable", "unknown label 'negable'; did you mean negatable?"),
        ("", "vana\tžena\tS9=x", "c.tsv:1: bad tag"),
        ("", "vana\tžena\tS1=x", "the lemma is none of its forms"),
        (
            "  a: {extends: žena, derives: {x: {from: lemma +na, paradigm: a}}}",
            "vana\ta",
            "c.tsv:1: the paradigm a derives without end",
        ),
    ],
)
def test_a_mistake_names_its_place_and_cause(paradigms, lexicon, message):
    with pytest.raises(SourceError) as raised:
        words(paradigms, lexicon)
    assert message in str(raised.value)


def test_a_later_format_is_refused():
    with pytest.raises(SourceError, match=r"p\.yaml:1: .* reads only format 1"):
        book_of([("format: 2", "p.yaml")])
