from contextlib import contextmanager
from pathlib import Path

import pytest

from article_rules.rules.build import workers


@pytest.fixture
def shared_out(monkeypatch):
    """How many texts went to other processes, each time."""
    sizes, original = [], workers.workers
    monkeypatch.setattr("article_rules.cli.review.SHARED_FROM_BYTES", 0)
    monkeypatch.setattr("article_rules.analysis.text.batches.BATCH_CHARACTERS", 20)

    @contextmanager
    def counting(jobs):
        def counted(step, tasks):
            tasks = list(tasks)
            sizes.append(sum(map(len, tasks)))
            return run(step, tasks)

        with original(jobs) as run:
            yield counted

    monkeypatch.setattr(workers, "workers", counting)
    return sizes


def test_several_processes_find_what_one_does(articles, shared_out):
    Path("articles.toml").write_text('ignore-phrases = ["egg"]')
    for number, text in enumerate(["I bought car.", "Fine.", "It is a owl.", "I ate a egg."] * 2):
        Path(f"{number}.md").write_text(text)
    Path("3b.md").write_bytes(b"\0\1\2\xff")
    alone = articles("check", ".", "--json", "--jobs", "1")
    assert (alone.status, len(alone.out.splitlines()), shared_out) == (2, 4, [])
    together = articles("check", ".", "--json", "--jobs", "2")
    assert (together.status, together.out, together.err) == (2, alone.out, alone.err)
    assert shared_out == [8]
