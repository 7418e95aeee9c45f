"""`clru asm`: assemble a program."""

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
@click.option("--force", is_flag=True, help="Overwrite files that this command did not write.")
def command(
    source: Path,
    output: Path | None,
    listing: bool,
    symbols: Path | None,
    include: tuple[Path, ...],
    defines: dict[str, int],
    force: bool,
) -> None:
    """Assemble a program for the Mark 1.

    Prints the lines that each section uses and leaves free, and the hand switches that start it.
    """
    from asm import assemble_file
    from asm.listing import summary
    from emulator.drum import drum_bytes
    from emulator.files import write_atomically

    if output and symbols and output.absolute() == symbols.absolute():
        raise click.UsageError("the drum and the symbols need a file each")
    program = assemble_file(source, include=include, defines=defines)
    if not force:
        _spare_other_files(output, symbols)
    if output:
        write_atomically(output, drum_bytes(program.drum))
    if symbols:
        write_atomically(symbols, program.to_json())
    click.echo(program.listing() if listing else summary(program), nl=False)


def _spare_other_files(output: Path | None, symbols: Path | None) -> None:
    """A drum may replace a drum, and symbols symbols, but neither may replace a source file."""
    import os

    from asm import Program
    from emulator.drum import read_drum
    from emulator.errors import InputError
    from emulator.files import read_text

    for path, kind in ((output, "a drum image"), (symbols, "a program's symbols")):
        if path is None or not os.access(path, os.F_OK):
            continue
        try:
            if not path.is_file():
                raise InputError
            if path.stat().st_size:
                _ = read_drum(path) if path is output else Program.from_json(read_text(path))
        except InputError:
            raise InputError(f"{path}: exists, and is not {kind}; --force overwrites it") from None
