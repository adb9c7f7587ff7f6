"""Options that several commands share."""

from __future__ import annotations

import codecs
import os
from collections.abc import Callable
from typing import Any, TypeVar

import click

_Command = TypeVar("_Command", bound=Callable[..., Any])


def _known_encoding(_context: click.Context, _option: click.Parameter, name: str | None) -> Any:
    try:
        if name is not None:
            b"abcd".decode(name, "ignore")
            codecs.getincrementaldecoder(name)
    except (LookupError, ValueError):
        raise click.BadParameter(f"unknown encoding {name!r}") from None
    return name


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


def input_file(command: _Command) -> _Command:
    command = click.option(
        "--encoding",
        callback=_known_encoding,
        metavar="NAME",
        help="The input's encoding, such as windows-1250. By default it is detected.",
    )(command)
    return click.option(
        "--input", "path", type=click.Path(readable=False), help="Read this file, not stdin."
    )(command)


guess = click.option("--guess", is_flag=True, help="Guess at words that the lexicon lacks.")
jobs = click.option(
    "--jobs",
    type=click.IntRange(1, 61),
    default=1,
    metavar="N",
    help="Use N processes. The order stays.",
)
algorithm = click.option(
    "--algorithm",
    type=click.Choice(["top-down", "shift-reduce", "left-corner", "chart", "earley", "cyk"]),
    help="The parsing algorithm. chart by default.",
)
trace = click.option("--trace", is_flag=True, help="Show the algorithm's steps on stderr.")
language = click.option(
    "--language",
    type=click.Choice(["en", "cs"]),
    default="en",
    help="The language of grammatical terms.",
)
