"""The `clru` command: its subcommands, and how failures reach the user."""

import atexit
import codecs
import gc
import io
import json
import os
import sys
from contextlib import suppress
from importlib import import_module
from typing import Any, TextIO

import click

from emulator.errors import InputError, MachineError

# Each names a module of this package that defines `command`.
COMMANDS = (
    "translate",
    "serve",
    "run",
    "monitor",
    "asm",
    "disasm",
    "tape",
    "library",
    "language",
    "lookup",
    "encode",
    "evaluate",
    "paper",
    "claims",
)

OBJECTS_BETWEEN_COLLECTIONS = 100_000  # clru makes many, and few that refer to each other


def _escaped(error: UnicodeError) -> tuple[str, int]:
    """What a terminal cannot show is written as JSON would write it, so --json stays valid."""
    assert isinstance(error, UnicodeEncodeError)
    return json.dumps(error.object[error.start : error.end])[1:-1], error.end


def _silence(*streams: TextIO) -> None:
    """Python flushes these on the way out, and would complain again."""
    for stream in streams:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _tune_process() -> None:
    """Spares Python and numpy work that is of no use to clru."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the others would spin, with nothing to do
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # so that Python does not search for garbage as it leaves


class Commands(click.Group):
    def __call__(self, *args: Any, **options: Any) -> Any:
        """The way in for a process that is clru's own. CliRunner goes straight to `main`."""
        _tune_process()
        return self.main(*args, **options)

    def main(self, *args: Any, **options: Any) -> Any:
        if sys.stderr is None:  # it was closed, as by 2>&-
            sys.stderr = io.StringIO()
        codecs.register_error("clru", _escaped)
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="clru")
        return super().main(*args, **options)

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
            _silence(sys.stdout, sys.stderr)
            ctx.exit(0)
        except OSError as error:  # such as a full disk behind standard output
            place = error.filename or "cannot read or write"
            click.echo(f"clru: {place}: {error.strerror or error}", err=True)
            with suppress(OSError):
                _silence(sys.stdout)
            ctx.exit(2)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="clru")
def main() -> None:
    """Translate by thesaurus, as proposed in 1956-58, on an emulated Ferranti Mark 1."""
