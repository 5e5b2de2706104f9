"""A rule, the counted context that it comes from, and a sentence that shows it at work."""

from collections.abc import Mapping
from dataclasses import dataclass

from article_rules.analysis.phrase import Article
from article_rules.rules.keys import rule_id


@dataclass(frozen=True, slots=True)
class Rule:
    """Feature values and an article. It applies to a phrase that has all the values."""

    id: str
    conditions: Mapping[str, str]
    article: Article
    applications: int
    correct_applications: int

    @property
    def score(self) -> float:
        """Equation 1 of Ototake et al."""
        return self.correct_applications / self.applications if self.applications else 0.0


@dataclass(frozen=True, slots=True)
class Example:
    """`text[start:end]` is the phrase, with its article."""

    text: str
    source: str
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Context:
    """One row of a rule base."""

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
