"""The folder that a build spills to, and that a stopped build goes on from.

    articles-build.lock
    shard-N-DIGEST/          named for its text, which it holds
        counts-STAMP/        named for the options and the release
    run-RANDOM/              this attempt's merged ranges and draft

Nothing by another name is ever removed.
"""

import os
import re
import shutil
import signal
import sqlite3
import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from types import FrameType

from sqlalchemy.exc import OperationalError

from article_rules.errors import ArticlesError
from article_rules.files.atomic import try_writing_in
from article_rules.rules.build.stamp import DIGEST_BYTES
from article_rules.rules.store import is_rule_base

_ENDING_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
_OURS = re.compile(rf"(run|shard-\d+)-[0-9a-f]{{{2 * DIGEST_BYTES}}}")
_LOCK = "articles-build.lock"


@dataclass(frozen=True, slots=True)
class Work:
    folder: Path
    run: Path  # no worker left over from an earlier attempt knows this name

    def prune(self, keep: Collection[Path] = ()) -> None:
        for path in _ours(self.folder):
            if path not in keep:
                shutil.rmtree(path, ignore_errors=True)

    def finished_shards(self) -> int:
        return sum(any(path.glob("counts-*")) for path in _ours(self.folder))


@contextmanager
def work_folder(output: Path, chosen: Path | None, tell: Callable[[str], None]) -> Iterator[Work]:
    """By default beside `output`, since the temporary folder may be memory."""
    with _signals_as_exit(), _made(output, chosen) as folder, _locked(folder):
        work = Work(folder, folder / f"run-{os.urandom(DIGEST_BYTES).hex()}")
        kept = 0
        try:
            work.run.mkdir()
            yield work
        except BaseException as error:
            if kept := work.finished_shards():
                tell(
                    f"Stopped. Finished shards ({kept:,}) are kept in {folder}."
                    " Run the same command to go on from them."
                )
            if not isinstance(error, OSError | OperationalError):
                raise
            cause = error.orig if isinstance(error, OperationalError) else error
            raise ArticlesError(
                f"{output}: the build failed ({cause}), and nothing was changed."
                " If the disk is full, free some space or give --work or -o a path on another."
            ) from error
        finally:
            work.prune(set(folder.glob("shard-*")) if kept else ())


def _ours(folder: Path) -> list[Path]:
    return [path for path in folder.glob("*") if _OURS.fullmatch(path.name)]


@contextmanager
def _made(output: Path, chosen: Path | None) -> Iterator[Path]:
    folder = (chosen or output.parent / f".articles-build-{output.name[:60]}").absolute()
    try:
        _check_replaceable(output)
        try_writing_in(output.parent)
    except OSError as error:
        raise ArticlesError(
            f"{output}: cannot be written ({error.strerror})."
            " Give -o a path in a folder that exists and that you can write to."
        ) from error
    try:
        users = chosen is not None and chosen.exists()
        # It holds a copy of the corpus, but a cluster's workers may run as another user.
        folder.mkdir(0o777 if chosen else 0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise _unusable(folder, error.strerror) from error
    try:
        yield folder
    finally:
        if not users:
            with suppress(OSError):
                folder.rmdir()


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """SQLite's lock works on every platform, and ends with its process however that ends."""
    path = folder / _LOCK
    busy = ArticlesError(
        f"{folder}: another build is using this work folder."
        " Wait for it to end, or give --work another folder."
    )
    with ExitStack() as stack:
        try:
            lock = stack.enter_context(closing(sqlite3.connect(path, timeout=0)))
            opened = path.stat()
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
            # A build that ended just now has removed the file that was opened.
            if not os.path.samestat(opened, path.stat()):
                raise busy
        except FileNotFoundError as error:
            raise busy from error
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise busy from error
            raise _unusable(folder, str(error)) from error
        try:
            yield
        finally:
            try:
                path.unlink()  # while it is held, or the next build's lock might be removed
            except OSError:
                # Windows removes no open file: neither ours, nor then the next build's.
                lock.close()
                with suppress(OSError):
                    path.unlink()


def _unusable(folder: Path, cause: str | None) -> ArticlesError:
    return ArticlesError(
        f"{folder}: cannot be the work folder ({cause}). Give --work a folder you can write to."
    )


def _check_replaceable(output: Path) -> None:
    if not output.exists():
        return
    if output.is_dir():
        raise ArticlesError(f"{output}: is a folder. Give -o a file, as {output / 'articles.db'}.")
    if not output.is_file() or (output.stat().st_size and not is_rule_base(output)):
        raise ArticlesError(
            f"{output}: exists and is not a rule base, so it was not overwritten."
            " Remove it, or give -o another path."
        )
    if not os.access(output, os.W_OK):
        raise ArticlesError(f"{output}: is read-only. Make it writable, or give -o another path.")


@contextmanager
def _signals_as_exit() -> Iterator[None]:
    """Let the signals that would end the process at once unwind it instead."""
    in_main = threading.current_thread() is threading.main_thread()
    taken = [n for n in _ENDING_SIGNALS if in_main and signal.getsignal(n) is signal.SIG_DFL]
    for number in taken:
        signal.signal(number, _exit)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


def _exit(number: int, _frame: FrameType | None) -> None:
    # A second signal must not cut the cleaning short.
    signal.signal(number, signal.SIG_IGN)
    raise SystemExit(128 + number)
