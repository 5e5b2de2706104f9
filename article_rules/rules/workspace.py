"""The folder that a build spills to."""

import os
import shutil
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import mkdtemp
from types import FrameType

from sqlalchemy.exc import OperationalError

from article_rules.errors import ArticlesError
from article_rules.rules.store import is_rule_base

_ENDING_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextmanager
def work_folder(output: Path) -> Iterator[Path]:
    """A folder beside `output`, since the temporary folder may be memory. It is always removed."""
    with _signals_as_exit():
        try:
            _check_replaceable(output)
            work = Path(mkdtemp(prefix=".articles-build-", dir=output.parent))
        except OSError as error:
            raise ArticlesError(
                f"{output}: cannot be written ({error.strerror})."
                " Give -o a path in a folder that exists and that you can write to."
            ) from error
        try:
            yield work
        except (OSError, OperationalError) as error:
            cause = error.orig if isinstance(error, OperationalError) else error
            raise ArticlesError(
                f"{output}: the build failed ({cause}), and nothing was changed."
                " If the disk is full, free some space or give -o a path on another."
            ) from error
        finally:
            shutil.rmtree(work, ignore_errors=True)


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
