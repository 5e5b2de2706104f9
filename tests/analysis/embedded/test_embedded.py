import pytest
from hypothesis import given
from hypothesis import strategies as st

from article_rules.analysis.features import FEATURE_NAMES, features
from article_rules.analysis.lexicon.wordnet import first_hypernym
from article_rules.analysis.parsers import load_analyser
from article_rules.analysis.phrase import Kind
from article_rules.rules.shapes import DEFAULT_SHAPES, PAPER_SHAPES

WORDS = ["the", "a", "my", "red", "car", "cars", "bought", "of", ",", ".", "well-known", "'s", '"']


def analyse(text):
    return load_analyser("embedded").analyse([text])[0]


def described(text):
    analysis = analyse(text)
    return features(analysis, [p for p in analysis.phrases if p.kind is Kind.OPEN], first_hypernym)


@pytest.mark.parametrize(
    ("text", "open_phrases"),
    [
        ("I bought car", ["car"]),
        ("She sold my car and this bike to somebody.", []),
        ("It was such nice day.", ["nice day"]),
        ("All the students like the teacher's car.", ["students", "teacher"]),
        ("He is well-known writer.", ["well-known writer"]),
        ("It is very interesting game.", ["very interesting game"]),
    ],
)
def test_phrases_that_can_take_an_article(text, open_phrases):
    found = [text[p.start : p.end] for p in analyse(text).phrases if p.kind is Kind.OPEN]
    assert found == open_phrases


def test_no_feature_sees_an_article():
    right = described("The old man bought a red car in the city. The car was fast.")
    assert len(right) == 4
    assert described("Old man bought red car in city. Car was fast.") == right
    assert described("An old man bought the red car in a city. A car was fast.") == right


def test_features():
    text = "We bought a big sports car from the old dealer. The car stopped."
    first, dealer, again = described(text)
    assert (first.head, first.number, first.noun_kind) == ("car", "sg", "common")
    assert (first.other_nouns, first.modifiers, first.modifier_tags) == ("sports", "big", "JJ")
    assert (first.verb_before, first.head_synset) == ("buy", "motor_vehicle.1")
    assert (first.post_phrase, first.post_head, first.post_modifiers) == ("from", "dealer", "old")
    assert (dealer.phrase_kind, dealer.preposition, dealer.head_class) == ("PP", "from", "person")
    assert (first.mentioned, again.mentioned, again.last_mention) == ("n", "y", "recent")
    assert again.verb_after == "stop"


def test_the_shapes_use_all_of_table_1():
    table_1 = {name for shape in PAPER_SHAPES for name in shape}
    assert (len(table_1), len(set(PAPER_SHAPES))) == (26, 72)
    assert {name for shape in DEFAULT_SHAPES for name in shape} == set(FEATURE_NAMES) > table_1


@given(st.lists(st.sampled_from(WORDS), max_size=14).map(" ".join) | st.text(max_size=30))
def test_phrases_do_not_overlap_and_hold_every_article(text):
    analysis = analyse(text)
    end = 0
    for phrase in analysis.phrases:
        assert phrase.first <= phrase.head < phrase.stop
        assert end <= phrase.start < phrase.end
        end = phrase.end
    written = [w for each in analysis.sentences for w in each.articles.values()]
    assert [phrase.written for phrase in analysis.phrases if phrase.written] == written


def test_a_document_is_analysed_alike_in_any_batch():
    texts = ["Time flies like arrow.", "", "We need break. " * 400, "Plants need light"]
    together = load_analyser("embedded").analyse(texts)
    assert [[s.tags for s in each.sentences] for each in together] == [
        [s.tags for s in analyse(text).sentences] for text in texts
    ]
