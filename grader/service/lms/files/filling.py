"""The file that goes back to the LMS, and an account of what importing it will do."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from grader.service.courses.roster import Directory, Person
from grader.service.courses.roster.people import are_strangers
from grader.service.formatting import counted
from grader.service.lms.files.downloads import Download
from grader.service.lms.files.grades import EXCUSED, GradedAssignment, GradedStudent, Grades
from grader.service.lms.files.layout import Column
from grader.service.lms.files.matching import NEW_COLUMN, NO_COLUMN, Target
from grader.service.tables import Row, TextStyle, as_text, parse_number, write_number, write_text


@dataclass(frozen=True)
class Change:
    person: Person
    title: str
    old: str
    new: str

    @property
    def lowers(self) -> bool:
        """A score in place of an excusal that was given in the LMS counts too."""
        old, new = parse_number(self.old), parse_number(self.new)
        was_excused = self.old.upper() in (EXCUSED, "EXEMPT")
        return new is not None and (was_excused or (old is not None and new < old))


@dataclass
class Filling:
    style: TextStyle
    data: bytes = b""
    steps: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    column_count: int = 0
    student_count: int = 0
    changes: list[Change] = field(default_factory=list)
    only_in_lms: list[Person] = field(default_factory=list)
    only_here: list[Person] = field(default_factory=list)
    ambiguous: list[Person] = field(default_factory=list)
    excused_by_hand: list[tuple[Person, str]] = field(default_factory=list)

    def unmatched(self, lms: str) -> list[tuple[str, list[str]]]:
        """What the file cannot carry, as lists under headings."""
        people = {
            f"In this course, but not found in {lms}, so they get no grades": self.only_here,
            f"In {lms}, but not in this course, so they are left as they are": self.only_in_lms,
            "Left out, because their identifiers are missing or conflict": self.ambiguous,
        }
        lists = {heading: [person.label for person in found] for heading, found in people.items()}
        lists[f"Excused, which {lms} cannot take from a file: enter these by hand"] = [
            f"{person.label}: {title}" for person, title in self.excused_by_hand
        ]
        return [(heading, lines) for heading, lines in lists.items() if lines]

    @property
    def suffix(self) -> str:
        """Blackboard's own name for tab-separated UTF-16 is .xls."""
        if self.style.separator != "\t":
            return ".csv"
        return ".xls" if self.style.encoding.startswith("utf-16") else ".txt"


def fill(download: Download, grades: Grades, targets: Mapping[int, Target]) -> Filling:
    """The identifying columns and ours, for the students who have a score, and nothing else.

    Whatever else went back would overwrite grades that have changed in the LMS since.
    """
    layout, own_style = download.layout, download.style or TextStyle()
    filling = Filling(layout.importable_style(own_style))
    if filling.style != own_style:
        filling.notes.append(
            f"{layout.name} cannot import a file saved the way yours was, so this one is "
            f"{filling.style.encoding.upper()} with “{filling.style.separator}” between the cells."
        )
    columns = _columns(download, grades.assignments, targets, filling.notes)
    mark = download.decimal_mark if layout.takes_decimal_comma else "."
    headings = [*download.identifying.values(), *(column.heading for _, column in columns)]
    rows = [[*headings, *layout.closing_cells]]
    possible = ["" if c.possible is None else write_number(c.possible, mark) for _, c in columns]
    if points_row := layout.points_row(len(download.identifying), possible):
        rows.append(points_row)

    blanks = 0
    for row, student in _match_students(download, grades.students, filling):
        cells = [_score(download, student, *pair, mark, filling) for pair in columns]
        if all(cell is None for cell in cells):
            continue
        blanks += sum(
            cell is None and column.position is None
            for cell, (_, column) in zip(cells, columns, strict=True)
        )
        identity = [_harmless(row[position]) for position in download.identifying]
        scores = _over_old_cells(download, row, student.person, columns, cells, mark, filling)
        rows.append([*identity, *scores, *layout.closing_cells.values()])
        filling.student_count += 1

    if blanks and layout.blank_erases and download.is_made_up:
        filling.notes.append(
            f"{counted(blanks, 'cell')} will be empty, and {layout.name} erases any grade that it "
            "has in such a cell. Filling in your own download avoids that."
        )
    filling.column_count = len(columns)
    filling.data = write_text(rows, filling.style)
    filling.steps = layout.steps(list(download.identifying.values()), filling.style)
    return filling


def _harmless(cell: str) -> str:
    """A name must not run as a formula, but the LMS must still know a login such as `-al`."""
    return cell if re.fullmatch(r"[\w.@+-]*", cell) else as_text(cell)


def _columns(
    download: Download,
    assignments: Sequence[GradedAssignment],
    targets: Mapping[int, Target],
    notes: list[str],
) -> list[tuple[GradedAssignment, Column]]:
    layout, known = download.layout, {column.key: column for column in download.columns}
    pairs, left_out = [], []
    for assignment in assignments:
        target, title = targets[assignment.id], assignment.title
        ours = counted(assignment.possible, "point")
        if target.key == NO_COLUMN:
            left_out.append(title)
            continue
        if target.key == NEW_COLUMN:
            heading = layout.new_heading(title, assignment.possible)
            pairs.append((assignment, Column(NEW_COLUMN, title, heading, assignment.possible)))
            continue
        column = known[target.key]
        if column.possible is None:
            column = replace(column, possible=target.possible)
        if column.is_percentage:
            notes.append(f"{title} is written as a percentage, as its column requires.")
        elif column.possible is None:
            notes.append(
                f"{title} is written out of {ours}. The download does not say what its column is "
                f"out of, so check that {layout.name} has the same."
            )
        elif column.possible and column.possible != assignment.possible:
            notes.append(
                f"{title} is scaled from {ours} here to {write_number(column.possible)} "
                f"in {layout.name}."
            )
        pairs.append((assignment, column))
    if left_out:
        notes.append(f"Left out, since no column is chosen: {'; '.join(left_out)}.")
    if any(column.position is None for _, column in pairs):
        notes.append(layout.new_column_advice)
    return sorted(pairs, key=lambda pair: (pair[1].position is None, pair[1].position or 0))


def _match_students(
    download: Download, students: Sequence[GradedStudent], filling: Filling
) -> list[tuple[Row, GradedStudent]]:
    directory = Directory({index: student.person for index, student in enumerate(students)})
    # A row that is there twice, as for a student in two sections, is one student.
    rows = {replace(person, section=None): row for row, person in reversed(download.students)}
    found = [(row, person, directory.find(person)) for person, row in reversed(rows.items())]
    claims = Counter(index for *_, indexes in found for index in indexes)
    matched = []
    for row, person, indexes in found:
        if not indexes:
            filling.only_in_lms.append(person)
        elif (
            len(indexes) > 1
            or claims[indexes[0]] > 1
            or not download.can_find(row)
            or are_strangers(person, students[indexes[0]].person)
        ):
            filling.ambiguous.append(person)
        else:
            matched.append((row, students[indexes[0]]))
    filling.only_here = [one.person for index, one in enumerate(students) if index not in claims]
    return sorted(matched, key=lambda pair: pair[0].number)


def _score(
    download: Download,
    student: GradedStudent,
    assignment: GradedAssignment,
    column: Column,
    mark: str,
    filling: Filling,
) -> str | None:
    """What we have to say in this cell, if anything."""
    grade = student.grades.get(assignment.id)
    if grade is None:
        return None
    if not isinstance(grade, Fraction):
        if download.layout.takes_excusals:
            return EXCUSED
        filling.excused_by_hand.append((student.person, assignment.title))
        return None
    out_of = 100 if column.is_percentage else column.possible
    if out_of and assignment.possible:
        grade *= out_of / assignment.possible
    return write_number(grade, mark)


def _over_old_cells(
    download: Download,
    row: Row,
    person: Person,
    columns: Sequence[tuple[GradedAssignment, Column]],
    scores: Sequence[str | None],
    mark: str,
    filling: Filling,
) -> list[str]:
    """Where we have no score the download's cell stays, because a blank would erase it."""
    cells = []
    for score, (assignment, column) in zip(scores, columns, strict=True):
        old = row[column.position]
        number = parse_number(old)
        if score is None:
            if number is not None and mark != download.decimal_mark:
                old = old.replace(".", "").replace(",", ".") if "," in old else old
            is_safe = number is not None or old == download.layout.no_grade
            cells.append((old if is_safe else as_text(old)) or download.layout.no_grade)
            continue
        if score != old.upper() and (number is None or number != parse_number(score)):
            old = "" if old == download.layout.no_grade else old
            filling.changes.append(Change(person, assignment.title, old, score))
        cells.append(score)
    return cells
