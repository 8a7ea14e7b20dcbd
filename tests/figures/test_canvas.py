from itertools import combinations
from xml.etree import ElementTree

from grader.figures.arrows import force
from grader.figures.canvas import Canvas
from grader.figures.lettering import spoken, symbol
from grader.figures.placement import Spot, around
from grader.figures.styles import SURFACE


def written(canvas):
    root = ElementTree.fromstring(canvas.svg("Test"))
    return [complex(float(t.get("x")), -float(t.get("y"))) for t in root.findall("{*}text")], root


def test_a_label_gives_up_its_favourite_side_to_a_line():
    canvas = Canvas()
    canvas.line([-60 + 12j, 60 + 12j], SURFACE)
    canvas.label("A", around(0j, toward=1j))
    assert written(canvas)[0][0].imag < 0


def test_a_crowd_of_labels_all_find_room():
    canvas = Canvas()
    for _ in range(30):
        canvas.label("88 kN", around(0j))
    places, _ = written(canvas)
    assert len(places) == 30
    assert all(abs((a - b).real) > 40 or abs((a - b).imag) > 17 for a, b in combinations(places, 2))


def test_a_guide_is_broken_round_a_label_that_covers_it():
    canvas = Canvas()
    canvas.guide(-50 + 0j, 50 + 0j)
    canvas.label("A", [Spot(0j)])
    assert written(canvas)[1].find(".//{*}path").get("d").count("M") == 2


def test_names_are_set_as_mathematics():
    names = ["theta", "mu_s", "F1", r"$\alpha_{2}$", "F_AB", "two words"]
    assert [spoken(symbol(name)) for name in names] == ["θ", "μ_s", "F1", "α2", "F_AB", "two words"]


def test_a_placed_label_moves_when_a_line_is_drawn_across_it():
    canvas = Canvas()
    canvas.label("A", around(0j, toward=1j))
    canvas.settle()
    canvas.line([-60 + 12j, 60 + 12j], SURFACE)
    assert [place.imag < 0 for place in written(canvas)[0]] == [True]


def test_a_label_never_stands_nearer_to_another_arrow_than_to_its_own():
    canvas = Canvas()
    canvas.line([-80 + 62j, 80 + 62j], SURFACE)
    force(canvas, 0j, 1j, "left", attach="pull")
    force(canvas, 14 + 0j, 1j, "right", attach="pull")
    (left, right), _ = written(canvas)
    assert left.real <= 0 and right.real >= 14


def test_a_label_with_no_room_is_cut_down_rather_than_sent_off_on_a_leader():
    canvas = Canvas()
    canvas.lines([[-15 - 40j, -15 + 40j], [15 - 40j, 15 + 40j]], SURFACE)
    canvas.label("P = 2.5 kN", [Spot(0j)], brief=symbol("P"))
    assert ["".join(text.itertext()) for text in written(canvas)[1].findall("{*}text")] == ["P"]


def test_text_along_a_line_takes_the_free_side_or_is_refused():
    canvas = Canvas()
    canvas.lines([[0j, 100j], [10 + 0j, 10 + 100j]], SURFACE)
    assert canvas.write_along(symbol("a long value"), 0j, 100j, 3, "ink", 12.5)
    assert not canvas.write_along(symbol("a long value"), 0j, 100j, 3, "ink", 12.5)
    assert [place.real < 0 for place in written(canvas)[0]] == [True]
