"""A truss with its members marked: the idle ones, or every force once it is solved."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from grader.figures.canvas import Canvas
from grader.figures.lettering import words
from grader.figures.placement import beside
from grader.figures.plane import Box, dot, mean, unit
from grader.figures.structure import draw_structure, name_points
from grader.figures.view import View
from grader.problems import Variant
from grader.problems.labels import joined
from grader.solutions.algebra.expressions import Symbol
from grader.solutions.algebra.numerals import three_figures
from grader.solutions.mechanics.structure import Structure
from grader.statics.model import Ends, Model

_FEWEST_BARS, _MOST_BARS = 2, 60
_SIZE, _GAP = 12.5, 3.2
_WIDEST = 500  # any wider, and its letters are too small on a phone


def idle_figure(structure: Structure, idle: list[Symbol]) -> Callable[[bool], str]:
    def draw(with_results: bool) -> str:
        if not with_results:
            return ""
        bars = [ends for ends in structure.model.bars if structure.bars[frozenset(ends)] in idle]
        up = structure.formulas.variant.document.figure.up
        return _marked(structure.model, dict.fromkeys(bars, 0.0), "The zero-force members", up, 300)

    return draw


class SolvedTruss(NamedTuple):
    svg: str
    forces: list[str]  # such as "AB 12.5 T"


def solved_truss(variant: Variant) -> SolvedTruss | None:
    """Every bar that statics fixes. None for anything but a truss in equilibrium."""
    solution = variant.solution
    model = solution.model
    if model.bodies or not solution.found or not _FEWEST_BARS <= len(model.bars) <= _MOST_BARS:
        return None
    negligible, forces = 1e-7 * solution.scales.force, {}
    for ends in model.bars:
        found = [case.state.axial(*ends) for case in solution.cases]
        if max(found) - min(found) <= negligible:
            forces[ends] = found[0] if abs(found[0]) > negligible else 0.0
    width = min(max(330, 27 * len(model.bars)), _WIDEST)
    up = variant.document.figure.up
    if not any(forces.values()):
        return None
    return SolvedTruss(_marked(model, forces, "The solved truss", up, width), _listed(forces))


def _mark(force: float) -> str:
    return f"{three_figures(abs(force))} {'T' if force > 0 else 'C'}" if force else "0"


def _listed(forces: Mapping[Ends, float]) -> list[str]:
    return sorted(f"{joined(sorted(ends))} {_mark(force)}" for ends, force in forces.items())


def _marked(model: Model, forces: Mapping[Ends, float], title: str, up: str, width: int) -> str:
    held = {support.at for support in model.supports}
    stays = tuple(each for each in model.cables if len(each.run) == 2 and held & set(each.run))
    runs = [*model.bars, *(stay.run for stay in stays)]
    joints = list(dict.fromkeys(point for run in runs for point in run))
    shown = replace(model, cables=stays, springs=(), pulleys={}, contacts=())
    shown = replace(shown, supports=tuple(each for each in model.supports if each.at in joints))
    view = View.of(shown, joints, width=width, height=0.75 * width, up=up)
    box = Box.around(view.at(model.points[name]) for name in joints)
    room = min(_WIDEST / max(box.width, 1), 1.3)
    # A truss of very many panels stays wide, to be enlarged.
    canvas, is_crowded = _drawn(shown, view.zoomed(room) if 0.8 < room < 1 else view, forces)
    if is_crowded and room > 1:
        canvas, _ = _drawn(shown, view.zoomed(room), forces)
    return canvas.svg(title, f"Member forces: {', '.join(_listed(forces))}.")


def _drawn(model: Model, view: View, forces: Mapping[Ends, float]) -> tuple[Canvas, bool]:
    """The marked truss, and whether some value found no room along its bar."""
    colours: dict[Ends | str, str] = {
        ends: "tension" if force > 0 else "compression" if force else "faint"
        for ends, force in forces.items()
    }
    canvas, is_crowded = Canvas(), False
    drawn = draw_structure(canvas, view, model, colours)
    places = {point: drawn.places[point] for ends in model.bars for point in ends}
    name_points(canvas, drawn, places)
    middle = mean(places.values())
    # Along its bar, a value cannot be taken for a neighbour's. Short bars have the least choice.
    for ends in sorted(forces, key=lambda it: abs(places[it[0]] - places[it[1]])):
        first, second = places[ends[0]], places[ends[1]]
        text, aside = words(_mark(forces[ends])), unit(second - first) * 1j * _GAP
        aside *= 1 if dot(aside, first - middle) > 0 else -1
        spots = beside(first, second, aside, _GAP)
        if not forces[ends]:
            canvas.label(text, spots, "thin", rank=-1, size=_SIZE, target=(first + second) / 2)
        elif not canvas.write_along(text, first, second, aside, colours[ends], _SIZE):
            # The list under the figure has every value, and leader lines would be a thicket.
            canvas.label(text, spots[:20:2], colours[ends], rank=-1, size=_SIZE, optional=True)
            is_crowded = True
    return canvas, is_crowded
