"""The installation's Prometheus metrics, all read from the database."""

from collections.abc import Iterator
from itertools import accumulate

from prometheus_client import CollectorRegistry, generate_latest
from prometheus_client.core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
)
from prometheus_client.registry import Collector
from prometheus_client.utils import floatToGoString
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.lms.models import Delivery, OutgoingScore
from grader.service.monitoring import tallies
from grader.service.monitoring.models import Tally
from grader.service.submissions.models import GradingJob, Submission


def exposition(session: Session) -> bytes:
    registry = CollectorRegistry(auto_describe=False)
    registry.register(_Installation(session))
    return generate_latest(registry)


class _Installation(Collector):
    def __init__(self, session: Session) -> None:
        self._session = session

    def collect(self) -> Iterator[Metric]:
        yield from self._queues()
        totals = {tally.name: tally.total for tally in self._session.scalars(select(Tally))}
        yield CounterMetricFamily(*tallies.FAILURES, totals.get(tallies.FAILURES.name, 0))
        for name, meaning in (tallies.GRADING_SECONDS, tallies.WAITING_SECONDS):
            counts = accumulate(totals.get(f"{name} {bound}", 0) for bound in tallies.BUCKETS)
            buckets = list(zip(map(floatToGoString, tallies.BUCKETS), counts, strict=True))
            yield HistogramMetricFamily(name, meaning, buckets, totals.get(name, 0))

    def _queues(self) -> Iterator[Metric]:
        session = self._session
        jobs = select(func.count(), func.min(Submission.submitted_at)).join_from(
            GradingJob, Submission
        )
        waiting, oldest = session.execute(jobs.where(GradingJob.parked_at.is_(None))).one()
        parked, _ = session.execute(jobs.where(GradingJob.parked_at.is_not(None))).one()
        age = (clock.now() - oldest).total_seconds() if oldest else 0.0
        yield GaugeMetricFamily("grader_queue_length", "Submissions that await marks.", waiting)
        yield GaugeMetricFamily("grader_queue_age_seconds", "How long the oldest has waited.", age)
        yield GaugeMetricFamily("grader_parked", "Submissions parked for an instructor.", parked)

        scores = GaugeMetricFamily("grader_lms_scores", "Scores for an LMS.", labels=["delivery"])
        by_delivery = select(OutgoingScore.delivery, func.count()).group_by(OutgoingScore.delivery)
        counts = dict(session.execute(by_delivery).all())
        for delivery in Delivery:
            scores.add_metric([delivery], counts.get(delivery, 0))
        yield scores
