"""`clru asm`: assemble a program."""

from os.path import realpath
from pathlib import Path

import click

FILE = click.Path(dir_okay=False, path_type=Path)


def _defines(_context: click.Context, _option: object, given: tuple[str, ...]) -> dict[str, int]:
    defines = {}
    for each in given:
        name, sign, value = each.partition("=")
        try:
            defines[name] = int(value, 10 if value.isdigit() else 0) if sign else 1
        except ValueError:
            raise click.BadParameter(f"{value!r} is not a whole number") from None
    return defines


@click.command("asm")
@click.argument("source", metavar="FILE", type=FILE)
@click.option("-o", "--output", type=FILE, help="Write the drum image (.drm) here.")
@click.option("--listing", is_flag=True, help="Print each line with its code, beats and source.")
@click.option("--sheet", is_flag=True, help="Print the pages as programme sheets.")
@click.option("--symbols", type=FILE, help="Write the symbols and the source map here, as JSON.")
@click.option(
    "-I",
    "--include",
    multiple=True,
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Look here too for included files.",
)
@click.option(
    "-D",
    "--define",
    "defines",
    multiple=True,
    metavar="NAME[=N]",
    callback=_defines,
    help="Define a constant, as 1 if no value is given.",
)
@click.option("--force", is_flag=True, help="Overwrite files that exist.")
def command(
    source: Path,
    output: Path | None,
    listing: bool,
    sheet: bool,
    symbols: Path | None,
    include: tuple[Path, ...],
    defines: dict[str, int],
    force: bool,
) -> None:
    """Assemble a program for the Mark 1.

    Prints the lines that each section uses and leaves free, and the hand switches that start it.
    """
    from asm import assemble_file
    from asm.listing import sheets, summary
    from emulator.drum import drum_bytes
    from emulator.files import write_outputs

    if listing and sheet:
        raise click.UsageError("give --listing or --sheet, not both")
    if output and symbols and realpath(output) == realpath(symbols):
        raise click.UsageError("the drum and the symbols need a file each")
    program = assemble_file(source, include=include, defines=defines)
    outputs = {}
    if output:
        outputs[output] = drum_bytes(program.drum)
    if symbols:
        outputs[symbols] = program.to_json().encode()
    write_outputs(outputs, force)
    text = program.listing() if listing else sheets(program) if sheet else summary(program)
    click.echo(text.encode(errors="replace"), nl=False)
