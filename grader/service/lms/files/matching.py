"""Which of the LMS's columns takes which assignment's scores."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from grader.service.lms.files.downloads import Download
from grader.service.lms.files.grades import GradedAssignment
from grader.service.lms.files.layout import Column, Layout

# No column's key has capitals.
NEW_COLUMN = "NEW"
NO_COLUMN = "NONE"

_ABBREVIATIONS = {"hw": "homework", "hwk": "homework", "ps": "problem set", "pset": "problem set"}


@dataclass(frozen=True)
class Target:
    """A column's key, NEW_COLUMN or NO_COLUMN; and its points, where the file does not say."""

    key: str
    possible: Fraction | None = None


def match_columns(
    download: Download, assignments: Sequence[GradedAssignment], chosen: Mapping[int, Target]
) -> dict[int, Target]:
    """A target for each assignment: the instructor's choice if it still fits, else by title."""
    free = {column.key: column for column in download.columns}
    targets: dict[int, Target] = {}
    for assignment in assignments:
        target = chosen.get(assignment.id)
        if target and (target.key == NO_COLUMN or free.pop(target.key, None)):
            targets[assignment.id] = target
    # A column that was new last time is in the download by now, and is found here.
    for spell in (str, _words):
        open_ones = [assignment for assignment in assignments if assignment.id not in targets]
        for assignment, column in _only_pairs(download.layout, open_ones, [*free.values()], spell):
            targets[assignment.id] = Target(free.pop(column.key).key)
    adds_all = download.is_made_up or (download.layout.takes_new_columns and not download.columns)
    for assignment in assignments:
        is_new = adds_all or chosen.get(assignment.id, Target(NO_COLUMN)).key == NEW_COLUMN
        targets.setdefault(assignment.id, Target(NEW_COLUMN if is_new else NO_COLUMN))
    return targets


def _only_pairs(
    layout: Layout,
    assignments: list[GradedAssignment],
    columns: list[Column],
    spell: Callable[[str], str],
) -> list[tuple[GradedAssignment, Column]]:
    """Where two fit equally, neither is guessed."""
    ours = [(assignment, spell(assignment.title)) for assignment in assignments]
    theirs = [(each, {spell(each.title), spell(layout.bare_title(each.title))}) for each in columns]
    pairs = [(a, column) for a, title in ours for column, its in theirs if title and title in its]
    return [
        (assignment, column)
        for assignment, column in pairs
        if sum(other is assignment or rival is column for other, rival in pairs) == 1
    ]


def _words(title: str) -> str:
    """The same for "HW #01" and "Homework 1", but not for "Homework 10" or "Homework 1.1"."""
    words = re.findall(r"[0-9]+|[^\W\d_]+", unicodedata.normalize("NFKC", title).casefold())
    return " ".join(_ABBREVIATIONS.get(word, word.lstrip("0") or "0") for word in words)
