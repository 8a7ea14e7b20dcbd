import json
import logging
from dataclasses import replace

import pytest
from prometheus_client.parser import text_string_to_metric_families
from sqlalchemy import text

from grader.service.monitoring.logs import LineFormatter
from grader.service.submissions import grading, jobs
from tests.support.builders import Site
from tests.support.services import free_port

TOKEN = "t" * 32


def scrape(site):
    site.runtime.settings = replace(site.settings, metrics_token=TOKEN)
    site.runtime.tallies.save()
    response = site.client().get("/metrics", headers={"Authorization": f"Bearer {TOKEN}"})
    families = text_string_to_metric_families(response.text)
    return {sample.name: sample.value for family in families for sample in family.samples}


def test_metrics_show_the_queue_the_grading_time_and_failures(any_site, clock, monkeypatch):
    site = any_site
    course = site.course()
    assignment = site.assignment(course)
    first, second = (site.open(site.student(course), assignment) for _ in range(2))
    site.submit(first, site.right(first), grade=False)
    clock.advance(seconds=7)
    found = scrape(site)
    assert (found["grader_queue_length"], found["grader_queue_age_seconds"]) == (1, 7)

    site.run_tasks()
    monkeypatch.setattr(grading, "mark", lambda *_, **__: 1 / 0)
    site.submit(second, site.right(second))
    for _ in range(jobs.MOST_TRIES):
        clock.advance(seconds=10)
        site.sweep()
        site.run_tasks()
    found = scrape(site)
    assert (found["grader_queue_length"], found["grader_parked"]) == (0, 1)
    assert found["grader_grading_failures_total"] == jobs.MOST_TRIES
    assert (found["grader_verdict_seconds_count"], found["grader_verdict_seconds_sum"]) == (1, 7)
    assert found["grader_grading_seconds_sum"] > 0


@pytest.mark.parametrize("token", [None, TOKEN])
@pytest.mark.parametrize("given", ["", "Bearer None", "Bearer ", "Bearer wröng"])
def test_metrics_are_not_public(site, token, given):
    site.runtime.settings = replace(site.settings, metrics_token=token)
    assert site.client().get("/metrics", headers={"Authorization": given}).status_code == 404


def test_the_site_is_not_ready_until_it_is_migrated(site):
    assert site.client().get("/readyz").json == {"database": "ok", "queue": "ok"}
    site.session.execute(text("UPDATE alembic_version SET version_num = 'older'"))
    site.session.commit()
    assert site.client().get("/readyz").status_code == 503


def test_without_its_database_the_site_is_alive_but_not_ready(site):
    cut_off = Site(
        replace(site.settings, database_url=f"postgresql+psycopg://127.0.0.1:{free_port()}")
    )
    assert cut_off.client().get("/healthz").status_code == 200
    response = cut_off.client().get("/readyz")
    assert (response.status_code, response.json["database"]) == (503, "unreachable")
    cut_off.close()


def test_without_redis_the_site_is_still_ready(site, redis_server):
    queued = Site(replace(site.settings, broker_url=redis_server.url))
    assert queued.client().get("/readyz").json["queue"] == "ok"
    redis_server.stop()
    response = queued.client().get("/readyz")
    assert (response.status_code, response.json["queue"]) == (200, "unreachable")
    queued.close()


def test_a_request_is_logged_by_its_route_and_not_its_path(site, caplog):
    user = site.user()
    with caplog.at_level(logging.INFO, "grader.requests"):
        site.client(user).get("/reset/a-secret-token?code=another")
    line = LineFormatter(as_json=True).format(caplog.records[-1])
    assert json.loads(line).items() >= {"route": "/reset/<token>", "account": user.id}.items()
    assert "a-secret-token" not in line
    assert "another" not in line


@pytest.mark.parametrize("as_json", [False, True])
@pytest.mark.parametrize(
    "quoted",
    [
        "redis://:hunter2@queue/0",
        "Authorization: Bearer hunter2",
        "host=db password=hunter2 port=1",
        "Exception on /invitation/hunter2 [POST]",
        "eyJhbGci.hunter2.c2ln",
        "/lti/register?registration_token=hunter2&x=1",
    ],
)
def test_secrets_that_a_library_quotes_are_hidden_and_no_line_can_be_forged(quoted, as_json):
    error = ValueError(quoted + "\nforged")
    record = logging.LogRecord("x", 40, "", 0, "%s", (error,), (ValueError, error, None))
    written = LineFormatter(as_json).format(record)
    assert "hunter2" not in written
    assert "***" in written
    assert all(line.startswith("    ") for line in written.splitlines()[1:])
