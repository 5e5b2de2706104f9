from string import Formatter

import pytest

from article_rules import ArticlesError, Checker
from article_rules.explain.catalogue import languages, messages
from article_rules.grammar.points import POINTS, Point


def placeholders(lang):
    return {
        (section, key): {name for _, name, _, _ in Formatter().parse(text) if name}
        for section, table in messages(lang).items()
        for key, text in table.items()
    }


@pytest.mark.parametrize("lang", sorted({*languages(), "ja"} - {"en"}))
def test_a_catalogue_has_every_key_and_placeholder(lang):
    assert placeholders(lang) == placeholders("en")
    assert not set(messages(lang)["reason"].values()) & set(messages("en")["reason"].values())


def test_every_point_has_a_message():
    points = {Point(key).id for tests in POINTS.values() for key in tests}
    assert points <= messages("en")["reason"].keys() == messages("en")["title"].keys()


def test_a_call_overrides_the_language_for_itself_alone():
    checker = Checker(lang="ja")
    english, japanese = (checker.suggest("I bought car", lang=lang)[0] for lang in ("en", None))
    assert english.reason.id == japanese.reason.id
    assert english.reason.message.isascii()
    assert "冠詞" in japanese.reason.message
    with pytest.raises(ArticlesError, match="no messages in 'xx'"):
        checker.suggest("", lang="xx")
