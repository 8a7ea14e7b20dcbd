"""What goes wrong with a problem file, in words that its author can act on."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches


class ProblemError(Exception):
    """A problem cannot be read or solved. `source` and `line` say where, when that is known."""

    def __init__(self, cause: str, line: int | None = None, source: str | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.line = line
        self.source = source

    def __str__(self) -> str:
        if self.source and self.line:
            return f"{self.source}:{self.line}: {self.cause}"
        if self.line:
            return f"line {self.line}: {self.cause}"
        return f"{self.source}: {self.cause}" if self.source else self.cause


@contextmanager
def naming_source(source: str | None) -> Iterator[None]:
    """Gives the file's name to any ProblemError that passes."""
    try:
        yield
    except ProblemError as error:
        error.source = error.source or source
        raise


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence to append that offers the nearest known word, or nothing."""
    by_folded = {name.casefold(): name for name in known}
    nearest = get_close_matches(word[:80].casefold(), by_folded, n=1, cutoff=0.6)
    return f" Did you mean '{by_folded[nearest[0]]}'?" if nearest else ""
