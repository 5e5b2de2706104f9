from pathlib import Path

import pytest

from article_rules import ArticlesError
from article_rules.files.atomic import replacing


def test_permissions_and_links_are_kept():
    real, link = Path("real.txt"), Path("link.txt")
    real.write_text("old")
    real.chmod(0o640)
    link.symlink_to(real)
    with replacing(link) as temporary:
        temporary.write_text("new")
    assert link.is_symlink()
    assert (real.read_text(), real.stat().st_mode & 0o777) == ("new", 0o640)


def test_an_interruption_leaves_only_the_old_file():
    path = Path("essay.txt")
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as temporary:
        temporary.write_text("half")
        raise KeyboardInterrupt
    assert {file.name: file.read_text() for file in Path().iterdir()} == {"essay.txt": "old"}


@pytest.fixture
def held(monkeypatch):
    """As on Windows, a file that is open cannot be replaced: so many times."""

    def hold(times):
        refusals, replace = iter(range(times)), Path.replace

        def attempt(source, target):
            if next(refusals, None) is not None:
                raise PermissionError(13, "Access is denied")
            replace(source, target)

        monkeypatch.setattr(Path, "replace", attempt)
        monkeypatch.setattr("article_rules.files.atomic.PAUSES", (0, 0))
        Path("essay.txt").write_text("old")
        return Path("essay.txt")

    return hold


def test_a_file_held_for_a_moment_is_replaced(held):
    with replacing(path := held(2)) as temporary:
        temporary.write_text("new")
    assert path.read_text() == "new"


def test_a_file_that_stays_open_is_named_with_the_cure(held):
    cure = r"essay\.txt: another program has it open.*Close"
    with pytest.raises(ArticlesError, match=cure), replacing(held(3)) as temporary:
        temporary.write_text("new")
    assert {file.name: file.read_text() for file in Path().iterdir()} == {"essay.txt": "old"}


@pytest.mark.parametrize(("name", "cause"), [("no/out.txt", "does not exist"), (".", "a folder")])
def test_unwritable(name, cause):
    with pytest.raises(ArticlesError, match=cause), replacing(Path(name)):
        pass
