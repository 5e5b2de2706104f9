"""Where the files that are installed with the package lie."""

from importlib import import_module
from pathlib import Path


def shipped(name: str) -> Path:
    """The path of a file of `rulebase/`."""
    return _folder("rulebase") / name


def migrations_folder() -> Path:
    return _folder("migrations")


def _folder(package: str) -> Path:
    return Path(next(iter(import_module(f"article_rules.{package}").__path__)))
