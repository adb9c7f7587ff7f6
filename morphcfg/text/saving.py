"""Writing a file so that a reader sees the old content or the new, never a part."""

from __future__ import annotations

import os
import threading
from contextlib import suppress


def write_atomically(name: str | os.PathLike[str], data: bytes) -> None:
    path = os.path.realpath(name)  # so that a symbolic link stays one
    folder, file_name = os.path.split(path)
    draft = os.path.join(folder, f".{file_name[:40]}.{os.getpid()}.{threading.get_ident()}.tmp")
    try:
        with open(draft, "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if os.path.exists(path):
            os.chmod(draft, os.stat(path).st_mode)
        os.replace(draft, path)
    finally:
        with suppress(FileNotFoundError):
            os.unlink(draft)
