"""Whether each problem has 1,000 fair variants that read differently, and what they cost."""

import argparse
import sys
import time
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from grader.checking import as_read
from grader.problems import ProblemError, load
from grader.shipped import shipped_folder

WANTED = 1000
QUICK_WANTED = 3
# With even one variant in a hundred still unseen, this many repeats in a row are most unlikely.
MOST_REPEATS = 2000


class Count(NamedTuple):
    distinct: int
    fair: int
    refused: int
    seconds: float

    def __str__(self) -> str:
        draws = self.fair + self.refused
        return (
            f"{self.distinct:6} distinct in {self.fair:6} fair, "
            f"{self.refused / draws:4.0%} of draws refused, "
            f"{1000 * self.seconds / draws:5.1f} ms a draw, "
            f"{1000 * self.seconds / self.fair:5.1f} ms a fair variant"
        )


def count_variants(path: Path, wanted: int) -> Count:
    """Draws until `wanted` differ, or no new one turns up. Only drawing is timed, by processor."""
    problem = load(path)
    seen: set[str] = set()
    refusals: Counter[str] = Counter()
    seed = last_new = 0
    seconds = 0.0
    while len(seen) < wanted and seed - last_new < MOST_REPEATS:
        seed += 1
        start = time.process_time()
        variant = problem.variant(seed, refusals=refusals)
        seconds += time.process_time() - start
        if (page := as_read(variant)) not in seen:
            seen.add(page)
            last_new = seed
    return Count(len(seen), seed, refusals.total(), seconds)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, help="problem files or folders to use")
    parser.add_argument("--quick", action="store_true", help=f"seek only {QUICK_WANTED} of each")
    chosen = parser.parse_args()
    wanted = QUICK_WANTED if chosen.quick else WANTED
    paths = [
        path
        for given in chosen.paths or [shipped_folder("problem_bank")]
        for path in (sorted(given.rglob("*.yaml")) if given.is_dir() else [given])
    ]
    if not paths:
        parser.error("there is no .yaml file there")

    counts = []
    for path in paths:
        try:
            count = count_variants(path, wanted)
        except ProblemError as error:
            print(f"FAILED {error}", flush=True)
            continue
        counts.append(count)
        verdict = "ok" if count.distinct >= wanted else "FAILED"
        print(f"{verdict:6} {count}  {path.parent.name}/{path.stem}", flush=True)
    if counts:
        print(f"{'all':6} {Count(*map(sum, zip(*counts, strict=True)))}")
    enough = sum(count.distinct >= wanted for count in counts)
    print(f"{enough} of {len(paths)} problems have {wanted:,} distinct fair variants or more.")
    return int(enough < len(paths))


if __name__ == "__main__":
    sys.exit(main())
