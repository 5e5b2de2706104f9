"""Replacing a file all at once, so that a failure leaves the old one whole."""

import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from article_rules.errors import ArticlesError

PAUSES = (0.05, 0.15, 0.3, 0.5)
"""Seconds between attempts. On Windows a virus scanner holds every new file for a moment."""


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
        _move(temporary, target, path)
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


def try_writing_in(folder: Path) -> None:
    """Raises the `OSError` that a new file would. `tempfile` would go on trying, on Windows."""
    trial = folder / f".{os.urandom(6).hex()}.tmp"
    trial.touch(exist_ok=False)
    with suppress(OSError):
        trial.unlink()


class _Abandoned(Exception):
    pass


def _move(temporary: Path, target: Path, path: Path) -> None:
    for pause in PAUSES:
        with suppress(PermissionError):
            temporary.replace(target)
            return
        time.sleep(pause)
    try:
        temporary.replace(target)
    except PermissionError as error:
        raise ArticlesError(
            f"Cannot replace {path}: another program has it open, or it is protected."
            " Close that program (such as Word, Excel, an editor or articles serve) and try again,"
            " or choose another path."
        ) from error


def _refuse_unreplaceable(path: Path, target: Path) -> None:
    if not target.is_file():
        kind = "a folder" if target.is_dir() else "not a regular file"
        raise ArticlesError(f"Cannot write {path}: it is {kind}. Give the name of a file.")
    if not os.access(target, os.W_OK):
        raise ArticlesError(
            f"Cannot write {path}: it is read-only. Change its permissions, or choose another path."
        )
