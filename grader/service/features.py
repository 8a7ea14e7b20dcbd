"""The packages of the service, which all use the same file names."""

import pkgutil
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

_SERVICE = Path(__file__).parent


def feature_folders() -> dict[str, Path]:
    modules = pkgutil.iter_modules([str(_SERVICE)])
    return {module.name: _SERVICE / module.name for module in modules if module.ispkg}


def import_from_features(file: Literal["models", "tasks"]) -> None:
    """Import this file of every package that has it, so that what it declares is registered."""
    for feature in feature_folders():
        if find_spec(name := f"grader.service.{feature}.{file}"):
            import_module(name)
