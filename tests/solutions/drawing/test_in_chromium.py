"""Measures solutions' figures in a browser: a sample, or GRADER_SOLUTION_VARIANTS of each."""

import os
import re

from grader.problems import load
from grader.solutions import solution_html, solution_page
from tests.figures.test_in_chromium import faults_in
from tests.solutions.corpus import PUBLISHED, variant_of

VARIANTS = int(os.environ.get("GRADER_SOLUTION_VARIANTS", "0"))
CROWDED = ["compound-fink-workshop", "drop-in-span-overpass", "trimming-a-pontoon"]


def test_labels_are_readable_on_a_phone_and_clear_of_each_other_the_lines_and_the_frame(page):
    sample = PUBLISHED[::8] + [path for path in PUBLISHED if path.stem in CROWDED]
    figures = {}
    for path in PUBLISHED if VARIANTS else sample:
        problem = load(path)
        for seed in range(VARIANTS or 1):
            found = re.findall("<svg.*?</svg>", solution_html(problem.variant(seed)), re.DOTALL)
            figures |= {f"{path.name} {seed}, figure {k}": svg for k, svg in enumerate(found, 1)}

    assert len(figures) > 2 * len(sample)
    faults = faults_in(page, figures)
    assert not faults, "\n".join(faults)


def test_in_print_every_figure_has_letters_of_one_size(page):
    page.set_viewport_size({"width": 700, "height": 1000})
    page.emulate_media(media="print")
    page.set_content(solution_page(variant_of("howe-barn-roof")))

    scales = page.eval_on_selector_all(
        "main svg",
        "all => all.map(it => it.getBoundingClientRect().width / it.viewBox.baseVal.width)",
    )

    assert len(scales) > 4
    assert 0.7 < min(scales) <= max(scales) < 0.8


def test_long_roots_products_and_fractions_wrap_on_a_phone(page):
    page.set_viewport_size({"width": 375, "height": 700})
    for name in ("concrete-pile-on-two-bearers", "collar-on-a-sloping-rail", "beam-on-two-pins"):
        page.set_content(solution_page(variant_of(name)))

        spare = page.eval_on_selector_all(
            ".line", "all => all.map(it => it.clientWidth - it.scrollWidth)"
        )

        assert min(spare) >= -1, name
