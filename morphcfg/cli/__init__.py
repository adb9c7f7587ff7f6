"""The command line."""

from __future__ import annotations

from importlib import import_module
from typing import Any

import click

from morphcfg import __version__
from morphcfg.errors import MorphcfgError, TagError

_COMMANDS = ("analyze", "generate", "grammar")


class _Commands(click.Group):
    """Imports only the command that runs, and turns our errors into messages."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"morphcfg.cli.{cmd_name}"), cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except TagError as error:
            raise click.UsageError(str(error)) from None
        except MorphcfgError as error:
            raise click.ClickException(str(error)) from None


@click.group("morphcfg", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="morphcfg")
def main() -> None:
    """Analyse and generate Czech word forms."""
