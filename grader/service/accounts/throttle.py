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
        this_try = ThrottledTry(key_hash=self._hash(key), expires_at=clock.now() + self.period)
        session.add(this_try)
        session.commit()
        if self._recent(session, key) <= self.tries:
            return True
        session.execute(delete(ThrottledTry).where(ThrottledTry.id == this_try.id))
        session.commit()
        return False

    def is_used_up(self, session: Session, key: str) -> bool:
        return self._recent(session, key) >= self.tries

    def give_back(self, session: Session, key: str) -> None:
        """Uncount the latest try alone."""
        latest = select(func.max(ThrottledTry.id)).where(ThrottledTry.key_hash == self._hash(key))
        session.execute(delete(ThrottledTry).where(ThrottledTry.id == latest.scalar_subquery()))

    def reset(self, session: Session, key: str) -> None:
        session.execute(delete(ThrottledTry).where(ThrottledTry.key_hash == self._hash(key)))

    def _recent(self, session: Session, key: str) -> int:
        recent = select(func.count()).where(
            ThrottledTry.key_hash == self._hash(key), ThrottledTry.expires_at > clock.now()
        )
        return session.execute(recent).scalar_one()

    def _hash(self, key: str) -> str:
        return hashlib.sha256(f"{self.name} {key}".encode()).hexdigest()
