"""`clru paper agricola`: the sentence of the Latin thesaurus programme of 1957."""

import click


@click.command("agricola")
def command() -> None:
    """The Latin thesaurus programme (1957): AGRICOLA INCURVO TERRAM DIMOVIT ARATRO."""
    from programs.studies.agricola.report import report

    click.echo(report())
