"""`clru paper`: runs a paper's example."""

from importlib import import_module

import click

from programs.cli import papers


class Papers(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(papers.PAPERS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in papers.PAPERS:
            return None
        command: click.Command = import_module(f"{papers.__name__}.{cmd_name}").command
        return command


@click.group("paper", cls=Papers, invoke_without_command=True, subcommand_metavar="[NAME]")
@click.pass_context
def command(ctx: click.Context) -> None:
    """Work a paper's example beside its published result. With no name, list them."""
    if ctx.invoked_subcommand is None:
        for name in papers.PAPERS:
            summary = import_module(f"{papers.__name__}.{name}").command.get_short_help_str(200)
            click.echo(f"{name:<10}{summary}")
