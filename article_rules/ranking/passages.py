"""Runs of sentences, spelt out for a language model to read."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from article_rules.analysis.phrase import Article, Sentence

PASSAGE_WORDS = 70
"""Enough for a sentence or two of context."""
_PLAIN = str.maketrans("‘’“”", "''\"\"")


@dataclass(frozen=True, slots=True)
class Passage:
    text: str
    positions: list[int]  # of each word that is no article, in `text`
    offsets: list[int]  # of the same words in the document
    written: list[Article]  # before each


def runs(sentences: Sequence[Sentence]) -> Iterator[Sequence[Sentence]]:
    first = size = 0
    for index, sentence in enumerate(sentences):
        if size and size + len(sentence.words) > PASSAGE_WORDS:
            yield sentences[first:index]
            first, size = index, 0
        size += len(sentence.words)
    if size:
        yield sentences[first:]


def passage(sentences: Sequence[Sentence], rewritten: Mapping[int, str] | None = None) -> Passage:
    """`rewritten` gives other articles, by the offset of the word that they go before.

    White space and quotes are made plain: how a text was typed says nothing of its grammar.
    """
    text, end = "", -1
    positions, offsets, written = [], [], []
    for sentence in sentences:
        for index, (word, start) in enumerate(zip(sentence.words, sentence.starts, strict=True)):
            article = sentence.articles[index].text if index in sentence.articles else ""
            if rewritten and start in rewritten:
                article = rewritten[start]
            if text and start > end:
                text += " "
            if article:
                text += f"{article} "
            positions.append(len(text))
            offsets.append(start)
            written.append(Article.spelt(article))
            text += word.translate(_PLAIN)
            end = start + len(word)
    return Passage(text, positions, offsets, written)
