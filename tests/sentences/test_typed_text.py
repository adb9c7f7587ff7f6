"""Text as people type it."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphcfg.text.cleaning import without_diacritics


@pytest.mark.parametrize(
    ("text", "form", "lemma", "tag"),
    [
        ("Šel se psem.", "se", "s", "RV--7"),
        ("Zabývá se sportem.", "se", "se", "P7"),
        ("Přijdu v neděli.", "neděli", "neděle", "NNFS4"),
        ("Zboží můžete vrátit.", "Zboží", "zboží", "NNNS4"),
        ("Pane Nováku, pojďte.", "Pane", "pan", "NNMS5"),
        ("bydlím v praze u petra nováka", "praze", "Praha", "NNFS6"),
        ("bydlím v praze u petra nováka", "nováka", "Novák", "NNMS2"),
        ("Stálo to 5 mil. Kč a víc.", "mil", "milion", "NNIXX"),
        ("Je to na Facebook'u.", "Facebook'u", "Facebook", "NNIS6"),
        ("Jez pomalu a nepij tolik.", "Jez", "jíst", "Vi-S"),
        ("Věc sp. zn. 5 C 12/2020 trvá.", "zn", "značka", "NNFXX"),
        ("koupil např. chleba", "např", "například", "Db"),
        ("jablka, hrušky atd", "atd", "atd", "Db"),
        ("Vař 10 min. a pak slij.", "min", "minuta", "NNFXX"),
        ("Přidej 2 l vody.", "l", "litr", "NNIXX"),
        ("Přišel v 5 s přáteli.", "s", "s", "RR--7"),
        ("Běžel 30 s.", "s", "sekunda", "NNFXX"),
        ("Našel to na Google'u.", "Google'u", "Google", "NNIS6"),
        ("prijdu zitra vecer", "prijdu", "přijít", "VB"),
        ("Stálo to 10 000 korun.", "10 000", "10 000", "C="),
        ("Přátelé, děkuji vám.", "Přátelé", "přítel", "NNMP5"),
        ("Dej mobil, punkáči!", "punkáči", "punkáč", "NNMS5"),
        ("Texty mi ukaž.", "Texty", "text", "NNIP4"),
        ("Díky!", "Díky", "dík", "NN"),
        ("Předehřejte na 170 °C.", "C", "C", "NNIXX"),
    ],
)
def test_talk(czech, text, form, lemma, tag):
    token = next(token for token in next(czech.tag(text)) if token.form == form)
    assert (token.lemma, token.tag[: len(tag)]) == (lemma, tag)


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("ahoj. jak se máš? já dobře.", 3),
        ("Viz kap. 2.3. Další text následuje.", 2),
        ("Chybí mu vitamin C. Musí ho brát.", 2),
        ("Mluvil s panem\nNovákem o počasí.", 1),
        ("Přišel pan K. Novák a odešel.", 1),
        ("koupil např. chleba a 2. díl.", 1),
        ("Stálo to 5 mil. Kč a víc.", 1),
        ("Ušel pět mil. Pak spal.", 2),
        ("Věc sp. zn. 5 C 12/2020 trvá.", 1),
        ("Přišel genmjr. Novák.", 1),
        ("DNE 17. LISTOPADU BUDE ZAVŘENO. DĚKUJEME.", 2),
        ("Zaplatil 200 tis. EUR.", 1),
        ("Podle ust. § 2079 to tvrdí Svoboda a kol. (2010).", 1),
        ("Bylo to fajn :) Zítra zase.", 2),
        ("Díky moc. :-) Ozvu se.", 2),
        ("„Kam jdeš?“ zeptal se.", 1),
    ],
)
def test_sentence_ends(czech, text, count):
    assert len(list(czech.tag(text))) == count


@given(st.text(alphabet="aá1 0.,\n\r-Z?", max_size=40), st.booleans())
def test_offsets_point_into_the_text(czech, text, lines):
    for sentence in czech.tag(text, lines=lines):
        for token in sentence:
            own = text[token.start : token.end]
            assert own == token.form or "-" in own  # a broken word is joined


def test_a_line_is_a_sentence(run):
    done = run("tag", "--from", "lines", "--format", "jsonl", stdin="Jdu. Spím.\n\na ty\n")
    sentences = [json.loads(line)["tokens"] for line in done.stdout.splitlines()]
    assert list(map(len, sentences)) == [4, 0, 2]
    assert (sentences[2][1]["start"], sentences[2][1]["end"]) == (14, 16)


@pytest.mark.parametrize(
    ("source", "output", "text"),
    [
        ("text", "conllu", "Šel k matce,\naby spal. Kdo tam byl?\n\n"),
        ("lines", "jsonl", "Šel k matce, aby se tam vyspal\n\n"),
        ("vertical", "conllu", "<s>\nŠel\nk\nmatce\n</s>\n"),
    ],
)
def test_jobs_change_nothing(run, source, output, text):
    command = ("tag", "--from", source, "--format", output)
    assert (
        run(*command, "--jobs", 2, stdin=text * 4000).stdout
        == run(*command, stdin=text * 4000).stdout
    )


def test_a_vertical_has_entities_and_ids(run):
    text = '<doc id="d1">\n<s id="d1:7">\n&quot;\nAno\n</s>\n</doc>\n'
    assert run("tag", "--from", "vertical", stdin=text).stdout.splitlines()[:3] == [
        "# newdoc id = d1",
        "# sent_id = d1:7",
        '# text = " Ano',
    ]
    assert (
        "&quot;\t&quot;\tZ:"
        in run("tag", "--from", "vertical", "--format", "vertical", stdin=text).stdout
    )


def test_conllu_has_its_guesses_renewed(run):
    rows = [("matka", "Guessed=Yes|A=b"), ("blafxka", "_")]
    text = "".join(
        f"{at}\t{form}" + "\t_" * 7 + f"\t{misc}\n" for at, (form, misc) in enumerate(rows, 1)
    )
    lines = run("tag", "--from", "conllu", stdin=text).stdout.splitlines()
    assert [line.rpartition("\t")[2] for line in lines[:2]] == ["A=b", "Guessed=Yes"]


@pytest.mark.parametrize(
    ("typed", "restored"),
    [
        (
            "Koupil si novy byt.\r\n  Muze tam byt rad.",
            "Koupil si nový byt.\r\n  Může tam být rád.",
        ),
        ("PRILIS ZLUTOUCKY kun", "PŘÍLIŠ ŽLUŤOUČKÝ kůň"),
        (
            "viz https://priklad.cz/mesto a muj_soubor.txt",
            "viz https://priklad.cz/mesto a muj_soubor.txt",
        ),
        ("přilis dobry", "přilis dobrý"),
        ("Prisla Jana Blafleyova.", "Přišla Jana Blafleyová."),
        ("Rekl to Peter Bone v Londyne.", "Řekl to Peter Bone v Londýně."),
        ("45lety muz a pet milionu lidi", "45letý muž a pět milionů lidí"),
        ("nejdulezi-\ntejsi vec", "nejdůleži-\ntější věc"),
    ],
)
def test_diacritics(czech, run, typed, restored):
    assert czech.restore_diacritics(typed) == run("diacritics", stdin=typed).stdout == restored


@pytest.mark.parametrize(
    "text",
    [
        "Rada hl. m. Prahy schválila nový tarif PID.",
        "Píseň Bone zpívá Marta.",
        "the sale price is final",
        "Der Hund ist nicht mit uns.",
    ],
)
def test_correct_or_foreign_text_keeps_its_spelling(czech, text):
    assert czech.restore_diacritics(text) == text


def test_one_bare_word_shows_that_a_sentence_lacks_diacritics(czech):
    restored = czech.restore_diacritics("Cena je 500 Kč a muze to byt zitra.")
    assert restored == "Cena je 500 Kč a může to být zítra."


def test_a_known_word_beats_a_guessed_name(czech):
    token = czech.tag_tokens(["Podle", "Pirátů", "má", "každý", "právo", "na", "soukromí", "."])[1]
    assert (token.lemma.lower(), token.guessed) == ("pirát", False)


@given(st.text(alphabet="aeszcrŽ .-\n\t1\u0301\xad", max_size=30))
def test_nothing_but_diacritics_changes(czech, text):
    assert without_diacritics(czech.restore_diacritics(text)) == without_diacritics(text)


def test_bare_text_is_tagged(run):
    assert (
        "detmi\tdítě"
        in run("tag", "--ignore-diacritics", "--format", "vertical", "Sel s detmi.").stdout
    )


@pytest.mark.parametrize(
    ("text", "symbols"),
    [
        ("Díky :-)", [":-)"]),
        ("ok ;) :DD xD ^^", [";)", ":DD", "xD", "^^"]),
        ("děkuju:) ach :'(", [":)", ":'("]),
        ("(viz 1:2) a:Dana", []),
    ],
)
def test_a_smiley_is_one_symbol(czech, text, symbols):
    assert [token.form for token in next(czech.tag(text)) if token.upos == "SYM"] == symbols


def test_the_diacritics_that_were_typed_count(czech):
    assert {own.lemma for own in czech.analyze("šít", ignore_diacritics=True)} == {"šít"}
    assert next(czech.tag("v Přibrami", ignore_diacritics=True))[1].lemma == "Příbram"


def test_a_name_in_small_letters_goes_before_a_guess(czech):
    assert czech.lemmatize("praze", guess=True) == "Praha"
