"""`clru lookup`: what the library holds for a word."""

import json
import os
from collections.abc import Iterator
from textwrap import fill
from typing import TYPE_CHECKING, Any

import click
from attrs import asdict

from programs.cli.translator_options import TranslatorOptions, library_options, warn

if TYPE_CHECKING:
    from programs.host.entries import Article, Found

WIDTH = 100


@click.command("lookup")
@click.argument("words", nargs=-1, required=True, metavar="WORD")
@library_options
@click.option("--forms", is_flag=True, help="Also give every form of each lemma.")
@click.option("--json", "as_json", is_flag=True, help="Print the same as JSON, with the forms.")
def command(words: tuple[str, ...], forms: bool, as_json: bool, **options: Any) -> None:
    """Show a word's parses, lemmas, senses and heads, and the reel that holds it."""
    from emulator.encoding import decode_text
    from programs.host.entries import find
    from programs.host.prose import prepared

    text = prepared(decode_text(os.fsencode(" ".join(words)), "the word", None, warn), False, warn)
    found = find(text, TranslatorOptions(**options).library())
    if as_json:
        click.echo(json.dumps([asdict(each) for each in found], ensure_ascii=False))
    else:
        click.echo("\n\n".join("\n".join(_report(each, forms)) for each in found))


def _report(found: "Found", forms: bool) -> Iterator[str]:
    if not found.known:
        yield f"{found.word}: not in the dictionary"
    else:
        yield f"{found.word}: " + ("on the drum" if found.reel is None else f"reel {found.reel}")
    for parse in found.parses:
        chunks = "-".join(chunk for chunk in parse.chunks if chunk != "-").upper() or "(as written)"
        rarity = f"rarity {parse.rarity}" if parse.kept else f"rarity {parse.rarity}, dropped"
        yield f"  {chunks:<16} {parse.grammar} ({rarity}): {parse.english}".rstrip(": ")
    if found.enclitic:
        yield f"  with the enclitic -{found.enclitic.upper()}"
    for lemma in found.lemmas:
        yield ""
        yield from _lemma(lemma, forms)


def _lemma(lemma: "Article", forms: bool) -> Iterator[str]:
    kind = (
        lemma.paradigm if lemma.paradigm in ("invariable", "phrase") else f"like {lemma.paradigm}"
    )
    yield f"  {lemma.headword}: {lemma.word_class}, {kind} ({lemma.origin})"
    for n, sense in enumerate(lemma.senses, 1):
        english = "; ".join(gloss.english or "(silent)" for gloss in sense.glosses)
        grammar = f"{sense.grammar}, " if sense.grammar else ""
        share = "" if sense.share is None else f", {sense.share}% of uses"
        yield f"    {n}. {english} ({grammar}rarity {sense.rarity}{share})"
        in_roget = ((f"{gloss.english}, in Roget", gloss.heads) for gloss in sense.glosses)
        for title, heads in (("heads", sense.heads), *in_roget):
            if names := ", ".join(f"{head.number} {head.name}" for head in heads):
                text = f"{title}: {names}"
                yield fill(text, WIDTH, initial_indent=" " * 7, subsequent_indent=" " * 9)
    if forms:
        widest = max((len(form.spelling) for form in lemma.forms), default=0)
        yield "    Forms:"
        yield from (f"      {form.spelling:<{widest}}  {form.grammar}" for form in lemma.forms)
