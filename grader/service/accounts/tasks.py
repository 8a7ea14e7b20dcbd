from sqlalchemy import delete
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import LoginSession, ThrottledTry
from grader.service.queue import sweep


@sweep(seconds=600)
def forget_what_has_expired(session: Session) -> None:
    for model in (LoginSession, ThrottledTry):
        session.execute(delete(model).where(model.expires_at < clock.now()))
