from grader.figures import describe


def test_a_frame_can_be_solved_from_its_description(variant_of):
    assert describe(variant_of("frame-three-hinged-triangular-load")).splitlines() == [
        "Geometry. The figure is plane, with x to the right and y upward."
        " Points (m): A (0, 0), B (0, 4), C (0, 8), D (3, 8), E (6, 8), F (6, 0).",
        "Parts. Body “left” is rigid, with the straight members A–B, B–C, C–D."
        " Body “right” is rigid, with the straight members D–E, E–F."
        " A pin at D joins “left” and “right”.",
        "Supports. A is a pin support. F is a pin support.",
        "Loads. At B: a force of 15 kN, up and to the right, at 30° counterclockwise from the +x"
        " direction. At E: a couple of 20 kN·m, clockwise. From C to D: a load that varies"
        " linearly from 3 kN/m at C to zero at D, downward.",
    ]


def test_a_shape_with_an_unknown_is_told_by_lengths_and_symbols(variant_of):
    told = describe(variant_of("painter", L=5, theta=60))
    for fact in ("G is 2.5 m from A", "P is s from A", "B is 2.5 m from G", "at 60° counter"):
        assert fact in told


def test_a_mirrored_slope_is_told_the_right_way_round(variant_of):
    plain, mirrored = (
        describe(variant_of("beam-of-many-loads", slope=30, mirror=side)) for side in (False, True)
    )
    assert "roller on a surface that runs up and to the right, at 30°" in plain
    assert "roller on a surface that runs up and to the left, at 30°" in mirrored


def test_the_way_that_a_body_is_given_to_slide_is_shown_and_told(variant_of, labels_of):
    assert "motion" in labels_of("friction-accelerating-block")
    assert "and slides to the right" in describe(variant_of("friction-accelerating-block"))
