"""Compiles the dictionary into the wheel, so that the first call is as quick as any."""

from __future__ import annotations

import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileHook(BuildHookInterface):  # type: ignore[misc, type-arg, unused-ignore]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = TemporaryDirectory()
        if version == "editable":  # a checkout compiles when its sources change
            return
        sys.path.insert(0, self.root)
        from morphcfg.compiler.build import compile_project

        compiled = Path(self._folder.name, "czech.bin")
        compiled.write_bytes(compile_project(Path(self.root)))
        for path in (compiled, Path(self.root, "paradigms"), Path(self.root, "lexicon/tagger")):
            build_data["force_include"][str(path)] = f"morphcfg/data/{path.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()
