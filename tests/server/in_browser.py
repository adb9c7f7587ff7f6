"""The page in headless Chromium: `make browser-test`. `make test` does not collect this file."""

import re
import shutil
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect, sync_playwright
from serving import serving

from morphcfg.cfg.workbench import ALGORITHMS

PHONE = {"width": 375, "height": 700}
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def site(czech):
    """The URL of a running server, and a browser."""
    with serving() as address, sync_playwright() as playwright:
        yield address, playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def page(site):
    """A tab of a phone's size. A script's error, a foreign request or a wide page fails a test."""
    address, browser = site
    page, faults = browser.new_page(base_url=address, viewport=PHONE), []
    page.on("pageerror", faults.append)
    page.on(
        "request", lambda request: request.url.startswith(address) or faults.append(request.url)
    )
    yield page
    assert faults == []
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    page.close()


def visit(page, **state):
    """Open the page with this state in its URL, and wait until its answer is drawn."""
    page.goto(f"/?{urlencode(state)}")
    page.wait_for_selector("[aria-busy=false]")


# Words and sentences


@pytest.mark.parametrize(
    ("text", "view", "shown"),
    [
        ("smát se", "Word", "směješ se"),
        ("stát", "Word", "stojím"),
        ("Ústí nad Labem", "Phrase", "Ústím nad Labem"),
        ("Pospíšil Petr", "Phrase", "Pospíšilem Petrem"),
        ("Dobrý den, jak se máte?", "Sentence", "mít"),
        ("Prijdu zitra – mozna.", "Sentence", "Přijdu zítra – možná."),
        ("sel jsem s detmi", "Sentence", "dítě"),
        ("Ahoj Petře", "Sentence", "interjection"),
        ("Mám dvě děti.", "Sentence", "mít"),
        ("Je zima", "Sentence", "být"),
        ("Dítě pláče.", "Sentence", "Dependency tree"),
        ("Dobrý den,\nposílám fakturu.\nJan Novák\nředitel\nAlfa s.r.o.", "Sentence", "posílat"),
        ("Cena je 500 Kč a zaplatim zitra", "Sentence", "zaplatím zítra"),
        ("Eva Malá\n\n", "List", "Evo Malá"),
        ("smál ses", "Word", "směješ se"),
        ("dal sis", "Word", "dáš si"),
        ("Děkuji.", "Word", "děkovali"),
        ("budu psát", "Word", "píšu"),
        ("1 250 Kč", "Phrase", "tisíc dvě stě padesát korun"),
        ("vyjímka", "Word", "výjimka"),
        ("Jana Nováková\nPetr Svoboda", "List", "Petře Svobodo"),
    ],
)
def test_a_text_gets_its_view(page, text, view, shown):
    visit(page, q=text)
    expect(page.locator(".views [aria-current]")).to_have_text(view)
    expect(page.locator("#answer")).to_contain_text(shown)


def test_a_word_by_keyboard_alone(page):
    page.goto("/")
    expect(page.locator("#q")).to_be_focused()
    page.keyboard.type("matce\n")
    expect(page.locator("mark")).to_have_text(["matce", "matce"])
    expect(page).to_have_title("matce – morphcfg")
    for key in ("Tab", "Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".token")).to_have_count(1)
    expect(page.locator("#as-sentence")).to_be_focused()


def test_the_table_comes_first_and_marks_a_negated_form(page):
    visit(page, q="jarní")
    expect(page.locator("table").first).to_be_in_viewport()
    visit(page, q="nevidím")
    expect(page.locator("mark")).to_have_text(["vidím"])
    visit(page, q="nebojte se")
    expect(page.locator("mark")).to_have_text(["bojte se"])
    expect(page.locator(".notice")).to_contain_text("negated")


def test_a_known_word_is_not_corrected(page):
    visit(page, q="rada")
    expect(page.locator("table").first).to_contain_text("radou")
    expect(page.locator(".notice")).to_have_count(0)


def test_an_unknown_word_is_corrected_or_marked(page):
    visit(page, q="mesto")
    expect(page.locator(".notice a").first).to_have_text("město")
    expect(page.locator("table")).to_have_count(0)
    page.get_by_text("guess its forms").click()
    expect(page.locator(".guess").first).to_be_in_viewport()


def test_a_column_is_copied_in_the_case_chosen(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    visit(page, q="Jana Nováková\n\nPetr Svoboda")
    page.select_option("#case", "3")
    expect(page.locator("table")).to_contain_text("Janě Novákové")
    page.click("#copy")
    expect(page.locator("output")).to_have_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == "Janě Novákové\n\nPetru Svobodovi"


def copied(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.click("#copy")
    expect(page.locator("output")).to_have_text("Copied.")
    return page.evaluate("navigator.clipboard.readText()")


def test_a_column_keeps_its_empty_cells_and_its_spelling(page):
    visit(page, q="\nJan Muller\n\nEva Mala\n", case="salutation")
    assert copied(page) == "\nVážený pane Mullere\n\nVážená paní Mala\n"


def test_the_old_column_cannot_be_copied_while_the_new_one_is_coming(page):
    visit(page, q="Jana Nováková\nPetr Svoboda")
    delayed_calls = []
    page.route("**/look", lambda route: delayed_calls.append(route))
    page.select_option("#case", "3")
    expect(page.locator("#copy")).to_be_disabled()
    page.wait_for_timeout(200)  # for the request to reach the route
    delayed_calls[0].continue_()
    assert copied(page) == "Janě Novákové\nPetru Svobodovi"


def test_a_list_is_told_to_be_people_and_its_doubtful_rows_are_settled(page):
    visit(page, q="Kolín\nNikola Krejčí\nSaša Janů", case="salutation")
    page.select_option("#kind", "person")
    page.wait_for_selector("[aria-busy=false]")
    page.fill("#answer-2", "Ahoj Sašo")
    page.select_option("#kind-1", "woman")
    expect(page.locator("#answer-1")).to_have_value("Vážená paní Krejčí")
    assert copied(page) == "Vážený pane Kolíne\nVážená paní Krejčí\nAhoj Sašo"


def test_an_edited_column_is_not_copied_stale_and_keeps_its_choices(page):
    visit(page, q="Jan Malý\nSaša Krejčí", case="salutation", kind="person", settled="1:woman")
    page.fill("#q", "Česká pošta\nJan Malý\nSaša Krejčí")
    page.click("#copy")
    expect(page.locator("output")).to_contain_text("Not copied")
    page.get_by_role("button", name="Look").click()
    expect(page.locator("#answer-2")).to_have_value("Vážená paní Krejčí")
    expect(page.locator("#kind")).to_have_value("person")
    expect(page.locator("tr").first).to_contain_text("may be a person or not")
    page.get_by_role("button", name="Change: Jan Malý").click()
    page.fill("#answer-1", "Ahoj Honzo")
    assert copied(page).splitlines()[1] == "Ahoj Honzo"


def test_only_the_cells_of_the_word_that_is_meant_are_marked(page):
    visit(page, q="smějí se")
    expect(page.locator("#answer h2 b")).to_have_text(["smát se"])
    visit(page, q="nešťastný")
    expect(page.locator("mark")).to_have_text(["nešťastný"] * 6)  # five cases and the degree


def test_the_tags_are_those_of_the_restored_text(page):
    visit(page, q="Mam rad pivo.")
    expect(page.locator(".token b")).to_have_text(["Mám", "rád", "pivo", "."])
    page.get_by_text("Take it as typed").click()
    expect(page.locator(".token b").first).to_have_text("Mam")


def test_two_cuts_of_a_word_are_explained_only_if_they_differ(page):
    for word, count in (("matce", 1), ("hradu", 0)):
        visit(page, q=word)
        expect(page.get_by_text("The tree cuts")).to_have_count(count)


def test_a_sentence_has_its_tree_and_its_rewrites(page):
    visit(page, q="Koupil jsem ti 2 knihy.")
    expect(page.locator(".tree")).to_have_attribute("aria-label", re.compile("knihy: obj Koupil"))
    expect(page.locator(".rewrite mark")).to_have_text(["Koupila", "vám", "dvě"])


def test_a_phone_shows_the_marked_cell_and_the_whole_text(page):
    visit(page, q="psali byste")
    expect(page.locator("mark").first).to_be_in_viewport()
    visit(page, q="Ráno jsem je hnal domů, ale potom se zase všichni vrátili.")
    assert page.locator("#q").evaluate("box => box.scrollHeight <= box.clientHeight")


def test_counting_salutations_and_the_family(page):
    visit(page, q="koruna")
    page.fill("#number", "22")
    page.click("#count")
    expect(page.locator("#answer")).to_contain_text("dvacet dva korun")
    visit(page, q="Ing. Jan Novák")
    expect(page.locator("#answer")).to_contain_text("Vážený pane Nováku")
    visit(page, q="učitel")
    page.get_by_role("link", name="učitelka", exact=True).click()
    expect(page.locator("#q")).to_have_value("učitelka")


def test_a_token_opens_in_sight_and_links_to_its_table(page):
    visit(page, q="Ráno jsem je hnal domů, ale potom se zase všichni vrátili na louku za lesem.")
    expect(page.locator(".token code").first).to_be_visible()
    page.click("#token-2")
    expect(page.locator(".details")).to_be_in_viewport()
    page.click("#to-language")
    expect(page.locator("#token-2")).to_have_attribute("aria-pressed", "true")
    page.get_by_text("Tabulka tvarů").click()
    expect(page.locator("#answer h2 b").first).to_have_text("on")


def test_doubts_and_errors_are_in_czech(page):
    visit(page, q="Nikola Krejčí", lang="cs")
    expect(page.locator(".doubt").first).to_contain_text("může to být i")
    visit(page, view="parse", grammar="S -> NP", tokens="a", lang="cs")
    expect(page.get_by_role("alert")).to_contain_text("pravidlo")


def test_the_language_switch_keeps_what_is_being_typed(page):
    visit(page, q="matka")
    page.fill("#q", "otec")
    page.click("#to-language")
    expect(page.locator("#to-language")).to_have_text("English")
    expect(page.locator("#q")).to_have_value("otec")


def test_a_slow_answer_shows_that_it_is_coming(page):
    visit(page, q="matka")
    delayed_calls = []
    page.route("**/look", lambda route: delayed_calls.append(route))
    page.fill("#q", "otec")
    page.keyboard.press("Enter")
    expect(page.locator("#answer > *").first).to_have_css("opacity", "0.35")
    delayed_calls[0].continue_()
    expect(page.locator("#answer")).to_contain_text("otcem")


def test_text_stays_text(page):
    visit(page, q="<img src=x onerror=alert(1)>")
    expect(page.locator(".token").first).to_be_visible()
    visit(page, view="parse", grammar="S -> '<img>'", tokens="<img>")
    expect(page.locator("svg .leaf").first).to_have_text("<img>")
    assert page.locator("img").count() == 0


# The workbench


@pytest.mark.parametrize(
    ("grammar", "tokens", "cause"),
    [
        ("S", "a", "grammar:1:"),
        ("S -> 'a' 'dog'", "a dgo", "'dgo'"),
        ("S -> Nuon\nNoun -> 'dog'", "dog", "grammar:1:6"),
        ("S -> N\nN -> dog", "dog", "quotes"),
        ("% start T\nS -> 'a'", "a", "start symbol"),
    ],
)
def test_no_tree_has_a_cause(page, grammar, tokens, cause):
    visit(page, view="parse", grammar=grammar, tokens=tokens)
    expect(page.locator("#parsed .error, #parsed .cause").first).to_contain_text(cause)


def test_every_tree_is_drawn_and_tokens_may_be_characters(page):
    visit(page, view="parse", grammar="S -> S S | 'a'", tokens="aaaaa")
    page.check("#chars")
    expect(page.locator("#parsed h2").first).to_have_text("Trees: 14")
    expect(page.locator(".tree")).to_have_count(14)


def test_a_typed_grammar_outlives_the_tab_the_example_and_a_reload(page):
    visit(page, view="parse")
    page.fill("#grammar", "S -> 'mine'")
    for step in (lambda: page.click("#to-look"), lambda: page.click("#to-parse"), page.reload):
        step()
    expect(page.locator("#grammar")).to_have_value("S -> 'mine'")
    page.select_option("#example", "arithmetic.cfg")
    expect(page.locator("#parsed h2").first).to_have_text("Trees: 1")
    page.fill("#grammar", "S -> 'another'")
    page.select_option("#example", label="your grammar 1")
    expect(page.locator("#grammar")).to_have_value("S -> 'mine'")


@pytest.mark.parametrize("algorithm", ["chart", "cyk", "earley", "ghr", "shift-reduce"])
def test_steps_open_at_the_start_and_lead_to_a_tree(page, algorithm):
    visit(page, view="parse", algorithm=algorithm)
    expect(page.locator(".steps li")).to_have_count(1)
    page.click("#next")
    page.click("#to-language")
    expect(page.locator("#next")).to_have_text("Dál")
    expect(page.locator(".steps li")).to_have_count(2)
    page.click("#toTree")
    expect(page.locator(".current.found")).to_be_visible()


def test_next_keeps_the_scroll_and_the_edge_in_sight(page):
    visit(page, view="parse", step=22)
    page.locator("#next").evaluate("button => button.scrollIntoView()")
    scrolled = page.evaluate("scrollY")
    page.click("#next")
    expect(page.locator(".now text")).to_be_in_viewport(ratio=0.9)
    assert page.evaluate("scrollY") == scrolled


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_failed_unification_is_the_last_step(page, algorithm):
    grammar = "S -> N[n=?n] V[n=?n]\nN[n=pl] -> 'dogs'\nV[n=sg] -> 'barks'"
    visit(page, view="parse", grammar=grammar, tokens="dogs barks", algorithm=algorithm, step=999)
    expect(page.locator(".current")).to_contain_text("does not unify")


def test_a_time_out_advises_another_algorithm(page):
    page.route("**/parse", lambda route: route.fulfill(status=422))
    visit(page, view="parse")
    expect(page.get_by_role("alert")).to_contain_text("chart or earley")


def opened_elsewhere(site, url):
    """Return the grammar that a link shows in a browser that has stored nothing."""
    with site[1].new_context() as profile:
        stranger = profile.new_page()
        stranger.goto(url)
        stranger.wait_for_selector("[aria-busy=false]")
        return stranger.input_value("#grammar")


def test_a_link_brings_its_grammar_to_another_browser(page, site):
    visit(page, view="parse")
    page.fill("#grammar", "S -> 'mine'")
    assert opened_elsewhere(site, page.evaluate("location.href")) == "S -> 'mine'"
    for label in ("arithmetic.cfg", "your grammar 1"):
        page.select_option("#example", label=label)
        page.wait_for_selector("[aria-busy=false]")
    assert opened_elsewhere(site, page.evaluate("location.href")) == "S -> 'mine'"


def test_a_link_without_its_grammar_says_so(page):
    visit(page, view="parse", example="own1")
    expect(page.get_by_role("alert")).to_contain_text("does not have")


def test_two_tabs_keep_each_other_s_grammars(site):
    address, browser = site
    with browser.new_context(base_url=address) as profile:
        first, second = profile.new_page(), profile.new_page()
        visit(first, view="parse")
        first.fill("#grammar", "S -> 'a'")
        second.goto(first.evaluate("location.href"))
        second.wait_for_selector("[aria-busy=false]")
        first.fill("#grammar", "S -> 'b'")
        second.wait_for_function("JSON.stringify(localStorage).includes(`'b'`)")
        second.fill("#grammar", "S -> 'c'")
        for label, grammar in (("your grammar 2", "S -> 'c'"), ("your grammar 1", "S -> 'b'")):
            first.select_option("#example", label=label)
            expect(first.locator("#grammar")).to_have_value(grammar)


def test_a_grammar_of_an_older_page_can_be_named_and_deleted(page):
    visit(page, view="parse")
    older = {"own1": {"grammar": "S -> 'old'", "tokens": "old", "chars": False}}
    page.evaluate("older => localStorage.setItem('own', JSON.stringify(older))", older)
    visit(page, view="parse", example="own1")
    expect(page.locator("#grammar")).to_have_value("S -> 'old'")
    page.fill("#name", "homework")
    page.reload()
    expect(page.locator("#example option:checked")).to_have_text("homework")
    page.click("#delete")
    expect(page.locator("#example")).not_to_contain_text("homework")


def test_a_newer_parse_cancels_the_one_before(page):
    visit(page, view="parse")
    page.route("**/parse", lambda route: None)
    with page.expect_request("**/parse"):
        page.select_option("#algorithm", "cyk")
    with page.expect_event("requestfailed"):
        page.select_option("#algorithm", "earley")


def test_the_longest_example_reaches_its_last_step_in_czech(page):
    visit(page, view="parse", example="arithmetic.cfg", algorithm="top-down", step=9999, lang="cs")
    expect(page.locator("output")).to_have_text("5065 / 5065")
    expect(page.locator(".current")).to_contain_text("ve frontě")
    expect(page.locator(".current")).to_be_in_viewport()


def test_a_phone_shows_the_result_of_a_parse(page):
    visit(page, view="parse")
    page.get_by_role("button", name="Parse").click()
    expect(page.locator("#parsed h2").first).to_be_in_viewport()
    page.click("#next")
    expect(page.locator(".current")).to_be_in_viewport()


def test_the_current_step_has_the_colour_of_text_in_dark_mode(page):
    page.emulate_media(color_scheme="dark")
    visit(page, view="parse")
    ink = page.evaluate("getComputedStyle(document.body).color")
    expect(page.locator(".steps li").last).to_have_css("color", ink)


@pytest.mark.parametrize(
    ("grammar", "tokens", "shown"),
    [
        ("E -> 'a' E'\nE' -> '+' E' | '[' |", "a + +", "Trees: 1"),
        ("S -> ‘a’", "a", "curly"),
        ("S -> 'z\u030cena'", "žena", "Trees: 1"),
        ("S -> NP-SBJ NP\nNP-SBJ -> 'a'", "a", "grammar:1:13"),
        ("S -> S S | 'a' |", "a a a a a a a a b", "'b'"),
        ("S0 -> 'a'", "a", "S0 → 'a'"),
    ],
)
def test_the_workbench_reads_what_students_type(page, grammar, tokens, shown):
    algorithm = "top-down" if "b" in tokens else "cyk"
    visit(page, view="parse", grammar=grammar, tokens=tokens, algorithm=algorithm)
    expect(page.locator("#parsed")).to_contain_text(shown)
