import pytest

from article_rules.analysis.features import features
from article_rules.analysis.lexicon.wordnet import first_hypernym
from article_rules.analysis.parsers import load_analyser


@pytest.mark.parametrize(
    ("text", "head", "feature", "value"),
    [
        ("She added the salt to the soup.", "soup", "verb_before", "add"),
        ("She read the history of the town.", "town", "verb_before", ""),
        ("They went out of the house.", "house", "verb_before", "go"),
        ("He said the prices were high.", "price", "verb_before", ""),
        ("The price of the house in the city has risen.", "price", "verb_after", "rise"),
        ("We sell fruit, including apples.", "apple", "preposition", "including"),
        ("We sold the cars, and the prices fell.", "price", "conjunct", ""),
        ("We sold the cars and trucks.", "truck", "conjunct", "NNS"),
        ("We met the teacher during the break.", "teacher", "post_phrase", ""),
        ("After the lesson we went home.", "lesson", "post_phrase", ""),
        ("This is the book we wanted.", "book", "post_phrase", "clause"),
    ],
)
def test_what_a_phrase_hangs_on(text, head, feature, value):
    [analysis] = load_analyser("embedded").analyse([text])
    rows = features(analysis, analysis.phrases, first_hypernym)
    assert [getattr(row, feature) for row in rows if row.head == head] == [value]


def test_no_phrase_begins_inside_a_dotted_name():
    text = "We read alt.animals.cat and report.pdf today."
    [analysis] = load_analyser("embedded").analyse([text])
    assert "." not in {text[phrase.start - 1] for phrase in analysis.phrases[1:]}
