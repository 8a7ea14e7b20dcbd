"""The ways in which a structure can give way as a load grows, and what each is called."""

import math
from collections.abc import Collection, Mapping
from itertools import combinations

import numpy as np

from grader.problems.labels import joined
from grader.solutions.mechanics.contacts import place_words
from grader.solutions.mechanics.structure import Structure
from grader.statics import vectors
from grader.statics.assembly import assemble
from grader.statics.equilibrium import Equilibrium, Extreme
from grader.statics.explaining import listed
from grader.statics.model import Contact, Model
from grader.statics.system import Key, LimitName

Way = tuple[LimitName, ...]

_MOST_SETS = 3000
_MOST_RIVALS = 3


def ways_of_load(model: Model, name: str, extreme: Extreme, reached: Way) -> list[Way]:
    """The limits that are `reached`, among the other sets of limits that would also fix a load.

    A set is a way to give way if each limit in it holds the load back. So every one of them
    bounds the load, and the tightest bound is the answer.
    """
    system = assemble(model)
    if system.cones:
        return [reached]
    names, rows, room, rate, start = Equilibrium(system).limits_on(Key("load", name))
    sign, freedoms = 1 if extreme == "greatest" else -1, len(rate)
    if not 0 < freedoms <= len(names) or math.comb(len(names), freedoms) > _MOST_SETS:
        return [reached]
    sets = np.array(list(combinations(range(len(names)), freedoms)))
    sets = sets[np.abs(np.linalg.det(rows[sets])) > 1e-9]
    aims = np.broadcast_to(sign * rate, (len(sets), freedoms))[..., None]
    prices = np.linalg.solve(rows[sets].transpose(0, 2, 1), aims)[..., 0]
    small, bounds = 1e-8 * np.abs(rate).max(), dict[Way, float]()
    for chosen, price in zip(sets, prices, strict=True):
        if price.min() > -small:
            way = tuple(names[index] for index in chosen[price > small])
            bounds[way] = start + sign * float(price @ room[chosen])
    best = min(bounds.values(), key=lambda bound: sign * bound, default=0.0)
    rivals = [
        way
        for way, bound in sorted(bounds.items(), key=lambda item: sign * item[1])
        if not set(way) <= set(reached) and _is_worth_trying(model, way)
        if bound * best > 0 and abs(bound) < 30 * abs(best)
    ]
    # A body tips about one edge or the other, and only the nearer danger is worth trying.
    nearest = {tuple(limit[:2] for limit in way): way for way in reversed([reached, *rivals])}
    return in_order([reached, *[way for way in rivals if way in nearest.values()][:_MOST_RIVALS]])


def in_order(ways: list[Way]) -> list[Way]:
    """Slipping before tipping, so that the order does not give the answer away."""
    return sorted(ways, key=lambda way: (any(each.kind == "lift" for each in way), len(way), way))


def _is_worth_trying(model: Model, way: Way) -> bool:
    """Plain slipping or plain tipping; not a mixture, nor a body lifted clear."""
    kinds = {limit.kind for limit in way}
    if "slack" in kinds or len({limit[:2] for limit in way}) < len(way):
        return False
    if "lift" not in kinds:
        return True
    contact = _contact(model, way[0].name) if len(way) == 1 else None
    return bool(contact and contact.body and (contact.points[1:] or _others(model, contact)))


def rivals_of(model: Model, reached: Way) -> list[Way]:
    """Where one limit settles a dimension or angle, each other limit that might have."""
    if len(reached) != 1:
        return []
    system = assemble(model)
    faces = [contact.name for contact in model.contacts if len(contact.points) == 2]
    return [
        (name,)
        for name in (limit.name for limit in system.limits)
        if name[:2] != reached[0][:2]
        and (name.kind in ("slip", "belt") or (name.kind == "lift" and name.name in faces))
    ]


def helping(model: Model, name: str) -> Way:
    """The limits that other surfaces reach when they leave the least for one to do."""
    system, shortfall = assemble(model), Key("extra", "shortfall")
    system.columns[shortfall] = []
    system.limits = [
        limit._replace(terms={**limit.terms, shortfall: -1})
        if limit.name.name == name and limit.name.kind != "lift"
        else limit
        for limit in system.limits
    ]
    active = Equilibrium(system).outcome((shortfall, "least")).active
    return tuple(limit for limit in active if limit.name != name)


def _contact(model: Model, name: str) -> Contact:
    return next(contact for contact in model.contacts if contact.name == name)


def _others(model: Model, contact: Contact) -> list[Contact]:
    return [each for each in model.contacts if each is not contact and each.body == contact.body]


def _pivots(model: Model, contact: Contact, way: Collection[LimitName]) -> list[str]:
    return [
        point
        for index, point in enumerate(contact.points)
        if LimitName("lift", contact.name, index) not in way
    ]


def title(model: Model, way: Way) -> str:
    """Such as `slipping at A and at B`."""
    slips = [
        f"on {limit.name}"
        if limit.kind == "belt"
        else place_words(model, _contact(model, limit.name))
        for limit in way
        if limit.kind in ("slip", "belt")
    ]
    phrases = [f"slipping {listed(slips)}"] if slips else []
    for limit in way:
        if limit.kind == "lift":
            contact = _contact(model, limit.name)
            pivots = _pivots(model, contact, way)
            lifting = f"lifting off {place_words(model, contact)}"
            phrases.append(f"tipping about {joined(pivots)}" if pivots else lifting)
        elif limit.kind == "slack":
            phrases.append(f"{_member(model, limit.name)} going slack")
    for kind in ("tension", "compression"):
        if members := [_member(model, limit.name) for limit in way if limit.kind == kind]:
            phrases.append(f"{listed(members)} at capacity in {kind}")
    return listed(phrases) if phrases else "equilibrium"


def _member(model: Model, name: str) -> str:
    runs = [cable.run for cable in model.cables if cable.name == name]
    return f"cable {joined(runs[0])}" if runs else joined(name.split("-"))


def consequences(structure: Structure) -> str:
    """What reaching its limits says of a structure's forces."""
    model, way, words = structure.model, structure.limits, structure.words
    sentences = []
    for limit in way:
        if limit.kind == "slip":
            sentences.append(_slipping(model, _contact(model, limit.name), limit.side, words))
        elif limit.kind == "belt":
            sentences.append(f"The cable is about to slip on {limit.name}.")
        elif limit.kind == "lift":
            contact = _contact(model, limit.name)
            pivots = _pivots(model, contact, way)
            sentences.append(
                f"Just before {words.get(contact.body or '', 'it')} tips, the normal force has "
                f"moved to the edge {joined(pivots)}."
                if pivots
                else f"The contact {place_words(model, contact)} is about to open, so it carries "
                "no force."
            )
        elif limit.kind == "slack":
            sentences.append(f"The tension in {_member(model, limit.name)} has fallen to zero.")
        else:
            sentences.append(f"The force in {_member(model, limit.name)} is its capacity.")
    return " ".join(dict.fromkeys(sentence[0].upper() + sentence[1:] for sentence in sentences))


def _slipping(model: Model, contact: Contact, side: int, words: Mapping[str, str]) -> str:
    opening = f"{words.get(contact.body or '', 'the block')} is about to slip"
    where = place_words(model, contact)
    if model.dimensions == 3:
        return f"{opening} {where}."
    across, up = vectors.scale(vectors.tangents(contact.normal)[0], -side)
    way = "to the right" if across > 0 else "to the left"
    if abs(up) > 1e-9:
        way = ("up" if up > 0 else "down") + ("ward" if abs(across) < 1e-9 else " the slope")
    behind = f", relative to {words[contact.against]}" if contact.against else ""
    return f"{where}, {opening} {way}{behind}."
