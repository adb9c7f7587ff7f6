"""Compiles the dictionary into the wheel, so that the first call is as quick as any."""

from __future__ import annotations

import json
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
    "morphcfg/**/*.yaml",
)


class CompileHook(BuildHookInterface):  # type: ignore[misc, type-arg, unused-ignore]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = TemporaryDirectory()
        if version == "editable":  # a checkout compiles when its sources change
            return
        sys.path.insert(0, self.root)
        from morphcfg.compiler.build import compile_project
        from morphcfg.loading import fingerprint_of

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
