"""This site's signing keys: one in use, one that comes next, and any just retired."""

from datetime import timedelta

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.lms.lti.protocol.keys import SigningKey
from grader.service.lms.models import ToolKey

# Far longer than anything that we sign is valid.
_PUBLISHED_AFTER_RETIRING = timedelta(hours=1)


def key_in_use(session: Session) -> ToolKey:
    return _unretired(session)[0]


def next_key(session: Session) -> ToolKey:
    return _unretired(session)[1]


def signing_key(session: Session) -> SigningKey:
    return SigningKey(key_in_use(session).private_pem)


def published_keys(session: Session) -> dict[str, list[dict[str, str]]]:
    is_recent = ToolKey.retired_at > clock.now() - _PUBLISHED_AFTER_RETIRING
    keys = [*_unretired(session), *session.scalars(select(ToolKey).where(is_recent))]
    return {"keys": [SigningKey(key.private_pem).public_jwk for key in keys]}


def rotate_keys(session: Session) -> None:
    retiring, following = _unretired(session)[:2]
    retiring.retired_at = following.used_from = clock.now()
    session.add(ToolKey(private_pem=SigningKey.generate().private_pem))


def forget_retired_keys(session: Session) -> None:
    is_old = ToolKey.retired_at <= clock.now() - _PUBLISHED_AFTER_RETIRING
    session.execute(delete(ToolKey).where(is_old))


def _unretired(session: Session) -> list[ToolKey]:
    """Oldest first. The first call makes and commits them; a race only makes spares."""
    query = select(ToolKey).where(ToolKey.retired_at.is_(None)).order_by(ToolKey.id)
    if keys := list(session.scalars(query)):
        return keys
    session.add_all(
        ToolKey(private_pem=SigningKey.generate().private_pem, used_from=used_from)
        for used_from in (clock.now(), None)
    )
    session.commit()
    return list(session.scalars(query))
