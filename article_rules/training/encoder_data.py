"""The encoder's training text as arrays, and its batches."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Self

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article, Sentence
from article_rules.analysis.text.tokens import Tokens, sentences
from article_rules.files.atomic import replacing
from article_rules.ranking.windows import NO_CONTEXT, Speller, Window, mentions
from article_rules.training.essays import Essay
from article_rules.training.tagger_data import IGNORED

BATCH_PIECES = 448
LONE_SHARE = 0.1
"""Of native sentences, to be read as if nothing came before them."""


@dataclass(frozen=True, slots=True, eq=False)
class Drills:
    """Windows, end to end. The first four fields have an entry for each piece."""

    pieces: NDArray[np.int32]
    marks: NDArray[np.int8]
    written: NDArray[np.int8]
    right: NDArray[np.int8]  # IGNORED but at the first piece of a word
    sizes: NDArray[np.int32]  # of each window

    @classmethod
    def of(cls, labelled: Iterable[tuple[Window, Sequence[int], Sequence[int]]]) -> Self:
        """From windows, each with the written and the right article of its words."""
        pieces, sizes = array("i"), array("i")
        marks, written, right = array("b"), array("b"), array("b")
        for window, *labels in labelled:
            start, size = len(pieces), len(window.pieces)
            pieces.extend(window.pieces)
            marks.extend(window.marks)
            sizes.append(size)
            written.extend([Article.NONE] * size)
            right.extend([IGNORED] * size)
            for first, was, wanted in zip(window.firsts, *labels, strict=True):
                written[start + first], right[start + first] = was, wanted
        return cls(*map(np.array, (pieces, marks, written, right, sizes)))

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    @property
    def errors(self) -> NDArray[np.bool_]:
        """For each window, whether it has one."""
        wrong = np.cumsum((self.right != IGNORED) & (self.right != self.written))
        return np.diff(wrong[self.starts + self.sizes - 1], prepend=0) > 0

    @property
    def starts(self) -> NDArray[np.int64]:
        return np.cumsum(self.sizes, dtype=np.int64) - self.sizes

    def batches(
        self, chances: NDArray[np.float64], random: np.random.Generator
    ) -> list[NDArray[np.int64]]:
        """One pass, with each window by its chance. A batch is [window, piece] of indices.

        The windows of a batch have one length, so no time goes into padding.
        """
        chosen = random.permutation(np.flatnonzero(random.random(len(chances)) < chances))
        starts, sizes = self.starts[chosen], self.sizes[chosen]
        batches = [
            part[:, None] + np.arange(size)
            for size in np.unique(sizes).tolist()
            for alike in [starts[sizes == size]]
            for part in np.array_split(alike, -(-len(alike) * size // BATCH_PIECES))
            if len(part)
        ]
        return [batches[index] for index in random.permutation(len(batches))]

    def save(self, path: Path) -> None:
        with replacing(path) as temporary, temporary.open("wb") as file:
            np.savez(file, **{field.name: getattr(self, field.name) for field in fields(self)})

    @classmethod
    def load(cls, path: Path) -> Self:
        with np.load(path) as arrays:
            return cls(*(arrays[field.name] for field in fields(cls)))


def labelled(
    windows: Sequence[Window], written: Sequence[int], right: Sequence[int]
) -> Iterator[tuple[Window, Sequence[int], Sequence[int]]]:
    """Shares out the articles of a sentence's words among its windows."""
    start = 0
    for window in windows:
        stop = start + len(window.firsts)
        yield window, written[start:stop], right[start:stop]
        start = stop


def native_drills(texts: Iterable[str], speller: Speller, random: np.random.Generator) -> Drills:
    def all_labelled() -> Iterator[tuple[Window, Sequence[int], Sequence[int]]]:
        for text in texts:
            cuts = list(sentences(text))
            for cut, seen in zip(cuts, mentions(cuts), strict=True):
                articles = _written(cut)
                if random.random() < LONE_SHARE:
                    seen = [NO_CONTEXT] * len(seen)
                yield from labelled(speller.windows(cut, seen), articles, articles)

    return Drills.of(all_labelled())


def essay_drills(essays: Iterable[Essay], speller: Speller) -> Drills:
    def all_labelled() -> Iterator[tuple[Window, Sequence[int], Sequence[int]]]:
        for essay in essays:
            cuts = essay.analysis.sentences
            for cut, seen in zip(cuts, mentions(cuts), strict=True):
                written = _written(cut)
                right = [
                    IGNORED if start in essay.unclear else essay.corrections.get(start, article)
                    for start, article in zip(cut.starts, written, strict=True)
                ]
                yield from labelled(speller.windows(cut, seen), written, right)

    return Drills.of(all_labelled())


def _written(cut: Sentence | Tokens) -> list[int]:
    articles = [int(Article.NONE)] * len(cut.words)
    for index, written in cut.articles.items():
        articles[index] = written.article
    return articles


def instructiveness(drills: Drills) -> NDArray[np.float64]:
    """From 0 to 1 for each window: how many of its words leave the article in doubt.

    It goes by the words alone. Choosing by the window's own articles would bend the odds.
    """
    words = drills.right != IGNORED
    cells = drills.pieces[words].astype(np.int64) * len(Article) + drills.right[words]
    counts = np.bincount(cells, minlength=(drills.pieces.max() + 1) * len(Article))
    smoothed = counts.reshape(-1, len(Article)) + np.array([0.05, 0.15, 0.8])
    shares = smoothed / smoothed.sum(axis=1, keepdims=True)
    entropies = -(shares * np.log(shares)).sum(axis=1)
    density = np.add.reduceat(entropies[drills.pieces] * words, drills.starts) / drills.sizes
    chances: NDArray[np.float64] = np.minimum(density / np.quantile(density, 0.85), 1) ** 2
    return chances
