"""Finding the row of headings, and which column holds what."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from grader.service.courses.roster import values
from grader.service.courses.roster.headings import NAMES, Field, meaning, spelling
from grader.service.courses.roster.people import Person
from grader.service.tables import Row, Table, TableError

_IDENTIFIERS = {Field.EMAIL, Field.USERNAME, Field.STUDENT_ID, Field.USER_ID}
_ROWS_ABOVE_HEADINGS = 100
_ROWS_THAT_TELL_A_COLUMN = 500
_SOMEONE_ELSE = re.compile(r"advis|parent|guardian|instructor|teacher|tutor|emergency", re.I)
_LONGEST_SECTION = 100


@dataclass(frozen=True)
class Columns:
    headings: Row
    positions: dict[Field, int]

    def cell(self, row: Row, field: Field) -> str:
        return row[self.positions.get(field)]

    def name(self, row: Row) -> str:
        first, last = self.cell(row, Field.FIRST_NAME), self.cell(row, Field.LAST_NAME)
        whole, email = self.cell(row, Field.NAME), self.cell(row, Field.EMAIL)
        if not (whole or first or last) and email.endswith(">"):
            whole = email
        if (first and last) or not whole:
            return " ".join(part for part in (first, last) if part not in ("", "-", "."))
        return values.read_name(
            whole.partition("<")[0].strip(' "') if whole.endswith(">") else whole
        )

    def person(self, row: Row) -> Person:
        """Raises TableError where a cell cannot be what its heading says."""
        email, whole_name = self.cell(row, Field.EMAIL), self.cell(row, Field.NAME)
        if not email and whole_name.endswith(">") and "@" in whole_name:
            email = whole_name
        try:
            return Person(
                name=values.checked_name(self.name(row)),
                email=values.read_email(email),
                username=values.read_username(self.cell(row, Field.USERNAME)),
                student_id=values.read_student_id(self.cell(row, Field.STUDENT_ID)),
                section=values.given(self.cell(row, Field.SECTION))[:_LONGEST_SECTION] or None,
            )
        except ValueError as error:
            raise TableError(str(error), row.number) from None


def find_columns(table: Table) -> tuple[Columns, Sequence[Row]] | None:
    """The columns and the rows below their headings, or None where there are no headings."""
    top = table.rows[:_ROWS_ABOVE_HEADINGS]
    merits = [_merit(row) for row in top]
    if not any(merits):
        return None
    index = merits.index(max(merits))
    headings, body = top[index], table.rows[index + 1 :]
    sample = body[:_ROWS_THAT_TELL_A_COLUMN]
    positions = _positions(headings, sample)
    _settle_names(positions, headings)
    _settle_ids(positions, headings, sample)
    if Field.EMAIL not in positions and (column := _email_column(positions, headings, sample)):
        positions[Field.EMAIL] = column[0]
    return Columns(headings, positions), body


def _merit(row: Row) -> int:
    if any(values.find_emails(cell[:300]) for cell in row.cells):
        return 0
    fields = {found[0] for cell in row.filled if (found := meaning(cell))}
    return len(fields) if fields & (_IDENTIFIERS | NAMES) else 0


def _positions(headings: Row, body: Sequence[Row]) -> dict[Field, int]:
    candidates: dict[Field, list[tuple[bool, int, int]]] = defaultdict(list)
    for column, heading in enumerate(headings.cells):
        if found := meaning(heading):
            empty = not any(row[column] for row in body)
            candidates[found[0]].append((empty, found[1], column))
    positions = {}
    for field, ranked in candidates.items():
        best, *others = sorted(ranked)
        positions[field] = best[2]
        if others and others[0][:2] == best[:2] and field in _IDENTIFIERS | NAMES:
            _require_agreement(field, headings, body, best[2], others[0][2])
    return positions


def _require_agreement(field: Field, headings: Row, body: Sequence[Row], a: int, b: int) -> None:
    for row in body:
        if row[b] and row[a].casefold() != row[b].casefold() and not meaning(row[a]):
            raise TableError(
                f"two columns could hold the {field.value}, “{headings[a]}” and “{headings[b]}”, "
                f"and they differ in row {row.number}. Remove or rename one of them.",
                headings.number,
            )


def _settle_names(positions: dict[Field, int], headings: Row) -> None:
    """Beside a column for one half of the name, a plain "Name" is the other half."""
    halves = {Field.FIRST_NAME, Field.LAST_NAME} - set(positions)
    if len(halves) == 1 and meaning(headings[positions.get(Field.NAME)]) == (Field.NAME, 1):
        positions[halves.pop()] = positions.pop(Field.NAME)


def _settle_ids(positions: dict[Field, int], headings: Row, body: Sequence[Row]) -> None:
    if is_canvas(headings, body) and headings[positions.get(Field.STUDENT_ID)].lower() == "id":
        del positions[Field.STUDENT_ID]  # Canvas's own number, which means nothing elsewhere.
    if (column := positions.pop(Field.USER_ID, None)) is not None:
        numbers = sum(row[column].isdecimal() for row in body)
        positions.setdefault(
            Field.STUDENT_ID if numbers * 2 > len(body) else Field.USERNAME, column
        )


def is_canvas(headings: Row, body: Sequence[Row]) -> bool:
    spellings = {spelling(cell) for cell in headings.cells}
    return "id" in spellings and (
        bool(spellings & {"sisloginid", "sisuserid"}) or any(map(is_points_row, body[:3]))
    )


def is_points_row(row: Row) -> bool:
    return any(cell.lower() == "points possible" for cell in row.cells)


def _email_column(positions: dict[Field, int], headings: Row, body: Sequence[Row]) -> list[int]:
    """The one column of addresses under a heading that we do not know, if there is just one."""
    found = [
        column
        for column, heading in enumerate(headings.cells)
        if column not in positions.values()
        and not _SOMEONE_ELSE.search(heading)
        and len({row[column] for row in body if values.is_email(row[column])}) * 2 > len(body)
    ]
    return found if len(found) == 1 else []
