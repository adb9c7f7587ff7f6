"""Compiles the dictionary into the wheel, so that the first call is as quick as any.

It also compiles the hot modules, if there is a C compiler. With MORPHCFG_COMPILED=1 the build
fails where there is none, and with MORPHCFG_COMPILED=0 it does not try.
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

SHIPPED = (
    "examples/*cfg",
    "morphcfg/server/static/*",
    "paradigms/**/*.*",
    "lexicon/tagger/*.*",
    "lexicon/*.tsv",
    "morphcfg/formats/*.html",
    "morphcfg/**/*.yaml",
)


def _build_binaries(root: str, target: Path) -> bool:
    wanted = os.environ.get("MORPHCFG_COMPILED")
    if wanted == "0":
        return False
    command = [sys.executable, str(Path(root, "tools", "binaries.py")), str(target)]
    if subprocess.run(command, check=wanted == "1").returncode:
        print("morphcfg could not be compiled, and will run as plain Python.", file=sys.stderr)
        return False
    return True


class CompileHook(BuildHookInterface):  # type: ignore[misc, type-arg, unused-ignore]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = TemporaryDirectory()
        if version == "editable":  # a checkout compiles its dictionary when the sources change
            _build_binaries(self.root, Path(self.root, "morphcfg"))
            return
        if _build_binaries(self.root, Path(self._folder.name)):
            binaries = str(Path(self._folder.name, "data", "binaries"))
            build_data["force_include"][binaries] = "morphcfg/data/binaries"
            build_data.update(pure_python=False, infer_tag=True)
        sys.path.insert(0, self.root)
        from morphcfg.compiler.build import compile_project
        from morphcfg.compiler.loading import fingerprint_of

        compiled = Path(self._folder.name, "czech.bin")
        compiled.write_bytes(compile_project(Path(self.root), fingerprint_of(Path(self.root))))
        root, included = Path(self.root), build_data["force_include"]
        included[str(compiled)] = "morphcfg/data/czech.bin"
        checksums = {}
        for path in sorted(path for pattern in SHIPPED for path in root.glob(pattern)):
            name = path.relative_to(root).as_posix()
            checksums[name] = zlib.crc32(path.read_bytes())
            if not name.startswith("morphcfg/"):
                included[str(path)] = f"morphcfg/data/{name}"
        listed = Path(self._folder.name, "checksums.json")
        listed.write_text(json.dumps(checksums))
        included[str(listed)] = "morphcfg/data/checksums.json"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()
