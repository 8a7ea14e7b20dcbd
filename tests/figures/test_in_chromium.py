"""Measures every figure as a browser draws it. GRADER_FIGURE_VARIANTS sets how many of each."""

import os
from pathlib import Path
from typing import get_args

import pytest

from grader.figures import FIGURE_CSS, draw
from grader.figures.canvas import Canvas
from grader.figures.lettering import words
from grader.figures.styles import COLOURS, SURFACE
from grader.problems import load
from grader.problems.schema import Topic
from grader.shipped import shipped_folder
from tests.figures.random_problems import random_figures

HERE = Path(__file__).parent
VARIANTS = int(os.environ.get("GRADER_FIGURE_VARIANTS", "2"))
FOLDERS = [HERE.parent / "cases", HERE / "problems"]
FOLDERS += [shipped_folder("problem_bank") / topic for topic in get_args(Topic)]
PHONE = 344  # the pixels left for a figure on a screen 360 wide
SMALLEST_LETTERS = 9  # pixels, on that screen

MEASURE = (HERE / "measure.js").read_text(encoding="utf-8")


def faults_in(page, figures, smallest=SMALLEST_LETTERS):
    page.set_content(f"<style>{FIGURE_CSS}</style><div style='width:{PHONE}px'></div>")
    return page.evaluate(MEASURE, {"figures": figures, "smallest": smallest})


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_labels_are_readable_on_a_phone_and_clear_of_each_other_the_lines_and_the_frame(
    page, folder
):
    faults = []
    for path in sorted(folder.glob("*.yaml")):
        problem = load(path)
        figures = {draw(problem.variant(seed)): f"{path.name} {seed}" for seed in range(VARIANTS)}
        faults += faults_in(page, {name: svg for svg, name in figures.items() if svg})
    assert not faults, "\n".join(faults)


def test_labels_stay_clear_on_structures_thrown_together_at_random(page):
    figures = random_figures(range(20 * VARIANTS))
    assert len(figures) > 10 * VARIANTS
    faults = faults_in(page, figures, smallest=0)
    assert not faults, "\n".join(faults)


def test_the_measurement_finds_each_kind_of_fault(page):
    canvas = Canvas()
    canvas.lines([[0j, 900 + 0j], [-40j, 60j]], SURFACE)
    for index, text in enumerate(["struck", "one", "other", "out"]):
        canvas.write(words(text), 100 * (index + 1) + 30j)
    svg = canvas.svg("Faulty").replace('x="300.0"', 'x="210"').replace('x="400.0"', 'x="905"')
    svg = svg.replace('x="100.0"', 'x="100" dy="28"')
    assert faults_in(page, {"it": svg}) == [
        "it: its letters are 5.7 px high",
        "it: a line crosses 'struck'",
        "it: 'one' overlaps 'other'",
        "it: 'out' leaves the frame",
    ]


@pytest.mark.parametrize(
    ("media", "scheme", "ink"),
    [("screen", "light", 0), ("screen", "dark", 1), ("print", "dark", 0)],
)
def test_a_file_is_dark_on_a_dark_screen_but_never_in_print(page, variant_of, media, scheme, ink):
    page.emulate_media(media=media, color_scheme=scheme)
    page.set_content(draw(variant_of("truss-three-bars"), standalone=True))
    for colour in ("ink", "paper", "load"):
        fill = page.eval_on_selector(f".fill-{colour}", "shape => getComputedStyle(shape).fill")
        assert fill == "rgb({}, {}, {})".format(*bytes.fromhex(COLOURS[colour][ink][1:]))


def test_the_measurement_follows_a_label_that_is_turned(page):
    canvas = Canvas()
    canvas.line([0j, 100 + 100j], SURFACE)
    canvas.write_along(words("along the line"), 0j, 100 + 100j, 2 - 2j, "ink", 15)
    svg = canvas.svg("Turned")
    assert faults_in(page, {"clear": svg, "struck": svg.replace("rotate(-45", "rotate(-20")}) == [
        "struck: a line crosses 'along the line'"
    ]
