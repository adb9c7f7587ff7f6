"""Imports point one way, as docs/architecture.md draws them."""

import ast
import re
import subprocess
import sys

import pytest
from conftest import ROOT

PACKAGE = ROOT / "morphcfg"
PARTS = sorted({p.relative_to(PACKAGE).parts[0] for p in PACKAGE.rglob("[!_]*.py")})
PAGE = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
ORDER = re.findall(r"^(\w+)(?:/|\.py)(?: |$)", PAGE, re.M)


def nodes(part):
    for path in [PACKAGE / part] if part.endswith(".py") else (PACKAGE / part).rglob("*.py"):
        yield from ((path, node) for node in ast.walk(ast.parse(path.read_bytes())))


@pytest.mark.parametrize("part", PARTS)
def test_a_part_imports_only_from_those_below_it(part):
    allowed = ["__version__", "_binaries", *ORDER[ORDER.index(part.removesuffix(".py")) :]]
    for path, node in nodes(part):
        if isinstance(node, ast.Import | ast.ImportFrom):
            start = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for package, *parts in ((start + alias.name).split(".") for alias in node.names):
                assert package != "morphcfg" or parts[0] in allowed, f"{path} imports {parts[0]}"


@pytest.mark.parametrize("part", ORDER[: ORDER.index("morphology")])
def test_no_view_reaches_into_the_library(part):
    for path, node in nodes(part):
        if isinstance(node, ast.Attribute) and re.match("_(?!_|replace|exit)", node.attr):
            assert ast.unparse(node.value) == "self", f"{path} uses {ast.unparse(node)}"


def test_analysis_loads_neither_the_compiler_nor_the_tagger(czech):
    code = "import sys, morphcfg; morphcfg.Morphology().analyze('matce'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True, cwd=ROOT).split()
    assert "morphcfg.dictionary.lookup" in loaded
    assert {"yaml", "numpy", "morphcfg.compiler.build"}.isdisjoint(loaded)
    assert "morphcfg.sentences.tagger" not in loaded
