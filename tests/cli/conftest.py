import io
import sys
from types import SimpleNamespace

import pytest

from article_rules.cli.main import main


@pytest.fixture
def articles(monkeypatch, capsysbinary):
    """Run the command in this process."""

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "argv", ["articles", *arguments])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        with pytest.raises(SystemExit) as ended:
            main()
        out, err = capsysbinary.readouterr()
        text = out.decode(errors="surrogateescape")
        return SimpleNamespace(status=ended.value.code, out=text, bytes=out, err=err.decode())

    return run
