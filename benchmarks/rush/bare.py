"""The yardstick: Flask, PostgreSQL, Redis and Celery with one insert, one task and one update."""

import os
from functools import cache

from celery import Celery
from flask import Flask, request
from sqlalchemy import Engine, create_engine, text

app = Flask(__name__)
celery = Celery("bare", broker=os.environ["BARE_BROKER_URL"])
celery.conf.task_ignore_result = True

_INSERT = text("INSERT INTO bare_submissions (typed) VALUES (:typed) RETURNING id")
_UPDATE = text("UPDATE bare_submissions SET is_graded = true WHERE id = :id")


@cache
def _engine() -> Engine:
    return create_engine(os.environ["BARE_DATABASE_URL"])


@celery.task(name="grade")
def grade(submission_id: int) -> None:
    with _engine().begin() as connection:
        connection.execute(_UPDATE, {"id": submission_id})


@app.post("/")
def submit() -> str:
    with _engine().begin() as connection:
        submission_id = connection.scalar(_INSERT, {"typed": request.form["answer"]})
    grade.delay(submission_id)
    return str(submission_id)
