"""`grader roster`."""

import json
from typing import BinaryIO

import click

from grader.service.courses.roster import Roster, read_roster
from grader.service.formatting import counted
from grader.service.tables import MAX_BYTES, TableError


@click.group()
def roster() -> None:
    """Read a class list, or import it into a course."""


@roster.command()
@click.argument("file", type=click.File("rb"))
@click.option("--json", "as_json", is_flag=True, help="Print the students as JSON.")
def read(file: BinaryIO, as_json: bool) -> None:
    """Show the students in FILE, without importing them.

    FILE is a CSV, XLSX or ODS file, an LMS's download, or lines of `Name <email>`.
    """
    students = _read(file).students
    if as_json:
        listed = [
            {
                "name": student.name or student.identifier,
                "email": student.email,
                "username": student.username,
                "student_id": student.student_id,
            }
            for student in students
        ]
        click.echo(json.dumps({"students": listed}, indent=2))
        return
    for student in students:
        cells = (student.name, student.email, student.username, student.student_id, student.section)
        click.echo("\t".join(cell or "-" for cell in cells))
    click.echo(counted(len(students), "student"), err=True)


def _read(file: BinaryIO) -> Roster:
    try:
        found = read_roster(file.read(MAX_BYTES + 1))
    except TableError as error:
        raise click.ClickException(str(error)) from error
    for note in found.notes:
        click.echo(note, err=True)
    return found
