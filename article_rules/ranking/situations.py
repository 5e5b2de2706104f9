"""All that is known of a batch of phrases before they are ranked."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Phrase
from article_rules.ranking.cues import cues
from article_rules.ranking.evidence import weighted_counts
from article_rules.ranking.memory import memory_keys
from article_rules.rules.matcher import Matches, RuleBase
from article_rules.rules.shapes import Shape


@dataclass(frozen=True, slots=True, eq=False)
class Situations:
    """Each field has a row for each phrase."""

    written: NDArray[np.intp]
    counts: NDArray[np.float32]  # [phrase, shape, article]: of the matching rules
    expectations: NDArray[np.float32]  # [phrase, article]: the tagger's log-probabilities
    cues: NDArray[np.float32]
    keys: NDArray[np.int64]  # of its contexts in a ranker's memory

    @classmethod
    def of(
        cls, phrases: Sequence[Phrase], rules: RuleBase, matches: Matches, shapes: Sequence[Shape]
    ) -> Self:
        expectations = [phrase.sentence.expectations[phrase.first] for phrase in phrases]
        return cls(
            written_articles(phrases),
            weighted_counts(rules, matches, shapes),
            np.array(expectations, np.float32).reshape(-1, 3),
            cues(phrases, matches.features),
            memory_keys(matches),
        )

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    def __getitem__(self, rows: NDArray[Any]) -> Self:
        return type(self)(*(getattr(self, field.name)[rows] for field in fields(self)))

    def __len__(self) -> int:
        return len(self.written)


def written_articles(phrases: Sequence[Phrase]) -> NDArray[np.intp]:
    return np.array([phrase.article for phrase in phrases], np.intp)
