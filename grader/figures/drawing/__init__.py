"""Laying a scene out on a canvas."""

from grader.figures.canvas import Canvas
from grader.figures.content.scene import Scene
from grader.figures.drawing.plane_figure import draw_in_plane
from grader.figures.drawing.space_figure import draw_in_space, view_of_space

_PHONE_WIDTH = 465.0  # any wider, and the letters are small on a phone
_COST_OF_A_LEADER = 30.0  # in pixels of width beyond that


def best_drawing(scene: Scene) -> Canvas:
    """Tries a second scale where the first is too wide for a phone, or crowds its labels."""
    view = scene.view if scene.is_plane else view_of_space(scene)

    def drawn_at(zoom: float) -> Canvas:
        canvas = Canvas()
        (draw_in_plane if scene.is_plane else draw_in_space)(canvas, scene, view.zoomed(zoom))
        canvas.settle()
        return canvas

    def fault(canvas: Canvas) -> float:
        return max(0.0, canvas.bounds.width - _PHONE_WIDTH) + _COST_OF_A_LEADER * canvas.displaced

    first = drawn_at(1.0)
    places = [view.at(scene.model.points[name]).real for name in scene.layout.shown]
    spare = (_PHONE_WIDTH - first.bounds.width) / max(max(places) - min(places), 150.0)
    if fault(first) < 15 or not (-0.6 < spare < -0.03 or spare > 0.08):
        return first
    return min(first, drawn_at(min(1.3, max(0.7, 1 + spare))), key=fault)
