"""Writing shapes and text as SVG, with no ids, scripts or style attributes."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

from grader.figures import lettering
from grader.figures.lettering import Label, printable
from grader.figures.plane import Box
from grader.figures.styles import FIGURE_CSS, Style

# A figure is laid out for a phone, and shown this much larger where there is room.
_ENLARGEMENT = 1.15


class Shape(NamedTuple):
    data: str
    style: Style


class Text(NamedTuple):
    label: Label
    box: Box
    colour: str
    size: float


def path_data(points: Sequence[complex]) -> str:
    return "M" + " ".join([f"{point.real:.1f},{0.0 - point.imag:.1f}" for point in points])


def circle_data(centre: complex, radius: float) -> str:
    half = f"a{radius:.1f},{radius:.1f} 0 1 0 "
    across = 2 * round(radius, 1)
    return f"{path_data([centre - radius])}{half}{across:.1f},0{half}{-across:.1f},0Z"


def document(
    frame: Box,
    shapes: list[Shape],
    texts: list[Text],
    title: str,
    description: str,
    standalone: bool,
) -> str:
    root = Element(
        "svg",
        {
            "xmlns": "http://www.w3.org/2000/svg",
            "class": "statics-figure",
            "role": "img",
            "viewBox": f"{frame.left:.1f} {-frame.top:.1f} {frame.width:.1f} {frame.height:.1f}",
            "width": f"{frame.width * _ENLARGEMENT:.0f}",
            "height": f"{frame.height * _ENLARGEMENT:.0f}",
            "stroke-linecap": "round",
            "stroke-linejoin": "round",
            "font-family": lettering.FONT_FAMILY,
            "font-weight": "normal",
            "text-anchor": "middle",
        },
    )
    SubElement(root, "title").text = printable(title)
    if description:
        SubElement(root, "desc").text = "\n".join(map(printable, description.splitlines()))
    if standalone:
        SubElement(root, "style").text = FIGURE_CSS
        paper = Style(fill="paper").attributes()
        SubElement(root, "path", paper, d=path_data(frame.grown(1).corners) + "Z")
    ordered = sorted((shape for shape in shapes if shape.data), key=lambda shape: shape.style.layer)
    for style, alike in groupby(ordered, key=lambda shape: shape.style):
        outlines = [shape.data for shape in alike]
        # Filled shapes stay apart, since in one path their overlaps would show through.
        parent = SubElement(root, "g", style.attributes())
        for data in outlines if style.fill else ["".join(outlines)]:
            SubElement(parent, "path", d=data)
    for text in texts:
        _write(root, text)
    return tostring(root, encoding="unicode")


def _write(root: Element, text: Text) -> None:
    element = SubElement(
        root,
        "text",
        {"font-size": f"{text.size:g}", **Style(fill=text.colour).attributes()},
        x=f"{text.box.centre.real:.1f}",
        y=f"{lettering.ASCENT * text.size - text.box.top:.1f}",
    )
    if not any(piece.italic or piece.subscript or piece.bold for piece in text.label):
        element.text = "".join(piece.text for piece in text.label)
        # A wider font, where none of ours is installed, is squeezed into the room that was kept.
        if len(element.text) > 1 and (width := lettering.known_width(element.text, text.size)):
            element.attrib |= {"textLength": f"{width:.1f}", "lengthAdjust": "spacingAndGlyphs"}
        return
    lowered = False
    for piece in text.label:
        span = SubElement(element, "tspan")
        span.text = piece.text
        if piece.italic:
            span.set("font-style", "italic")
        if piece.bold:
            span.set("font-weight", "bold")
        if piece.subscript:
            span.set("font-size", f"{text.size * lettering.SUBSCRIPT_SCALE:g}")
        if piece.subscript != lowered:
            drop = lettering.SUBSCRIPT_DROP * text.size
            span.set("dy", f"{drop if piece.subscript else -drop:.1f}")
        lowered = piece.subscript
