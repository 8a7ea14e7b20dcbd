"""`grader solve`."""

import json
from decimal import Decimal
from typing import Any

import click

from grader.cli.problem_options import variant_options
from grader.problems import Variant


@click.command()
@variant_options
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
def solve(variant: Variant, as_json: bool) -> None:
    """Print the answers to a variant of the problem in FILE.

    A variant is the problem with one student's numbers.
    """
    answers = variant.answers()
    if as_json:
        parameters = {name: _for_json(value) for name, value in variant.parameters.items()}
        click.echo(json.dumps({"parameters": parameters, "answers": answers}))
        return
    click.echo(variant.problem.title)
    given = [f"  {name} = {variant.show(name)}" for name in variant.parameters]
    found = [
        f"  {name} = {variant.asked(name).unit.show(_rounded(answer))}"
        for name, answer in answers.items()
    ]
    lines = [*(["Parameters", *given] if given else []), "Answers", *found]
    click.echo("\n".join(lines).replace("\u00a0", " ").replace("−", "-"))


def _for_json(value: Decimal | float | tuple[Any, ...]) -> Any:
    if isinstance(value, tuple):
        return list(map(_for_json, value))
    number = float(f"{value:.12g}")
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def _rounded(answer: object) -> str:
    if isinstance(answer, list):
        return f"[{', '.join(map(_rounded, answer))}]"
    if isinstance(answer, bool):
        return "yes" if answer else "no"
    return f"{answer:.6g}" if isinstance(answer, float) else str(answer)
