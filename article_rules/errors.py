"""The one exception that bad input raises."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

_Value = TypeVar("_Value")


class ArticlesError(Exception):
    """Something the user can mend. The message names the file, the cause and the cure."""


class UnreadableError(ArticlesError):
    """A PDF with no text to be had. One that was only met in a folder is passed over."""


class UndecodableError(ArticlesError):
    """Bytes that naming their encoding might make readable, where there is a way to name it."""


@contextmanager
def needs_extra(extra: str, purpose: str) -> Iterator[None]:
    """Turns a failed import in the block into the command that installs what is missing."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise ArticlesError(
            f"{purpose} needs {error.name}, which is not installed."
            f" In the project's folder, run: pip install '.[{extra}]'"
        ) from error


def checked_type(value: object, kind: type[_Value], what: str) -> _Value:
    if not isinstance(value, kind):
        raise ArticlesError(f"The {what} must be a {kind.__name__}, not {type(value).__name__}.")
    return value


def checked_path(value: object) -> str:
    path = os.fspath(value) if isinstance(value, os.PathLike) else value
    if not isinstance(path, str) or "\0" in path:
        raise ArticlesError(f"{value!r} is not a path. Give a str or a Path.")
    return path


def checked_list(value: object, what: str, item: str) -> list[str]:
    """From a string or a path, or a list of these."""
    items = [value] if isinstance(value, str | os.PathLike) else value
    if not (isinstance(items, Sequence) and all(isinstance(i, str | os.PathLike) for i in items)):
        raise ArticlesError(f"The {what} must be {item}, or a list of these, not {value!r}.")
    return list(map(os.fspath, items))
