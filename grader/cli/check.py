"""`grader check`."""

import sys
from functools import partial
from pathlib import Path

import click
from rich.console import Console
from rich.progress import Progress

from grader.checking import Report, check_problem
from grader.cli.problem_options import Refusal
from grader.problems import ProblemError, load
from grader.shipped import shipped_folder


@click.command()
@click.argument("paths", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option(
    "--variants",
    type=click.IntRange(min=0),
    default=20,
    show_default=True,
    metavar="N",
    help="How many variants of each problem to try.",
)
@click.option(
    "--reasons", is_flag=True, help="Also list why random values were rejected and drawn again."
)
def check(paths: tuple[Path, ...], variants: int, reasons: bool) -> None:
    """Check that problems are fit to assign, by their examples and random variants.

    PATHS are files or folders; with none, the built-in bank is checked. The exit status is 1
    where a problem fails.
    """
    files = [file for path in paths or [shipped_folder("problem_bank")] for file in _files(path)]
    failed = 0
    console = Console()
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        bar = progress.add_task("Checking", total=len(files) * variants)
        for done, file in enumerate(files, 1):
            try:
                problem = load(file)
                warnings = problem.warnings
                report = check_problem(problem, variants, partial(progress.advance, bar))
            except ProblemError as error:
                report, warnings = Report([str(error)]), []
            failed += bool(report.failures)
            progress.update(bar, completed=done * variants)
            _print(f"[{done}/{len(files)}]", file, report, warnings, reasons)
    click.echo(f"{len(files) - failed} of {len(files)} problems pass.")
    if failed:
        raise click.exceptions.Exit(1)


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = sorted(file for file in path.rglob("*") if file.suffix.lower() in (".yaml", ".yml"))
    if not found:
        raise Refusal(f"{path} holds no .yaml file.")
    return found


def _print(count: str, file: Path, report: Report, warnings: list[str], reasons: bool) -> None:
    # The progress bar makes room for print, which it redirects, but not for click.echo.
    print(
        f"{count} {'FAILED' if report.failures else 'ok'} {file.parent.name}/{file.name}: "
        f"{report.distinct} distinct variants in {report.variants}, "
        f"{report.refused_share:.0%} of draws refused"
    )
    for reason, times in report.refusals.most_common(5) if reasons else ():
        print(f"    {times} refused: {reason}")
    for warning in [*warnings, *report.warnings]:
        print(f"Warning: {file}: {warning}", file=sys.stderr)
    for failure in report.failures:
        print(failure, file=sys.stderr)
