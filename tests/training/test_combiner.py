import numpy as np
from toy_rules import ToyAnalyser, build_toy

from article_rules.analysis.phrase import Article
from article_rules.ranking.combiner import Combiner
from article_rules.rules.layers import open_rules
from article_rules.training.combiner import train_combiner
from article_rules.training.held_out import held_out


def test_a_document_does_not_meet_its_own_counts(tmp_path):
    texts = ["We saw a car. We saw a car.", "We saw the car.", "We saw the car.", "We saw car."]
    rules = open_rules([build_toy(tmp_path / "toy.db", texts, shapes=(("head",),))])
    [(_, situations)] = held_out(texts, ToyAnalyser(), rules, rules.shapes, strays=False)
    counts = situations.counts
    assert counts[:, 0].tolist() == [[0, 2, 1], [0, 2, 1], [2, 1, 1], [2, 1, 1], [2, 2, 0]]


def test_the_combiner_learns_which_shape_to_trust(tmp_path):
    random = np.random.default_rng(0)
    articles = random.integers(3, size=2000)
    counts = 20 * np.eye(3, dtype=np.float32)[np.c_[articles, random.integers(3, size=2000)]]
    train_combiner(counts, articles, (("head",), ("next_tag",))).save(tmp_path / "c.npz")
    combiner = Combiner.load(tmp_path / "c.npz")
    assert (combiner.log_probabilities(counts).argmax(axis=1) == articles).all()
    trusted, noise = combiner.weights(counts[0], Article(articles[0]))
    assert trusted > abs(noise)
