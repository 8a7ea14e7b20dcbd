import pytest

from tests.support.solving import problem

PORTAL = """
    points: {A: [0, 0], B: [0, 3], C: [2, 3], D: [5, 3]}
    bodies: {post: A-B-C, beam: C-D}
    supports: {A: fixed, D: roller}
    loads: [{along: C-D, intensity: 2, direction: down}, {at: B, force: 4, direction: right}]
    ask:
      it: VALUE
"""


def asking(value):
    return problem(PORTAL.replace("VALUE", value)).variant()


@pytest.mark.parametrize(
    ("value", "label"),
    [
        ("pin_force(C, beam).y", "Vertical force on member CD from pin C"),
        ("norm(pin_force(C, post))", "Magnitude of the force on member ABC from pin C"),
        ("resultant().x", "Horizontal component of the resultant force"),
    ],
)
def test_a_label_says_which_force_and_on_what(value, label):
    assert asking(value).questions[0].label == label


@pytest.mark.parametrize(
    ("value", "words", "answer"),
    [
        # The pin lifts the left end of CD with 3.
        ("shear(C, D, 0)", "pushing up on the piece's left end", 3),
        ("shear(D, C, 3)", "pushing up on the piece's left end", 3),
        ("-shear(C, D, 0)", "pushing down on the piece's left end", -3),
        # The load at B pushes the top of the post to the right with 4.
        ("shear(A, B, 1)", "pushing to the right on the piece's top end", 4),
        ("-shear(B, A, 1)", "pushing to the left on the piece's top end", -4),
        ("bending(C, D, 1.5)", "stretches the underside", 2.25),
        ("bending(D, C, 1.5)", "stretches the top", -2.25),
        ("bending(A, B, 0)", "stretches the right face", -18),
    ],
)
def test_the_convention_in_words_gives_the_sign_of_the_answer(value, words, answer):
    variant = asking(value)
    assert words in variant.questions[0].convention
    assert variant.answers()["it"] == pytest.approx(answer)
