"""The solver beside anaStruct and bare NumPy, and `grader solve` as a whole process."""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from itertools import count, pairwise
from pathlib import Path

import click
import numpy as np
from anastruct import SystemElements

import grader
from grader.shipped import shipped_folder

HEAD = "format: 1\ntitle: Benchmark\ntopic: truss\nunits: {length: m, force: kN}\n"
FRICTION = shipped_folder("problem_bank") / "friction"


def pratt(panels: int) -> tuple[dict[str, tuple[int, int]], list[tuple[str, str]]]:
    """Its joints, in panel widths and heights, and its 4·panels − 3 bars."""
    lower = [f"L{index}" for index in range(panels + 1)]
    upper = [f"U{index}" for index in range(1, panels)]
    joints = {name: (int(name[1:]), int(name[0] == "U")) for name in lower + upper}
    bars = [*pairwise(lower), *pairwise([lower[0], *upper, lower[-1]])]
    bars += zip(lower[1:], upper, strict=False)
    bars += [(f"U{i}", f"L{i + 1}") for i in range(1, panels // 2)]
    bars += [(f"U{i}", f"L{i - 1}") for i in range(panels // 2 + 1, panels)]
    return joints, bars


def pratt_file(panels: int) -> str:
    joints, bars = pratt(panels)
    lines = [
        "parameters:",
        "  a: {min: 2, max: 5, step: 0.1, unit: m}",
        "  h: {min: 2, max: 5, step: 0.1, unit: m}",
        "  P: {min: 5, max: 50, step: 1, unit: kN}",
        "points:",
        *(f"  {name}: [{x} * a, {'h' if y else 0}]" for name, (x, y) in joints.items()),
        f"bars: [{', '.join('-'.join(bar) for bar in bars)}]",
        f"supports: {{L0: pin, L{panels}: roller}}",
        "loads:",
        *(f"  - {{at: L{index}, force: P, direction: down}}" for index in range(1, panels)),
        "ask:",
        *(f"  {first}{second}: axial({first}, {second})" for first, second in bars),
    ]
    return HEAD + "\n".join(lines) + "\n"


def with_anastruct(panels: int, a: float = 3, h: float = 4, load: float = 10) -> list[float]:
    joints, bars = pratt(panels)
    at = {name: [x * a, y * h] for name, (x, y) in joints.items()}
    peer = SystemElements(invert_y_loads=False)
    for first, second in bars:
        peer.add_truss_element([at[first], at[second]])
    peer.add_support_hinged(1)
    peer.add_support_roll(panels + 1, direction="x")
    for node in range(2, panels + 1):
        peer.point_load(node, Fy=load)
    peer.solve()
    return [result["Nmax"] for result in peer.get_element_results()]


def with_numpy(panels: int, a: float = 3, h: float = 4, load: float = 10) -> list[float]:
    joints, bars = pratt(panels)
    row = {name: 2 * index for index, name in enumerate(joints)}
    matrix, loads = np.zeros((2 * len(joints), 2 * len(joints))), np.zeros(2 * len(joints))
    for column, (first, second) in enumerate(bars):
        dx, dy = (
            (joints[second][0] - joints[first][0]) * a,
            (joints[second][1] - joints[first][1]) * h,
        )
        length = (dx * dx + dy * dy) ** 0.5
        for name, sign in ((first, 1 / length), (second, -1 / length)):
            matrix[row[name], column], matrix[row[name] + 1, column] = sign * dx, sign * dy
    matrix[0, -3] = matrix[1, -2] = matrix[2 * panels + 1, -1] = 1
    loads[3 : 2 * panels : 2] = load
    return np.linalg.solve(matrix, loads)[: len(bars)].tolist()


def drawing(problem: grader.Problem) -> Callable[[], object]:
    seeds = count()
    return lambda: problem.variant(next(seeds)).answers()


def medians(jobs: dict[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """In milliseconds. The jobs take turns, so that a change in the machine's speed hits all."""
    times: dict[str, list[float]] = {name: [] for name in jobs}
    for _ in range(rounds):
        for name, job in jobs.items():
            for _ in range(5):
                start = time.perf_counter()
                job()
                times[name].append(1000 * (time.perf_counter() - start))
    return {name: statistics.median(found) for name, found in times.items()}


def whole_process(text: str, runs: int) -> tuple[float, float, int]:
    """The median seconds, peak megabytes and exit status of `grader solve` on a file."""
    # A small launcher, because a child's peak memory starts from that of its parent.
    launcher = (
        "import os, subprocess, sys, time; start = time.perf_counter();"
        "none = subprocess.DEVNULL;"
        "child = subprocess.Popen(sys.argv[1:], stdout=none, stderr=none);"
        "_, status, usage = os.wait4(child.pid, 0);"
        "print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status))"
    )
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "problem.yaml")
        path.write_text(text, encoding="utf-8")
        command = [sys.executable, "-c", launcher, sys.executable, "-m", "grader", "solve", path]
        rows = [subprocess.check_output(command, text=True).split() for _ in range(runs)]
    kibibyte = 1024 if sys.platform == "darwin" else 1
    peak = max(int(row[1]) for row in rows) / kibibyte / 1024
    return statistics.median(float(row[0]) for row in rows), peak, int(rows[0][2])


def past_the_limits() -> dict[str, str]:
    ask = "ask: {q: resultant()}\n"
    doubling = "".join(f"n{i + 1}: &n{i + 1} [*n{i}, *n{i}]\n" for i in range(40))
    return {
        "50 MB": HEAD + ask + "#" * 50_000_000,
        "9,000 points": HEAD + ask + "points:\n" + "".join(f"  p{i}: A\n" for i in range(9000)),
        "doubling aliases": HEAD + "n0: &n0 [a]\n" + doubling,
        "100,000 brackets": HEAD + ask + "bars: " + "[" * 100_000,
        "9**9**9": HEAD + "ask: {q: {value: 9**9**9**9, unit: none}}",
    }


@click.command()
@click.option("--quick", is_flag=True, help="Few rounds, to see that it runs.")
def main(quick: bool) -> None:
    rounds, runs = (2, 1) if quick else (30, 9)
    met = []

    def report(words: str, is_met: bool) -> None:
        met.append(is_met)
        click.echo(f"{'met   ' if is_met else 'MISSED'} {words}")

    for panels, target in ((6, 10), (52, 5)):
        problem = grader.parse(pratt_file(panels))
        ours = list(problem.variant(values={"a": 3, "h": 4, "P": 10}).answers().values())
        for peer in (with_anastruct, with_numpy):
            np.testing.assert_allclose(ours, peer(panels), rtol=1e-3, atol=1e-2)
        jobs = {
            "ours": drawing(problem),
            "anaStruct": lambda panels=panels: with_anastruct(panels),
            "NumPy": lambda panels=panels: with_numpy(panels),
        }
        took = medians(jobs, rounds if panels < 10 else max(rounds // 5, 1))
        times = ", ".join(f"{name} {ms:.2f} ms" for name, ms in took.items())
        ratio = took["anaStruct"] / took["ours"]
        report(
            f"{len(ours)} bars: {times}; {ratio:.1f} times faster (needs {target})", ratio >= target
        )

    took = medians(
        {
            "anaStruct": lambda: with_anastruct(6),
            "load": drawing(grader.load(FRICTION / "crate-slides-or-tips.yaml")),
            "angle": drawing(grader.load(FRICTION / "painters-ladder.yaml")),
        },
        rounds,
    )
    for sought, target in (("load", 1), ("angle", 5)):
        ratio = took[sought] / took["anaStruct"]
        words = f"sought {sought}: {took[sought]:.2f} ms; {ratio:.2f} of anaStruct's 21 bars"
        report(f"{words} (at most {target})", ratio <= target)

    seconds, megabytes, status = whole_process(pratt_file(6), runs)
    words = f"grader solve: {seconds:.2f} s, {megabytes:.0f} MB (under 0.6 s and 100 MB)"
    report(words, status == 0 and seconds < 0.6 and megabytes < 100)
    for name, text in past_the_limits().items():
        seconds, megabytes, status = whole_process(text, min(runs, 3))
        words = f"refusing {name}: {seconds:.2f} s, {megabytes:.0f} MB (under 1 s and 200 MB)"
        report(words, status == 2 and seconds < 1 and megabytes < 200)
    sys.exit(not (quick or all(met)))


if __name__ == "__main__":
    main()
