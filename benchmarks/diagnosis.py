"""How often a mistake gets its name, how often a random answer gets any, and how long it takes."""

import random
import statistics
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Collection

from benchmarks import wrong_answers
from benchmarks.marking_problems import CASES, bank, options, share, typed, variants_in
from grader.marking import MISTAKES, Mark, mark, other_variant
from grader.marking.reading.quantities import read_number
from grader.problems import Variant
from grader.problems.units import ANGLE
from grader.service.runtime import quiet_the_collector

LEAST_NAMED = 0.90
MOST_RANDOM_NAMED = 0.05
MOST_MILLISECONDS = 25
RANDOM_SUBMISSIONS = 8
TIMED_PASSES = 3
CLASSMATES_SEEDS = range(1000, 1010)


class Tally:
    def __init__(self, lists_misses: bool) -> None:
        self.lists_misses = lists_misses
        self.made: Counter[str] = Counter()
        self.named: Counter[str] = Counter()
        self.alone: Counter[str] = Counter()
        self.named_alone: Counter[str] = Counter()
        self.misnamed: Counter[str] = Counter()
        self.ties: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self.to_time: list[tuple[str, Variant, dict]] = []

    def count(self, code: str, found: str | None, where: str, rivals: Collection[str] = ()) -> None:
        """`rivals` are the other mistakes that gave the same answer, so that no name is due."""
        is_shared = bool(rivals)
        if is_shared:
            self.ties[code, " and ".join(sorted(rivals))][found or "nothing"] += 1
        self.made[code] += 1
        self.alone[code] += not is_shared
        self.named_alone[code] += not is_shared and found == code
        self.named[code] += found == code
        self.misnamed[code] += found not in (code, None)
        if self.lists_misses and found != code and not is_shared:
            print(f"{where}: {code} was named {found}")


def wrong_marks(variant: Variant, answers: dict) -> dict[str, Mark]:
    marks = mark(variant, {name: typed(value) for name, value in answers.items()})
    return {name: each for name, each in marks.items() if each.verdict == "incorrect"}


def milliseconds_to_mark(variant: Variant, answers: dict) -> float:
    """As a worker does it: from the stored variant, solving included. Processor time."""
    texts = {name: typed(value, 6) for name, value in answers.items()}
    read_number.cache_clear()  # a worker has not seen these texts before
    start = time.thread_time()
    mark(variant.problem.restore(variant.drawn), texts)
    return 1000 * (time.thread_time() - start)


def marking_times(submissions: list[tuple[str, Variant, dict]]) -> dict[str, list[float]]:
    """The median of a few passes over them all, by kind.

    So each problem is compiled already, as in a worker, but none is marked twice running.
    """
    passes = [
        [milliseconds_to_mark(variant, answers) for _, variant, answers in submissions]
        for _ in range(TIMED_PASSES)
    ]
    times: dict[str, list[float]] = {"right": [], "wrong": [], "wrong, sought angle": []}
    for (kind, _, _), *took in zip(submissions, *passes, strict=True):
        times[kind].append(statistics.median(took))
    return times


def measure(where: str, variant: Variant, tally: Tally, generator: random.Random) -> None:
    made = list(wrong_answers.by_each_mistake(variant, generator))
    for code, answers in made:
        for name, each in wrong_marks(variant, answers).items():
            rivals = {
                other
                for other, theirs in made
                if other != code and name in theirs and typed(theirs[name]) == typed(answers[name])
            }
            tally.count(code, each.diagnosis, f"{where} {name}={each.value}", rivals)
    for answers, name in wrong_answers.carried_forward(variant, generator):
        if each := wrong_marks(variant, answers).get(name):
            tally.count("follow_through", each.diagnosis, f"{where} {answers}")

    right = wrong_answers.numeric(variant.answers(), variant)
    for _ in range(RANDOM_SUBMISSIONS):
        answers = {
            name: wrong_answers.times(
                value, generator.choice((-1, 1)) * 10 ** generator.uniform(-1, 1)
            )
            for name, value in right.items()
        }
        for each in wrong_marks(variant, answers).values():
            tally.made["random"] += 1
            tally.named["random"] += each.diagnosis is not None
            tally.named["random credit"] += each.follows_through
    if right and not variant.problem.source.startswith(str(CASES)):
        seeks_angle = any(each.unit.dimension == ANGLE for each in variant.unknowns.values())
        kind = "wrong, sought angle" if seeks_angle else "wrong"
        tally.to_time.append((kind, variant, answers))
        tally.to_time += [] if seeks_angle else [("right", variant, right)]


def measure_copying(where: str, variant: Variant, tally: Tally) -> None:
    """Every answer is copied from a classmate who was asked the same questions."""
    others = map(variant.problem.variant, CLASSMATES_SEEDS)
    if classmate := next((it for it in others if it.asked_names == variant.asked_names), None):
        marks = wrong_marks(variant, wrong_answers.numeric(classmate.answers(), classmate))
        values = {name: each.value for name, each in marks.items() if each.diagnosis != "sign"}
        if len({str(value).replace("-", "") for value in values.values()} - {"0.0"}) >= 3:
            leads = other_variant(variant, values, {"other_variant": classmate})
            tally.count("other_variant", next(iter(leads), None), where)


def percentile(times: list[float], rank: int) -> float:
    return statistics.quantiles(times * 2, n=100, method="inclusive")[rank - 1] if times else 0.0


def main() -> int:
    chosen = options(__doc__, variants=10)
    tally, generator = Tally(chosen.misses), random.Random(1)
    for where, variant in variants_in([bank(), CASES], chosen):
        measure(where, variant, tally, generator)
        measure_copying(where, variant, tally)
    quiet_the_collector()  # as a worker does
    times = marking_times(tally.to_time)

    print(f"{'Mistake':20}{'Named, of all':20}{'Of those not shared':22}Given another name")
    for code in MISTAKES:
        of_all = share(tally.named[code], tally.made[code])
        of_unshared = share(tally.named_alone[code], tally.alone[code])
        print(f"{code:20}{of_all:20}{of_unshared:22}{tally.misnamed[code]}")
    print(f"Of answers that no other mistake also gives, at least {LEAST_NAMED:.0%} must be named.")
    if short := [code for code in MISTAKES if tally.named[code] < LEAST_NAMED * tally.made[code]]:
        print(f"With the shared answers counted in, that is not reached for {', '.join(short)}.")
    print("\nThe shared answers, which are counted in the first column:")
    for (code, rivals), names in sorted(tally.ties.items()):
        named = ", ".join(f"{count} named {name}" for name, count in names.most_common())
        print(f"{code:20}the same as by {rivals}: {named}")
    randoms = tally.made["random"]
    print(f"\nRandom answers named (at most {MOST_RANDOM_NAMED:.0%}):", end="")
    print(share(tally.named["random"], randoms))
    print(
        f"Random answers given follow-through credit:{share(tally.named['random credit'], randoms)}"
    )
    print(
        f"\nMarking a submission to the bank, with every answer… (p95 under {MOST_MILLISECONDS} ms)"
    )
    for kind, took in times.items():
        print(f"{kind:20} p50 {percentile(took, 50):6.1f} ms   p95 {percentile(took, 95):6.1f} ms")

    holds = (
        all(tally.named_alone[code] >= LEAST_NAMED * tally.alone[code] for code in MISTAKES)
        and tally.named["random"] <= MOST_RANDOM_NAMED * randoms
        and percentile(times["wrong"], 95) < MOST_MILLISECONDS
    )
    print("\nEvery target holds." if holds else "\nA target is missed.")
    # A quick run has too few samples to judge by.
    return 0 if holds or chosen.quick else 1


if __name__ == "__main__":
    sys.exit(main())
