"""The `clru` command: its subcommands, and how failures reach the user."""

import os
import sys
from importlib import import_module
from typing import Any

import click

from emulator.errors import InputError, MachineError

# Each names a module of this package that defines `command`.
COMMANDS = (
    "translate",
    "run",
    "monitor",
    "asm",
    "disasm",
    "tape",
    "encode",
    "evaluate",
    "paper",
    "claims",
)


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__package__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (InputError, MachineError) as error:
            click.echo(f"clru: {error}", err=True)
            ctx.exit(2 if isinstance(error, InputError) else 1)
        except KeyboardInterrupt:
            click.echo("\nclru: interrupted", err=True)
            ctx.exit(130)
        except BrokenPipeError:
            # Python flushes standard output on the way out, and would complain again.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="clru")
def main() -> None:
    """Translate by thesaurus, as proposed in 1956-58, on an emulated Ferranti Mark 1."""
