"""Canvas, as its gradebook importer's source reads a file."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from grader.service.courses.roster import Person
from grader.service.courses.roster.columns import Columns, is_canvas, is_points_row
from grader.service.lms.files.layout import BlankRows, Column, Layout, columns_spelled
from grader.service.tables import Row, TextStyle, as_text, parse_number


class Canvas(Layout):
    name = "Canvas"
    new_column_advice = "Canvas asks whether each column that it does not know is a new assignment."
    blank_erases = True
    takes_excusals = True

    # The import finds these by their position.
    _IDENTIFYING = (
        *("Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID"),
        *("Integration ID", "Root Account", "Section"),
    )
    _ONLY_WITH_BOTH_SIS_IDS = ("SIS User ID", "Integration ID", "Root Account")
    _ASSIGNMENT = re.compile(r"(.*?) ?\((\d+)\)")
    # The import drops every column whose heading holds one of these, taking it for a total.
    _TOTAL = re.compile(r"(Current|Final|Override) (Score|Points|Grade|Status)")

    def recognises(self, columns: Columns, body: Sequence[Row]) -> bool:
        headings = set(self.identifying_columns(columns).values())
        return {"ID", "Section"} <= headings and (
            is_canvas(columns.headings, body)
            or any(map(self._ASSIGNMENT.fullmatch, columns.headings.cells))
        )

    def identifying_columns(self, columns: Columns) -> dict[int, str]:
        found = columns_spelled(columns, self._IDENTIFYING)
        if {"SIS User ID", "SIS Login ID"} <= set(found.values()):
            return found
        return {at: name for at, name in found.items() if name not in self._ONLY_WITH_BOTH_SIS_IDS}

    def grade_column(self, position: int, columns: Columns, body: Sequence[Row]) -> Column | None:
        heading = columns.headings[position]
        points = next((row[position] for row in body[:3] if is_points_row(row)), "")
        possible = parse_number(points)
        if (found := self._ASSIGNMENT.fullmatch(heading)) and "read only" not in points:
            heading = self._TOTAL.sub(r"\1-\2", f"{found[1]} ({found[2]})")
            return Column(found[2], found[1], heading, possible, position=position)
        if possible is not None and not self._TOTAL.search(heading):
            # Without an id, the import finds the assignment by its title.
            return Column(heading.casefold(), heading, heading, possible, position=position)
        return None

    def blank_rows(self, people: Sequence[Person]) -> BlankRows:
        # ID stays empty: it is Canvas's own number, where a student id could hit someone else.
        # The name is its last resort, so a name that two students share is made to match neither.
        names = Counter(person.name for person in people)
        rows = [
            [
                person.name if names[person.name] == 1 else person.label,
                "",
                person.student_id or "",
                person.username or person.email or "",
                person.section or "",
            ]
            if person.identifier
            else None
            for person in people
        ]
        return ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"], rows

    def new_heading(self, title: str, possible: Fraction) -> str:
        # A closing "(2)" would be read as the id of some other assignment.
        return as_text(re.sub(r"\((\d+)\)$", r"[\1]", self._TOTAL.sub(r"\1-\2", title)))

    def importable_style(self, style: TextStyle) -> TextStyle:
        separator = style.separator if style.separator == ";" else ","
        return replace(style, encoding="utf-8", separator=separator)

    def points_row(self, identifying: int, possible: Sequence[str]) -> list[str]:
        return ["    Points Possible", *[""] * (identifying - 1), *possible]

    def steps(self, headings: Sequence[str], style: TextStyle) -> list[str]:
        return [
            "In your Canvas course, open Grades and choose Import.",
            "Choose this file, without opening it in a spreadsheet first, then Upload Data.",
            "Look over the changes that Canvas lists, then choose Save Changes.",
        ]
