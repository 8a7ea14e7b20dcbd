import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.marking import InvalidAnswer, read_answer
from grader.problems.questions import Question
from tests.marking.reading import boxes

QUESTIONS = st.sampled_from([box for box in vars(boxes).values() if isinstance(box, Question)])
FRAGMENTS = [
    *"0123456789.,;:+-−*/^()[]{}<>=°'\"%#$\\_ ijkxeECT½²⁻√π←↻·\u200b\0",
    *["12.5", "1,250", "1e308", "10^", ", ", " kN", "m", "lb", "ft", "rad", "sqrt", "sin", "atan"],
    *["exp", "ln", "left", "cw", "none", "AB", "yes", "\\frac{1}{0}", " 1/0"],
]
TEXTS = st.one_of(st.text(), st.lists(st.sampled_from(FRAGMENTS), max_size=12).map("".join))


@settings(max_examples=600, deadline=None)
@given(QUESTIONS, TEXTS | st.lists(TEXTS, max_size=4), st.sampled_from([None, ".", ","]))
def test_any_text_gives_a_storable_reading_or_our_own_error(question, typed, decimal_mark):
    try:
        reading = read_answer(question, typed, decimal_mark)
    except InvalidAnswer as error:
        assert error.message.isprintable()
    else:
        assert json.loads(json.dumps(reading.value, allow_nan=False)) == reading.value


@settings(max_examples=150, deadline=None)
@given(st.floats(-1e12, 1e12), st.sampled_from(["{!r}", "{:.8e}", "{:.8E} kN", "{:,.9f}"]))
def test_a_printed_number_reads_back_as_itself(number, style):
    value = read_answer(boxes.BAR, style.format(number)).value
    assert value == pytest.approx(number, rel=1e-8, abs=1e-9)
