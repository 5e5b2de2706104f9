"""A context with its counts: one row of a rule base."""

from collections.abc import Mapping
from dataclasses import dataclass

from article_rules.analysis.phrase import Article
from article_rules.rules.keys import rule_id
from article_rules.rules.rule import Rule


@dataclass(frozen=True, slots=True)
class Context:
    key: int
    conditions: Mapping[str, str]
    applications: int
    correct: tuple[int, ...]  # by article

    def __add__(self, other: "Context") -> "Context":
        correct = tuple(map(sum, zip(self.correct, other.correct, strict=True)))
        return Context(self.key, self.conditions, self.applications + other.applications, correct)

    def rule(self, article: Article) -> Rule:
        identifier = rule_id(self.key, article)
        return Rule(identifier, self.conditions, article, self.applications, self.correct[article])
