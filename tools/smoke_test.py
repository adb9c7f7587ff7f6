"""Use each library of an installed morphcfg once, in the ways that old versions have failed in.

Usage, outside the checkout: python smoke_test.py
"""

import json
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import openpyxl
import spacy

_COMMAND = [sys.executable, "-m", "morphcfg"]


def _run(*arguments: str, status: int = 0) -> str:
    """Run a command, and return all that it writes."""
    done = subprocess.run([*_COMMAND, *arguments], capture_output=True, text=True, check=False)
    assert done.returncode == status and "Traceback" not in done.stderr, done
    return done.stdout + done.stderr


def check_workbooks() -> None:
    """Fill a workbook that has rich text and a date in English."""
    _run("fill", "--input", _write("a.csv", "Jméno\nJan\n"), "--add", "A=", "--output", "a.xlsx")
    book = openpyxl.load_workbook("a.xlsx")
    book.active["B2"], book.active["B2"].number_format = 45352, "[$-409]mmmm"
    book.save("a.xlsx")
    with zipfile.ZipFile("a.xlsx") as plain, zipfile.ZipFile("rich.xlsx", "w") as rich:
        for name in plain.namelist():
            runs = b"<r><t>J</t></r><r><rPr><b/></rPr><t>an</t></r>"
            rich.writestr(name, plain.read(name).replace(b"<t>Jan</t>", runs))
    template = "B={{ Jméno | inflect(3) }} {{ A }}"
    _run("fill", "--input", "rich.xlsx", "--add", template, "--output", "b.xlsx")
    assert openpyxl.load_workbook("b.xlsx").active["D2"].value == "Janovi March"


def check_deep_yaml() -> None:
    """Refuse a paradigm file that is nested very deeply."""
    Path("deep").mkdir()
    _write("deep/a.yaml", "paradigms: " + "[" * 100_000)
    assert "a.yaml" in _run("analyze", "--paradigms", "deep", "pes", status=1)


def check_server() -> None:
    """Answer a good request, and refuse a malformed form."""
    command, opener = [*_COMMAND, "serve", "--port", "0"], build_opener(ProxyHandler({}))
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            url = server.stdout.readline().strip()
            assert json.load(opener.open(f"{url}diacritics?data=s+detmi"))["result"] == "s dětmi"
            headers = {"Content-Type": "multipart/form-data; boundary=x"}
            try:
                status = opener.open(Request(f"{url}tag", b"no form", headers)).status
            except HTTPError as error:
                status = error.code
            assert status == 400, status
        finally:
            server.terminate()


def check_spacy() -> None:
    """Lemmatise in a pipeline."""
    pipeline = spacy.blank("cs")
    pipeline.add_pipe("morphcfg")
    assert pipeline("u matky")[1].lemma_ == "matka"


def _write(name: str, text: str) -> str:
    Path(name).write_text(text, "utf-8")
    return name


if __name__ == "__main__":
    for check in (check_workbooks, check_deep_yaml, check_server, check_spacy):
        check()
    print("The oldest declared versions work.")
