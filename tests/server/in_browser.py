"""The page in headless Chromium: `make browser-test`. `make test` does not collect this file."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from serving import serving

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def site(czech):
    with serving() as address, sync_playwright() as playwright:
        yield address, playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def page(site):
    address, browser = site
    page, faults = browser.new_page(base_url=address, viewport={"width": 375, "height": 700}), []
    page.on("pageerror", faults.append)
    page.on(
        "request", lambda request: request.url.startswith(address) or faults.append(request.url)
    )
    yield page
    assert faults == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.close()


def test_a_word_by_keyboard_and_by_its_link(page):
    page.goto("/")
    page.locator("#q").press_sequentially("matce\n")
    expect(page.locator("mark")).to_have_text(["matce", "matce"])
    page.get_by_text("Česky").press("Enter")
    page.reload()
    expect(page.locator(".readings")).to_contain_text("dativ")
    expect(page.locator(".cut span")).to_have_text(["matc", "e"])


def test_a_phrase_and_a_guess(page):
    page.goto("/?q=Policie České republiky")
    expect(page.get_by_text("Policií České republiky")).to_be_visible()
    page.goto("/?q=blafxkami")
    expect(page.locator(".guess").first).to_be_visible()


def test_a_sentence_offers_diacritics_and_lost_readings(page):
    page.goto("/?q=Rano jsem je hnal domu.")
    page.get_by_role("link", name="Ráno jsem je hnal domů.").last.click()
    expect(page.locator(".token b").first).to_have_text("Ráno")
    page.locator(".token").nth(2).click()
    page.reload()
    expect(page.locator(".readings").last).to_contain_text("být")


def test_text_stays_text(page):
    page.goto("/?q=<img src=x onerror=alert(1)>")
    expect(page.locator(".token").first).to_be_visible()
    page.goto("/?view=parse&grammar=S -> '<img>'&tokens=<img>")
    expect(page.locator("svg .leaf").first).to_have_text("<img>")
    assert page.locator("img").count() == 0


@pytest.mark.parametrize("algorithm", ["chart", "ghr", "shift-reduce"])
def test_the_workbench_steps(page, algorithm):
    page.goto(f"/?view=parse&algorithm={algorithm}&step=1")
    expect(page.locator("#parsed h2").first).to_have_text("Trees: 2")
    page.get_by_role("button", name="Next").click()
    page.reload()
    expect(page.locator(".steps li")).to_have_count(2)


def test_a_mistake_in_a_grammar_is_shown(page):
    page.goto("/?view=parse&grammar=S")
    expect(page.get_by_role("alert")).to_contain_text("grammar:1:")
