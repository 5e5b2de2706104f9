import math
from collections import Counter
from dataclasses import replace
from itertools import product
from zlib import crc32

import numpy as np
import pytest
from handmade import parse, verdict
from hypothesis import given
from hypothesis import strategies as st

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.ranking.reranking import features
from article_rules.ranking.reranking.features import FAMILY_SIZE, SIZE, Family, differences
from article_rules.ranking.reranking.reranker import Reranker
from article_rules.ranking.reranking.versions import Swap, Version, best_versions, costs
from article_rules.ranking.verdict import Candidate
from article_rules.rules.shapes import DEFAULT_SHAPES

A, THE, NONE = Article
BARE = verdict(parse("I/PRP bought/VBD <car>"), A)
WEIGHTS = np.random.default_rng(0).normal(size=SIZE).astype(np.float32)
shares = st.tuples(*[st.floats(0.01, 1)] * 3).map(lambda xs: [x / sum(xs) for x in xs])


def judged(chances, threshold):
    doubt = 1 - chances[NONE]
    chosen = max((A, THE), key=chances.__getitem__) if doubt >= threshold else NONE
    order = sorted(Article, key=lambda article: article != chosen)
    candidates = tuple(Candidate(article, chances[article]) for article in order)
    return replace(BARE, candidates=candidates, confidence=1 - doubt if chosen is NONE else doubt)


@given(st.lists(shares, max_size=4), st.floats(0, 1), st.integers(1, 30))
def test_the_heap_finds_the_best_of_all_versions_and_the_checkers_first(chances, threshold, count):
    sites = [judged(each, threshold) for each in chances]
    every = sorted(map(sum, product(*([0, *costs(site, threshold).values()] for site in sites))))
    versions = best_versions(sites, count, threshold)
    assert [-version.score for version in versions] == pytest.approx(every[:count])
    assert len({version.swaps for version in versions}) == len(versions)
    assert versions[0].swaps == ()


def test_the_written_article_ties_at_the_threshold():
    at_it = costs(judged([0.5, 0.25, 0.25], 0.75), 0.75)
    assert at_it == pytest.approx({NONE: 0, THE: math.log(2)}, abs=1e-5)
    assert costs(judged([0.4, 0.1, 0.5], 0.75), 0.75)[A] == pytest.approx(math.log(3))
    assert costs(judged([0.6, 0.3, 0.1], 0.75), 0.75)[NONE] == pytest.approx(math.log(3))


def test_without_a_threshold_scores_count_as_they_are_and_hopeless_versions_can_go():
    assert costs(BARE, None) == pytest.approx({THE: math.log(3.5), NONE: math.log(7)})
    assert [v.swaps for v in best_versions([BARE], 9, None, 1.5)] == [(), (Swap(0, THE),)]


def whole_score(sentence, articles):
    """From every n-gram of the sentence."""
    tokens = list(features._tokens(sentence, range(-1, len(sentence.words) + 1), articles, {}))
    found = Counter(
        family * FAMILY_SIZE
        + crc32("".join(f"{token[family]} " for token in tokens[i : i + n]).encode()) % FAMILY_SIZE
        for family, longest in features._LONGEST.items()
        for n in range(2, longest + 1)
        for i in range(len(tokens) - n + 1)
    )
    return sum(float(WEIGHTS[index]) * count for index, count in found.items())


@given(st.dictionaries(st.integers(0, 12), st.sampled_from(Article), min_size=1, max_size=5))
def test_the_ngrams_left_out_are_those_that_cancel(own):
    base = verdict(parse("<x> x x of/IN the y x x in/IN a z z/JJ x y x"), A)
    sentence = base.phrase.sentence
    sites = [
        replace(verdict(parse("<x>"), own[first]), phrase=replace(base.phrase, first=first))
        for first in sorted(own)
    ]
    versions = best_versions(sites, 40, None)
    written = {index: each.article for index, each in sentence.articles.items()}
    whole = [
        whole_score(sentence, written | dict(zip(sorted(own), v.articles(sites), strict=True)))
        for v in versions
    ]
    scores = differences(sites, versions, list(Family)).scores(WEIGHTS)
    assert scores == pytest.approx(np.array(whole) - whole[0], abs=1e-3)


def test_dependency_counts_are_logged_and_scaled():
    site = replace(BARE, counts=lambda shape: (10**7, 316, 0))
    versions = [Version((Swap(0, article),), 0) for article in (THE, NONE)]
    scores = differences([site], versions, [Family.DEPENDENCY]).scores(np.ones(SIZE, np.float32))
    assert scores == pytest.approx([-0.5, -1], abs=1e-3)


def test_the_default_rule_base_counts_every_dependency():
    assert set(features.DEPENDENCIES) <= set(DEFAULT_SHAPES)


@pytest.mark.parametrize(("beta", "first"), [(1, THE), (100, A)])
def test_a_saved_model_weighs_the_first_stage_by_beta(tmp_path, beta, first):
    weights = np.zeros(SIZE, np.float32)
    weights[crc32(b"the car ") % FAMILY_SIZE] = 5
    Reranker(weights, "words", beta, 10, 0.5).save(tmp_path / "model.npz")
    ranked = Reranker.load(tmp_path / "model.npz").ranked([BARE], 1, None)
    assert ranked[0][0].articles([BARE]) == [first]
    scores = {version.articles([BARE])[0]: score for version, score in ranked}
    assert scores[THE] == pytest.approx(5 - beta * math.log(3.5))


@pytest.mark.parametrize("content", [None, b"", b"PK\x03\x04 cut short", b"text"])
def test_a_missing_or_damaged_model_is_named(tmp_path, content):
    if content is not None:
        (tmp_path / "model.npz").write_bytes(content)
    with pytest.raises(ArticlesError, match=r"model\.npz"):
        Reranker.load(tmp_path / "model.npz")
