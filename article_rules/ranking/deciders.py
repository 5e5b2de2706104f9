"""From the options that say how to decide, to what decides."""

from enum import StrEnum
from functools import cache
from typing import TYPE_CHECKING

from article_rules.errors import ArticlesError, needs_extra
from article_rules.ranking.all_rules import AllRules
from article_rules.ranking.best_rule import BestRule
from article_rules.ranking.encoder import Encoder
from article_rules.ranking.ranker import Ranker
from article_rules.ranking.ranking import Decider
from article_rules.rules.matcher import RuleBase
from article_rules.shipped import shipped

if TYPE_CHECKING:
    from article_rules.ranking.language_model import LanguageModel


class Method(StrEnum):
    RANKED = "ranked"
    PAPER = "paper"


_encoder = cache(Encoder)
"""Checkers share it, with what it remembers."""


def decider(
    rules: RuleBase,
    method: Method,
    threshold: float | None,
    ranker: str,
    lm: bool,
    fast: bool = False,
) -> Decider:
    if method is Method.RANKED:
        encoder = None if fast else _encoder(shipped("encoder.onnx"))
        model = _language_model() if lm else None
        return AllRules(rules, Ranker.load(ranker), threshold, encoder, model)
    if lm:
        raise ArticlesError('Under the method "paper" one rule decides alone. Leave out --lm.')
    return BestRule(threshold)


def _language_model() -> "LanguageModel":
    with needs_extra("lm", "--lm"):
        from article_rules.ranking.language_model import LanguageModel

    return LanguageModel(shipped("adapter.safetensors"))
