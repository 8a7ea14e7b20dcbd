from grader.problems import parse
from grader.solutions import solution_html
from tests.solutions.corpus import lines_of, solution_of, soup_of, text_of


def test_shear_and_bending_are_written_as_functions_and_their_peak_found():
    lines = lines_of("frame-portal-with-overhang")

    assert {"V=144.6−60x", "x1=2.41m", "Mmax=M(2.41)=147.2kN·m(sagging)"} <= set(lines)


def test_sagging_is_worked_as_positive_where_a_question_reads_the_beam_backward():
    text = """
    format: 1
    title: Backward
    topic: frame
    units: {length: m, force: kN}
    points: {A: [4, 0], B: [0, 0]}
    bodies: {beam: A-B}
    supports: {A: pin, B: roller}
    loads: [{along: A-B, intensity: 3, direction: down}]
    ask: {M: "-bending(A, B, 2)"}
    """
    shown = soup_of(solution_html(parse(text).variant(1)))

    assert text_of(shown.select(".line")[-1]) == "M1=6kN·m(sagging)"
    assert "6" in [label.text for label in shown.select(".diagrams svg")[-1].select("text")]


def test_a_cross_product_is_written_out_as_a_determinant():
    shown = solution_of("vector-moment-about-a-point")
    cells = [text_of(cell) for cell in shown.select_one(".determinant").select("mtd")]

    assert cells == ["i", "j", "k", "3", "0", "6", "120", "160", "−480"]


def test_vector_algebra_defines_each_vector_before_it_is_used():
    starts = [line.split("=")[0] for line in lines_of("plain-vector-algebra")]

    assert starts[:4] == ["v", "u×v", "w", "|w|"]


def test_determinacy_counts_and_then_says_where_the_redundancy_lies():
    assert "Redundantforces:s=u−(e−m)=27−(26−0)=1" in lines_of("truss-redundant-supports")
    assert "redundancyisexternal" in text_of(solution_of("truss-redundant-supports"))


def test_a_value_that_cannot_be_reached_by_hand_is_said_to_be_so():
    assert "Bytrial" in text_of(solution_of("least-peak-under-a-parabola"))
    assert solution_of("thrust-of-two-pins").select("dd")[1].get_text() == "−2\u00a0kN"


def test_a_force_that_statics_leaves_open_cancels_from_a_sum():
    assert "Ax+Cx=(−Cx−2)+Cx=−2" in "".join(lines_of("thrust-of-two-pins"))


def test_a_length_under_load_has_no_factor_of_one_and_a_plain_root_no_quadratic_formula():
    lines = lines_of("joist-with-a-balcony")

    assert not any("(1x)" in line or "−4(" in line for line in lines)
    assert any(line.startswith("Ra=wx=") for line in lines)
