"""What a teacher says on drawing a free body, and on choosing an equation."""

from collections.abc import Sequence

from grader.problems.labels import joined
from grader.solutions.algebra.expressions import Symbol, call
from grader.solutions.algebra.working import Prose, in_a_list
from grader.solutions.mechanics.balances import Balance
from grader.solutions.mechanics.forces import FreeBody, Push
from grader.solutions.mechanics.geometry import NEGLIGIBLE
from grader.solutions.mechanics.structure import Structure
from grader.statics import vectors
from grader.statics.explaining import listed
from grader.statics.system import WHOLE, Part
from grader.statics.vectors import Vector

SPREAD = (
    "Replace a distributed load by its resultant: its area, acting at the centroid of that area."
)
_ARROWS = "→↗↑↖←↙↓↘"


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def part_words(structure: Structure, part: Part) -> str:
    model = structure.model
    if part == WHOLE:
        return "the whole system"
    if part.kind == "body":
        return structure.words[part.name]
    kinds = [push.kind for push in structure.on[part]]
    is_passed = any(part.name in cable.run[1:-1] for cable in model.cables)
    if "normal" in kinds and "bar" not in kinds:
        return f"the block at {part.name}"
    if "bar" not in kinds and (part.name in model.pulleys or is_passed):
        return f"the {'pulley' if model.dimensions == 2 else 'ring'} at {part.name}"
    if kinds.count("cable") == 1 and set(kinds) == {"cable", "load"}:
        return f"the end {part.name}"
    return f"{'joint' if 'bar' in kinds else 'point'} {part.name}"


def _members(body: FreeBody, kind: str) -> list[str]:
    return list(dict.fromkeys(push.member for push in body.pushes if push.kind == kind))


def _cables_cut(body: FreeBody) -> list[str]:
    count = len(_members(body, "cable"))
    return ["the cable" if count == 1 else "the cables"] * bool(count)


def subject(structure: Structure, body: FreeBody) -> str:
    """Such as `joint B` or `the whole truss`."""
    if body.kind == "section" and (bars := _members(body, "bar")):
        return f"the section through {listed(bars + _cables_cut(body))}"
    parts = [part for part in structure.on if part in body.parts]
    bodies = [part for part in parts if part.kind == "body"]
    is_truss = not bodies and structure.model.bars
    if body.kind in ("whole", "section") and is_truss:
        return "the whole truss"
    if (
        body.kind == "whole"
        and all(structure.body(part.name).members for part in bodies)
        and bodies
    ):
        return "the whole structure"
    names = [part_words(structure, part) for part in bodies or parts]
    if len(bodies) == 1 and len(parts) > 1:
        return f"{names[0]}, with {listed(part.name for part in parts if part.kind == 'pin')}"
    return f"{listed(names)} together" if len(names) > 1 else names[0]


def introduction(structure: Structure, body: FreeBody, said: set[str]) -> str:
    """`said` holds the general remarks that have been made already."""
    name, kinds = subject(structure, body), {push.kind for push in body.pushes}
    sentences = [f"Draw the free-body diagram of {name}."]
    if body.kind == "section" and (bars := _members(body, "bar")):
        joints = sorted(part.name for part in body.parts)
        kept = listed(joints) if len(joints) <= 4 else ""
        cut = listed(bars + _cables_cut(body))
        sentences = [f"Cut through {cut}, and keep {_side(structure, body, kept)}."]
    remarks = []
    for link, ends in structure.links.items():
        if any(push.size is structure.bars[frozenset(ends)] for push in body.pushes):
            remarks.append(
                f"{capital(structure.words[link])} is loaded only at its two pins, so "
                f"it is a two-force member: its force acts along {joined(ends)}."
            )
    if "bar" in kinds:
        remarks.append(
            "Draw each unknown member force as a tension, pulling away; a negative result then "
            "means compression."
        )
    if "support" in kinds:
        remarks.append("Replace each support by the reactions that it can give.")
    has_pulley = any(len(cable.run) > 2 for cable in structure.model.cables)
    if "cable" in kinds and has_pulley and not structure.belts:
        remarks.append("A cable has the same tension on both sides of a free pulley.")
    if any(push.spread for push in body.pushes):
        remarks.append(SPREAD)
    remarks += _at_pins(structure, body) + _at_contacts(structure, body)
    fresh = [remark for remark in remarks if remark not in said]
    said.update(fresh)
    return " ".join(sentences + fresh)


def _side(structure: Structure, body: FreeBody, joints: str) -> str:
    if joints or structure.model.dimensions == 3:
        return f"the part that holds {joints or listed(sorted(p.name for p in body.parts))}"
    pull = vectors.total([push.heading.unit for push in body.pushes if push.kind == "bar"], 2)
    return part_beyond(pull)


def part_beyond(outward: Vector) -> str:
    """The side of a cut from which its forces point `outward`."""
    if len(outward) == 3:
        return "one part"
    if abs(outward[0]) >= abs(outward[1]):
        return f"the part to the {'left' if outward[0] > 0 else 'right'}"
    return f"the part {'below' if outward[1] > 0 else 'above'}"


def _at_pins(structure: Structure, body: FreeBody) -> list[str]:
    remarks = []
    for push in body.pushes:
        if push.kind != "hinge":
            continue
        host = structure.part_at(push.point)
        remarks.append("A pin pushes the two members that it joins equally and oppositely.")
        others = [
            each for each in structure.on[host] if each.point == push.point and not each.spread
        ]
        if any(each.kind != "hinge" and not each.is_couple for each in others):
            remarks.append(
                f"Keep the pin at {push.point}, and all that acts on it, with "
                f"{part_words(structure, host)}."
            )
    return list(dict.fromkeys(remarks))


def _at_contacts(structure: Structure, body: FreeBody) -> list[str]:
    touches = [structure.contacts.touches[name] for name in _members(body, "normal")]
    smooth = [touch.where for touch in touches if not touch.coefficient]
    if not smooth:
        return []
    if len(smooth) == len(touches) and len(smooth) > 1:
        return ["A smooth surface can only push, at right angles to itself."]
    return [f"The contact {listed(smooth)} is smooth, so it only pushes along its normal."]


def label(balance: Balance, centre: str) -> Prose:
    """Such as ΣF_x = 0, with the positive sense."""
    axis = balance.axis
    if balance.centre:
        letter = "" if axis.axis is None or len(axis.fixed) == 1 else f",{'xyz'[axis.axis]}"
        letter = balance.through.name if balance.through else letter
        name, sense = f"M_{centre}{letter}", "↺ " * (not letter)
    elif axis.axis is not None:
        name, sense = f"F_{'xyz'[axis.axis]}", _arrow(axis.unit)
    else:
        pushes = balance.body.pushes if balance.body else []
        is_normal = any(push.kind == "normal" and push.heading == axis for push in pushes)
        is_along = axis == balance.surface and not is_normal
        name, sense = f"F_{'t' if is_along else 'n'}", _arrow(axis.unit)
    return (sense, call("sigma", Symbol(name)))


def _arrow(unit: Vector) -> str:
    if len(unit) == 3:
        return ""
    across, up = (0 if abs(part) < NEGLIGIBLE else 1 if part > 0 else -1 for part in unit)
    ways = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)]
    return _ARROWS[ways.index((across, up))] + " "


def reason(balance: Balance, centre: str, unknown: Symbol, avoided: Sequence[Push]) -> Prose:
    """Why one equation is the one to use. `avoided` are the unknown forces that it leaves out."""
    names = list(dict.fromkeys(push.size for push in avoided if not push.is_couple))
    axis = balance.axis
    if balance.through:
        action = f"take moments about the line {joined([centre, balance.through.name])}"
        why = "no moment about it"
    elif balance.centre and len(axis.fixed) == 3:
        action = f"take moments about the axis through {centre} parallel to {'xyz'[axis.axis or 0]}"
        why = "no moment about it"
    elif balance.centre:
        action, why = f"take moments about {centre}", "no moment about it"
    else:
        action, why = f"sum the forces {_direction(balance)}", "no component that way"
    if not names or len(names) > 4 or not (balance.centre or axis.axis is None):
        return ("To find ", unknown, f", {action}.")
    verb = " has " if len(names) == 1 else " have "
    return ("To find ", unknown, f", {action}: ", *in_a_list(names), f"{verb}{why}.")


def _direction(balance: Balance) -> str:
    axis, line = balance.axis, balance.surface
    if axis.axis is not None:
        plane = ("horizontally", "vertically")
        return plane[axis.axis] if len(axis.fixed) == 2 else f"along {'xyz'[axis.axis]}"
    assert balance.body
    along = [
        push
        for push in balance.body.pushes
        if line
        and not push.is_couple
        and abs(vectors.dot(push.heading.fixed, line.fixed)) > 1 - 1e-9
    ]
    names = [push.member for push in along if push.kind == "bar"]
    if not along or {"normal", "friction"} & {push.kind for push in along}:
        names = ["the normal" if along and along[0].kind == "normal" else "the sloping surface"]
    elif not names:
        where = f" at {along[0].point}" * (balance.body.kind != "joint")
        names = [f"the {'cable' if any(p.kind == 'cable' for p in along) else 'force'}{where}"]
    return f"{'along' if axis == line else 'at right angles to'} {names[0]}"


def inspection(balance: Balance, idle: Symbol) -> str:
    """Why a bar carries nothing."""
    assert balance.body
    pushes = balance.body.pushes
    bar = next(push for push in pushes if push.size is idle)
    gone = [push.member for push in pushes if push.size.amount == 0 and push.kind == "bar"]
    rest = [push for push in pushes if push.size is not idle and push.size.amount != 0]
    opening = f"At joint {bar.point}" + (f", with {listed(gone)} idle" if gone else "")
    names = list(
        dict.fromkeys(
            push.member if push.kind == "bar" else f"the {_NOUNS.get(push.kind, 'load')}"
            for push in rest
        )
    )
    if not names:
        return f"{opening}, nothing is left to balance {bar.member}."
    if len(rest) == 1:
        return f"{opening}, only {bar.member} and {names[0]} meet, and they are not in line."
    shape = "in one line" if len(bar.heading.fixed) == 2 else "in one plane"
    return (
        f"{opening}, {listed(names)} are {shape}, and nothing can balance {bar.member} across it."
    )


_NOUNS = {"support": "reaction", "cable": "cable"}
