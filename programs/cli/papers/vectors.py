"""`clru paper vectors`: the three sentences of Prince and Chauché (2008)."""

import click


@click.command("vectors")
def command() -> None:
    """Prince and Chauché (2008): Roget vectors choose the English for French "course"."""
    from programs.studies.vectors.report import report

    click.echo(report())
