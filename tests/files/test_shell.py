from types import SimpleNamespace

import pytest

from article_rules.files import shell


@pytest.mark.parametrize(
    ("platform", "path", "typed"),
    [
        ("win32", r"C:\Users\山田\rules.db", r"C:\Users\山田\rules.db"),
        ("win32", r"C:\My Files\rules.db", r'"C:\My Files\rules.db"'),
        ("win32", r"R&D\rules.db", r'"R&D\rules.db"'),
        ("darwin", "my $rules.db", "'my $rules.db'"),
    ],
)
def test_a_path_is_quoted_for_the_platforms_shell(monkeypatch, platform, path, typed):
    monkeypatch.setattr(shell, "sys", SimpleNamespace(platform=platform))
    assert shell.quoted(path) == typed
