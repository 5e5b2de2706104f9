"""From the options that say how to decide, to what decides."""

import sys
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
        models = _language_models() if lm else []
        return AllRules(rules, Ranker.load(ranker), threshold, encoder, models)
    if lm:
        raise ArticlesError('Under the method "paper" one rule decides alone. Leave out --lm.')
    return BestRule(threshold)


def _language_models() -> "list[LanguageModel]":
    with needs_extra("lm", "--lm"):
        from article_rules.ranking.language_model import LanguageModel
        from article_rules.ranking.roberta import BASE, LARGE, DownloadError

    models = [LanguageModel(BASE, shipped(BASE.adapter))]
    try:
        models.append(LanguageModel(LARGE, shipped(LARGE.adapter)))
    except DownloadError as error:
        print(f"{error} Going on with {BASE.name} alone.", file=sys.stderr)
    return models
