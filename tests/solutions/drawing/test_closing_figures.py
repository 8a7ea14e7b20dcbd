from tests.solutions.corpus import solution_of


def labels(svg):
    return [label.get_text() for label in svg.select("text")]


def test_a_solved_truss_is_coloured_and_marked():
    section = solution_of("truss-three-bars").select("section")[-1]

    assert {"500 T", "707 C"} <= set(labels(section))
    assert section.select(".stroke-tension") and section.select(".stroke-compression")
    assert [each.text for each in section.select("li")] == ["AB 500 T", "AC 500 T", "BC 707 C"]


def test_a_bar_that_statics_does_not_fix_is_left_unmarked():
    listed = [each.text.split()[0] for each in solution_of("truss-redundant-supports").select("li")]

    assert "BC" in listed and "AM" not in listed


def test_a_frame_has_three_diagrams_with_their_key_values():
    axial, shear, bending = solution_of("frame-portal-with-overhang").select(".diagrams svg")

    assert "−145" in labels(axial)
    assert {"145", "−95.4"} <= set(labels(shear))
    assert {"147", "2.41 m from C", "−27", "−24"} <= set(labels(bending))


def test_a_diagram_that_statics_does_not_fix_is_left_out():
    captions = [each.text for each in solution_of("beam-on-two-pins").select("figcaption")]

    assert captions == ["Shear force (kN)", "Bending moment (kN·m)"]


def test_a_free_body_diagram_shows_each_force_and_the_lever_arms():
    diagram = solution_of("frame-fixed-bracket").select_one(".step svg")

    assert {"Ax", "Ay", "MA", "PB = 2 kN", "MC = 8 kN·m", "3 m", "5 m"} <= set(labels(diagram))


def test_a_bars_force_is_written_along_it():
    marks = solution_of("truss-three-bars").select("section")[-1].select("text")
    turns = {each.get_text(): each.get("transform", "") for each in marks}

    assert turns["707 C"].startswith("rotate(45.0 ")


def test_a_free_body_diagram_marks_the_unknown_angle_that_its_equations_use():
    for name in ("friction-ladder-least-angle", "cabinet-on-a-tilting-deck"):
        assert "θ" in labels(solution_of(name).select_one(".step svg")), name


def test_the_diagram_of_a_force_system_is_scaled_to_hold_what_the_forces_act_on():
    diagram = solution_of("davit-load-moved-to-its-base").select_one(".step svg")

    assert float(diagram["height"]) < 330
