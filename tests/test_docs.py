"""The manual's problems run, its figures show them, and its links lead somewhere."""

import os
import re
from pathlib import Path
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt

from grader.checking import check_problem
from grader.figures import draw
from grader.problems import parse

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FIGURES = [
    file
    for file in sorted((ROOT / "docs").rglob("*.svg"))
    if "statics-figure" in file.read_text(encoding="utf-8")
]


def rendered(page):
    markup = MarkdownIt("commonmark").enable("table").render(page.read_text(encoding="utf-8"))
    return BeautifulSoup(markup, "html.parser")


def problems_in(page):
    blocks = [block.text for block in rendered(page).select("pre > code")]
    return [text for text in blocks if re.search(r"^format: ", text, re.MULTILINE)]


def title_of(text):
    return re.search(r"^title: (.*)", text, re.MULTILINE)[1].strip("'\"")


EXAMPLES = [text for page in PAGES for text in problems_in(page)]


@pytest.mark.parametrize("text", EXAMPLES, ids=title_of)
def test_every_problem_in_the_manual_passes_its_check(text):
    problem = parse(text)
    report = check_problem(problem, variants=4)
    assert (report.failures, report.variants, list(problem.warnings)) == ([], 4, [])


def test_each_problem_of_the_tutorial_has_a_figure_and_an_example_worked_by_hand():
    tutorial = ROOT / "docs/writing-problems.md"
    problems = [parse(text) for text in problems_in(tutorial)]
    images = [tutorial.parent / image["src"] for image in rendered(tutorial).select("img")]
    assert len(problems) >= 4
    assert all(problem.document.examples for problem in problems)
    assert [content_of(image.read_bytes())[0] for image in images] == [
        f"Figure: {problem.title}" for problem in problems
    ]


def content_of(svg):
    """The title, and every name and number that is printed, wherever it is placed."""
    root = ElementTree.fromstring(svg)
    labels = ("".join(label.itertext()) for label in root.iterfind(".//{*}text"))
    return root.findtext("{*}title"), sorted(labels)


@pytest.mark.parametrize("file", FIGURES, ids=lambda file: file.name)
def test_a_figure_in_the_manual_shows_the_first_variant_of_its_problem(file):
    title = content_of(file.read_bytes())[0].removeprefix("Figure: ")
    bank = [each.read_text(encoding="utf-8") for each in (ROOT / "problem_bank").rglob("*.yaml")]
    sources = [text for text in EXAMPLES + bank if title_of(text) == title]
    assert sources, f"No problem in the manual or the bank is called {title}."
    fresh = draw(parse(sources[0]).variant(seed=1), standalone=True)
    if os.environ.get("GRADER_REDRAW"):
        file.write_text(f"{fresh}\n", encoding="utf-8")
    advice = "Draw it again with: GRADER_REDRAW=1 pytest tests/test_docs.py"
    assert content_of(file.read_bytes()) == content_of(fresh), advice


def anchors_in(page):
    """As GitHub makes them from headings."""
    soup, anchors = rendered(page), set()
    for heading in soup.select("h1, h2, h3, h4, h5, h6"):
        anchor = stem = re.sub(r"[^\w\- ]", "", heading.text.lower()).replace(" ", "-")
        repeats = 0
        while anchor in anchors:
            anchor = f"{stem}-{(repeats := repeats + 1)}"
        anchors.add(anchor)
    return anchors | {each["id"] for each in soup.select("[id]")}


def broken_links(page):
    for element in rendered(page).select("[href], [src], [srcset]"):
        link = element.get("href") or element.get("src") or element["srcset"]
        address = urlsplit(link)
        if address.scheme or address.netloc:
            continue
        target = page.parent / unquote(address.path) if address.path else page
        has_anchor = address.fragment and target.suffix == ".md"
        if not target.exists() or (
            has_anchor and unquote(address.fragment) not in anchors_in(target)
        ):
            yield link


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_within_the_manual_leads_to_a_file_and_a_heading(page):
    assert list(broken_links(page)) == []


def test_a_missing_file_or_heading_counts_as_a_broken_link(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# With `seek`, too\n\n# With `seek`, too\n\n"
        "[a](#with-seek-too) [b](page.md#with-seek-too-1)"
        " [c](https://example.edu/x) [d](#none) [e](gone.md) ![f](gone.svg)"
    )
    assert list(broken_links(page)) == ["#none", "gone.md", "gone.svg"]
