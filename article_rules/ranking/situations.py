"""All that is known of a batch of phrases before they are ranked."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import FINITE_TAGS, Phrase, Sentence
from article_rules.ranking.cues import cues
from article_rules.ranking.evidence import weighted_counts
from article_rules.ranking.memory import memory_keys
from article_rules.ranking.ranking import phrases_of
from article_rules.ranking.register import MEASURES, register
from article_rules.rules.matcher import Documents, Matches, RuleBase
from article_rules.rules.shapes import Shape


@dataclass(frozen=True, slots=True, eq=False)
class Situations:
    """Each field has a row for each phrase."""

    written: NDArray[np.intp]
    counts: NDArray[np.float32]  # [phrase, shape, article]: of the matching rules
    expectations: NDArray[np.float32]  # [phrase, article]: the tagger's log-probabilities
    cues: NDArray[np.float32]
    keys: NDArray[np.int64]  # of its contexts in a ranker's memory
    register: NDArray[np.float32]
    documents: NDArray[np.intp]  # the number of its document
    telling: NDArray[np.bool_]  # whether it tells of the writer's habits

    @classmethod
    def of(
        cls, documents: Documents, rules: RuleBase, matches: Matches, shapes: Sequence[Shape]
    ) -> Self:
        phrases = phrases_of(documents)
        expectations = [phrase.sentence.expectations[phrase.first] for phrase in phrases]
        registers = [register(analysis, own) for analysis, own in documents if own]
        return cls(
            written_articles(phrases),
            weighted_counts(rules, matches, shapes),
            np.array(expectations, np.float32).reshape(-1, 3),
            cues(phrases, matches.features),
            memory_keys(matches),
            np.concatenate([np.zeros((0, MEASURES), np.float32), *registers]),
            np.repeat(np.arange(len(documents)), [len(own) for _, own in documents]),
            np.array([_is_whole(phrase.sentence) for phrase in phrases], np.bool_),
        )

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        """Each part's documents stay its own."""
        firsts = np.cumsum([0, *(part.documents.max(initial=-1) + 1 for part in parts)])
        parts = [replace(p, documents=p.documents + n) for p, n in zip(parts, firsts, strict=False)]
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    def __getitem__(self, rows: NDArray[Any]) -> Self:
        return type(self)(*(getattr(self, field.name)[rows] for field in fields(self)))

    def __len__(self) -> int:
        return len(self.written)


def written_articles(phrases: Sequence[Phrase]) -> NDArray[np.intp]:
    return np.array([phrase.article for phrase in phrases], np.intp)


def _is_whole(sentence: Sentence) -> bool:
    """Headings and list items go without articles, however well their writer knows them."""
    return sentence.forms[-1][-1] in ".?!:" and not FINITE_TAGS.isdisjoint(sentence.tags)
