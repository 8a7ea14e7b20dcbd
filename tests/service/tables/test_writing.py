import io
from fractions import Fraction

import openpyxl
import pytest

from grader.service.tables import parse_number, write_csv, write_xlsx
from tests.spreadsheets import cells_of

FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)"]


def test_no_text_in_a_csv_file_starts_a_formula():
    assert cells_of(write_csv([FORMULAS])) == [[f"'{text}" for text in FORMULAS]]


def test_a_csv_file_is_marked_as_utf8_where_excel_would_garble_it():
    assert write_csv([["Inés"]]) == b"\xef\xbb\xbfIn\xc3\xa9s\r\n"


def test_text_that_looks_like_a_workbooks_own_markup_stays_text():
    data = write_xlsx([["<r><t>a</t> & b</r>"]], "Grades")
    assert openpyxl.load_workbook(io.BytesIO(data)).active["A1"].value == "<r><t>a</t> & b</r>"


def test_a_workbook_holds_text_as_text_and_scores_as_numbers():
    data = write_xlsx([[*FORMULAS, "007", "a\x07b", None, Fraction(10, 3)]], "Grades")
    (row,) = openpyxl.load_workbook(io.BytesIO(data))["Grades"]
    assert [cell.value for cell in row] == [*FORMULAS, "007", "ab", None, 3.33]
    assert {cell.data_type for cell in row[:6]} == {"s"}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("8,5", 8.5),
        ("1,000.25", 1000.25),
        ("1.000,25", 1000.25),
        ("-2", -2),
        ("1.5E+02", 150),
        ("EX", None),
        ("", None),
    ],
)
def test_the_last_point_or_comma_is_the_decimal_mark(text, value):
    assert parse_number(text) == value
