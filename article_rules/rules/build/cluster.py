"""Running the builder's tasks on a Dask cluster. Only paths and totals cross the network."""

import logging
import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from time import monotonic, sleep
from typing import Any

from threadpoolctl import threadpool_limits

from article_rules.errors import ArticlesError, needs_extra
from article_rules.files.atomic import try_writing_in
from article_rules.rules.build.stamp import release
from article_rules.rules.build.workers import Map, Result, Task

with needs_extra("cluster", "--scheduler"):
    import distributed
    from distributed.comm.core import CommClosedError

CONNECT_SECONDS = 10.0
"""For the scheduler to answer, and again for its first worker to join."""
REPLACE_SECONDS = 120.0
"""For a new worker to join when the last one has gone."""
TASKS_PER_THREAD = 4

_INSTALL = "Install the same release, with the extra [cluster], on the scheduler and every worker."


@contextmanager
def cluster(address: str, run_folder: Path) -> Iterator[Map]:
    """`run_folder` is new, so a worker that finds it does share the work folder."""
    check = partial(_check_worker, release(), run_folder)
    with _quiet(), _connect(address) as client:
        try:
            _await_workers(client, address, CONNECT_SECONDS)
            for worker, fault in client.run(check, on_error="return").items():
                if isinstance(fault, ArticlesError):
                    raise ArticlesError(f"Worker {worker}: {fault}")
                # One that has just died is the scheduler's to replace.
                if fault and not isinstance(fault, OSError):
                    raise ArticlesError(f"Worker {worker}: cannot build ({fault}). {_INSTALL}")
        except (ImportError, AttributeError, RuntimeError) as error:
            raise ArticlesError(f"{address}: cannot build ({error}). {_INSTALL}") from error
        try:
            yield partial(_map, client, address, check)
        except distributed.KilledWorker as error:
            raise ArticlesError(
                f"{address}: one task killed several workers, perhaps for lack of memory."
                " Give each worker one thread and 2 GB."
            ) from error
        except (distributed.CancelledError, CommClosedError) as error:
            raise _lost(address) from error


def _connect(address: str) -> Any:
    cure = "Give --scheduler the address that `dask scheduler` prints, as tcp://HOST:8786."
    if not address.strip():  # Dask would start a cluster of its own
        raise ArticlesError(f"The scheduler's address is empty. {cure}")
    try:
        return distributed.Client(  # type: ignore[no-untyped-call]
            address, timeout=CONNECT_SECONDS, set_as_default=False
        )
    except (OSError, ValueError, TypeError, RuntimeError, AssertionError) as error:
        raise ArticlesError(f"{address}: no scheduler answers ({error}). {cure}") from error


def _await_workers(client: Any, address: str, seconds: float) -> int:
    """The number of threads that the workers have."""
    deadline = monotonic() + seconds
    while True:
        if client.status != "running":
            raise _lost(address)
        try:
            if threads := sum(client.nthreads().values()):
                return int(threads)
        except OSError as error:
            raise _lost(address) from error
        if monotonic() > deadline:
            raise ArticlesError(
                f"{address}: the scheduler has no workers."
                f" Start some: dask worker {address} --nworkers auto --nthreads 1"
            )
        sleep(0.2)


def _map(
    client: Any,
    address: str,
    check: Callable[[], None],
    step: Callable[[Task], Result],
    tasks: Iterable[Task],
) -> Iterator[Result]:
    """Only a few tasks are sent ahead: each merge task names every shard."""
    packed = pickle.dumps(step)
    waiting = iter(tasks)
    sent: deque[Any] = deque()
    while True:
        room = TASKS_PER_THREAD * _await_workers(client, address, REPLACE_SECONDS) - len(sent)
        for task in islice(waiting, max(room, 0)):
            sent.append(client.submit(_run, check, packed, pickle.dumps(task), pure=False))
        if not sent:
            return
        try:
            result = sent[0].result(timeout=1)
        except TimeoutError:
            if sent[0].status == "error":
                raise
            continue
        sent.popleft()
        yield result


def _run(check: Callable[[], None], step: bytes, task: bytes) -> object:
    check()  # a worker may have joined since the start; another release may misread the task
    with threadpool_limits(1):
        return pickle.loads(step)(pickle.loads(task))


def _check_worker(wanted: str, run_folder: Path) -> None:
    if release() != wanted:
        raise ArticlesError(
            f"Another release of articles runs on a worker. {_INSTALL} Then restart them."
        )
    try:
        try_writing_in(run_folder)
    except OSError as error:
        raise ArticlesError(
            f"The work folder {run_folder.parent} is not open to every worker ({error.strerror})."
            " Give --work a folder that all machines can write to under the same path."
        ) from error


def _lost(address: str) -> ArticlesError:
    return ArticlesError(f"{address}: the scheduler was lost. Start it and its workers again.")


@contextmanager
def _quiet() -> Iterator[None]:
    """Dask logs a traceback for each fault that is reported here in one line."""
    logger = logging.getLogger("distributed")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        logger.setLevel(level)
