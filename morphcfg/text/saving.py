"""Writing a file so that a reader sees the old content or the new, never a part."""

from __future__ import annotations

import os
import signal
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

_ONLY_OWNER, _ANYONE = 0o600, 0o666  # permissions, before the umask is applied
_ENDING_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextmanager
def _removed_afterwards(draft: str) -> Iterator[None]:
    """Remove a file at the end, and also if a signal that nobody handles ends the process."""

    def remove() -> None:
        with suppress(FileNotFoundError):
            os.unlink(draft)

    def remove_and_end(number: int, _frame: object) -> None:
        remove()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    may_handle = threading.current_thread() is threading.main_thread()
    unhandled = [
        number
        for number in _ENDING_SIGNALS
        if may_handle and signal.getsignal(number) == signal.SIG_DFL
    ]
    for number in unhandled:
        signal.signal(number, remove_and_end)
    try:
        yield
    finally:
        remove()
        for number in unhandled:
            signal.signal(number, signal.SIG_DFL)


def write_atomically(name: str | os.PathLike[str], data: bytes | Iterable[bytes]) -> None:
    """Write the data, or its parts, to a draft beside the file, and rename that over the file.

    A file that exists keeps its permissions, and until then only the owner may read its draft. If
    anything fails, the draft is removed.
    """
    path = os.path.realpath(name)  # so that a symbolic link stays one
    folder, file_name = os.path.split(path)
    # The name is cut so that the draft's stays within the file system's limit.
    draft = os.path.join(folder, f".{file_name[:40]}.{os.getpid()}.{threading.get_ident()}.tmp")
    opener = partial(os.open, mode=_ONLY_OWNER if os.path.exists(path) else _ANYONE)
    with _removed_afterwards(draft):
        with open(draft, "wb", opener=opener) as file:
            file.writelines([data] if isinstance(data, bytes) else data)
            file.flush()
            os.fsync(file.fileno())
        if os.path.exists(path):
            os.chmod(draft, os.stat(path).st_mode)
        os.replace(draft, path)
