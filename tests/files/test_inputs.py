import io
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from article_rules.documents.formats import SUFFIXES
from article_rules.errors import ArticlesError
from article_rules.files.inputs import STANDARD_INPUT, Input, find_inputs
from article_rules.files.limits import MOST_BYTES


def test_a_folder_gives_its_prose_once():
    prose = ["a.MD", "b/c.docx", "requirements.md"]
    other = [".git/a.txt", "~$a.docx", "node_modules/a.md", "env/pyvenv.cfg", "env/a.txt", "a.py"]
    for name in [*prose, *other, "requirements-dev.txt"]:
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).touch()
    Path("b/loop").symlink_to("..")
    found = find_inputs([".", "a.MD"], SUFFIXES, lambda path: False)
    assert ([item.name for item in found.inputs], found.errors) == (prose, [])


def test_a_large_file_is_refused_unopened(monkeypatch):
    path = Path("large.txt")
    with path.open("wb") as file:
        file.truncate(MOST_BYTES + 1)
    with monkeypatch.context() as patched, pytest.raises(ArticlesError, match="larger than"):
        patched.setattr(Path, "open", None)
        Input(path, path).data()


def test_standard_input_is_read_only_to_the_limit(monkeypatch):
    stream = io.BytesIO(bytes(MOST_BYTES + 100))
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=stream))
    with pytest.raises(ArticlesError, match="standard input is larger"):
        STANDARD_INPUT.data()
    assert stream.tell() == MOST_BYTES + 1
