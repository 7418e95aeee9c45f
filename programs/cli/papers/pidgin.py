"""`clru paper pidgin`: Masterman's Italian paragraph, through Parker-Rhodes's lattices (1956)."""

import click


@click.command("pidgin")
def command() -> None:
    """Masterman and Parker-Rhodes (1956): an Italian paragraph, from chunks to Output IV."""
    from programs.studies.pidgin.report import report

    for step in report():
        click.echo(step)
