"""What the adapter reads, in order: native text with injected errors, then real corrections."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from random import Random

from article_rules.analysis.lexicon.sound import indefinite
from article_rules.analysis.phrase import Analysis, Article, Kind, Phrase
from article_rules.ranking.passages import LEAST_WORDS, Passage, passage
from article_rules.training.essays import Essay
from article_rules.training.tagger_data import IGNORED

CLEAN_SHARE = 0.15
"""Passages without any error, for each one with."""
NATIVE_RATES = (0, 0.15, 0.3, 0.45, 0.6)
"""Shares of the right articles that are spoilt in a passage of the first stage."""
REPLAY_SHARE = 0.12
"""Native passages for each corrected one, so that the first stage is not forgotten."""
REPLAY_RATES = (0, 0.1, 0.2)
ESSAY_RATE = 0.2
"""The share that is spoilt in the essays' first pass, if they are the first thing learnt: made-up
errors teach the task quickly, and only real ones teach what teachers leave alone."""


@dataclass(frozen=True, slots=True)
class Drill:
    passage: Passage
    right: list[int]  # before each word; IGNORED where that is not known


@dataclass(frozen=True, slots=True)
class _Window:
    essay: Essay
    sentences: slice


def passes(
    native: Iterable[Analysis],
    rough: Sequence[Essay],
    essays: Sequence[Essay],
    *,
    native_words: int,
    epochs: int,
    random: Random,
) -> Iterator[list[Drill]]:
    """The drills of one pass may be read in any order."""
    unread = [window for each in native for window in _throughout(Essay(each, {}), random)]
    random.shuffle(unread)
    first: list[Drill] = []
    while unread and native_words > 0:
        first.append(_drill(unread.pop(), random.choice(NATIVE_RATES), random))
        native_words -= len(first[-1].right)
    yield first
    for number, corrected in enumerate(filter(None, (rough, *[essays] * epochs))):
        rate = 0 if first or number else ESSAY_RATE
        drills = [_drill(window, rate, random) for window in _epoch(corrected, random)]
        replayed = min(int(REPLAY_SHARE * len(drills)), len(unread))
        drills += (
            _drill(unread.pop(), random.choice(REPLAY_RATES), random) for _ in range(replayed)
        )
        yield drills


def _throughout(essay: Essay, random: Random) -> Iterator[_Window]:
    free = 0
    while free < len(essay.analysis.sentences):
        window = _around(essay, free, free, random)
        free = window.sentences.stop
        yield window


def _epoch(essays: Sequence[Essay], random: Random) -> list[_Window]:
    """Every error once, among neighbouring sentences drawn anew."""
    windows = [window for essay in essays for window in _around_errors(essay, random)]
    trusted = [essay for essay in essays if essay.analysis.sentences and essay.thorough]
    for essay in random.choices(trusted, k=int(CLEAN_SHARE * len(windows))) if trusted else ():
        windows.append(_around(essay, random.randrange(len(essay.analysis.sentences)), 0, random))
    return windows


def _around_errors(essay: Essay, random: Random) -> Iterator[_Window]:
    free = 0
    for index, sentence in enumerate(essay.analysis.sentences):
        if index >= free and not essay.corrections.keys().isdisjoint(sentence.starts):
            window = _around(essay, index, free, random)
            free = window.sentences.stop
            yield window


def _around(essay: Essay, index: int, earliest: int, random: Random) -> _Window:
    sentences = essay.analysis.sentences
    first, stop = index, index + 1
    while sum(len(each.words) for each in sentences[first:stop]) < LEAST_WORDS:
        if first > earliest and (stop == len(sentences) or random.random() < 0.7):
            first -= 1
        elif stop < len(sentences):
            stop += 1
        else:
            break
    return _Window(essay, slice(first, stop))


def _drill(window: _Window, rate: float, random: Random) -> Drill:
    essay, analysis = window.essay, window.essay.analysis
    sentences = analysis.sentences[window.sentences]
    start, end = sentences[0].start, sentences[-1].end
    spoilt = {
        phrase.start: _spoilt(analysis.text, phrase, random)
        for phrase in (analysis.phrases if rate else ())
        if start <= phrase.start < end
        and phrase.kind is Kind.OPEN
        and phrase.start not in essay.corrections
        and random.random() < (rate if phrase.written else rate / 3)
    }
    clean = passage(sentences)
    right = [
        IGNORED if offset in essay.unclear else int(essay.corrections.get(offset, article))
        for offset, article in zip(clean.offsets, clean.written, strict=True)
    ]
    return Drill(passage(sentences, spoilt), right)


def _spoilt(text: str, phrase: Phrase, random: Random) -> str:
    singular = phrase.sentence.tags[phrase.head] == "NN"
    if phrase.article is Article.NONE:
        return indefinite(text, phrase.start) if singular and random.random() < 0.3 else "the"
    if random.random() < 0.8 or not singular:
        return ""
    return "the" if phrase.article is Article.A else indefinite(text, phrase.start)
