"""One job as one file, with the page's own modules and styles inside it. It fetches nothing."""

import json
import posixpath
import re
from base64 import b64encode
from hashlib import sha256
from html import escape

from programs.web.asked import Fields
from programs.web.files import static_files

ENTRY = "exported.js"
STYLES = ("styles/base.css", "styles/job.css")
LONGEST_TITLE = 60

_IMPORT = re.compile(r'(?<= from ")\.[\w./-]+(?=";$)', re.MULTILINE)


def as_html(story: Fields) -> str:
    files = static_files()
    style = "".join(files[name] for name in STYLES)
    modules = {name: _data("text/javascript", text) for name, text in _modules().items()}
    imports, start = json.dumps({"imports": modules}), f'import "{ENTRY}";'
    policy = (
        f"default-src 'none'; img-src data:; style-src {_digest(style)};"
        f" script-src data: {_digest(imports)} {_digest(start)}"
    )
    data = json.dumps(story, separators=(",", ":")).replace("<", "\\u003c")
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(story["text"][:LONGEST_TITLE])} · translated on the Ferranti Mark 1</title>
<link rel="icon" href="{_data("image/svg+xml", files["icon.svg"])}">
<style>{style}</style>
<script type="importmap">{imports}</script>
<script type="module">{start}</script>
</head>
<body>
<noscript><p>{escape(story["text"])}</p><p>{escape(story["result"]["translation"])}</p></noscript>
<script type="application/json" id="story">{data}</script>
</body>
</html>
"""


def _modules() -> dict[str, str]:
    """All that the entry needs. Each imports by a bare name, which the import map then finds."""
    modules, waiting = {}, [ENTRY]
    while waiting:
        name = waiting.pop()
        if name not in modules:
            text, folder = static_files()[name], posixpath.dirname(name)
            for relative in _IMPORT.findall(text):
                waiting.append(posixpath.normpath(posixpath.join(folder, relative)))
                text = text.replace(f' from "{relative}";', f' from "{waiting[-1]}";')
            modules[name] = text
    return modules


def _data(kind: str, text: str) -> str:
    return f"data:{kind};base64,{b64encode(text.encode()).decode()}"


def _digest(text: str) -> str:
    return f"'sha256-{b64encode(sha256(text.encode()).digest()).decode()}'"
