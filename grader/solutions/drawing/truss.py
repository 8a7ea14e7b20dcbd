"""A truss with its members marked: the idle ones, or every force once it is solved."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from grader.figures.canvas import Canvas
from grader.figures.placement import beside
from grader.figures.structure import draw_structure, name_points
from grader.figures.view import View
from grader.problems import Variant
from grader.problems.labels import joined
from grader.solutions.algebra.expressions import Symbol
from grader.solutions.algebra.numerals import three_figures
from grader.solutions.mechanics.structure import Structure
from grader.statics.model import Ends, Model

_FEWEST_BARS, _MOST_BARS = 2, 60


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
    width = min(max(330, 27 * len(model.bars)), 640)
    up = variant.document.figure.up
    if not any(forces.values()):
        return None
    return SolvedTruss(_marked(model, forces, "The solved truss", up, width), _listed(forces))


def _mark(force: float) -> str:
    return f"{three_figures(abs(force))} {'T' if force > 0 else 'C'}" if force else "0"


def _listed(forces: Mapping[Ends, float]) -> list[str]:
    return sorted(f"{joined(sorted(ends))} {_mark(force)}" for ends, force in forces.items())


def _marked(model: Model, forces: Mapping[Ends, float], title: str, up: str, width: int) -> str:
    joints = list(dict.fromkeys(point for ends in model.bars for point in ends))
    shown = replace(model, cables=(), springs=(), pulleys={}, contacts=())
    shown = replace(shown, supports=tuple(each for each in model.supports if each.at in joints))
    canvas, view = Canvas(), View.of(shown, joints, width=width, height=0.75 * width, up=up)
    colours: dict[Ends | str, str] = {
        ends: "tension" if force > 0 else "compression" if force else "faint"
        for ends, force in forces.items()
    }
    drawn = draw_structure(canvas, view, shown, colours)
    name_points(canvas, drawn, joints)
    for ends, force in forces.items():
        first, second = (drawn.places[end] for end in ends)
        colour, middle = colours[ends] if force else "thin", (first + second) / 2
        spots = beside(first, second, gap=3.2)
        canvas.label(_mark(force), spots, colour, rank=-1, size=12.5, target=middle)
    return canvas.svg(title, f"Member forces: {', '.join(_listed(forces))}.")
