import pytest
from handmade import parse, verdict

from article_rules.analysis.phrase import Article, Kind
from article_rules.explain.reasons import reason

A, THE, NONE = Article


def why(marked, article, contexts=(), **options):
    judged = verdict(parse(marked, **options), article, contexts)
    return reason(judged, article, ("a", "the", "")[article])


@pytest.mark.parametrize(
    ("marked", "article", "expected"),
    [
        ("I bought <car>", A, "singular-countable"),
        ("I bought the <car>", A, "first-mention"),
        ("There is <bank>", A, "there-is"),
        ("I have <few/JJ friends/NNS>", A, "amount"),
        ("I saw <little/JJ girl>", A, "singular-countable"),
        ("It is <best/JJS film>", THE, "superlative"),
        ("It is <most/RBS useful/JJ tool>", THE, "superlative"),
        ("I like <most/JJS people/NNS>", THE, "native-use"),
        ("It is <first/JJ time>", THE, "ordinal"),
        ("It is <same/JJ car>", THE, "same-or-only"),
        ("Look at <moon>", THE, "unique"),
        ("I saw a dog/NN and <dog> ran", THE, "mentioned-before"),
        ("I saw a cat/NN and <dog> ran", THE, "native-use"),
        ("I like <car> that/WDT won", THE, "identified"),
        ("We crossed <Alps/NNPS>", THE, "name-with-the"),
        ("I live in the <Japan/NNP>", NONE, "name-without-article"),
        ("I saw a <cars/NNS>", NONE, "a-with-plural"),
        ("I like the <cars/NNS>", NONE, "general-plural"),
    ],
)
def test_reason(marked, article, expected):
    assert why(marked, article).id == expected


def test_role():
    assert why("I want to be <doctor>", A, verb_before=3).id == "role"
    assert why("I want to see <doctor>", A, verb_before=3).id == "singular-countable"


def test_two_determiners_names_the_other_one():
    found = why("I lost the <my/PRP$ bag>", NONE, kind=Kind.DETERMINED)
    assert found.id == "two-determiners"
    assert '"my"' in found.message


@pytest.mark.parametrize(
    ("counts", "expected"),
    [((1, 200, 800), "uncountable"), ((300, 300, 400), "general-idea"), ((0, 0, 3), "native-use")],
)
def test_countability_comes_from_the_counts(counts, expected):
    contexts = [({"head": "stuff", "number": "sg"}, counts)]
    assert why("I need a <stuff>", NONE, contexts).id == expected


@pytest.mark.parametrize(
    ("counts", "expected"), [((0, 2, 98), "set-phrase"), ((40, 40, 20), "native-use")]
)
def test_a_set_phrase_needs_the_counts_behind_it(counts, expected):
    noun = {"head": "bus", "number": "sg"}
    contexts = [(noun, (400, 500, 100)), ({**noun, "previous_word": "by"}, counts)]
    assert why("I go by the <bus>", NONE, contexts, preposition=2).id == expected
