"""Replacing a file all at once, so that a failure leaves the old one whole."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from article_rules.errors import ArticlesError


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield an empty temporary file, which becomes `path` if the block ends without an error.

    A symbolic link stays a link and an existing file keeps its permissions. An `OSError` in
    the block is reported as a failure to write `path`.
    """
    target = Path(os.path.realpath(path))
    temporary = target.parent / f".{target.name[:40]}.{os.urandom(6).hex()}.tmp"
    try:
        existing = target.exists()
        if existing:
            _refuse_unreplaceable(path, target)
        # What replaces a private file must not be readable by others while it is written.
        temporary.touch(mode=0o600 if existing else 0o666, exist_ok=False)
        yield temporary
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())
        if existing:
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except FileNotFoundError as error:
        raise ArticlesError(
            f"Cannot write {path}: its folder does not exist. Create it, or choose another path."
        ) from error
    except OSError as error:
        raise ArticlesError(
            f"Cannot write {path}: {error.strerror or error}. Choose a place you can write to."
        ) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def require_replaceable(path: Path) -> None:
    """Fail now, before long work, where `replacing` would. Nothing is changed."""
    with suppress(_Abandoned), replacing(path):
        raise _Abandoned


class _Abandoned(Exception):
    pass


def _refuse_unreplaceable(path: Path, target: Path) -> None:
    if not target.is_file():
        kind = "a folder" if target.is_dir() else "not a regular file"
        raise ArticlesError(f"Cannot write {path}: it is {kind}. Give the name of a file.")
    if not os.access(target, os.W_OK):
        raise ArticlesError(
            f"Cannot write {path}: it is read-only. Change its permissions, or choose another path."
        )
