"""From a file to the students in it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from grader.service.courses.roster.bare_lists import read_bare_list
from grader.service.courses.roster.columns import Columns, find_columns
from grader.service.courses.roster.headings import Field, is_heading
from grader.service.courses.roster.other_rows import is_layout, is_remark, reason_to_leave_out
from grader.service.courses.roster.people import Person
from grader.service.courses.roster.values import quoted
from grader.service.tables import Row, Table, TableError, read_tables
from grader.service.tables.table import check_row_count

_IDENTIFIERS = {"email": "email", "username": "username", "student_id": "student id"}
_SECTION_TITLE = re.compile(r"(section|group|lab):? [^\s@]{1,20}", re.IGNORECASE)


@dataclass
class Roster:
    """Students by the order of the file, the row of each, and what was passed over and why."""

    students: list[Person] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    _positions: dict[tuple[str, str], int] = field(default_factory=dict, repr=False)

    def add(self, person: Person, row: int) -> None:
        keys = [(name, value.lower()) for name in _IDENTIFIERS if (value := getattr(person, name))]
        shared = [key for key in keys if key in self._positions]
        for key in shared:
            self._require_same_person(person, row, key)
        if len(earlier := sorted({self.rows[self._positions[key]] for key in shared})) > 1:
            raise TableError(
                f"this has identifiers of both row {earlier[0]} and row {earlier[1]}. "
                "Keep one row for each student.",
                row,
            )
        if shared:
            position = self._positions[shared[0]]
            known = self.students[position]
            missing = [name for name in (*_IDENTIFIERS, "name") if not getattr(known, name)]
            self.students[position] = replace(known, **{n: getattr(person, n) for n in missing})
            self.notes.append(f"Row {row} repeats row {self.rows[position]}, {known.label}.")
        else:
            position = len(self.students)
            self.students.append(person)
            self.rows.append(row)
            check_row_count(len(self.students))
        self._positions.update(dict.fromkeys(keys, position))

    def _require_same_person(self, person: Person, row: int, key: tuple[str, str]) -> None:
        position = self._positions[key]
        for name, words in {**_IDENTIFIERS, "name": "name"}.items():
            ours, theirs = getattr(person, name), getattr(self.students[position], name)
            if ours and theirs and ours.casefold() != theirs.casefold():
                raise TableError(
                    f"the {_IDENTIFIERS[key[0]]} {key[1]} is also in row {self.rows[position]}, "
                    f"with another {words} ({quoted(theirs)}, not {quoted(ours)}). "
                    "Correct or remove one of the two rows.",
                    row,
                )


def read_roster(data: bytes) -> Roster:
    """Raises TableError, with the row and the cause, rather than guess at what is ambiguous."""
    tables = read_tables(data, is_heading)
    if len(tables) == 1:
        return _read_table(tables[0])
    # A workbook's other sheets are usually notes, unless they too have a roster's headings.
    lists = [table for table in tables if _has_roster_headings(table)] or tables[:1]
    rosters = [_read_table(table) for table in lists]
    for table, roster in zip(lists, rosters, strict=True):
        if roster.students != rosters[0].students:
            raise TableError(
                f"The sheets {quoted(lists[0].sheet)} and {quoted(table.sheet)} list different "
                "students. Save the one that you mean as a file of its own."
            )
    return rosters[0]


def _has_roster_headings(table: Table) -> bool:
    found = find_columns(table)
    return found is not None and len(found[0].positions) > 1 and bool(found[1])


def _read_table(table: Table) -> Roster:
    roster = Roster()
    found = find_columns(table)
    if found and _is_title_of_addresses(*found):
        table = replace(table, rows=found[1])
        found = None
    if found:
        _read_rows(roster, *found, is_text=table.style is not None)
    else:
        for row, person in read_bare_list(table):
            if person:
                roster.add(person, row.number)
            else:
                roster.notes.append(_passed_over(row))
    if not roster.students:
        raise TableError("The file has headings, but no students under them.")
    return roster


def _is_title_of_addresses(columns: Columns, body: Sequence[Row]) -> bool:
    is_one_word = len(columns.headings.filled) == 1 and Field.USERNAME not in columns.positions
    return is_one_word and any("@" in cell for row in body for cell in row.cells)


def _read_rows(roster: Roster, columns: Columns, body: Sequence[Row], *, is_text: bool) -> None:
    for row, person in students_in(columns, body, roster.notes, is_text=is_text):
        if not person.identifier:
            raise TableError(
                f"{quoted(person.name or row.filled[0])} has no email, username or student id, "
                "and a name alone does not tell people apart. Add one, or check the headings in "
                f"row {columns.headings.number}.",
                row.number,
            )
        roster.add(person, row.number)


def students_in(
    columns: Columns, body: Sequence[Row], notes: list[str], *, is_text: bool
) -> Iterator[tuple[Row, Person]]:
    """The rows that are students. What else is worth a mention is added to `notes`."""
    section = None
    for above, row in pairwise([columns.headings, *body]):
        if is_layout(row, columns):
            continue
        if len(row.filled) == 1 and _SECTION_TITLE.fullmatch(row.filled[0]):
            section = row.filled[0]
        elif is_remark(row, columns, is_set_apart=row.number > above.number + 1):
            notes.append(_passed_over(row))
        elif is_text and any(row.cells[len(columns.headings.cells) :]):
            # A separator inside an unquoted cell moves every later cell under the wrong heading.
            raise TableError(
                f"there are more cells than the {len(columns.headings.cells)} headings. "
                'Put quotation marks around a cell that holds a comma, as in "Lee, Jordan".',
                row.number,
            )
        elif reason := reason_to_leave_out(row, columns):
            notes.append(f"Row {row.number} is left out: {columns.name(row) or 'it'} {reason}.")
        else:
            person = columns.person(row)
            yield row, person if person.section or not section else replace(person, section=section)


def _passed_over(row: Row) -> str:
    return f"Row {row.number} is not a student: {quoted(' '.join(row.filled))}."
