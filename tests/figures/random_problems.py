"""Structures thrown together at random from every key of the format. They need not stand."""

import json
from random import Random

from grader.figures import draw
from grader.problems import ProblemError, parse


def random_figures(seeds):
    """The figures, by seed, of those random problems that are not refused."""
    figures = {}
    for seed in seeds:
        try:
            figures[str(seed)] = draw(parse(random_problem(seed), source="random.yaml").variant(0))
        except ProblemError:
            continue
    return figures


def random_problem(seed):
    chance = Random(seed)
    size = chance.choice([2, 2, 2, 3])
    names = list("ABCDEFGH"[: chance.randint(4, 8)])

    def vector():
        return [chance.randint(-6, 6) or chance.choice([0, 0.5]) for _ in range(size)]

    def place(earlier):
        if earlier[1:] and chance.random() < 0.15:
            return "({} + 2 * {}) / 3".format(*chance.sample(earlier, 2))
        if earlier and size == 2 and chance.random() < 0.3:
            return f"{chance.choice(earlier)} + polar(3, {chance.randrange(0, 360, 15)})"
        return vector()

    def direction():
        angles = [chance.randrange(0, 360, 5)] * (size == 2)
        return chance.choice(["down", "left", vector(), *angles])

    def run(length):
        return "-".join(chance.sample(names, length))

    def some(entries):
        return {key: entry for key, entry in entries.items() if chance.random() < 0.4}

    frame, rope = chance.sample(names, 3), chance.sample(names, 3)
    loads = [
        {"at": frame[0], "body": "frame", "force": 12, "direction": direction()},
        {"at": frame[1], "body": "frame", "force": vector()},
        {"at": frame[2], "body": "frame", "force": "weight(20)", "direction": "down"},
        {"at": frame[2], "body": "frame", "force": 7.5, "toward": chance.choice(names)},
        {"at": frame[1], "body": "frame", "couple": -4 if size == 2 else vector()},
        {
            "along": "-".join(frame[:2]),
            "intensity": chance.sample([0, 2, 5, -1], chance.randint(1, 3)),
            "direction": direction(),
            "per": chance.choice(["length", "projection"]),
            "body": "frame",
        },
    ]
    plane_only = {
        "cables": {"rope": "-".join(rope)},
        "pulleys": some({rope[1]: {"radius": 0.4, "wrap": chance.choice(["cw", "ccw"])}}),
    }
    solids = {"slab": {"polygon": run(3)}, "wheel": {"circle": chance.choice(names), "radius": 1}}
    touch = {"at": frame[2], "body": "frame", "normal": direction(), "friction": 0.3}
    document = {
        "format": 1,
        "title": "Thrown together",
        "topic": "frame",
        "units": {"length": "m", "force": "kN"},
        "points": {name: place(names[:index]) for index, name in enumerate(names)},
        "bars": [run(2) for _ in range(chance.randint(0, 4))],
        "bodies": {"frame": "-".join(frame), **some(solids)},
        "springs": some({"coil": {"along": run(2), "stiffness": 3, "length": 1}}),
        "supports": {frame[0]: "pin"} | some({frame[1]: {"roller": direction()}}),
        "contacts": some({"touch": touch}),
        "loads": chance.sample(loads, chance.randint(1, 4)),
        "ask": {"degree": "indeterminacy()"},
    }
    return json.dumps(document | (plane_only if size == 2 and chance.random() < 0.5 else {}))
