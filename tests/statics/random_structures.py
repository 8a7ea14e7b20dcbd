"""Seeded determinate trusses and frames, as problem data."""

import math
from itertools import pairwise
from random import Random

import numpy as np
import yaml

import grader


def truss(seed, dimensions=2):
    """Each new joint is tied to earlier ones by as many bars as there are dimensions."""
    random = Random(seed)
    if dimensions == 2:
        points = {"J0": [0.0, 0.0], "J1": [4.0, round(random.uniform(-1, 1), 2)]}
        bars, supports = [("J0", "J1")], {"J0": "pin", "J1": {"roller": [0.0, 1.0]}}
    else:
        points = {"J0": [0.0, 0.0, 0.0], "J1": [4.0, 0.0, 0.0], "J2": [1.0, 0.0, 4.0]}
        bars, supports = [], dict.fromkeys(points, "pin")
    size = random.randint(5, 10)
    while len(points) < size:
        place = [round(random.uniform(-8, 8), 2) for _ in range(dimensions)]
        anchors = random.sample(sorted(points), dimensions)
        is_apart = all(math.dist(place, other) > 1.5 for other in points.values())
        if is_apart and _spread([points[name] for name in anchors], place) > 0.3:
            bars += [(name, f"J{len(points)}") for name in anchors]
            points[f"J{len(points)}"] = place
    loads = [
        {"at": name, "force": [round(random.uniform(-20, 20), 1) for _ in range(dimensions)]}
        for name in [*random.sample(sorted(points), 2), f"J{size - 1}"]
    ]
    ask = {f"{a}_{b}": f"axial({a}, {b})" for a, b in bars}
    ask |= {f"R_{name}": f"reaction({name})" for name in supports}
    runs = [f"{a}-{b}" for a, b in bars]
    return {"points": points, "bars": runs, "supports": supports, "loads": loads, "ask": ask}


def _spread(anchors, place):
    arms = np.array(anchors) - place
    return abs(np.linalg.det(arms / np.linalg.norm(arms, axis=1)[:, None]))


def frame(seed):
    """A three-hinged frame of crooked members, under forces, a couple and spread loads."""
    random = Random(seed)
    heights = [0, random.uniform(2, 4), random.uniform(5, 7), random.uniform(2, 4), 0]
    points = {
        f"J{index}": [round(3 * index + random.uniform(-1, 1), 2), round(height, 2)]
        for index, height in enumerate(heights)
    }

    def size():
        return round(random.uniform(-20, 20), 1)

    loads = [
        {"at": "J1", "force": [size(), size()]},
        {"at": "J2", "force": [size(), size()]},
        {"at": "J3", "couple": size()},
        {"along": "J1-J2", "intensity": [size(), size()], "direction": [0.0, -1.0]},
        {"along": "J3-J4", "intensity": [size(), size()], "direction": [1.0, 0.0]},
    ]
    ask = {f"R_{name}": f"reaction({name})" for name in ("J0", "J4")}
    ask |= {f"pin_{body}": f"pin_force(J2, {body})" for body in ("one", "two")}
    for a, b in pairwise(points):
        ask |= {f"{query}_{a}": f"{query}({a}, {b}, 0)" for query in ("axial", "shear", "bending")}
    return {
        "points": points,
        "bodies": {"one": "J0-J1-J2", "two": "J2-J3-J4"},
        "supports": {"J0": "pin", "J4": "pin"},
        "loads": loads,
        "ask": ask,
    }


def as_text(data):
    head = {"format": 1, "title": "Random", "topic": "truss"}
    whole = {**head, "units": {"length": "m", "force": "kN"}, **data}
    return yaml.dump(whole, Dumper=_WithoutAliases, sort_keys=False)


def solved(data):
    return grader.parse(as_text(data)).variant().answers()


class _WithoutAliases(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True
