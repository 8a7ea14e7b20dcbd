"""What the commands that work on one problem file share."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from grader.problems import ProblemError, load


class Refusal(click.ClickException):
    exit_code = 2


def assignments(texts: tuple[str, ...], option: str) -> dict[str, str]:
    """`NAME=VALUE` options as a mapping."""
    pairs = [text.partition("=") for text in texts]
    for name, equals, _ in pairs:
        if not equals:
            raise Refusal(f"{option} takes NAME=VALUE, and '{name}' has no '='.")
    return {name.strip(): value for name, _, value in pairs}


def variant_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds FILE, --seed and --set, and passes the command their `variant`."""

    @click.argument("file")
    @click.option(
        "--seed",
        type=int,
        metavar="N",
        help="Which variant: the same N always gives the same numbers.",
    )
    @click.option(
        "--set",
        "settings",
        multiple=True,
        metavar="NAME=VALUE",
        help="Give a parameter this value, in its own unit. May be repeated.",
    )
    @wraps(command)
    def with_variant(file: str, seed: int | None, settings: tuple[str, ...], **others: Any) -> None:
        try:
            problem = load(file)
            for warning in problem.warnings:
                click.echo(f"Warning: {file}: {warning}", err=True)
            command(variant=problem.variant(seed, assignments(settings, "--set")), **others)
        except ProblemError as error:
            error.source = error.source or file
            raise Refusal(str(error)) from None

    return with_variant
