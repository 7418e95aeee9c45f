"""`clru library`: the map of the drum, and the reels."""

import json
import unicodedata
from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING, Any

import click
from attrs import asdict

from programs.cli.translator_options import TranslatorOptions, translator_options

if TYPE_CHECKING:
    from programs.host.linker import Translator

Fields = dict[str, Any]

_TURNS = {
    "looking_up": "The drum while a batch is read and looked up",
    "translating": "The drum while a sentence is worked",
}


@click.command("library")
@translator_options
@click.option("--reels", is_flag=True, help="Punch every reel, and list each with its length.")
@click.option("--json", "as_json", is_flag=True, help="Print the same as JSON.")
def command(reels: bool, as_json: bool, **options: Any) -> None:
    """Show what is on the drum and on the reels, for a language and a method."""
    chosen = TranslatorOptions(**options)
    fields = _fields(chosen.language, chosen.translator(), punched=reels)
    click.echo(json.dumps(fields, ensure_ascii=False) if as_json else "\n".join(_report(fields)))


def _fields(language: str, translator: "Translator", punched: bool) -> Fields:
    from programs.host import storage

    library, reels = translator.library, list(storage.reels_of(translator))
    turns = storage.while_looking_up(translator), storage.while_translating(translator)
    runs = ([*run] for _, run in groupby(reels, lambda reel: reel.kind))
    fields = {
        "language": language,
        "method": translator.method.name,
        "to": translator.method.target,
        "code_bits": library.codes.bits,
        "common_words": len(library.language.common),
        "stems": len(library.language.stems),
        "phrases": sum(map(len, library.language.phrases.values())),
        "drum": {name: [*map(asdict, turn)] for name, turn in zip(_TURNS, turns, strict=True)},
        "spare_lines": translator.spare_lines,
        "sentence_slots": translator["FULL_SLOTS"],
        "reels": [
            {"first": run[0].number, "count": len(run), "holds": run[0].kind} for run in runs
        ],
    }
    if punched:
        fields["each_reel"] = [
            {
                "number": reel.number,
                "frames": len(translator.reel(reel.number)),
                "holds": reel.kind,
                "key": reel.key and unicodedata.normalize("NFC", reel.key),
            }
            for reel in reels
        ]
    return fields


def _report(fields: Fields) -> Iterator[str]:
    from tapes.library.drum import TRACK_LINES
    from tapes.library.formats import TEXT_REEL
    from tapes.library.shelf import name_of

    name = name_of(fields["language"])
    yield f"{name}, by the method {fields['method']}, with {fields['code_bits']}-bit head codes."
    yield (
        f"The drum has {fields['common_words']:,} common words. The reels have"
        f" {fields['stems']:,} stems and {fields['phrases']:,} phrases."
    )
    for turn, title in _TURNS.items():
        yield from ["", title, f"{'tracks':>9}{'from line':>11}{'lines':>8}  holds"]
        for extent in fields["drum"][turn]:
            first, lines = extent["first"], extent["lines"]
            tracks = _span(first // TRACK_LINES, (first + lines - 1) // TRACK_LINES)
            yield f"{tracks:>9}{first:>11}{lines:>8,}  {extent['holds']}"
    yield ""
    yield f"The tables can grow by {fields['spare_lines']:,} lines."
    yield f"A sentence is cut once it has filled {fields['sentence_slots']} slots."

    yield from ["", f"{'reels':>9}  hold", f"{TEXT_REEL:>9}  the text"]
    for run in fields["reels"]:
        yield f"{_span(run['first'], run['first'] + run['count'] - 1):>9}  {run['holds']}"
    if each := fields.get("each_reel"):
        yield from ["", f"{'reel':>9}{'frames':>11}  holds"]
        for reel in each:
            holds = f"stems from {reel['key']}" if reel["key"] else reel["holds"]
            yield f"{reel['number']:>9}{reel['frames']:>11,}  {holds}"
        yield f"{'all':>9}{sum(reel['frames'] for reel in each):>11,}"


def _span(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}-{last}"
