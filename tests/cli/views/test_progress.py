import sys
from pathlib import Path

import pytest

from article_rules.cli.main import application
from article_rules.cli.views import progress


def _shown(capsys):
    bar = progress.Bar(100)
    bar.expect(100)
    bar.update("[bold]\x1b[2J.txt", 50)
    bar.show()
    if bar._timer:
        bar._timer.join()
    bar.hide()
    return capsys.readouterr().err


def test_only_a_terminal_shows_progress(capsys, monkeypatch):
    monkeypatch.setattr(progress, "PATIENCE_SECONDS", 0)
    monkeypatch.setenv("TERM", "xterm")
    assert _shown(capsys) == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    shown = _shown(capsys)
    assert "[bold]\ufffd[2J.txt" in shown
    assert "25%" in shown
    assert "s left" in shown


@pytest.mark.parametrize(
    ("seconds", "done", "left"),
    [(9, 0, ""), (9, 100, ""), (4, 25, "about 15 s left"), (60, 10, "about 9 min left")],
)
def test_the_time_left_goes_by_the_pace_so_far(seconds, done, left):
    assert progress.time_left(seconds, done, 100) == left


def test_markup_counts_toward_the_progress_of_its_file(monkeypatch):
    code = f"\n\n```\n{'x = 1' * 2000}\n```\n"
    files = [Path(f"{name}.md") for name in "ab"]
    for file in files:
        file.write_text(f"We saw it.{code}")
    shown = []
    monkeypatch.setattr(progress.Bar, "update", lambda _, name, done: shown.append(done))
    application()(["check", "--fast", *map(str, files)], standalone_mode=False)
    size = files[0].stat().st_size
    assert shown == sorted(shown)
    assert shown[:4] == [0, 0, size, 2 * size]
