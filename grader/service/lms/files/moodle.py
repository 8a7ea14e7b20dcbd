"""Moodle, as its CSV grade import reads a file."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from grader.service.courses.roster import Person
from grader.service.courses.roster.columns import Columns
from grader.service.courses.roster.headings import Field, meaning, spelling
from grader.service.lms.files.layout import BlankRows, Column, Layout, columns_of
from grader.service.tables import Row, TextStyle


class Moodle(Layout):
    name = "Moodle"
    new_column_advice = 'Under "Grade item mappings", map each new column to "New grade item".'
    blank_erases = True
    blocks_lti = True  # an import marks every grade in its columns as overridden
    takes_decimal_comma = False
    no_grade = "-"

    _POINTS = re.compile(
        r"(.*?) ?\((Real|Punkte|Brut|Reale|Echt|Cijfer|Rzeczywista)\)", re.IGNORECASE
    )
    _TOTAL = re.compile(r"\b(total|gesamt|totale|totaal)\b", re.IGNORECASE)
    _SIGNS = re.compile(r"last downloaded from this course|.*\((percentage|letter)\)", re.I)
    _PARTICIPANTS = frozenset({"firstname", "emailaddress"})
    _SEPARATORS: ClassVar = {",": "Comma", ";": "Semicolon", "\t": "Tab"}
    _ENCODINGS: ClassVar = {"cp1252": "WINDOWS-1252", "utf-16-le": "UTF-16LE"}

    def recognises(self, columns: Columns, body: Sequence[Row]) -> bool:
        cells = columns.headings.cells
        return any(
            self._POINTS.fullmatch(cell) or self._SIGNS.fullmatch(cell) for cell in cells
        ) or ({spelling(cell) for cell in cells} >= self._PARTICIPANTS)

    def identifying_columns(self, columns: Columns) -> dict[int, str]:
        names = (Field.NAME, Field.FIRST_NAME, Field.LAST_NAME)
        # "Last downloaded from this course" stays out: once stale, it aborts the whole import.
        return columns_of(columns, *names, Field.STUDENT_ID, Field.USERNAME, Field.EMAIL)

    def grade_column(self, position: int, columns: Columns, body: Sequence[Row]) -> Column | None:
        heading = columns.headings[position]
        if not (found := self._POINTS.fullmatch(heading)):
            return None
        # An activity's heading begins with its kind, as in "Assignment: ". A total's never does.
        if ":" not in found[1] and self._TOTAL.search(found[1]):
            return None
        return Column(found[1].casefold(), found[1], heading, position=position)

    def blank_rows(self, people: Sequence[Person]) -> BlankRows:
        # Moodle finds users by one column, and aborts at the first whom it cannot find by it.
        options = {
            "Email address": [person.email for person in people],
            "Username": [person.username for person in people],
            "ID number": [person.student_id for person in people],
        }
        fullest = max(options, key=lambda option: sum(map(bool, options[option])))
        headings = list(options)[list(options).index(fullest) :]
        rows = zip(*(options[heading] for heading in headings), strict=True)
        return headings, [[cell or "" for cell in row] if row[0] else None for row in rows]

    def can_find(self, headings: Sequence[str], cells: Sequence[str]) -> bool:
        # Given an empty cell, Moodle puts the row's grades on the student of the row before.
        return bool(cells[headings.index(self._user_column(headings)[0])])

    def bare_title(self, title: str) -> str:
        # Moodle marks a quiz itself, so "Quiz: Frames" is no place for the homework on frames.
        return re.sub(r"^(?!Quiz:|Test:)[^:\d]+: ", "", title)

    def importable_style(self, style: TextStyle) -> TextStyle:
        style = super().importable_style(style)
        return style if style.encoding in self._ENCODINGS else replace(style, encoding="utf-8")

    def steps(self, headings: Sequence[str], style: TextStyle) -> list[str]:
        encoding = self._ENCODINGS.get(style.encoding, "UTF-8")
        heading, field = self._user_column(headings)
        return [
            "In your Moodle course, open Grades, choose Import, and import as a CSV file.",
            f'Choose this file, the encoding "{encoding}" and the separator '
            f'"{self._SEPARATORS[style.separator]}", then Upload grades.',
            f'Under "Identify user by", set "Map from" to "{heading}" and "Map to" to "{field}". '
            "Moodle's own choice here is wrong, and can give grades to other people.",
            'Under "Grade item mappings", choose the grade item for each column of scores, leave '
            'the others at "Ignore", then Upload grades. An imported grade overrides the '
            "activity's, and then blocks scores sent by LTI.",
        ]

    @staticmethod
    def _user_column(headings: Sequence[str]) -> tuple[str, str]:
        """The heading by which Moodle is to find its users, and its own name for that field."""
        fields = {found[0]: heading for heading in headings if (found := meaning(heading))}
        names = {
            Field.EMAIL: "Email address",
            Field.USERNAME: "Username",
            Field.STUDENT_ID: "ID number",
        }
        return next((fields[field], name) for field, name in names.items() if field in fields)
