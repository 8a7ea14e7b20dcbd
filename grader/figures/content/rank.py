"""Which facts about a shape say something new, by the rank of their gradients."""

from collections.abc import Iterable

_Row = dict[tuple[str, int], float]
Gradient = Iterable[tuple[str, complex]]


class Facts:
    """A fact's gradient says how fast it changes as each named point moves."""

    def __init__(self) -> None:
        self._rows: list[tuple[tuple[str, int], _Row]] = []
        self._order: dict[tuple[str, int], int] = {}

    def __len__(self) -> int:
        return len(self._rows)

    def add(self, gradient: Gradient) -> bool:
        """Take in a fact, and say whether the earlier ones left it open."""
        row: _Row = {}
        for name, rate in gradient:
            for key, part in (((name, 0), rate.real), ((name, 1), rate.imag)):
                if part:
                    row[key] = row.get(key, 0.0) + part
        negligible = 1e-7 * max(map(abs, row.values()), default=0.0)
        while known := [self._order[key] for key in row if key in self._order]:
            pivot, earlier = self._rows[min(known)]
            factor = row.pop(pivot)
            if abs(factor) > negligible:
                for key, part in earlier.items():
                    row[key] = row.get(key, 0.0) - factor * part
        row = {key: part for key, part in row.items() if abs(part) > negligible}
        if not row:
            return False
        pivot = max(row, key=lambda key: abs(row[key]))
        scale = row.pop(pivot)
        self._order[pivot] = len(self._rows)
        self._rows.append((pivot, {key: part / scale for key, part in row.items()}))
        return True
