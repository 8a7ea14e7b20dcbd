"""Blackboard Original and Ultra, as their documentation describes the grade upload."""

import re
from collections.abc import Sequence

from grader.service.courses.roster import Person
from grader.service.courses.roster.columns import Columns
from grader.service.courses.roster.headings import Field
from grader.service.lms.files.layout import BlankRows, Column, Layout, columns_of, columns_spelled
from grader.service.tables import Row, TextStyle, parse_maximum


class Blackboard(Layout):
    name = "Blackboard"
    new_column_advice = (
        "Blackboard makes each new column a text column worth nothing. After the upload, edit "
        "each one to give it its points, or create the columns first and fill in a download."
    )
    takes_new_columns = False

    _WITH_ID = re.compile(r"(.*?)(?: ?\[([^\[\]]*)\])? ?\|(\d+)")
    _POINTS = re.compile(r"[^:]*: ?([\d.,' ]*\d) (.*)")  # A calculated column says "up to".
    _NOT_NUMBERS = re.compile(r"text|letter|complete", re.IGNORECASE)

    def recognises(self, columns: Columns, body: Sequence[Row]) -> bool:
        return Field.USERNAME in columns.positions and (
            any(map(self._WITH_ID.fullmatch, columns.headings.cells))
            or len(columns_spelled(columns, ["Last Access", "Availability"])) == 2
        )

    def identifying_columns(self, columns: Columns) -> dict[int, str]:
        return columns_of(
            columns, Field.LAST_NAME, Field.FIRST_NAME, Field.USERNAME, Field.STUDENT_ID
        )

    def grade_column(self, position: int, columns: Columns, body: Sequence[Row]) -> Column | None:
        heading = columns.headings[position]
        if not (found := self._WITH_ID.fullmatch(heading)):
            return None
        if found[2] is None:
            return Column(found[3], found[1], heading, position=position)
        points = self._POINTS.fullmatch(found[2])
        if not points or self._NOT_NUMBERS.search(points[2]):
            return None
        is_percentage = points[2].lower().startswith("percent")
        possible = parse_maximum(points[1].strip())
        return Column(found[3], found[1], heading, possible, is_percentage, position)

    def blank_rows(self, people: Sequence[Person]) -> BlankRows:
        return ["Username", "Student ID"], [
            [person.username, person.student_id or ""] if person.username else None
            for person in people
        ]

    def steps(self, headings: Sequence[str], style: TextStyle) -> list[str]:
        return [
            "In Blackboard Ultra, open the Gradebook and choose Upload Gradebook. In Original, "
            "open the Full Grade Center and choose Work Offline, then Upload.",
            "Choose this file, without opening it in a spreadsheet first.",
            "Check that the columns that you want are ticked, then choose Upload or Submit.",
        ]
