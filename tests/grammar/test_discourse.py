import pytest

from article_rules.analysis.parsers import load_analyser
from article_rules.grammar.discourse import Discourse, Setting, is_technical


def analysed(text):
    [analysis] = load_analyser("embedded").analyse([text])
    return analysis


def last_setting(text, noun):
    analysis = analysed(text)
    discourse, settings = Discourse(analysis), {}
    for phrase in analysis.phrases:
        settings[phrase.sentence.forms[phrase.head]] = discourse.setting(phrase)
        discourse.note(phrase, phrase.article)
    return settings[noun]


@pytest.mark.parametrize(
    ("text", "noun", "expected"),
    [
        ("I joined a chess club. The club is small.", "club", Setting(True, True)),
        ("Tennis is a sport. The sport is old.", "sport", Setting(True, False)),
        ("I joined a club. The golf club is small.", "club", Setting()),
        ("I like clubs. The club is small.", "club", Setting()),
        ("I bought a bike. The saddle is hard.", "saddle", Setting(whole="bike")),
        ("I bought a bike. It rained. We left. The saddle is hard.", "saddle", Setting()),
        ("We chose ultrasound (US). In US, nothing hurts.", "us", Setting(named=True)),
    ],
)
def test_what_came_before(text, noun, expected):
    assert last_setting(text, noun) == expected


def test_the_kind_of_text():
    assert is_technical(analysed("We propose new loss function."))
    assert not is_technical(analysed("My sister sent me a file, and she said it was my turn."))
