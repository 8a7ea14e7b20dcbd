"""Reading JSON from a platform, where any field may be absent or of another type."""

from typing import Any


def text(value: object) -> str:
    """A string or whole number as storable text; anything else is absent."""
    if isinstance(value, bool) or not isinstance(value, str | int):
        return ""
    # PostgreSQL stores neither a NUL nor half a surrogate pair, and JSON can carry both.
    return str(value).replace("\0", "").encode(errors="replace").decode().strip()


def record(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def items(value: object) -> list[Any]:
    return value if isinstance(value, list) else []
