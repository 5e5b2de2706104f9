"""What ranking concludes about one phrase."""

from collections.abc import Callable
from dataclasses import dataclass

from article_rules.analysis.features import Features
from article_rules.analysis.phrase import Article, Phrase
from article_rules.rules.rule import Rule
from article_rules.rules.shapes import Shape


@dataclass(frozen=True, slots=True)
class Candidate:
    article: Article
    confidence: float


@dataclass(frozen=True, slots=True)
class Verdict:
    phrase: Phrase
    features: Features
    candidates: tuple[Candidate, ...]
    """Best first: the first is the article to use. Empty when there is nothing to go by."""
    confidence: float
    """That the change is right, if there is one; else that the written article is."""
    rules: Callable[[Article], list[Rule]]
    """The matching rules for an article, from the one that carried most weight down."""
    counts: Callable[[Shape], tuple[int, int, int]]
    """How often native text had each article in the phrase's context under a shape. Cheap."""
    overruled: bool = False
    """The rules and the ranker alone would have chosen another article."""

    @property
    def change(self) -> bool:
        return bool(self.candidates) and self.candidates[0].article != self.phrase.article
