"""Laying a scene out on a canvas."""

from grader.figures.canvas import Canvas
from grader.figures.content.scene import Scene
from grader.figures.drawing.plane_figure import draw_in_plane
from grader.figures.drawing.space_figure import draw_in_space, view_of_space
from grader.figures.plane import Box

# A figure any larger has small letters on a phone, where it shares the screen with the answers.
_WIDTH, _HEIGHT = 465.0, 385.0
_COST_OF_A_LEADER = 30.0  # in pixels beyond those


def best_drawing(scene: Scene) -> Canvas:
    """Tries a second scale where the first is too large for a phone, or crowds its labels."""
    view = scene.view if scene.is_plane else view_of_space(scene)

    def drawn_at(zoom: float) -> Canvas:
        canvas = Canvas()
        (draw_in_plane if scene.is_plane else draw_in_space)(canvas, scene, view.zoomed(zoom))
        canvas.settle()
        return canvas

    first = drawn_at(1.0)
    frame = first.bounds
    points = Box.around(view.at(scene.model.points[name]) for name in scene.layout.shown)
    spare = min(
        (_WIDTH - frame.width) / max(points.width, 150.0),
        (_HEIGHT - frame.height) / max(points.height, 150.0),
    )
    if _fault(first) < 15 or not (-0.6 < spare < -0.03 or spare > 0.08):
        return first
    return min(first, drawn_at(min(1.3, max(0.7, 1 + spare))), key=_fault)


def _fault(canvas: Canvas) -> float:
    frame = canvas.bounds
    excess = max(0.0, frame.width - _WIDTH, frame.height - _HEIGHT)
    return excess + _COST_OF_A_LEADER * canvas.displaced
