from grader.problems import parse
from grader.solutions import solution_faults
from grader.solutions.deriving import derive
from tests.solutions.corpus import lines_of, solution_of, text_of, titles


def pratt(panels, asked, skills="[]"):
    points = {f"L{k}": [3 * k, 0] for k in range(panels + 1)}
    points |= {f"U{k}": [3 * k, 4] for k in range(1, panels)}
    bars = [f"L{k}-L{k + 1}" for k in range(panels)] + ["L0-U1"]
    bars += [f"U{k}-U{k + 1}" for k in range(1, panels - 1)]
    bars += [f"U{k}-{end}" for k in range(1, panels) for end in (f"L{k}", f"L{k + 1}")]
    loads = [f"{{at: L{k}, force: 10, direction: down}}" for k in range(1, panels)]
    return parse(
        f"format: 1\ntitle: Pratt\ntopic: truss\nskills: {skills}\n"
        "units: {length: m, force: kN}\n"
        f"points: {points}\nbars: {bars}\nsupports: {{L0: pin, L{panels}: roller}}\n"
        f"loads: [{', '.join(loads)}]\nask: {{F: 'axial({asked})'}}\n"
    ).variant(1)


def steps_of(variant):
    return [step.title for step in derive(variant).steps]


def test_a_bar_in_midspan_takes_one_reaction_and_one_section():
    whole, section = steps_of(pratt(8, "U3, U4"))

    assert whole == "The whole truss"
    assert section.startswith("Section through") and "U3–U4" in section


def test_a_bar_by_a_support_takes_a_joint():
    assert steps_of(pratt(8, "L0, U1")) == ["The whole truss", "Joint L0"]


def test_a_problem_on_the_method_of_joints_is_solved_by_joints():
    first, *others = steps_of(pratt(8, "U3, U4", skills="[joints]"))

    assert first == "The whole truss"
    assert len(others) > 3 and all(title.startswith("Joint") for title in others)


def test_a_truss_too_large_to_search_for_every_section_is_still_solved():
    assert solution_faults(pratt(42, "U20, U21")) == []


def test_a_cantilever_needs_no_reactions_even_where_they_are_redundant():
    first, *_ = titles("truss-redundant-supports")

    assert first.startswith("Section through")
    assert "The whole truss" not in titles("truss-redundant-supports")


def test_only_the_reactions_that_are_needed_are_found():
    found = [line.split("=")[0] for line in lines_of("truss-howe-roof")]

    assert "Ay" in found and "Ax" not in found and "Gy" not in found


def test_zero_force_members_are_found_first_by_inspection():
    assert titles("truss-zero-force-members")[0] == "Zero-force members, by inspection"
    assert lines_of("truss-zero-force-members")[:4] == [
        f"F{bar}=0kN" for bar in ("BC", "BE", "DE", "DG")
    ]


def test_each_equation_is_in_symbols_then_in_numbers_then_solved():
    assert lines_of("truss-howe-roof")[:3] == [
        "↺ΣMG=0:PL(20)−Ay(24)+PK(16)+PI(8)=0",
        "10(20)−Ay(24)+10(16)+10(8)=0",
        "Ay=18.33kN(upward)",
    ]


def test_every_step_with_an_equation_of_equilibrium_has_a_free_body_diagram():
    for name in ("truss-howe-roof", "frame-portal-with-overhang", "vector-three-cylinders"):
        steps = [step for step in solution_of(name).select(".step") if "Σ" in step.get_text()]
        assert steps and all(step.select("figure svg") for step in steps)


def test_equations_are_solved_together_only_where_nothing_else_will_do():
    assert not any(line.startswith("From(") for line in lines_of("frame-three-hinged-arch"))
    assert sum(line.startswith("From(") for line in lines_of("frame-staggered-pins")) == 1


def test_a_bent_member_on_two_pins_is_noticed_as_a_two_force_member():
    assert "two-forcemember" in text_of(solution_of("three-members-on-a-loaded-pin"))


def test_in_space_moments_are_taken_about_a_hinge_line():
    assert any(line.startswith("ΣMAB=0") for line in lines_of("plate-on-a-slanting-hinge"))
    assert solution_of("plate-on-a-slanting-hinge").select(".determinant")


def test_a_slope_is_resolved_by_its_own_angle():
    assert "N−100cos30°=0" in lines_of("friction-block-and-counterweight")
