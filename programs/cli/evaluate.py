"""`clru evaluate`: scores a method on sentence pairs."""

import json
from pathlib import Path
from typing import Any

import click

from programs.cli.machine_options import FILE
from programs.cli.translator_options import (
    TranslatorOptions,
    translator_options,
    warn,
    word_progress,
)


@click.command("evaluate")
@click.argument("file", type=FILE, metavar="FILE")
@translator_options
@click.option("--first", type=click.IntRange(min=1), metavar="N", help="Take only N pairs.")
@click.option("--show", is_flag=True, help="Also give each translation beside its pair.")
@click.option("--json", "as_json", is_flag=True, help="Print the scores as JSON.")
def command(file: Path, first: int | None, show: bool, as_json: bool, **options: Any) -> None:
    """Score translations against a CSV or TSV file of source sentences and their English.

    With --to, the file has that language in place of English.
    """
    from programs.host.costs import job_fields
    from programs.studies.evaluation import evaluate
    from programs.studies.pairs import HYPHENS, read_pairs

    chosen = TranslatorOptions(**options, hyphens=HYPHENS)
    pairs = read_pairs(file, chosen.encoding, warn, chosen.to)[:first]
    translator = chosen.translator()
    with word_progress(" ".join(pair.source for pair in pairs)) as progress:
        result = evaluate(pairs, translator, progress=progress)

    tally = result.job.tally
    if as_json:
        fields = job_fields(result.job)
        del fields["translation"]
        fields |= {"translations": result.translations} if show else {}
        scores = {
            "language": chosen.language,
            "method": chosen.method,
            "to": chosen.to,
            "pairs": len(pairs),
            "chrf": round(result.chrf, 3),
            "words_found": round(result.words_found, 4),
            "seconds_a_word": round(result.seconds_a_word, 2),
        }
        click.echo(json.dumps(scores | fields, ensure_ascii=False))
        return
    for pair, english in zip(pairs, result.translations, strict=True) if show else ():
        click.echo(f"{pair.name}\n  source   {pair.source}\n  human    {pair.english}")
        click.echo(f"  machine  {english}")
    click.echo(f"pairs             {len(pairs):,}")
    click.echo(f"chrF              {result.chrf:.2f}")
    click.echo(f"words found       {result.words_found:.1%} of {tally.words:,}")
    click.echo(f"sentences closed  {result.sentences_closed:.1%} of {tally.sentences:,}")
    click.echo(f"machine time      {result.seconds_a_word:.1f} s a word")
