"""Unknown lengths and angles, where the range or the equations make them hard to find."""

from math import atan2, cos, degrees, inf

import numpy as np
import pytest

from grader.statics import region, search
from tests.support.solving import answers, close, refusal


@pytest.mark.parametrize(("stiffness", "far"), [(20_000, 2), (2_000, 1_000), (1e7, 1)])
def test_the_stretch_of_a_stiff_spring_is_found_in_a_wide_range(stiffness, far):
    assert answers(f"""
        unknowns: {{x: {{unit: m, min: 0, max: {far}}}}}
        points: {{A: [0, 0], B: [0, -x]}}
        springs: {{s: {{along: A-B, stiffness: {stiffness}, length: 0.1}}}}
        supports: {{A: pin}}
        loads: [{{at: B, force: 10, direction: down}}]
        ask: {{x: x, T: tension(s)}}
    """) == close({"x": 0.1 + 10 / stiffness, "T": 10})


def test_the_least_pull_is_not_sought_where_its_size_turns_negative():
    assert answers("""
        unknowns: {P: {unit: kN}, a: {unit: deg, min: 0, max: 180, minimize: P}}
        points: {O: [0, 0], A: "polar(5, 120)"}
        cables: {cord: O-A}
        supports: {A: pin}
        loads: [{at: O, force: 50, direction: down}, {at: O, force: P, direction: a}]
        ask: {a: a, P: P}
    """) == close({"a": 30, "P": 25}, 1e-5)


def test_what_falls_without_end_has_no_least_value():
    error = refusal("""
        unknowns: {a: {unit: deg, min: 0, max: 170, minimize: "axial(O, B)"}}
        points: {O: [0, 0], A: "polar(5, 120)", B: "polar(4, a)"}
        bars: [A-O-B]
        supports: {A: pin, B: pin}
        loads: [{at: O, force: 50, direction: down}]
        ask: {a: a}
    """)
    assert "no least value" in error.cause
    assert "120°" in error.cause


def test_a_resultant_is_minimised_without_being_balanced():
    assert answers("""
        unknowns: {t: {unit: deg, min: 0, max: 360, minimize: norm(resultant())}}
        points: {O: [0, 0]}
        loads: [{at: O, force: [30, 40]}, {at: O, force: 20, direction: t}]
        ask: {t: t, R: norm(resultant())}
    """) == close({"t": 180 + degrees(atan2(4, 3)), "R": 30}, 1e-5)


def test_a_coefficient_with_many_possible_values_is_told_to_seek():
    error = refusal("""
        unknowns: {mu: {unit: none, min: 0, max: 1}}
        points: {A: [0, 0]}
        contacts: {slope: {at: A, normal: 110, friction: mu}}
        loads: [{at: A, force: 10, direction: down}]
        ask: {mu: mu}
    """)
    assert "mu has more than one possible value" in error.cause
    assert "'seek'" in error.cause


@pytest.mark.parametrize("at", [0.0, 0.013, 0.25, 0.4137, 0.99, 1.0])
@pytest.mark.parametrize(
    ("shape", "most_tries"),
    [
        (lambda x: 1 / cos(x), 36),
        (lambda x: 1 + max(x, -7 * x), 65),
        (lambda x: inf if x < 0 else 1 + x, 65),
    ],
    ids=["hollow", "kink", "edge of what is possible"],
)
def test_the_least_of_a_curve_is_found_in_few_tries(shape, most_tries, at):
    tried = []

    def curve(place):
        tried.append(place)
        return shape(place - at)

    assert search.lowest(curve) == pytest.approx(at, abs=1e-7)
    assert len(tried) <= most_tries


@pytest.mark.parametrize("places", [[0.3], [0.3, 0.34], [0.02, 0.5, 0.97], [0.5, 0.502]])
def test_every_root_is_found_once(places):
    def imbalance(point):
        return search.Imbalance(np.array([np.prod(point[0] - np.array(places))]), 1e-3)

    assert sorted(root[0] for root in search.roots(imbalance, 1)) == pytest.approx(places)


@pytest.mark.parametrize(("weakest", "rank"), [(1, 5), (4e-3, 5), (1e-4, 5), (1e-7, 5), (0, 4)])
def test_equations_to_spare_are_solved_however_ill_conditioned(weakest, rank):
    generator = np.random.default_rng(1)
    left, right = (np.linalg.qr(generator.normal(size=(size, size)))[0] for size in (7, 5))
    matrix = left[:, :5] * [3, 2, 1, 1, weakest] @ right
    exact = right[:rank].sum(axis=0)
    solution, basis, found_rank = region.solve(matrix, matrix @ exact)
    assert (found_rank, basis.shape) == (rank, (5, 5 - rank))
    assert solution == pytest.approx(exact, abs=1e-14 / (weakest or 1))
