"""Progress and the time left on standard error, which only a long run on a terminal shows."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from math import ceil
from time import monotonic
from typing import TYPE_CHECKING

from article_rules.cli.views.terminal import one_line

if TYPE_CHECKING:
    from rich.progress import Progress

PATIENCE_SECONDS = 1.0
_GAP_SECONDS = 0.2
_LONGEST_NAME = 40


class Bar:
    def __init__(self, total: int) -> None:
        self._progress = _on_terminal(total)
        self._began = monotonic()
        self._due = self._began + PATIENCE_SECONDS
        self._timer: threading.Timer | None = None

    def update(self, name: str, done: float) -> None:
        if self._progress:
            [task] = self._progress.tasks
            # Rich's own estimate goes by the last updates, and these come in bursts.
            left = time_left(monotonic() - self._began, done, task.total or 0)
            shown = one_line(name[-_LONGEST_NAME:])
            self._progress.update(task.id, description=shown, completed=done, left=left)

    def expect(self, more: int) -> None:
        """Add to the total what a pipe turned out to hold."""
        if self._progress:
            [task] = self._progress.tasks
            self._progress.update(task.id, total=(task.total or 0) + more)

    def show(self) -> None:
        """By a timer, since a long text without findings gives no occasion to look at the clock."""
        if self._progress and not self._timer:
            wait = max(self._due - monotonic(), _GAP_SECONDS)
            self._timer = threading.Timer(wait, self._progress.start)
            self._timer.daemon = True
            self._timer.start()

    def hide(self) -> None:
        if self._progress and self._timer:
            self._timer.cancel()
            self._timer.join()
            self._timer = None
            self._progress.stop()

    @contextmanager
    def aside(self) -> Iterator[None]:
        """Clear the line for something else to be printed."""
        shown = self._timer is not None
        self.hide()
        try:
            yield
        finally:
            if shown:
                self.show()


def time_left(seconds: float, done: float, total: float) -> str:
    if not 0 < done < total:
        return ""
    left = seconds * (total - done) / done
    return f"about {5 * ceil(left / 5)} s left" if left < 90 else f"about {left / 60:.0f} min left"


def _on_terminal(total: int) -> "Progress | None":
    if not sys.stderr.isatty():
        return None
    from rich import progress
    from rich.console import Console

    console = Console(stderr=True)
    if not console.is_interactive:
        return None
    bar = progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
        progress.TextColumn("{task.fields[left]}"),
        console=console,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
        refresh_per_second=4,
    )
    bar.add_task("", total=total, left="")
    return bar
