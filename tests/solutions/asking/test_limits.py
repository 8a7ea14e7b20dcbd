import pytest

from tests.solutions.corpus import lines_of, solution_of, text_of, titles

CRATE = "friction-crate-slides-or-tips"


@pytest.mark.parametrize(
    ("settings", "comparison", "verdict"),
    [
        ({"b": 1.2, "h": 0.5, "mu": 0.3}, "P=min(120,480)=120N", "slippingalongABcomesfirst"),
        ({"b": 0.6, "h": 1.5, "mu": 0.5}, "P=min(200,80)=80N", "tippingaboutBcomesfirst"),
    ],
)
def test_slipping_and_tipping_are_both_tried_in_one_order(settings, comparison, verdict):
    cases = [title for title in titles(CRATE, W=400, **settings) if title.startswith("Case")]

    assert cases == ["Case 1: slipping along AB", "Case 2: tipping about B"]
    assert lines_of(CRATE, W=400, **settings)[-1] == comparison
    assert verdict in text_of(solution_of(CRATE, W=400, **settings))


def test_a_sought_angle_comes_from_its_equation_in_closed_form():
    *_, equation, result = lines_of("friction-ladder-least-angle")

    assert "sinθ" in equation and "cosθ" in equation
    assert result.startswith("θ=tan−1(") and result.endswith("=67.38°")


def test_a_least_coefficient_on_a_drum_comes_from_a_logarithm():
    assert lines_of("coefficient-on-a-drum")[-1] == "μ=ln(3)3.142=0.3497"


def test_a_capacity_is_compared_member_by_member():
    lines = lines_of("truss-greatest-load")

    assert "FBE=−1.5P" in lines
    assert sum("gives" in line for line in lines) >= 5
    assert "P=2.6kN" in lines


def test_a_least_force_is_written_in_its_angle_and_then_made_least():
    assert "Make it least" in titles("vector-least-pull")
    assert any(line.startswith("α=tan−1") for line in lines_of("vector-least-pull"))


def test_a_body_that_may_move_is_first_assumed_at_rest():
    assert titles("crate-that-may-tip")[0] == "Assume rest"
    assert {"x=1.2>1m", "F=0.7≤1.2kN"} <= set(lines_of("crate-that-may-tip"))


def test_where_surfaces_share_the_friction_the_others_give_all_they_can():
    assert lines_of("ladder-on-two-rough-surfaces")[-1] == "FA=0.3061>0.1816kN"


def test_the_least_magnitude_is_found_by_setting_the_force_to_zero():
    assert lines_of("load-that-frees-a-support")[-4:-1] == ["Ay=0", "4−0.5P=0", "P=8kN"]


def test_the_least_of_two_greatest_is_where_they_are_equal():
    lines = lines_of("cables-equally-loaded")

    assert "TOB=TOA" in lines
    assert "α=cos−1(514.62)=70°" in lines


def test_a_greatest_value_is_called_that_and_found_in_closed_form():
    assert "Make it greatest" in titles("greatest-moment")
    assert "α=180°+tan−1(−1510)=123.7°" in lines_of("greatest-moment")


def test_an_angle_that_is_found_numerically_keeps_its_degrees():
    lines = lines_of("rod-in-a-bowl")

    assert "In(2):−20cos2θ+7.5cosθ+10=0" in lines
    assert "θ=23.21°(foundnumerically)" in lines


def test_a_slope_of_two_angles_keeps_their_sum_and_no_case_needs_a_hidden_size():
    slab = {"name": "slab-in-a-tipper-truck", "m": 100, "mu": 0.75, "beta": 10}

    assert "N−981cos(θ+10°)=0(1)" in lines_of(**slab)
    assert "θ=tan−1(735.75981)−10°=26.87°" in lines_of(**slab)
    assert not any("tipping" in title for title in titles(**slab))


def test_a_second_surface_is_tested_with_the_limit_of_the_first():
    lines = lines_of("upper-block-slips-first")

    assert "20−Ff=0" in lines
    assert lines[-1] == "Ff=20≤30N"


def test_a_tangent_that_moves_has_its_slope_found_first():
    lines = lines_of("angle-of-a-rope-on-a-pulley")

    assert lines.count("5sinγ−3=0") == 1
    assert lines[-3:] == ["3sinγ−hcosγ=0.5", "3sin36.87°−hcos36.87°=0.5", "h=1.625m"]


def test_an_angle_of_wrap_follows_a_tangent_that_moves():
    assert any("β=(γ+90°)" in line for line in lines_of("rope-that-swings-on-a-drum"))


def test_a_section_that_moves_is_worked_in_the_unknown():
    assert {"M1=25−10a", "a=2.5m"} <= set(lines_of("section-that-moves"))


def test_the_least_peak_is_where_sagging_and_hogging_are_equal():
    assert {"AtB:M1=−a2", "a2+10a−25=0"} <= set(lines_of("best-place-for-two-supports"))
    assert "AtB:M2=−2a2" in lines_of("best-place-for-one-support")


def test_the_greatest_peak_has_no_slope_and_is_checked_against_its_rival():
    lines = lines_of("worst-place-for-two-wheels")

    assert {"8.4−1.8x=0", "x=4.667m"} <= set(lines)
    assert lines[-1].startswith("M2=") and "=16kN·m" in lines[-1]
