"""The findings as text and as JSON."""

import json
import textwrap
from collections import Counter
from collections.abc import Sequence

from attrs import asdict

from programs.studies.claims.claim import Claim, Conditions, Verdict

WIDTH = 88
INDENT = 12


def verdict_of(claim: Claim) -> str:
    return f"{claim.verdict} (by an estimate)" if claim.estimate else claim.verdict


def tally(claims: Sequence[Claim]) -> str:
    counts = Counter(claim.verdict for claim in claims)
    return "; ".join(f"{verdict}: {counts[verdict]}" for verdict in Verdict).capitalize() + "."


def describe(conditions: Conditions) -> str:
    corpus = f"; corpus {conditions.corpus.name}" if conditions.corpus else ""
    return (
        f"Ferranti Mark 1, with {conditions.timing.drum.title()}'s drum times, a reader of"
        f" {conditions.timing.reader_speed:g} frames a second, and"
        f" {conditions.mounting_seconds:g} s to mount a tape{corpus}."
    )


def as_text(claims: Sequence[Claim], conditions: Conditions) -> str:
    ending = textwrap.fill(f"{tally(claims)} {describe(conditions)}", WIDTH)
    return "\n\n".join([*map(_text, claims), ending])


def _text(claim: Claim) -> str:
    labels = max((len(figure.label) for figure in claim.measured), default=0)
    values = max((len(figure.shown) for figure in claim.measured), default=0)
    figures = [f"{each.label:<{labels}}  {each.shown:>{values}}" for each in claim.measured]
    parts = {
        "Source": _wrap(str(claim.source)),
        "Claim": _wrap(claim.claim),
        "Method": _wrap(claim.method),
        "Estimated" if claim.estimate else "Measured": figures,
        "Rule": _wrap(claim.rule.text),
    }
    lines = [f"{claim.id}: {verdict_of(claim)}"]
    for name, part in parts.items():
        lines += [f"  {'' if n else name:<{INDENT - 2}}{line}" for n, line in enumerate(part)]
    return "\n".join(lines)


def _wrap(text: str) -> list[str]:
    return textwrap.wrap(text, WIDTH - INDENT, break_on_hyphens=False)


def as_json(claims: Sequence[Claim]) -> str:
    documents = [
        {
            "id": claim.id,
            "source": str(claim.source),
            "claim": claim.claim,
            "method": claim.method,
            "measured": claim.values,
            "labels": {figure.key: figure.label for figure in claim.measured},
            "estimate": claim.estimate,
            "rule": claim.rule.text,
            "verdict": claim.verdict,
            "charts": [asdict(chart) for chart in claim.charts],
        }
        for claim in claims
    ]
    return json.dumps(documents, indent=1)
