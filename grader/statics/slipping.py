"""What happens to a structure that may not be in equilibrium: does it slip, or tip?"""

from dataclasses import replace

from grader.statics import loads, vectors
from grader.statics.assembly import assemble, contact_actions
from grader.statics.equilibrium import Equilibrium, Outcome
from grader.statics.model import Contact, Drum, Model
from grader.statics.state import State
from grader.statics.system import Key, Limit, LimitName, System

# Gives a smooth contact a friction force to run out of, so that it too can be seen to slip.
_NEARLY_SMOOTH = 1e-12
_SHORTFALL = Key("extra", "shortfall of friction")


def slips(model: Model, name: str, grip: float = 1.0) -> bool:
    """Whether a contact or drum is among the first to give way, with all friction times `grip`."""
    return is_sliding(model, name) or _slip_state(model, name, grip) is not None


def is_sliding(model: Model, name: str) -> bool:
    drum = model.pulleys.get(name)
    if isinstance(drum, Drum) and drum.sliding:
        return True
    return any(contact.name == name and contact.sliding for contact in model.contacts)


def tips(model: Model, name: str, width: float = 1.0) -> bool:
    """Whether a face would have to pull if nothing slipped, were it `width` times as wide."""
    system = assemble(_roughened(model, 1.0))
    normals = [key for key in system.columns if key[:2] == ("normal", name)]
    overhang = dict.fromkeys(normals, (1 - width) / len(normals))
    on_corners = [
        Limit(LimitName("lift", name, index), {**overhang, key: overhang[key] - 1})
        for index, key in enumerate(normals)
    ]
    others = [limit for limit in system.limits if limit.name.kind == "slack"]
    # A structure that falls for another reason has no answer here, and says why.
    Equilibrium(replace(system, limits=others, cones=[])).outcome()
    return not Equilibrium(replace(system, limits=others + on_corners, cones=[])).is_possible()


def sliding_outcome(model: Model) -> Outcome | None:
    """The forces on a lone body that slips, with kinetic friction. None for any other structure."""
    pushed = {contact.body or contact.points[0] for contact in model.contacts}
    is_tied = model.bars or model.cables or model.supports or len(model.bodies) > 1
    if is_tied or len(pushed) != 1:
        return None
    contacts, moving = [], []
    for contact in model.contacts:
        state = None if contact.sliding else _slip_state(model, contact.name, 1.0)
        if state:
            motion = vectors.unit(vectors.scale(state.friction(contact.name), -1))
            moving.append(replace(contact, sliding=motion))
        contacts.append(moving[-1] if state else contact)
    if not moving:
        return None
    system = assemble(replace(model, contacts=tuple(contacts)))
    for contact in moving:
        # Its inertia takes up what friction cannot, on a line that statics does not know.
        inertia = contact_actions(contact, contact.points[0], contact.sliding or ())
        system.columns[Key("extra", contact.name, "inertia")] = inertia
        _forbid_tipping(system, contact)
    return Equilibrium(system).outcome()


def _slip_state(model: Model, name: str, grip: float) -> State | None:
    """The state that is least short of friction, if `name` is among those that are short."""
    rough = _roughened(model, grip)
    at_points = tuple(replace(contact, points=contact.points[:1]) for contact in rough.contacts)
    system = assemble(replace(rough, contacts=at_points))
    for contact in rough.contacts:
        if len(contact.points) > 1:
            _forbid_tipping(system, contact)
    linked = _linked_forces(system, name)
    system.columns[_SHORTFALL] = []
    system.limits = [
        limit._replace(terms={**limit.terms, _SHORTFALL: -1})
        if limit.name.kind in ("slip", "belt")
        else limit
        for limit in system.limits
        if linked.issuperset(limit.terms) and limit.name.kind not in ("tension", "compression")
    ]
    system.limits.append(Limit(LimitName("slack", _SHORTFALL.name), {_SHORTFALL: -1}))
    system.cones = [
        cone._replace(terms={**cone.terms, _SHORTFALL: 1})
        for cone in system.cones
        if linked.issuperset(cone.terms)
    ]
    states, active = Equilibrium(system).outcome((_SHORTFALL, "least"))
    is_short = states[0].forces[_SHORTFALL] > 1e-8 * loads.force_scale(model)
    is_named = any(limit.kind in ("slip", "belt") and limit.name == name for limit in active)
    return states[0] if is_short and is_named else None


def _roughened(model: Model, grip: float) -> Model:
    contacts = [
        replace(contact, friction=max(contact.friction * grip, _NEARLY_SMOOTH))
        for contact in model.contacts
    ]
    pulleys = {
        at: replace(pulley, friction=pulley.friction * grip) if isinstance(pulley, Drum) else pulley
        for at, pulley in model.pulleys.items()
    }
    return replace(model, contacts=tuple(contacts), pulleys=pulleys)


def _forbid_tipping(system: System, contact: Contact) -> None:
    if contact.body:
        for index, axis in enumerate(vectors.axes(system.model.moment_components)):
            couple = contact_actions(contact, contact.points[0], (), axis)
            system.columns[Key("extra", contact.name, index)] = couple


def _linked_forces(system: System, name: str) -> set[Key]:
    """The unknown forces that a contact or drum can affect, so that other bodies do not count."""
    groups = [
        {key, *(action.part for action in actions)} for key, actions in system.columns.items()
    ]
    groups += [set(limit.terms) for limit in system.limits]
    linked: set[object] = {
        key for limit in system.limits if limit.name.name == name for key in limit.terms
    }
    while joining := [group for group in groups if group & linked and not group <= linked]:
        linked.update(*joining)
    return {key for key in system.columns if key in linked}
