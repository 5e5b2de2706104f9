import pickle

import handmade
import pytest

from article_rules.analysis.lexicon.topics import MOST_TOPICS
from article_rules.analysis.lexicon.wordnet import first_hypernym
from article_rules.analysis.phrase import Analysis
from article_rules.analysis.senses import Senses, Synsets, Topics, learn_topics

TEXTS = {
    "nature": "Freshwater fish swim in the water by the slope. A rat has a tail and a snout. ",
    "office": "The company keeps money at an institution. A computer screen shows the cursor. ",
    "choir": "The singer has a fine voice, and the music suits a vocalist. ",
}
TOPICS = learn_topics((topic, text * 20) for topic, text in TEXTS.items())


def about(*nouns):
    size = len(nouns)
    sentence = handmade.sentence(0, 0, nouns, [0] * size, ["NN"] * size, {})
    return Analysis("", [sentence], [])


def test_none_and_first_ignore_the_topic():
    assert Senses(Synsets.NONE, TOPICS).for_document(about(), "office")("mouse", "n") == ""
    assert Senses(Synsets.FIRST, TOPICS).for_document(about(), "office")("mouse", "n") == "rodent.1"


@pytest.mark.parametrize(
    ("noun", "topic", "hypernym"),
    [
        ("bank", "nature", "slope.1"),
        ("bank", "office", "financial_institution.1"),
        ("mouse", "nature", "rodent.1"),
        ("mouse", "office", "electronic_device.1"),
        ("bass", "nature", "freshwater_fish.1"),
        ("bass", "choir", "singer.1"),
        ("blorf", "choir", ""),
    ],
)
def test_the_topic_chooses_the_sense(noun, topic, hypernym):
    assert Senses(Synsets.TOPIC, TOPICS).for_document(about(), topic)(noun, "n") == hypernym


@pytest.mark.parametrize("topic", [None, "never learnt"])
def test_a_missing_topic_is_inferred(topic):
    hypernym = Senses(Synsets.TOPIC, TOPICS).for_document(about("money", "screen", "rat"), topic)
    assert hypernym("mouse", "n") == "electronic_device.1"


@pytest.mark.parametrize("topics", [TOPICS, Topics.from_rows([])])
def test_without_evidence_the_first_sense_is_chosen(topics):
    assert Senses(Synsets.TOPIC, topics).for_document(about("zebra")) is first_hypernym


def test_a_lone_topic_is_compared_with_general_english():
    topics = learn_topics([("office", TEXTS["office"] * 20)])
    hypernym = Senses(Synsets.TOPIC, topics).for_document(about(), "office")
    assert hypernym("bank", "n") == "financial_institution.1"


def test_topics_survive_storage_and_the_trip_to_a_worker():
    assert Topics.from_rows(TOPICS.to_rows()) == TOPICS
    senses = Senses(Synsets.TOPIC, TOPICS)
    assert pickle.loads(pickle.dumps(senses)) == senses


def test_the_number_of_topics_is_capped():
    topics = learn_topics((str(n), "zebra zebra") for n in range(2 * MOST_TOPICS))
    assert len(topics.weights) == MOST_TOPICS
