import pytest

from grader.problems import parse
from grader.problems.near_mechanisms import near_mechanism

HEAD = "format: 1\ntitle: Test\ntopic: truss\nunits: {length: m, force: kN}\n"


def warning(text):
    return near_mechanism(parse(HEAD + text).variant())


def two_bars(sag, load=10):
    return warning(f"""
points: {{A: [0, 0], B: [2, -{sag}], C: [5, 0]}}
bars: [A-B-C]
supports: {{A: pin, C: pin}}
loads: [{{at: B, force: {load}, direction: down}}]
ask: {{F: "axial(A, B)"}}
""")


def test_bars_almost_in_line_are_warned_of():
    assert two_bars(0.001).startswith("The force in bar A-B is 1,200 times the largest load")


@pytest.mark.parametrize(("sag", "load"), [(1, 10), (0.05, 10), (0.001, 0)])
def test_a_shallow_or_unloaded_structure_is_not(sag, load):
    assert two_bars(sag, load) is None


def test_a_roller_that_almost_points_at_the_pin_is_warned_of():
    assert "at support B" in warning("""
points: {A: [0, 0], M: [2, 0], B: [4, 0]}
bodies: {beam: A-M-B}
supports: {A: pin, B: {roller: 0.1}}
loads: [{at: M, force: 10, direction: down}]
ask: {R: reaction(A).y}
""")


def test_a_force_system_has_nothing_to_warn_of():
    loads = "points: {O: [0, 0]}\nloads: [{at: O, force: [3, 4]}]\nask: {R: resultant()}"
    assert warning(loads) is None
