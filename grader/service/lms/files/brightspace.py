"""Brightspace, as its documentation describes the grade import."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import ClassVar

from grader.service.courses.roster import Person
from grader.service.courses.roster.columns import Columns
from grader.service.lms.files.layout import BlankRows, Column, Layout, columns_spelled
from grader.service.tables import Row, TextStyle, as_text, parse_maximum, write_number


class Brightspace(Layout):
    name = "Brightspace"
    new_column_advice = (
        'Tick "Create new grade item when an unrecognized item is referenced", and give each new '
        "item the type Numeric and its maximum points."
    )
    closing_cells: ClassVar = {"End-of-Line Indicator": "#"}

    _POINTS = re.compile(r"(.*?) Points Grade(?: ?<(.*)>)?", re.IGNORECASE)
    _MAXIMUM = re.compile(r"Max ?Points: ?([\d.,]*\d)", re.IGNORECASE)

    def recognises(self, columns: Columns, body: Sequence[Row]) -> bool:
        return bool(columns_spelled(columns, ["OrgDefinedId", *self.closing_cells])) and bool(
            self.identifying_columns(columns)
        )

    def identifying_columns(self, columns: Columns) -> dict[int, str]:
        return columns_spelled(columns, ["OrgDefinedId", "Username"])

    def grade_column(self, position: int, columns: Columns, body: Sequence[Row]) -> Column | None:
        heading = columns.headings[position]
        if not (found := self._POINTS.fullmatch(heading)):
            return None
        maximum = self._MAXIMUM.search(found[2] or "")
        possible = parse_maximum(maximum[1]) if maximum else None
        return Column(found[1].casefold(), found[1], heading, possible, position=position)

    def blank_rows(self, people: Sequence[Person]) -> BlankRows:
        rows = (
            [f"#{value}" if value else "" for value in (person.student_id, person.username)]
            for person in people
        )
        return ["OrgDefinedId", "Username"], [row if any(row) else None for row in rows]

    def new_heading(self, title: str, possible: Fraction) -> str:
        return as_text(f"{title} Points Grade <Numeric MaxPoints:{write_number(possible)}>")

    def steps(self, headings: Sequence[str], style: TextStyle) -> list[str]:
        return [
            "In your Brightspace course, open Grades, then Enter Grades, and choose Import.",
            "Choose this file, without opening it in a spreadsheet first, then Continue.",
            "Look over the warnings and the preview, then choose Import.",
        ]
