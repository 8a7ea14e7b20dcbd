"""Assignment and Grade Services: finding gradebook columns, and sending scores to them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from fractions import Fraction

from grader.service.lms.lti.protocol import names
from grader.service.lms.lti.protocol.addresses import extend
from grader.service.lms.lti.protocol.connection import Connection
from grader.service.lms.lti.protocol.fields import items, record, text
from grader.service.lms.lti.protocol.transport import PlatformError, Rejected

SCORE = "application/vnd.ims.lis.v1.score+json"
RESULTS = "application/vnd.ims.lis.v2.resultcontainer+json"
LINE_ITEMS = "application/vnd.ims.lis.v2.lineitemcontainer+json"


class Outdated(PlatformError):
    """The platform holds another score, dated later. A later stamp will replace it."""


class Overridden(PlatformError):
    """The platform took the score, but goes on showing another."""


@dataclass(frozen=True)
class Score:
    subject: str
    given: Fraction
    maximum: Fraction


def find_line_items(connection: Connection, line_items_url: str) -> Iterator[tuple[str, str]]:
    """The address of each column that belongs to us, with the key of its assignment."""
    for page in connection.pages(line_items_url, names.READ_LINE_ITEMS, LINE_ITEMS):
        for item in map(record, items(page)):
            url, key = text(item.get("id")), text(item.get("resourceId"))
            if url and key:
                yield url, key


def send_score(
    connection: Connection, line_item_url: str, score: Score, stamp: datetime, product: str
) -> None:
    """Return only if the platform now holds the score."""
    document: dict[str, object] = {
        "userId": score.subject,
        "scoreGiven": float(score.given),
        "scoreMaximum": float(score.maximum),
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        "timestamp": stamp.astimezone(UTC).isoformat(timespec="milliseconds"),
    }
    if product == "canvas":
        # Otherwise each score is a new submission, and a regrade looks like late work.
        document[names.CANVAS_SUBMISSION] = {"new_submission": False}
    try:
        connection.post(extend(line_item_url, "/scores"), names.SEND_SCORES, SCORE, document)
    except Rejected as error:
        if error.status != 409 and "timestamp of" not in error.explanation:
            raise
        if not _agrees(_share_held(connection, line_item_url, score.subject), score):
            raise Outdated("The LMS holds a score that is dated later than ours.") from error
        return
    # Moodle answers 200 even where a grade typed or imported there keeps ours from showing.
    if product == "moodle":
        held = _share_held(connection, line_item_url, score.subject)
        if held is not None and not _agrees(held, score):
            raise Overridden(
                f"Moodle took the score but still shows {held * score.maximum:.4g}. That grade "
                "is probably overridden or locked there; clear that, then send again."
            )


def _share_held(connection: Connection, line_item_url: str, subject: str) -> float | None:
    """The part of full marks that the platform shows, if it will say."""
    url = extend(line_item_url, "/results", user_id=subject)
    try:
        for page in connection.pages(url, names.READ_RESULTS, RESULTS):
            for result in map(record, items(page)):
                if text(result.get("userId")) == subject:
                    return float(result["resultScore"]) / float(result.get("resultMaximum", 1))
    except (PlatformError, KeyError, TypeError, ValueError, ArithmeticError):
        pass
    return None


def _agrees(share: float | None, score: Score) -> bool:
    return share is not None and math.isclose(share, score.given / score.maximum, abs_tol=1e-4)
