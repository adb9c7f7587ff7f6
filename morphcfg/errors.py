"""The exceptions that morphcfg raises, and help in wording their messages."""

from collections.abc import Callable, Iterable

# A fault that does not stop the work is passed to a function of one of these two kinds.
Warn = Callable[[str], object]  # takes the message
WarnAtLine = Callable[[int, str], object]  # takes the number of the line, and the message


class MorphcfgError(Exception):
    """The base of every error that morphcfg raises on purpose."""


class SourceError(MorphcfgError):
    """A mistake in a paradigm, lexicon or grammar file. The message names the file and the line."""


class DataError(MorphcfgError):
    """The compiled data is missing or damaged."""


def unreadable_data_error(path: str, cause: str | None) -> DataError:
    """Return the error for a shipped file that cannot be read. With no cause, it is damaged."""
    return DataError(
        f"cannot read the compiled data {path}: {cause or 'it is damaged'}."
        " To repair it, install morphcfg again with `pip install --force-reinstall`."
    )


class TagError(MorphcfgError, ValueError):
    """A malformed tag, tag pattern or feature."""


class InputError(MorphcfgError, ValueError):
    """Text that cannot be read: binary, too long, or in a doubtful encoding."""


class InflectionError(MorphcfgError):
    """A phrase cannot be put into the form that was asked for."""


class ParseError(MorphcfgError):
    """A parser cannot finish: there are infinitely many trees, or it met its step limit."""


class LimitError(InputError):
    """A template asks for too much work or for too large a value."""


def nearest_names(name: str, known: Iterable[str], likeness: float = 0.6) -> list[str]:
    """Return a list of the one known name that is most like `name`: genitif gives [genitiv].

    The list is empty if no name reaches `likeness`, which is difflib's ratio from 0 to 1.
    """
    from difflib import get_close_matches  # only a mistake pays for it

    return get_close_matches(name, list(known), n=1, cutoff=likeness)
