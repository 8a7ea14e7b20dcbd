from sqlalchemy import delete
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.lms.lti import sending, syncing
from grader.service.lms.lti.keys import forget_retired_keys
from grader.service.lms.models import LmsCourse, PendingLogin, RegistrationLink, Ticket
from grader.service.queue import Queue, sweep, task


@task(Queue.BACKGROUND)
def send_lms_scores(session: Session, platform_id: int) -> None:
    sending.send_due_scores(session, platform_id)


@task(Queue.BACKGROUND)
def sync_lms_course(session: Session, lms_course_id: int) -> None:
    if lms_course := session.get(LmsCourse, lms_course_id):
        syncing.sync_course(session, lms_course)


@sweep(seconds=2)
def ring_for_lms_work(session: Session) -> None:
    for platform_id in sending.platforms_to_ring(session):
        send_lms_scores.enqueue(session, platform_id)
    session.commit()
    for lms_course_id in syncing.courses_to_sync(session):
        sync_lms_course.enqueue(session, lms_course_id)


@sweep(seconds=600)
def forget_expired_launches(session: Session) -> None:
    for model in (PendingLogin, Ticket, RegistrationLink):
        session.execute(delete(model).where(model.expires_at < clock.now()))
    forget_retired_keys(session)
