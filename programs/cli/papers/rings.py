"""`clru paper rings`: the three cases of Masterman (1956), and a chunk's dictionary tree."""

from pathlib import Path

import click

from programs.cli.machine_options import FILE
from programs.cli.translator_options import language_options, warn


@click.command("rings")
@click.option(
    "--emend", type=FILE, metavar="FILE", help="Also run the cases with these emendations."
)
@click.option("--all", "everything", is_flag=True, help="List every comparison that has an output.")
@click.option("--tree", metavar="CHUNK", help="Only draw this chunk's dictionary tree.")
@language_options(None, "The library for --tree.  [default: it]")
@click.option("--emendations", is_flag=True, help="Only print hers, as a file for --emend.")
def command(
    emend: Path | None, everything: bool, tree: str | None, language: str | None, emendations: bool
) -> None:
    """Masterman (1956): ring numbers for ESSENCE, SELF-PRESENT and SPROUT; the tree of PIANT-."""
    from emulator.files import read_text
    from programs.methods.rings.emendations import MASTERMAN
    from programs.methods.rings.method import fitting_emendations
    from programs.studies.rings.report import report
    from programs.studies.rings.tree import articles, draw
    from tapes.library.shelf import load_library

    if language and tree is None:
        raise click.UsageError("--from is for --tree")
    if (tree is not None) + emendations + bool(emend or everything) > 1:
        raise click.UsageError("--tree and --emendations each go without the other options")
    if emendations:
        click.echo(read_text(MASTERMAN), nl=False)
        return
    own = {f"with {emend}": fitting_emendations(emend)} if emend else {}
    library = load_library(language or "it", progress=True, warn=warn)
    if tree is not None:
        click.echo("\n".join(draw(tree, articles(tree, library.language))))
        return
    for step in report(library, own, everything):
        click.echo(step)
