"""`grader variant`."""

import click

from grader.cli.problem_options import variant_options
from grader.problems import Variant
from grader.problems.writing import variant_file


@click.command()
@variant_options
def variant(variant: Variant) -> None:
    """Print one variant of the problem in FILE as a problem file, with its numbers fixed."""
    click.echo(variant_file(variant).encode(), nl=False)
