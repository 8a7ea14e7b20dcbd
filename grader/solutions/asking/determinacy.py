"""Counting unknowns and equations, and then seeing whether the count tells the truth."""

from typing import NamedTuple

import numpy as np

from grader.solutions.algebra.expressions import (
    Expr,
    Num,
    Symbol,
    call,
    difference,
    total,
    unknowns_in,
)
from grader.solutions.algebra.working import Step, Words, say, settle
from grader.solutions.drawing.free_body import figure_of
from grader.solutions.drawing.sketch import Sketch
from grader.solutions.mechanics.analysis import Analysis
from grader.solutions.mechanics.forces import FreeBody, Kind, Push
from grader.solutions.mechanics.free_bodies import whole_structures
from grader.solutions.mechanics.structure import Structure
from grader.solutions.mechanics.wording import part_words
from grader.statics import vectors
from grader.statics.explaining import listed
from grader.statics.system import Part

OF_DETERMINACY = ("indeterminacy", "internal_indeterminacy", "mechanisms", "can_turn")
_COUNTED: dict[Kind, str] = {
    "bar": "member forces",
    "support": "reactions",
    "hinge": "pin force components",
    "cable": "cable tensions",
    "normal": "normal forces",
    "friction": "friction forces",
}


class Determinacy(NamedTuple):
    redundants: Symbol
    motions: Symbol


class Classification(NamedTuple):
    counts: Determinacy
    internal: int
    turning: frozenset[str]  # the bodies that some free motion turns


def determinacy(analysis: Analysis) -> Determinacy:
    return classify(analysis).counts


def classify(analysis: Analysis) -> Classification:
    structure, working = analysis.structure, analysis.working
    model = structure.model
    kinds = {
        unknown: push.kind
        for push in structure.pushes
        if push.kind != "load"
        for unknown in unknowns_in(push.size, *push.place.exact)
        if unknown is push.size or push.kind == "normal"
    }
    outside = [push for push in structure.pushes if push.behind is None and push.kind != "load"]
    sketch = Sketch(structure, FreeBody("whole", frozenset(structure.on), outside), "The reactions")
    advice = "Count the unknown forces, and the equations that statics gives. Loads play no part."
    working.begin(
        Step("Count unknowns and equations", [say(advice, is_hint=True)], figure_of(sketch))
    )
    counts = {kind: sum(each == kind for each in kinds.values()) for kind in _COUNTED}
    tally = [f"{_COUNTED[kind]} ({count})" for kind, count in counts.items() if count]
    unknowns, equations = Symbol("u"), Symbol("e")
    working.write(say(f"The unknowns are the {listed(tally or ['forces (0)'])}."))
    working.write(settle(unknowns, total(Num(float(count)) for count in counts.values())))
    sizes = {"pin": model.dimensions, "body": model.dimensions + model.moment_components}
    parts = {kind: sum(part.kind == kind for part in structure.on) for kind in sizes}
    each = [
        f"{sizes[kind]} for each {noun} ({parts[kind]})"
        for kind, noun in (("pin", "joint"), ("body", "rigid body"))
        if parts[kind]
    ]
    working.write(say(f"The equations number {listed(each)}."))
    terms: list[Expr] = [
        call("product", Num(float(sizes[kind])), Num(float(n))) for kind, n in parts.items() if n
    ]
    working.write(settle(equations, total(terms)))

    matrix, rows = _equations(structure, list(kinds), sizes)
    left, values, _ = np.linalg.svd(matrix)
    rank = int((values > 1e-8 * values.max(initial=1.0)).sum())
    advice = "A count is not enough: the members and supports must also be well placed."
    working.begin(Step("Is it properly held?", [say(advice, is_hint=True)]))
    working.write(say(_motion(structure, rows, left[:, rank:], len(kinds) >= len(rows))))
    wholes = whole_structures(structure)
    working.write(*_improper(wholes, model.length_scale))
    motions = Symbol("m")
    working.write(
        settle(motions, Num(float(len(rows) - rank)), lead=("Free motions:",), is_result=True)
    )
    working.write(say("Every equation fixes one unknown, except one for each free motion."))
    redundants = Symbol("s")
    form = difference(unknowns, difference(equations, motions))
    working.write(settle(redundants, form, lead=("Redundant forces:",), is_result=True))
    internal = 0
    if len(kinds) > rank:
        outer = {push.size for body in wholes for push in body.pushes}
        inner = matrix[:, [unknown not in outer for unknown in kinds]]
        internal = inner.shape[1] - (int(np.linalg.matrix_rank(inner, 1e-8)) if inner.size else 0)
        working.write(say(_redundancy(len(kinds) - rank, internal)))
    turning = frozenset(
        part.name
        for row, part in enumerate(rows)
        if row - rows.index(part) >= model.dimensions and (np.abs(left[row, rank:]) > 1e-7).any()
    )
    return Classification(Determinacy(redundants, motions), internal, turning)


def _equations(
    structure: Structure, unknowns: list[Symbol], sizes: dict[str, int]
) -> tuple["np.ndarray", list[Part]]:
    rows = [part for part in structure.on for _ in range(sizes[part.kind])]
    matrix = np.zeros((len(rows), len(unknowns)))
    for push in structure.pushes:
        for unknown in unknowns_in(push.size, *push.place.exact):
            if unknown in unknowns:
                first, size = rows.index(push.part), sizes[push.part.kind]
                wrench = _wrench(push, structure.model.length_scale, unknown.is_searched)
                matrix[first : first + size, unknowns.index(unknown)] += wrench[:size]
    return matrix, rows


def _wrench(push: Push, scale: float, is_offset: bool) -> tuple[float, ...]:
    """Moving a normal force along its face adds a couple."""
    unit, nothing = push.heading.unit, (0.0,) * len(push.place.at)
    if push.is_couple or is_offset:
        return nothing + ((unit[0] or unit[1],) if is_offset else unit)
    return unit + vectors.scale(vectors.cross(push.place.at, unit), 1 / scale)


def _motion(structure: Structure, rows: list[Part], motions: "np.ndarray", is_enough: bool) -> str:
    if not motions.size:
        return "Here no part can move without stretching a member or leaving a support."
    speeds = np.abs(motions).max(axis=1)
    moving = list(dict.fromkeys(part for part, v in zip(rows, speeds, strict=True) if v > 1e-7))
    names = [part.name for part in moving]
    what = f"joint{'s' * (len(names) > 1)} {listed(sorted(names))}"
    if any(part.kind == "body" for part in moving):
        what = listed(part_words(structure, part) for part in moving if part.kind == "body")
    opening = "There are enough unknowns, but they are badly placed" if is_enough else _TOO_FEW
    return f"{opening}: {what} can start to move with no member changing length."


_TOO_FEW = "There are fewer unknowns than equations"


def _improper(wholes: list[FreeBody], scale: float) -> list[Words]:
    """In the plane, supports that cannot stop a slide or a turn of the whole."""
    held = [_wrench(p, scale, False) for body in wholes for p in body.pushes if p.kind != "load"]
    if (
        len(wholes) != 1
        or len(held) < 3
        or len(held[0]) != 3
        or np.linalg.matrix_rank(held, 1e-8) > 2
    ):
        return []
    if np.linalg.matrix_rank([wrench[:2] for wrench in held], 1e-8) < 2:
        return [
            say("The forces that hold it are all parallel, so nothing stops a slide across them.")
        ]
    return [say("The forces that hold it all meet at one point, so nothing stops a turn about it.")]


def _redundancy(redundants: int, internal: int) -> str:
    if internal == redundants:
        return "The redundancy is internal: the structure has more members than it needs."
    if not internal:
        return "The redundancy is external: the supports give more forces than statics can find."
    external = redundants - internal
    return f"The members account for {internal} (internal), the supports for {external} (external)."
