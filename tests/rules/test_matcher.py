import sqlite3
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import given, settings
from hypothesis import strategies as st
from toy_rules import RECIPE, ToyAnalyser, build_toy, match

from article_rules.analysis.features import FEATURE_NAMES, Features, features
from article_rules.analysis.phrase import Article, Kind
from article_rules.analysis.senses import Senses, Synsets, Topics
from article_rules.rules.keys import context_keys
from article_rules.rules.layers import open_rules

PHRASES = st.tuples(
    st.sampled_from(["", "a ", "the ", "my "]),
    st.sampled_from(["", "red "]),
    st.sampled_from(["car", "truck", "bank", "zork"]),
).map("".join)
SENTENCES = st.builds("{} {} {}.".format, PHRASES, st.sampled_from(["saw", "bought"]), PHRASES)
TEXTS = st.lists(st.lists(SENTENCES, min_size=1, max_size=3).map(" ".join), min_size=1, max_size=6)
# Every corpus must give a rule.
CORPORA = TEXTS.map(lambda texts: [*texts, *["We saw a car."] * 3])
LAYERS = st.fixed_dictionaries(
    {
        "texts": CORPORA,
        "scoring": st.none() | CORPORA,
        "shapes": st.lists(st.sampled_from(RECIPE.shapes), min_size=1, unique=True).map(tuple),
        "synsets": st.sampled_from([Synsets.NONE, Synsets.FIRST]),
        "min_count": st.integers(2, 3),
        "shard_words": st.sampled_from([15, 1000]),
        "merge_rows": st.sampled_from([20, 1000]),
    }
)


def observed(texts, synsets):
    for analysis in ToyAnalyser().analyse(texts):
        hypernym = Senses(synsets, Topics.from_rows([])).for_document(analysis)
        yield from zip(
            analysis.phrases, features(analysis, analysis.phrases, hypernym), strict=True
        )


def applies(conditions, row):
    return set(conditions) <= set(row._asdict().items())


def brute_force(layer):
    """Each context's applications and correct ones, by trying every rule on every phrase."""

    def open_phrases(texts):
        return [(p, row) for p, row in observed(texts, layer["synsets"]) if p.kind is Kind.OPEN]

    building, scoring = open_phrases(layer["texts"]), open_phrases(layer["scoring"] or [])
    contexts = {}
    for _, source in building:
        for shape in layer["shapes"]:
            conditions = tuple((name, getattr(source, name)) for name in shape)
            built = Counter(p.article for p, row in building if applies(conditions, row))
            scored = Counter(p.article for p, row in scoring if applies(conditions, row))
            if layer["scoring"]:
                counts = [1 + scored.total(), *(built[a] and 1 + scored[a] for a in Article)]
            else:
                counts = [built.total(), *(built[a] for a in Article)]
            if counts[0] >= layer["min_count"]:
                contexts[conditions] = counts
    return contexts


def stored(path):
    query = """SELECT features, feature_values, applications, correct_a, correct_the, correct_none
        FROM contexts JOIN shapes ON shapes.id = shape"""
    with closing(sqlite3.connect(path)) as connection:
        return {
            tuple(zip(names.split(), values.split("\t"), strict=True)): counts
            for names, values, *counts in connection.execute(query)
        }


@settings(derandomize=True, deadline=None, max_examples=30)
@given(st.lists(LAYERS, min_size=1, max_size=3), TEXTS)
def test_counts_and_matches_equal_brute_force(layers, texts):
    with TemporaryDirectory() as folder:
        paths = [build_toy(Path(folder, f"{n}.db"), **layer) for n, layer in enumerate(layers)]
        expected = [brute_force(layer) for layer in layers]
        assert [stored(path) for path in paths] == expected
        matches = match(open_rules(paths), *texts)
    views = [[row for _, row in observed(texts, layer["synsets"])] for layer in layers]
    assert len(matches.features) == len(views[0])
    assert set(matches.shapes) == {shape for layer in layers for shape in layer["shapes"]}
    for row in range(len(views[0])):
        for index, shape in enumerate(matches.shapes):
            hits = [
                conditions
                for contexts, view in zip(expected, views, strict=True)
                for conditions in [next(iter(_applying(contexts, shape, view[row])), None)]
            ]
            holder = next(filter(None, hits), None)
            shares = [
                contexts[hit] if hit and hit == holder else [0] * 4
                for contexts, hit in zip(expected, hits, strict=True)
            ]
            applications, *correct = map(sum, zip(*shares, strict=True))
            assert matches.applications[row, index] == applications
            assert matches.correct[row, index].tolist() == correct
            assert [c[row, index].tolist() for c in matches.layer_correct] == [
                share[1:] for share in shares
            ]
            if holder:
                rule = matches.rule(row, index, Article.THE)
                assert rule.conditions == dict(holder)
                assert rule.score == correct[Article.THE] / applications


def _applying(contexts, shape, row):
    return [c for c in contexts if tuple(dict(c)) == shape and applies(c, row)]


def test_a_key_depends_on_names_and_values_alone_and_never_changes():
    blank = Features(*[""] * len(FEATURE_NAMES))
    rows = [blank._replace(head="car", number="sg"), blank._replace(head="sg", number="car")]
    shapes = [("head", "number"), ("head",), ("head", "preposition")]
    keys = context_keys(rows, shapes)
    assert len(set(keys.ravel().tolist())) == keys.size
    assert keys[:, ::-1].tolist() == context_keys(rows, shapes[::-1]).tolist()
    assert keys[0, 0] == 0x0BB8C7E7B06D4D1B


def test_no_phrases(tmp_path):
    rules = open_rules([build_toy(tmp_path / "a.db")])
    assert match(rules).correct.shape == match(rules, "We saw.").correct.shape == (0, 4, 3)


def test_topic_synsets_are_chosen_as_in_the_build(tmp_path):
    texts = ["We saw the bank. We saw the river. We saw the shore. We saw the slope."] * 2
    rules = open_rules([build_toy(tmp_path / "a.db", texts, synsets=Synsets.TOPIC)])
    matches = match(rules, texts[0])
    assert all(row.head_synset for row in matches.features)
    assert (matches.applications >= 2).all()


def test_examples_are_short_whole_distinct_and_mark_the_phrase(tmp_path):
    long = "We saw a car " + "saw my truck " * 15 + "."
    best = "We saw  my bank\nsaw a\n red car."
    texts = [long, "a car.", best, best, "We bought the car.", "a car " + "saw " * 200 + "."]
    rules = open_rules([build_toy(tmp_path / "a.db", texts, shard_words=5)])
    rule = match(rules, "car.").rule(0, 0, Article.A)
    examples = rules.examples(rule, 9)
    assert [example.text for example in examples] == [" ".join(best.split()), long, "a car."]
    assert [e.text[e.start : e.end] for e in examples] == ["a red car", "a car", "a car"]
    assert examples[0].source == "text-2"
    assert rules.examples(rule, 1) == examples[:1]


def test_threads_share_a_rule_base(tmp_path):
    rules = open_rules([build_toy(tmp_path / "a.db")])
    with ThreadPoolExecutor(4) as pool:
        counts = pool.map(lambda _: match(rules, "car.").correct[0, 0].tolist(), range(40))
    assert list(counts) == [[2, 1, 0]] * 40
