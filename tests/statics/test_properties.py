"""What must hold for any structure, on seeded random ones."""

import math
import re
from copy import deepcopy
from itertools import pairwise
from random import Random

import numpy as np
import pytest
from anastruct import SystemElements

import grader
from tests.statics.random_structures import as_text, frame, solved, truss
from tests.support.solving import problem

SEEDS = range(6)
PLANE = [
    pytest.param(make(seed), id=f"{make.__name__}{seed}")
    for make in (truss, frame)
    for seed in SEEDS
]
SPACE = [pytest.param(truss(seed, 3), id=f"space{seed}") for seed in SEEDS]


def assert_same(found, expected, tolerance=1e-7):
    assert found.keys() == expected.keys()
    for name in found:
        np.testing.assert_allclose(found[name], expected[name], tolerance, tolerance * 100, name)


def assert_balanced(forces, moments=()):
    np.testing.assert_allclose(np.sum(forces, axis=0), 0, atol=1e-7)
    assert abs(sum(moments)) < 1e-6


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize("seed", SEEDS)
def test_every_pin_of_a_truss_balances(seed, dimensions):
    data = truss(seed, dimensions)
    found = solved(data)
    for joint, place in data["points"].items():
        forces = [load["force"] for load in data["loads"] if load["at"] == joint]
        forces += [found[f"R_{joint}"]] if joint in data["supports"] else []
        for ends in (run.split("-") for run in data["bars"]):
            if joint in ends:
                along = np.subtract(data["points"][ends[ends[0] == joint]], place)
                forces.append(found["_".join(ends)] * along / np.linalg.norm(along))
        assert_balanced(forces)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_body_of_a_frame_and_its_hinge_balance(seed):
    data = frame(seed)
    found, at = solved(data), {name: np.array(place) for name, place in data["points"].items()}
    on_knee, on_hinge, couple, first_spread, second_spread = data["loads"]

    def two_triangles(load):
        start, end = (at[name] for name in load["along"].split("-"))
        half = np.array(load["direction"]) * math.dist(start, end) / 2
        near, far = load["intensity"]
        return [((2 * start + end) / 3, near * half), ((start + 2 * end) / 3, far * half)]

    one = [(at["J0"], found["R_J0"]), (at["J2"], found["pin_one"]), (at["J1"], on_knee["force"])]
    two = [(at["J4"], found["R_J4"]), (at["J2"], found["pin_two"])]
    for acting, turning in (
        (one + two_triangles(first_spread), 0),
        (two + two_triangles(second_spread), couple["couple"]),
    ):
        moments = [place[0] * force[1] - place[1] * force[0] for place, force in acting]
        assert_balanced([force for _, force in acting], [*moments, turning])
    assert_balanced([found["pin_one"], found["pin_two"], np.negative(on_hinge["force"])])


@pytest.mark.parametrize("data", PLANE + SPACE)
def test_answers_turn_and_move_with_the_structure(data):
    size = len(data["points"]["J0"])
    turn = np.linalg.qr(np.random.default_rng(len(data["points"])).normal(size=(size, size)))[0]
    turn[:, 0] *= np.linalg.det(turn)
    moved = deepcopy(data)
    for name, place in data["points"].items():
        moved["points"][name] = (turn @ place + 137.5).tolist()
    for spec in [*moved["loads"], *moved["supports"].values()]:
        for key in {"force", "direction", "roller"} & set(spec):
            spec[key] = (turn @ spec[key]).tolist()
    expected = {k: turn @ v if isinstance(v, list) else v for k, v in solved(data).items()}
    assert_same(solved(moved), expected)


@pytest.mark.parametrize("data", PLANE + SPACE)
def test_answers_do_not_depend_on_names_or_order(data):
    shuffled = {}
    for key, section in reversed(data.items()):
        items = list(section.items() if isinstance(section, dict) else section)
        Random(1).shuffle(items)
        shuffled[key] = type(section)(items)
    renamed = re.sub(r"\bJ(\d)\b", lambda found: "ZYXWVUTSRQ"[int(found[1])], as_text(shuffled))
    assert_same(grader.parse(renamed).variant().answers(), solved(data))


@pytest.mark.parametrize("data", PLANE + SPACE)
def test_answers_do_not_depend_on_the_units_of_the_file(data):
    inch, pound = 1 / 0.0254, 1000 / 4.4482216152605
    other = deepcopy(data) | {"units": {"length": "in", "force": "lb"}}
    other["points"] = {k: np.multiply(v, inch).tolist() for k, v in data["points"].items()}
    factors = {"force": pound, "couple": pound * inch, "intensity": pound / inch}
    for load in other["loads"]:
        for key in factors.keys() & load.keys():
            load[key] = np.multiply(load[key], factors[key]).tolist()
    other["ask"] = {
        name: {"value": value, "unit": "kN*m" if "bending" in name else "kN"}
        for name, value in data["ask"].items()
    }
    assert_same(solved(other), solved(data))


@pytest.mark.parametrize("data", PLANE + SPACE)
def test_loads_superpose(data):
    first, rest = (
        solved(data | {"loads": some}) for some in (data["loads"][:2], data["loads"][2:])
    )
    assert_same({name: np.add(first[name], rest[name]) for name in first}, solved(data))


LADDER = """
    points: {{A: [0, 0], G: "polar({share} * 4, theta)", B: "polar(4, theta)"}}
    bodies: {{ladder: A-G-B}}
    contacts:
      floor: {{at: A, body: ladder, normal: up, friction: {floor}}}
      wall: {{at: B, body: ladder, normal: left, friction: {wall}}}
    loads: [{{at: G, force: 10, direction: down}}, {{at: A, force: P, direction: left}}]
    ask: {{x: {sought}}}
"""


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("sought", "spec", "other", "inward"),
    [
        ("theta", "unit: deg, min: 5, max: 89, seek: least", "P: 0.3", 1),
        ("P", "unit: kN, seek: greatest", "theta: 80", -1),
    ],
)
def test_a_sought_limit_is_feasible_just_inside_and_not_just_outside(
    seed, sought, spec, other, inward
):
    random = Random(seed)
    numbers = {name: round(random.uniform(0.25, 0.5), 2) for name in ("floor", "wall")}
    ladder = LADDER.format(share=round(random.uniform(0.5, 0.9), 2), sought=sought, **numbers)
    free = f"    parameters: {{{other}}}\n    unknowns: {{{sought}: {{{spec}}}}}"
    limit = problem(ladder + free).variant().answers()["x"]
    fixed = problem(
        ladder + f"    parameters: {{{other}, {sought}: {{value: 1, {spec.split(',')[0]}}}}}"
    )
    inside = limit * (1 + inward * 1e-4)
    assert fixed.variant(values={sought: inside}).answers() == {"x": pytest.approx(inside)}
    with pytest.raises(grader.ProblemError, match="would slip"):
        fixed.variant(values={sought: limit * (1 - inward * 1e-4)}).answers()


@pytest.mark.parametrize("seed", SEEDS)
def test_trusses_agree_with_anastruct(seed):
    data = truss(seed)
    at, peer = data["points"], SystemElements(invert_y_loads=False)
    elements = {
        run.replace("-", "_"): peer.add_truss_element([at[end] for end in run.split("-")])
        for run in data["bars"]
    }
    peer.add_support_hinged(peer.find_node_id(at["J0"]))
    peer.add_support_roll(peer.find_node_id(at["J1"]), direction="x")
    for joint in {load["at"] for load in data["loads"]}:
        x, y = np.sum([load["force"] for load in data["loads"] if load["at"] == joint], axis=0)
        peer.point_load(peer.find_node_id(at[joint]), Fx=x, Fy=-y)
    peer.solve()
    found = solved(data)
    theirs = {name: peer.get_element_results(number)["Nmax"] for name, number in elements.items()}
    assert_same({name: found[name] for name in theirs}, theirs, 1e-4)


@pytest.mark.parametrize("seed", SEEDS)
def test_frames_agree_with_anastruct(seed):
    data = frame(seed)
    at, peer = data["points"], SystemElements(invert_y_loads=False)
    on_knee, on_hinge, couple, first_spread, second_spread = data["loads"]
    for a, b in pairwise(at):
        peer.add_element([at[a], at[b]])
    peer.add_internal_hinge(3)
    peer.add_support_hinged([1, 5])
    # There a positive Fy points down, and a positive spread load down or to the left.
    for node, load in ((2, on_knee), (3, on_hinge)):
        peer.point_load(node, Fx=load["force"][0], Fy=-load["force"][1])
    peer.moment_load(4, Tz=couple["couple"])
    peer.q_load(first_spread["intensity"], 2, direction="y")
    peer.q_load([-size for size in second_spread["intensity"]], 4, direction="x")
    peer.solve()
    found = solved(data)
    for joint, node in (("J0", 1), ("J4", 5)):
        on_ground = peer.get_node_results_system(node)
        assert found[f"R_{joint}"] == pytest.approx([-on_ground["Fx"], -on_ground["Fy"]], abs=1e-3)
