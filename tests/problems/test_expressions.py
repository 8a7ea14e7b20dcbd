import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.problems.expressions import ExpressionError, Scope, parse_expression
from grader.problems.expressions.functions import FUNCTIONS

SCOPE = Scope({"a": 3.0, "A": (3.0, 4.0), "S": (1.0, 2.0, 2.0)})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("-2 ** 2", -4),
        ("2 ** 3 ** 2", 512),
        ("2^-1", 0.5),
        ("8 / 2 / 2 - 1 - 1", 0),
        ("1e3 + .5", 1000.5),
        ("1 < a < 2", False),
        ("0.1 + 0.2 == 0.3 and not 0.1 + 0.2 > 0.3", True),
        ("a > 5 or a != 3", False),
        ("1 / 0 if a < 0 else 2 if a > 5 else 7", 7),
        ("2 * A - [1, 1]", (5, 7)),
        ("(A / 2).y + S.z", 4),
        ("sin(30) + cos(60) + tan(45)", 2),
        ("asin(0.5) + acos(0.5) + atan(1) + atan2(1, -1)", 270),
        ("polar(2, 90)", (0, 2)),
        ("norm(S) * unit(A)", (1.8, 2.4)),
        ("dot(A, A) + cross([1, 0], A)", 29),
        ("cross([1, 0, 0], S)", (0, -2, 2)),
        ("angle([1, 0], [-1, 1])", 135),
        ("round(2.5) + round(1.005, 2)", 4.01),
        ("min(3, 1, 2) + max(a, 4) + abs(-1) + sqrt(9)", 9),
        ("log(exp(2)) * pi", 2 * math.pi),
        ("weight(2)", 19.62),
    ],
)
def test_an_expression_has_its_usual_value(text, expected):
    assert parse_expression(text).value(SCOPE) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2 a", "operator"),
        ("(1 + 2", "')' is missing"),
        ("a = 3", "=="),
        ("1 +", "missing"),
        ("[1]", "two or three"),
        ("A.w", ".x, .y and .z"),
        ("A.z", "no .z"),
        ("A * A", "dot"),
        ("A + S", "components"),
        ("sqrt(-1)", "no value"),
        ("tan(90)", "no value"),
        ("1 / (a - 3)", "zero"),
        ("9 ** 9 ** 9", "too large"),
        ("1e308 * 10", "too large"),
        ("(-8) ** 0.5", "no real value"),
        ("sin(1, 2)", "takes 1 value"),
        ("__import__('os')", "out of place"),
        ("a.__class__", ".x, .y and .z"),
        ("(" * 31 + "1" + ")" * 31, "30 deep"),
        ("-" * 31 + "1", "30 deep"),
        ("1" + " + 1" * 125, "500 characters"),
    ],
)
def test_a_bad_expression_says_why(text, cause):
    with pytest.raises(ExpressionError) as caught:
        parse_expression(text).value(SCOPE)
    assert cause in str(caught.value)


def test_the_longest_and_deepest_expressions_are_read():
    assert parse_expression("1" + "+1" * 249).value(SCOPE) == 250
    assert parse_expression("(" * 30 + "1" + ")" * 30).value(SCOPE) == 1


_ATOMS = st.sampled_from(["0", "1", "-1", "2.5", "90", "1e308", "1e-320", "a", "A", "S", "b", "pi"])
_OPERATORS = st.sampled_from(["+", "-", "*", "/", "**", "<", "==", ">=", "and", "or"])


def _larger(inner):
    items = st.lists(inner, min_size=1, max_size=3).map(", ".join)
    return st.one_of(
        st.builds("{} {} {}".format, inner, _OPERATORS, inner),
        st.builds("{}({})".format, st.sampled_from([*FUNCTIONS, "", "-", "not "]), items),
        st.builds("[{}]".format, items),
        st.builds("({}).{}".format, inner, st.sampled_from("xyz")),
        st.builds("{} if {} else {}".format, inner, inner, inner),
    )


def _outcome(text):
    try:
        return parse_expression(text).value(SCOPE)
    except ExpressionError:
        return None


@settings(max_examples=400, deadline=None, derandomize=True)
@given(st.recursive(_ATOMS, _larger, max_leaves=8) | st.text() | st.text("1.e+-*/^()[],ax <=ifls"))
def test_any_text_gives_a_finite_value_or_our_own_error_and_prints_back_the_same(text):
    value = _outcome(text)
    if value is not None:
        assert all(map(math.isfinite, value if isinstance(value, tuple) else [value]))
        assert _outcome(str(parse_expression(text))) == value
