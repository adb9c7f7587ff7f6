"""Writing the files of an export."""

from __future__ import annotations

import os

from morphcfg.errors import InputError
from morphcfg.export.hunspell import hunspell_files
from morphcfg.text.saving import write_atomically
from morphcfg.words.lexicon import Lexicon


def save_hunspell(lexicon: Lexicon, folder: str | os.PathLike[str]) -> list[str]:
    paths = [os.path.join(folder, f"morphcfg.{ending}") for ending in ("aff", "dic")]
    try:
        os.makedirs(folder, exist_ok=True)
        for path, text in zip(paths, hunspell_files(lexicon), strict=True):
            write_atomically(path, text.encode())
    except OSError as error:
        raise InputError(f"cannot write into {os.fspath(folder)}: {error.strerror}") from None
    return paths
