"""`clru disasm`: show a drum as assembly source."""

import re
from pathlib import Path

import click


def _tracks(_context: click.Context, _option: object, given: tuple[str, ...]) -> list[int]:
    from emulator.state import TRACKS

    tracks: set[int] = set()
    for each in (part for option in given for part in option.split(",")):
        match = re.fullmatch(r"([0-9]{1,3})(?:-([0-9]{1,3}))?", each.strip())
        if not match or not int(match[1]) <= int(match[2] or match[1]) < TRACKS:
            raise click.BadParameter(f"{each!r} is not a track, 0 to {TRACKS - 1}, or a range")
        tracks.update(range(int(match[1]), int(match[2] or match[1]) + 1))
    return sorted(tracks or range(TRACKS))


@click.command("disasm")
@click.argument("drum", type=click.Path(dir_okay=False, path_type=Path))
@click.option(
    "-t",
    "--track",
    "tracks",
    multiple=True,
    metavar="N[-M]",
    callback=_tracks,
    help="Show only these tracks.",
)
@click.option(
    "--page",
    type=click.IntRange(0, 7),
    default=0,
    show_default=True,
    help="Number left halves for this page, and right halves for its partner.",
)
def command(drum: Path, tracks: list[int], page: int) -> None:
    """Print a drum image as source that assembles to the same lines.

    Blank halves are left out. Nothing on a drum tells orders from data, so a line is shown as an
    order whenever it could be one.
    """
    from asm.disassembler import disassemble
    from emulator.drum import read_drum

    text = disassemble(read_drum(drum), tracks, page)
    click.echo(text.encode(), nl=False)
    if not text:
        click.echo(f"clru: {drum}: the tracks are blank", err=True)
