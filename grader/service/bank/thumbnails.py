"""The picture that stands for a problem in the gallery: the figure of its first variant."""

import base64
import hashlib
import threading
from functools import lru_cache
from importlib import metadata

from grader.figures import FIGURE_CSS, draw
from grader.problems import ProblemError, parse
from grader.service.bank.faults import crashes_as_problem_errors
from grader.service.bank.models import ProblemVersion

# What lets a figure's own style sheet through the Content-Security-Policy.
STYLE_SOURCE = f"'sha256-{base64.b64encode(hashlib.sha256(FIGURE_CSS.encode()).digest()).decode()}'"

_RELEASE = metadata.version("grader")
_NO_FIGURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 240 160" width="240" height="160">'
    '<text x="120" y="85" text-anchor="middle" font-family="sans-serif" fill="#7d828b">'
    "No figure</text></svg>"
)

# A browser asks for many at once. Drawn together, they would crowd out the students' threads.
_one_at_a_time = threading.Lock()


def fingerprint(version: ProblemVersion) -> str:
    """Changes whenever the picture may, so that a browser can keep it for good."""
    return f"{version.content_hash[:12]}-{_RELEASE}"


def thumbnail(text: str) -> str:
    with _one_at_a_time:
        return _drawn(text)


@lru_cache(maxsize=512)
def _drawn(text: str) -> str:
    # Parsed afresh, so that browsing does not push the assigned problems out of their cache.
    try:
        with crashes_as_problem_errors():
            variant = parse(text).variant(1)
            return draw(variant, standalone=True) if variant.document.points else _NO_FIGURE
    except ProblemError:
        return _NO_FIGURE
