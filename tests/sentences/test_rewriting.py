"""Rewriting a sentence for another speaker, addressee or term."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st
from jinja2 import Environment

from morphcfg import InputError
from tools.score_rewrite import read_rows, score

ROWS = read_rows(ROOT / "tests/cases/rewrites.tsv")
FILE = {"soubor": "složka"}


def rewritten(czech, text, **options):
    """Return the result and its warnings."""
    warnings = []
    return czech.rewrite(text, warn=warnings.append, **options), warnings


@pytest.mark.parametrize(
    ("option", "of_man", "of_woman"),
    [
        ("speaker", "Rozhodl jsem se, že ho najdu sám.", "Rozhodla jsem se, že ho najdu sama."),
        ("speaker", "Byl bych rád, kdyby přišel.", "Byla bych ráda, kdyby přišel."),
        ("speaker", "Přišel jsem domů a lehl si.", "Přišla jsem domů a lehla si."),
        ("speaker", "Jsem ten, který to udělal.", "Jsem ta, která to udělala."),
        (
            "speaker",
            "Nejsem si jistý, jestli jsi byl pozván.",
            "Nejsem si jistá, jestli jsi byl pozván.",
        ),
        (
            "speaker",
            "Myslil jsem to a připomenul jsem se.",
            "Myslila jsem to a připomenula jsem se.",
        ),
        ("speaker", "BYL JSEM TAM.", "BYLA JSEM TAM."),
        ("addressee", "Já myslel, že sis to rozmyslel.", "Já myslel, že sis to rozmyslela."),
        ("addressee", "Sledovals ho?", "Sledovalas ho?"),
        ("addressee", "Musíte být unavený, pane.", "Musíte být unavená, paní."),
        ("addressee", "Chtěl jsem, abys byl opatrný.", "Chtěl jsem, abys byla opatrná."),
    ],
)
def test_a_sex_changes_in_both_directions(czech, option, of_man, of_woman):
    assert czech.rewrite(of_man, **{option: "woman"}) == of_woman
    assert czech.rewrite(of_woman, **{option: "man"}) == of_man
    assert czech.rewrite(of_woman, **{option: "woman"}) == of_woman


@pytest.mark.parametrize(
    ("with_ty", "with_vy"),
    [
        (
            "Zavři okno. Přihlásil ses ke svému účtu?",
            "Zavřete okno. Přihlásil jste se ke svému účtu?",
        ),
        ("Tvůj účet jsme ti zrušili.", "Váš účet jsme vám zrušili."),
        ("Kdybys chtěl, mohl by ses vrátit.", "Kdybyste chtěl, mohl byste se vrátit."),
        ("Chci, aby sis to přečetla.", "Chci, abyste si to přečetla."),
        ("Jsi si jistá?", "Jste si jistá?"),
        ("Mám pro tebe dárek a pošlu ti ho.", "Mám pro vás dárek a pošlu vám ho."),
        ("Tobě to neřeknu.", "Vám to neřeknu."),
        ("Pojď dál, čekáme na Tebe.", "Pojďte dál, čekáme na Vás."),
        ("<b>Zadej</b> heslo pro {user}.\r\n", "<b>Zadejte</b> heslo pro {user}.\r\n"),
    ],
)
def test_the_address_changes_in_both_directions(czech, with_ty, with_vy):
    assert czech.rewrite(with_ty, address="vy") == with_vy
    assert czech.rewrite(with_vy, address="ty") == with_ty


@pytest.mark.parametrize(
    ("old", "new", "with_old", "with_new"),
    [
        (
            "soubor",
            "složka",
            "Nový soubor, který jste otevřel, byl smazán.",
            "Nová složka, kterou jste otevřel, byla smazána.",
        ),
        ("soubor", "okno", "Dva soubory byly uloženy.", "Dvě okna byla uložena."),
        ("soubor", "okno", "Pět souborů bylo uloženo.", "Pět oken bylo uloženo."),
        ("soubor", "okno", "Jeden ze souborů je prázdný.", "Jedno z oken je prázdné."),
        ("soubor", "složka", "{name} smazal soubor.", "{name} smazal složku."),
        ("účet", "schránka", "Máte v účtu zprávu.", "Máte ve schránce zprávu."),
        ("košile", "kalhoty", "Tato košile je vyprodaná.", "Tyto kalhoty jsou vyprodané."),
        ("pes", "kočka", "Pes a koza byli venku.", "Kočka a koza byly venku."),
        (
            "pevný disk",
            "paměťová karta",
            "Na pevném disku není místo.",
            "Na paměťové kartě není místo.",
        ),
        (
            "Jan Novák",
            "Eva Malá",
            "Pan Jan Novák přišel a podepsal smlouvu.",
            "Paní Eva Malá přišla a podepsala smlouvu.",
        ),
        ("Svoboda", "Svobodová", "Napište panu Svobodovi.", "Napište paní Svobodové."),
    ],
)
def test_a_term_is_replaced_in_both_directions(czech, old, new, with_old, with_new):
    assert czech.rewrite(with_old, replace={old: new}) == with_new
    assert czech.rewrite(with_new, replace={new: old}) == with_old


@pytest.mark.parametrize(
    ("text", "options", "result"),
    [
        ("Jsem tu novej.", {"speaker": "woman"}, "Jsem tu nová."),
        ("Tenhle soubor je novej.", {"replace": {"soubor": "okno"}}, "Tohle okno je nový."),
        ("Já sem ti to řek.", {"speaker": "woman"}, "Já sem ti to řekla."),
        ("Sledovals ho?", {"address": "vy"}, "Sledoval jste ho?"),
        (
            "Poslal jsem vám soubor, který jste chtěl.",
            {"speaker": "žena", "addressee": "Ž", "address": "ty", "replace": FILE},
            "Poslala jsem ti složku, kterou jsi chtěla.",
        ),
        (
            "Pes honil kočku.",
            {"replace": {"pes": "kočka", "kočka": "pes"}},
            "Kočka honila psa.",
        ),
        ("Otevřete `soubor` a soubor.txt.", {"replace": FILE}, "Otevřete `soubor` a soubor.txt."),
        ("Přišel jsem.", {}, "Přišel jsem."),
        ("", {"speaker": "woman"}, ""),
    ],
)
def test_only_what_must_change_does(czech, text, options, result):
    assert czech.rewrite(text, **options) == result


@pytest.mark.parametrize(
    ("text", "options", "result", "cause"),
    [
        ("Jsem fanoušek.", {"speaker": "woman"}, "Jsem fanoušek.", "the noun 'fanoušek'"),
        ("Jsi učitelka?", {"addressee": "man"}, "Jsi učitelka?", "the noun 'učitelka'"),
        ("Soubor je velký. Smažte ho.", {"replace": FILE}, "Složka je velká. Smažte ji.", "refer"),
        ("Přihlásili jste se.", {"address": "ty"}, "Přihlásil ses.", "several people"),
        ("Pánové, posaďte se.", {"address": "ty"}, "Pánové, posaďte se.", "several people"),
        ("Řekl: „Byl jsem tam.“", {"speaker": "woman"}, "Řekl: „Byl jsem tam.“", "quoted"),
        ("To je Petrův pes.", {"replace": {"Petr": "Jana"}}, "To je Petrův pes.", "'Petrův'"),
        ("Smažte soubor_1.", {"replace": FILE}, "Smažte soubor_1.", "file's name"),
    ],
)
def test_what_may_be_wrong_warns(czech, text, options, result, cause):
    got, warnings = rewritten(czech, text, **options)
    assert got == result
    assert any(cause in warning for warning in warnings), warnings


def test_a_noun_for_both_sexes_does_not_warn(czech):
    assert rewritten(czech, "Jsem dobrý člověk.", speaker="woman") == ("Jsem dobrý člověk.", [])


def test_a_line_does_not_refer_to_the_one_before(czech):
    text = "Soubor je velký.\nSmažte ho.\n"
    assert rewritten(czech, text, replace=FILE) == ("Složka je velká.\nSmažte ho.\n", [])


def test_the_table_of_sentences_keeps_its_figures(czech):
    figures = score(czech, ROWS).figures()
    assert figures["right"] >= 95
    assert figures["silent"] <= 2
    assert figures["needless"] <= 15


@pytest.mark.parametrize(
    ("options", "error", "cause"),
    [
        ({"speaker": "place"}, InputError, "speaker is man or woman"),
        ({"addressee": "x"}, InputError, "addressee is man or woman"),
        ({"address": "oni"}, InputError, "unknown address 'oni'"),
        ({"replace": {"soubor": ""}}, InputError, "cannot replace 'soubor'"),
        ({"replace": "soubor=složka"}, InputError, "maps old terms to new ones"),
        ({"language": "de"}, InputError, "unknown language"),
    ],
)
def test_a_wrong_option_is_named(czech, options, error, cause):
    with pytest.raises(error, match=cause):
        czech.rewrite("Přišel jsem.", **options)


_BY_MEN = [row.text for row in ROWS if row[::2] == ("speaker", "woman")]
_PLAIN_LINES = ["Byl jsem unavený.", "Rád bych šel sám.", "Řekl mi, že jsem se spletl.", "Prší."]


@given(
    st.lists(
        st.tuples(st.sampled_from(_PLAIN_LINES), st.sampled_from([" ", "\n", "\r\n\r\n", "  "]))
    )
)
def test_a_man_s_text_comes_back_as_it_was(czech, lines):
    text = "".join(line + spaces for line, spaces in lines)
    assert czech.rewrite(czech.rewrite(text, speaker="woman"), speaker="man") == text


def test_a_man_s_line_comes_back_unless_it_was_colloquial(czech):
    """Novej and řek come back as nový and řekl, since the feminine does not show the style."""
    standard = [
        line
        for line in _BY_MEN
        if all(token.tag.variant not in "67" for tokens in czech.tag(line) for token in tokens)
    ]
    changed = [
        line
        for line in standard
        if czech.rewrite(czech.rewrite(line, speaker="woman"), speaker="man") != line
    ]
    assert len(standard) > 70
    assert changed == []


@given(
    st.lists(
        st.sampled_from(
            [
                *[
                    "jsem",
                    "ses",
                    "byl",
                    "soubor",
                    "který",
                    "a",
                    ",",
                    ".",
                    "„",
                    "“",
                    "{x}",
                    "<b>",
                    "vy",
                    "by",
                    "se",
                    "ho",
                    "z",
                ],
                "\n",
            ]
        )
    )
)
def test_any_words_are_rewritten_and_keep_their_lines(czech, words):
    text = " ".join(words)
    result = czech.rewrite(text, speaker="woman", address="vy", replace={"soubor": "nové dveře"})
    assert [result.count(mark) for mark in ("\n", "{x}", "<b>", ",")] == [
        text.count(mark) for mark in ("\n", "{x}", "<b>", ",")
    ]


def test_threads_share_one_object(czech):
    subjects = ["Jana", "my", "5 souborů", "děti"] * 8
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda subject: czech.agree("včera odešel", subject), subjects))
    assert results == ["včera odešla", "včera jsme odešli", "včera odešlo", "včera odešly"] * 8


def test_the_command_keeps_a_file_whole_and_names_the_doubtful_line(run):
    text = "\ufeff# Úvod\r\n\r\n```\r\nbyl jsem\r\n```\r\nByl jsem fanoušek.\r\n  Šel jsem"
    done = run("rewrite", "--speaker", "woman", stdin=text)
    assert done.stdout == text.replace("Byl", "Byla").replace("Šel", "Šla")
    assert "<stdin>:6: the noun 'fanoušek'" in done.stderr


def test_workers_give_the_same_text_and_warnings(run):
    text = "Soubor byl smazán a nelze ho obnovit!\n" * 2000
    one, two = (run("rewrite", "--replace", "soubor=složka", "--jobs", n, stdin=text) for n in "12")
    assert (one.stdout, one.stderr) == (two.stdout, two.stderr)
    assert one.stdout.count("Složka byla smazána") == 2000


def test_a_table_gets_a_rewritten_column(run):
    table = 'Klíč;Text\na;"Přišel jsi; vítej"\n\nb;Jsi hrdina.\n'
    done = run("rewrite", "--addressee", "woman", "--column", "Text", stdin=table)
    assert done.stdout.splitlines() == [
        "Klíč;Text;Text (rewritten)",
        'a;"Přišel jsi; vítej";"Přišla jsi; vítej"',
        "",
        "b;Jsi hrdina.;Jsi hrdina.",
    ]
    assert "<stdin>:4: the noun 'hrdina'" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ([], 2, "say what changes"),
        (["--replace", "soubor"], 1, "is not OLD=NEW"),
        (["--replace", "a=b", "--replace", "a=c"], 1, "two replacements"),
    ],
)
def test_the_command_names_a_wrong_option(run, arguments, status, cause):
    assert cause in run("rewrite", *arguments, "Ahoj.", status=status).stderr


def test_a_template_rewrites_by_a_column(run):
    template = 'T={{ "Byl jste vybrán." | rewrite(addressee=Pohlaví) }}'
    done = run("fill", "--add", template, stdin="Jméno;Pohlaví\nEva;Ž\nJan;M\n")
    assert done.stdout.splitlines()[1:] == ["Eva;Ž;Byla jste vybrána.;", "Jan;M;Byl jste vybrán.;"]


def test_the_filter_keeps_spaces():
    jinja = Environment(extensions=["morphcfg.jinja.Czech"])
    template = jinja.from_string("{{ text | rewrite(address='ty') | tojson }}")
    assert json.loads(template.render(text=" Zavřete okno.\n")) == " Zavři okno.\n"


@pytest.mark.parametrize(
    "quotation", ["“Byl jsem tam.”", "„Přišel jsem. Byl jsem tam. Pak jsem odešel.“"]
)
def test_a_quotation_keeps_its_gender_to_its_end(czech, quotation):
    text, warnings = rewritten(czech, f"Řekl: {quotation} Odešel jsem.", speaker="woman")
    assert text == f"Řekl: {quotation} Odešla jsem."
    assert warnings


def test_an_auxiliary_comes_and_goes_without_a_trace(czech):
    assert czech.agree("v USA přistál", "my") == "v USA jsme přistáli"
    assert czech.agree("jsem přišel", "Petr") == "přišel"


def test_only_the_replaced_names_possessive_is_doubted(czech):
    assert not rewritten(czech, "Josefův dům stojí.", replace={"Jan": "Karel"})[1]
    assert rewritten(czech, "Pavlův dům stojí.", replace={"Pavel": "Karel"})[1]


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        (
            r"Hotovo.\nStiskni Enter\nZavři okno",
            {"address": "vy"},
            r"Hotovo.\nStiskněte Enter\nZavřete okno",
        ),
        ("Kdybysem to věděla!", {"speaker": "man"}, "Kdybysem to věděl!"),
        ("Petře, byl jsi skvělý!", {"replace": {"Petr": "Jana"}}, "Jano, byla jsi skvělá!"),
        ("Mluví o svém meči.", {"replace": {"meč": "sekera"}}, "Mluví o své sekeře."),
        ("Paní Kučerová odjela.", {"replace": {"Kučerová": "Kučera"}}, "Pan Kučera odjel."),
        ("Našli mě spoutaného.", {"speaker": "woman"}, "Našli mě spoutanou."),
    ],
)
def test_lines_of_games_and_letters(czech, text, options, expected):
    assert czech.rewrite(text, **options) == expected


@pytest.mark.parametrize(
    ("text", "options", "expected", "cause"),
    [
        (
            "Koupil jsem meč, byl drahý.",
            {"speaker": "woman"},
            "Koupila jsem meč, byl drahý.",
            "byl",
        ),
        ("Jsem vdaná.", {"speaker": "man"}, "Jsem vdaný.", "only one sex"),
        ("Otevři dvě brány.", {"replace": {"brána": "dveře"}}, "Otevři dvě dveře.", "dvoje"),
        ("Byl jste vybrán.", {"addressee": ""}, "Byl jste vybrán.", "is empty"),
    ],
)
def test_what_may_need_another_word_is_named(czech, text, options, expected, cause):
    result, warnings = rewritten(czech, text, **options)
    assert result == expected
    assert any(cause in warning for warning in warnings)
