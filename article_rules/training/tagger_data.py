"""The tagger's training text as arrays: tagged treebanks, and native text with its articles."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from sys import intern

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.encoding import GAP, INITIAL, LOWER, Encoded, encode
from article_rules.analysis.parsed.chunks import chunk_labels, is_article
from article_rules.analysis.parsed.conllu import read_conllu
from article_rules.analysis.phrase import Article
from article_rules.analysis.text.tokens import form, sentences

IGNORED = -100
"""The label of a gap; PyTorch's losses skip it."""


@dataclass(frozen=True, slots=True)
class Labelled:
    encoded: Encoded
    labels: NDArray[np.int8]  # a row for each encoded row, a column for each thing to learn

    def batches(self, rows: int, random: np.random.Generator) -> Iterator[NDArray[np.int64]]:
        """Endless batches of about `rows` rows: whole sentences, each with the gap after it."""
        firsts = self.encoded.firsts
        sizes = np.diff(firsts, append=len(self.labels))
        while True:
            order = random.permutation(len(firsts))
            cuts = np.flatnonzero(np.diff(np.cumsum(sizes[order]) // rows)) + 1
            for batch in np.split(order, cuts):
                offsets = firsts[batch] - (np.cumsum(sizes[batch]) - sizes[batch])
                chosen = np.repeat(offsets, sizes[batch]) + np.arange(sizes[batch].sum())
                # A few sizes only, or the matrix library prepares new kernels at every step.
                yield np.pad(chosen, (0, -len(chosen) % 128))


@dataclass(frozen=True, slots=True)
class Treebank:
    text: Labelled
    tags: list[str]
    chunks: list[str]


def read_treebanks(paths: Sequence[Path]) -> Treebank:
    kept = [
        [
            (word.form, word.tag, chunk)
            for word, chunk in zip(words, chunk_labels(words), strict=True)
            if not is_article(word)
        ]
        for path in paths
        for words in read_conllu(path)
    ]
    encoded = encode([[spelling for spelling, _, _ in words] for words in kept])
    labels = np.full((len(encoded.kinds), 2), IGNORED, np.int8)
    tags, labels[encoded.kinds > 0, 0] = np.unique(
        [tag for words in kept for _, tag, _ in words], return_inverse=True
    )
    chunks, labels[encoded.kinds > 0, 1] = np.unique(
        [chunk for words in kept for _, _, chunk in words], return_inverse=True
    )
    return Treebank(Labelled(encoded, labels), tags.tolist(), chunks.tolist())


def read_native(texts: Iterable[str]) -> Labelled:
    words: list[list[str]] = []
    labels = bytearray([Article.NONE] * GAP)
    for text in texts:
        for tokens in sentences(text):
            first = len(labels)
            labels += bytes([Article.NONE]) * (len(tokens.words) + GAP)
            for index, written in tokens.articles.items():
                labels[first + index] = written.article
            words.append(list(map(intern, tokens.words)))
    encoded = encode(words)
    articles = np.where(encoded.kinds > 0, np.frombuffer(labels, np.int8), np.int8(IGNORED))
    return Labelled(encoded, articles[:, None])


def vocabulary(native: Encoded, size: int) -> dict[str, bool]:
    """The commonest forms after the unknown one, and whether each is nearly always capitalised."""
    everywhere, inside, lower = Counter[str](), Counter[str](), Counter[str]()
    for counter, kinds in (
        (everywhere, native.kinds),
        (inside, native.kinds[native.casings != INITIAL]),
        (lower, native.kinds[native.casings == LOWER]),
    ):
        for spelling, count in zip(native.spellings, np.bincount(kinds).tolist(), strict=False):
            counter[form(spelling)] += count
    del everywhere[""]
    return {"": True} | {
        word: lower[word] < 0.15 * inside[word] for word, _ in everywhere.most_common(size)
    }
