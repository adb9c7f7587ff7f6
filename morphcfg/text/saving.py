"""Writing a file so that a reader sees the old content or the new, never a part."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable
from contextlib import suppress


def write_atomically(name: str | os.PathLike[str], data: bytes | Iterable[bytes]) -> None:
    """Write the data, or its parts, to a draft beside the file, and rename that over the file.

    A file that exists keeps its permissions. If anything fails, the draft is removed.
    """
    path = os.path.realpath(name)  # so that a symbolic link stays one
    folder, file_name = os.path.split(path)
    # The name is cut so that the draft's stays within the file system's limit.
    draft = os.path.join(folder, f".{file_name[:40]}.{os.getpid()}.{threading.get_ident()}.tmp")
    try:
        with open(draft, "wb") as file:
            file.writelines([data] if isinstance(data, bytes) else data)
            file.flush()
            os.fsync(file.fileno())
        if os.path.exists(path):
            os.chmod(draft, os.stat(path).st_mode)
        os.replace(draft, path)
    finally:
        with suppress(FileNotFoundError):
            os.unlink(draft)
