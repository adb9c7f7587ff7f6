"""Compiles the hot modules with Cython: python -m tools.binaries [PACKAGE_FOLDER]

The binaries go into that folder, by default the checkout's package, where morphcfg._binaries
looks for them.
"""

from __future__ import annotations

import runpy
import shutil
import sys
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

from Cython.Build import cythonize
from setuptools import Distribution, Extension

PACKAGE = Path(__file__).resolve().parents[1] / "morphcfg"
_DIRECTIVES = {"language_level": 3, "annotation_typing": False, "boundscheck": True}
_FLAGS = [] if sys.platform == "win32" else ["-g0"]  # without debugging data it is a fifth the size


def build(target: Path) -> None:
    # Importing the package would load an old binary, which Windows then cannot replace.
    binaries = runpy.run_path(str(PACKAGE / "_binaries.py"))
    with TemporaryDirectory() as work, chdir(work):
        sources = []
        for module in binaries["MODULES"]:
            path = Path("morphcfg", module)
            path.parent.mkdir(parents=True, exist_ok=True)
            for package in path.parents[:-1]:
                (package / "__init__.py").touch()
            for suffix in (".py", ".pxd"):
                shutil.copy(PACKAGE / (module + suffix), path.parent)
            name = ".".join(path.parts)
            sources.append(Extension(name, [f"{path}.py"], extra_compile_args=_FLAGS))
        modules = cythonize(sources, compiler_directives=_DIRECTIVES, quiet=True)  # type: ignore[no-untyped-call]
        command = Distribution({"ext_modules": modules}).get_command_obj("build_ext")
        command.build_lib = "built"
        command.ensure_finalized()
        command.run()
        folder = target / binaries["folder_name"]()
        for stale in set(folder.parent.glob("*")) - {folder}:
            shutil.rmtree(stale, ignore_errors=True)
        folder.mkdir(parents=True, exist_ok=True)
        for binary in Path("built").rglob("*.*"):
            (folder / binary.name).unlink(missing_ok=True)  # a running process keeps its copy
            shutil.copy(binary, folder)


if __name__ == "__main__":
    build(Path(sys.argv[1]).resolve() if sys.argv[1:] else PACKAGE)
