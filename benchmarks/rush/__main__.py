import os
import sys
from contextlib import closing
from dataclasses import replace

import click

from benchmarks.rush import servers
from benchmarks.rush.classroom import Classroom
from benchmarks.rush.reporting import met
from benchmarks.rush.trials import QUICK, WHOLE, Trial
from grader.service.runtime import Runtime

STACKS = {"full": servers.full_stack, "embedded": servers.embedded}
PARTS = ("idle", "flat-out", "rush", "regrade")


@click.command()
@click.option("--quick", is_flag=True, help="A small class for a few seconds, to see that it runs.")
@click.option("--stack", "stacks", type=click.Choice(STACKS), multiple=True, help="Only this one.")
@click.option("--part", "parts", type=click.Choice(PARTS), multiple=True, help="Only this part.")
@click.option("--rate", type=click.IntRange(1), default=WHOLE.rate, help="Submissions a second.")
@click.option("--seconds", type=click.IntRange(3), help="The length of each rush.")
@click.option(
    "--new-share",
    type=click.FloatRange(0, 1),
    default=0.33,
    show_default=True,
    help="The share of the pages loaded that need a variant and its figure drawn.",
)
def main(
    quick: bool,
    stacks: tuple[str, ...],
    parts: tuple[str, ...],
    new_share: float,
    rate: int,
    seconds: int | None,
) -> None:
    size, parts = replace(QUICK if quick else WHOLE, rate=rate), parts or PARTS
    if seconds:
        size = replace(size, rush_seconds=seconds, regrade_seconds=seconds)
    click.echo(f"{os.cpu_count()} cores, with a load of {os.getloadavg()[0]:.1f} before the run")
    for name in stacks or STACKS:
        click.echo(f"{name} stack")
        with STACKS[name]() as running, closing(Runtime(running.settings)) as runtime:
            trial = Trial(running, Classroom(runtime, size.students), size, new_share)
            trial.warm_up()
            if "idle" in parts:
                trial.idle()
            if "flat-out" in parts:
                trial.flat_out()
            if "rush" in parts or "regrade" in parts:
                calm_p95 = trial.rush()
            if "regrade" in parts:
                trial.regrade(calm_p95)
    sys.exit(not (quick or all(met)))


if __name__ == "__main__":
    main()
