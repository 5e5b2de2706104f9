"""The lists in `word_classes.toml`."""

import tomllib
from functools import cache
from pathlib import Path


@cache
def table(name: str) -> dict[str, str]:
    return _tables()[name]


@cache
def listed(*classes: str) -> frozenset[str]:
    """The words of these classes."""
    return frozenset(word for name in classes for word in table("classes")[name].split())


@cache
def _tables() -> dict[str, dict[str, str]]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
