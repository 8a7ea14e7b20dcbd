"""The gradebook as a plain CSV file."""

import csv
import io

from grader.service.formatting import format_points
from grader.service.gradebook.operations import Gradebook

_IDENTITY = ("name", "email", "username", "student_id")


def plain_csv(book: Gradebook) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([*_IDENTITY, *(_as_text(each.title) for each in book.assignments)])
    for student in book.students:
        cells = (book.cell(student, assignment) for assignment in book.assignments)
        writer.writerow(
            [_as_text(getattr(student, column) or "") for column in _IDENTITY]
            + ["EX" if cell.is_excused else format_points(cell.points) for cell in cells]
        )
    return text.getvalue().encode()


def _as_text(text: str) -> str:
    """A spreadsheet would run these as formulas."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@", "\t", "\r")) else text
