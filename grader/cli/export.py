"""`grader export`."""

from collections.abc import Sequence
from typing import BinaryIO

import click
from sqlalchemy.orm import Session

from grader.cli.installation import Failure, course_named, installation
from grader.service.courses.models import Course
from grader.service.exports import operations
from grader.service.exports.plain import PLAIN_FORMATS, plain_file
from grader.service.formatting import counted
from grader.service.lms.files import LAYOUTS, NO_COLUMN, Download, Target, read_download
from grader.service.tables import MAX_BYTES

_FORMATS = [*PLAIN_FORMATS, *sorted(LAYOUTS)]


@click.command()
@click.argument("course")
@click.option(
    "-o",
    "--output",
    type=click.File("wb", lazy=True),
    default="-",
    metavar="FILE",
    help="The file to write.  [default: standard output]",
)
@click.option(
    "--fill",
    type=click.File("rb"),
    metavar="FILE",
    help="Fill in this gradebook, downloaded from your LMS. The safest way.",
)
@click.option(
    "--map",
    "pairs",
    metavar="ASSIGNMENT=COLUMN",
    multiple=True,
    help="With --fill, send an assignment to this column, or to none if COLUMN is empty. "
    "May be repeated, and is remembered.",
)
@click.option(
    "--format",
    "kind",
    type=click.Choice(_FORMATS, case_sensitive=False),
    metavar="FORMAT",
    help=f"Without --fill, one of {', '.join(_FORMATS)}.  [default: csv, or xlsx for -o NAME.xlsx]",
)
@click.option(
    "--by",
    type=click.Choice(["assignment", "question"]),
    default="assignment",
    show_default=True,
    help="What gets a column, in CSV or XLSX.",
)
def export(
    course: str,
    output: BinaryIO,
    fill: BinaryIO | None,
    pairs: tuple[str, ...],
    kind: str | None,
    by: str,
) -> None:
    """Write a course's gradebook, for a spreadsheet or for an LMS to import.

    COURSE is the name in the course's address, as in /courses/statics.

    \b
    grader export statics -o grades.xlsx
    grader export statics --fill download.csv -o upload.csv
    """
    if by == "question" and (fill or kind in LAYOUTS):
        raise click.UsageError("An LMS takes one column for each assignment: leave out --by.")
    if pairs and not fill:
        raise click.UsageError("--map needs --fill.")
    with installation() as runtime, runtime.session() as session:
        found = course_named(session, course)
        if fill:
            download = read_download(fill.read(MAX_BYTES + 1))
            if kind and LAYOUTS.get(kind) is not download.layout:
                raise Failure(f"That is a {download.layout.name} download: leave out --format.")
            data = _report(_filled(session, found, download, pairs))
            session.commit()
        elif kind in LAYOUTS:
            data = _report(operations.prepare(session, found, LAYOUTS[kind]))
        else:
            kind = kind or ("xlsx" if output.name.lower().endswith(".xlsx") else "csv")
            data = plain_file(session, found, kind, by_question=by == "question")
    output.write(data)


def _filled(
    session: Session, course: Course, download: Download, pairs: Sequence[str]
) -> operations.Export:
    prepared = operations.prepare(session, course, download)
    if pairs:
        chosen = dict(_choice(prepared, pair) for pair in pairs)
        prepared = operations.prepare(session, course, download, chosen)
        operations.remember_columns(session, course, prepared)
    if not prepared.filling.column_count:
        raise Failure(
            f"No assignment has a column to go to. {' '.join(prepared.filling.notes)} "
            f"{_columns(download)} Choose with --map 'ASSIGNMENT=COLUMN'."
        )
    return prepared


def _choice(prepared: operations.Export, pair: str) -> tuple[int, Target]:
    for assignment in prepared.grades.assignments:
        if pair.startswith(f"{assignment.title}="):
            title = pair.removeprefix(f"{assignment.title}=")
            keys = [c.key for c in prepared.download.columns if title in (c.title, c.heading)]
            if title and len(keys) != 1:
                raise Failure(f"No single column is called {title}. {_columns(prepared.download)}")
            target, so_far = (
                Target(keys[0] if title else NO_COLUMN),
                prepared.targets[assignment.id],
            )
            # Naming the same column again must not forget what it is out of.
            return assignment.id, so_far if so_far.key == target.key else target
    titles = "; ".join(assignment.title for assignment in prepared.grades.assignments)
    raise Failure(f"{pair} does not begin with an assignment and “=”. They are: {titles}.")


def _columns(download: Download) -> str:
    headings = "; ".join(column.heading for column in download.columns)
    return f"Its columns for grades are: {headings}." if headings else "It has none for grades."


def _report(prepared: operations.Export) -> bytes:
    """Tells what the import will do and how to run it, and gives the file."""
    filling, lms = prepared.filling, prepared.download.layout.name
    headings = {column.key: column.heading for column in prepared.download.columns}
    lines = [
        f"For {lms}: {counted(filling.student_count, 'student')}, "
        f"{counted(filling.column_count, 'column')}, "
        f"{counted(len(filling.changes), 'new or changed grade')}.",
        *(
            f"  {assignment.title} goes to {headings[key]}"
            for assignment in prepared.grades.assignments
            if (key := prepared.targets[assignment.id].key) in headings
        ),
        *filling.notes,
    ]
    lowered = [
        f"{c.person.label}: {c.title}, {c.old} to {c.new}" for c in filling.changes if c.lowers
    ]
    for heading, listed in [*([("Lowered", lowered)] if lowered else []), *filling.unmatched(lms)]:
        lines += [f"{heading}:", *(f"  {line}" for line in listed)]
    lines += ["To import it:", *(f"  {n}. {step}" for n, step in enumerate(filling.steps, 1))]
    click.echo("\n".join(lines), err=True)
    return filling.data
