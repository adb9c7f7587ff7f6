"""The examples of the README and the docs print what they show."""

import doctest
import os
import re
import shlex
import shutil
import subprocess

import pytest
from conftest import COMMAND, ROOT

from morphcfg.compiler.book import book_of, builtin_book
from morphcfg.compiler.paradigm import check_book

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
TUTORIAL = ROOT / "docs/grammars.md"  # whose YAML is a grammar by itself, which its commands use
NAMED_FILE = r"```yaml\n# (\S+)\n(.*?)```"
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def pages_with(language, pages=PAGES):
    found = {
        page.name: re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.S)
        for page in pages
    }
    return [pytest.param(blocks, id=name) for name, blocks in found.items() if blocks]


@pytest.fixture
def folder(tmp_path, monkeypatch, czech):
    """A folder with the examples and the tutorial's files, and with `morphcfg` on the path."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for name, text in re.findall(NAMED_FILE, TUTORIAL.read_text(encoding="utf-8"), re.S):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/morphcfg").write_text(f'#!/bin/sh\nexec {shlex.join(COMMAND)} "$@"\n')
    (tmp_path / "bin/morphcfg").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("blocks", pages_with("console"))
def test_commands(blocks, folder):
    for command, shown in re.findall(
        r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks), re.M
    ):
        done = subprocess.run(
            command,
            shell=True,
            input="",
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        assert doctest.OutputChecker().check_output(shown, done.stdout, LOOSELY), (
            command + "\n" + done.stdout
        )


@pytest.mark.parametrize("blocks", pages_with("pycon"))
def test_python(blocks, folder):
    session = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, "page", None, 0)
    assert doctest.DocTestRunner(optionflags=LOOSELY).run(session).failed == 0


@pytest.mark.parametrize("blocks", pages_with("yaml", [page for page in PAGES if page != TUTORIAL]))
def test_paradigms(blocks):
    book = book_of([(block, "page") for block in blocks], builtin_book())
    own = [name for name, node in book.paradigms.items() if node.file == "page"]
    assert own
    check_book(book, own)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub("```.*?```", "", page.read_text(encoding="utf-8"), flags=re.S)
    for target in re.findall(r"\]\((?!http)([^)#]+)", prose):
        assert (page.parent / target).exists(), target
