"""The findings as one web page, which has no scripts and fetches nothing."""

import re
from collections.abc import Sequence
from html import escape
from importlib.metadata import version
from math import ceil, log10
from typing import Any

import pygal
from pygal.style import Style

from programs.studies.claims.claim import Chart, Claim, Conditions
from programs.studies.claims.report import describe, tally, verdict_of

TITLE = "Were they right?"
CHART_STYLE = Style(
    background="transparent",
    plot_background="transparent",
    foreground="#333",
    foreground_strong="#111",
    foreground_subtle="#999",
    guide_stroke_color="#ccc",
    major_guide_stroke_color="#aaa",
    colors=("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"),  # Okabe and Ito's
    opacity=1,
    font_family="sans-serif",
    label_font_size=13,
    major_label_font_size=13,
    legend_font_size=13,
    title_font_size=14,
)
CSS = """
body { font: 17px/1.5 Georgia, serif; color: #222; background: #fff; max-width: 48rem;
       margin: 2rem auto; padding: 0 1rem }
section { border-top: 1px solid #bbb; margin-top: 2.5rem }
h2 { font-size: 1.2rem; margin-bottom: .3rem }
table { border-collapse: collapse; width: 100%; font: 15px/1.4 sans-serif }
th, td { border-bottom: 1px solid #e3e3e3; padding: .35rem .5rem; text-align: left }
td:last-child, th:last-child { text-align: right }
section td:last-child { white-space: nowrap; font-variant-numeric: tabular-nums }
a { color: #005a8e }
figure { margin: 1.5rem 0 }
figcaption { font: bold 15px sans-serif; text-align: center }
.source, footer { color: #555; font-size: 15px }
footer { margin-top: 3rem }
.verdict { font: bold 14px sans-serif; padding: .15rem .5rem; border-radius: .25rem;
           white-space: nowrap }
.holds { background: #cfebd6 } .fails { background: #f6d0cb }
.in_part { background: #f8e8b8 } .untestable { background: #e2e2e2 }
"""


def as_html(claims: Sequence[Claim], conditions: Conditions) -> str:
    rows = "\n".join(
        f'<tr><td><a href="#{escape(claim.id)}">{escape(claim.claim)}</a></td>'
        f"<td>{_verdict(claim)}</td></tr>"
        for claim in claims
    )
    sections = "\n".join(map(_section, claims))
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{TITLE}</title>
<link rel="icon" href="data:,">
<style>{CSS}</style>
</head>
<body>
<h1>{TITLE}</h1>
<p>The papers' claims for translation by thesaurus, put to the test on an emulated
{escape(describe(conditions))} The programs are our reconstruction, and the thesaurus is
Roget's of 1911.</p>
<p>{escape(tally(claims))}</p>
<table>
<tr><th>Claim, in our words</th><th>Verdict</th></tr>
{rows}
</table>
{sections}
<footer>Made by <code>clru claims</code>, version {escape(version("clru"))}.</footer>
</body>
</html>
"""


def _verdict(claim: Claim) -> str:
    return f'<span class="verdict {claim.verdict.name.lower()}">{verdict_of(claim)}</span>'


def _section(claim: Claim) -> str:
    figures = "".join(
        f"<tr><td>{escape(figure.label)}</td><td>{escape(figure.shown)}</td></tr>\n"
        for figure in claim.measured
    )
    method = re.sub(r"`([^`]*)`", r"<code>\1</code>", escape(claim.method))
    return f"""<section id="{escape(claim.id)}">
<h2>{escape(claim.claim)}</h2>
<p class="source">{_verdict(claim)} {escape(str(claim.source))}</p>
<p><b>Method.</b> {method}</p>
<table>
{figures}</table>
{"".join(map(_figure, claim.charts))}
<p><b>Rule.</b> {escape(claim.rule.text)}</p>
</section>"""


def _figure(chart: Chart) -> str:
    kind = {"lines": pygal.XY, "bars": pygal.Bar, "stacked bars": pygal.StackedBar}[chart.kind]
    drawing = kind(
        style=CHART_STYLE,
        js=[],  # by default it fetches a script
        width=760,
        height=400,
        x_title=chart.x_title or None,
        y_title=chart.y_title,
        logarithmic=chart.logarithmic,
        legend_at_bottom=True,
        legend_at_bottom_columns=min(4, len(chart.series)),
        truncate_legend=-1,
        truncate_label=-1,
        value_formatter=lambda y: f"{y:,.6g}",
    )
    series: dict[str, dict[Any, float]] = {
        name: dict(points.items()) for name, points in chart.series.items()
    }
    if chart.logarithmic:
        # Left to itself the axis starts at the least value, whose bar then has no height.
        powers = [log10(y) for points in series.values() for y in points.values() if y > 0]
        drawing.y_labels = [10**n for n in range(ceil(min(powers)) - 1, ceil(max(powers)) + 1)]
        drawing.zero = drawing.y_labels[0]
    if chart.kind == "lines":
        for name, points in series.items():
            joined = name not in chart.unjoined
            drawing.add(name, sorted(points.items()), stroke=joined, dots_size=3 if joined else 5)
    else:
        bars = list(dict.fromkeys(bar for points in series.values() for bar in points))
        drawing.x_labels = bars
        for name, points in series.items():
            drawing.add(name, [points.get(bar) for bar in bars])
    svg = drawing.render(is_unicode=True, disable_xml_declaration=True)
    svg = re.sub(r"<script.*?</script>", "", svg, flags=re.DOTALL)  # settings for that script
    return f"<figure><figcaption>{escape(chart.title)}</figcaption>\n{svg}</figure>"
