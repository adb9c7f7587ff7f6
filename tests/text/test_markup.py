"""Markup is not treated as prose: not by `diacritics`, by the tagger, or in a phrase."""

import pytest

# The Czech words in these lack their diacritics, and must not get them.
MARKUP_SAMPLES = [
    '<a class="tlacitko" title="uz jsem doma">',
    "{{ jmeno }}",
    "{% if clovek %}",
    '<a href="{{ url_for("index") }}" class="tlacitko">',
    '<li {% if x %}class="aktivni"{% endif %} {{ dalsi }} id="zprava">',
    '<button :class="dalsi" (klik)="zprava"id="mesto">',
    '{{ t("a", {"prijmeni": 1}) }}',
    '{% set a = "{}".format(prijmeni) %}',
    "<%= zprava %>",
    "[a][zprava]",
    "\n[zprava]: dalsi-zprava\n",
    "[a](zprava_(dalsi))",
    "``zprava ` dalsi``",
    "\n> ```\n> zprava\n>\n> dalsi\n> ```\n",
    "{jmeno}",
    "%(jmeno)s",
    "$mesto",
    "`vypis --jmeno`",
    "<code>muze byt</code>",
    "<!-- uz\njsem doma -->",
    '<img\n  alt="uz jsem"\n  class="zluty">',
    "\n```\nmesto = nacti(cesta)\n\nvratit mesto\n```\n",
    "<script>\nvar mesto;\n</script>",
    "muj-dulezity-soubor.txt",
    "zprava.PDF",
    "slozka/priloha",
    "/home/uzivatel/slozka",
    r"C:\Moje slozka nova\priloha",
    "https://priklad.cz/zpravy/mesto",
    "muj_soubor",
    "#nejlepsi",
]


@pytest.mark.parametrize("markup", MARKUP_SAMPLES)
def test_diacritics_leaves_markup_alone_and_restores_the_prose_around_it(czech, markup):
    assert czech.restore_diacritics(f"Prijdu {markup} zitra") == f"Přijdu {markup} zítra"


def test_the_text_of_a_link_and_a_comparison_are_prose(czech):
    assert czech.restore_diacritics("[Dalsi](navod/zacatek)") == "[Další](navod/zacatek)"
    assert czech.restore_diacritics("a < b,\nkdyz x > 1") == "a < b,\nkdyž x > 1"


def test_the_byte_order_mark_and_the_line_ends_stay(run):
    assert run("diacritics", stdin="\ufeffs detmi\r\n").stdout == "\ufeffs dětmi\r\n"


def test_the_tagger_looks_past_a_tag(czech):
    text = "<p>Šel k <b>matce</b>.</p><p>Spal.</p>"
    first, second = czech.tag(text)
    assert [token.lemma for token in first] == [
        "<p>",
        "jít",
        "k",
        "<b>",
        "matka",
        "</b>",
        ".",
        "</p>",
    ]
    assert (first[0].upos, first[4].tag.case) == ("SYM", "3")
    assert "".join(token.form + token.spaces_after for token in first + second) == text
    assert czech.tag_tokens(["<p>"])[0].tag == first[0].tag


def test_a_phrase_is_declined_around_markup(czech):
    assert czech.count(5, "{name}") == "5 {name}"
    assert czech.inflect("pan {{ jmeno }}", 5) == "pane {{ jmeno }}"
    assert czech.inflect("<b>Jan</b> Novák", 2) == "<b>Jana</b> Nováka"
