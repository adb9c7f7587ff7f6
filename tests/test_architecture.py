"""Imports point one way, as docs/architecture.md draws them."""

import ast
import re
import subprocess
import sys

import pytest
from conftest import ROOT

PACKAGE = ROOT / "morphcfg"
# A checkout compiles when its sources change, and a user's files are compiled when they are read.
ON_DEMAND = {("builtin", "compiler"), ("loading", "compiler")}


def layers():
    """Each module's row in the page's table, counted from the top."""
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| \d+ \|(.*?)\|", page, re.M)
    return {name: at for at, row in enumerate(rows) for name in re.findall(r"`(\w+)/?`", row)}


def imports(path):
    """Each part of morphcfg that a file imports, and whether it does so at the top."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            start = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for package, *parts in ((start + alias.name).split(".") for alias in node.names):
                if package == "morphcfg" and parts[0] != "__version__":
                    yield parts[0], node in tree.body


@pytest.mark.parametrize(
    "part", sorted({p.relative_to(PACKAGE).parts[0] for p in PACKAGE.rglob("[!_]*.py")})
)
def test_a_part_imports_only_from_its_own_layer_and_those_below(part):
    layer, name = layers(), part.removesuffix(".py")
    for path in [PACKAGE / part] if part != name else (PACKAGE / part).glob("*.py"):
        for other, at_top in imports(path):
            is_on_demand = (name, other) in ON_DEMAND and not at_top
            assert layer[other] >= layer[name] or is_on_demand, f"{path.name} imports {other}"


def test_analysis_loads_neither_the_compiler_nor_the_tagger(czech):
    code = "import sys, morphcfg; morphcfg.Morphology().analyze('matce'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True, cwd=ROOT).split()
    assert "morphcfg.cfg.chart" in loaded
    assert not {"yaml", "morphcfg.compiler", "morphcfg.tagging"} & set(loaded)
