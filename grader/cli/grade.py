"""`grader grade`."""

import json

import click

from grader.cli.problem_options import Refusal, assignments, variant_options
from grader.marking import Mark, mark
from grader.problems import Variant


@click.command()
@variant_options
@click.option(
    "--answer",
    "answers",
    multiple=True,
    required=True,
    metavar="NAME=TEXT",
    help="An answer as a student would type it, such as 'AB=5 kN C'. May be repeated.",
)
@click.option(
    "--decimal-mark",
    type=click.Choice([".", ","]),
    help="The decimal mark in use. Without it, a number such as 1,250 is invalid.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
def grade(
    variant: Variant, answers: tuple[str, ...], decimal_mark: str | None, as_json: bool
) -> None:
    """Mark answers to a variant of the problem in FILE, and name the mistake in wrong ones."""
    typed = assignments(answers, "--answer")
    if len(typed) < len(answers):
        raise Refusal("--answer is given twice for one question.")
    # A problem that has no answers is an error, even where nothing typed can be read.
    variant.references()
    marks = mark(variant, typed, decimal_mark)
    if as_json:
        click.echo(json.dumps({name: _for_json(each) for name, each in marks.items()}))
        return
    for name, each in marks.items():
        words = each.message if each.verdict == "invalid" else each.advice
        code = f" ({each.diagnosis})" if each.diagnosis else ""
        click.echo(f"{name}: {each.verdict}{code}. {words}".strip())


def _for_json(each: Mark) -> dict[str, object]:
    message = f"{each.message} {each.advice}".strip()
    return {"verdict": each.verdict, "message": message, "diagnosis": each.diagnosis}
