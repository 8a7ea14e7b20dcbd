"""Rate limits kept in the database."""

import hashlib
from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.accounts.models import ThrottledTry


@dataclass(frozen=True)
class Limit:
    name: str
    tries: int
    period: timedelta

    def take(self, session: Session, key: str) -> bool:
        """Count one try, if any is left. Commits first, so that parallel tries see each other."""
        now, key_hash = clock.now(), self._hash(key)
        this_try = ThrottledTry(key_hash=key_hash, expires_at=now + self.period)
        session.add(this_try)
        session.commit()
        recent = select(func.count()).where(
            ThrottledTry.key_hash == key_hash, ThrottledTry.expires_at > now
        )
        if session.execute(recent).scalar_one() <= self.tries:
            return True
        session.execute(delete(ThrottledTry).where(ThrottledTry.id == this_try.id))
        session.commit()
        return False

    def reset(self, session: Session, key: str) -> None:
        session.execute(delete(ThrottledTry).where(ThrottledTry.key_hash == self._hash(key)))

    def _hash(self, key: str) -> str:
        return hashlib.sha256(f"{self.name} {key}".encode()).hexdigest()
