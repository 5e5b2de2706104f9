"""Analyses any number of texts, of any length, a bounded amount at a time."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from article_rules.analysis.phrase import Analyser, Analysis, Written
from article_rules.analysis.text import batches
from article_rules.analysis.text.tokens import sentences

PIECE_WORDS = 20_000
"""A longer text is analysed in pieces, and an earlier mention counts within its piece alone."""


@dataclass(frozen=True, slots=True)
class Piece:
    number: int  # of its text
    analysis: Analysis  # of some of the sentences, with offsets in the whole text


def analysed(texts: Iterable[str], analyser: Analyser) -> Iterator[list[Piece]]:
    """Batches of pieces, in order. Every text has at least one."""
    waiting: list[tuple[int, str, range]] = []
    size = 0
    for number, text in enumerate(texts):
        for span in _spans(text):
            waiting.append((number, text, span))
            size += len(span) + 1
            if size >= batches.BATCH_CHARACTERS:
                yield _pieces(waiting, analyser)
                waiting, size = [], 0
    if waiting:
        yield _pieces(waiting, analyser)


def _spans(text: str) -> Iterator[range]:
    """Articles are not counted, so a corrected text is cut where the original was."""
    start = words = 0
    for sentence in sentences(text) if len(text) > 3 * PIECE_WORDS else ():
        if words >= PIECE_WORDS:
            yield range(start, sentence.start)
            start, words = sentence.start, 0
        words += len(sentence.words)
    yield range(start, len(text))


def _pieces(waiting: list[tuple[int, str, range]], analyser: Analyser) -> list[Piece]:
    analyses = analyser.analyse([text[span.start : span.stop] for _, text, span in waiting])
    return [
        Piece(number, _moved(analysis, text, span.start))
        for (number, text, span), analysis in zip(waiting, analyses, strict=True)
    ]


def _moved(analysis: Analysis, text: str, by: int) -> Analysis:
    if not by:
        return replace(analysis, text=text)
    moved = {
        each: replace(
            each,
            start=each.start + by,
            end=each.end + by,
            starts=[start + by for start in each.starts],
            articles={i: Written(w.text, w.start + by) for i, w in each.articles.items()},
        )
        for each in analysis.sentences
    }
    phrases = [replace(phrase, sentence=moved[phrase.sentence]) for phrase in analysis.phrases]
    return Analysis(text, list(moved.values()), phrases)
