"""Options that several commands share."""

from __future__ import annotations

import codecs
import os
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import click

from morphcfg.cli import streams
from morphcfg.sheets.sheet import ENDINGS
from morphcfg.shipped import shipped_table
from morphcfg.tags.tagsets import PDT, TAGSETS

SHEET = "morphcfg.sheet"  # the key under which `Input` finds the option in click's context
_Command = TypeVar("_Command", bound=Callable[..., Any])


def _known_encoding(_context: click.Context, _option: click.Parameter, name: str | None) -> Any:
    try:
        if name is not None:
            b"abcd".decode(name, "ignore")
            codecs.getincrementaldecoder(name)
    except (LookupError, ValueError):
        raise click.BadParameter(f"unknown encoding {name!r}") from None
    return name


def warn_idle(where: str, *names: str) -> None:
    """Say which of these options were given, though they do nothing here."""
    context = click.get_current_context()
    for option in context.command.params:
        source = context.get_parameter_source(option.name or "")
        if option.name in names and source is click.core.ParameterSource.COMMANDLINE:
            streams.say(f"{option.opts[0]} has no effect {where}")


def warn_of_arguments(arguments: Sequence[str]) -> None:
    """Arguments are the text itself, which a new user may not expect."""
    warn_idle("on arguments", "encoding", "sheet", "column", "columns", "header", "keep", "jobs")
    for name in arguments[:3]:
        if os.path.isfile(name):
            streams.say(f"{name!r} is taken as text; to read the file, use --input {name}")


def user_files(command: _Command) -> _Command:
    command = click.option(
        "--paradigms",
        multiple=True,
        type=click.Path(file_okay=False, readable=False),
        envvar="MORPHCFG_PARADIGMS",
        show_envvar=True,
        help="A folder of your own paradigms. Repeatable.",
    )(command)
    return click.option(
        "--lexicon",
        "lexicons",
        multiple=True,
        type=click.Path(dir_okay=False, readable=False),
        envvar="MORPHCFG_LEXICON",
        show_envvar=True,
        help=f"A file of your own words. Repeatable; in the variable, separate with {os.pathsep}",
    )(command)


def _remember_sheet(context: click.Context, _option: click.Parameter, name: str | None) -> None:
    context.meta[SHEET] = name


def _writable_table(_context: click.Context, _option: click.Parameter, name: str | None) -> Any:
    if name is not None and not name.lower().endswith(ENDINGS):
        raise click.BadParameter(f"{name!r} must end in {' or '.join(ENDINGS)}")
    if name is not None and not os.path.isdir(os.path.dirname(name) or "."):
        raise click.BadParameter(f"there is no folder {os.path.dirname(name)!r}")
    return name


def _how_to_read(command: _Command) -> _Command:
    command = click.option(
        "--sheet",
        metavar="NAME|N",
        expose_value=False,
        callback=_remember_sheet,
        help="The sheet of a workbook. By default the first visible one.",
    )(command)
    return click.option(
        "--encoding",
        callback=_known_encoding,
        metavar="NAME",
        help="The input's encoding, such as windows-1250. By default it is detected.",
    )(command)


def _input(name: str, *, multiple: bool) -> Callable[[_Command], _Command]:
    about = (
        "Read this file, not stdin. It may be .gz, .bz2, .xz or .xlsx." + " Repeatable." * multiple
    )
    path = click.option(
        "--input", name, multiple=multiple, type=click.Path(readable=False), help=about
    )
    return lambda command: path(_how_to_read(command))


def input_file(command: _Command) -> _Command:
    return _input("path", multiple=False)(command)


def input_files(command: _Command) -> _Command:
    return _input("paths", multiple=True)(command)


def column(help_text: str, *, multiple: bool = False) -> Callable[[_Command], _Command]:
    header = click.option(
        "--header/--no-header", default=None, help="Whether the first line names the columns."
    )
    name = "columns" if multiple else "column"
    named = click.option("--column", name, multiple=multiple, metavar="N|NAME", help=help_text)
    return lambda command: named(header(command))


def phrase(command: _Command) -> _Command:
    in_czech = shipped_table("paradigms/phrases/grammar.yaml")["czech-kinds"]
    command = click.option(
        "--preposition", metavar="WORD", help="Put this before it: v, ve. Or choose: v/na, do/na."
    )(command)
    return click.option(
        "--kind",
        type=click.Choice([*in_czech.values(), *in_czech]),
        help="What it names, where that is in doubt: Nikola, Sobotka.",
    )(command)


output_file = click.option(
    "--output",
    "target",
    type=click.Path(dir_okay=False),
    callback=_writable_table,
    help="Write the table back to this .csv, .tsv or .xlsx file, saved as the input was.",
)
keep = click.option(
    "--keep", is_flag=True, help="Give the input's other columns back, with ours added."
)
guess = click.option("--guess", is_flag=True, help="Guess at words that the lexicon lacks.")
ignore_diacritics = click.option(
    "--ignore-diacritics", is_flag=True, help="Let detmi be a form of dítě."
)
tagset = click.option(
    "--tagset",
    type=click.Choice(TAGSETS),
    default=PDT,
    help="pdt, the default, is PDT 2.0; pdtc is that of MorphoDiTa's current models.",
)
jobs = click.option(
    "--jobs",
    type=click.IntRange(1, 61),
    default=1,
    metavar="N",
    help="Use N processes. The order stays.",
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
