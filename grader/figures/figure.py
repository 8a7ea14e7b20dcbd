"""The two forms of a variant's figure."""

from weakref import WeakKeyDictionary

from grader.figures.canvas import Canvas
from grader.figures.content.scene import Scene
from grader.figures.description import description
from grader.figures.drawing import best_drawing
from grader.problems import Variant

# A page wants both forms, and drawing has already worked out the words.
_DESCRIPTIONS: WeakKeyDictionary[Variant, str] = WeakKeyDictionary()


def draw(variant: Variant, *, standalone: bool = False) -> str:
    """The figure as SVG: for a page that has FIGURE_CSS, or `standalone` as a file.

    A problem with no points has no figure, and gives "" unless it is to be a file.
    """
    scene = _scene(variant)
    if not (scene or standalone):
        return ""
    canvas = best_drawing(scene) if scene else Canvas()
    title = f"Figure: {variant.document.title}"
    _DESCRIPTIONS[variant] = told = description(scene) if scene else ""
    return canvas.svg(title, told, standalone=standalone)


def describe(variant: Variant) -> str:
    """The figure as plain text, a paragraph to a line; "" where there is no figure."""
    if (told := _DESCRIPTIONS.get(variant)) is not None:
        return told
    scene = _scene(variant)
    return description(scene) if scene else ""


def _scene(variant: Variant) -> Scene | None:
    scene = Scene(variant) if variant.document.points else None
    return scene if scene and scene.layout.shown else None
