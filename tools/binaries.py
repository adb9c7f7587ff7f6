"""Compile the speed-critical modules with Cython: python -m tools.binaries [PACKAGE_FOLDER]

morphcfg/_binaries.py lists those modules, and names the subfolder in which their binaries are
looked for. That subfolder is made in PACKAGE_FOLDER, which by default is the checkout's morphcfg/.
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
_CYTHON_DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,  # C types come from the .pxd files; annotations are for mypy
    "boundscheck": True,  # a bad index must raise an error, as it does in Python
}
# Without debugging data, a binary is a fifth of the size.
_C_FLAGS = [] if sys.platform == "win32" else ["-g0"]


def _copy_sources(module: str) -> Extension:
    """Copy a module's .py and .pxd files below the current folder, and return its extension.

    `module` is a path within the package, without a suffix, such as "dictionary/lookup".
    """
    path = Path("morphcfg", module)
    path.parent.mkdir(parents=True, exist_ok=True)
    # Cython needs the enclosing folders to be packages. The last parent is the current folder.
    for package in path.parents[:-1]:
        (package / "__init__.py").touch()
    for suffix in (".py", ".pxd"):
        shutil.copy(PACKAGE / (module + suffix), path.parent)
    return Extension(".".join(path.parts), [f"{path}.py"], extra_compile_args=_C_FLAGS)


def _compile(extensions: list[Extension]) -> list[Path]:
    """Translate the extensions to C, compile them in the current folder, and list the binaries."""
    in_c = cythonize(extensions, compiler_directives=_CYTHON_DIRECTIVES, quiet=True)  # type: ignore[no-untyped-call]
    command = Distribution({"ext_modules": in_c}).get_command_obj("build_ext")
    command.build_lib = "built"
    command.ensure_finalized()
    command.run()
    return list(Path(command.build_lib).rglob("*.*"))


def _install(binaries: list[Path], folder: Path) -> None:
    """Copy the binaries into the folder. Remove its siblings, which were built from old sources."""
    for stale_folder in set(folder.parent.glob("*")) - {folder}:
        shutil.rmtree(stale_folder, ignore_errors=True)
    folder.mkdir(parents=True, exist_ok=True)
    for binary in binaries:
        # Overwriting the file in place would corrupt a running process that has it loaded.
        (folder / binary.name).unlink(missing_ok=True)
        shutil.copy(binary, folder)


def build(package_folder: Path) -> None:
    """Compile the modules, and put their binaries below an absolute `package_folder`."""
    # The file is run and not imported. Importing the package would load an old binary, which
    # Windows then could not replace.
    definitions = runpy.run_path(str(PACKAGE / "_binaries.py"))
    with TemporaryDirectory() as work_folder, chdir(work_folder):
        binaries = _compile([_copy_sources(module) for module in definitions["MODULES"]])
        _install(binaries, package_folder / definitions["folder_name"]())


if __name__ == "__main__":
    build(Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else PACKAGE)
