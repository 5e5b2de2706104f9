"""The project's configuration and rule base, as they change on disk."""

import subprocess
import sys

import pytest
from editor import span

from article_rules.server.lsp.projects import Place, Projects

TEXT = "We waited for a hour. I ate a apple."


@pytest.mark.asyncio
async def test_a_configuration_is_followed_through_a_break(editor, tmp_path):
    file = tmp_path / "articles.toml"
    first, second = (editor.open(tmp_path / name, TEXT) for name in ("a.txt", "part/b.txt"))
    assert len(await editor.diagnostics(first)) == 2
    file.write_text('ignore-phrases = ["a hour"]')
    await editor.diagnostics(second, lambda found: len(found) == 1)
    file.write_text('ignore-phrases = ["a hour"')
    for uri in (first, second, first):
        editor.edit(uri, TEXT)
        assert len(await editor.diagnostics(uri)) == 1
    [message] = editor.messages
    assert f"{file}: broken TOML" in message
    assert not any(each.command for each in await editor.actions(first, span(0, 30)))
    file.write_text('exclude = ["part/"]')
    await editor.diagnostics(first, lambda found: len(found) == 2)
    await editor.diagnostics(second, lambda found: not found)
    assert len(editor.messages) == 1


@pytest.mark.asyncio
async def test_a_phrase_goes_on_the_projects_list(editor, tmp_path):
    file = tmp_path / "pyproject.toml"
    file.write_text("[tool.articles]  # ours\nthreshold = 0.6\n")
    uri = editor.open(tmp_path / "a.md", TEXT.replace("a hour", "a\n*hour*"), "markdown")
    [action] = [each for each in await editor.actions(uri, span(0, 14)) if each.command]
    assert action.title == 'Ignore "a hour" in this project (pyproject.toml)'
    await editor.run(action.command)
    await editor.diagnostics(uri, lambda found: len(found) == 1)
    assert file.read_text() == (
        '[tool.articles]  # ours\nthreshold = 0.6\nignore-phrases = ["a hour"]\n'
    )


@pytest.mark.asyncio
async def test_a_missing_rule_base_is_told_and_the_other_keys_hold(editor, tmp_path):
    (tmp_path / "articles.toml").write_text('rules = ["gone.db"]\nignore-phrases = ["a hour"]')
    assert len(await editor.diagnostics(editor.open(tmp_path / "a.txt", TEXT))) == 1
    [message] = editor.messages
    assert "gone.db" in message


def test_a_rule_base_that_is_built_in_the_workspace_is_taken_up(tmp_path, monkeypatch):
    projects, place = Projects(None, {}), Place(tmp_path / "chapters", tmp_path)
    before = projects.at(place)
    assert projects.at(Place(tmp_path, tmp_path)).checker is before.checker
    (tmp_path / "corpus.txt").write_text("We adjusted the flange. " * 5)
    command = [sys.executable, "-m", "article_rules", "build-rules", "corpus.txt", "--jobs", "1"]
    subprocess.run(command, check=True, capture_output=True)
    monkeypatch.chdir(tmp_path.parent)
    assert before.is_outdated
    assert projects.at(place).checker.rules.layers[0].path == tmp_path / "articles.db"


def test_flags_win_over_the_configuration(tmp_path):
    (tmp_path / "articles.toml").write_text('lang = "ja"')
    (tmp_path / "other.toml").touch()
    place = Place(tmp_path, tmp_path)
    assert Projects(None, {}).at(place).checker.lang == "ja"
    assert Projects(None, {"lang": "en"}).at(place).checker.lang == "en"
    assert Projects("other.toml", {}).at(place).own_file == tmp_path / "other.toml"
