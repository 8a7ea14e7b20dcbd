"""A section that cuts a varying load, where a resultant is placed twice.

The whole load's resultant gives the reactions, and that of the part beside the cut gives the
bending moment. A student may misplace either, or both.
"""

from collections.abc import Iterator
from contextlib import suppress

from grader.marking.bands import components
from grader.marking.diagnosis import sections
from grader.marking.diagnosis.replay import NO_ANSWER, Replay, solution_in
from grader.problems import Variant
from grader.problems.expressions.values import as_number
from grader.statics import loads, polynomials, vectors
from grader.statics.members import Line
from grader.statics.model import LineLoad
from grader.statics.state import State
from grader.statics.vectors import Vector


def inside_a_load(variant: Variant, name: str, misplaced: list[Replay]) -> Iterator[Vector]:
    """A question's values, given the replays in which a whole load's resultant is misplaced."""
    truth = variant.solution
    if not misplaced or not sections.ways_cut(variant.asked(name), truth.model):
        return
    with suppress(*NO_ANSWER):
        behind, ahead = _errors_in_bending(variant, name)
        right = components(truth.reference(name).value)
        yield from ((right[0] + error,) for error in behind + ahead)
        for replay in misplaced:
            with suppress(*NO_ANSWER):
                if replay.solution and (behind or not variant.asked(name).queries[0].parts[2:]):
                    state = State(truth.state.system, replay.solution.state.forces)
                    value = components(solution_in(truth, state).reference(name).value)
                    yield value
                    yield from ((value[0] + error,) for error in behind if error)


def _errors_in_bending(variant: Variant, name: str) -> tuple[list[float], list[float]]:
    """From misplacing the part behind the cut, and the part ahead. For shear, each is zero."""
    asked, model = variant.asked(name), variant.solution.model
    behind: list[float] = []
    ahead: list[float] = []
    if not asked.single or len((call := asked.single.node).parts) != 3 or model.dimensions != 2:
        return behind, ahead
    way = Line.between(model, (call.parts[0].label, call.parts[1].label))
    cut = way.at(as_number(call.parts[2].value(variant.solution.cases[0].scope)))
    for load in model.loads:
        if not isinstance(load, LineLoad) or len(set(load.intensities)) == 1:
            continue
        line = Line.between(model, load.ends)
        reach = line.distance_along(cut)
        if reach is None or not line.slack < reach < line.length - line.slack:
            continue
        lever = vectors.cross(way.direction, load.direction)[0] * (call.label == "bending")
        lever *= asked.single.sign / asked.size_in_file
        density = loads.intensity(line, load)
        parts = [(reach, -1.0), (line.length - reach, 1.0)]
        if vectors.dot(line.direction, way.direction) < 0:
            parts.reverse()
        for errors, (length, heading) in zip((behind, ahead), parts, strict=True):
            from_cut = polynomials.substituted(density, reach, heading)
            area = polynomials.value(polynomials.integral(from_cut), length)
            moment = polynomials.value(polynomials.integral((0.0, *from_cut)), length)
            to_middle = lever * (area * length / 2 - moment)
            errors += [to_middle, 2 * to_middle]
    return behind, ahead
