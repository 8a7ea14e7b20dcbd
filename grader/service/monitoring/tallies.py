"""Counting what workers do. Counts gather in memory and reach the database about once a second."""

import logging
import math
import threading
from collections import defaultdict
from typing import NamedTuple

from sqlalchemy import Engine
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import SQLAlchemyError

from grader.service.monitoring.models import Tally

log = logging.getLogger(__name__)

_SAVE_AFTER_SECONDS = 1.0
BUCKETS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, math.inf)


class Metric(NamedTuple):
    name: str
    meaning: str


GRADING_SECONDS = Metric("grader_grading_seconds", "A worker's time on one submission.")
WAITING_SECONDS = Metric("grader_verdict_seconds", "From taking a submission to saving its marks.")
FAILURES = Metric("grader_grading_failures", "Tries at grading that crashed or lost their worker.")


class Tallies:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._lock = threading.Lock()
        self._unsaved: dict[str, float] = defaultdict(float)
        self._timer: threading.Timer | None = None

    def count(self, metric: Metric) -> None:
        self._add({metric.name: 1})

    def observe(self, metric: Metric, seconds: float) -> None:
        bucket = next(bound for bound in BUCKETS if seconds <= bound)
        self._add({f"{metric.name} {bucket}": 1, metric.name: max(seconds, 0.0)})

    def save(self) -> None:
        with self._lock:
            unsaved, self._unsaved = self._unsaved, defaultdict(float)
            timer, self._timer = self._timer, None
        if timer is None:
            return
        timer.cancel()
        insert = (sqlite if self._engine.dialect.name == "sqlite" else postgresql).insert(Tally)
        adding = insert.on_conflict_do_update(
            index_elements=[Tally.name], set_={"total": Tally.total + insert.excluded.total}
        )
        # In one order, so that two workers cannot deadlock.
        rows = [{"name": name, "total": unsaved[name]} for name in sorted(unsaved)]
        try:
            with self._engine.begin() as connection:
                connection.execute(adding, rows)
        except SQLAlchemyError as error:
            log.warning("A second's metrics were not saved: %s", type(error).__name__)

    def _add(self, amounts: dict[str, float]) -> None:
        with self._lock:
            for name, amount in amounts.items():
                self._unsaved[name] += amount
            if self._timer is None:
                self._timer = threading.Timer(_SAVE_AFTER_SECONDS, self.save)
                self._timer.daemon = True
                self._timer.start()
