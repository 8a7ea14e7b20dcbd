"""Wrong answers, each made by one known mistake, without any of the code that diagnoses them.

Most come from editing the variant's problem file as the student has misread it, and solving that
as a new problem. Friction is reversed in the equations of equilibrium. The rest are worked by hand
from the right answers.
"""

import copy
import math
import random
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations

import yaml

from benchmarks.reversed_friction import with_friction_reversed
from grader.problems import ProblemError, Variant, parse
from grader.problems.writing import variant_file
from grader.statics.model import Force, LineLoad

_NEIGHBOUR = {"N": 1e-3, "kN": 1e3, "lb": 1e-3, "kip": 1e3, "m": 1e3, "mm": 1e-3, "cm": 1e-2}
_NEIGHBOUR |= {"ft": 12, "in": 1 / 12}


def numeric(answers: dict, variant: Variant) -> dict:
    kinds = {question.name: question.kind for question in variant.questions}
    return {
        name: value for name, value in answers.items() if kinds[name] in ("number", "direction")
    }


def times(value: float | list[float], factor: float) -> float | list[float]:
    return [part * factor for part in value] if isinstance(value, list) else value * factor


def by_each_mistake(variant: Variant, generator: random.Random) -> Iterator[tuple[str, dict]]:
    """Each mistake's code, with the answers that it gives."""
    right = numeric(variant.answers(), variant)
    units = {question.name: question.unit.symbol for question in variant.questions}
    yield "sign", {name: times(value, -1) for name, value in right.items()}
    factors = {name: _NEIGHBOUR.get(units[name].split("·")[0]) for name in right}
    yield "unit_scale", {name: times(right[name], f) for name, f in factors.items() if f}
    yield "radians", {name: math.radians(right[name]) for name in right if units[name] == "°"}
    for name, value in right.items():
        slip = generator.choice((-1, 1)) * generator.uniform(0.013, 0.025)
        yield (
            "rounding",
            {name: value + 50 * slip if units[name] == "°" else times(value, 1 + slip)},
        )

    original = yaml.safe_load(variant_file(variant))
    for code, edit in _EDITS.items():
        for data in edit(variant, lambda: copy.deepcopy(original)):
            with suppress(ProblemError):
                misread = parse(yaml.safe_dump(data, sort_keys=False)).variant(0)
                answers = {}
                for name in right:
                    with suppress(ProblemError):
                        answers[name] = misread.solution.reference(name).value
                yield code, answers
    for answers in with_friction_reversed(variant, list(right)):
        yield "friction_direction", answers


def _omit_a_load(variant, fresh):
    for index in range(len(variant.document.loads)):
        data = fresh()
        del _loads(data)[index]
        yield data


def _loads(data):
    if isinstance(data["loads"], dict):
        data["loads"] = [data["loads"]]
    return data["loads"]


def _headings(variant):
    """Each plane force that has a direction and a fixed one, with its angle from +x."""
    model = variant.solution.model
    for index, (spec, load) in enumerate(zip(variant.document.loads, model.loads, strict=True)):
        if isinstance(load, Force) and model.dimensions == 2 and spec.direction:
            unit_load = variant.model_at().loads[index].force
            if variant.depends_on(spec.direction).isdisjoint(variant.unknowns) and any(unit_load):
                sign = math.copysign(1, variant.evaluate(spec.force))
                yield index, math.degrees(math.atan2(sign * unit_load[1], sign * unit_load[0]))


def _exchange_sine_and_cosine(variant, fresh):
    contacts = variant.solution.model.contacts
    for index, heading in _headings(variant):
        at = variant.document.loads[index].at
        slopes = [math.degrees(math.atan2(*c.normal[::-1])) for c in contacts if c.points == (at,)]
        for axis in dict.fromkeys(round(angle % 90, 6) % 90 for angle in [0, *slopes]):
            acute = (heading - axis) % 90
            if 1e-4 < acute < 90 - 1e-4:
                data = fresh()
                _loads(data)[index]["direction"] = heading - acute + (90 - acute)
                yield data


def _use_radian_mode(variant, fresh):
    data, changed = fresh(), False
    if any(all(contact.normal) for contact in variant.solution.model.contacts):
        # The slope's own angle goes through the same calculator as the loads' do.
        angles = [name for name in variant.exact if variant.unit_of(name).symbol == "°"]
        for name in angles:
            data["parameters"][name]["choices"] = [math.degrees(variant.exact[name]) % 360]
        yield from [data] if angles else []
        return
    for index, heading in _headings(variant):
        spec = variant.document.loads[index]
        x, y = math.cos(math.radians(heading)), math.sin(math.radians(heading))
        if spec.direction.word or min(abs(x), abs(y)) < 1e-6:
            continue
        if isinstance(variant.evaluate(spec.direction), tuple):
            continue
        from_x = math.degrees(math.atan(abs(y / x)))
        shown = [float(variant.parameters[name]) for name in variant.depends_on(spec.direction)]
        across, up = math.cos(from_x), math.sin(from_x)
        is_from_x = any(math.isclose(angle, from_x) for angle in shown)
        if not is_from_x and any(math.isclose(angle, 90 - from_x) for angle in shown):
            across, up = math.sin(90 - from_x), math.cos(90 - from_x)
        elif shown and not is_from_x:
            continue
        _loads(data)[index]["direction"] = [across * x / abs(x), up * y / abs(y)]
        changed = True
    if changed:
        yield data


def _misplace_a_resultant(variant, fresh):
    model = variant.solution.model
    for index, load in enumerate(model.loads):
        if isinstance(load, LineLoad) and len(set(load.intensities)) > 1:
            written = [f"({each.tree})" for each in variant.document.loads[index].intensity]
            weights = [1, 4, 1] if len(written) == 3 else [1, 1]
            total = " + ".join(f"{w} * {each}" for w, each in zip(weights, written, strict=True))
            for intensity in (f"({total}) / {sum(weights)}", written[::-1]):
                data = fresh()
                _loads(data)[index]["intensity"] = intensity
                yield data


def _take_mass_for_weight(variant, fresh):
    text = yaml.safe_dump(fresh(), sort_keys=False, width=10_000)
    if "weight(" in text:
        g = 32.2 if variant.units.is_customary else 9.81
        yield yaml.safe_load(re.sub(r"weight\(([^()]*)\)", rf"weight((\1) / {g})", text))


_EDITS = {
    "omitted_load": _omit_a_load,
    "sin_cos": _exchange_sine_and_cosine,
    "radians": _use_radian_mode,
    "centroid": _misplace_a_resultant,
    "mass_weight": _take_mass_for_weight,
}


def carried_forward(variant: Variant, generator: random.Random) -> Iterator[tuple[dict, str]]:
    """A wrong answer, a later one that a hand equation gives from it, and that one's name."""
    right = numeric(variant.answers(), variant)
    plain = {
        name: (single.node.label, [part.label for part in single.node.parts], single.axis)
        for name, value in right.items()
        if (single := variant.asked(name).single) and single.sign > 0 and isinstance(value, float)
    }
    for first, second in combinations(plain, 2):
        ratio = _ratio(variant, plain[first], plain[second])
        if ratio and abs(ratio) > 0.05 and variant.asked(first).unit == variant.asked(second).unit:
            wrong = float(f"{right[first] * generator.uniform(1.15, 1.6):.3g}")
            yield {first: wrong, second: right[second] + ratio * (wrong - right[first])}, second


def _ratio(variant, first, second):
    """By how much the second force changes for each unit of error in the first."""
    model = variant.solution.model
    if model.dimensions != 2 or model.contacts or model.cables:
        return None
    if first[0] == second[0] == "reaction" and first[2] == second[2] and len(model.supports) == 2:
        return -1.0  # the sum of forces on the whole structure
    bars = [set(bar) for bar in model.bars]
    if first[0] == second[0] == "axial" and set(first[1]) in bars and set(second[1]) in bars:
        for joint in set(first[1]) & set(second[1]):
            others = [
                bar for bar in bars if joint in bar and bar not in map(set, (first[1], second[1]))
            ]
            if others and not model.bodies_at(joint) and joint not in variant.document.supports:
                # Resolve at right angles to the joint's other unknown bar.
                a, b, c = (_heading(model, joint, bar) for bar in (first[1], second[1], others[-1]))
                return -math.sin(a - c) / math.sin(b - c) if abs(math.sin(b - c)) > 0.01 else None
    return None


def _heading(model, joint, bar):
    (x0, y0), (x1, y1) = model.points[joint], model.points[(set(bar) - {joint}).pop()]
    return math.atan2(y1 - y0, x1 - x0)
