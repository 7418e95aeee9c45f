"""`clru paper vectors`: the three sentences of Prince and Chauché (2008)."""

from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from programs.host.papers.vectors_passage import Choice


@click.command("vectors")
def command() -> None:
    """Prince and Chauché (2008): Roget vectors choose the English for French "course"."""
    from programs.host.papers.vectors_report import report

    click.echo(report())


def machine_choices() -> tuple["Choice", ...]:
    """The machine's choice among the paper's eleven equivalents, in each of its three sentences.

    Each has the French `sentence`, the `published` equivalent, `ours` and the `job`.
    """
    from programs.host.papers.vectors_passage import choices

    return choices()
