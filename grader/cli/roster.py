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


@roster.command(short_help="Show the students in a file, without importing them.")
@click.argument("file", type=click.File("rb"))
@click.option("--json", "as_json", is_flag=True, help="Print the students as JSON.")
def read(file: BinaryIO, as_json: bool) -> None:
    """Show the students in FILE, without importing them.

    FILE is a CSV, XLSX or ODS file, an LMS's download, or a list of email addresses.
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


@roster.command("import", short_help="Add the students in a file to a course.")
@click.argument("course")
@click.argument("file", type=click.File("rb"))
@click.option("--dry-run", is_flag=True, help="Show what would change, and change nothing.")
@click.option(
    "--drop-missing",
    is_flag=True,
    help="Drop the students who are not in FILE. Their work is kept.",
)
def import_(course: str, file: BinaryIO, dry_run: bool, drop_missing: bool) -> None:
    """Add the students in FILE to COURSE, and update those who are there.

    COURSE is the name in the course's address, as in /courses/statics. FILE is whatever
    `grader roster read` can read.
    """
    # Here, so that `roster read` starts without the database's libraries.
    from grader.cli.installation import course_named, installation
    from grader.service.courses.importing import import_roster, plan_import
    from grader.service.courses.membership import person_of

    listed = _read(file)
    with installation() as runtime, runtime.session() as session:
        found = course_named(session, course)
        plan = plan_import(session, found, listed)
        if not dry_run:
            to_drop = {row.id for row in plan.missing} if drop_missing else set()
            plan = import_roster(session, None, found, listed, to_drop)
            session.commit()
        fate = "Dropped" if drop_missing else "Not in the file, and kept"
        lines = [
            *(f"Added: {person.label}" for person in plan.added),
            *(f"Changed: {c.before.label}. {'. '.join(c.differences)}" for c in plan.changed),
            *(f"Put back: {person_of(row).label}" for row in plan.returning),
            *(f"{fate}: {person_of(row).label}" for row in plan.missing),
            *plan.notes,
            f"{plan.summary}, {len(plan.missing):,} {'dropped' if drop_missing else 'missing'}.",
        ]
    click.echo("\n".join(lines))
    if dry_run:
        click.echo("This was a dry run: nothing has changed.")


def _read(file: BinaryIO) -> Roster:
    try:
        found = read_roster(file.read(MAX_BYTES + 1))
    except TableError as error:
        raise click.BadParameter(str(error), param_hint="FILE") from error
    for note in found.notes:
        click.echo(note, err=True)
    return found
