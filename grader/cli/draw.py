"""`grader draw`: the figure that a student sees."""

import click

from grader import figures
from grader.cli.problem_options import Refusal, variant_options
from grader.problems import Variant


@click.command()
@variant_options
@click.option(
    "-o",
    "--output",
    default="-",
    metavar="FILE",
    help="The file to write.  [default: standard output]",
)
@click.option("--describe", is_flag=True, help="Write the figure in words instead.")
def draw(variant: Variant, output: str, describe: bool) -> None:
    """Draw the figure for a variant of the problem in FILE, as SVG."""
    text = figures.describe(variant) if describe else figures.draw(variant, standalone=True)
    try:
        with click.open_file(output, "wb") as file:
            file.write(f"{text}\n".encode())
    except OSError as error:
        raise Refusal(f"Cannot write {output}: {error.strerror}.") from None
