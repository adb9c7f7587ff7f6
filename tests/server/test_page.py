"""The data that the server gives to the page. in_browser.py tests the page itself."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphcfg.cfg.workbench import ALGORITHMS
from morphcfg.server import page
from morphcfg.server.parameters import Parameters

EXAMPLES = page.examples(None, Parameters())["examples"]
CELLS = ["", " ", "Jan Novák", "Eva Mala", "5", "Jak se máš?", "a\u2028b"]


def parsed(grammar, tokens, **options):
    return page.parse(None, Parameters(grammar=grammar, data=tokens, **options))


@given(st.lists(st.sampled_from(CELLS), max_size=5), st.sampled_from(["\n", "\r\n"]), st.randoms())
def test_a_list_has_a_row_for_each_line_pasted(czech, cells, line_end, chance):
    cells = chance.sample([*cells, "Petr Svoboda", "Jana Malá"], len(cells) + 2)
    pasted = Parameters(data=line_end.join(cells), view="list", case="salutation")
    rows = page.look(czech, pasted)["shown"]["rows"]
    assert [row["title"] for row in rows] == [cell.strip() for cell in cells]


@pytest.mark.parametrize(
    ("view", "texts"),
    [
        (
            "sentence",
            "Mám dvě děti.|Je zima.|Dítě pláče.|Pes štěká|Máma vaří oběd|Venku prší.|Kolik to stojí"
            "|Přišel Petr.|Jsem student|Slunce svítí.|Žena zpívá.|Mám hlad|To je kniha|Vlak stojí."
            "|Otevři okno|Děti spí|Bolí mě hlava|Auto jede.|Hraji tenis|Teče voda|Matka peče.",
        ),
        (
            "phrase",
            "Pospíšil Petr|Jan Nechvátal|nový dům|muž, který přišel|vysoká škola|Alfa, s.r.o."
            "|mleté maso|jarní prázdniny|Ing. Jan Novák, Ph.D.|pečené kuře|český stát|hrací karty",
        ),
    ],
)
def test_a_finite_verb_makes_a_sentence(czech, view, texts):
    views = {text: page.look(czech, Parameters(data=text))["view"] for text in texts.split("|")}
    assert views == dict.fromkeys(views, view)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("example", EXAMPLES.values(), ids=EXAMPLES)
def test_each_example_reaches_its_end_in_czech(example, algorithm):
    options = {"chars": str(example["chars"]), "algorithm": algorithm}
    english, czech = (
        parsed(example["grammar"], example["tokens"], language=language, **options)
        for language in ("en", "cs")
    )
    assert english["trees"] and not english["is_cut"]
    own_words = set(re.findall("[a-z]{2,}", example["grammar"] + example["tokens"]))
    english_words, czech_words = (
        {word for step in result["steps"] for word in re.findall(r"\b[a-z]{2,}\b", step["text"])}
        for result in (english, czech)
    )
    assert english_words & czech_words <= own_words | {"agenda"}


@pytest.mark.parametrize("algorithm", ["chart", "cyk", "earley", "ghr"])
@pytest.mark.parametrize("symbol", ["S0", "process", "start"])
def test_a_step_keeps_its_symbols(algorithm, symbol):
    steps = parsed(f"{symbol} -> 'a'", "a", algorithm=algorithm, language="cs")["steps"]
    with_edges = [step for step in steps if step["edge"]]
    assert with_edges
    for step in with_edges:
        assert step["edge"][0].startswith(f"{symbol} →") and f"{symbol} →" in step["text"]


def test_the_diagnosis_takes_the_tree_that_is_nearest_to_a_parse():
    grammar = """
        S -> Name[+proper, case=nom] V[num=sg] | N[num=?n] V[num=?n]
        Name[-proper, case=acc] -> 'dogs'
        N[num=pl] -> 'dogs'
        V[num=sg] -> 'barks'
    """
    assert "needs V[num=pl]" in parsed(grammar, "dogs barks")["cause"]


def test_a_quote_right_after_a_name_still_begins_a_terminal():
    assert parsed("S -> A'|'A\nA -> 'a'", "a | a")["count"] == "1"
