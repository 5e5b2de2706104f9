"""Corrected essays, as the ranker and the adapter learn from them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from article_rules.analysis.phrase import Analyser, Analysis, Article, Phrase
from article_rules.analysis.text.batches import batches
from article_rules.corpora.essays import read_essays
from article_rules.corpora.slots import Slots, wanted_articles
from article_rules.errors import ArticlesError

ONE_IN = 5


@dataclass(frozen=True, slots=True)
class Essay:
    analysis: Analysis
    corrections: Mapping[int, Article]  # by the offset of the word after the wrong article
    unclear: frozenset[int] = frozenset()  # the same, where it is not known which article is right
    thorough: bool = True  # its editor marked every error, so what was left is right

    def right(self, phrase: Phrase) -> Article:
        return self.corrections.get(phrase.start, phrase.article)


def read_corrected(
    paths: Sequence[Path], analyser: Analyser, *, thorough: bool = True
) -> list[Essay]:
    """From JSON Lines with `text` and `refs`, or M² files."""
    found = [each for path in paths for each in read_essays(path).essays]
    analyses = (a for batch in batches(e.text for e in found) for a in analyser.analyse(batch))
    essays = map(essay, analyses, (each.references for each in found))
    return [replace(each, thorough=thorough) for each in essays]


def set_aside(essays: Sequence[Essay], one_in: int = ONE_IN) -> tuple[list[Essay], list[Essay]]:
    """The essays for a model, and those for the blend, which no model may have seen."""
    thorough, weak = ([e for e in essays if e.thorough is kind] for kind in (True, False))
    # Edited documentation comes in paragraphs, and neighbours share their terms.
    cut = len(weak) - len(weak) // one_in
    seen = [each for number, each in enumerate(thorough) if number % one_in] + weak[:cut]
    parts = seen, thorough[::one_in] + weak[cut:]
    if not all(any(each.corrections for each in part) for part in parts):
        raise ArticlesError(
            f"Too few essays correct an article: one in {one_in} is set aside, and both parts"
            " need some that do. Give more essays."
        )
    return parts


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
