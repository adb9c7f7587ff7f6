"""Options that several commands share, and a way to hand a command many options as one record."""

from __future__ import annotations

import codecs
import os
from collections.abc import Callable, Sequence
from functools import wraps
from inspect import signature
from typing import Any, NamedTuple

import click

from morphcfg.cli import driver
from morphcfg.compiler.loading import UserFiles, read_user_files
from morphcfg.morphology import Morphology
from morphcfg.sheets.writing import EXTENSIONS
from morphcfg.tags.tagsets import PDT, TAGSETS

_Command = Callable[..., Any]
_Decorator = Callable[[_Command], _Command]
_FROM_ENVIRONMENT = click.core.ParameterSource.ENVIRONMENT
_MOST_JOBS = 61  # Windows allows a pool no more processes


def as_one_argument(
    parameter: str, record_type: type[Any], *added_options: _Decorator
) -> _Decorator:
    """Return a decorator that hands a command several options as one record.

    Each field of `record_type` takes the value of the command's option of the same name, and the
    command gets the record as its argument `parameter`. The command also gains `added_options`.
    """

    def decorate(command: _Command) -> _Command:
        @wraps(command)
        def call_with_record(**values: Any) -> Any:
            names = [name for name in signature(record_type).parameters if name in values]
            fields = {name: values.pop(name) for name in names}
            return command(**values, **{parameter: record_type(**fields)})

        decorated: _Command = call_with_record
        for option in reversed(added_options):
            decorated = option(decorated)
        return decorated

    return decorate


def warn_no_effect(where: str, *names: str) -> None:
    """Warn of each of the named options that was given: "--jobs has no effect on arguments".

    `where` ends that message. `names` are the options' parameter names, such as has_header.
    """
    context = click.get_current_context()
    for option in context.command.params:
        source = context.get_parameter_source(option.name or "")
        if option.name in names and source is click.core.ParameterSource.COMMANDLINE:
            driver.say(f"{option.opts[0]} has no effect {where}")


def warn_of_arguments(arguments: Sequence[str]) -> None:
    """Warn a user who seems to expect that the arguments, which are text, name an input file."""
    warn_no_effect("on arguments", "encoding", "sheet", "columns", "has_header", "keep", "jobs")
    for name in arguments[:3]:
        if os.path.isfile(name):
            driver.say(f"{name!r} is taken as text; to read the file, use --input {name}")


class UserPaths(NamedTuple):
    """The values of --lexicon, --paradigms and --grammar, which is used without the others."""

    lexicons: tuple[str, ...]
    paradigms: tuple[str, ...]
    grammar: str | None = None

    def _additions(self) -> tuple[tuple[str, ...], ...]:
        """Return the lexicons and paradigms. Those of the environment are only for Czech."""
        source_of = click.get_current_context().get_parameter_source
        return tuple(
            () if self.grammar is not None and source_of(name) is _FROM_ENVIRONMENT else paths
            for name, paths in (("lexicons", self.lexicons), ("paradigms", self.paradigms))
        )

    def files(self) -> UserFiles:
        lexicons, paradigms = self._additions()
        return read_user_files(lexicons, paradigms, self.grammar)

    def morphology(self) -> Morphology:
        lexicons, paradigms = self._additions()
        return Morphology(lexicons=lexicons, paradigms=paradigms, grammar=self.grammar)


class _ListedPath(click.Path):
    """A path of which an environment variable may list several."""

    def split_envvar_value(self, rv: str) -> Sequence[str]:
        """Skip the empty items, such as `export NAME=words.tsv:$NAME` leaves at the end."""
        return [path for path in super().split_envvar_value(rv) if path]


def _refuse_grammar(context: click.Context, _option: click.Parameter, folder: str | None) -> None:
    if folder is not None:
        raise click.UsageError(
            f"`morphcfg {context.info_name}` exists only for Czech. --grammar works with analyze,"
            " generate, inflect, grammar, lexicon, check and export"
        )


_additions = (
    click.option(
        "--lexicon",
        "lexicons",
        multiple=True,
        type=_ListedPath(dir_okay=False, readable=False),
        envvar="MORPHCFG_LEXICON",
        show_envvar=True,
        help=f"A file of your own words. Repeatable; in the variable, separate with {os.pathsep}",
    ),
    click.option(
        "--paradigms",
        multiple=True,
        type=_ListedPath(file_okay=False, readable=False),
        envvar="MORPHCFG_PARADIGMS",
        show_envvar=True,
        help="A folder of your own paradigms. Repeatable.",
    ),
)
# A command that exists only for Czech takes the first of these, and any other the second.
user_paths = as_one_argument(
    "user_paths",
    UserPaths,
    *_additions,
    click.option("--grammar", hidden=True, callback=_refuse_grammar),
)
any_grammar = as_one_argument(
    "user_paths",
    UserPaths,
    *_additions,
    click.option(
        "--grammar",
        type=click.Path(file_okay=False, readable=False),
        help="A folder of paradigms and words to use by itself, without Czech.",
    ),
)


def _check_encoding(_context: click.Context, _option: click.Parameter, name: str | None) -> Any:
    """Refuse a name that is no text encoding, or one that cannot decode a stream."""
    try:
        if name is not None:
            b"abcd".decode(name, "ignore")  # this refuses a codec such as hex, which gives no text
            codecs.getincrementaldecoder(name)
    except (LookupError, ValueError):
        raise click.BadParameter(f"unknown encoding {name!r}") from None
    return name


_INPUT_HELP = "Read this file, not stdin. It may be .gz, .bz2, .xz or .xlsx."
encoding = click.option(
    "--encoding",
    callback=_check_encoding,
    metavar="NAME",
    help="The input's encoding, such as windows-1250. By default it is detected.",
)
sheet = click.option(
    "--sheet", metavar="NAME|N", help="The sheet of a workbook. By default the first visible one."
)
input_file = as_one_argument(
    "input_options",
    driver.InputOptions,
    click.option("--input", "path", type=click.Path(readable=False), help=_INPUT_HELP),
    encoding,
    sheet,
)
# The command gets the files as `paths`, and `input_options` without a path.
input_files = as_one_argument(
    "input_options",
    driver.InputOptions,
    click.option(
        "--input",
        "paths",
        multiple=True,
        type=click.Path(readable=False),
        help=f"{_INPUT_HELP} Repeatable.",
    ),
    encoding,
    sheet,
)


def _as_tuple(_context: click.Context, _option: click.Parameter, value: str | None) -> Any:
    return (value,) if value else ()


def column_choice(help_text: str, *, multiple: bool = False) -> _Decorator:
    """Return the options --column and --header. With `multiple`, --column may be repeated."""
    return as_one_argument(
        "column_choice",
        driver.ColumnChoice,
        click.option(
            "--column",
            "columns",
            multiple=multiple,
            callback=None if multiple else _as_tuple,
            metavar="N|NAME",
            help=help_text,
        ),
        click.option(
            "--header/--no-header",
            "has_header",
            default=None,
            help="Whether the first line names the columns.",
        ),
    )


def _check_output_path(_context: click.Context, _option: click.Parameter, path: str | None) -> Any:
    """Refuse a file that could not be written, before any work is done."""
    if path is not None and not path.lower().endswith(EXTENSIONS):
        raise click.BadParameter(f"{path!r} must end in {' or '.join(EXTENSIONS)}")
    if path is not None and not os.path.isdir(os.path.dirname(path) or "."):
        raise click.BadParameter(f"there is no folder {os.path.dirname(path)!r}")
    return path


output_file = click.option(
    "--output",
    "output_path",
    type=click.Path(dir_okay=False),
    callback=_check_output_path,
    help="Write the table back to this .csv, .tsv or .xlsx file, saved as the input was.",
)


def kind(command: _Command) -> _Command:
    """Add the option --kind. Its choices are in a YAML file, which most commands never load."""
    from morphcfg.phrases.options import kind_names

    return click.option(
        "--kind",
        type=click.Choice(kind_names()),
        help="What the phrase names, where that is in doubt: Nikola, Sobotka.",
    )(command)


preposition = click.option(
    "--preposition",
    metavar="WORD",
    help="Put this preposition before the phrase: v, ve. Or have one chosen: v/na, do/na.",
)
keep = click.option(
    "--keep", is_flag=True, help="Keep the input's other columns, and add the answers to them."
)
guess = click.option("--guess", is_flag=True, help="Guess at words that the lexicon lacks.")
ignore_diacritics = click.option(
    "--ignore-diacritics", is_flag=True, help="Accept words without diacritics: detmi as dětmi."
)
tagset = click.option(
    "--tagset",
    type=click.Choice(TAGSETS),
    default=PDT,
    help="The edition of the Prague tags: pdt (PDT 2.0, the default), or pdtc (PDT-C, which"
    " MorphoDiTa's current models use).",
)
jobs = click.option(
    "--jobs",
    type=click.IntRange(1, _MOST_JOBS),
    default=1,
    metavar="N",
    help="Use N processes. The output keeps the input's order.",
)
algorithm = click.option(
    "--algorithm",
    type=click.Choice(["top-down", "shift-reduce", "left-corner", "chart", "earley", "cyk", "ghr"]),
    help="The parsing algorithm. chart by default.",
)
trace = click.option("--trace", is_flag=True, help="Show the algorithm's steps on stderr.")
language = click.option(
    "--language",
    type=click.Choice(["en", "cs"]),
    default="en",
    help="The language of grammatical terms and of doubts.",
)
