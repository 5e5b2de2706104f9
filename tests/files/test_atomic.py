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


@pytest.mark.parametrize(("name", "cause"), [("no/out.txt", "does not exist"), (".", "a folder")])
def test_unwritable(name, cause):
    with pytest.raises(ArticlesError, match=cause), replacing(Path(name)):
        pass
