"""Recognising a gradebook download, and making do without one."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from grader.service.courses.roster import Person
from grader.service.courses.roster.columns import Columns, find_columns
from grader.service.courses.roster.headings import is_heading
from grader.service.courses.roster.reading import students_in
from grader.service.lms.files.blackboard import Blackboard
from grader.service.lms.files.brightspace import Brightspace
from grader.service.lms.files.canvas import Canvas
from grader.service.lms.files.layout import Column, Layout
from grader.service.lms.files.moodle import Moodle
from grader.service.tables import Row, TableError, TextStyle, decimal_mark_of, read_tables

_ROWS_THAT_TELL = 500  # the decimal mark

# In the order of recognition: Moodle's signs are the weakest.
LAYOUTS: dict[str, Layout] = {
    layout.name.lower(): layout for layout in (Canvas(), Brightspace(), Blackboard(), Moodle())
}


@dataclass(frozen=True)
class Download:
    """`style` is None for a workbook, and `identifying` maps positions to headings."""

    layout: Layout
    identifying: dict[int, str]
    students: Sequence[tuple[Row, Person]]
    columns: Sequence[Column] = field(default_factory=list)
    style: TextStyle | None = None
    decimal_mark: str = "."
    is_made_up: bool = False

    def can_find(self, row: Row) -> bool:
        cells = [row[position] for position in self.identifying]
        return self.layout.can_find(list(self.identifying.values()), cells)


def read_download(data: bytes) -> Download:
    for table in read_tables(data, is_heading):
        if found := find_columns(table):
            for layout in LAYOUTS.values():
                if layout.recognises(*found):
                    return _download(layout, *found, table.style)
    raise TableError(
        "This is not a gradebook download from Canvas, Moodle, Brightspace or Blackboard. "
        "Download the gradebook again, and use that file without changing its headings."
    )


def _download(
    layout: Layout, columns: Columns, body: Sequence[Row], style: TextStyle | None
) -> Download:
    students = list(students_in(columns, body, [], is_text=style is not None))
    if not students:
        raise TableError(f"This {layout.name} download lists no students.")
    if not any(person.identifier for _, person in students):
        raise TableError(
            f"No student in this {layout.name} download has a student id, username or email, and "
            "a name alone does not tell people apart. Download it again with one of those."
        )
    identifying = layout.identifying_columns(columns)
    others = [at for at in range(len(columns.headings.cells)) if at not in identifying]
    found = [column for at in others if (column := layout.grade_column(at, columns, body))]
    decimal_mark = decimal_mark_of(row[at] for row in body[:_ROWS_THAT_TELL] for at in others)
    return Download(layout, identifying, students, _distinct(found), style, decimal_mark)


def _distinct(columns: list[Column]) -> list[Column]:
    """Moodle allows two columns of one title, which only their order tells apart."""
    distinct: dict[str, Column] = {}
    for column in columns:
        if column.key in distinct:
            column = replace(column, key=f"{column.key} {column.position}")
        distinct[column.key] = column
    return list(distinct.values())


def blank_download(layout: Layout, people: Sequence[Person]) -> Download:
    """What the LMS's download would be if it knew these people as we do, and had no columns."""
    headings, rows = layout.blank_rows(people)
    students = [
        (Row(number, cells), person)
        for number, (cells, person) in enumerate(zip(rows, people, strict=True), 2)
        if cells
    ]
    return Download(layout, dict(enumerate(headings)), students, is_made_up=True)
