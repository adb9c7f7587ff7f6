"""The Hatch build hook, which puts the compiled dictionary and the data files into the wheel.

With the dictionary compiled ahead, the first call after an install is as quick as any other.

The hook also compiles the speed-critical modules with Cython, if there is a C compiler. With
MORPHCFG_COMPILED=1 the build fails where there is none, and with MORPHCFG_COMPILED=0 the hook
does not try.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import zlib
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Glob patterns for the files that the package reads at run time, relative to the project's root.
SHIPPED = (
    "examples/*cfg",
    "morphcfg/server/static/*",
    "paradigms/**/*.*",
    "lexicon/tagger/*.*",
    "lexicon/*.tsv",
    "morphcfg/formats/*.html",
    "morphcfg/**/*.yaml",
)


def _build_binaries(root: Path, package_folder: Path) -> bool:
    """Compile the Cython modules into `package_folder`, and return whether that was done."""
    setting = os.environ.get("MORPHCFG_COMPILED")
    if setting == "0":
        return False
    command = [sys.executable, str(root / "tools" / "binaries.py"), str(package_folder)]
    must_succeed = setting == "1"
    if subprocess.run(command, check=must_succeed).returncode:
        print("morphcfg could not be compiled, and will run as plain Python.", file=sys.stderr)
        return False
    return True


def _compile_dictionary(root: Path) -> bytes:
    """Return the dictionary, compiled by the same source code that is being packaged."""
    sys.path.insert(0, str(root))  # morphcfg is not installed where it is built
    from morphcfg.compiler.build import compile_project
    from morphcfg.compiler.loading import fingerprint_of

    return compile_project(root, fingerprint_of(root))


def _prepare_data(root: Path, work_folder: Path) -> dict[Path, str]:
    """Return the files that go into the wheel's morphcfg/data/, each with its name there.

    They are the dictionary, the shipped files from outside the package, and the checksums by which
    morphcfg.shipped notices a damaged file. The first and last are written into `work_folder`.
    """
    dictionary_file = work_folder / "czech.bin"
    dictionary_file.write_bytes(_compile_dictionary(root))
    data_files = {dictionary_file: dictionary_file.name}

    checksums = {}
    for path in sorted(path for pattern in SHIPPED for path in root.glob(pattern)):
        name = path.relative_to(root).as_posix()
        checksums[name] = zlib.crc32(path.read_bytes())
        if not name.startswith("morphcfg/"):  # the package's files are in the wheel already
            data_files[path] = name

    checksums_file = work_folder / "checksums.json"
    checksums_file.write_text(json.dumps(checksums))
    data_files[checksums_file] = checksums_file.name
    return data_files


class CompileHook(BuildHookInterface):  # type: ignore[misc, type-arg, unused-ignore]
    """The hook that pyproject.toml registers for building wheels."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        """Build the generated files, and list them in `build_data` for Hatch to include.

        `version` is Hatch's word for the kind of build, "standard" or "editable".
        """
        self._work_folder = TemporaryDirectory()
        root, work_folder = Path(self.root), Path(self._work_folder.name)
        if version == "editable":
            # A checkout needs no dictionary, as it compiles one whenever the sources change.
            _build_binaries(root, root / "morphcfg")
            return
        wheel_paths = build_data["force_include"]  # path on disk → path in the wheel
        if _build_binaries(root, work_folder):
            wheel_paths[str(work_folder / "data" / "binaries")] = "morphcfg/data/binaries"
            # A wheel with binaries is tagged for this platform and this version of Python.
            build_data.update(pure_python=False, infer_tag=True)
        for path, name in _prepare_data(root, work_folder).items():
            wheel_paths[str(path)] = f"morphcfg/data/{name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        """Delete the generated files, once the wheel holds them."""
        self._work_folder.cleanup()
