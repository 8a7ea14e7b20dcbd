from typing import BinaryIO

import click

from grader.cli.installation import course_named, installation
from grader.service.gradebook.export import plain_csv
from grader.service.gradebook.operations import load_gradebook


@click.command()
@click.argument("course")
@click.option("-o", "--output", type=click.File("wb"), default="-", help="The file to write.")
def export(course: str, output: BinaryIO) -> None:
    """Write a course's gradebook as CSV."""
    with installation() as runtime, runtime.session() as session:
        output.write(plain_csv(load_gradebook(session, course_named(session, course))))
