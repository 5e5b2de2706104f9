"""A rule, and a sentence that shows it at work."""

from collections.abc import Mapping
from dataclasses import dataclass

from article_rules.analysis.phrase import Article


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
