"""Writing shapes and text as SVG, with no ids, scripts or style attributes."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from html import escape
from itertools import groupby, starmap
from operator import attrgetter
from typing import NamedTuple

from grader.figures import lettering
from grader.figures.lettering import Label, printable
from grader.figures.plane import Box, heading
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


class TurnedText(NamedTuple):
    text: Text
    degrees: float  # counter-clockwise, about the middle of its box

    @property
    def box(self) -> Box:
        """The upright one that holds it."""
        centre, turning = self.text.box.centre, heading(self.degrees)
        return Box.around(centre + (corner - centre) * turning for corner in self.text.box.corners)


def path_data(points: Sequence[complex]) -> str:
    return _path_data(tuple(points))


# Figures are scaled to fit, so many of their lines fall on the same places in every variant.
@lru_cache(maxsize=4096)
def _path_data(points: tuple[complex, ...]) -> str:
    return "M" + " ".join([f"{point.real + 0.0:.1f},{0.0 - point.imag:.1f}" for point in points])


def circle_data(centre: complex, radius: float) -> str:
    return path_data([centre - radius]) + _two_half_circles(radius)


@lru_cache(maxsize=256)
def _two_half_circles(radius: float) -> str:
    half = f"a{radius:.1f},{radius:.1f} 0 1 0 "
    across = 2 * round(radius, 1)
    return f"{half}{across:.1f},0{half}{-across:.1f},0Z"


def document(
    frame: Box,
    shapes: list[Shape],
    texts: list[Text],
    title: str,
    description: str,
    standalone: bool,
    turned: Sequence[TurnedText] = (),
) -> str:
    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" class="statics-figure" role="img"'
        f' viewBox="{frame.left:.1f} {-frame.top:.1f} {frame.width:.1f} {frame.height:.1f}"'
        f' width="{frame.width * _ENLARGEMENT:.0f}" height="{frame.height * _ENLARGEMENT:.0f}"'
        f' stroke-linecap="round" stroke-linejoin="round" font-family="{lettering.FONT_FAMILY}"'
        ' font-weight="normal" text-anchor="middle">',
        _element("title", "", printable(title)),
    ]
    if description:
        parts.append(_element("desc", "", "\n".join(map(printable, description.splitlines()))))
    if standalone:
        paper = _attributes(Style(fill="paper"))
        parts.append(_element("style", "", FIGURE_CSS))
        parts.append(f'<path{paper} d="{path_data(frame.grown(1).corners)}Z" />')
    ordered = sorted([shape for shape in shapes if shape.data], key=attrgetter("style.layer"))
    for style, alike in groupby(ordered, key=attrgetter("style")):
        # Filled shapes stay apart, since in one path their overlaps would show through.
        outlines = ('" /><path d="' if style.fill else "").join([shape.data for shape in alike])
        parts.append(f'<g{_attributes(style)}><path d="{outlines}" /></g>')
    return "".join([*parts, *map(_text, texts), *starmap(_text, turned), "</svg>"])


def _element(tag: str, attributes: str, text: str) -> str:
    """The one way in for an author's text. Attributes hold only numbers and our own constants."""
    return f"<{tag}{attributes}>{escape(text, quote=False)}</{tag}>"


@lru_cache(maxsize=256)
def _attributes(style: Style) -> str:
    return "".join(f' {name}="{escape(value)}"' for name, value in style.attributes().items())


def _text(text: Text, tilt: float = 0.0) -> str:
    label, box, colour, size = text
    look, rest = _lettered(label, colour, size)
    if tilt:
        look += f' transform="rotate({-tilt:.1f} {box.centre.real:.1f} {-box.centre.imag:.1f})"'
    return f'{look} x="{box.centre.real:.1f}" y="{lettering.ASCENT * size - box.top:.1f}"{rest}'


@lru_cache(maxsize=4096)
def _lettered(label: Label, colour: str, size: float) -> tuple[str, str]:
    """A text element's markup before its place, and after it."""
    look = f'<text font-size="{size:g}"{_attributes(Style(fill=colour))}'
    if any(piece.italic or piece.subscript or piece.bold for piece in label):
        return look, f">{''.join(_spans(label, size))}</text>"
    whole, squeeze = "".join(piece.text for piece in label), ""
    # A wider font, where none of ours is installed, is squeezed into the room that was kept.
    if len(whole) > 1 and (width := lettering.known_width(whole, size)):
        squeeze = f' textLength="{width:.1f}" lengthAdjust="spacingAndGlyphs"'
    return look, _element("text", squeeze, whole).removeprefix("<text")


def _spans(label: Label, size: float) -> Iterator[str]:
    lowered = False
    for piece in label:
        look = ' font-style="italic"' * piece.italic + ' font-weight="bold"' * piece.bold
        if piece.subscript:
            look += f' font-size="{size * lettering.SUBSCRIPT_SCALE:g}"'
        if piece.subscript != lowered:
            drop = lettering.SUBSCRIPT_DROP * size
            look += f' dy="{drop if piece.subscript else -drop:.1f}"'
        lowered = piece.subscript
        yield _element("tspan", look, piece.text)
