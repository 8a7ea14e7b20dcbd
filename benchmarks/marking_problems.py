"""What the benchmarks of marking share: their problems, their options and three-figure answers."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from grader.problems import Variant, load
from grader.shipped import shipped_folder

CASES = Path(__file__).resolve().parents[1] / "tests" / "cases"


def options(description: str | None, variants: int) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("paths", nargs="*", type=Path, help="problem files or folders to use")
    parser.add_argument("--variants", type=int, default=variants, help="of each problem")
    parser.add_argument("--quick", action="store_true", help="one variant of every fourth problem")
    parser.add_argument("--misses", action="store_true", help="list each answer that fell short")
    return parser.parse_args()


def variants_in(folders: list[Path], chosen: argparse.Namespace) -> Iterator[tuple[str, Variant]]:
    """Distinct variants of each problem, with the name of its file."""
    paths = [
        path
        for folder in chosen.paths or folders
        for path in (sorted(folder.rglob("*.yaml")) if folder.is_dir() else [folder])
    ]
    for path in paths[:: 4 if chosen.quick else 1]:
        problem, seen = load(path), []
        for seed in range(1 if chosen.quick else chosen.variants):
            variant = problem.variant(seed)
            if variant.drawn not in seen:
                seen.append(variant.drawn)
                yield f"{path.stem} seed {seed}", variant


def bank() -> Path:
    return shipped_folder("problem_bank")


def typed(value: float | list[float] | tuple[float, ...], figures: int = 3) -> str:
    if isinstance(value, list | tuple):
        return f"({', '.join(typed(part, figures) for part in value)})"
    return f"{value:.{figures}g}"


def share(part: int, whole: int) -> str:
    return f"{part / whole:7.1%} of {whole}" if whole else "   no samples"
