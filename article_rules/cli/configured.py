"""The checker that the flags and the configuration ask for. Flags win."""

import os
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from article_rules.checker import Checker
    from article_rules.configuration import Configuration


def configured_checker(
    configuration: "Configuration",
    rules: list[str] | None,
    method: str,
    threshold: float | None,
    parser: str,
    ranker: str | None,
    lm: bool,
    lang: str | None,
    examples: list[str] | None = None,
) -> "Checker":
    from article_rules.checker import Checker
    from article_rules.rules.layers import VARIABLE

    return Checker(
        rules or (None if os.environ.get(VARIABLE) else configuration.rules or None),
        method=method,
        threshold=configuration.threshold if threshold is None else threshold,
        parser=parser,
        ranker=configuration.ranker if ranker is None else ranker,
        lm=lm,
        lang=configuration.lang if lang is None else lang,
        examples=examples or configuration.examples or None,
    )
