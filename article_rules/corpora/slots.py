"""A text as its words and the articles before them, so that versions of it can be compared.

A slot is the place before a word or a mark, or the end of the text. Nothing here depends on
the analyser, so an error that the analyser overlooks still has its slot.
"""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Self

_WORD_OR_MARK = re.compile(r"(?:\w+[-'’](?=\w))*\w+|\S")
_ARTICLES = ("a", "an", "the")


@dataclass(frozen=True, slots=True)
class Aligned:
    """Another version of a text, seen from the slots of the first."""

    articles: tuple[str, ...]
    other_words_changed: int


@dataclass(frozen=True, slots=True)
class Slots:
    """Words and articles are case-folded. There is one slot more than there are words."""

    words: tuple[str, ...]
    starts: tuple[int, ...]  # of the word after each slot; for the last, the text's length
    articles: tuple[str, ...]  # "a", "an", "the", "", or several with spaces between

    @classmethod
    def of(cls, text: str) -> Self:
        words, starts, articles = [], [], []
        waiting: list[str] = []
        for match in _WORD_OR_MARK.finditer(text):
            word = match[0].casefold()
            if word in _ARTICLES:
                waiting.append(word)
                continue
            words.append(word)
            starts.append(match.start())
            articles.append(" ".join(waiting))
            waiting.clear()
        return cls(tuple(words), (*starts, len(text)), (*articles, " ".join(waiting)))

    def at(self, offset: int) -> int:
        """The slot of the article, or of the word, that starts at `offset`."""
        return bisect_left(self.starts, offset)

    def align(self, version: str) -> Aligned:
        """The articles of `version`. A word that it lacks keeps the article that it has here."""
        other = self.of(version)
        if other.words == self.words:
            return Aligned(other.articles, 0)
        matcher = SequenceMatcher(a=self.words, b=other.words, autojunk=False)
        shared = {
            block.a + step: other.articles[block.b + step]
            for block in matcher.get_matching_blocks()
            for step in range(block.size)
        }
        articles = tuple(shared.get(slot, own) for slot, own in enumerate(self.articles))
        return Aligned(articles, max(len(self.words), len(other.words)) - len(shared))


def wanted_articles(text: str, references: Sequence[str]) -> dict[int, tuple[str, ...]]:
    """Each reference's article at every slot of `text`, by the offset of the following word."""
    slots = Slots.of(text)
    versions = [slots.align(reference).articles for reference in references]
    return dict(zip(slots.starts, zip(*versions, strict=True), strict=True))
