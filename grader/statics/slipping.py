"""What happens to a structure that may not be in equilibrium: does it slip, or tip?"""

from dataclasses import replace

from grader.statics import loads, vectors
from grader.statics.assembly import assemble, contact_actions
from grader.statics.equilibrium import Equilibrium, Outcome
from grader.statics.errors import Lifting
from grader.statics.model import Contact, Model
from grader.statics.state import State
from grader.statics.system import Key, Limit, LimitName, System

# Gives a smooth contact a friction force to run out of, so that it too can be seen to slip.
_NEARLY_SMOOTH = 1e-12
_SHORTFALL = Key("extra", "shortfall of friction")


def slips(model: Model, name: str, grip: float = 1.0) -> bool:
    """Whether a contact or drum is among the first to give way, with all friction times `grip`."""
    return is_sliding(model, name) or _slip_state(model, name, grip) is not None


def slips_or_leaves(model: Model, name: str) -> bool:
    """As `slips`, and also where a body tips off one of its feet, or is lifted clear."""
    try:
        return slips(model, name)
    except Lifting:
        pass
    try:
        return _slip_state(model, name, 1.0, feet_may_tip=False) is not None
    except Lifting as lifting:
        if name in lifting.contacts:
            return True
        raise


def is_sliding(model: Model, name: str) -> bool:
    if name in model.drums and model.drums[name].sliding:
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
    # A spring's force is known, so one that is anchored elsewhere leaves the body alone.
    own_points = {point for body in model.bodies for point in body.points} | pushed
    is_supported = any(support.at in own_points for support in model.supports)
    is_tied = model.bars or model.cables or is_supported or len(model.bodies) > 1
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


def _slip_state(model: Model, name: str, grip: float, feet_may_tip: bool = True) -> State | None:
    """The state that is least short of friction, if `name` is among those that are short."""
    rough = _roughened(model, grip)
    at_points = tuple(replace(contact, points=contact.points[:1]) for contact in rough.contacts)
    system = assemble(replace(rough, contacts=at_points))
    for contact in rough.contacts:
        if len(contact.points) > 1 or not feet_may_tip:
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
    drums = {at: replace(drum, friction=drum.friction * grip) for at, drum in model.drums.items()}
    return replace(model, contacts=tuple(contacts), pulleys={**model.pulleys, **drums})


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
