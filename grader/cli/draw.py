"""`grader draw`: the figure that a student sees."""

from typing import BinaryIO

import click

from grader import figures
from grader.cli.problem_options import variant_options
from grader.problems import Variant


@click.command()
@variant_options
@click.option(
    "-o", "--output", type=click.File("wb"), default="-", help="Where to write. [default: stdout]"
)
@click.option("--describe", is_flag=True, help="Write the figure's text alternative instead.")
def draw(variant: Variant, output: BinaryIO, describe: bool) -> None:
    """Draw a variant's figure as a self-contained SVG file."""
    text = figures.describe(variant) if describe else figures.draw(variant, standalone=True)
    output.write(f"{text}\n".encode())
