"""Checks the names in a problem's hints for its figure."""

from grader.problems.errors import ProblemError
from grader.problems.schema import Document
from grader.problems.source import line_of
from grader.problems.structure import require_known

_FEATURES = ("axes", "dimensions")


def check_figure_hints(document: Document) -> None:
    hints = document.figure
    runs = [*hints.lines, *hints.shapes, *hints.members, *hints.dimensions, *hints.angles]
    for name in [*(name for run in runs for name in run), *hints.notes]:
        require_known(name, document.points, "point", line_of(name))
    hideable = [*_FEATURES, *document.parameters, *document.points, *document.bodies]
    for name in hints.hide:
        require_known(name, hideable, "parameter, point or body", line_of(name))
    for run in hints.angles:
        if len(run) != 3:
            cause = "An angle is three points with its vertex in the middle, such as B-A-C."
            raise ProblemError(cause, line_of(run[0]))
