import multiprocessing
import os
import sys
from contextlib import nullcontext
from types import SimpleNamespace

import pytest

from article_rules.rules.build import workers as module
from article_rules.rules.build.workers import workers


def test_workers_are_spawned_on_every_platform(monkeypatch):
    """So every test with several jobs runs them as Windows and macOS do."""
    monkeypatch.setattr(sys, "inherited", True, raising=False)
    questions = [
        "__import__('multiprocessing').get_start_method()",
        "hasattr(__import__('sys'), 'inherited')",
        f"__import__('os').getpid() == {os.getpid()}",
    ]
    with workers(2) as run:
        assert list(run(eval, questions)) == ["spawn", False, False]
    assert multiprocessing.active_children() == []


@pytest.mark.parametrize(("platform", "started"), [("win32", 61), ("linux", 128)])
def test_windows_gets_no_more_workers_than_it_allows(monkeypatch, platform, started):
    sizes = []
    monkeypatch.setattr(module, "sys", SimpleNamespace(platform=platform))
    monkeypatch.setattr(
        module, "ProcessPoolExecutor", lambda size, *_: nullcontext(sizes.append(size))
    )
    with workers(128):
        assert sizes == [started]
