"""Scorers for grammatical error correction: M², GREEN, GLEU and MRR.

A text is a sequence of tokenised sentences. Bad input raises `ValueError`.
"""

from article_rules.metrics.correlation import pearson, spearman
from article_rules.metrics.gleu import score_gleu
from article_rules.metrics.gold import GoldEdit, GoldSentence, parse_m2
from article_rules.metrics.green import GreenResult, score_green
from article_rules.metrics.m2 import M2Edit, M2Result, M2Sentence, score_m2
from article_rules.metrics.mrr import mean_reciprocal_rank
from article_rules.metrics.result import Result, Score
from article_rules.metrics.significance import Comparison, paired_bootstrap

__all__ = [
    "Comparison",
    "GoldEdit",
    "GoldSentence",
    "GreenResult",
    "M2Edit",
    "M2Result",
    "M2Sentence",
    "Result",
    "Score",
    "mean_reciprocal_rank",
    "paired_bootstrap",
    "parse_m2",
    "pearson",
    "score_gleu",
    "score_green",
    "score_m2",
    "spearman",
]
