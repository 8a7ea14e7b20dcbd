"""Where the folders that ship beside the code are."""

from pathlib import Path
from typing import Literal

_PACKAGE = Path(__file__).resolve().parent


def shipped_folder(name: Literal["migrations", "problem_bank"]) -> Path:
    """A wheel holds the folder inside the package, and a checkout holds it beside."""
    inside = _PACKAGE / name
    return inside if inside.is_dir() else _PACKAGE.parent / name
