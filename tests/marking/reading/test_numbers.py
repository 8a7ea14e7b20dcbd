import math

import pytest

from grader.marking import InvalidAnswer, read_answer
from tests.marking.reading import boxes
from tests.marking.reading.boxes import ANGLE, BAR, FEET, FORCE, MOMENT, RATIO


def each(text):
    """Test cases written side by side, with ` | ` between them."""
    return [case for line in text.strip().splitlines() for case in line.strip().split(" | ")]


def assert_reads(question, typed, value, **options):
    assert read_answer(question, typed, **options).value == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize(
    "typed",
    each("""
    -12.5 | −12.5 | –12.5 | —12.5 | ‐12.5 | ‑12.5 | ﹣12.5 | －１２．５ | ➖12.5 | - 12.5
    minus 12.5 | -١٢٫٥ | -१२.५ | -𝟏𝟐.𝟓 | -12。5 | -12,5 | -012.50 | -12.5. | -12.5 kN.
    (-12.5) | -(12.5) | [-12.5 kN] | \ufeff-12.5 | \u200e-1\u200b2.5\u202c | -12.5\u00a0kN
    -12.5\u202fkN | -12.5\tkN | -12\u00ad.5 | -1.25e1 | -1.25E+01 | -125e-1 | -125E−1
    -1.25 e 1 | -1,25e1 | -.125e2 | -1.25e4N | -1.25x10^1 | -1.25 X 10^4 N | -1.25×10⁴ N
    -125·10⁻¹ | -1.25*10**1 | -1.25(10^4) N | -1.25(10)^4 N | -125 x 10^(-1) | -125 x 10^{-1}
    -1.25×10¹kN | -25/2 | -25÷2 | 25/-2 | -12 1/2 | -12½ | 5 - 17.5 | 5 + -17.5 | -7.5/0.6
    -7,5/0,6 | -sqrt(10^2 + 7.5^2) | -√(10²+7.5²) | -√156.25 | -5√6.25 | -5 SQRT 6.25
    -2.5(2+3) | -25sin(30) | -25 sin 30° | -25*cos(60°) kN | -25cos60 | -7.5/sin(36.87 deg)
    -25 sin(30) kN | F = -12.5 | F_DC=-12.5 kN | F_{DC} = -12.5 | F₁ = -12.5 | T = -12.5
    = -12.5 | ≈ -12.5 | ~-12.5 | DC: -12.5 | $-12.5\\,\\text{kN}$ | -\\frac{25}{2}
    -1.25\\times10^{4} N | -12.5kN | -12.5 KN | -12.5 kn | -12.5 Kn | -12.5 k N | -12.5 (kN)
    -12.5 [kN] | -12.5*kN | -12.5 kilonewtons | -12.5 kilo-newtons | -12 500 N | -12,500.0 N
    -12.500,0 N | -12'500 N | -0.0125 MN | -12,500,000 mN | -2810.1 lbs | -2810.1 lbf
    -2.8101 kips | -2810.1# | -2810.1 pounds-force | -1274.6 kgf | 12.5 C | 12.5C | 12.5c
    12.5(C) | 12.5 [c] | 12.5 kN, C | 12.5 kN - compression | 12.5 (C) kN | 12.5kNC | C 12.5
    (C) 12.5 kN | 12.5 comp. | 12.5 Compressive | 12.5 kN in compression | 12.5 (kN, C)
    +12.5 C | Compression: 12.5 | 12.5 С | 25/2 C | (12.5 kN C) | 12.5 C (compression)
    F = 12.5 kN (C).
    """),
)
def test_every_spelling_of_one_bar_force_reads_the_same(typed):
    assert_reads(BAR, typed, -12.5)


@pytest.mark.parametrize(
    "typed",
    each("""
    twelve | kN | - | . | C | nan | inf | -Infinity | ∞ | 1e999 | 9**9**9 | 10^400 | 1/0
    sqrt(-1) | 1e308*10 | 12 5 | 12. 5 | 12 .5 | 12, 5 | 12..5 | 1.2.5 | 1,2,5 | 12,5.0
    1,250,5 | 1_2.5 | 12:5 | 12;5 | 12.5- | 12.5 13 | 12.5 or 13 | 12.5 kN 13 | 12.5 kN 13 kN
    ±12.5 | +-12.5 | +/-12.5 | --12.5 | 12.5±0.1 | <12.5 | >12.5 | 12·5 | 0x10 | 1.25e
    1.25e^1 | 1/2(25) | 25/2√2 | (12.5 | 12.5) | 12.5! | 12.5? | 12.5x | 12.5i | 5 log(3)
    25/2 = 12.5 | 1 == 1 | 1 if 1 else 2 | true | [1, 2] | (1, 2) | 25 sin(pi/6) | sin
    2 sqrt | ①2 | 1O | l2.5 | 15 kN / 2 | 10 kN + 2.5 kN | 12.5 k | 12.5 mn | 12.5 m | 12.5 kg
    12.5 kN/m | 12.5° | 12.5% | 12.5 none | kN 12.5 | -12.5 C | -12.5 T | 5 - 17.5 C | C -12.5
    12.5 T/C | 12.5 not compression | C = 12.5 | 12 C 5 | 12.5 left | 12.5 cw
    __import__('os') | axial(D, C) | F ≠ 12.5 | 12.5 \ud800
    """),
    ids=ascii,
)
def test_what_is_unclear_or_no_force_is_invalid(typed):
    with pytest.raises(InvalidAnswer, match=r"\w+ \w+.*\.$"):
        read_answer(BAR, typed)


@pytest.mark.parametrize(
    ("question", "value", "spellings"),
    [
        (BAR, 5, "5 T | 5t | 5 (tension) | 5 kN tensile | 5kNT | T = 5"),
        (boxes.SIDEWAYS, -5, "5 ← | ←5 | 5 ⬅️ | 5 ⟵ | 5 <- | 5 kN to the left | 5 Leftwards"),
        (boxes.SIDEWAYS, 5, "5 → | 5➡️ | 5 -> | 5 kN --> | 5 (right) | 5 right →"),
        (boxes.UPWARD, -5, "5↓ | 5 ⬇ | 5 kN downward | 5 acting down | down 5"),
        (MOMENT, -5, "5 cw | 5 CW | 5 c.w. | 5 ↻ | 5 ⟳ | 5 ↷ | 5 kNm clock wise | 5kNmcw"),
        (MOMENT, 5, "5 ccw | 5 ACW | 5 ↺ | 5 counter-clockwise | 5 anti clockwise | 5kNmccw"),
        (MOMENT, 5, "5 kNm | 5 knm | 5 kN m | 5 kN.m | 5 kN - m | 5 kN x m | 5 kN×m | 5 m·kN"),
        (MOMENT, 5, "5000 Nm | 5000 newton metres | 5e6 N-mm | 5000 kNmm | 5 kN⋅m | 5 kN–m"),
        (boxes.BENDING, -5, "5 hogging | 5 kN·m (hog) | 5 in hogging"),
        (
            boxes.POUNDS,
            -2500,
            "2.5 k C | 2.5K (C) | -2.5 kip | 2500 lb. C | -2.5 klb | -11.1206 kN",
        ),
        (boxes.POUND_FEET, 50, "50 ft-lbs | 50 lb.ft | 50 ft. lbs. | 600 in.-lb | 600 lb·in."),
        (boxes.POUND_FEET, 50, "50 foot pounds | 0.05 k-ft | 0.05 ft-k | 0.05 kft | 50 ftlb ccw"),
        (FEET, 5.5, "5.5' | 66\" | 66 in | 5'6\" | 5’ 6” | 5'-6\" | 5 ft 6 in. | 1.6764 m | 66''"),
        (ANGLE, 36.87, "36.87º | 36.87 ˚ | 36.87 Degrees | 36°52' | 36° 52′ 12″ | 36.87^\\circ"),
        (ANGLE, 36.87, "atan(3/4) | arcsin 0.6 | tan⁻¹(0.75) | cos^-1(0.8)° | θ = 0.6435*180/π"),
        (ANGLE, 45, "pi/4 rad | π/4 radians | 0.25π rad"),
        (ANGLE, 10, "10⁰ | 10^0 | ∠10° | 1 x 10¹ | 10×10⁰ | 174.53 mrad"),
        (BAR, 0, "0 T | -0 C | 0 kN (zero-force member)"),
        (BAR, -5, "5kNc | 5 kN/C | 5 kN under compression"),
        (MOMENT, 5, "5 kN_m | 5 kN,m | 5 (kN)(m)"),
        (RATIO, 0.25, "25% | .25 | ,25 | 0,250 | ¼ | μ = 0.25 | 1/4"),
        (RATIO, math.exp(0.3 * math.pi), "e^(0.3π) | exp(0.3*pi) | 1e^(0.3pi)"),
        (FORCE, 125000, "125 000 | 1,25,000 | 125,000.0 | 125.000,0 | 125\u2009000"),
        (FORCE, 1.25, "1.250 | 1,25 | 1,2500"),
    ],
)
def test_senses_and_units_are_read_as_engineers_write_them(question, value, spellings):
    for typed in each(spellings):
        assert_reads(question, typed, value)


@pytest.mark.parametrize(
    ("question", "typed", "cause"),
    [
        (FORCE, "5 up", "takes no direction"),
        (boxes.SIDEWAYS, "5 ↔", "cannot be read"),
        (boxes.SIDEWAYS, "5 ↖", "cannot be read"),
        (boxes.SIDEWAYS, "-5 →", "two ways"),
        (boxes.BENDING, "5 cw", "“sagging” or “hogging”"),
        (FORCE, "5 Mn", "mN or MN"),
        (FEET, "5 Mm", "write mm"),
        (FORCE, "5 kg", "a mass, but this answer is a force"),
        (FORCE, "1,250", "Write 1250 or 1.25"),
        (FORCE, "1" * 201, "200 characters"),
        (FORCE, " \u200b", "No answer"),
        (FORCE, ["1", "2"], "one box"),
        (ANGLE, "pi/4", "“rad” or “deg”"),
        (ANGLE, "atan(1) rad", "give degrees"),
        (boxes.COUNT, "1.5", "whole number"),
    ],
)
def test_an_invalid_answer_is_told_why(question, typed, cause):
    with pytest.raises(InvalidAnswer, match=cause):
        read_answer(question, typed)


def test_letter_case_counts_where_it_changes_the_unit():
    assert_reads(FORCE, "2 mN", 0.002)
    assert_reads(FORCE, "2 MN", 2e6)


def test_the_course_decimal_mark_settles_a_lone_comma():
    assert_reads(FORCE, "1,250", 1250, decimal_mark=".")
    assert_reads(FORCE, "1,250", 1.25, decimal_mark=",")
    assert_reads(FORCE, "12,5", 12.5, decimal_mark=".")
    assert_reads(FORCE, "12.5", 12.5, decimal_mark=",")
    with pytest.raises(InvalidAnswer, match="Write 1250 or 1,25"):
        read_answer(FORCE, "1.250", decimal_mark=",")


@pytest.mark.parametrize(
    ("question", "typed", "shown"),
    [
        (BAR, "12500 N C", "−12.5 kN (compression)"),
        (BAR, "-0", "0 kN"),
        (MOMENT, "100/3", "33.3333 kN·m (counter-clockwise)"),
        (FORCE, "2.5 MN", "2500000 N"),
        (FORCE, "2e-12", "2 × 10^−12 N"),
        (ANGLE, "30 deg", "30°"),
    ],
)
def test_the_preview_says_the_answer_back_in_the_unit_of_the_box(question, typed, shown):
    assert read_answer(question, typed).shown == shown
