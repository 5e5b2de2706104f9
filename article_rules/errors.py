"""The one exception that bad input raises."""

from collections.abc import Iterator
from contextlib import contextmanager


class ArticlesError(Exception):
    """Something the user can mend. The message names the file, the cause and the cure."""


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
