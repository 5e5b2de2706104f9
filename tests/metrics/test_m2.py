import random
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from plain_m2 import lightest_readings

from article_rules.metrics import GoldEdit, GoldSentence, lattice, score_m2, search


def edit(start, end, *corrections):
    return GoldEdit(start, end, corrections)


def read(source, output, *gold, **options):
    return score_m2([GoldSentence(source, {0: gold})], [output], **options).sentences[0]


def counts(counted):
    return counted.correct, counted.proposed, counted.gold


def spans(sentence):
    return tuple((e.start, e.end, e.correction) for e in sentence.edits)


def test_the_papers_example_merges_an_insertion_with_a_kept_word():
    sentence = read(
        "Our baseline system feeds word into PB-SMT pipeline .",
        "Our baseline system feeds a word into PB-SMT pipeline .",
        edit(4, 5, "a word", "words"),
    )
    assert spans(sentence) == ((4, 5, "a word"),)
    assert counts(sentence) == (1, 1, 1)


def test_the_papers_example_splits_a_change_in_two():
    gold = edit(1, 2, "to"), edit(2, 2, "the")
    assert counts(read("similar with test set", "similar to the test set", *gold)) == (2, 2, 2)


@pytest.mark.parametrize(("output", "correct"), [("a ball", 1), ("balls", 1), ("the ball", 0)])
def test_any_alternative_is_correct(output, correct):
    assert read("ball", output, edit(0, 1, "a ball", "balls")).correct == correct


@pytest.mark.parametrize(
    ("output", "gold", "expected"),
    [
        ("x a b y", ["a", "b"], (2, 2, 2)),
        ("x a a y", ["a", "a"], (2, 2, 2)),
        ("x a a y", ["a"], (1, 2, 1)),
        ("x a b y", ["b", "a"], (1, 2, 2)),
    ],
)
def test_several_insertions_at_one_place(output, gold, expected):
    assert counts(read("x y", output, *(edit(1, 1, word) for word in gold))) == expected


@pytest.mark.parametrize(("limit", "proposed"), [(0, 2), (1, 2), (2, 1), (10**9, 1)])
def test_the_limit_on_unchanged_words(limit, proposed):
    assert read("a b c d", "x b c y", max_unchanged=limit).proposed == proposed


def test_the_annotator_is_chosen_for_the_running_total():
    either = GoldSentence("a b c d e", {0: [], 1: [edit(i, i + 1, "x") for i in range(5)]})
    right = GoldSentence("a", {0: [edit(0, 1, "x")]})
    assert score_m2([either], ["x b c d e"]).sentences[0].annotator == 1
    late = score_m2([right] * 20 + [either], ["x"] * 20 + ["x b c d e"], beta=1)
    assert late.sentences[-1].annotator == 0


def test_tied_annotators_go_by_more_correct_then_fewer_edits_then_id():
    def chosen(edits, output):
        return score_m2([GoldSentence("a b", edits)], [output]).sentences[0].annotator

    one, two = [edit(0, 2, "x y")], [edit(0, 1, "x"), edit(1, 2, "y")]
    assert chosen({0: one, 1: two}, "x y") == 1
    assert chosen({0: two, 1: one}, "a b") == 1
    assert chosen({7: one, 3: one}, "x y") == 3


def test_scores():
    gold = [GoldSentence("a b", {0: [edit(0, 1, "x"), edit(1, 2, "y")]}), GoldSentence("c")]
    result = score_m2(gold, ["x b", "c"])
    assert (result.precision, result.recall, result.score) == pytest.approx((1, 1 / 2, 5 / 6))
    assert [s.score for s in result.sentence_scores()] == pytest.approx([5 / 6, 1])


@st.composite
def cases(draw):
    words = st.lists(st.sampled_from("abcd"), max_size=6)
    source, output, gold = draw(words), draw(words), []
    for _ in range(draw(st.integers(0, 4))):
        start = draw(st.integers(0, len(source)))
        end = min(len(source), start + draw(st.sampled_from([0, 0, 1, 1, 2, 4])))
        pieces = draw(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 3)), max_size=2))
        gold.append(edit(start, end, *(" ".join(output[at : at + n]) for at, n in pieces)))
    return source, output, gold, draw(st.integers(0, 3))


def agrees_with_the_plain_rules(source, output, gold, limit):
    ours = read(" ".join(source), " ".join(output), *gold, max_unchanged=limit)
    return (spans(ours), ours.correct) in lightest_readings(source, output, gold, limit)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(cases())
def test_equals_the_plain_rules(case):
    assert agrees_with_the_plain_rules(*case)


def test_equals_the_plain_rules_on_garbled_sentences():
    draw = random.Random(0)
    for _ in range(150):
        source, output = (draw.choices("abcde", k=draw.randint(6, 11)) for _ in range(2))
        assert agrees_with_the_plain_rules(source, output, [], draw.randint(1, 2))


def test_equals_the_plain_rules_on_runs_of_insertions():
    for output, gold in product(product("abx", repeat=4), product(["a", "b", "a b"], repeat=2)):
        edits = [edit(0, 0, words) for words in gold]
        assert agrees_with_the_plain_rules(["x"], list(output), edits, 2)


def test_a_very_long_sentence_is_exact():
    source = [f"w{i}" for i in range(10_000)]
    output = [*source[:5], "x", *source[6:9000], *source[9001:]]
    sentence = read(" ".join(source), " ".join(output), edit(9000, 9001, ""))
    assert (counts(sentence), sentence.exact) == ((1, 2, 1), True)


@pytest.mark.parametrize(
    "limits",
    [{(lattice, "_MAX_NODES"): 9, (lattice, "_BAND_NODES"): 9}, {(search, "_MAX_VISITS"): 0}],
)
def test_a_search_cut_short_says_so_and_still_explains_the_output(monkeypatch, limits):
    for (module, name), value in limits.items():
        monkeypatch.setattr(module, name, value)
    draw = random.Random(0)
    for _ in range(40):
        source, output = (draw.choices("abcdefg", k=draw.randint(10, 40)) for _ in range(2))
        sentence = read(" ".join(source), " ".join(output), edit(3, 4, ""), edit(5, 5, "a"))
        for made in reversed(sentence.edits):
            source[made.start : made.end] = made.correction.split()
        assert (source, sentence.exact) == (output, False)


def test_a_whole_book_on_one_line_is_refused():
    with pytest.raises(ValueError, match="Sentence 1: 30,000 tokens"):
        read("a " * 30_000, "b " * 30_000)
