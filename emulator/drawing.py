"""Pictures of paper tape, cut into strips. The hole of weight 1 is at the top."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from emulator.teleprinter import CHARACTERS

# The weight of each row of holes. 0 is the row of sprocket holes, which every frame has.
ROWS = (1, 2, 0, 4, 8, 16)

# SVG lengths are in hundredths of an inch: ten frames to the inch, on tape 11/16 inch wide.
PITCH = 10
WIDTH = 69
STRIP_HEIGHT = 100
STRIP_FRAMES = 64
MARGIN = 10
TITLE_HEIGHT = 20

_NOT_IN_XML = re.compile("[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def draw_text(frames: bytes, columns: int = 80, first: int = 0) -> str:
    """Strips for a terminal, each under the number of its first frame, counting from `first`."""
    blocks = []
    for start, strip in _strips(frames, max(1, columns // 2)):
        edge = "─" * (2 * len(strip) - 1)
        holes = [" ".join(_hole(frame, weight) for frame in strip) for weight in ROWS]
        letters = " ".join(CHARACTERS[frame] for frame in strip)
        rows = [f"frame {first + start}", edge, *holes, edge, letters]
        blocks.append("".join(row.rstrip() + "\n" for row in rows))
    return "\n".join(blocks)


def draw_svg(frames: bytes, title: str) -> str:
    strips = [strip for _, strip in _strips(frames, STRIP_FRAMES)]
    width = STRIP_FRAMES * PITCH + 2 * MARGIN
    height = MARGIN + TITLE_HEIGHT + len(strips) * STRIP_HEIGHT
    size = {"width": str(width), "height": str(height), "viewBox": f"0 0 {width} {height}"}
    svg = Element("svg", {"xmlns": "http://www.w3.org/2000/svg", **size})
    svg.attrib |= {"font-family": "monospace", "font-size": "11"}
    title = _NOT_IN_XML.sub("\ufffd", title)
    _add(svg, "title").text = title
    _add(svg, "rect", width=width, height=height, fill="white")
    _add(svg, "text", x=MARGIN, y=TITLE_HEIGHT).text = title
    for number, strip in enumerate(strips):
        top = MARGIN + TITLE_HEIGHT + number * STRIP_HEIGHT
        _draw_strip(_add(svg, "g", transform=f"translate({MARGIN} {top})", fill="#333"), strip)
    indent(svg, "")
    return tostring(svg, "unicode") + "\n"


def _draw_strip(group: Element, strip: bytes) -> None:
    group.set("text-anchor", "middle")
    _add(group, "rect", width=len(strip) * PITCH, height=WIDTH, fill="#ecdfb8")
    for place, frame in enumerate(strip):
        x = place * PITCH + PITCH // 2
        for row, weight in enumerate(ROWS, 1):
            if frame & weight or not weight:
                _add(group, "circle", cx=x, cy=row * PITCH, r=3.6 if weight else 2.3)
        _add(group, "text", x=x, y=WIDTH + 13).text = CHARACTERS[frame]


def _add(parent: Element, tag: str, **attributes: float | str) -> Element:
    return SubElement(parent, tag, {name: str(value) for name, value in attributes.items()})


def _strips(frames: bytes, length: int) -> Iterator[tuple[int, bytes]]:
    return ((start, frames[start : start + length]) for start in range(0, len(frames), length))


def _hole(frame: int, weight: int) -> str:
    if not weight:
        return "·"
    return "●" if frame & weight else " "
