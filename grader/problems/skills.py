"""The skills of a statics course, which a problem names in its `skills`."""

from typing import NamedTuple

from grader.problems.schema import Topic


class Skill(NamedTuple):
    title: str
    topic: Topic


_TITLES: dict[Topic, dict[str, str]] = {
    "vector": {
        "components": "Rectangular components",
        "oblique-axes": "Components on oblique axes",
        "concurrent-resultant": "Adding forces at a point",
        "direction-cosines": "Forces and directions in space",
        "dot-product": "Angles and projections",
        "right-hand-rule": "The right-hand rule",
        "moment-2d": "Moments in a plane",
        "moment-3d": "Moments in space",
        "moment-about-line": "Moment about an axis",
        "couples": "Couples",
        "force-couple": "Equivalent force and couple",
        "line-of-action": "A resultant's line of action",
        "load-resultant": "Resultant of a distributed load",
        "parallel-forces": "Parallel forces",
        "wrench": "Wrenches",
        "particle-2d": "A particle in a plane",
        "springs": "Springs",
        "smooth-contacts": "Smooth contacts",
        "least-pull": "The least force",
        "particle-3d": "A particle in space",
        "rigid-body-3d": "A rigid body in space",
    },
    "truss": {
        "joints": "Method of joints",
        "sections": "Method of sections",
        "compound-truss": "Compound trusses",
        "zero-force": "Zero-force members",
        "truss-determinacy": "Determinacy of trusses",
        "partly-redundant": "Partly redundant trusses",
        "cantilever-truss": "Cantilever trusses",
        "roof-truss": "Roof trusses",
        "bridge-truss": "Bridge trusses",
        "wind-load": "Wind loads and inclined rollers",
        "truss-pulley": "Trusses with pulleys",
        "truss-capacity": "Greatest load on a truss",
        "space-truss": "Space trusses",
    },
    "frame": {
        "beam-reactions": "Reactions of a beam",
        "fixed-support": "Fixed supports",
        "distributed-load": "Distributed loads",
        "internal-hinge": "Beams with hinges",
        "stacked-beams": "Beams on beams",
        "frame-determinacy": "Determinacy of frames",
        "two-force-member": "Two-force members",
        "pin-forces": "Forces at pins",
        "load-on-pin": "A load on a shared pin",
        "frame-pulley": "Frames with pulleys",
        "pulley-system": "Block and tackle",
        "machine": "Tools and machines",
        "three-hinged": "Three-hinged arches and portals",
        "inclined-member": "Sloping members",
        "internal-forces": "Forces at a section",
        "diagrams": "Axial, shear and bending diagrams",
        "peak-bending": "Greatest bending moment",
        "contraflexure": "Points of contraflexure",
    },
    "friction": {
        "does-it-slip": "Does it slip?",
        "incline": "Blocks on slopes",
        "counterweight": "Counterweights",
        "angle-of-friction": "Angles of friction and repose",
        "least-coefficient": "Least coefficient of friction",
        "kinetic": "Kinetic friction",
        "ladder": "Ladders",
        "tip-or-slide": "Tipping or sliding",
        "stacked-blocks": "Stacked blocks",
        "linked-bodies": "Linked bodies",
        "wedge": "Wedges",
        "belt": "Ropes and belts on drums",
        "friction-grip": "Friction-grip joints",
    },
}

# In the order in which a course meets them.
SKILLS = {
    name: Skill(title, topic) for topic, titles in _TITLES.items() for name, title in titles.items()
}
