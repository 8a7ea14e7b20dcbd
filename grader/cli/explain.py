"""`grader explain`: a variant's worked solution."""

from typing import BinaryIO

import click

from grader.cli.problem_options import variant_options
from grader.problems import Variant
from grader.solutions import solution_page


@click.command()
@variant_options
@click.option(
    "-o",
    "--output",
    type=click.File("wb"),
    default="-",
    metavar="FILE",
    help="The file to write.  [default: standard output]",
)
def explain(variant: Variant, output: BinaryIO) -> None:
    """Write the worked solution to a variant of the problem in FILE, as one HTML page."""
    output.write(solution_page(variant).encode())
