"""`grader variant`."""

import click

from grader.cli.problem_options import variant_options
from grader.problems import Variant
from grader.problems.writing import variant_file


@click.command()
@variant_options
def variant(variant: Variant) -> None:
    """Print a variant as a problem file with nothing left to draw."""
    click.echo(variant_file(variant).encode(), nl=False)
