"""The gradebook's rows: searched, filtered, sorted and summed."""

import math
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from grader.service.courses.models import Enrollment, Section
from grader.service.gradebook.operations import Cell, Gradebook


@dataclass(frozen=True)
class Row:
    student: Enrollment
    section: str
    cells: list[Cell]
    possible: list[Fraction]

    @cached_property
    def total(self) -> Fraction | None:
        points = [cell.points for cell in self.cells if cell.points is not None]
        return _sum(points) if points else None

    @cached_property
    def average(self) -> Fraction | None:
        """Over the assignments that have a score: blank and excused ones count for nothing."""
        pairs = zip(self.cells, self.possible, strict=True)
        possible = _sum([most for cell, most in pairs if cell.points is not None])
        return self.total / possible if self.total is not None and possible else None


_SUFFIXES = {"jr", "jr.", "sr", "sr.", "ii", "iii", "iv"}

SortKey = Callable[[Row], Fraction | str | None]

_SORTS: dict[str, SortKey] = {
    "name": lambda row: _folded(row.student.name),
    "surname": lambda row: _surname(row.student.name),
    "section": lambda row: _folded(row.section) or None,
    "total": lambda row: row.total,
    "average": lambda row: row.average,
}


def rows_of(book: Gradebook, search: str = "", section: Section | None = None) -> list[Row]:
    possible = [assignment.possible for assignment in book.assignments]
    return [
        Row(
            student,
            student.section.name if student.section else "",
            [book.cell(student, assignment) for assignment in book.assignments],
            possible,
        )
        for student in book.students
        if (section is None or student.section_id == section.id) and is_found_by(student, search)
    ]


def is_found_by(student: Enrollment, search: str) -> bool:
    """By every word, whatever its letter case or accents."""
    if not search:
        return True
    known = (student.name, student.email, student.username, student.student_id)
    text = _folded(" ".join(filter(None, known)))
    return all(word in text for word in _folded(search).replace(",", " ").split())


def sort_keys(book: Gradebook) -> dict[str, SortKey]:
    """An assignment's column goes by its id."""

    def points_in(column: int) -> SortKey:
        return lambda row: row.cells[column].points

    return _SORTS | {str(each.id): points_in(i) for i, each in enumerate(book.assignments)}


def sorted_rows(rows: Iterable[Row], key: SortKey, *, descending: bool) -> list[Row]:
    """Blanks come last either way, and ties stay in the order of names."""
    by_name = sorted(rows, key=lambda row: _folded(row.student.name))
    filled = [(value, row) for row in by_name if (value := key(row)) is not None]
    filled.sort(key=lambda pair: pair[0], reverse=descending)
    return [row for _, row in filled] + [row for row in by_name if key(row) is None]


def mean(values: Iterable[Fraction | None]) -> Fraction | None:
    """Of those that are not blank."""
    present = [value for value in values if value is not None]
    return _sum(present) / len(present) if present else None


def _sum(values: Sequence[Fraction]) -> Fraction:
    """Exact, and several times faster than adding fractions one by one."""
    common = math.lcm(*{value.denominator for value in values})
    return Fraction(sum(value.numerator * common // value.denominator for value in values), common)


def _surname(name: str) -> str:
    words = _folded(name).split(" ")
    return words[-2] if len(words) > 2 and words[-1] in _SUFFIXES else words[-1]


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
