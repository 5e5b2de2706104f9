"""Corrected essays, as the ranker and the adapter learn from them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from article_rules.analysis.phrase import Analyser, Analysis, Article, Phrase
from article_rules.analysis.text.batches import batches
from article_rules.corpora.essays import read_essays
from article_rules.evaluation.slots import Slots, wanted_articles


@dataclass(frozen=True, slots=True)
class Essay:
    analysis: Analysis
    corrections: Mapping[int, Article]  # by the offset of the word after the wrong article
    unclear: frozenset[int] = frozenset()  # the same, where it is not known which article is right

    def right(self, phrase: Phrase) -> Article:
        return self.corrections.get(phrase.start, phrase.article)


def read_corrected(paths: Sequence[Path], analyser: Analyser) -> list[Essay]:
    """From JSON Lines with `text` and `refs`, or M² files."""
    found = [each for path in paths for each in read_essays(path).essays]
    analyses = (a for batch in batches(e.text for e in found) for a in analyser.analyse(batch))
    return list(map(essay, analyses, (each.references for each in found)))


def essay(analysis: Analysis, references: Sequence[str]) -> Essay:
    """An article is wrong where every reference changes it. "a" for "an" is not counted here."""
    slots = Slots.of(analysis.text)
    wanted_at = wanted_articles(analysis.text, references)
    corrections = {}
    for start, written in zip(slots.starts, slots.articles, strict=True):
        wanted = wanted_at[start]
        if written not in wanted:
            articles = [Article.spelt(each.partition(" ")[0]) for each in (written, *wanted)]
            if articles[0] not in articles[1:]:
                corrections[start] = articles[1]
    return Essay(analysis, corrections)
