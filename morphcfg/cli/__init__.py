"""The commands, with no logic of their own."""

from __future__ import annotations

import errno
import os
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from morphcfg import __version__, _binaries
from morphcfg.cli import process
from morphcfg.errors import MorphcfgError, TagError, nearest
from morphcfg.text.decoding import decode_whole

_GROUPS = {
    "Words": ("analyze", "generate", "family", "explain"),
    "Tables and letters": ("inflect", "count", "fill"),
    "Running text and search": ("lemmatize", "tag", "diacritics", "export"),
    "The lexicon and grammars": ("lexicon", "grammar", "parse"),
    "The page and the REST interface": ("serve",),
}
_COMMANDS = [name for names in _GROUPS.values() for name in names]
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


def _refuse_repeats(command: click.Command, args: list[str], parent: click.Context) -> None:
    """click would keep only the last value of an option."""
    context = click.Context(command, parent, command.name, **command.context_settings)
    if isinstance(command, click.Group):
        if args and (inner := command.get_command(context, args[0])):
            _refuse_repeats(inner, args[1:], context)
        return
    _, _, given = command.make_parser(context).parse_args(list(args))
    for option in given:
        is_single = isinstance(option, click.Option) and not (option.multiple or option.is_flag)
        if is_single and given.count(option) > 1:
            context.fail(f"{option.opts[0]} is given {given.count(option)} times; give it once")


def _failed_output(error: OSError) -> click.ClickException:
    process.discard_output()
    return click.ClickException(f"{error.filename or 'cannot write the output'}: {error.strerror}")


class _Commands(click.Group):
    """Imports only the command that runs, and turns errors into messages."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"morphcfg.cli.{cmd_name}"), cmd_name)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, _COMMANDS))
        for title, names in _GROUPS.items():
            commands = filter(None, (self.get_command(ctx, name) for name in names))
            with formatter.section(title):
                formatter.write_dl(
                    [(f"{c.name:{width}}", c.get_short_help_str(99)) for c in commands]
                )

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _COMMANDS and args[0][:1].isalpha() and not ctx.resilient_parsing:
            near = nearest(args[0].lower(), _COMMANDS) or [f"analyze {args[0]}"]
            ctx.fail(f"No such command {args[0]!r}. Did you mean `morphcfg {near[0]}`?")
        name, command, rest = super().resolve_command(ctx, args)
        if command and not ctx.resilient_parsing:
            _refuse_repeats(command, rest, ctx)
        return name, command, rest

    def main(self, *args: Any, **settings: Any) -> Any:
        process.prepare_streams()
        try:
            # On Windows, click would take the wildcards of a tag for those of file names.
            return super().main(*args, **{"windows_expand_args": False, **settings})
        except OSError as error:  # in writing the help or the version
            _failed_output(error).show()
            sys.exit(1)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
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
            failure = _failed_output(error)
            if error.errno == errno.EPIPE:
                ctx.exit(0)
            raise failure from None


@click.group("morphcfg", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(
    __version__,
    prog_name="morphcfg",
    message=f"%(prog)s, version %(version)s\n{_BUILD}",
)
def main() -> None:
    """Analyse, inflect and lemmatise Czech.

    \b
    Examples:
      morphcfg analyze matce
      morphcfg generate matka Case=Loc Number=Sing

    \b
    For completion in bash (or zsh, with zsh_source), put this in its startup file:
      eval "$(_MORPHCFG_COMPLETE=bash_source morphcfg)"
    """
