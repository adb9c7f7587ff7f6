"""The commands, with no logic of their own.

It may import batch, formats, the library and all below it.
"""

from __future__ import annotations

import errno
import io
import os
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from morphcfg import __version__, _binaries
from morphcfg.errors import MorphcfgError, TagError
from morphcfg.text.decoding import decode_whole
from morphcfg.text.slips import nearest

_COMMANDS = (
    "analyze",
    "generate",
    "inflect",
    "count",
    "tag",
    "diacritics",
    "explain",
    "lexicon",
    "grammar",
    "parse",
    "serve",
)
_INTERRUPTED = 130
_BUILD = "compiled by Cython" if _binaries.are_used() else "not compiled: plain Python, and slower"


def _as_text(argument: str) -> str:
    """An argument that the locale could not decode is read like any other input."""
    if not any("\udc80" <= letter <= "\udcff" for letter in argument) or os.path.exists(argument):
        return argument
    try:
        return decode_whole(os.fsencode(argument), "argument").text
    except MorphcfgError:
        return argument


class _Commands(click.Group):
    """Imports only the command that runs, and turns errors into messages."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"morphcfg.cli.{cmd_name}"), cmd_name)
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _COMMANDS and args[0][:1].isalpha() and not ctx.resilient_parsing:
            near = nearest(args[0].lower(), _COMMANDS) or [f"analyze {args[0]}"]
            ctx.fail(f"No such command {args[0]!r}. Did you mean `morphcfg {near[0]}`?")
        return super().resolve_command(ctx, args)

    def main(self, *args: Any, **settings: Any) -> Any:
        # On Windows, click would take the wildcards of a tag for those of file names.
        return super().main(*args, **{"windows_expand_args": False, **settings})

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        return super().parse_args(ctx, list(map(_as_text, args)))

    def invoke(self, ctx: click.Context) -> Any:
        warnings.showwarning = lambda message, *_, **__: click.echo(
            f"morphcfg: {message}", err=True
        )
        try:
            return super().invoke(ctx)
        except TagError as error:
            raise click.UsageError(str(error)) from None
        except MorphcfgError as error:
            raise click.ClickException(str(error)) from None
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except OSError as error:
            # What stdout still holds must not fail again when Python exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            if error.errno == errno.EPIPE:
                ctx.exit(0)
            place = error.filename or "cannot write the output"
            raise click.ClickException(f"{place}: {error.strerror}") from None


@click.group("morphcfg", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(
    __version__,
    prog_name="morphcfg",
    message=f"%(prog)s, version %(version)s\n{_BUILD}",
)
def main() -> None:
    """Analyse and generate Czech word forms.

    \b
    Examples:
      morphcfg analyze matce
      morphcfg generate matka Case=Loc Number=Sing

    \b
    For completion in bash (or zsh, with zsh_source), put this in its startup file:
      eval "$(_MORPHCFG_COMPLETE=bash_source morphcfg)"
    """
