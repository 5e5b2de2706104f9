"""A real scheduler and real worker processes, on the loopback interface alone."""

import json
import os
import socket
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest
from toy_rules import CARS, RECIPE, dump, write_corpus

from article_rules.cli.main import application
from article_rules.errors import ArticlesError
from article_rules.rules.build import cluster
from article_rules.rules.build.builder import build

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
SMALL = replace(RECIPE, shard_words=8, merge_rows=30)
TEXTS = [*CARS * 3, "We saw a truck. The truck saw a car.", *CARS]

# Dies with half of its second shard's files written, if the test has left a fuse.
PRELOAD = """
import os, pathlib
from article_rules.rules.build import count, spill
calls = []
def save_lines(folder, name, lines):
    fuse = pathlib.Path(FUSE)
    calls.append(fuse.exists())
    if sum(calls) == 3:
        try:
            fuse.unlink()
            os.kill(os.getpid(), 9)
        except FileNotFoundError:
            pass
    spill.save_lines(folder, name, lines)
count.save_lines = save_lines
"""


class Cluster:
    def __init__(self, folder):
        self.folder = folder
        self.fuse = folder / "fuse"
        self.processes = []

    def start(self, role, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.dask_{role}", *arguments, *LOOPBACK]
        environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}
        with (self.folder / "log").open("a") as log:
            self.processes.append(
                subprocess.Popen(command, cwd=self.folder, env=environment, stderr=log)
            )

    def start_scheduler(self):
        file = self.folder / "scheduler.json"
        self.start("scheduler", "--port", "0", "--scheduler-file", str(file))
        deadline = time.monotonic() + 60
        while not (file.exists() and file.read_text().rstrip().endswith("}")):
            assert time.monotonic() < deadline, (self.folder / "log").read_text()
            time.sleep(0.05)
        self.address = json.loads(file.read_text())["address"]

    def fill(self):
        """Bring the number of workers up to two."""
        preload = self.folder / "fused.py"
        preload.write_text(PRELOAD.replace("FUSE", repr(str(self.fuse))))
        for _ in range(2 - self.workers()):
            options = ["--no-nanny", "--nthreads", "1", "--preload", str(preload)]
            self.start("worker", self.address, *options, "--local-directory", str(self.folder))
        with cluster.distributed.Client(self.address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=60)

    def workers(self):
        return sum(process.poll() is None for process in self.processes[1:])

    def stop(self):
        for process in self.processes:
            process.kill()
            process.wait()


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    started = Cluster(tmp_path_factory.mktemp("cluster"))
    try:
        started.start_scheduler()
        yield started
    finally:
        started.stop()


@pytest.fixture
def two_workers(shared):
    shared.fill()
    return shared


@pytest.fixture(autouse=True)
def corpus(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # the workers run elsewhere, so relative paths must not reach them
    return [write_corpus(Path("c.jsonl"), TEXTS)]


def assert_equals_local(corpus, address, **options):
    build(corpus, Path("local.db"), RECIPE, jobs=1, **options)
    build(corpus, Path("cluster.db"), SMALL, scheduler=address, work=Path("work"), **options)
    assert dump("cluster.db") == dump("local.db")
    assert not Path("work").exists()


@pytest.mark.parametrize("scored", [False, True])
def test_the_rule_base_equals_the_local_one(two_workers, corpus, scored):
    assert_equals_local(corpus, two_workers.address, score_corpus=corpus if scored else ())


def test_the_command(two_workers, corpus):
    for output, options in (
        ("local.db", ["--jobs", "1"]),
        ("cluster.db", ["--scheduler", two_workers.address, "--work", "work"]),
    ):
        application()(
            ["build-rules", str(corpus[0]), "-o", output, *options], standalone_mode=False
        )
    assert dump("cluster.db") == dump("local.db")


def test_workers_of_another_release(two_workers, corpus, monkeypatch):
    monkeypatch.setattr(cluster, "release", lambda: "another")
    with pytest.raises(ArticlesError, match=r"Worker tcp.*Another release"):
        build(corpus, Path("a.db"), SMALL, scheduler=two_workers.address)


def test_a_work_folder_that_workers_cannot_see(two_workers, tmp_path):
    with (
        pytest.raises(ArticlesError, match="not open to every worker"),
        cluster.cluster(two_workers.address, tmp_path / "unmounted" / "run"),
    ):
        pass


def test_a_worker_killed_midway(two_workers, corpus):
    two_workers.fuse.touch()
    assert_equals_local(corpus, two_workers.address)
    assert two_workers.workers() == 1


def test_no_workers(shared, corpus, monkeypatch):
    for process in shared.processes[1:]:
        process.kill()
        process.wait()
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 2)
    monkeypatch.setattr(cluster, "REPLACE_SECONDS", 0)
    with pytest.raises(ArticlesError, match="has no workers"):
        build(corpus, Path("a.db"), SMALL, scheduler=shared.address)


def test_no_scheduler(corpus, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{silent.getsockname()[1]}"
        for wrong in (f"tcp://{address}", f"nonsense://{address}", ""):
            with pytest.raises(ArticlesError, match="address that `dask scheduler` prints"):
                build(corpus, Path("a.db"), SMALL, scheduler=wrong)
    assert list(Path().iterdir()) == corpus


def test_the_extra_is_missing(corpus, monkeypatch):
    monkeypatch.delitem(sys.modules, cluster.__name__)
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(ArticlesError, match=r"pip install '\.\[cluster\]'"):
        build(corpus, Path("a.db"), SMALL, scheduler="")
