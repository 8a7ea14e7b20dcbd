"""Axial force, shear and bending diagrams, drawn on the members, with their key values."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from grader.figures.canvas import Canvas
from grader.figures.lettering import symbol
from grader.figures.placement import around
from grader.figures.styles import BACK, DOT, MEMBER, Style
from grader.figures.view import View
from grader.problems import Variant
from grader.problems.labels import joined
from grader.problems.units import FORCE, MOMENT
from grader.solutions.algebra.numerals import numeral, three_figures
from grader.solutions.asking.queries import ALONG_A_MEMBER, AT_A_SECTION, ends_of
from grader.solutions.mechanics.cutting import asked_signs
from grader.solutions.mechanics.naming import body_words, true_members
from grader.statics import vectors
from grader.statics.diagrams import Diagram
from grader.statics.errors import StaticsError
from grader.statics.members import Line
from grader.statics.model import Body, Ends, Model
from grader.statics.polynomials import derivative
from grader.statics.vectors import Vector

_KINDS = {"axial": "Axial force", "shear": "Shear force", "bending": "Bending moment"}
_HEIGHT = 38.0
_MOST_GROUPS = 4
_STEPS = 14


class Plot(NamedTuple):
    svg: str
    caption: str


class Plots(NamedTuple):
    """The diagrams of one body or chain of bodies, and the way that each member is read."""

    subject: str
    ways: list[str]
    plots: list[Plot]


def member_diagrams(variant: Variant) -> list[Plots]:
    """For a beam or frame in the plane, of each member whose internal forces statics fixes."""
    solution, model = variant.solution, variant.solution.model
    queries = [query for name in variant.asked_names for query in variant.asked(name).queries]
    bent = [ends_of(each) for each in queries if each.label in ("bending", "peak_bending")]
    asked = {ends: asked_signs(variant, ends)["bending"] for ends in bent}
    is_cut = any(each.label in (*AT_A_SECTION, *ALONG_A_MEMBER) for each in queries)
    is_wanted = variant.document.topic == "frame" or is_cut
    if model.dimensions != 2 or not solution.found or not is_wanted:
        return []
    groups = _groups(model)
    found = []
    for group in groups:
        ways = [way for body in group for way in _ways(model, body, asked)]
        diagrams = {kind: _fixed(variant, ways, kind) for kind in _KINDS}
        if not any(diagrams[kind] for kind in ("shear", "bending")):
            continue
        plots = []
        for kind, drawn in diagrams.items():
            unit = variant.units.unit_of(MOMENT if kind == "bending" else FORCE).symbol
            if drawn:
                caption = f"{_KINDS[kind]} ({unit})"
                plots.append(Plot(_plot(variant, group, ways, drawn, caption), caption))
        subject = body_words(model, variant.document.text)[group[0].name] if len(groups) > 1 else ""
        found.append(Plots(subject, [joined(way) for way in ways], plots))
    return found[:_MOST_GROUPS]


def _groups(model: Model) -> list[list[Body]]:
    """Bodies joined end to end are drawn together. Any others would hide each other."""
    bodies = [body for body in model.bodies if body.members]

    def is_end(body: Body, point: str) -> bool:
        return sum(point in ends for ends in body.members) == 1

    shared = [
        is_end(a, point) and is_end(b, point)
        for a, b in combinations(bodies, 2)
        for point in a.points
        if point in b.points
    ]
    return [bodies] if len(shared) == len(bodies) - 1 and all(shared) else [[b] for b in bodies]


def _ways(model: Model, body: Body, asked: dict[Ends, int]) -> Iterator[Ends]:
    """Its straight runs, read so that bending has a question's sign, or else clockwise."""
    runs: list[Ends] = []
    for ends in true_members(model, body):
        for run in [run for run in runs if set(run) & set(ends)]:
            outer = [end for end in (*run, *ends) if (*run, *ends).count(end) == 1]
            line = Line.between(model, run)
            if len(outer) == 2 and all(
                line.distance_along(model.points[e]) is not None for e in ends
            ):
                runs.remove(run)
                ends = (outer[0], outer[1])
        runs.append(ends)
    middle = sum(at[0] for at in model.points.values()) / len(model.points)
    for run in runs:
        line = Line.between(model, run)
        forward: Vector = (1.0, 1e-6 if line.start[0] <= middle else -1e-6)
        for way, sign in reversed(asked.items()):
            if line.overlap(*(model.points[end] for end in way)):
                forward = vectors.scale(Line.between(model, way).direction, sign)
        yield run if vectors.dot(line.direction, forward) > 0 else (run[1], run[0])


def _fixed(variant: Variant, ways: Sequence[Ends], kind: str) -> dict[Ends, Diagram]:
    """Those that are not zero throughout; none, if statics leaves any of them open."""
    found = {}
    for way in ways:
        try:
            each = [getattr(case.state.diagrams(*way), kind) for case in variant.solution.cases]
        except StaticsError:
            return {}
        ends = [[p.at(end) for p in diagram.pieces for end in (p.start, p.end)] for diagram in each]
        if any(
            len(e) != len(ends[0]) or vectors.distance(e, ends[0]) > 100 * each[0].negligible
            for e in ends
        ):
            return {}
        if each[0].peak_magnitude() > 100 * each[0].negligible:
            found[way] = each[0]
    return found


def _plot(
    variant: Variant, group: list[Body], ways: list[Ends], diagrams: dict[Ends, Diagram], title: str
) -> str:
    model, length = variant.solution.model, variant.units.length.symbol
    names = list(dict.fromkeys(point for body in group for ends in body.members for point in ends))
    is_beam = len({round(model.points[name][1], 9) for name in names}) == 1
    canvas = Canvas()
    view = View.of(model, names, width=280 if is_beam else 200, height=170)
    places = {name: view.at(model.points[name]) for name in names}
    canvas.lines([[places[a], places[b]] for a, b in ways], Style("ink", 1.8, layer=MEMBER))
    height = (
        _HEIGHT * (1.2 if is_beam else 0.85) / max(d.peak_magnitude() for d in diagrams.values())
    )
    told, labelled = [], set[tuple[int, int, str]]()
    for way, diagram in diagrams.items():
        start, along = places[way[0]], view.heading(Line.between(model, way).direction)

        def at(
            distance: float, amount: float, start: complex = start, along: complex = along
        ) -> complex:
            return start + along * complex(distance * view.scale, amount * height)

        for samples in _lobes(diagram):
            colour = "tension" if sum(amount for _, amount in samples) > 0 else "compression"
            curve = [at(*sample) for sample in samples]
            outline = [at(samples[0][0], 0), *curve, at(samples[-1][0], 0)]
            canvas.polygon(outline, Style(fill=f"{colour}-wash", layer=BACK), blocks=False)
            canvas.line(curve, Style(colour, 1.6))
            canvas.lines([outline[:2], outline[-2:]], Style(colour, 0.8))
        keys = _key_values(diagram)
        turning = [at for p in diagram.pieces for at in p.roots_of(derivative(p.polynomial))]
        for distance, amount in keys:
            tip, text = at(distance, amount), three_figures(amount)
            if (mark := (round(tip.real / 3), round(tip.imag / 3), text)) not in labelled:
                labelled.add(mark)
                colour, outward = ("tension", 1j) if amount > 0 else ("compression", -1j)
                spots = around(tip, along * outward, 2)
                is_turning = any(abs(distance - each) < 1e-9 for each in turning)
                below = [f"{three_figures(distance)} {length} from {way[0]}"] * is_turning
                canvas.label(text, spots, colour, rank=0, size=13, target=tip, below=below)
        values = ", ".join(f"{numeral(amount)} at {numeral(distance)}" for distance, amount in keys)
        told.append(f"Along {joined(way)}, from {way[0]}: {values}.")
    for name, place in places.items():
        canvas.circle(place, 1.8, DOT)
        canvas.label(symbol(name), around(place, -1j, 3), "thin", rank=1, size=13, target=place)
    return canvas.svg(title, "\n".join(told))


def _lobes(diagram: Diagram) -> Iterator[list[tuple[float, float]]]:
    """Each stretch of one piece and one sign, as points along it."""
    for piece in diagram.pieces:
        stops = [piece.start, *piece.roots_of(piece.polynomial), piece.end]
        for low, high in pairwise(stops):
            distances = [low + (high - low) * step / _STEPS for step in range(_STEPS + 1)]
            samples = [(distance, piece.at(distance)) for distance in distances]
            if max(abs(amount) for _, amount in samples) > 100 * diagram.negligible:
                yield samples


def _key_values(diagram: Diagram) -> list[tuple[float, float]]:
    """Those that are not zero. A level stretch has one, at its middle."""
    near = 100 * diagram.negligible
    runs: list[list[tuple[float, float]]] = []
    for key in diagram.key_values():
        if runs and abs(runs[-1][-1][1] - key.value) <= near:
            runs[-1].append(key)
        else:
            runs.append([key])
    return [((run[0][0] + run[-1][0]) / 2, run[0][1]) for run in runs if abs(run[0][1]) > near]
