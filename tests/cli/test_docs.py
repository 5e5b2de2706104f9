import re
from pathlib import Path

import pytest
from typer.main import get_command

from article_rules.cli.main import application
from article_rules.explain.catalogue import messages

DOCS = "\n".join(
    page.read_text("utf-8") for page in (Path(__file__).parents[2] / "docs").glob("*.md")
)


def _commands(command, name):
    yield pytest.param(name, command, id=name)
    for word, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{name} {word}")


@pytest.mark.parametrize(
    ("name", "command"), list(_commands(get_command(application()), "articles"))
)
def test_every_command_and_option_is_documented(name, command):
    options = [option for p in command.params for option in p.opts if option.startswith("--")]
    assert [w for w in (name, *options) if not re.search(rf"{w}(?![\w-])", DOCS)] == []


def test_every_reason_is_documented():
    assert [reason for reason in messages("en")["reason"] if f"`{reason}`" not in DOCS] == []
