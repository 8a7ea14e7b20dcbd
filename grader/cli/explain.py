"""`grader explain`: a variant's worked solution."""

from typing import BinaryIO

import click

from grader.cli.problem_options import variant_options
from grader.problems import Variant
from grader.solutions import solution_page


@click.command()
@variant_options
@click.option(
    "-o", "--output", type=click.File("wb"), default="-", help="Where to write. [default: stdout]"
)
def explain(variant: Variant, output: BinaryIO) -> None:
    """Write a variant's worked solution as one self-contained HTML page."""
    output.write(solution_page(variant).encode())
