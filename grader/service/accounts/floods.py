"""Limits kept in each process's memory, which cost no query."""

from collections import Counter
from collections.abc import Hashable

from grader.service import clock


class PerMinute:
    """Counts that start again with each minute."""

    def __init__(self) -> None:
        self._minute = 0
        self._counts: Counter[Hashable] = Counter()

    def add(self, key: Hashable) -> int:
        """Gives this minute's count so far."""
        if (minute := int(clock.now().timestamp()) // 60) != self._minute:
            self._minute, self._counts = minute, Counter()
        self._counts[key] += 1
        return self._counts[key]
