"""The two forms of a variant's figure."""

from grader.figures.canvas import Canvas
from grader.figures.content.scene import Scene
from grader.figures.description import description
from grader.figures.drawing.plane_figure import draw_in_plane
from grader.figures.drawing.space_figure import draw_in_space
from grader.problems import Variant


def draw(variant: Variant, *, standalone: bool = False) -> str:
    """The figure as SVG: for a page that has FIGURE_CSS, or `standalone` as a file.

    A problem with no points has no figure, and gives "" unless it is to be a file.
    """
    canvas = Canvas()
    scene = _scene(variant)
    if scene:
        (draw_in_plane if scene.is_plane else draw_in_space)(canvas, scene)
    elif not standalone:
        return ""
    title = f"Figure: {variant.document.title}"
    return canvas.svg(title, description(scene) if scene else "", standalone=standalone)


def describe(variant: Variant) -> str:
    """The figure as plain text, a paragraph to a line; "" where there is no figure."""
    scene = _scene(variant)
    return description(scene) if scene else ""


def _scene(variant: Variant) -> Scene | None:
    scene = Scene(variant) if variant.document.points else None
    return scene if scene and scene.layout.shown else None
