import pytest

from grader.marking import InvalidAnswer, read_answer
from tests.marking.reading.boxes import FAILURE, IDLE, SLIPS, asking


@pytest.mark.parametrize(
    ("question", "typed", "value"),
    [
        (SLIPS, "Yes.", "yes"),
        (SLIPS, "TRUE", "yes"),
        (SLIPS, ["n"], "no"),
        (FAILURE, " it  tips\u200b", "It tips"),
        (FAILURE, "Neither, it rests", "Neither, it rests"),
        (IDLE, ["CD", "AB"], ["AB", "CD"]),
        (IDLE, "cd, A-B", ["AB", "CD"]),
        (IDLE, "AB BC and CD", ["AB", "BC", "CD"]),
        (IDLE, '["AB", "CD"]', ["AB", "CD"]),
        (IDLE, "None", []),
        (asking(kind="choice", choices=("+x", "-x")), "−x", "-x"),
        (asking(kind="choice", choices=("mN", "MN")), "MN", "MN"),
    ],
)
def test_a_choice_is_read_however_it_is_spelt(question, typed, value):
    assert read_answer(question, typed).value == value


@pytest.mark.parametrize(
    ("question", "typed"),
    [
        (SLIPS, "maybe"),
        (SLIPS, "yes no"),
        (SLIPS, ["yes", "no"]),
        (FAILURE, "none"),
        (IDLE, "AB, XY"),
        (IDLE, ["AB", "none"]),
        (IDLE, []),
        (asking(kind="choice", choices=("mN", "MN")), "mn"),
    ],
)
def test_hedged_and_unknown_choices_are_invalid(question, typed):
    with pytest.raises(InvalidAnswer):
        read_answer(question, typed)
