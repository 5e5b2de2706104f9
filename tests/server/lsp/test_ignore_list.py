import pytest

from article_rules.configuration import load_configuration
from article_rules.errors import ArticlesError
from article_rules.server.lsp.ignore_list import add_ignored_phrase


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        (
            "articles.toml",
            '# Ours\nignore-phrases = [\n  "in hospital",  # British\n]\nlang = "ja"  # for now\n',
            '# Ours\nignore-phrases = [\n  "in hospital",  # British\n  "a hour",\n]\n'
            'lang = "ja"  # for now\n',
        ),
        (
            "articles.toml",
            '\ufeff# Ours\r\nlang = "ja"\r\n',
            '\ufeff# Ours\r\nlang = "ja"\r\nignore-phrases = ["a hour"]\r\n',
        ),
        (
            "articles.toml",
            'ignore-phrases = "in hospital"  # British\n',
            'ignore-phrases = ["in hospital", "a hour"]  # British\n',
        ),
        ("articles.toml", 'ignore-phrases = ["A Hour"]', 'ignore-phrases = ["A Hour"]'),
        (
            "pyproject.toml",
            '[tool.articles]\nlang = "ja"\n\n[tool.ruff]\nfix = true  # yes\n',
            '[tool.articles]\nlang = "ja"\nignore-phrases = ["a hour"]\n\n'
            "[tool.ruff]\nfix = true  # yes\n",
        ),
    ],
)
def test_all_else_in_the_file_is_kept(tmp_path, name, before, after):
    file = tmp_path / name
    file.write_bytes(before.encode())
    add_ignored_phrase(file, "a hour")
    assert file.read_bytes() == after.encode()


@pytest.mark.parametrize(
    "before",
    [
        'tool.articles.lang = "ja"\n[project]\nname = "x"\n',
        '[tool]\narticles = {lang = "ja"}\n',
        '[tool]\narticles.lang = "ja"\narticles.threshold = 0.6\n[other]\n',
        '[tool.ruff]\n[project]\n[tool.articles]\nlang = "ja"\n[other]\n[tool.mypy]',
        '[tool.ruff]\n[project]\n[tool.articles]\nlang = "ja"\nignore-phrases = []\n',
    ],
)
def test_the_table_may_be_written_in_any_way(tmp_path, before):
    file = tmp_path / "pyproject.toml"
    file.write_text(before)
    add_ignored_phrase(file, "a hour")
    configuration = load_configuration(str(file))
    assert (configuration.lang, configuration.ignore_phrases) == ("ja", ("a hour",))


def test_a_new_file_holds_the_phrase_as_text(tmp_path):
    phrase = 'the "café" \\ ]\nlang = "ja"'
    add_ignored_phrase(tmp_path / "articles.toml", phrase)
    configuration = load_configuration()
    assert (configuration.lang, configuration.ignore_phrases) == ("en", (phrase,))


@pytest.mark.parametrize(
    "broken", ["ignore-phrases = [", "ignore-phrases = 3", "tool.articles = 3"]
)
def test_a_broken_file_is_left_as_it_is(tmp_path, broken):
    file = tmp_path / "articles.toml"
    file.write_text(broken)
    with pytest.raises(ArticlesError, match=r"articles\.toml: .* Mend it there"):
        add_ignored_phrase(file, "a hour")
    assert file.read_text() == broken
