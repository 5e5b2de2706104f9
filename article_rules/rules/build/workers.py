"""Running the builder's tasks on several cores."""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from threading import Thread
from typing import Protocol, TypeVar

import numpy  # noqa: F401 (a BLAS can be limited only once it is loaded)
from threadpoolctl import threadpool_limits

from article_rules.errors import ArticlesError

MOST_ON_WINDOWS = 61
"""`ProcessPoolExecutor` refuses more there."""

Task = TypeVar("Task")
Result = TypeVar("Result")


class Map(Protocol):
    """Gives the results in the order of the tasks."""

    def __call__(
        self, step: Callable[[Task], Result], tasks: Iterable[Task], /
    ) -> Iterator[Result]: ...


def all_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def workers(jobs: int) -> Iterator[Map]:
    """No worker outlives the block, so none writes to a work folder that is being removed."""
    if jobs == 1:
        with threadpool_limits(1):
            yield lambda step, tasks: map(step, tasks)
        return
    if sys.platform == "win32":
        jobs = min(jobs, MOST_ON_WINDOWS)
    others = set(multiprocessing.active_children())
    # Forking would copy the locks of the progress display's thread.
    with ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _prepare) as pool:

        def run(step: Callable[[Task], Result], tasks: Iterable[Task]) -> Iterator[Result]:
            # Not pool.map: it cancels waiting tasks, which a broken pool then trips over.
            futures = [pool.submit(step, task) for task in tasks]
            return (future.result() for future in futures)

        try:
            yield run
        except BaseException as error:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()
            if isinstance(error, BrokenProcessPool):
                raise ArticlesError(
                    "A worker process died, perhaps for lack of memory. Try fewer --jobs."
                ) from error
            raise


def _prepare() -> None:
    # Ctrl-C reaches every process of the terminal: the parent alone answers it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threadpool_limits(1)
    Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
