"""The `morphcfg` command. Each subcommand is a module of the same name in this folder.

A subcommand checks its options, calls the library, and words the result. `driver` does the
reading and writing for all of them. This module finds the subcommand, and reports its errors.
"""

from __future__ import annotations

import errno
import os
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from morphcfg import __version__, _binaries
from morphcfg.cli.driver import streams
from morphcfg.errors import MorphcfgError, TagError, nearest_names
from morphcfg.text.decoding import decode_whole

# NumPy's libraries would start a thread for each core in each worker. The network's matrices are
# too small to gain by threads, so --jobs is the one way to use more cores.
_BLAS_THREAD_VARIABLES = (
    "OPENBLAS_NUM_THREADS",
    "OMP_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)

# The subcommands, under their headings in the help.
_GROUPS = {
    "Words": ("analyze", "generate", "family", "explain"),
    "Tables and letters": ("inflect", "count", "fill"),
    "Running text and search": ("lemmatize", "tag", "diacritics", "rewrite", "export"),
    "The lexicon and grammars": ("lexicon", "grammar", "check", "parse"),
    "The page and the REST interface": ("serve",),
}
_COMMANDS = [name for names in _GROUPS.values() for name in names]
_INTERRUPTED = 130  # the exit status that shells give after Ctrl-C
_BUILD = "compiled by Cython" if _binaries.are_used() else "not compiled: plain Python, and slower"


def _decode_argument(argument: str) -> str:
    """Detect the encoding of an argument that the locale could not decode, unless it is a path.

    Python keeps each byte that it could not decode as a surrogate character.
    """
    has_raw_bytes = any("\udc80" <= character <= "\udcff" for character in argument)
    if not has_raw_bytes or os.path.exists(argument):
        return argument
    try:
        return decode_whole(os.fsencode(argument), "argument").text
    except MorphcfgError:
        return argument


def _refuse_repeats(command: click.Command, args: list[str], parent: click.Context) -> None:
    """Fail if an option with one value is given twice. click would silently keep the last."""
    context = click.Context(command, parent, command.name, **command.context_settings)
    if isinstance(command, click.Group):
        if args and (subcommand := command.get_command(context, args[0])):
            _refuse_repeats(subcommand, args[1:], context)
        return
    _values, _leftover, occurrences = command.make_parser(context).parse_args(list(args))
    for option in occurrences:
        is_single = isinstance(option, click.Option) and not (option.multiple or option.is_flag)
        times = occurrences.count(option)
        if is_single and times > 1:
            context.fail(f"{option.opts[0]} is given {times} times; give it once")


def _failed_output(error: OSError) -> click.ClickException:
    """Give up the rest of the output, and return the error to show for a failed write."""
    streams.discard_output()
    return click.ClickException(f"{error.filename or 'cannot write the output'}: {error.strerror}")


class _Commands(click.Group):
    """The group of subcommands. It imports only the one that runs, and words its errors."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"morphcfg.cli.{cmd_name}"), cmd_name)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """List the subcommands in the help, in their groups."""
        width = max(map(len, _COMMANDS))
        for title, names in _GROUPS.items():
            commands = filter(None, (self.get_command(ctx, name) for name in names))
            with formatter.section(title):
                rows = [
                    (f"{command.name:{width}}", command.get_short_help_str(limit=99))
                    for command in commands
                ]
                formatter.write_dl(rows)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """Find the subcommand, or suggest one. Parsing is resilient during shell completion."""
        typed = args[0]
        if typed not in _COMMANDS and typed[:1].isalpha() and not ctx.resilient_parsing:
            suggestions = nearest_names(typed.lower(), _COMMANDS) or [f"analyze {typed}"]
            ctx.fail(f"No such command {typed!r}. Did you mean `morphcfg {suggestions[0]}`?")
        name, command, rest = super().resolve_command(ctx, args)
        if command and not ctx.resilient_parsing:
            _refuse_repeats(command, rest, ctx)
        return name, command, rest

    def main(self, *args: Any, **settings: Any) -> Any:
        streams.prepare_streams()
        for variable in _BLAS_THREAD_VARIABLES:
            os.environ.setdefault(variable, "1")
        try:
            # On Windows, click would take the wildcards of a tag for those of file names.
            return super().main(*args, **{"windows_expand_args": False, **settings})
        except OSError as error:  # in writing the help or the version
            _failed_output(error).show()
            sys.exit(1)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, list(map(_decode_argument, args)))

    def invoke(self, ctx: click.Context) -> Any:
        """Run the subcommand, and turn what it raises into a message and an exit status."""
        warnings.showwarning = lambda message, *_, **__: streams.say(str(message))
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
            if error.errno == errno.EPIPE:  # the reader has had enough, as `head` does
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
